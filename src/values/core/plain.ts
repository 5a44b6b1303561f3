// Whatever users give for a value without a zone, read into its state: text, fields, a value with those
// fields (ours or Temporal's), or a `Date` with the `timeZone` option.
//
// Each shape has a reader of its own, since V8 reads a property quickly only where it has met few kinds of object.

import { type Bag, isDate, isObject, readOptions } from "../../base/arguments.js";
import { ZonekitRangeError, ZonekitTypeError } from "../../base/errors.js";
import { dateOfEpochDay, dayAfter, epochDayOf, packDate } from "../../civil/calendar.js";
import { MS_PER_DAY } from "../../civil/units.js";
import { type ParsedDateTime, parseDateTime, REFERENCE_YEAR, type TextForm } from "../../text/parse.js";
import { invalidText } from "../../text/scanner.js";
import { Value } from "../types/value.js";
import { checkCalendarFields, checkCalendarId } from "./calendar-id.js";
import {
  allowsEndOfDay,
  DATE_SHAPE,
  DATE_TIME_SHAPE,
  dateOfFields,
  HAS_DAY,
  HAS_TIME,
  HAS_YEAR,
  isEndOfDay,
  MONTH_DAY_SHAPE,
  missing,
  monthOfFields,
  msOfFields,
  noFields,
  nsOfFields,
  regulateDate,
  rejectsIn,
  shapeOf,
  TIME_FIELDS,
  TIME_SHAPE,
  YEAR_MONTH_SHAPE,
} from "./fields.js";
import { readObject, textOfClone } from "./objects.js";
import { checkDay, checkMonth, checkWall, checkYear, dayOf, midnight, msOfDay, type Point } from "./point.js";
import { WallState, type ZonedState } from "./state.js";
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
  if (!isObject(item) || item instanceof Value) return readOther(item, DATE_SHAPE, options);
  const { year, month, monthCode, day } = item;
  if (year === undefined || day === undefined) return readOther(item, DATE_SHAPE, options);
  checkCalendarFields(item.calendar, item.calendarId);
  return plainState(
    "PlainDate",
    dateOfFields(year, monthOfFields(month, monthCode), day, rejectsIn(options)),
    0,
    0,
  );
}

export function readDateTime(item: unknown, options?: unknown): WallState {
  if (!isObject(item) || item instanceof Value) return readOther(item, DATE_TIME_SHAPE, options);
  const { year, month, monthCode, day } = item;
  const { hour = 0, minute = 0, second = 0, millisecond = 0, microsecond = 0, nanosecond = 0 } = item;
  if (year === undefined || day === undefined) return readOther(item, DATE_TIME_SHAPE, options);
  checkCalendarFields(item.calendar, item.calendarId);
  const rejects = rejectsIn(options);
  const date = dateOfFields(year, monthOfFields(month, monthCode), day, rejects);
  if (hour === 24 && isEndOfDay(item, options)) return plainState("PlainDateTime", dayAfter(date), 0, 0);
  const msOfDay = msOfFields(hour, minute, second, millisecond, rejects);
  return plainState("PlainDateTime", date, msOfDay, nsOfFields(microsecond, nanosecond, rejects));
}

export function readTime(item: unknown, options?: unknown): WallState {
  if (!isObject(item) || item instanceof Value) return readOther(item, TIME_SHAPE, options);
  return readTimeFields(item, options) ?? readOther(item, TIME_SHAPE, options);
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

export function readYearMonth(item: unknown, options?: unknown): WallState {
  if (!isObject(item) || item instanceof Value) return readOther(item, YEAR_MONTH_SHAPE, options);
  const { year, month, monthCode } = item;
  if (year === undefined) return readOther(item, YEAR_MONTH_SHAPE, options);
  checkCalendarFields(item.calendar, item.calendarId);
  return plainState(
    "PlainYearMonth",
    dateOfFields(year, monthOfFields(month, monthCode), 1, rejectsIn(options)),
    0,
    0,
  );
}

export function readMonthDay(item: unknown, options?: unknown): WallState {
  if (!isObject(item) || item instanceof Value) return readOther(item, MONTH_DAY_SHAPE, options);
  const { year = REFERENCE_YEAR, month, monthCode, day } = item;
  if (day === undefined) return readOther(item, MONTH_DAY_SHAPE, options);
  checkCalendarFields(item.calendar, item.calendarId);
  const date = regulateDate(year, monthOfFields(month, monthCode), day, MONTH_DAY_SHAPE, rejectsIn(options));
  return plainState("PlainMonthDay", date, 0, 0);
}

/** All that is not read by its fields: text, one of our own values, a `Date`, or what `structuredClone` left. */
function readOther(item: unknown, shape: number, options: unknown): WallState {
  if (typeof item === "string") {
    return plainOfParsed(item, parseDateTime(item, formOf(shape), allowsEndOfDay(options)), shape, options);
  }
  const state = (item as Bag | undefined)?.state;
  const needed = shape === DATE_TIME_SHAPE ? DATE_SHAPE : shape;
  if (state instanceof WallState && (shapeOf(state) & needed) === needed) {
    rejectsIn(options);
    return partOf(state, shape);
  }
  return partOf(fieldsOfObject(readObject(item, `a ${formOf(shape)}`), shape, options), shape);
}

export function plainOfParsed(
  text: string,
  parsed: ParsedDateTime,
  shape: number,
  options: unknown,
): WallState {
  if (parsed.offsetForm === "Z") throw isAnInstant(text, shape);
  if (shape !== TIME_SHAPE) checkCalendarId(parsed.calendar);
  rejectsIn(options);
  return partOf(parsed, shape);
}

function fieldsOfObject(item: Bag, shape: number, options: unknown): WallFields {
  if (isDate(item)) return zonedOfDate(item, readOptions(options));
  const text = textOfClone(item);
  if (text !== undefined) return readOther(text, shape, options);
  if (shape === TIME_SHAPE) throw noFields(TIME_FIELDS);
  throw missing(shape === MONTH_DAY_SHAPE || item.year !== undefined ? "day" : "year");
}

/** What the plain type of a shape keeps. A month is kept by its first day, and a month and day in the reference year. */
export function partOf({ year, month, day, msOfDay = 0, ns }: WallFields, shape: number): WallState {
  // 24:00 is the next day's midnight.
  const ms = msOfDay % MS_PER_DAY;
  if (shape === TIME_SHAPE) return timeState("PlainTime", ms, ns, 0);
  const date = packDate(
    shape & HAS_YEAR ? checkYear(year) : REFERENCE_YEAR,
    month,
    shape & HAS_DAY ? day : 1,
  );
  if (shape & HAS_TIME) return plainState("PlainDateTime", ms === msOfDay ? date : dayAfter(date), ms, ns);
  return plainState(
    shape === DATE_SHAPE ? "PlainDate" : shape & HAS_DAY ? "PlainMonthDay" : "PlainYearMonth",
    date,
    0,
    0,
  );
}

function isAnInstant(text: string, shape: number): ZonekitRangeError {
  return invalidText(
    text,
    `a ${formOf(shape)}`,
    '"Z" makes it an instant; read it as one and give it a time zone',
  );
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
