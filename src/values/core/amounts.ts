// A duration's amounts: their limits, and turning them to and from exact time.

import { ZonekitRangeError } from "../../base/errors.js";
import { Amounts, dateAmounts } from "../../civil/amounts.js";
import {
  MS_PER_HOUR,
  MS_PER_MINUTE,
  MS_PER_SECOND,
  NS_PER_DAY,
  NS_PER_MS,
  SECONDS_PER_DAY,
} from "../../civil/units.js";
import { type Elapsed, elapsedOfMs, elapsedOfNs, quotient, sumOfElapsed } from "./elapsed.js";
import {
  DAY,
  HOUR,
  MICROSECOND,
  MILLISECOND,
  MINUTE,
  MONTH,
  msPer,
  NANOSECOND,
  nsPer,
  SECOND,
  UNITS,
  WEEK,
  YEAR,
} from "./units.js";

/** By the rank of their unit. */
export const AMOUNT_NAMES = /* @__PURE__ */ UNITS.map((unit) => `${unit}s` as const);
export const NO_AMOUNTS = /* @__PURE__ */ dateAmounts(0, 0, 0, 0);

const CALENDAR_LIMIT = 2 ** 32;
const LIMIT_SECONDS = 2 ** 53;
/** Less than this of every unit is far from both limits. */
const SMALL_AMOUNT = 1e9;

export function checkDuration(amounts: Amounts): Amounts {
  const { years, months, weeks, days, hours, minutes, seconds, milliseconds, microseconds, nanoseconds } =
    amounts;
  // biome-ignore format: one line for the ten
  const least = Math.min(years, months, weeks, days, hours, minutes, seconds, milliseconds, microseconds, nanoseconds);
  // biome-ignore format: one line for the ten
  const most = Math.max(years, months, weeks, days, hours, minutes, seconds, milliseconds, microseconds, nanoseconds);
  if (least < 0 && most > 0) throw mixedSigns(least, most);
  return least > -SMALL_AMOUNT && most < SMALL_AMOUNT ? amounts : checkLength(amounts);
}

function mixedSigns(least: number, most: number): ZonekitRangeError {
  return new ZonekitRangeError(
    "OUT_OF_RANGE",
    `the fields of a duration must have one sign, not ${least} and ${most}`,
  );
}

function checkLength(amounts: Amounts): Amounts {
  const { years, months, weeks } = amounts;
  if (Math.max(Math.abs(years), Math.abs(months), Math.abs(weeks)) >= CALENDAR_LIMIT) throw tooLong();
  checkElapsed(elapsedOfTime(amounts, amounts.days));
  return amounts;
}

export function checkElapsed(elapsed: Elapsed): Elapsed {
  const seconds = elapsed.days * SECONDS_PER_DAY + Math.trunc(elapsed.ms / MS_PER_SECOND);
  if (Math.abs(seconds) < LIMIT_SECONDS) return elapsed;
  throw tooLong();
}

function tooLong(): ZonekitRangeError {
  return new ZonekitRangeError(
    "OUT_OF_RANGE",
    "a duration must be under 2^32 years, months and weeks, and under 2^53 seconds",
  );
}

/** The largest unit of which there is any, or else the nanosecond. */
export function largestUnitOf(amounts: Amounts): number {
  if (amounts.years !== 0) return YEAR;
  if (amounts.months !== 0) return MONTH;
  if (amounts.weeks !== 0) return WEEK;
  if (amounts.days !== 0) return DAY;
  if (amounts.hours !== 0) return HOUR;
  if (amounts.minutes !== 0) return MINUTE;
  if (amounts.seconds !== 0) return SECOND;
  if (amounts.milliseconds !== 0) return MILLISECOND;
  return amounts.microseconds !== 0 ? MICROSECOND : NANOSECOND;
}

export function hasDatePart({ years, months, weeks, days }: Amounts): boolean {
  return years + months + weeks + days !== 0;
}

export function hasTimePart(amounts: Amounts): boolean {
  const { hours, minutes, seconds, milliseconds, microseconds, nanoseconds } = amounts;
  return hours + minutes + seconds + milliseconds + microseconds + nanoseconds !== 0;
}

/** The hours, minutes, seconds and milliseconds. Exact if the result is a safe integer. */
export function timeMsOf({ hours, minutes, seconds, milliseconds }: Amounts): number {
  return hours * MS_PER_HOUR + minutes * MS_PER_MINUTE + seconds * MS_PER_SECOND + milliseconds;
}

/** The exact length of the hours and all below them, and of some days more. */
export function elapsedOfTime(amounts: Amounts, days: number): Elapsed {
  const allNs = amounts.microseconds * 1000 + amounts.nanoseconds;
  const ns = (allNs % NS_PER_MS) | 0;
  const ms = timeMsOf(amounts) + (allNs - ns) / NS_PER_MS;
  const isExact = Math.abs(ms + allNs) <= Number.MAX_SAFE_INTEGER;
  return isExact ? elapsedOfMs(days, ms, ns) : sumByUnit(amounts, days);
}

/** For amounts past 2^53. A remainder is exact at any size, and the days are few enough to be rounded to. */
function sumByUnit(amounts: Amounts, startDays: number): Elapsed {
  let days = startDays;
  let ns = 0;
  for (let unit = HOUR; unit <= NANOSECOND; unit++) {
    const amount = amounts[AMOUNT_NAMES[unit]!];
    const perDay = NS_PER_DAY / nsPer(unit);
    days += Math.round((amount - (amount % perDay)) / perDay);
    ns += (amount % perDay) * nsPer(unit);
  }
  return sumOfElapsed({ days, ms: 0, ns: 0 }, elapsedOfNs(ns), 1);
}

/** Spreads exact time over the units from `largest` down, after the date part of `date`. */
export function balance(elapsed: Elapsed, largest: number, date: Amounts): Amounts {
  if (largest > SECOND) return balanceUnderSecond(elapsed, largest);
  const { days, ms, ns } = elapsed;
  const seconds = (ms / MS_PER_SECOND) | 0;
  const minutes = largest > MINUTE ? 0 : (ms / MS_PER_MINUTE) | 0;
  const hours = largest > HOUR ? 0 : (ms / MS_PER_HOUR) | 0;
  const microseconds = (ns / 1000) | 0;
  // The whole days go to the largest unit.
  return new Amounts(
    date.years,
    date.months,
    date.weeks,
    date.days + (largest <= DAY ? days : 0),
    hours + (largest === HOUR ? days * 24 : 0),
    minutes - hours * 60 + (largest === MINUTE ? days * 1440 : 0),
    seconds - minutes * 60 + (largest === SECOND ? days * SECONDS_PER_DAY : 0),
    ms - seconds * MS_PER_SECOND,
    microseconds,
    ns - microseconds * 1000,
  );
}

function balanceUnderSecond({ days, ms, ns }: Elapsed, largest: number): Amounts {
  const restNs = largest === MILLISECOND ? ns : (ns % (nsPer(largest) | 0)) | 0;
  // Past 2^53, the count is the nearest double.
  const count = Math.trunc(quotient(0, { days, ms, ns: ns - restNs }, lengthOfUnit(largest)));
  if (largest === NANOSECOND) return new Amounts(0, 0, 0, 0, 0, 0, 0, 0, 0, count);
  if (largest === MICROSECOND) return new Amounts(0, 0, 0, 0, 0, 0, 0, 0, count, restNs);
  return new Amounts(0, 0, 0, 0, 0, 0, 0, count, (restNs / 1000) | 0, (restNs % 1000) | 0);
}

/** Of a unit from the day of 24 hours down. */
export function lengthOfUnit(unit: number): Elapsed {
  return unit <= MILLISECOND ? { days: 0, ms: msPer(unit), ns: 0 } : { days: 0, ms: 0, ns: nsPer(unit) | 0 };
}
