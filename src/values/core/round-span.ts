// Rounds and totals a span whose units vary in length, by measuring them from where it starts. The steps
// are those of Temporal's RoundRelativeDuration: nudge the smallest unit, then carry into the larger ones.

import { type Amounts, negated } from "../../civil/amounts.js";
import { epochDayAfter } from "./add.js";
import { balance, hasDatePart, lengthOfUnit, NO_AMOUNTS } from "./amounts.js";
import { datesBetween, pointOnDay, type Span, spanBetween, timeFromDay } from "./difference.js";
import {
  compareElapsed,
  type Elapsed,
  elapsedBetween,
  elapsedOf,
  NO_TIME,
  pointAfter,
  quotient,
  signed,
  signOfElapsed,
  sumOfElapsed,
} from "./elapsed.js";
import { comparePoints, type Point } from "./point.js";
import { expands, mirrored, type Rounding, type RoundingMode, roundElapsed } from "./rounding.js";
import type { DifferenceRounding } from "./rounding-options.js";
import type { WallState } from "./state.js";
import { amountOf, cutAt, Steps } from "./steps.js";
import { DAY, HOUR, NANOSECOND, WEEK } from "./units.js";
import { compareStates, elapsedBetweenStates, pointOfState } from "./wall.js";

interface Nudged extends Span {
  /** If it has grown, the time from where it ends to the true end. */
  readonly rest: Elapsed;
  /** Whether its date part grew, and so may have filled a larger unit. */
  readonly hasGrown: boolean;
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
    ? nudgeCalendarUnit(
        new Steps(origin, end, span.date, rounding.unit, rounding.increment),
        sign,
        rounding.mode,
      )
    : origin.zone
      ? nudgeZonedTime(origin, span, pointOfState(end), sign, rounding)
      : nudgeTime(span, sign, rounding);
  return nudged.hasGrown && rounding.unit !== WEEK ? carry(origin, end, nudged, sign, rounding) : nudged;
}

/** The distance in one unit, with a fraction. */
export function totalBetween(origin: WallState, end: WallState, unit: number): number {
  if (!hasVaryingLength(unit, origin)) return totalOfElapsed(elapsedBetweenStates(origin, end), unit);
  const sign = compareStates(end, origin) || 1;
  const { near, far } = new Steps(origin, end, spanBetween(origin, end, unit).date, unit, 1).bracket(sign);
  const length = sign > 0 ? sumOfElapsed(near.rest, far.rest, -1) : sumOfElapsed(far.rest, near.rest, -1);
  return quotient(near.count, near.rest, length);
}

/** In a unit from the day of 24 hours down. */
export function totalOfElapsed(elapsed: Elapsed, unit: number): number {
  return quotient(0, elapsed, lengthOfUnit(unit));
}

function hasVaryingLength(unit: number, { zone }: WallState): boolean {
  return unit < DAY || (unit === DAY && zone !== undefined);
}

function nudgeCalendarUnit(steps: Steps, sign: number, mode: RoundingMode): Nudged {
  const { whole } = steps;
  // To cut a span off, it is enough to see that one step more is too far.
  if (mode === "trunc" && steps.isTooFar(whole + sign, sign)) {
    return { date: steps.dateAt(whole), time: NO_TIME, rest: NO_TIME, hasGrown: false };
  }
  const { near, far } = steps.bracket(sign);
  const pastHalf = signed(sign, signOfElapsed(sumOfElapsed(near.rest, far.rest, 1)));
  const isFar =
    signOfElapsed(far.rest) === 0 ||
    (signOfElapsed(near.rest) === sign && expands(mode, sign, pastHalf, near.count));
  const { count, rest } = isFar ? far : near;
  return { date: steps.dateAt(count), time: NO_TIME, rest, hasGrown: count !== whole };
}

/** Time that rounds up to the length of its day, be that 23 hours or 25, becomes a day. */
function nudgeZonedTime(
  origin: WallState,
  { date, time }: Span,
  end: Point,
  sign: number,
  rounding: Rounding,
): Nudged {
  const nextDate = cutAt(date, DAY, date.days + sign);
  const dayStart = pointOnDay(origin, epochDayAfter(origin, date));
  const dayEnd = hasDatePart(nextDate)
    ? pointOnDay(origin, epochDayAfter(origin, nextDate))
    : pointOfState(origin);
  const rounded = roundElapsed(time, rounding);
  const roundedEnd = pointAfter(dayStart, rounded);
  // A day that the zone skipped has no length, and nothing rounds up to it.
  if (comparePoints(dayEnd, roundedEnd) === sign || comparePoints(dayEnd, dayStart) === 0) {
    return { date, time: rounded, rest: NO_TIME, hasGrown: false };
  }
  const beyond = roundElapsed(elapsedBetween(dayEnd, roundedEnd), rounding);
  return {
    date: nextDate,
    time: beyond,
    rest: elapsedBetween(pointAfter(dayEnd, beyond), end),
    hasGrown: true,
  };
}

function nudgeTime({ date, time }: Span, sign: number, rounding: Rounding): Nudged {
  const exact = elapsedOf(date.days + time.days, time.ms, time.ns);
  const rounded = roundElapsed(exact, rounding);
  const { days, ms, ns } = rounded;
  return {
    date: cutAt(date, DAY, days),
    time: { days: 0, ms, ns },
    rest: sumOfElapsed(exact, rounded, -1),
    hasGrown: Math.sign(days - date.days) === sign,
  };
}

/** Turns 12 months into a year, and so on up. Weeks count only if they are the largest unit. */
function carry(
  origin: WallState,
  end: WallState,
  nudged: Nudged,
  sign: number,
  { unit, largestUnit }: DifferenceRounding,
): Span {
  let span: Span = nudged;
  for (let larger = Math.min(unit, DAY) - 1; larger >= largestUnit; larger--) {
    if (larger === WEEK && largestUnit !== WEEK) continue;
    const date = cutAt(span.date, larger, amountOf(span.date, larger) + sign);
    if (compareElapsed(nudged.rest, timeFromDay(origin, epochDayAfter(origin, date), end)) === sign) break;
    span = { date, time: NO_TIME };
  }
  return span;
}
