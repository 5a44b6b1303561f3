// Making wall states, and moving them. A state that is moved keeps its type, its offset and its zone, so each
// algorithm serves all types. Whether a zone bears the new wall time out is for resolve.ts to say.

import { epochDayOfPacked, type PackedDate, packEpochDay } from "../../civil/calendar.js";
import { MS_PER_DAY, MS_PER_SECOND, NS_PER_MS } from "../../civil/units.js";
import type { TimeZone } from "../../zone/time-zone.js";
import { type Elapsed, elapsedOf } from "./elapsed.js";
import { checkDay, checkInstant, checkMonth, checkWall, MAX_EPOCH_DAY, type Point } from "./point.js";
import { WallState, type WallType, type ZonedState } from "./state.js";

/** The date of a time of day. It has no month, so it is not one that a date can have. */
const NO_DATE = 0;

const DAYS_PER_MS = 1 / MS_PER_DAY;

/** Nearer to 1970 than this, any wall time of any type and at any offset is in range. */
export const SAFE_DAYS = MAX_EPOCH_DAY - 2;

/** A plain value on a date. Checks the range. */
export function plainState(type: WallType, date: PackedDate, msOfDay: number, ns: number): WallState {
  return checkRange(new WallState(type, date, epochDayOfPacked(date), msOfDay, ns, 0, undefined));
}

/** A time of day, which is on the first day of its time line. */
export function timeState(type: WallType, msOfDay: number, ns: number, offsetSeconds: number): WallState {
  return new WallState(type, NO_DATE, 0, msOfDay, ns, offsetSeconds, undefined);
}

/** A value of any type on the day of another. Checks nothing. */
export function stateOnDay(
  day: WallState,
  type: WallType,
  msOfDay: number,
  ns: number,
  offsetSeconds: number,
): WallState {
  return new WallState(type, day.date, day.epochDay, msOfDay, ns, offsetSeconds, undefined);
}

/** The midnight of an epoch day. Checks nothing. */
export function midnightState(type: WallType, epochDay: number): WallState {
  return new WallState(type, packEpochDay(epochDay | 0), epochDay | 0, 0, 0, 0, undefined);
}

/** What a clock at an offset shows at an instant. A plain value counts as in UTC. Checks nothing. */
export function stateAtOffset<Zone extends TimeZone | undefined>(
  type: WallType,
  epochMs: number,
  ns: number,
  offsetSeconds: number,
  zone: Zone,
): WallState<Zone> {
  // The first guess at the day need not wait for the offset, nor be exact: the carry puts it right.
  const nearDay = (epochMs * DAYS_PER_MS) | 0;
  const ms = ((epochMs - nearDay * MS_PER_DAY) | 0) + offsetSeconds * MS_PER_SECOND;
  const days = carryOf(ms, MS_PER_DAY);
  return new WallState(
    type,
    packEpochDay(nearDay + days),
    nearDay + days,
    ms - days * MS_PER_DAY,
    ns | 0,
    offsetSeconds,
    zone,
  );
}

/** What the zone's clocks show at an instant. Checks nothing. */
export function zonedStateOf(epochMs: number, ns: number, zone: TimeZone): ZonedState {
  return stateAtOffset("ZonedDateTime", epochMs, ns, zone.offsetAt(epochMs) | 0, zone);
}

export function zonedStateAt({ ms, ns }: Point, zone: TimeZone): ZonedState {
  return zonedStateOf(ms, ns, zone);
}

export function pointOfState({ ms, ns }: WallState): Point {
  return { ms, ns };
}

/** Another date and time. Checks the range. */
export function movedTo<S extends WallState>(start: S, date: PackedDate, msOfDay: number, ns: number): S {
  const epochDay = date === start.date ? start.epochDay : epochDayOfPacked(date);
  return checkRange(
    new WallState(start.type, date, epochDay, msOfDay, ns, start.offsetSeconds, start.zone) as S,
  );
}

/** A time on the day so many days later, which a time of day ignores. Checks the range. */
export function movedByDays<S extends WallState>(start: S, days: number, msOfDay: number, ns: number): S {
  let { date, epochDay } = start;
  if (days !== 0 && date !== NO_DATE) {
    epochDay = checkDay(epochDay + days) | 0;
    date = packEpochDay(epochDay);
  }
  return checkRange(
    new WallState(start.type, date, epochDay, msOfDay, ns, start.offsetSeconds, start.zone) as S,
  );
}

/** Later by days, up to three days' milliseconds, and up to a millisecond's nanoseconds. Any may be negative. */
export function movedBy<S extends WallState>(start: S, days: number, ms: number, ns: number): S {
  const sumNs = start.ns + ns;
  const carriedMs = carryOf(sumNs, NS_PER_MS);
  const sumMs = start.msOfDay + ms + carriedMs;
  const carriedDays = carryOf(sumMs, MS_PER_DAY);
  return movedByDays(
    start,
    days + carriedDays,
    sumMs - carriedDays * MS_PER_DAY,
    sumNs - carriedMs * NS_PER_MS,
  );
}

/** The quotient, rounded down, of an amount that is no less than -4 sizes. Made positive, it needs only integers. */
function carryOf(amount: number, size: number): number {
  return (((amount + 4 * size) / size) | 0) - 4;
}

export function checkRange<S extends WallState>(state: S): S {
  return Math.abs(state.epochDay) < SAFE_DAYS ? state : checkNearEnd(state);
}

function checkNearEnd<S extends WallState>(state: S): S {
  const { type, epochDay, ns } = state;
  if (type.startsWith("Offset")) checkInstant({ ms: state.epochMs, ns });
  else if (type.endsWith("DateTime")) checkWall(state.wall);
  else if (type === "PlainYearMonth") checkMonth(epochDay - state.day + 1);
  else checkDay(epochDay);
  return state;
}

/** -1, 0 or 1, by instant. A plain value counts as in UTC. */
export function compareStates(a: WallState, b: WallState): number {
  if (a.offsetSeconds !== b.offsetSeconds) return Math.sign(a.epochMs - b.epochMs || a.ns - b.ns) | 0;
  return Math.sign(a.epochDay - b.epochDay || a.msOfDay - b.msOfDay || a.ns - b.ns);
}

export function elapsedBetweenStates(start: WallState, end: WallState): Elapsed {
  const ms = end.msOfDay - start.msOfDay - (end.offsetSeconds - start.offsetSeconds) * MS_PER_SECOND;
  return elapsedOf(end.epochDay - start.epochDay, ms, end.ns - start.ns);
}
