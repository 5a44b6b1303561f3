import { ZonekitRangeError } from "../../base/errors.js";
import {
  dayIn,
  daysInMonth,
  epochDayOfPacked,
  monthIn,
  type PackedDate,
  packDate,
  packEpochDay,
  yearIn,
} from "../../civil/calendar.js";
import { MAX_EPOCH_MS, MS_PER_DAY, NS_PER_MS } from "../../civil/units.js";

/**
 * A place on a time line, as two numbers that are both exact. The line is UTC's for an instant, and a
 * wall clock's for a plain value.
 */
export interface Point {
  readonly ms: number;
  /** Nanoseconds after `ms`: 0 to 999,999. */
  readonly ns: number;
}

export const MAX_EPOCH_DAY = 100_000_000;
/** Past the range, yet well within what calendar arithmetic gets right. */
const MAX_YEAR = 300_000;
/** 2^63 nanoseconds are 292 years. */
const MAX_DAYS_IN_64_BITS = 106_750;

export function nsOf({ ms, ns }: Point): bigint {
  const epochDay = dayOf(ms) | 0;
  if (Math.abs(epochDay) > MAX_DAYS_IN_64_BITS) return BigInt(ms) * 1_000_000n + BigInt(ns);
  // From small integers and under `asIntN`, V8 works in registers and makes only the last BigInt.
  return BigInt.asIntN(
    64,
    (BigInt(epochDay) * 86_400_000n + BigInt(msOfDay(ms))) * 1_000_000n + BigInt(ns | 0),
  );
}

/** Far outside the range of instants, `ms` is infinite: Hermes converts a BigInt wrongly from 2^63 up. */
export function pointOf(totalNs: bigint): Point {
  const ms = totalNs / 1_000_000n;
  if (BigInt.asIntN(63, ms) !== ms) return { ms: ms > 0n ? Infinity : -Infinity, ns: 0 };
  return shifted({ ms: Number(ms), ns: 0 }, 0, Number(totalNs % 1_000_000n));
}

export function midnight(epochDay: number): Point {
  return { ms: epochDay * MS_PER_DAY, ns: 0 };
}

/** The point `ms` and `ns` after another. Either may be negative, and `ns` may be up to 10^15. */
export function shifted(point: Point, ms: number, ns = 0): Point {
  const carry = Math.floor((point.ns + ns) / NS_PER_MS);
  return { ms: point.ms + ms + carry, ns: (point.ns + ns - carry * NS_PER_MS) | 0 };
}

export function comparePoints(a: Point, b: Point): number {
  return a.ms === b.ms ? Math.sign(a.ns - b.ns) : a.ms < b.ms ? -1 : 1;
}

export function dayOf(ms: number): number {
  return Math.floor(ms / MS_PER_DAY);
}

export function msOfDay(ms: number): number {
  return (ms - dayOf(ms) * MS_PER_DAY) | 0;
}

export function outOfRange(what: string): ZonekitRangeError {
  return new ZonekitRangeError(
    "OUT_OF_RANGE",
    `${what} is outside the supported range, -271821-04-20 to +275760-09-13`,
  );
}

export function checkInstant<P extends Point>(point: P): P {
  const { ms, ns } = point;
  if (Math.abs(ms) <= MAX_EPOCH_MS && (ms < MAX_EPOCH_MS || ns === 0)) return point;
  throw outOfRange("the instant");
}

/** A wall time may be less than a day beyond the instants, so that each instant has one in every zone. */
export function checkWall(point: Point): Point {
  const { ms, ns } = point;
  const limitMs = MAX_EPOCH_MS + MS_PER_DAY;
  if (Math.abs(ms) < limitMs || (ms === -limitMs && ns > 0)) return point;
  throw outOfRange("the date-time");
}

export function checkDay(epochDay: number): number {
  if (epochDay >= -MAX_EPOCH_DAY - 1 && epochDay <= MAX_EPOCH_DAY) return epochDay;
  throw outOfRange("the date");
}

/** The first and last months begin and end a little outside the range of dates. */
export function checkMonth(firstDay: number): number {
  if (firstDay >= -MAX_EPOCH_DAY - 31 && firstDay <= MAX_EPOCH_DAY) return firstDay;
  throw outOfRange("the month");
}

export function checkYear(year: number): number {
  if (Math.abs(year) <= MAX_YEAR) return year;
  throw yearOutOfRange(year);
}

function yearOutOfRange(year: number): ZonekitRangeError {
  return outOfRange(`the year ${year}`);
}

/** Some months later. A day that the month lacks becomes its last, unless `rejects`. */
export function monthsAfter(start: PackedDate, months: number, rejects: boolean): PackedDate {
  if (Math.abs(months) > MAX_YEAR * 24) throw outOfRange("the date");
  // Counted from a January long ago, the division is of positive integers.
  const count = ((yearIn(start) + MAX_YEAR * 3) * 12 + monthIn(start) - 1 + months) | 0;
  const year = checkYear(((count / 12) | 0) - MAX_YEAR * 3);
  const month = (count % 12) + 1;
  const day = dayIn(start);
  return packDate(year, month, day <= 28 ? day : regulate("day", day, 1, daysInMonth(year, month), rejects));
}

/** The same for an epoch day. */
export function addMonths(epochDay: number, months: number, rejects = false): number {
  return months === 0 ? epochDay : epochDayOfPacked(monthsAfter(packEpochDay(epochDay), months, rejects));
}

/** A field brought into its range, or refused. */
export function regulate(name: string, value: number, min: number, max: number, rejects: boolean): number {
  if (value >= min && value <= max) return value;
  if (rejects) throw fieldOutOfRange(name, value, min, max);
  return value < min ? min : max;
}

function fieldOutOfRange(name: string, value: number, min: number, max: number): ZonekitRangeError {
  return new ZonekitRangeError("OUT_OF_RANGE", `${name} must be from ${min} to ${max}, not ${value}`);
}
