// The argument of `with`, applied to a wall time.

import { type Bag, isObject, wrongType } from "../../base/arguments.js";
import type { ZonekitTypeError } from "../../base/errors.js";
import { dayAfter, type PackedDate } from "../../civil/calendar.js";
import { hourOf, microsecondOf, millisecondOf, minuteOf, nanosecondOf, secondOf } from "../../civil/clock.js";
import { REFERENCE_YEAR } from "../../text/parse.js";
import {
  copyFields,
  dateOfFields,
  HAS_DAY,
  HAS_MONTH,
  HAS_OFFSET,
  HAS_TIME,
  HAS_YEAR,
  isEndOfDay,
  isLiteral,
  monthOfCode,
  msOfFields,
  noFields,
  nsOfFields,
  regulateDate,
  rejectsIn,
  TIME_FIELDS,
} from "./fields.js";
import type { WallState } from "./state.js";
import { movedTo } from "./wall.js";

/**
 * The wall time that `with` gives. Its argument seldom has more than two of the fields, and going through
 * those is quicker than asking for all. A field that the shape lacks is ignored.
 */
export function changeWall<S extends WallState>(
  start: S,
  changes: unknown,
  shape: number,
  options: unknown,
): S {
  const bag = isObject(changes) && isLiteral(changes) ? changes : copyChanges(changes, shape);
  let year: unknown = shape & HAS_YEAR ? start.year : REFERENCE_YEAR;
  let day: unknown = shape & HAS_DAY ? start.day : 1;
  let month: unknown;
  let monthCode: unknown;
  let hour: unknown;
  let minute: unknown;
  let second: unknown;
  let millisecond: unknown;
  let microsecond: unknown;
  let nanosecond: unknown;
  let changed = 0;
  for (const name in bag) {
    const value = bag[name];
    if (value === undefined) continue;
    // biome-ignore format: one line for each field
    switch (name) {
      case "year": year = value; changed |= HAS_MONTH; break;
      case "month": month = value; changed |= HAS_MONTH; break;
      case "monthCode": monthCode = value; changed |= HAS_MONTH; break;
      case "day": if (shape & HAS_DAY) day = value; changed |= HAS_DAY; break;
      case "hour": hour = value; changed |= HAS_TIME; break;
      case "minute": minute = value; changed |= HAS_TIME; break;
      case "second": second = value; changed |= HAS_TIME; break;
      case "millisecond": millisecond = value; changed |= HAS_TIME; break;
      case "microsecond": microsecond = value; changed |= HAS_TIME; break;
      case "nanosecond": nanosecond = value; changed |= HAS_TIME; break;
      case "offset": changed |= HAS_OFFSET; break;
      case "calendar": case "timeZone": throw notChanges(changes);
    }
  }
  changed &= shape;
  if (changed === 0) return changeWall(start, copyChanges(changes, shape), shape, options);

  const rejects = rejectsIn(options);
  let { date } = start;
  if (changed & (HAS_MONTH | HAS_DAY)) {
    month =
      monthCode === undefined ? (month === undefined ? start.month : month) : monthOfCode(monthCode, month);
    date =
      shape & HAS_YEAR
        ? dateOfFields(year, month, day, rejects)
        : regulateDate(year, month, day, shape, rejects);
  }
  if (!(changed & HAS_TIME)) return movedTo(start, date, start.msOfDay, start.ns);
  return changeTime(start, date, shape, options, hour, minute, second, millisecond, microsecond, nanosecond);
}

function changeTime<S extends WallState>(
  start: S,
  date: PackedDate,
  shape: number,
  options: unknown,
  hour: unknown = hourOf(start.msOfDay),
  minute: unknown = minuteOf(start.msOfDay),
  second: unknown = secondOf(start.msOfDay),
  millisecond: unknown = millisecondOf(start.msOfDay),
  microsecond: unknown = microsecondOf(start.ns),
  nanosecond: unknown = nanosecondOf(start.ns),
): S {
  const rejects = rejectsIn(options);
  if (hour === 24 && isEndOfDay({ hour, minute, second, millisecond, microsecond, nanosecond }, options)) {
    return movedTo(start, shape & HAS_DAY ? dayAfter(date) : date, 0, 0);
  }
  return movedTo(
    start,
    date,
    msOfFields(hour, minute, second, millisecond, rejects),
    nsOfFields(microsecond, nanosecond, rejects),
  );
}

/** For an argument of `with` whose fields are getters, or are not enumerable. */
function copyChanges(changes: unknown, shape: number): Bag {
  if (!isObject(changes) || isDateTimeObject(changes)) throw notChanges(changes);
  const names = fieldNames(shape);
  const copy = copyFields(changes, names);
  if (Object.keys(copy).length === 0) throw noFields(names);
  return copy;
}

function isDateTimeObject(bag: Bag): boolean {
  const tag = Object.prototype.toString.call(bag);
  return /\.(?:Plain|Zoned|Offset)/.test(tag) || bag.calendar !== undefined || bag.timeZone !== undefined;
}

function notChanges(changes: unknown): ZonekitTypeError {
  return wrongType(
    "the argument of with()",
    "a plain object of fields, without a calendar or timeZone",
    changes,
  );
}

function fieldNames(shape: number): string[] {
  return [
    ...(shape & HAS_MONTH ? ["year", "month", "monthCode"] : []),
    ...(shape & HAS_DAY ? ["day"] : []),
    ...(shape & HAS_TIME ? TIME_FIELDS : []),
    ...(shape & HAS_OFFSET ? ["offset"] : []),
  ];
}
