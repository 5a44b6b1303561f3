import { type Bag, readOptions } from "../../base/arguments.js";
import { ZonekitTypeError } from "../../base/errors.js";
import {
  dayOfYear,
  daysInMonth,
  daysInYear,
  isLeapYear,
  isoWeekOf,
  weekdayOf,
} from "../../civil/calendar.js";
import { hourOf, microsecondOf, millisecondOf, minuteOf, nanosecondOf, secondOf } from "../../civil/clock.js";
import { NS_PER_SECOND } from "../../civil/units.js";
import type { ZoneLike } from "../../database/default.js";
import { formatDateTime, formatExactOffset } from "../../text/format.js";
import { timeForSql } from "../../text/sql.js";
import { fixedZone } from "../../zone/fixed.js";
import type { TimeZone } from "../../zone/time-zone.js";
import { refusal } from "../ambiguous-time.js";
import { addInZone } from "../core/add.js";
import { accepts, attempt, tryReadZoned } from "../core/attempt.js";
import { checkCalendar, ISO_CALENDAR } from "../core/calendar-id.js";
import { changeZoned, readZoned } from "../core/exact.js";
import { monthCodeOf, rejectsIn } from "../core/fields.js";
import { nsOf, type Point } from "../core/point.js";
import { placeWall, startOfDay } from "../core/resolve.js";
import { isSameZone } from "../core/same-zone.js";
import type { ZonedState } from "../core/state.js";
import type { TimeUnit, UnitName } from "../core/units.js";
import { compareStates, zonedStateOf } from "../core/wall.js";
import { readZone } from "../core/zone-id.js";
import {
  type Direction,
  findOffsetChange,
  formatZoned,
  hoursInDay,
  roundZoned,
  zonedDifference,
  zonedOfArguments,
} from "../core/zoned.js";
import { localizeExact } from "../formats/locale.js";
import type {
  CalendarLike,
  DifferenceOptions,
  DurationLike,
  FromOptions,
  OverflowOptions,
  PlainTimeLike,
  RoundOptions,
  TimeZoneLike,
  ZonedDateTimeFields,
  ZonedDateTimeLike,
  ZonedOptions,
  ZonedToStringOptions,
} from "../inputs.js";
import { amountsOf, type Duration, durationOf } from "./duration.js";
import { type Instant, instantOf } from "./instant.js";
import { type PlainDate, plainDateOn } from "./plain-date.js";
import { type PlainDateTime, plainDateTimeOn } from "./plain-date-time.js";
import { dateTimeOn, type PlainTime, plainTimeOf } from "./plain-time.js";
import { OWN, Value } from "./value.js";

/** An exact time in a zone, and so also a date and a wall time. */
export class ZonedDateTime extends Value {
  /** @internal */
  declare readonly state: ZonedState;

  constructor(epochNanoseconds: bigint, timeZone: ZoneLike, calendar?: string);
  /** @internal */
  constructor(key: typeof OWN, state: ZonedState);
  constructor(first: unknown, second: unknown, calendar?: string) {
    super();
    this.state = first === OWN ? (second as ZonedState) : zonedOfArguments(first, second, calendar);
  }

  /** From RFC 9557 text, fields with a `timeZone`, a zoned value, or a `Date` with the `timeZone` option. */
  static from(item: ZonedDateTimeLike | Date, options?: FromOptions & ZonedOptions): ZonedDateTime {
    return new ZonedDateTime(OWN, readZoned(item, options, refusal));
  }

  /** Like `from`, but undefined for what it would refuse. */
  static tryFrom(item: unknown, options?: FromOptions & ZonedOptions): ZonedDateTime | undefined {
    return attempt(tryRead, item, options);
  }

  /** Whether `from` takes the item without constraining a field. */
  static isValid(item: unknown, options?: FromOptions & ZonedOptions): boolean {
    return accepts(tryRead, item, options);
  }

  /** -1, 0 or 1, by instant alone. */
  static compare(one: ZonedDateTimeLike, two: ZonedDateTimeLike): number {
    return compareStates(read(one), read(two));
  }

  /** @internal */
  get typeName(): string {
    return "ZonedDateTime";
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

  /** The zone, with the data that this value was made with. */
  get timeZone(): TimeZone {
    return this.state.zone;
  }

  get timeZoneId(): string {
    return this.state.zone.name;
  }

  /** Rounded towards the past. */
  get epochMilliseconds(): number {
    return this.state.epochMs;
  }

  get epochNanoseconds(): bigint {
    return nsOf(this.state);
  }

  /** Such as `+05:30`, with seconds if there are any. */
  get offset(): string {
    return formatExactOffset(this.state.offsetSeconds);
  }

  /** Seconds east of UTC. */
  get offsetSeconds(): number {
    return this.state.offsetSeconds;
  }

  get offsetNanoseconds(): number {
    return this.state.offsetSeconds * NS_PER_SECOND;
  }

  /** Such as `CEST`, or `-03` where none is in use. */
  get abbreviation(): string {
    return this.state.zone.periodAt(this.state.epochMs).abbreviation;
  }

  get isDst(): boolean {
    return this.state.zone.periodAt(this.state.epochMs).isDst;
  }

  /** The offset without daylight saving. */
  get standardOffsetSeconds(): number {
    return this.state.zone.periodAt(this.state.epochMs).standardOffset;
  }

  /** The offset less the standard offset. Negative in Dublin's winter. */
  get savingSeconds(): number {
    return this.state.zone.periodAt(this.state.epochMs).saving;
  }

  /** The zone that has this value's offset for ever. */
  get fixedZone(): TimeZone {
    return fixedZone(this.state.offsetSeconds);
  }

  /** The length of this day, which is 23 or 25 on most days when clocks change. */
  get hoursInDay(): number {
    return hoursInDay(this.state);
  }

  /** Keeps the offset if it still applies. */
  with(fields: ZonedDateTimeFields, options?: ZonedOptions): ZonedDateTime {
    return new ZonedDateTime(OWN, changeZoned(this.state, fields, readOptions(options), refusal));
  }

  /** The same date at another time, or at the start of the day. */
  withPlainTime(time?: PlainTimeLike): ZonedDateTime {
    if (time === undefined) return this.startOfDay();
    return new ZonedDateTime(OWN, placeWall(dateTimeOn(this.state, time), this.state.zone));
  }

  /** The same instant in another zone. */
  withTimeZone(timeZone: TimeZoneLike): ZonedDateTime {
    return zonedDateTimeOf(this.state.epochMs, this.state.ns, readZone(timeZone));
  }

  /** Takes only the ISO calendar. */
  withCalendar(calendar: CalendarLike): ZonedDateTime {
    checkCalendar(calendar ?? null);
    return new ZonedDateTime(OWN, this.state);
  }

  /** Days and larger units go by the wall clock, and then hours and smaller ones are elapsed time. */
  add(duration: DurationLike, options?: OverflowOptions): ZonedDateTime {
    return new ZonedDateTime(OWN, addInZone(this.state, amountsOf(duration), 1, rejectsIn(options)));
  }

  /** Adds the negated duration. */
  subtract(duration: DurationLike, options?: OverflowOptions): ZonedDateTime {
    return new ZonedDateTime(OWN, addInZone(this.state, amountsOf(duration), -1, rejectsIn(options)));
  }

  /** The duration from this value to another: positive if the other is later. */
  until(other: ZonedDateTimeLike, options?: DifferenceOptions): Duration {
    return durationOf(zonedDifference(this.state, read(other), options, 1));
  }

  /** The duration from another value to this one, with calendar units counted back from this one. */
  since(other: ZonedDateTimeLike, options?: DifferenceOptions): Duration {
    return durationOf(zonedDifference(this.state, read(other), options, -1));
  }

  /** Rounds the wall time, and keeps the offset if it still applies. */
  round(roundTo: UnitName<"day" | TimeUnit> | RoundOptions<"day" | TimeUnit>): ZonedDateTime {
    return new ZonedDateTime(OWN, roundZoned(this.state, roundTo));
  }

  /** The first instant of this day, which is not midnight where that was skipped. */
  startOfDay(): ZonedDateTime {
    return new ZonedDateTime(OWN, startOfDay(this.state, this.state.zone));
  }

  /** The nearest change of offset after or before this instant, or null if there is none. */
  getTimeZoneTransition(direction: Direction | { readonly direction: Direction }): ZonedDateTime | null {
    const epochMs = findOffsetChange(this.state, direction);
    return epochMs === undefined ? null : zonedDateTimeOf(epochMs, 0, this.state.zone);
  }

  /** Whether both the instant and the zone are the same. An old name is the same zone as its new one. */
  equals(other: ZonedDateTimeLike): boolean {
    const state = read(other);
    return compareStates(this.state, state) === 0 && isSameZone(this.state.zone, state.zone);
  }

  toInstant(): Instant {
    return instantOf(this.state.epochMs, this.state.ns);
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

  /** Loses the zone, and what is finer than a millisecond. */
  toDate(): Date {
    return new Date(this.state.epochMs);
  }

  /** RFC 9557: `2026-12-21T09:30:00+01:00[Europe/Paris]`. */
  toString(options?: ZonedToStringOptions): string {
    return formatZoned(this.state, options);
  }

  /** The wall time and the exact offset. Postgres has no place for the zone. */
  override toPostgres(): string {
    return timeForSql(formatDateTime(this.state.wallMs, this.state.ns) + this.offset);
  }

  /** Shows this value's own wall time. Where the runtime's data differs, the zone is shown as its offset. */
  override toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string {
    const given = readOptions(options);
    if (given.timeZone === undefined)
      return localizeExact(this.state.epochMs, this.state.zone, locales, given, true);
    throw new ZonekitTypeError("a ZonedDateTime is shown in its own zone; use withTimeZone() for another");
  }

  /** Another instant, which is known to be in range, in this zone. @internal */
  at({ ms, ns }: Point): ZonedDateTime {
    return zonedDateTimeOf(ms, ns, this.state.zone);
  }
}

/** Checks nothing. `ns` is within the millisecond. @internal */
export function zonedDateTimeOf(epochMs: number, ns: number, zone: TimeZone): ZonedDateTime {
  return new ZonedDateTime(OWN, zonedStateOf(epochMs, ns, zone));
}

function read(item: unknown): ZonedState {
  return item instanceof ZonedDateTime ? item.state : readZoned(item);
}

function tryRead(item: string | Bag, options: Bag): ZonedDateTime | undefined {
  const state = tryReadZoned(item, options, refusal);
  return state && new ZonedDateTime(OWN, state);
}
