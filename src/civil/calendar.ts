// The proleptic Gregorian calendar on integers. An epoch day counts from 1970-01-01, months run from
// 1 to 12, and weekdays from 1 (Monday) to 7 (Sunday). Nothing here validates its arguments.

import { DAYS_PER_CYCLE, MS_PER_DAY, YEARS_PER_CYCLE } from "./units.js";

/** A day of the Gregorian calendar. Months and days count from 1. */
export interface CivilDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

export const MONTH_NAMES: readonly string[] = [
  "January",
  "February",
  "March",
  "April",
  "May",
  "June",
  "July",
  "August",
  "September",
  "October",
  "November",
  "December",
];

/** Monday first: the name of weekday `n` is at `n - 1`. */
export const WEEKDAY_NAMES: readonly string[] = [
  "Monday",
  "Tuesday",
  "Wednesday",
  "Thursday",
  "Friday",
  "Saturday",
  "Sunday",
];

// Conversions count years from March, which puts the leap day last, and from an origin so far back
// that every number is positive and under 2^31. Each division is then a cheap truncating one. January and
// February are told by a sign bit, since a branch on the month is often mispredicted.
const ORIGIN_CYCLES = 1000;
const ORIGIN_YEARS = ORIGIN_CYCLES * YEARS_PER_CYCLE;
const DAYS_FROM_MARCH_0000_TO_EPOCH = 719_468;
const ORIGIN_DAYS = ORIGIN_CYCLES * DAYS_PER_CYCLE + DAYS_FROM_MARCH_0000_TO_EPOCH;
const DAYS_PER_4_YEARS = 1461;
/** From March on, month lengths repeat as 31, 30, 31, 30, 31. */
const DAYS_PER_5_MONTHS = 153;
/** Between these two epoch days, no century skips a leap day. */
const MARCH_1900 = -25_508;
const MARCH_2100 = 47_541;
const SKIPPED_BY_1900 = ORIGIN_CYCLES * 3 + 15;
const DATES_FROM_MARCH = /* @__PURE__ */ datesFromMarch();

export function isLeapYear(year: number): boolean {
  return (year & 3) === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function daysInYear(year: number): number {
  return isLeapYear(year) ? 366 : 365;
}

export function daysInMonth(year: number, month: number): number {
  if (month === 2) return isLeapYear(year) ? 29 : 28;
  // Odd months are long up to July, and even ones from August.
  return 30 + ((month + (month >> 3)) & 1);
}

/** 2026-12-21 is day 20808. `day` may lie outside the month. Exact for years within ±400,000. */
export function epochDayOf(year: number, month: number, day: number): number {
  const borrow = (month - 3) >>> 31;
  const years = year + ORIGIN_YEARS - borrow;
  const months = month - 3 + 12 * borrow;
  const centuries = (years / 100) | 0;
  const leapDays = (years >> 2) - centuries + (centuries >> 2);
  return years * 365 + leapDays + (((DAYS_PER_5_MONTHS * months + 2) / 5) | 0) + day - 1 - ORIGIN_DAYS;
}

/** A date as one small integer: the year, then 4 bits of month and 5 of day. A later date is a larger number. */
export type PackedDate = number;

export function packDate(year: number, month: number, day: number): PackedDate {
  return (year << 9) | (month << 5) | day;
}

export function yearIn(date: PackedDate): number {
  return date >> 9;
}

export function monthIn(date: PackedDate): number {
  return (date >> 5) & 15;
}

export function dayIn(date: PackedDate): number {
  return date & 31;
}

export function epochDayOfPacked(date: PackedDate): number {
  return epochDayOf(yearIn(date), monthIn(date), dayIn(date));
}

/** The inverse of `epochDayOfPacked`. With the leap days that centuries skip put back, a year has 1461 quarter days. */
export function packEpochDay(epochDay: number): PackedDate {
  const isNear = epochDay >= MARCH_1900 && epochDay < MARCH_2100;
  const days = epochDay + ORIGIN_DAYS + (isNear ? SKIPPED_BY_1900 : leapDaysSkippedBy(epochDay));
  const quarterDays = (days << 2) | 3;
  const years = (quarterDays / DAYS_PER_4_YEARS) | 0;
  return ((years - ORIGIN_YEARS) << 9) + DATES_FROM_MARCH[(quarterDays - years * DAYS_PER_4_YEARS) >> 2]!;
}

function leapDaysSkippedBy(epochDay: number): number {
  const centuries = ((4 * (epochDay + ORIGIN_DAYS) + 3) / DAYS_PER_CYCLE) | 0;
  return centuries - (centuries >> 2);
}

export function dayAfter(date: PackedDate): PackedDate {
  return packEpochDay(epochDayOfPacked(date) + 1);
}

/** The inverse of `epochDayOf`. */
export function dateOfEpochDay(epochDay: number): CivilDate {
  const date = packEpochDay(epochDay);
  return { year: yearIn(date), month: monthIn(date), day: dayIn(date) };
}

/** The 366 packed dates from 1 March of the year 0 on, as if the year 1 had a leap day. */
function datesFromMarch(): Uint16Array {
  const dates = new Uint16Array(366);
  for (let months = 2, index = 0; months < 14; months++) {
    const month = (months % 12) + 1;
    const first = packDate(months < 12 ? 0 : 1, month, 1);
    for (let day = 0, length = daysInMonth(0, month); day < length; day++) dates[index++] = first + day;
  }
  return dates;
}

/** The epoch milliseconds at which a year starts in UTC. */
export function startOfYear(year: number): number {
  return epochDayOf(year, 1, 1) * MS_PER_DAY;
}

export function yearOfEpochMs(epochMs: number): number {
  return dateOfEpochDay(Math.floor(epochMs / MS_PER_DAY)).year;
}

/** 1970-01-01 was a Thursday, and a cycle is a whole number of weeks. */
export function weekdayOf(epochDay: number): number {
  return ((epochDay + ORIGIN_CYCLES * DAYS_PER_CYCLE + 3) % 7) + 1;
}

/** The first epoch day from `epochDay` on that falls on `weekday`. */
export function weekdayOnOrAfter(epochDay: number, weekday: number): number {
  return epochDay + ((weekday - weekdayOf(epochDay) + 7) % 7);
}

/** The last epoch day up to `epochDay` that falls on `weekday`. */
export function weekdayOnOrBefore(epochDay: number, weekday: number): number {
  return weekdayOnOrAfter(epochDay - 6, weekday);
}

/** 1 for 1 January. */
export function dayOfYear({ year, month, day }: CivilDate): number {
  if (month <= 2) return (month - 1) * 31 + day;
  return (((DAYS_PER_5_MONTHS * (month - 3) + 2) / 5) | 0) + (isLeapYear(year) ? 60 : 59) + day;
}

/** The ISO 8601 week, which belongs to the year of its Thursday: 2027-01-01 is in week 53 of 2026. */
export function isoWeekOf(epochDay: number): { readonly year: number; readonly week: number } {
  const thursday = dateOfEpochDay(epochDay - weekdayOf(epochDay) + 4);
  return { year: thursday.year, week: ((dayOfYear(thursday) + 6) / 7) | 0 };
}
