import type { Bag } from "../../base/arguments.js";
import {
  dayOfYear,
  daysInMonth,
  daysInYear,
  isLeapYear,
  isoWeekOf,
  weekdayOf,
} from "../../civil/calendar.js";
import { hourOf, microsecondOf, millisecondOf, minuteOf, nanosecondOf, secondOf } from "../../civil/clock.js";
import { formatTime } from "../../text/format.js";
import { formatWithOffset } from "../../text/offset-styles.js";
import { fixedZone } from "../../zone/fixed.js";
import { addToDateTime } from "../core/add.js";
import { accepts, attempt } from "../core/attempt.js";
import { checkCalendar, ISO_CALENDAR } from "../core/calendar-id.js";
import { DATE_TIME_SHAPE, monthCodeOf } from "../core/fields.js";
import {
  atOffset,
  type OffsetKind,
  type OffsetLike,
  offsetStateOf,
  readOffsetSeconds,
  readOffsetState,
  tryReadOffsetState,
} from "../core/offset.js";
import { readDateTime } from "../core/plain.js";
import { nsOf } from "../core/point.js";
import { roundWall } from "../core/rounding.js";
import { EXACT_UNITS, readPrecision, readWallRounding } from "../core/rounding-options.js";
import type { WallState } from "../core/state.js";
import { DAY, type TimeUnit, type Unit, type UnitName } from "../core/units.js";
import { compareStates, timeState } from "../core/wall.js";
import { readZone } from "../core/zone-id.js";
import type {
  CalendarLike,
  DateTimeFields,
  FromOptions,
  PlainDateTimeLike,
  PrecisionOptions,
  RoundOptions,
  TimeZoneLike,
} from "../inputs.js";
import { type Instant, instantOf } from "./instant.js";
import { OFFSET_DATE, OffsetDate } from "./offset-date.js";
import { OffsetTime } from "./offset-time.js";
import {
  type OffsetStyleOptions,
  OffsetValue,
  readState,
  readStyle,
  stateOfArguments,
} from "./offset-value.js";
import { type PlainDate, plainDateOn } from "./plain-date.js";
import { type PlainDateTime, plainDateTimeOf, plainDateTimeOn } from "./plain-date-time.js";
import { type PlainTime, plainTimeOf } from "./plain-time.js";
import { OWN } from "./value.js";
import { type ZonedDateTime, zonedDateTimeOf } from "./zoned-date-time.js";

/** What can stand for an `OffsetDateTime`: text, or fields with an `offset`. */
export type OffsetDateTimeLike =
  string | (DateTimeFields & { readonly day: number; readonly offset: OffsetLike });

const OFFSET_DATE_TIME: OffsetKind = {
  type: "OffsetDateTime",
  shape: DATE_TIME_SHAPE,
  form: "date-time",
  units: EXACT_UNITS,
  readWall: readDateTime,
  add: addToDateTime,
};

/** A date and a time of day at a fixed offset from UTC, as SQL and XML Schema have them. It knows no zone. */
export class OffsetDateTime extends OffsetValue<OffsetDateTimeLike, DateTimeFields, Unit> {
  /** @internal */
  declare readonly state: WallState;

  constructor(dateTime: PlainDateTimeLike, offset: OffsetLike);
  /** @internal */
  constructor(key: typeof OWN, state: WallState);
  constructor(first: unknown, second: unknown) {
    super();
    this.state = first === OWN ? (second as WallState) : stateOfArguments(OFFSET_DATE_TIME, first, second);
  }

  /**
   * From text such as `2026-12-21T09:30:00Z` or `2026-12-21 09:30:00+01`, fields with an `offset`, a zoned
   * value, or a `Date` with the `timeZone` option.
   */
  static from(item: OffsetDateTimeLike | Date, options?: FromOptions): OffsetDateTime {
    return new OffsetDateTime(OWN, readOffsetState(OFFSET_DATE_TIME, item, options));
  }

  /** Like `from`, but undefined for what it would refuse. */
  static tryFrom(item: unknown, options?: FromOptions): OffsetDateTime | undefined {
    return attempt(tryRead, item, options);
  }

  /** Whether `from` takes the item without constraining a field. */
  static isValid(item: unknown, options?: FromOptions): boolean {
    return accepts(tryRead, item, options);
  }

  /** -1, 0 or 1, by instant alone. */
  static compare(one: OffsetDateTimeLike, two: OffsetDateTimeLike): number {
    return compareStates(readState(OFFSET_DATE_TIME, one), readState(OFFSET_DATE_TIME, two));
  }

  /** @internal */
  get kind(): OffsetKind {
    return OFFSET_DATE_TIME;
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

  get hour(): number {
    return hourOf(this.state.msOfDay);
  }

  get minute(): number {
    return minuteOf(this.state.msOfDay);
  }

  get second(): number {
    return secondOf(this.state.msOfDay);
  }

  get millisecond(): number {
    return millisecondOf(this.state.msOfDay);
  }

  get microsecond(): number {
    return microsecondOf(this.state.ns);
  }

  get nanosecond(): number {
    return nanosecondOf(this.state.ns);
  }

  /** Rounded towards the past. */
  get epochMilliseconds(): number {
    return this.state.epochMs;
  }

  get epochNanoseconds(): bigint {
    return nsOf({ ms: this.state.epochMs, ns: this.state.ns });
  }

  /** The same instant at another offset. */
  withOffset(offset: OffsetLike): OffsetDateTime {
    return new OffsetDateTime(OWN, atOffset(this.state, readOffsetSeconds(offset)));
  }

  /** Takes only the ISO calendar. */
  withCalendar(calendar: CalendarLike): OffsetDateTime {
    checkCalendar(calendar ?? null);
    return new OffsetDateTime(OWN, this.state);
  }

  /** Rounds to a unit, by default to the nearest and halves up. */
  round(roundTo: UnitName<"day" | TimeUnit> | RoundOptions<"day" | TimeUnit>): OffsetDateTime {
    return new OffsetDateTime(OWN, roundWall(this.state, readWallRounding(roundTo, DAY)));
  }

  /** What a UTC clock shows at this instant. */
  toUtc(): PlainDateTime {
    return plainDateTimeOf(this.epochMilliseconds, this.state.ns);
  }

  toInstant(): Instant {
    return instantOf(this.epochMilliseconds, this.state.ns);
  }

  /** The same instant in a zone, by default the one that always has this offset. */
  toZonedDateTime(timeZone: TimeZoneLike = fixedZone(this.state.offsetSeconds)): ZonedDateTime {
    return zonedDateTimeOf(this.epochMilliseconds, this.state.ns, readZone(timeZone));
  }

  toPlainDateTime(): PlainDateTime {
    return plainDateTimeOn(this.state);
  }

  toPlainDate(): PlainDate {
    return plainDateOn(this.state);
  }

  toPlainTime(): PlainTime {
    return plainTimeOf(this.state.msOfDay, this.state.ns);
  }

  toOffsetDate(): OffsetDate {
    return new OffsetDate(OWN, offsetStateOf(OFFSET_DATE, this.state, this.state.offsetSeconds));
  }

  toOffsetTime(): OffsetTime {
    const { msOfDay, ns, offsetSeconds } = this.state;
    return new OffsetTime(OWN, timeState("OffsetTime", msOfDay, ns, offsetSeconds));
  }

  /** Loses the offset, and what is finer than a millisecond. */
  toDate(): Date {
    return new Date(this.epochMilliseconds);
  }

  /** `2026-12-21T09:30:00+01:00`. The offset is exact, with seconds if there are any. */
  toString(options?: PrecisionOptions & OffsetStyleOptions): string {
    const { precision, rounding } = readPrecision(options);
    const state = rounding ? roundWall(this.state, rounding) : this.state;
    const time = formatTime(state.msOfDay, state.ns, precision);
    return formatWithOffset(state, time, state.offsetSeconds, readStyle(options));
  }

  /** @internal */
  withState(state: WallState): this {
    return new OffsetDateTime(OWN, state) as this;
  }
}

function tryRead(item: string | Bag, options: Bag): OffsetDateTime | undefined {
  const state = tryReadOffsetState(OFFSET_DATE_TIME, item, options);
  return state && new OffsetDateTime(OWN, state);
}
