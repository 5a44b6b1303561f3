import { floorModBig, nsOf, type Point, pointOf } from "./point.js";
import { DAY, nsPer } from "./units.js";

export const ROUNDING_MODES = [
  "ceil",
  "floor",
  "expand",
  "trunc",
  "halfCeil",
  "halfFloor",
  "halfExpand",
  "halfTrunc",
  "halfEven",
] as const;

export type RoundingMode = (typeof ROUNDING_MODES)[number];

export interface Rounding {
  readonly unit: number;
  readonly increment: number;
  readonly mode: RoundingMode;
}

/** The mode that rounds `-x` as the given one rounds `x`. */
export function mirrored(mode: RoundingMode): RoundingMode {
  const index = ROUNDING_MODES.indexOf(mode);
  return /ceil|floor/i.test(mode) ? ROUNDING_MODES[index ^ 1]! : mode;
}

export function roundToMultiple(value: bigint, step: bigint, mode: RoundingMode): bigint {
  const excess = floorModBig(value, step);
  if (excess === 0n) return value;
  const below = value - excess;
  const isNearerOne = mode.startsWith("half") && excess * 2n !== step;
  const goesUp = isNearerOne ? excess * 2n > step : leansUp(mode, value > 0n, (below / step) % 2n !== 0n);
  return goesUp ? below + step : below;
}

function leansUp(mode: RoundingMode, isPositive: boolean, isBelowOdd: boolean): boolean {
  if (mode === "halfEven") return isBelowOdd;
  if (mode === "expand" || mode === "halfExpand") return isPositive;
  if (mode === "trunc" || mode === "halfTrunc") return !isPositive;
  return mode === "ceil" || mode === "halfCeil";
}

/** Rounds a length of time, to days of 24 hours at the most. */
export function roundNs(ns: bigint, rounding: Rounding): bigint {
  return roundToMultiple(ns, stepOf(rounding), rounding.mode);
}

/** Steps count from 1970, and `trunc` is towards the past on both sides of it. */
export function roundInstant(point: Point, rounding: Rounding): Point {
  return roundWithin(point, 2n * stepOf(rounding), rounding);
}

/** Steps count from the start of the next larger unit, which decides what is even. */
export function roundWall(point: Point, rounding: Rounding): Point {
  return roundWithin(point, nsPer(Math.max(DAY, rounding.unit - 1)), rounding);
}

function roundWithin(point: Point, periodNs: bigint, rounding: Rounding): Point {
  const ns = nsOf(point);
  const intoPeriod = floorModBig(ns, periodNs);
  return pointOf(ns - intoPeriod + roundNs(intoPeriod, rounding));
}

function stepOf({ unit, increment }: Rounding): bigint {
  return nsPer(unit) * BigInt(increment);
}

/** The double nearest to a fraction. An odd last bit marks a remainder, so that it is rounded only once. */
export function quotient(dividend: bigint, divisor: bigint): number {
  if (dividend < 0n) return -quotient(-dividend, divisor);
  const scaled = dividend << 160n;
  return Number((scaled / divisor) | (scaled % divisor === 0n ? 0n : 1n)) / 2 ** 160;
}
