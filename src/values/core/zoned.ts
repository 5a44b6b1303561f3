// What a zoned value does with its zone, besides reading and adding.

import { readChoice, readOptions, readShorthand } from "../../base/arguments.js";
import { ZonekitRangeError } from "../../base/errors.js";
import type { Amounts } from "../../civil/amounts.js";
import { MS_PER_HOUR, NS_PER_MS } from "../../civil/units.js";
import type { ZoneLike } from "../../database/default.js";
import { formatCivilDateTime, formatRoundedOffset } from "../../text/format.js";
import type { TimeZone } from "../../zone/time-zone.js";
import { calendarAnnotation, checkCalendarId } from "./calendar-id.js";
import { instantOfEpochNs } from "./exact.js";
import { keepWallTime, startOfDay } from "./resolve.js";
import { roundedDifference } from "./round-span.js";
import { expands, type RoundingMode, roundInstant, roundWall } from "./rounding.js";
import { EXACT_UNITS, readDifferenceRounding, readPrecision, readWallRounding } from "./rounding-options.js";
import { hasSameDays } from "./same-zone.js";
import type { ZonedState } from "./state.js";
import { DAY, NANOSECOND, UNITS } from "./units.js";
import { movedByDays, pointOfState, zonedStateAt } from "./wall.js";
import { readZoneIdentifier } from "./zone-id.js";

/** Which way to look for a change of offset. */
export type Direction = "next" | "previous";

const DIRECTIONS: readonly Direction[] = ["next", "previous"];

export function zonedOfArguments(epochNs: unknown, timeZone: unknown, calendar: unknown): ZonedState {
  const state = zonedStateAt(instantOfEpochNs(epochNs), readZoneIdentifier(timeZone as ZoneLike));
  checkCalendarId(calendar);
  return state;
}

export function hoursInDay(state: ZonedState): number {
  return (startOfNextDay(state).epochMs - startOfDay(state, state.zone).epochMs) / MS_PER_HOUR;
}

function startOfNextDay(state: ZonedState): ZonedState {
  return startOfDay(movedByDays(state, 1, 0, 0), state.zone);
}

/** What `until` gives, or `since` if `sign` is -1. */
export function zonedDifference(start: ZonedState, end: ZonedState, options: unknown, sign: number): Amounts {
  const rounding = readDifferenceRounding(options, EXACT_UNITS);
  const needsOneZone = rounding.largestUnit <= DAY && start.zone !== end.zone;
  if (needsOneZone && !hasSameDays(start.zone, end.zone))
    throw zoneMismatch(start.zone, end.zone, rounding.largestUnit);
  return roundedDifference(start, needsOneZone ? zonedStateAt(end, start.zone) : end, rounding, sign);
}

function zoneMismatch(start: TimeZone, end: TimeZone, unit: number): ZonekitRangeError {
  return new ZonekitRangeError(
    "ZONE_MISMATCH",
    `cannot count ${UNITS[unit]}s from ${start.name} to ${end.name}; bring both into one zone with withTimeZone()`,
  );
}

export function roundZoned(state: ZonedState, roundTo: unknown): ZonedState {
  const rounding = readWallRounding(roundTo, DAY);
  if (rounding.unit === DAY) return roundToDay(state, rounding.mode);
  if (rounding.unit === NANOSECOND && rounding.increment === 1) return state;
  return keepWallTime(roundWall(state, rounding), "prefer");
}

function roundToDay(state: ZonedState, mode: RoundingMode): ZonedState {
  const start = startOfDay(state, state.zone);
  const next = startOfNextDay(state);
  const lengthNs = (next.epochMs - start.epochMs) * NS_PER_MS;
  // Where clocks went back over midnight, a day's last minutes come after the next day has started.
  const elapsedNs = Math.min((state.epochMs - start.epochMs) * NS_PER_MS + state.ns, lengthNs - 1);
  return elapsedNs > 0 && expands(mode, 1, 2 * elapsedNs - lengthNs, 0) ? next : start;
}

/** The epoch milliseconds of the nearest change of offset. A change of name alone is passed over. */
export function findOffsetChange({ ms, ns, zone }: ZonedState, given: unknown): number | undefined {
  const direction = typeof given === "string" ? given : readShorthand(given, "direction").direction;
  const isNext = readChoice("direction", direction, DIRECTIONS) === "next";
  let found = isNext ? zone.nextTransition(ms) : zone.previousTransition(ns === 0 ? ms : ms + 1);
  while (found && found.before.offset === found.after.offset) {
    found = isNext ? zone.nextTransition(found.epochMs) : zone.previousTransition(found.epochMs);
  }
  return found?.epochMs;
}

export function formatZoned(state: ZonedState, options: unknown): string {
  if (options === undefined) {
    return `${formatCivilDateTime(state, state.msOfDay, state.ns, "auto")}${formatRoundedOffset(state.offsetSeconds)}[${state.zone.name}]`;
  }
  const { precision, rounding } = readPrecision(options);
  const bag = readOptions(options);
  const offset = readChoice("offset", bag.offset, ["auto", "never"], "auto");
  const name = readChoice("timeZoneName", bag.timeZoneName, ["auto", "never", "critical"], "auto");
  // Text cuts off the digits of a fraction that it does not show, which is all that `trunc` would do to them.
  const isCut = !rounding || (rounding.mode === "trunc" && precision !== "minute");
  const shown = isCut ? state : zonedStateAt(roundInstant(pointOfState(state), rounding), state.zone);
  return (
    formatCivilDateTime(shown, shown.msOfDay, shown.ns, precision) +
    (offset === "never" ? "" : formatRoundedOffset(shown.offsetSeconds)) +
    (name === "never" ? "" : `[${name === "critical" ? "!" : ""}${state.zone.name}]`) +
    calendarAnnotation(options)
  );
}
