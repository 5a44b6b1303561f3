// The one reader of bounds and windows, so that whatever one function takes as a time, all do.

import { type Bag, isObject, wrongType } from "../../base/arguments.js";
import { checkFieldNames } from "../../base/field-names.js";
import { MS_PER_SECOND } from "../../civil/units.js";
import { isZoneIdentifier } from "../../text/annotations.js";
import { parseDateTime } from "../../text/parse.js";
import type { Database } from "../../zone/database.js";
import { fixedZone } from "../../zone/fixed.js";
import type { TimeZone } from "../../zone/time-zone.js";
import { adopt } from "../adopt.js";
import type { AnyValue } from "../any-value.js";
import { textOfClone } from "../core/objects.js";
import { wallOfParsed } from "../core/plain.js";
import { checkInstant, checkWall, type Point, shifted } from "../core/point.js";
import type { InstantState, WallState } from "../core/state.js";
import { zoneNamed } from "../core/zone-id.js";
import type { InstantLike, PlainDateTimeLike, ZonedDateTimeLike } from "../inputs.js";
import { toInstant } from "../to-instant.js";
import type { Duration } from "../types/duration.js";
import { Instant, instantOf } from "../types/instant.js";
import { OffsetDate } from "../types/offset-date.js";
import { OffsetDateTime, type OffsetDateTimeLike } from "../types/offset-date-time.js";
import { PlainDate } from "../types/plain-date.js";
import { PlainDateTime, plainDateTimeOf } from "../types/plain-date-time.js";
import type { PlainMonthDay } from "../types/plain-month-day.js";
import type { PlainTime } from "../types/plain-time.js";
import { PlainYearMonth } from "../types/plain-year-month.js";
import { ZonedDateTime, zonedDateTimeOf } from "../types/zoned-date-time.js";
import { utcZone, WrittenTime } from "../written-time.js";

/**
 * A time: ISO 8601 text, a value of ours or Temporal's, its fields, a `Date`, or epoch milliseconds. A year, a
 * month or a date stands for its first moment.
 */
export type TimeLike =
  | InstantLike
  | ZonedDateTimeLike
  | PlainDateTimeLike
  | { readonly year: number; readonly month: number }
  | number;

/** A value of any type, from any copy of the package or from Temporal, or else any time. */
export type ValueLike = AnyValue | TimeLike | { readonly [Symbol.toStringTag]: string };

type ValueNamed = {
  Duration: Duration;
  Instant: Instant;
  PlainDate: PlainDate;
  PlainDateTime: PlainDateTime;
  PlainMonthDay: PlainMonthDay;
  PlainTime: PlainTime;
  PlainYearMonth: PlainYearMonth;
  ZonedDateTime: ZonedDateTime;
};

/** The type of ours that such an argument is read as. */
export type Adopted<T> = T extends Date | number
  ? Instant
  : T extends { readonly [Symbol.toStringTag]: `Temporal.${infer Name extends keyof ValueNamed}` }
    ? ValueNamed[Name]
    : T extends AnyValue
      ? T
      : Time;

/** `[from, to)`. Either end may be left open. */
export interface TimeWindow {
  readonly from?: TimeLike | undefined;
  readonly to?: TimeLike | undefined;
}

/** `{ from, to }`, or an `Interval`. */
export type WindowLike =
  TimeWindow | { readonly start: TimeLike; readonly end: TimeLike; readonly [Symbol.toStringTag]: string };

export interface TimeContext {
  readonly database?: Database | undefined;
  /** The zone of a time that names none: a date, a wall time or an instant. */
  readonly zone?: TimeZone | undefined;
}

/** `[fromMs, toMs)` in whole milliseconds. An open end is infinite. */
export interface Bounds {
  readonly fromMs: number;
  readonly toMs: number;
}

type Time = Instant | ZonedDateTime | OffsetDateTime | OffsetDate | PlainDateTime | PlainDate;

const WINDOW_FIELDS = ["from", "to"];
const YEAR_OR_MONTH = /^\d{4}(?:-\d\d)?$/;
/** Text whose zone may be one that RFC 9557 has no room for, such as "Ship: bridge" or +05:35:30. */
const WITH_ANY_ZONE = /^([^[]+)\[([^!=\]]+)\]$/;

/** A window in epoch milliseconds, where dates and wall times are in the context's zone, or else in UTC. */
export function readWindow(
  window: unknown,
  context: TimeContext = {},
  otherNames?: readonly string[],
): Bounds {
  return boundsOf(checkWindow(window, otherNames), { ...context, zone: context.zone ?? utcZone() });
}

/** The two ends of a window, still unread. It may be options that have fields of `otherNames` too. */
export function checkWindow(window: unknown, otherNames?: readonly string[]): TimeWindow {
  if (window === undefined) return {};
  if (isInterval(window)) return { from: window.start, to: window.end } as TimeWindow;
  // A time has neither `from` nor `to`, and must not pass for a window on all time.
  if (!isObject(window) || Array.isArray(window) || "year" in window || adopt(window)) {
    throw wrongType("a window", "an Interval, or an object with from, to or both", window);
  }
  if (otherNames) checkFieldNames("the options", window, [...WINDOW_FIELDS, ...otherNames]);
  else checkFieldNames("a window", window, WINDOW_FIELDS);
  return window;
}

/** Also true of an `Interval` from another copy of the package. */
export function isInterval(item: unknown): item is Bag {
  return (
    isObject(item) && (item as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] === "zonekit.Interval"
  );
}

/** Both ends of a window, as `readBound` reads them. */
export function boundsOf({ from, to }: TimeWindow, context: TimeContext): Bounds {
  return {
    fromMs: from === undefined ? -Infinity : Math.ceil(readBound("from", from, context)),
    toMs: to === undefined ? Infinity : Math.ceil(readBound("to", to, context)),
  };
}

/**
 * A bound on a time line. With a zone that line is epoch milliseconds. Without, as for a floating series, it is
 * the wall clock, and a bound is the wall time that it shows: UTC's, for a bare instant. A half stands for any
 * part of a millisecond.
 */
export function readBound(name: string, item: unknown, context: TimeContext): number {
  const time = readTime(name, item, context, true);
  if (time instanceof Instant) return time.state.ms + fractionOf(time.state.ns);
  if (context.zone) {
    const { ms, ns } = placed(time, context.zone).state;
    return ms + fractionOf(ns);
  }
  return time.state.wallMs + fractionOf(time.state.ns);
}

/** A bound to the nanosecond, to compare with the state of `value`: an instant or a wall time, as that is. */
export function readPointBeside(
  value: { readonly state: InstantState | WallState },
  name: string,
  item: unknown,
  database?: Database,
): Point {
  const { state } = value;
  const zone = "zone" in state ? state.zone : undefined;
  if (zone || state.type === "Instant") return readMoment(name, item, { zone, database }).state;
  const hasOffset = "offsetSeconds" in state && state.type.startsWith("Offset");
  return readMoment(name, item, { zone: hasOffset ? fixedZone(state.offsetSeconds) : undefined, database })
    .state.wall;
}

/** One moment, to the nanosecond. It is shown in the context's zone, or else in its own, or else in UTC. */
export function readMoment(name: string, item: unknown, context: TimeContext = {}): ZonedDateTime {
  const moment = readOwnMoment(name, item, context);
  return context.zone && context.zone !== moment.state.zone ? moment.withTimeZone(context.zone) : moment;
}

/** The same, shown in its own zone if it has one. */
export function readOwnMoment(name: string, item: unknown, context: TimeContext): ZonedDateTime {
  return placed(readTime(name, item, context, true), context.zone ?? utcZone());
}

/** A value of any type as our own. Other times are the values that they were written as. */
export function readAnyValue(name: string, item: unknown): AnyValue {
  return adopt(item) ?? readTime(name, item, {}, false);
}

/** A time as the value that it was written as. An offset becomes a fixed zone, and a bare instant is in UTC. */
export function readValue(
  name: string,
  item: unknown,
  context: TimeContext = {},
): ZonedDateTime | PlainDateTime | PlainDate {
  const time = readTime(name, item, context, false);
  if (time instanceof OffsetDate) return time.toPlainDate();
  return time instanceof PlainDate || time instanceof PlainDateTime ? time : placed(time, utcZone());
}

/**
 * A time that defines a schedule, cut to the second. It keeps a wall time that clocks skip, and one that names no
 * zone joins the context's.
 */
export function readWrittenTime(name: string, item: unknown, context: TimeContext): WrittenTime {
  if (item instanceof WrittenTime) return item.orIn(context.zone);
  const time =
    typeof item === "string" ? readText(item, context, false) : readTime(name, item, context, false);
  if (time instanceof PlainDate || time instanceof OffsetDate) return new WrittenTime(time.state.ms, true);
  if (time instanceof PlainDateTime) return new WrittenTime(wholeSeconds(time.state.ms), false, context.zone);
  if (time instanceof WallTimeInZone)
    return new WrittenTime(wholeSeconds(time.wall.state.ms), false, time.zone);
  const { ms, zone } = placed(time, utcZone()).state;
  return WrittenTime.atInstant(
    wholeSeconds(ms),
    time instanceof ZonedDateTime ? zone : (context.zone ?? zone),
  );
}

/** Text such as `2027-03-14T02:30[America/New_York]`, which may name a time that no `ZonedDateTime` has. */
class WallTimeInZone {
  readonly wall: PlainDateTime;
  readonly zone: TimeZone;

  constructor(wall: PlainDateTime, zone: TimeZone) {
    this.wall = wall;
    this.zone = zone;
  }
}

function readTime(name: string, item: unknown, context: TimeContext, isBound: boolean): Time {
  if (typeof item === "number") return toInstant(item);
  if (typeof item === "string") {
    const time = readText(item, context, isBound);
    return time instanceof WallTimeInZone ? placed(time.wall, time.zone) : time;
  }
  if (item instanceof WrittenTime) return item.toValue();
  const value = adopt(item, context) ?? (isObject(item) ? valueOfFields(item, context.database) : undefined);
  if (value instanceof PlainYearMonth) return value.toPlainDate({ day: 1 });
  if (value instanceof Instant || (value && "dayOfWeek" in value)) return value;
  const text = isObject(item) ? textOfClone(item) : undefined;
  if (text !== undefined) return readTime(name, text, context, isBound);
  throw wrongType(name, "a date, a date-time, an instant or ISO 8601 text", item);
}

function valueOfFields(fields: Bag, database: Database | undefined): Time | PlainYearMonth | undefined {
  const options = { database, overflow: "reject" } as const;
  if (fields.timeZoneId ?? fields.timeZone) return ZonedDateTime.from(fields as ZonedDateTimeLike, options);
  if ("epochNanoseconds" in fields) return Instant.from(fields as InstantLike);
  if (!("year" in fields)) return undefined;
  if (!("day" in fields)) return PlainYearMonth.from(fields, options);
  if (!("hour" in fields)) return PlainDate.from(fields as PlainDateTimeLike, options);
  if (fields.offset === undefined) return PlainDateTime.from(fields as PlainDateTimeLike, options);
  // Another library's value may count its offset in minutes, as Luxon's does. Its ISO text leaves no doubt.
  const text = typeof fields.toJSON === "function" ? fields.toJSON() : undefined;
  return OffsetDateTime.from((text ?? fields) as OffsetDateTimeLike, options);
}

function readText(written: string, { database }: TimeContext, isBound: boolean): Time | WallTimeInZone {
  const text = written.trim();
  if (YEAR_OR_MONTH.test(text)) return PlainDate.from(`${text}-01-01`.slice(0, "2027-01-01".length));
  const [, bare, name] = (text.endsWith("]") && WITH_ANY_ZONE.exec(text)) || [];
  const oddZone = name && !isZoneIdentifier(name) ? zoneNamed(name, { database }) : undefined;
  const parsed = parseDateTime(oddZone ? bare! : text, "date-time");
  const wall = checkWall(wallOfParsed(parsed));
  const { offsetNs } = parsed;

  if (offsetNs === undefined) {
    const time = plainDateTimeOf(wall.ms, wall.ns);
    const zone = parsed.zone === undefined ? oddZone : zoneNamed(parsed.zone, { database });
    if (zone) return new WallTimeInZone(time, zone);
    return parsed.msOfDay === undefined ? time.toPlainDate() : time;
  }
  if (parsed.zone !== undefined) {
    // A bound that was written under other zone data still names an instant, by its offset.
    const zoned = isBound
      ? ZonedDateTime.tryFrom(text, { database })
      : ZonedDateTime.from(text, { database });
    if (zoned) return zoned;
  }
  const { ms, ns } = checkInstant(shifted(wall, 0, -offsetNs));
  const instant = instantOf(ms, ns);
  if (oddZone) return instant.toZonedDateTimeISO(oddZone);
  if (parsed.offsetForm === "Z") return instant;
  return OffsetDateTime.from(instant.toZonedDateTimeISO(fixedZone(Math.trunc(offsetNs / 1e9))));
}

/** The first moment of a time. One that has no zone or offset of its own is in `zone`. */
function placed(time: Time, zone: TimeZone): ZonedDateTime {
  if (time instanceof ZonedDateTime) return time;
  if (time instanceof Instant) return zonedDateTimeOf(time.state.ms, time.state.ns, zone);
  if (time instanceof PlainDate || time instanceof PlainDateTime) return time.toZonedDateTime(zone);
  return time.toInstant().toZonedDateTimeISO(fixedZone(time.offsetSeconds));
}

function fractionOf(ns: number): number {
  return ns > 0 ? 0.5 : 0;
}

function wholeSeconds(ms: number): number {
  return Math.floor(ms / MS_PER_SECOND) * MS_PER_SECOND;
}
