import { MS_PER_DAY } from "../../civil/units.js";
import { type Amounts, largestUnitOf, timeMsOf, timeNsOf } from "./amounts.js";
import {
  addMonths,
  checkDay,
  checkInstant,
  dayOf,
  nsOf,
  type Point,
  pointOf,
  shifted,
  type ZonedPoint,
} from "./point.js";
import { resolveWall, wallOfZoned } from "./resolve.js";
import { DAY, MICROSECOND, MONTH, NANOSECOND, WEEK, YEAR } from "./units.js";

const MAX_SHIFT_NS = 1e15;

/** Adds the years and months, and then the weeks and days. The time of day stays. */
export function addDatePart(wall: Point, fields: Amounts, rejects = false): Point {
  const start = dayOf(wall.ms);
  const end =
    addMonths(start, fields[YEAR]! * 12 + fields[MONTH]!, rejects) + fields[WEEK]! * 7 + fields[DAY]!;
  return { ms: checkDay(end) * MS_PER_DAY + (wall.ms - start * MS_PER_DAY), ns: wall.ns };
}

/** Adds the hours and all below them. The caller checks the range. */
export function addTimePart(point: Point, fields: Amounts): Point {
  const ms = timeMsOf(fields);
  const ns = fields[MICROSECOND]! * 1000 + fields[NANOSECOND]!;
  if (ms === 0 && ns === 0) return point;
  if (Number.isSafeInteger(ms) && Math.abs(ns) <= MAX_SHIFT_NS) return shifted(point, ms, ns);
  return pointOf(nsOf(point) + timeNsOf(fields));
}

/** Days and larger units go by the wall clock, and then the rest is elapsed time. */
export function addInZone(start: ZonedPoint, fields: Amounts, rejects = false): Point {
  const hasDate = largestUnitOf(fields) <= DAY;
  const moved = hasDate ? resolveWall(addDatePart(wallOfZoned(start), fields, rejects), start.zone) : start;
  return checkInstant(addTimePart(moved, fields));
}
