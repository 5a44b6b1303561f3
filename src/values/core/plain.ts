// Whatever users give for a value without a zone, read into its state: text, fields, a value with those
// fields (ours or Temporal's), or a `Date` with the `timeZone` option.
//
// Each shape has a reader of its own, since V8 reads a property quickly only where it has met few kinds of object.

import { type Bag, isDate, isObject, readOptions, wrongType } from "../../base/arguments.js";
import { ZonekitRangeError, ZonekitTypeError } from "../../base/errors.js";
import type { PackedDate } from "../../civil/calendar.js";
import { dateOfEpochDay, dayAfter, dayIn, epochDayOf, packDate } from "../../civil/calendar.js";
import { MS_PER_DAY } from "../../civil/units.js";
import { type ParsedDateTime, parseDateTime, REFERENCE_YEAR, type TextForm } from "../../text/parse.js";
import { invalidText } from "../../text/scanner.js";
import { checkCalendarFields, checkCalendarId } from "./calendar-id.js";
import {
  allowsEndOfDay,
  DATE_SHAPE,
  DATE_TIME_SHAPE,
  dateOfFields,
  HAS_TIME,
  isEndOfDay,
  MONTH_DAY_SHAPE,
  missing,
  monthOfFields,
  msOfFields,
  noFields,
  nsOfFields,
  regulateDate,
  rejectsIn,
  TIME_FIELDS,
  TIME_SHAPE,
  YEAR_MONTH_SHAPE,
} from "./fields.js";
import { ownWall, textOfClone } from "./objects.js";
import { checkDay, checkMonth, checkWall, checkYear, dayOf, midnight, msOfDay, type Point } from "./point.js";
import type { WallState, ZonedState } from "./state.js";
import { plainState, timeState, zonedStateAt } from "./wall.js";
import { readZone } from "./zone-id.js";

/** What text said, or a value or a `Date` shows. */
type WallFields = Readonly<Pick<ParsedDateTime, "year" | "month" | "day" | "msOfDay" | "ns">>;

export function formOf(shape: number): TextForm {
  if (shape & HAS_TIME) return shape === TIME_SHAPE ? "time" : "date-time";
  return shape === DATE_SHAPE ? "date" : shape === YEAR_MONTH_SHAPE ? "year and month" : "month and day";
}

/** The part of a wall time that a type keeps, checked against that type's range. */
export function project(wall: Point, shape: number): Point {
  if (shape === DATE_TIME_SHAPE) return checkWall(wall);
  return shape === TIME_SHAPE
    ? { ms: msOfDay(wall.ms), ns: wall.ns }
    : midnight(dayInShape(dayOf(wall.ms), shape));
}

/** The day by which a date, a month, or a month and day is kept. */
function dayInShape(epochDay: number, shape: number): number {
  if (shape === DATE_SHAPE) return checkDay(epochDay);
  const { month, day } = dateOfEpochDay(epochDay);
  return shape === MONTH_DAY_SHAPE ? epochDayOf(REFERENCE_YEAR, month, day) : checkMonth(epochDay - day + 1);
}

export function readDate(item: unknown, options?: unknown): WallState {
  const date = isObject(item) ? dateOfObject(item, options) : dateOf(readText(item, DATE_SHAPE, options));
  return plainState("PlainDate", date, 0, 0);
}

function dateOfObject(bag: Bag, options: unknown): PackedDate {
  const own = ownWall(bag, DATE_SHAPE, options);
  if (own) return own.date;
  const { year, month, monthCode, day } = bag;
  if (year === undefined || day === undefined) return dateOf(readWithoutFields(bag, DATE_SHAPE, options));
  checkCalendarFields(bag.calendar, bag.calendarId);
  return dateOfFields(year, monthOfFields(month, monthCode), day, rejectsIn(options));
}

export function readDateTime(item: unknown, options?: unknown): WallState {
  if (!isObject(item)) return wallOfText(readText(item, DATE_TIME_SHAPE, options));
  const own = ownWall(item, DATE_SHAPE, options);
  return own ? plainState("PlainDateTime", own.date, own.msOfDay, own.ns) : readDateTimeFields(item, options);
}

export function readDateTimeFields(bag: Bag, options: unknown): WallState {
  const { year, month, monthCode, day } = bag;
  const { hour = 0, minute = 0, second = 0, millisecond = 0, microsecond = 0, nanosecond = 0 } = bag;
  if (year === undefined || day === undefined)
    return wallOfText(readWithoutFields(bag, DATE_TIME_SHAPE, options));
  checkCalendarFields(bag.calendar, bag.calendarId);
  const rejects = rejectsIn(options);
  const date = dateOfFields(year, monthOfFields(month, monthCode), day, rejects);
  if (hour === 24 && isEndOfDay(bag, options)) return plainState("PlainDateTime", dayAfter(date), 0, 0);
  return plainState(
    "PlainDateTime",
    date,
    msOfFields(hour, minute, second, millisecond, rejects),
    nsOfFields(microsecond, nanosecond, rejects),
  );
}

export function readTime(item: unknown, options?: unknown): WallState {
  if (!isObject(item)) return timeOfText(readText(item, TIME_SHAPE, options));
  const own = ownWall(item, TIME_SHAPE, options);
  if (own) return timeState("PlainTime", own.msOfDay, own.ns, 0);
  return readTimeFields(item, options) ?? timeOfText(readWithoutFields(item, TIME_SHAPE, options));
}

/** Undefined if there are none. */
export function readTimeFields(bag: Bag, options?: unknown): WallState | undefined {
  const { hour = 0, minute = 0, second = 0, millisecond = 0, microsecond = 0, nanosecond = 0 } = bag;
  if (bag.hour === undefined && !hasTimeField(bag)) return undefined;
  const rejects = rejectsIn(options);
  if (hour === 24 && isEndOfDay(bag, options)) return timeState("PlainTime", 0, 0, 0);
  const msOfDay = msOfFields(hour, minute, second, millisecond, rejects);
  return timeState("PlainTime", msOfDay, nsOfFields(microsecond, nanosecond, rejects), 0);
}

function hasTimeField(bag: Bag): boolean {
  return TIME_FIELDS.some((name) => bag[name] !== undefined);
}

/** A month is kept by its first day. */
export function readYearMonth(item: unknown, options?: unknown): WallState {
  const date = isObject(item)
    ? monthOfObject(item, options)
    : dateOf(readText(item, YEAR_MONTH_SHAPE, options));
  return plainState("PlainYearMonth", date - dayIn(date) + 1, 0, 0);
}

function monthOfObject(bag: Bag, options: unknown): PackedDate {
  const own = ownWall(bag, YEAR_MONTH_SHAPE, options);
  if (own) return own.date;
  const { year, month, monthCode } = bag;
  if (year === undefined) return dateOf(readWithoutFields(bag, YEAR_MONTH_SHAPE, options));
  checkCalendarFields(bag.calendar, bag.calendarId);
  return dateOfFields(year, monthOfFields(month, monthCode), 1, rejectsIn(options));
}

/** A month and day is kept in the reference year. */
export function readMonthDay(item: unknown, options?: unknown): WallState {
  const date = isObject(item)
    ? monthDayOfObject(item, options)
    : monthDayOf(readText(item, MONTH_DAY_SHAPE, options));
  return plainState("PlainMonthDay", date, 0, 0);
}

function monthDayOfObject(bag: Bag, options: unknown): PackedDate {
  const own = ownWall(bag, MONTH_DAY_SHAPE, options);
  if (own) return monthDayOf(own);
  const { year = REFERENCE_YEAR, month, monthCode, day } = bag;
  if (day === undefined) return monthDayOf(readWithoutFields(bag, MONTH_DAY_SHAPE, options));
  checkCalendarFields(bag.calendar, bag.calendarId);
  return regulateDate(year, monthOfFields(month, monthCode), day, MONTH_DAY_SHAPE, rejectsIn(options));
}

/** A `Date`, or a value that went through `structuredClone`. */
function readWithoutFields(item: Bag, shape: number, options: unknown): WallFields {
  if (isDate(item)) return zonedOfDate(item, readOptions(options));
  const text = textOfClone(item);
  if (text !== undefined) return readText(text, shape, options);
  if (shape === TIME_SHAPE) throw noFields(TIME_FIELDS);
  throw missing(shape === MONTH_DAY_SHAPE || item.year !== undefined ? "day" : "year");
}

function readText(text: unknown, shape: number, options: unknown): ParsedDateTime {
  if (typeof text !== "string") throw wrongType(`a ${formOf(shape)}`, "text or an object", text);
  const parsed = parseDateTime(text, formOf(shape), allowsEndOfDay(options));
  if (parsed.offsetForm === "Z") throw isAnInstant(text, shape);
  if (shape !== TIME_SHAPE) checkCalendarId(parsed.calendar);
  rejectsIn(options);
  return parsed;
}

function isAnInstant(text: string, shape: number): ZonekitRangeError {
  return invalidText(
    text,
    `a ${formOf(shape)}`,
    '"Z" makes it an instant; read it as one and give it a time zone',
  );
}

function dateOf({ year, month, day }: WallFields): PackedDate {
  return packDate(checkYear(year), month, day);
}

function monthDayOf({ month, day }: WallFields): PackedDate {
  return packDate(REFERENCE_YEAR, month, day);
}

/** 24:00 becomes the next day's midnight. */
export function wallOfText(fields: WallFields): WallState {
  const { msOfDay = 0, ns } = fields;
  const date = dateOf(fields);
  return plainState("PlainDateTime", msOfDay < MS_PER_DAY ? date : dayAfter(date), msOfDay % MS_PER_DAY, ns);
}

export function timeOfText({ msOfDay = 0, ns }: WallFields): WallState {
  return timeState("PlainTime", msOfDay % MS_PER_DAY, ns, 0);
}

/** The wall time as a point. The caller checks the range. */
export function wallOfParsed({ year, month, day, msOfDay = 0, ns }: ParsedDateTime): Point {
  return { ms: epochDayOf(checkYear(year), month, day) * MS_PER_DAY + msOfDay, ns };
}

export function instantOfDate(date: Date): Point {
  const ms = date.getTime();
  if (Number.isNaN(ms)) throw new ZonekitRangeError("OUT_OF_RANGE", "the Date is an Invalid Date");
  return { ms, ns: 0 };
}

/** A `Date` has no zone, and the host's is never assumed. */
export function zonedOfDate(date: Date, options: Bag): ZonedState {
  if (options.timeZone === undefined) {
    throw new ZonekitTypeError("a Date is an instant; say where to read it, as in from(date, { timeZone })");
  }
  return zonedStateAt(instantOfDate(date), readZone(options.timeZone, options));
}
