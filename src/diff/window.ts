import { Instant } from "../values/classes.js";
import type { InstantLike } from "../values/inputs.js";

/** `[from, to)`. Either end may be left open. */
export interface DiffWindow {
  readonly from?: InstantLike | undefined;
  readonly to?: InstantLike | undefined;
}

export function readWindow({ from, to }: DiffWindow): { fromMs: number; toMs: number } {
  return {
    fromMs: from === undefined ? -Infinity : Instant.from(from).epochMilliseconds,
    toMs: to === undefined ? Infinity : Instant.from(to).epochMilliseconds,
  };
}
