// A duration's length, which for calendar units depends on where it starts.

import { type Bag, isObject } from "../../base/arguments.js";
import { ZonekitRangeError } from "../../base/errors.js";
import { type Amounts, dateAmounts, signOfAmounts } from "../../civil/amounts.js";
import { MS_PER_DAY } from "../../civil/units.js";
import { parseDateTime } from "../../text/parse.js";
import { addInZone, addToDateTime, epochDayAfter } from "./add.js";
import {
  AMOUNT_NAMES,
  balance,
  checkDuration,
  checkElapsed,
  elapsedOfTime,
  hasDatePart,
  largestUnitOf,
  NO_AMOUNTS,
  timeMsOf,
} from "./amounts.js";
import { compareElapsed, type Elapsed, elapsedOfMs, signed, sumOfElapsed } from "./elapsed.js";
import { readZoned, zonedOfParsed } from "./exact.js";
import { checkIsWhole, textOfClone } from "./objects.js";
import { readDate, readTimeFields } from "./plain.js";
import { roundedDifference, totalBetween, totalOfElapsed } from "./round-span.js";
import { roundElapsed } from "./rounding.js";
import { type DifferenceRounding, readUnit } from "./rounding-options.js";
import { WallState, type ZonedState } from "./state.js";
import { DAY, MILLISECOND, msPer, NANOSECOND, UNITS, YEAR } from "./units.js";
import { checkRange, compareStates, stateOnDay } from "./wall.js";

/** Just under 2^53 seconds. */
const NEARLY_TOO_MANY_DAYS = 1e11;

/** The `relativeTo` option: a zoned time if it has a zone, and otherwise a date. */
export function readRelativeTo(options: Bag): WallState | undefined {
  const { relativeTo } = options;
  return relativeTo === undefined ? undefined : readOrigin(relativeTo, options.database);
}

function readOrigin(item: unknown, database: unknown): WallState {
  if (typeof item === "string") {
    const parsed = parseDateTime(item, "date-time");
    if (parsed.zone !== undefined) return zonedOfParsed(item, parsed, { database });
  } else if (isObject(item)) {
    const { state } = item;
    if (state instanceof WallState && (state.zone || state.type === "PlainDate")) return state;
    checkIsWhole(item);
    const clone = textOfClone(item);
    if (clone !== undefined) return readOrigin(clone, database);
    if (item.timeZone !== undefined || item.timeZoneId !== undefined) return readZoned(item, { database });
  }
  const date = readDate(item);
  // The time of day plays no part, but must be one.
  if (isObject(item)) readTimeFields(item);
  return date;
}

export function roundDuration(amounts: Amounts, rounding: DifferenceRounding, origin?: WallState): Amounts {
  if (origin) return roundedDifference(origin, endOf(origin, amounts), rounding, 1);
  return amountsOfLength(
    roundElapsed(fixedLengthOf(amounts, rounding.largestUnit), rounding),
    rounding.largestUnit,
  );
}

/** Balances a length that may be too long for a duration. */
export function amountsOfLength(length: Elapsed, largest: number, date = NO_AMOUNTS): Amounts {
  const amounts = balance(length, largest, date);
  if (Math.abs(length.days + date.days) < NEARLY_TOO_MANY_DAYS) return amounts;
  checkElapsed(length);
  return checkDuration(amounts);
}

/** What `total` gives for an object of options. */
export function totalByOptions(amounts: Amounts, options: Bag): number {
  const origin = readRelativeTo(options);
  const unit = readUnit("unit", options.unit, YEAR, NANOSECOND);
  return origin ? totalFrom(origin, amounts, unit) : fixedTotal(amounts, unit);
}

export function fixedTotal(amounts: Amounts, unit: number): number {
  const ms = wholeMsOf(amounts);
  const isInMs = unit >= DAY && unit <= MILLISECOND && isExact(ms);
  return isInMs ? ms / msPer(unit) : totalOfElapsed(fixedLengthOf(amounts, unit), unit);
}

function totalFrom(origin: WallState, amounts: Amounts, unit: number): number {
  const end = endOf(origin, amounts);
  return !origin.zone && compareStates(origin, end) === 0 ? 0 : totalBetween(origin, end, unit);
}

/** Most lengths are one number, with days of 24 hours. It is NaN if there is a larger unit, or a smaller one. */
function wholeMsOf(amounts: Amounts): number {
  const others = amounts.years + amounts.months + amounts.weeks + amounts.microseconds + amounts.nanoseconds;
  return others === 0 ? amounts.days * MS_PER_DAY + timeMsOf(amounts) : Number.NaN;
}

function isExact(ms: number): boolean {
  return Math.abs(ms) <= Number.MAX_SAFE_INTEGER;
}

export function sumOfDurations(a: Amounts, b: Amounts, sign: number): Amounts {
  const msOfA = wholeMsOf(a);
  const msOfB = wholeMsOf(b);
  const length = isExact(Math.abs(msOfA) + Math.abs(msOfB))
    ? elapsedOfMs(0, msOfA + signed(sign, msOfB), 0)
    : sumOfElapsed(fixedLengthOf(a, DAY), fixedLengthOf(b, DAY), sign);
  return amountsOfLength(length, Math.min(largestUnitOf(a), largestUnitOf(b)));
}

export function compareDurations(a: Amounts, b: Amounts, origin?: WallState): number {
  const msOfA = wholeMsOf(a);
  const msOfB = wholeMsOf(b);
  if (origin === undefined && isExact(Math.abs(msOfA) + Math.abs(msOfB))) return Math.sign(msOfA - msOfB) | 0;
  return compareLengths(a, b, origin);
}

function compareLengths(a: Amounts, b: Amounts, origin?: WallState): number {
  if (isSameDuration(a, b)) return 0;
  if (origin?.zone && (hasDatePart(a) || hasDatePart(b)))
    return compareStates(endOf(origin, a), endOf(origin, b));
  return compareElapsed(lengthFrom(origin, a), lengthFrom(origin, b));
}

function isSameDuration(a: Amounts, b: Amounts): boolean {
  return a.months === b.months && a.days === b.days && AMOUNT_NAMES.every((name) => a[name] === b[name]);
}

/** Unlike `endOf`, it lets days and time run past the range of dates. */
function lengthFrom(date: WallState | undefined, amounts: Amounts): Elapsed {
  if (!date || hasFixedLength(amounts)) return fixedLengthOf(amounts, DAY);
  const { years, months, weeks, days } = amounts;
  const calendarDays = epochDayAfter(date, dateAmounts(years, months, weeks, 0)) - date.epochDay;
  return checkElapsed(elapsedOfTime(amounts, calendarDays + days));
}

function hasFixedLength({ years, months, weeks }: Amounts): boolean {
  return years + months + weeks === 0;
}

/** With days of 24 hours. Neither the duration nor the unit that is wanted may be larger than a day. */
function fixedLengthOf(amounts: Amounts, wantedUnit: number): Elapsed {
  if (wantedUnit >= DAY && hasFixedLength(amounts)) return elapsedOfTime(amounts, amounts.days);
  throw needsRelativeTo(Math.min(largestUnitOf(amounts), wantedUnit));
}

function needsRelativeTo(unit: number): ZonekitRangeError {
  return new ZonekitRangeError(
    "NEEDS_RELATIVE_TO",
    `the length of ${UNITS[unit]}s depends on the date; start from one, with relativeTo where there is that option`,
  );
}

function endOf(origin: WallState, amounts: Amounts): WallState {
  if (origin.zone) return addInZone(origin as ZonedState, amounts, 1, false);
  if (signOfAmounts(amounts) === 0) return origin;
  return addToDateTime(checkRange(stateOnDay(origin, "PlainDateTime", 0, 0, 0)), amounts, 1, false);
}
