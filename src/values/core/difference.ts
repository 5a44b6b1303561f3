// The span from one point to another in calendar units. Plain and zoned values share these steps: without
// a zone, a wall time is its own instant.

import { dateOfEpochDay } from "../../civil/calendar.js";
import { MS_PER_DAY } from "../../civil/units.js";
import type { TimeZone } from "../../zone/time-zone.js";
import { NO_DATE, type Span } from "./amounts.js";
import { addMonths, comparePoints, dayOf, nsOf, type Point, shifted } from "./point.js";
import { resolveWall, wallOfZoned } from "./resolve.js";
import { DAY, WEEK, YEAR } from "./units.js";

/** Where a span starts: an instant with its zone, or a wall time with none. */
export interface Origin extends Point {
  readonly zone?: TimeZone | undefined;
}

export function wallAt({ zone }: Origin, { ms, ns }: Point): Point {
  return zone ? wallOfZoned({ ms, ns, zone }) : { ms, ns };
}

export function pointAt({ zone }: Origin, wall: Point): Point {
  return zone ? resolveWall(wall, zone) : wall;
}

/** As many whole units as fit without passing the end, from `largest` down, and then exact time. */
export function spanBetween(origin: Origin, end: Point, largest: number): Span {
  const startWall = wallAt(origin, origin);
  const endWall = wallAt(origin, end);
  const startDay = dayOf(startWall.ms);
  const sign = comparePoints(end, origin);
  let day = dayOf(endWall.ms);
  if (largest > DAY || sign * (day - startDay) <= 0)
    return { date: NO_DATE, timeNs: nsOf(end) - nsOf(origin) };

  // Find the last day on which the start's time of day has come, on the wall clock and in fact.
  const wallOn = (epochDay: number) => shifted(startWall, (epochDay - startDay) * MS_PER_DAY);
  if (comparePoints(wallOn(day), endWall) === sign) day -= sign;
  let reached = pointAt(origin, wallOn(day));
  while (comparePoints(reached, end) === sign) {
    day -= sign;
    reached = day === startDay ? origin : pointAt(origin, wallOn(day));
  }
  return { date: datesBetween(startDay, day, largest), timeNs: nsOf(end) - nsOf(reached) };
}

/** Years, months, weeks and days. From 31 January, 28 February is not yet a month. */
function datesBetween(startDay: number, endDay: number, largest: number): number[] {
  const days = endDay - startDay;
  if (largest === DAY) return [0, 0, 0, days];
  if (largest === WEEK) return [0, 0, (days / 7) | 0, (days % 7) + 0];
  const start = dateOfEpochDay(startDay);
  const end = dateOfEpochDay(endDay);
  const sign = Math.sign(days);
  const months =
    (end.year - start.year) * 12 + end.month - start.month - (sign * (start.day - end.day) > 0 ? sign : 0);
  const years = largest === YEAR ? (months / 12) | 0 : 0;
  return [years, months - years * 12, 0, endDay - addMonths(startDay, months)];
}
