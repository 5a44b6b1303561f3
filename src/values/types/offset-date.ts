import type { Bag } from "../../base/arguments.js";
import {
  dayOfYear,
  daysInMonth,
  daysInYear,
  isLeapYear,
  isoWeekOf,
  weekdayOf,
} from "../../civil/calendar.js";
import { formatCivilDate } from "../../text/format.js";
import { formatWithOffset } from "../../text/offset-styles.js";
import { timeForSql } from "../../text/sql.js";
import { addToDate } from "../core/add.js";
import { accepts, attempt } from "../core/attempt.js";
import { checkCalendar, ISO_CALENDAR } from "../core/calendar-id.js";
import { DATE_SHAPE, monthCodeOf } from "../core/fields.js";
import { type OffsetKind, type OffsetLike, readOffsetState, tryReadOffsetState } from "../core/offset.js";
import { readDate } from "../core/plain.js";
import { DATE_UNITS } from "../core/rounding-options.js";
import type { WallState } from "../core/state.js";
import type { DateUnit } from "../core/units.js";
import { compareStates } from "../core/wall.js";
import type { CalendarLike, DateFields, FromOptions, PlainDateLike } from "../inputs.js";
import { type Instant, instantOf } from "./instant.js";
import {
  type OffsetStyleOptions,
  OffsetValue,
  readState,
  readStyle,
  stateOfArguments,
} from "./offset-value.js";
import { type PlainDate, plainDateOn } from "./plain-date.js";
import { type PlainDateTime, plainDateTimeOf } from "./plain-date-time.js";
import { OWN } from "./value.js";

/** What can stand for an `OffsetDate`: text, or fields with an `offset`. */
export type OffsetDateLike = string | (DateFields & { readonly day: number; readonly offset: OffsetLike });

/** @internal */
export const OFFSET_DATE: OffsetKind = {
  type: "OffsetDate",
  shape: DATE_SHAPE,
  form: "date",
  units: DATE_UNITS,
  readWall: readDate,
  add: addToDate,
};

/** A date at a fixed offset from UTC. Its instant is the one at which it starts. */
export class OffsetDate extends OffsetValue<OffsetDateLike, DateFields, DateUnit> {
  /** @internal */
  declare readonly state: WallState;

  constructor(date: PlainDateLike, offset: OffsetLike);
  /** @internal */
  constructor(key: typeof OWN, state: WallState);
  constructor(first: unknown, second: unknown) {
    super();
    this.state = first === OWN ? (second as WallState) : stateOfArguments(OFFSET_DATE, first, second);
  }

  /**
   * From text such as `2026-12-21+01:00` or `2026-12-21Z`, fields with an `offset`, a zoned value, or a
   * `Date` with the `timeZone` option.
   */
  static from(item: OffsetDateLike | Date, options?: FromOptions): OffsetDate {
    return new OffsetDate(OWN, readOffsetState(OFFSET_DATE, item, options));
  }

  /** Like `from`, but undefined for what it would refuse. */
  static tryFrom(item: unknown, options?: FromOptions): OffsetDate | undefined {
    return attempt(tryRead, item, options);
  }

  /** Whether `from` takes the item without constraining a field. */
  static isValid(item: unknown, options?: FromOptions): boolean {
    return accepts(tryRead, item, options);
  }

  /** -1, 0 or 1, by the instants at which the dates start. */
  static compare(one: OffsetDateLike, two: OffsetDateLike): number {
    return compareStates(readState(OFFSET_DATE, one), readState(OFFSET_DATE, two));
  }

  /** @internal */
  get kind(): OffsetKind {
    return OFFSET_DATE;
  }

  /** Always `iso8601`. */
  get calendarId(): string {
    return ISO_CALENDAR;
  }

  /** Always undefined, as is `eraYear`: the ISO calendar has no eras. */
  get era(): string | undefined {
    return undefined;
  }

  get eraYear(): number | undefined {
    return undefined;
  }

  get year(): number {
    return this.state.year;
  }

  /** 1 to 12. */
  get month(): number {
    return this.state.month;
  }

  /** `M01` to `M12`. */
  get monthCode(): string {
    return monthCodeOf(this.state.month);
  }

  get day(): number {
    return this.state.day;
  }

  /** 1 for Monday to 7 for Sunday. */
  get dayOfWeek(): number {
    return weekdayOf(this.state.epochDay);
  }

  get dayOfYear(): number {
    return dayOfYear(this.state);
  }

  /** The ISO week, 1 to 53, of `yearOfWeek`. */
  get weekOfYear(): number {
    return isoWeekOf(this.state.epochDay).week;
  }

  /** The year that the ISO week belongs to, which near New Year may not be `year`. */
  get yearOfWeek(): number {
    return isoWeekOf(this.state.epochDay).year;
  }

  get daysInWeek(): number {
    return 7;
  }

  get daysInMonth(): number {
    return daysInMonth(this.state.year, this.state.month);
  }

  get daysInYear(): number {
    return daysInYear(this.state.year);
  }

  get monthsInYear(): number {
    return 12;
  }

  get inLeapYear(): boolean {
    return isLeapYear(this.state.year);
  }

  /** Takes only the ISO calendar. */
  withCalendar(calendar: CalendarLike): OffsetDate {
    checkCalendar(calendar ?? null);
    return new OffsetDate(OWN, this.state);
  }

  /** What a UTC clock shows when this date starts. */
  toUtc(): PlainDateTime {
    return plainDateTimeOf(this.state.epochMs);
  }

  /** When this date starts. */
  toInstant(): Instant {
    return instantOf(this.state.epochMs);
  }

  toPlainDate(): PlainDate {
    return plainDateOn(this.state);
  }

  /** `2026-12-21+01:00`. */
  toString(options?: OffsetStyleOptions): string {
    return formatWithOffset(this.state, undefined, this.state.offsetSeconds, readStyle(options));
  }

  /** Its midnight, since Postgres would take a western offset for part of the date. */
  override toPostgres(): string {
    return timeForSql(`${formatCivilDate(this.state)}T00:00:00${this.offset}`);
  }

  /** @internal */
  withState(state: WallState): this {
    return new OffsetDate(OWN, state) as this;
  }
}

function tryRead(item: string | Bag, options: Bag): OffsetDate | undefined {
  const state = tryReadOffsetState(OFFSET_DATE, item, options);
  return state && new OffsetDate(OWN, state);
}
