// Rounds and totals a span whose units vary in length, by measuring them from where it starts. The steps
// are those of Temporal's RoundRelativeDuration: nudge the smallest unit, then carry into the larger ones.

import { type Amounts, dateAmounts, negated } from "../../civil/amounts.js";
import { epochDayAfter } from "./add.js";
import { balance, hasDatePart, lengthOfUnit, NO_AMOUNTS } from "./amounts.js";
import { datesBetween, pointOnDay, type Span, spanBetween } from "./difference.js";
import {
  type Elapsed,
  elapsedBetween,
  elapsedOf,
  NO_TIME,
  pointAfter,
  quotient,
  signOfElapsed,
  sumOfElapsed,
} from "./elapsed.js";
import { comparePoints, type Point } from "./point.js";
import { expands, mirrored, type Rounding, roundElapsed } from "./rounding.js";
import type { DifferenceRounding } from "./rounding-options.js";
import type { WallState } from "./state.js";
import { DAY, HOUR, MONTH, NANOSECOND, WEEK, YEAR } from "./units.js";
import { compareStates, elapsedBetweenStates, pointOfState } from "./wall.js";

interface Nudged extends Span {
  /** Where the rounded span ends. */
  readonly end: Point;
  /** Whether its date part grew, and so may have filled a larger unit. */
  readonly hasGrown: boolean;
}

/** So many steps of a calendar unit from the origin. */
interface Bound {
  readonly count: number;
  readonly date: Amounts;
  readonly end: Point;
}

/** A difference has a `sign` of 1 for `until`, and of -1 for `since`, which negates what `until` finds. */
export function directed(amounts: Amounts, sign: number): Amounts {
  return sign < 0 ? negated(amounts) : amounts;
}

/** A length in units that are fixed: hours and below, and days where there is no zone. */
export function exactDifference(elapsed: Elapsed, rounding: DifferenceRounding): Amounts {
  return balance(roundElapsed(elapsed, rounding), rounding.largestUnit, NO_AMOUNTS);
}

/** The difference between two dates, or two months, which need no rounding to their `finest` unit. */
export function dateDifference(
  origin: WallState,
  end: WallState,
  rounding: DifferenceRounding,
  finest: number,
  sign: number,
): Amounts {
  return rounding.unit === finest && rounding.increment === 1
    ? datesBetween(origin, end.epochDay, rounding.largestUnit, sign)
    : roundedDifference(origin, end, rounding, sign);
}

/** The difference in any units. For units that vary in length, both are in one zone or at one offset. */
export function roundedDifference(
  origin: WallState,
  end: WallState,
  rounding: DifferenceRounding,
  sign: number,
): Amounts {
  if (hasVaryingLength(rounding.largestUnit, origin)) return calendarDifference(origin, end, rounding, sign);
  return exactDifference(elapsedBetweenStates(sign > 0 ? origin : end, sign > 0 ? end : origin), rounding);
}

function calendarDifference(
  origin: WallState,
  end: WallState,
  rounding: DifferenceRounding,
  sign: number,
): Amounts {
  const span = spanBetween(origin, end, rounding.largestUnit);
  const isExact = rounding.unit === NANOSECOND && rounding.increment === 1;
  const { date, time } = isExact
    ? span
    : roundSpan(origin, span, end, sign > 0 ? rounding : mirrored(rounding));
  return directed(balance(time, origin.zone ? HOUR : DAY, date), sign);
}

function roundSpan(origin: WallState, span: Span, end: WallState, rounding: DifferenceRounding): Span {
  const sign = compareStates(end, origin);
  if (sign === 0) return span;
  const nudged = hasVaryingLength(rounding.unit, origin)
    ? nudgeCalendarUnit(origin, span, pointOfState(end), sign, rounding)
    : origin.zone
      ? nudgeZonedTime(origin, span, sign, rounding)
      : nudgeTime(span, pointOfState(end), sign, rounding);
  return nudged.hasGrown && rounding.unit !== WEEK ? carry(origin, nudged, sign, rounding) : nudged;
}

/** The distance in one unit, with a fraction. */
export function totalBetween(origin: WallState, end: WallState, unit: number): number {
  if (!hasVaryingLength(unit, origin)) return totalOfElapsed(elapsedBetweenStates(origin, end), unit);
  const sign = compareStates(end, origin) || 1;
  const endPoint = pointOfState(end);
  const { near, length } = bracket(origin, spanBetween(origin, end, unit).date, endPoint, sign, unit, 1);
  return quotient(near.count, elapsedBetween(near.end, endPoint), length);
}

/** In a unit from the day of 24 hours down. */
export function totalOfElapsed(elapsed: Elapsed, unit: number): number {
  return quotient(0, elapsed, lengthOfUnit(unit));
}

function hasVaryingLength(unit: number, { zone }: WallState): boolean {
  return unit < DAY || (unit === DAY && zone !== undefined);
}

function pointAfterDate(origin: WallState, date: Amounts): Point {
  return hasDatePart(date) ? pointOnDay(origin, epochDayAfter(origin, date)) : pointOfState(origin);
}

function amountOf({ years, months, weeks, days }: Amounts, unit: number): number {
  return unit === YEAR ? years : unit === MONTH ? months : unit === WEEK ? weeks : days;
}

/** The larger units as they are, then `amount` of `unit`, and nothing smaller. */
function cutAt({ years, months, weeks }: Amounts, unit: number, amount: number): Amounts {
  return dateAmounts(
    unit === YEAR ? amount : years,
    unit < MONTH ? 0 : unit === MONTH ? amount : months,
    unit < WEEK ? 0 : unit === WEEK ? amount : weeks,
    unit < DAY ? 0 : amount,
  );
}

function boundAt(origin: WallState, date: Amounts, unit: number, increment: number, count: number): Bound {
  const bound = cutAt(date, unit, count * increment);
  return { count, date: bound, end: pointAfterDate(origin, bound) };
}

/** The two multiples of the increment that the end lies between, and the positive length from one to the other. */
function bracket(
  origin: WallState,
  date: Amounts,
  end: Point,
  sign: number,
  unit: number,
  increment: number,
) {
  const amount = amountOf(date, unit) + (unit === WEEK ? (date.days / 7) | 0 : 0);
  const first = (amount / increment) | 0;
  let near = boundAt(origin, date, unit, increment, first);
  let far = boundAt(origin, date, unit, increment, first + sign);
  // A month cut short at its end, or a day that a zone skipped, can leave the end beyond the first pair.
  while (comparePoints(end, far.end) === sign || comparePoints(far.end, near.end) === 0) {
    near = far;
    far = boundAt(origin, date, unit, increment, far.count + sign);
  }
  const length = sign > 0 ? elapsedBetween(near.end, far.end) : elapsedBetween(far.end, near.end);
  return { near, far, first, length };
}

function nudgeCalendarUnit(
  origin: WallState,
  span: Span,
  end: Point,
  sign: number,
  rounding: Rounding,
): Nudged {
  const { near, far, first, length } = bracket(
    origin,
    span.date,
    end,
    sign,
    rounding.unit,
    rounding.increment,
  );
  const excess = elapsedBetween(near.end, end);
  const pastHalf = -signOfElapsed(sumOfElapsed(length, sumOfElapsed(excess, excess, 1), -sign));
  const isFar =
    comparePoints(end, far.end) === 0 ||
    (signOfElapsed(excess) === sign && expands(rounding.mode, sign, pastHalf, near.count));
  const chosen = isFar ? far : near;
  return { date: chosen.date, time: NO_TIME, end: chosen.end, hasGrown: chosen.count !== first };
}

/** Time that rounds up to the length of its day, be that 23 hours or 25, becomes a day. */
function nudgeZonedTime(origin: WallState, { date, time }: Span, sign: number, rounding: Rounding): Nudged {
  const nextDate = cutAt(date, DAY, date.days + sign);
  const dayStart = pointOnDay(origin, epochDayAfter(origin, date));
  const dayEnd = pointAfterDate(origin, nextDate);
  const rounded = roundElapsed(time, rounding);
  const end = pointAfter(dayStart, rounded);
  // A day that the zone skipped has no length, and nothing rounds up to it.
  if (comparePoints(dayEnd, end) === sign || comparePoints(dayEnd, dayStart) === 0) {
    return { date, time: rounded, end, hasGrown: false };
  }
  const rest = roundElapsed(elapsedBetween(dayEnd, end), rounding);
  return { date: nextDate, time: rest, end: pointAfter(dayEnd, rest), hasGrown: true };
}

function nudgeTime({ date, time }: Span, end: Point, sign: number, rounding: Rounding): Nudged {
  const exact = elapsedOf(date.days + time.days, time.ms, time.ns);
  const rounded = roundElapsed(exact, rounding);
  const { days, ms, ns } = rounded;
  return {
    date: cutAt(date, DAY, days),
    time: { days: 0, ms, ns },
    end: pointAfter(end, sumOfElapsed(rounded, exact, -1)),
    hasGrown: Math.sign(days - date.days) === sign,
  };
}

/** Turns 12 months into a year, and so on up. Weeks count only if they are the largest unit. */
function carry(
  origin: WallState,
  nudged: Nudged,
  sign: number,
  { unit, largestUnit }: DifferenceRounding,
): Span {
  let span: Span = nudged;
  for (let larger = Math.min(unit, DAY) - 1; larger >= largestUnit; larger--) {
    if (larger === WEEK && largestUnit !== WEEK) continue;
    const date = cutAt(span.date, larger, amountOf(span.date, larger) + sign);
    if (comparePoints(pointAfterDate(origin, date), nudged.end) === sign) break;
    span = { date, time: NO_TIME };
  }
  return span;
}
