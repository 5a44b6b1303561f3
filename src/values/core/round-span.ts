// Rounds and totals a span whose units vary in length, by measuring them from where it starts. The steps
// are those of Temporal's RoundRelativeDuration: nudge the smallest unit, then carry into the larger ones.

import { addDatePart } from "./add.js";
import { type Amounts, balance, NO_DATE, NO_DURATION, type Span } from "./amounts.js";
import { type Origin, pointAt, spanBetween, wallAt } from "./difference.js";
import { comparePoints, nsOf, type Point, signOf } from "./point.js";
import { quotient, type Rounding, roundNs, roundToMultiple } from "./rounding.js";
import type { DifferenceRounding } from "./rounding-options.js";
import { DAY, DAY_NS, HOUR, NANOSECOND, nsPer, WEEK } from "./units.js";

interface Nudged extends Span {
  /** Where the rounded span ends. */
  readonly endNs: bigint;
  /** Whether its date part grew, and so may have filled a larger unit. */
  readonly hasGrown: boolean;
}

/** What `until` gives. Rounding to the `finest` unit that a type has would change nothing. */
export function roundedDifference(
  origin: Origin,
  end: Point,
  rounding: DifferenceRounding,
  finest = NANOSECOND,
): Amounts {
  const { largestUnit, unit, increment } = rounding;
  const sign = comparePoints(end, origin);
  if (sign === 0) return NO_DURATION;
  let span = spanBetween(origin, end, largestUnit);
  if (largestUnit > DAY)
    return balance({ date: NO_DATE, timeNs: roundNs(span.timeNs, rounding) }, largestUnit);

  if (unit !== finest || increment !== 1) {
    const nudge = hasVaryingLength(unit, origin)
      ? nudgeCalendarUnit
      : origin.zone
        ? nudgeZonedTime
        : nudgeTime;
    const nudged = nudge(origin, span, nsOf(end), sign, rounding);
    span = nudged.hasGrown && unit !== WEEK ? carry(origin, nudged, sign, rounding) : nudged;
  }
  return balance(span, origin.zone ? HOUR : DAY);
}

/** The distance in one unit, with a fraction. */
export function totalBetween(origin: Origin, end: Point, unit: number): number {
  const endNs = nsOf(end);
  if (!hasVaryingLength(unit, origin)) return quotient(endNs - nsOf(origin), nsPer(unit));
  const sign = comparePoints(end, origin) || 1;
  const { steps, lengthNs } = bracket(origin, spanBetween(origin, end, unit), endNs, sign, unit, 1);
  return quotient(steps, lengthNs);
}

function hasVaryingLength(unit: number, { zone }: Origin): boolean {
  return unit < DAY || (unit === DAY && zone !== undefined);
}

function nsAfter(origin: Origin, date: readonly number[]): bigint {
  if (date.every((amount) => amount === 0)) return nsOf(origin);
  return nsOf(pointAt(origin, addDatePart(wallAt(origin, origin), date)));
}

/** The larger units as they are, then `amount` of `unit`, and nothing smaller. */
function cutAt(date: readonly number[], unit: number, amount: number): number[] {
  return date.map((old, index) => (index < unit ? old : index === unit ? amount : 0));
}

/** The two multiples of the increment that the end lies between. It is `steps / lengthNs` increments away. */
function bracket(
  origin: Origin,
  { date }: Span,
  endNs: bigint,
  sign: number,
  unit: number,
  increment: number,
) {
  const amount = date[unit]! + (unit === WEEK ? Math.trunc(date[DAY]! / 7) : 0);
  const first = Math.trunc(amount / increment);
  const boundAt = (count: number) => {
    const bound = cutAt(date, unit, count * increment + 0);
    return { date: bound, endNs: nsAfter(origin, bound), count };
  };
  let near = boundAt(first);
  let far = boundAt(first + sign);
  // A month cut short at its end, or a day that a zone skipped, can leave the end beyond the first pair.
  while (signOf(endNs - far.endNs) === sign || far.endNs === near.endNs)
    [near, far] = [far, boundAt(far.count + sign)];
  const lengthNs = (far.endNs - near.endNs) * BigInt(sign);
  return { near, far, first, lengthNs, steps: BigInt(near.count) * lengthNs + endNs - near.endNs };
}

function nudgeCalendarUnit(
  origin: Origin,
  span: Span,
  endNs: bigint,
  sign: number,
  rounding: Rounding,
): Nudged {
  const { near, far, first, steps, lengthNs } = bracket(
    origin,
    span,
    endNs,
    sign,
    rounding.unit,
    rounding.increment,
  );
  const count = Number(roundToMultiple(steps, lengthNs, rounding.mode) / lengthNs);
  const chosen = count === far.count ? far : near;
  return { date: chosen.date, timeNs: 0n, endNs: chosen.endNs, hasGrown: chosen.count !== first };
}

/** Time that rounds up to the length of its day, be that 23 hours or 25, becomes a day. */
function nudgeZonedTime(
  origin: Origin,
  { date, timeNs }: Span,
  _endNs: bigint,
  sign: number,
  rounding: Rounding,
): Nudged {
  const nextDate = cutAt(date, DAY, date[DAY]! + sign);
  const dayStartNs = nsOf(pointAt(origin, addDatePart(wallAt(origin, origin), date)));
  const dayEndNs = nsAfter(origin, nextDate);
  const roundedNs = roundNs(timeNs, rounding);
  const beyondNs = roundedNs - (dayEndNs - dayStartNs);
  // A day that the zone skipped has no length, and nothing rounds up to it.
  if (signOf(beyondNs) === -sign || dayEndNs === dayStartNs)
    return { date, timeNs: roundedNs, endNs: dayStartNs + roundedNs, hasGrown: false };
  const restNs = roundNs(beyondNs, rounding);
  return { date: nextDate, timeNs: restNs, endNs: dayEndNs + restNs, hasGrown: true };
}

function nudgeTime(
  _origin: Origin,
  { date, timeNs }: Span,
  endNs: bigint,
  sign: number,
  rounding: Rounding,
): Nudged {
  const exactNs = BigInt(date[DAY]!) * DAY_NS + timeNs;
  const roundedNs = roundNs(exactNs, rounding);
  const days = Number(roundedNs / DAY_NS);
  return {
    date: cutAt(date, DAY, days),
    timeNs: roundedNs % DAY_NS,
    endNs: endNs + roundedNs - exactNs,
    hasGrown: Math.sign(days - date[DAY]!) === sign,
  };
}

/** Turns 12 months into a year, and so on up. Weeks count only if they are the largest unit. */
function carry(
  origin: Origin,
  nudged: Nudged,
  sign: number,
  { unit, largestUnit }: DifferenceRounding,
): Span {
  let span: Span = nudged;
  for (let larger = Math.min(unit, DAY) - 1; larger >= largestUnit; larger--) {
    if (larger === WEEK && largestUnit !== WEEK) continue;
    const date = cutAt(span.date, larger, span.date[larger]! + sign);
    if (signOf(nudged.endNs - nsAfter(origin, date)) === -sign) break;
    span = { date, timeNs: 0n };
  }
  return span;
}
