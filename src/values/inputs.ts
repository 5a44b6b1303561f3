// The types of arguments. They are structural, so our values and Temporal's both fit them.

import type { ZoneLike } from "../database/default.js";
import type { Database } from "../zone/database.js";
import type { Disambiguation, OffsetPolicy } from "./core/resolve.js";
import type { RoundingMode } from "./core/rounding.js";
import type { TimeUnit, Unit, UnitName } from "./core/units.js";

type Optional<T> = { readonly [Name in keyof T]?: T[Name] | undefined };

export type YearMonthFields = Optional<{ year: number; month: number; monthCode: string }>;
export type DateFields = YearMonthFields & Optional<{ day: number }>;
export type TimeFields = Optional<Record<TimeUnit, number>>;
export type DateTimeFields = DateFields & TimeFields;
export type ZonedDateTimeFields = DateTimeFields & Optional<{ offset: string }>;
export type DurationFields = Optional<Record<`${Unit}s`, number>>;

export type CalendarLike = string | { readonly calendarId: string };
type InCalendar = Optional<{ calendar: CalendarLike }>;

/** A `ZoneLike` or, as in Temporal, a zoned value or date-time text to take the zone from. */
export type TimeZoneLike = ZoneLike | { readonly timeZoneId: string };

export type InstantLike = string | Date | { readonly epochNanoseconds: bigint };
export type PlainDateLike = string | (DateFields & InCalendar & { readonly day: number });
export type PlainTimeLike = string | TimeFields;
export type PlainDateTimeLike = string | (DateTimeFields & InCalendar & { readonly day: number });
export type PlainYearMonthLike = string | (YearMonthFields & InCalendar);
export type PlainMonthDayLike = PlainDateLike;
export type DurationLike = string | DurationFields;
export type ZonedDateTimeLike =
  | string
  | { readonly epochNanoseconds: bigint; readonly timeZoneId: string }
  | (ZonedDateTimeFields & InCalendar & { readonly day: number; readonly timeZone: TimeZoneLike });

export interface OverflowOptions {
  /** Whether a field that is out of range is brought into it (the default) or refused. */
  readonly overflow?: "constrain" | "reject" | undefined;
}

export interface DatabaseOptions {
  /** Where zone names are looked up, in place of the default database. */
  readonly database?: Database | undefined;
}

export interface DisambiguationOptions {
  readonly disambiguation?: Disambiguation | undefined;
}

export interface EndOfDayOptions {
  /** Reads `24:00` as the end of the day, which is the next day's midnight. */
  readonly endOfDay?: boolean | undefined;
}

export interface FromOptions extends OverflowOptions, DatabaseOptions, EndOfDayOptions {
  /** The zone in which to read a `Date`. */
  readonly timeZone?: TimeZoneLike | undefined;
}

export interface ZonedOptions extends OverflowOptions, DisambiguationOptions {
  /** What to do when the given offset is not the zone's. */
  readonly offset?: OffsetPolicy | undefined;
}

export interface RoundOptions<U extends Unit = Unit> {
  readonly smallestUnit?: UnitName<U> | undefined;
  readonly roundingIncrement?: number | undefined;
  readonly roundingMode?: RoundingMode | undefined;
}

export interface DifferenceOptions<U extends Unit = Unit> extends RoundOptions<U> {
  readonly largestUnit?: UnitName<U> | "auto" | undefined;
}

export interface RelativeToOptions extends DatabaseOptions {
  /** Where the duration starts. With a zone, days have their true lengths. */
  readonly relativeTo?: ZonedDateTimeLike | PlainDateLike | undefined;
}

export interface PrecisionOptions {
  readonly fractionalSecondDigits?: "auto" | 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | undefined;
  readonly smallestUnit?: UnitName<Exclude<TimeUnit, "hour">> | undefined;
  readonly roundingMode?: RoundingMode | undefined;
}

export interface CalendarNameOptions {
  readonly calendarName?: "auto" | "always" | "never" | "critical" | undefined;
}

export interface ZonedToStringOptions extends PrecisionOptions, CalendarNameOptions {
  readonly offset?: "auto" | "never" | undefined;
  readonly timeZoneName?: "auto" | "never" | "critical" | undefined;
}
