// Objects such as `{ year: 2026, month: 12, day: 21 }`, read into wall times.

import {
  type Bag,
  isObject,
  readOptions,
  readTruncated,
  rejectsOverflow,
  wrongType,
} from "../../base/arguments.js";
import { ZonekitRangeError, ZonekitTypeError } from "../../base/errors.js";
import { quote } from "../../base/quote.js";
import { daysInMonth, type PackedDate, packDate } from "../../civil/calendar.js";
import { msOfClock } from "../../civil/clock.js";
import { isDateInRange, isTimeInRange } from "../../civil/wall-time.js";
import { REFERENCE_YEAR } from "../../text/parse.js";
import { checkYear, regulate } from "./point.js";

// A shape is the set of fields that a type has.
export const HAS_YEAR = 1;
export const HAS_MONTH = 2;
export const HAS_DAY = 4;
export const HAS_TIME = 8;
export const HAS_OFFSET = 16;
export const YEAR_MONTH_SHAPE = 3;
export const MONTH_DAY_SHAPE = 6;
export const DATE_SHAPE = 7;
export const TIME_SHAPE = 8;
export const DATE_TIME_SHAPE = 15;

export const TIME_FIELDS = ["hour", "minute", "second", "millisecond", "microsecond", "nanosecond"];
const MONTH_CODES = ["M01", "M02", "M03", "M04", "M05", "M06", "M07", "M08", "M09", "M10", "M11", "M12"];

/** The fields of a wall time that a state's type has. An instant is read on UTC's clock. */
export function shapeOf({ type }: { readonly type: string }): number {
  if (type === "PlainDate" || type === "OffsetDate") return DATE_SHAPE;
  if (type === "PlainTime" || type === "OffsetTime") return TIME_SHAPE;
  if (type === "PlainYearMonth") return YEAR_MONTH_SHAPE;
  return type === "PlainMonthDay" ? MONTH_DAY_SHAPE : DATE_TIME_SHAPE;
}

export function monthCodeOf(month: number): string {
  return MONTH_CODES[month - 1]!;
}

/** Whether `for…in` meets the object's fields, as it does not meet the getters of a class. */
export function isLiteral(bag: Bag): boolean {
  return bag.constructor === Object;
}

/** A literal with those of the named fields that the object has. */
export function copyFields(bag: Bag, names: readonly string[]): Bag {
  const copy: Record<string, unknown> = {};
  for (const name of names) {
    const value = bag[name];
    if (value !== undefined) copy[name] = value;
  }
  return copy;
}

/** The date that fields stand for. */
export function dateOfFields(year: unknown, month: unknown, day: unknown, rejects: boolean): PackedDate {
  return isDateInRange(year, month, day)
    ? packDate(year as number, month as number, day as number)
    : regulateDate(year, month, day, DATE_SHAPE, rejects);
}

/** The same with care for every field. Without `HAS_YEAR`, the year only decides whether February has a 29th. */
export function regulateDate(
  givenYear: unknown,
  givenMonth: unknown,
  givenDay: unknown,
  shape: number,
  rejects: boolean,
): PackedDate {
  const year = readTruncated("year", givenYear);
  const month = dateField("month", givenMonth, 12, rejects);
  const day = dateField("day", givenDay, daysInMonth(year, month), rejects);
  return packDate(shape & HAS_YEAR ? checkYear(year) : REFERENCE_YEAR, month, day);
}

/** A month or day that is too large can be constrained. One below 1 is always an error. */
function dateField(name: string, value: unknown, max: number, rejects: boolean): number {
  const number = readTruncated(name, value);
  return regulate(name, number, 1, max, rejects || number < 1);
}

/** The month that the fields `month` and `monthCode` give, of which there must be one. */
export function monthOfFields(month: unknown, monthCode: unknown): unknown {
  return monthCode === undefined && month !== undefined ? month : monthOfCode(monthCode, month);
}

export function monthOfCode(code: unknown, month: unknown): number {
  if (code === undefined) throw missing("month");
  if (typeof code !== "string") throw wrongType("monthCode", "a string", code);
  const number = MONTH_CODES.indexOf(code) + 1;
  if (number && (month === undefined || readTruncated("month", month) === number)) return number;
  const fault = number ? `is not month ${quote(month)}` : "is not one of M01 to M12";
  throw new ZonekitRangeError("OUT_OF_RANGE", `monthCode ${quote(code)} ${fault}`);
}

/** The milliseconds of the day that fields stand for. */
export function msOfFields(
  hour: unknown,
  minute: unknown,
  second: unknown,
  millisecond: unknown,
  rejects: boolean,
): number {
  return isTimeInRange(hour, minute, second, millisecond)
    ? msOfClock(hour as number, minute as number, second as number, millisecond as number)
    : regulateTime(hour, minute, second, millisecond, rejects);
}

function regulateTime(
  hour: unknown,
  minute: unknown,
  second: unknown,
  millisecond: unknown,
  rejects: boolean,
): number {
  return msOfClock(
    timeField("hour", hour, 23, rejects),
    timeField("minute", minute, 59, rejects),
    timeField("second", second, 59, rejects),
    timeField("millisecond", millisecond, 999, rejects),
  );
}

/** The nanoseconds within the millisecond. */
export function nsOfFields(microsecond: unknown, nanosecond: unknown, rejects: boolean): number {
  return microsecond === 0 && nanosecond === 0 ? 0 : regulateNs(microsecond, nanosecond, rejects);
}

function regulateNs(microsecond: unknown, nanosecond: unknown, rejects: boolean): number {
  return (
    timeField("microsecond", microsecond, 999, rejects) * 1000 +
    timeField("nanosecond", nanosecond, 999, rejects)
  );
}

function timeField(name: string, value: unknown, max: number, rejects: boolean): number {
  return regulate(name, readTruncated(name, value), 0, max, rejects);
}

/** Whether the options, which may be left out, refuse a field that is out of range. */
export function rejectsIn(options: unknown): boolean {
  return options !== undefined && rejectsOverflow(readOptions(options));
}

export function allowsEndOfDay(options: unknown): boolean {
  return isObject(options) && options.endOfDay === true;
}

/** Whether the fields say 24:00, and the option `endOfDay` allows it. */
export function isEndOfDay(fields: Bag, options: unknown): boolean {
  if (!allowsEndOfDay(options) || fields.hour !== 24) return false;
  return TIME_FIELDS.slice(1).every((name) => readTruncated(name, fields[name] ?? 0) === 0);
}

export function required<T>(name: string, value: T | undefined): T {
  if (value === undefined) throw missing(name);
  return value;
}

export function missing(name: string): ZonekitTypeError {
  return new ZonekitTypeError(`the field ${name} is required`);
}

/** Catches `{ hours: 1 }` where `{ hour: 1 }` was meant, which would otherwise do nothing. */
export function noFields(names: readonly string[]): ZonekitTypeError {
  return new ZonekitTypeError(`expected at least one of ${names.join(", ")}`);
}
