// Each function adds a duration if `sign` is 1, and subtracts it if that is -1.

import type { Amounts } from "../../civil/amounts.js";
import { epochDayOfPacked } from "../../civil/calendar.js";
import { elapsedOfTime, hasDatePart, hasTimePart, timeMsOf } from "./amounts.js";
import { pointAfter, signed } from "./elapsed.js";
import { checkDay, monthsAfter, type Point } from "./point.js";
import { keepInstant, placeWall } from "./resolve.js";
import type { WallState, ZonedState } from "./state.js";
import { movedBy, movedByDays, movedTo } from "./wall.js";

/** Adds the years and months, and then the weeks and days. The time of day stays. */
export function addDatePart<S extends WallState>(
  start: S,
  amounts: Amounts,
  sign: number,
  rejects: boolean,
): S {
  const { msOfDay, ns } = start;
  const months = amounts.years * 12 + amounts.months;
  const days = amounts.weeks * 7 + amounts.days;
  const moved =
    months === 0 ? start : movedTo(start, monthsAfter(start.date, sign * months, rejects), msOfDay, ns);
  return days === 0 ? moved : movedByDays(moved, sign * days, msOfDay, ns);
}

/** The day on which the date part ends, for a measure that needs no more. */
export function epochDayAfter(start: WallState, { years, months, weeks, days }: Amounts): number {
  const moved =
    years + months === 0
      ? start.epochDay
      : epochDayOfPacked(monthsAfter(start.date, years * 12 + months, false));
  return checkDay(moved + weeks * 7 + days);
}

/** Adds the hours and all below them. A time of day wraps round at midnight. */
export function addTimePart<S extends WallState>(start: S, amounts: Amounts, sign: number): S {
  const { days, ms, ns } = elapsedOfTime(amounts, 0);
  return movedBy(start, signed(sign, days), signed(sign, ms), signed(sign, ns));
}

/** The same for a point. The caller checks the range. */
export function addToPoint(point: Point, amounts: Amounts, sign: number): Point {
  const ms = timeMsOf(amounts);
  return amounts.microseconds === 0 && amounts.nanoseconds === 0 && Math.abs(ms) <= Number.MAX_SAFE_INTEGER
    ? { ms: point.ms + signed(sign, ms), ns: point.ns }
    : pointAfter(point, elapsedOfTime(amounts, 0), sign);
}

/** Time counts only in whole days. */
export function addToDate(start: WallState, amounts: Amounts, sign: number, rejects: boolean): WallState {
  const moved = addDatePart(start, amounts, sign, rejects);
  return hasTimePart(amounts)
    ? movedByDays(moved, signed(sign, elapsedOfTime(amounts, 0).days), 0, 0)
    : moved;
}

export function addToDateTime(start: WallState, amounts: Amounts, sign: number, rejects: boolean): WallState {
  const moved = addDatePart(start, amounts, sign, rejects);
  return hasTimePart(amounts) ? addTimePart(moved, amounts, sign) : moved;
}

/** Days and larger units go by the wall clock, and then the rest is elapsed time. */
export function addInZone(start: ZonedState, amounts: Amounts, sign: number, rejects: boolean): ZonedState {
  const moved = hasDatePart(amounts)
    ? placeWall(addDatePart(start, amounts, sign, rejects), start.zone)
    : start;
  return hasTimePart(amounts) ? keepInstant(addTimePart(moved, amounts, sign)) : moved;
}
