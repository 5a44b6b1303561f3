// The marks of a unit or a multiple on either side of a value.

import { invalidOption, readChoice, readOptions, wrongType } from "../../base/arguments.js";
import { checkFieldNames } from "../../base/field-names.js";
import { MS_PER_SECOND, NS_PER_MS } from "../../civil/units.js";
import type { TimeZone } from "../../zone/time-zone.js";
import { DATE_SHAPE, shapeOf, TIME_SHAPE, YEAR_MONTH_SHAPE } from "../core/fields.js";
import { project } from "../core/plain.js";
import { checkInstant, comparePoints, dayOf, type Point, shifted } from "../core/point.js";
import { resolveWall, startOfDay } from "../core/resolve.js";
import { expands, ROUNDING_MODES, type RoundingMode } from "../core/rounding.js";
import type { ZonedState } from "../core/state.js";
import { midnightState } from "../core/wall.js";
import { Duration } from "../types/duration.js";
import { Instant } from "../types/instant.js";
import type { OffsetDate } from "../types/offset-date.js";
import type { OffsetDateTime } from "../types/offset-date-time.js";
import type { OffsetTime } from "../types/offset-time.js";
import type { PlainDate } from "../types/plain-date.js";
import type { PlainDateTime } from "../types/plain-date-time.js";
import { PlainMonthDay } from "../types/plain-month-day.js";
import type { PlainTime } from "../types/plain-time.js";
import type { PlainYearMonth } from "../types/plain-year-month.js";
import { OWN } from "../types/value.js";
import { ZonedDateTime } from "../types/zoned-date-time.js";
import { type Cell, type Grid, type RoundingStep, readGrid } from "./grid.js";
import { type Adopted, readAnyValue, type ValueLike } from "./window.js";

/** The options of `startOf` and `endOf`. */
export interface BoundOptions {
  /** 1 for Monday (the default) to 7 for Sunday. */
  readonly firstDayOfWeek?: number | undefined;
}

/** The options of `roundTo`. */
export interface RoundToOptions extends BoundOptions {
  /** `floor` rounds down and `ceil` up. The default, `halfExpand`, takes the nearer, and from halfway the later. */
  readonly roundingMode?: RoundingMode | undefined;
}

type Bounded = ZonedDateTime | Unzoned;
type Unzoned =
  Instant | PlainDate | PlainDateTime | PlainTime | PlainYearMonth | OffsetDate | OffsetDateTime | OffsetTime;

const LAST_READING = { skipped: "beforeGap", repeated: "later" } as const;

/** The first value of its type in the year, quarter, month, week, day, hour or other unit that holds `value`. */
export function startOf<T extends Bounded>(value: T, unit: RoundingStep, options?: BoundOptions): T;
/** The same for a value of Temporal or of another copy, or for any other time. An instant is on UTC's clock. */
export function startOf<T extends ValueLike>(
  value: T,
  unit: RoundingStep,
  options?: BoundOptions,
): Adopted<T>;
export function startOf(item: unknown, unit: RoundingStep, options?: BoundOptions): Bounded {
  const value = readBounded(item);
  const grid = gridFor(value, unit, options);
  if (!(value instanceof ZonedDateTime)) return unzonedAt(value, grid.cellAt(value.state).first);
  const { state } = value;
  if (grid.kind === "clock") return value.at(checkInstant(markUpTo(state, state.zone, grid)));
  return new ZonedDateTime(OWN, startOfDayAt(grid.cellAt(state.wall).first, state.zone));
}

/** The last value of its type in that unit: the last month, the last day or the last nanosecond. */
export function endOf<T extends Bounded>(value: T, unit: RoundingStep, options?: BoundOptions): T;
/** The same for a value of Temporal or of another copy, or for any other time. An instant is on UTC's clock. */
export function endOf<T extends ValueLike>(value: T, unit: RoundingStep, options?: BoundOptions): Adopted<T>;
export function endOf(item: unknown, unit: RoundingStep, options?: BoundOptions): Bounded {
  const value = readBounded(item);
  const grid = gridFor(value, unit, options);
  if (!(value instanceof ZonedDateTime)) return unzonedAt(value, justBefore(grid.cellAt(value.state).next));
  const { state } = value;
  if (grid.kind === "clock") return value.at(checkInstant(justBefore(markAfter(state, state.zone, grid))));
  return new ZonedDateTime(
    OWN,
    resolveWall(justBefore(grid.cellAt(state.wall).next), state.zone, LAST_READING),
  );
}

/**
 * Rounds down, up or to the nearest start of a unit such as `"quarter"`, or multiple of a duration such as
 * `"PT45M"`. A zoned value is rounded on its own clock, and the nearest is that in elapsed time.
 */
export function roundTo<T extends Bounded>(value: T, unit: RoundingStep, options?: RoundToOptions): T;
/** The same for a value of Temporal or of another copy, or for any other time. An instant is on UTC's clock. */
export function roundTo<T extends ValueLike>(
  value: T,
  unit: RoundingStep,
  options?: RoundToOptions,
): Adopted<T>;
export function roundTo(item: unknown, unit: RoundingStep, options?: RoundToOptions): Bounded {
  const given = readOptions(options);
  checkFieldNames("the options", given, ["roundingMode", "firstDayOfWeek"]);
  const mode = readChoice("roundingMode", given.roundingMode, ROUNDING_MODES, "halfExpand");
  const value = readBounded(item);
  const grid = gridFor(value, unit, options);
  if (!(value instanceof ZonedDateTime))
    return unzonedAt(value, rounded(value.state, grid.cellAt(value.state), mode));
  return value.at(checkInstant(rounded(value.state, cellInZone(value.state, grid), mode)));
}

function rounded(point: Point, { first, next, index }: Cell, mode: RoundingMode): Point {
  if (comparePoints(point, first) === 0) return first;
  const pastHalf =
    (point.ms - first.ms - (next.ms - point.ms)) * NS_PER_MS + 2 * point.ns - first.ns - next.ns;
  return expands(mode, 1, pastHalf, index) ? next : first;
}

/** A cell whose marks are instants. */
function cellInZone(state: ZonedState, grid: Grid): Cell {
  const { zone } = state;
  const { first, next, index } = grid.cellAt(state.wall);
  if (grid.kind === "clock")
    return { first: markUpTo(state, zone, grid), next: markAfter(state, zone, grid), index };
  const nextDay = startOfDayAt(next, zone);
  // Where clocks went back over midnight, a day's last minutes come after the next day has started.
  const end = comparePoints(state, nextDay) < 0 ? nextDay : resolveWall(next, zone, LAST_READING);
  return { first: startOfDayAt(first, zone), next: end, index };
}

function startOfDayAt(midnight: Point, zone: TimeZone): ZonedState {
  return startOfDay(midnightState("PlainDate", dayOf(midnight.ms)), zone);
}

/** The last instant up to this one at which the clocks showed a mark, or jumped over one. */
function markUpTo(instant: Point, zone: TimeZone, grid: Grid): Point {
  const { start, offset } = zone.periodAt(instant.ms);
  const offsetMs = offset * MS_PER_SECOND;
  const { first } = grid.cellAt(shifted(instant, offsetMs));
  if (first.ms - offsetMs >= start) return shifted(first, -offsetMs);
  const change = { ms: start, ns: 0 };
  const isSkipped = first.ms >= start + zone.offsetAt(start - 1) * MS_PER_SECOND;
  return isSkipped ? change : markUpTo(justBefore(change), zone, grid);
}

/** The first such instant after this one. */
function markAfter(instant: Point, zone: TimeZone, grid: Grid): Point {
  const { end, offset } = zone.periodAt(instant.ms);
  const offsetMs = offset * MS_PER_SECOND;
  const { next } = grid.cellAt(shifted(instant, offsetMs));
  if (next.ms - offsetMs < end) return shifted(next, -offsetMs);
  const change = { ms: end, ns: 0 };
  return comparePoints(markUpTo(change, zone, grid), change) === 0 ? change : markAfter(change, zone, grid);
}

function justBefore(point: Point): Point {
  return shifted(point, 0, -1);
}

function unzonedAt(value: Unzoned, wall: Point): Unzoned {
  return value.at(value instanceof Instant ? checkInstant(wall) : project(wall, shapeOf(value.state)));
}

function readBounded(item: unknown): Bounded {
  const value = readAnyValue("the value", item);
  if (!(value instanceof Duration || value instanceof PlainMonthDay)) return value;
  throw wrongType("the value", "a date, a time or a PlainYearMonth", item);
}

/** Refuses a unit that the type has no part of. */
function gridFor(value: Bounded, unit: RoundingStep, options: BoundOptions | undefined): Grid {
  const grid = readGrid(unit, readOptions(options).firstDayOfWeek);
  const shape = shapeOf(value.state);
  if (shape === TIME_SHAPE && grid.kind !== "clock") {
    throw wrongType("a value to round to days or more", "a date or a date-time", value);
  }
  if (shape === DATE_SHAPE && grid.kind === "clock") throw tooFine(value, "day, week, month, quarter, year");
  if (shape === YEAR_MONTH_SHAPE && grid.kind !== "months") throw tooFine(value, "month, quarter, year");
  return grid;
}

function tooFine({ typeName }: Bounded, units: string): Error {
  return invalidOption(`the unit for a ${typeName} must be one of ${units}, or a multiple of one`);
}
