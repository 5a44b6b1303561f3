// The span from one point to another in calendar units. Plain and zoned values share these steps: without
// a zone, a wall time is its own instant.

import { type Amounts, dateAmounts } from "../../civil/amounts.js";
import {
  dayIn,
  epochDayOfPacked,
  monthIn,
  type PackedDate,
  packEpochDay,
  yearIn,
} from "../../civil/calendar.js";
import { MS_PER_DAY, MS_PER_SECOND } from "../../civil/units.js";
import { NO_AMOUNTS } from "./amounts.js";
import { type Elapsed, elapsedBetween, elapsedOf, signed, signOfElapsed } from "./elapsed.js";
import { checkInstant, checkWall, monthsAfter, type Point } from "./point.js";
import type { WallState } from "./state.js";
import { WEEK, YEAR } from "./units.js";
import { compareStates, elapsedBetweenStates, pointOfState } from "./wall.js";

/** A duration as arithmetic needs it: years, months, weeks and days, and then exact time. */
export interface Span {
  readonly date: Amounts;
  readonly time: Elapsed;
}

/** Where the origin's time of day lies on its time line, on another day. */
export function pointOnDay({ zone, msOfDay, ns }: WallState, epochDay: number): Point {
  const wall = { ms: epochDay * MS_PER_DAY + msOfDay, ns };
  return zone ? checkInstant({ ms: zone.epochMsAt(checkWall(wall).ms), ns }) : wall;
}

/**
 * As many whole units as fit without passing the end, from `largest` down to days, and then exact time.
 * Both are in one zone, or at one offset.
 */
export function spanBetween(origin: WallState, end: WallState, largest: number): Span {
  const sign = compareStates(end, origin);
  let day = end.epochDay;
  if (sign === 0 || signed(sign, day - origin.epochDay) <= 0) {
    return { date: NO_AMOUNTS, time: elapsedBetweenStates(origin, end) };
  }

  // Find the last day on which the start's time of day has come, on the wall clock and in fact.
  if (signed(sign, end.msOfDay - origin.msOfDay || end.ns - origin.ns) < 0) day -= sign;
  let time = timeFromWall(origin, day, end);
  while (signed(sign, signOfElapsed(time)) < 0) {
    day -= sign;
    time = timeFromDay(origin, day, end);
  }
  return { date: datesBetween(origin, day, largest, 1), time };
}

/** From the origin's time of day, on some day, to the end. On its own day that is the origin, even in a fold. */
export function timeFromDay(origin: WallState, epochDay: number, end: WallState): Elapsed {
  return epochDay === origin.epochDay
    ? elapsedBetweenStates(origin, end)
    : timeFromWall(origin, epochDay, end);
}

/** The same from the first time that clocks show it on that day. */
function timeFromWall(origin: WallState, epochDay: number, end: WallState): Elapsed {
  const { zone, msOfDay, ns } = origin;
  const offsetSeconds = zone ? zone.firstOffsetAt(epochDay * MS_PER_DAY + msOfDay) : origin.offsetSeconds;
  if (offsetSeconds === undefined) return elapsedBetween(pointOnDay(origin, epochDay), pointOfState(end));
  const ms = end.msOfDay - msOfDay - (end.offsetSeconds - offsetSeconds) * MS_PER_SECOND;
  return elapsedOf(end.epochDay - epochDay, ms, end.ns - ns);
}

/** Years, months, weeks and days. From 31 January, 28 February is not yet a month. A `sign` of -1 negates them. */
export function datesBetween(start: WallState, endDay: number, largest: number, sign: number): Amounts {
  if (largest < WEEK) return monthsBetween(start.date, endDay, largest, sign);
  const days = signed(sign, endDay - start.epochDay);
  const weeks = largest === WEEK ? (days / 7) | 0 : 0;
  return dateAmounts(0, 0, weeks, days - weeks * 7);
}

function monthsBetween(start: PackedDate, endDay: number, largest: number, sign: number): Amounts {
  const end = packEpochDay(endDay);
  let months = (yearIn(end) - yearIn(start)) * 12 + monthIn(end) - monthIn(start);
  if (months > 0 && dayIn(start) > dayIn(end)) months--;
  else if (months < 0 && dayIn(start) < dayIn(end)) months++;
  const days = signed(sign, endDay - epochDayOfPacked(monthsAfter(start, months, false)));
  months = signed(sign, months);
  const years = largest === YEAR ? (months / 12) | 0 : 0;
  return dateAmounts(years, months - years * 12, 0, days);
}
