import { MS_PER_DAY, NS_PER_DAY, NS_PER_MS } from "../../civil/units.js";
import { type Elapsed, elapsedOf, signed, signOfElapsed } from "./elapsed.js";
import { dayOf, type Point } from "./point.js";
import type { WallState } from "./state.js";
import { DAY, MILLISECOND, msPer, NANOSECOND, nsPer } from "./units.js";
import { movedByDays } from "./wall.js";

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

/** Which way to round: always one way, or to the nearer step and that way only from exactly half. */
export type RoundingMode = (typeof ROUNDING_MODES)[number];

const MIRRORED_MODES: { readonly [Mode in RoundingMode]?: RoundingMode } = {
  ceil: "floor",
  floor: "ceil",
  halfCeil: "halfFloor",
  halfFloor: "halfCeil",
};

export interface Rounding {
  readonly unit: number;
  readonly increment: number;
  readonly mode: RoundingMode;
}

/** What rounds `-x` as the given one rounds `x`. */
export function mirrored<R extends Rounding>(rounding: R): R {
  const mode = MIRRORED_MODES[rounding.mode];
  return mode ? { ...rounding, mode } : rounding;
}

/**
 * Whether an amount that lies between two steps goes to the one further from zero.
 * @param pastHalf has the sign of how far the amount is beyond halfway
 * @param nearCount the number of the step that is nearer to zero
 */
export function expands(mode: RoundingMode, sign: number, pastHalf: number, nearCount: number): boolean {
  if (mode === "trunc" || mode === "expand") return mode === "expand";
  if (mode === "floor" || mode === "ceil") return mode === (sign > 0 ? "ceil" : "floor");
  if (pastHalf !== 0) return pastHalf > 0;
  if (mode === "halfEven") return nearCount % 2 !== 0;
  return mode === "halfExpand" || mode === (sign > 0 ? "halfCeil" : "halfFloor");
}

/** Rounds a length of time, to days of 24 hours at the most. */
export function roundElapsed(elapsed: Elapsed, rounding: Rounding): Elapsed {
  return rounding.unit === NANOSECOND && rounding.increment === 1 ? elapsed : roundLength(elapsed, rounding);
}

function roundLength(elapsed: Elapsed, rounding: Rounding): Elapsed {
  const sign = signOfElapsed(elapsed);
  const { days } = elapsed;
  if (rounding.unit === DAY) return { days: signed(sign, roundDays(elapsed, rounding, sign)), ms: 0, ns: 0 };
  const { ms, ns } = roundAfterDays(days, Math.abs(elapsed.ms), Math.abs(elapsed.ns), rounding, sign);
  return elapsedOf(days, signed(sign, ms), signed(sign, ns));
}

/** The size of the result. */
function roundDays({ days, ms, ns }: Elapsed, { increment, mode }: Rounding, sign: number): number {
  const count = Math.floor(Math.abs(days) / increment);
  const excessDays = Math.abs(days) - count * increment;
  const restNs = Math.abs(ms * NS_PER_MS + ns);
  const pastHalf = (2 * excessDays - increment) * NS_PER_DAY + 2 * restNs;
  return (excessDays + restNs > 0 && expands(mode, sign, pastHalf, count) ? count + 1 : count) * increment;
}

/** Steps count from 1970, and `trunc` is towards the past on both sides of it. */
export function roundInstant(point: Point, rounding: Rounding): Point {
  const epochDay = dayOf(point.ms);
  const midnightMs = epochDay * MS_PER_DAY;
  const { ms, ns } = roundAfterDays(epochDay, (point.ms - midnightMs) | 0, point.ns, rounding, 1);
  return { ms: midnightMs + ms, ns };
}

/** Steps count from the start of the next larger unit, which decides what is even. */
export function roundWall<S extends WallState>(wall: S, rounding: Rounding): S {
  const stepsBefore = rounding.mode === "halfEven" ? -stepsInLargerUnits(wall, rounding) : 0;
  const { ms, ns } = roundPartOfDay(wall.msOfDay, wall.ns, rounding, 1, stepsBefore);
  return ms < MS_PER_DAY ? movedByDays(wall, 0, ms, ns) : movedByDays(wall, 1, 0, 0);
}

function stepsInLargerUnits({ msOfDay, ns }: WallState, { unit, increment }: Rounding): number {
  const largerNs = nsPer(Math.max(DAY, unit - 1));
  return Math.floor((msOfDay * NS_PER_MS + ns) / largerNs) * (largerNs / (nsPer(unit) * increment));
}

/** Every step of a time unit fits evenly into a day, so whole days matter only for what is even. */
function roundAfterDays(days: number, ms: number, ns: number, rounding: Rounding, sign: number): Elapsed {
  const { unit, increment, mode } = rounding;
  const stepsBefore = mode === "halfEven" ? (days % 2) * (NS_PER_DAY / (nsPer(unit) * increment)) : 0;
  return roundPartOfDay(ms, ns, rounding, sign, stepsBefore);
}

/**
 * Rounds the size of an amount with that sign. `stepsBefore` others came first, which decides what is even.
 * The result's `ms` may be a whole day.
 */
function roundPartOfDay(
  ms: number,
  ns: number,
  rounding: Rounding,
  sign: number,
  stepsBefore: number,
): Elapsed {
  const { unit, increment, mode } = rounding;
  if (unit > MILLISECOND) return roundFinely(ms * NS_PER_MS + ns, rounding, sign, stepsBefore);
  const stepMs = msPer(unit) * increment;
  const count = (ms / stepMs) | 0;
  const excessMs = ms - count * stepMs;
  const pastHalf = (2 * excessMs - stepMs) * NS_PER_MS + 2 * ns;
  const isUp = excessMs + ns > 0 && expands(mode, sign, pastHalf, stepsBefore + count);
  return { days: 0, ms: (isUp ? count + 1 : count) * stepMs, ns: 0 };
}

/** The same for steps that need not be whole milliseconds. */
function roundFinely(
  ns: number,
  { unit, increment, mode }: Rounding,
  sign: number,
  stepsBefore: number,
): Elapsed {
  const stepNs = nsPer(unit) * increment;
  const count = Math.floor(ns / stepNs);
  const excessNs = ns - count * stepNs;
  const isUp = excessNs > 0 && expands(mode, sign, 2 * excessNs - stepNs, stepsBefore + count);
  const roundedNs = (isUp ? count + 1 : count) * stepNs;
  const ms = (roundedNs / NS_PER_MS) | 0;
  return { days: 0, ms, ns: (roundedNs - ms * NS_PER_MS) | 0 };
}
