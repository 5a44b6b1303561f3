import type { InstantLike } from "../values/inputs.js";
import { toInstant } from "../values/to-instant.js";

/** `[from, to)`. Either end may be left open. */
export interface DiffWindow {
  readonly from?: InstantLike | number | undefined;
  readonly to?: InstantLike | number | undefined;
}

export function readWindow({ from, to }: DiffWindow): { fromMs: number; toMs: number } {
  return {
    fromMs: from === undefined ? -Infinity : toInstant(from).epochMilliseconds,
    toMs: to === undefined ? Infinity : toInstant(to).epochMilliseconds,
  };
}
