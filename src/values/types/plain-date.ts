import { type Bag, isObject, readInteger } from "../../base/arguments.js";
import {
  dayOfYear,
  daysInMonth,
  daysInYear,
  epochDayOf,
  isLeapYear,
  isoWeekOf,
  packDate,
  weekdayOf,
} from "../../civil/calendar.js";
import { formatCivilDate } from "../../text/format.js";
import { REFERENCE_YEAR } from "../../text/parse.js";
import { addToDate } from "../core/add.js";
import { accepts, attempt, tryReadPlain } from "../core/attempt.js";
import { calendarAnnotation, checkCalendar, checkCalendarId, ISO_CALENDAR } from "../core/calendar-id.js";
import { changeWall } from "../core/changes.js";
import { DATE_SHAPE, dateOfFields, monthCodeOf, rejectsIn } from "../core/fields.js";
import { readDate } from "../core/plain.js";
import { checkDay, checkYear, dayOf, type Point, regulate } from "../core/point.js";
import { placeWall, startOfDay } from "../core/resolve.js";
import { dateDifference } from "../core/round-span.js";
import { DATE_UNITS, readDifferenceRounding } from "../core/rounding-options.js";
import type { WallState } from "../core/state.js";
import { DAY, type DateUnit } from "../core/units.js";
import { midnightState, plainState, stateOnDay } from "../core/wall.js";
import { readZone } from "../core/zone-id.js";
import { localizePlain } from "../formats/locale.js";
import type {
  CalendarLike,
  CalendarNameOptions,
  DateFields,
  DifferenceOptions,
  DurationLike,
  FromOptions,
  OverflowOptions,
  PlainDateLike,
  PlainTimeLike,
  TimeZoneLike,
} from "../inputs.js";
import { amountsOf, type Duration, durationOf } from "./duration.js";
import { PlainDateTime } from "./plain-date-time.js";
import { PlainMonthDay } from "./plain-month-day.js";
import { dateTimeOn } from "./plain-time.js";
import { PlainYearMonth } from "./plain-year-month.js";
import { OWN, Value } from "./value.js";
import { ZonedDateTime } from "./zoned-date-time.js";

/** A calendar date, with no time or zone. */
export class PlainDate extends Value {
  /** @internal */
  declare readonly state: WallState;

  constructor(year: number, month: number, day: number, calendar?: string);
  /** @internal */
  constructor(key: typeof OWN, state: WallState);
  constructor(first?: unknown, second?: unknown, ...rest: unknown[]) {
    super();
    this.state = first === OWN ? (second as WallState) : stateOfArguments(first, second, ...rest);
  }

  /** From text, fields, a value with a date, or a `Date` with the `timeZone` option. */
  static from(item: PlainDateLike | Date, options?: FromOptions): PlainDate {
    return new PlainDate(OWN, readDate(item, options));
  }

  /** Like `from`, but undefined for what it would refuse. */
  static tryFrom(item: unknown, options?: FromOptions): PlainDate | undefined {
    return attempt(tryRead, item, options);
  }

  /** Whether `from` takes the item without constraining a field. */
  static isValid(item: unknown, options?: FromOptions): boolean {
    return accepts(tryRead, item, options);
  }

  /** Day 1 is 1 January. A day that the year lacks is an error. */
  static fromDayOfYear(year: number, dayOfYear: number): PlainDate {
    const isoYear = checkYear(readInteger("year", year));
    const day = regulate("dayOfYear", readInteger("dayOfYear", dayOfYear), 1, daysInYear(isoYear), true);
    return plainDateOf(checkDay(epochDayOf(isoYear, 1, day)));
  }

  /** -1, 0 or 1, for sorting. */
  static compare(one: PlainDateLike, two: PlainDateLike): number {
    return Math.sign(read(one).epochDay - read(two).epochDay);
  }

  /** @internal */
  get typeName(): string {
    return "PlainDate";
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

  /** A copy with some fields changed. One that is out of range is constrained, unless `overflow` rejects it. */
  with(fields: DateFields, options?: OverflowOptions): PlainDate {
    return new PlainDate(OWN, changeWall(this.state, fields, DATE_SHAPE, options));
  }

  /** Takes only the ISO calendar. */
  withCalendar(calendar: CalendarLike): PlainDate {
    checkCalendar(calendar ?? null);
    return new PlainDate(OWN, this.state);
  }

  /** Larger units are added first. A day that the month lacks becomes its last, unless `overflow` rejects. */
  add(duration: DurationLike, options?: OverflowOptions): PlainDate {
    return new PlainDate(OWN, addToDate(this.state, amountsOf(duration), 1, rejectsIn(options)));
  }

  /** Adds the negated duration. */
  subtract(duration: DurationLike, options?: OverflowOptions): PlainDate {
    return new PlainDate(OWN, addToDate(this.state, amountsOf(duration), -1, rejectsIn(options)));
  }

  /** The duration from this value to another: positive if the other is later. */
  until(other: PlainDateLike, options?: DifferenceOptions<DateUnit>): Duration {
    return difference(this.state, read(other), options, 1);
  }

  /** The duration from another value to this one, with calendar units counted back from this one. */
  since(other: PlainDateLike, options?: DifferenceOptions<DateUnit>): Duration {
    return difference(this.state, read(other), options, -1);
  }

  /** Whether the other stands for the same value. */
  equals(other: PlainDateLike): boolean {
    return this.state.epochDay === read(other).epochDay;
  }

  /** At a time, or at midnight. */
  toPlainDateTime(time?: PlainTimeLike): PlainDateTime {
    return new PlainDateTime(OWN, dateTimeOn(this.state, time));
  }

  /** At `plainTime`, or at the start of the day. */
  toZonedDateTime(
    item: TimeZoneLike | { readonly timeZone: TimeZoneLike; readonly plainTime?: PlainTimeLike | undefined },
  ): ZonedDateTime {
    const bag: Bag | undefined = isObject(item) ? item : undefined;
    const zone = readZone(bag?.timeZone ?? item);
    const time = bag?.plainTime;
    return new ZonedDateTime(
      OWN,
      time === undefined ? startOfDay(this.state, zone) : placeWall(dateTimeOn(this.state, time), zone),
    );
  }

  toPlainYearMonth(): PlainYearMonth {
    const { year, month } = this.state;
    return new PlainYearMonth(OWN, plainState("PlainYearMonth", packDate(year, month, 1), 0, 0));
  }

  toPlainMonthDay(): PlainMonthDay {
    const { month, day } = this.state;
    return new PlainMonthDay(OWN, plainState("PlainMonthDay", packDate(REFERENCE_YEAR, month, day), 0, 0));
  }

  /** ISO 8601 text, which `from` reads back. */
  toString(options?: CalendarNameOptions): string {
    return formatCivilDate(this.state) + calendarAnnotation(options);
  }

  /** As `Intl.DateTimeFormat` shows this value's fields. */
  override toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string {
    return localizePlain(this.state.ms, DATE_SHAPE, locales, options);
  }

  /** A value of this type at another midnight, which is known to be in range. @internal */
  at({ ms }: Point): PlainDate {
    return plainDateOf(dayOf(ms));
  }
}

/** Checks nothing. @internal */
export function plainDateOf(epochDay: number): PlainDate {
  return new PlainDate(OWN, midnightState("PlainDate", epochDay));
}

/** A field that is too large is constrained. @internal */
export function plainDateOfFields(year: unknown, month: unknown, day: unknown): PlainDate {
  return new PlainDate(OWN, plainState("PlainDate", dateOfFields(year, month, day, false), 0, 0));
}

/** The date of a wall time. @internal */
export function plainDateOn(day: WallState): PlainDate {
  return new PlainDate(OWN, stateOnDay(day, "PlainDate", 0, 0, 0));
}

function stateOfArguments(year: unknown, month: unknown, day?: unknown, calendar?: unknown): WallState {
  checkCalendarId(calendar);
  return plainState("PlainDate", dateOfFields(year, month, day, true), 0, 0);
}

function read(item: unknown): WallState {
  return item instanceof PlainDate ? item.state : readDate(item);
}

function difference(start: WallState, end: WallState, options: unknown, sign: number): Duration {
  return durationOf(dateDifference(start, end, readDifferenceRounding(options, DATE_UNITS), DAY, sign));
}

function tryRead(item: string | Bag, options: Bag): PlainDate | undefined {
  const state = tryReadPlain(readDate, DATE_SHAPE, item, options);
  return state && new PlainDate(OWN, state);
}
