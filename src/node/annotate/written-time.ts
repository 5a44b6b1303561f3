import type { Point } from "../../values/core/point.js";

/** What a cell says of a time, before any option or place has a say. */
export interface WrittenTime extends Point {
  /** Otherwise it is a wall time. */
  readonly isInstant: boolean;
  /** From a suffix such as `[Europe/Paris]`. */
  readonly zone: string | undefined;
}
