import { type Bag, readOptions } from "../../base/arguments.js";
import {
  dayOfYear,
  daysInMonth,
  daysInYear,
  isLeapYear,
  isoWeekOf,
  weekdayOf,
} from "../../civil/calendar.js";
import { hourOf, microsecondOf, millisecondOf, minuteOf, nanosecondOf, secondOf } from "../../civil/clock.js";
import { formatCivilDateTime } from "../../text/format.js";
import { refusal } from "../ambiguous-time.js";
import { addToDateTime } from "../core/add.js";
import { accepts, attempt, tryReadPlain } from "../core/attempt.js";
import { calendarAnnotation, checkCalendar, checkCalendarId, ISO_CALENDAR } from "../core/calendar-id.js";
import { changeWall } from "../core/changes.js";
import {
  DATE_TIME_SHAPE,
  dateOfFields,
  monthCodeOf,
  msOfFields,
  nsOfFields,
  rejectsIn,
} from "../core/fields.js";
import { readDateTime } from "../core/plain.js";
import type { Point } from "../core/point.js";
import { placeWall, readChooser } from "../core/resolve.js";
import { roundedDifference } from "../core/round-span.js";
import { roundWall } from "../core/rounding.js";
import {
  differenceUnits,
  readDifferenceRounding,
  readPrecision,
  readWallRounding,
} from "../core/rounding-options.js";
import type { WallState } from "../core/state.js";
import { DAY, NANOSECOND, type TimeUnit, type UnitName, YEAR } from "../core/units.js";
import { checkRange, compareStates, plainState, stateAtOffset, stateOnDay } from "../core/wall.js";
import { readZone } from "../core/zone-id.js";
import { localizePlain } from "../formats/locale.js";
import type {
  CalendarLike,
  CalendarNameOptions,
  DateTimeFields,
  DifferenceOptions,
  DisambiguationOptions,
  DurationLike,
  FromOptions,
  OverflowOptions,
  PlainDateTimeLike,
  PlainTimeLike,
  PrecisionOptions,
  RoundOptions,
  TimeZoneLike,
} from "../inputs.js";
import { amountsOf, type Duration, durationOf } from "./duration.js";
import { type PlainDate, plainDateOn } from "./plain-date.js";
import { dateTimeOn, type PlainTime, plainTimeOf } from "./plain-time.js";
import { OWN, Value } from "./value.js";
import { ZonedDateTime } from "./zoned-date-time.js";

const UNIT_RANGE = /* @__PURE__ */ differenceUnits(YEAR, NANOSECOND, DAY);

/** A date and a time of day, with no zone. */
export class PlainDateTime extends Value {
  /** @internal */
  declare readonly state: WallState;

  constructor(
    year: number,
    month: number,
    day: number,
    hour?: number,
    minute?: number,
    second?: number,
    millisecond?: number,
    microsecond?: number,
    nanosecond?: number,
    calendar?: string,
  );
  /** @internal */
  constructor(key: typeof OWN, state: WallState);
  constructor(first?: unknown, second?: unknown, ...rest: unknown[]) {
    super();
    this.state = first === OWN ? (second as WallState) : stateOfArguments(first, second, ...rest);
  }

  /** From text, fields, a value with a date, or a `Date` with the `timeZone` option. */
  static from(item: PlainDateTimeLike | Date, options?: FromOptions): PlainDateTime {
    return new PlainDateTime(OWN, readDateTime(item, options));
  }

  /** Like `from`, but undefined for what it would refuse. */
  static tryFrom(item: unknown, options?: FromOptions): PlainDateTime | undefined {
    return attempt(tryRead, item, options);
  }

  /** Whether `from` takes the item without constraining a field. */
  static isValid(item: unknown, options?: FromOptions): boolean {
    return accepts(tryRead, item, options);
  }

  /** -1, 0 or 1, for sorting. */
  static compare(one: PlainDateTimeLike, two: PlainDateTimeLike): number {
    return compareStates(read(one), read(two));
  }

  /** @internal */
  get typeName(): string {
    return "PlainDateTime";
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

  /** A copy with some fields changed. One that is out of range is constrained, unless `overflow` rejects it. */
  with(fields: DateTimeFields, options?: OverflowOptions): PlainDateTime {
    return new PlainDateTime(OWN, changeWall(this.state, fields, DATE_TIME_SHAPE, options));
  }

  /** The same date at another time, or at midnight. */
  withPlainTime(time?: PlainTimeLike): PlainDateTime {
    return new PlainDateTime(OWN, dateTimeOn(this.state, time));
  }

  /** Takes only the ISO calendar. */
  withCalendar(calendar: CalendarLike): PlainDateTime {
    checkCalendar(calendar ?? null);
    return new PlainDateTime(OWN, this.state);
  }

  /** Larger units are added first. A day that the month lacks becomes its last, unless `overflow` rejects. */
  add(duration: DurationLike, options?: OverflowOptions): PlainDateTime {
    return new PlainDateTime(OWN, addToDateTime(this.state, amountsOf(duration), 1, rejectsIn(options)));
  }

  /** Adds the negated duration. */
  subtract(duration: DurationLike, options?: OverflowOptions): PlainDateTime {
    return new PlainDateTime(OWN, addToDateTime(this.state, amountsOf(duration), -1, rejectsIn(options)));
  }

  /** The duration from this value to another: positive if the other is later. */
  until(other: PlainDateTimeLike, options?: DifferenceOptions): Duration {
    return difference(this.state, read(other), options, 1);
  }

  /** The duration from another value to this one, with calendar units counted back from this one. */
  since(other: PlainDateTimeLike, options?: DifferenceOptions): Duration {
    return difference(this.state, read(other), options, -1);
  }

  /** Rounds to a unit, by default to the nearest and halves up. */
  round(roundTo: UnitName<"day" | TimeUnit> | RoundOptions<"day" | TimeUnit>): PlainDateTime {
    return new PlainDateTime(OWN, roundWall(this.state, readWallRounding(roundTo, DAY)));
  }

  /** Whether the other stands for the same value. */
  equals(other: PlainDateTimeLike): boolean {
    return compareStates(this.state, read(other)) === 0;
  }

  /** When the zone's clocks show this time. `disambiguation` decides one that they skip or repeat. */
  toZonedDateTime(timeZone: TimeZoneLike, options?: DisambiguationOptions): ZonedDateTime {
    const zone = readZone(timeZone);
    return new ZonedDateTime(OWN, placeWall(this.state, zone, readChooser(readOptions(options), refusal)));
  }

  toPlainDate(): PlainDate {
    return plainDateOn(this.state);
  }

  toPlainTime(): PlainTime {
    return plainTimeOf(this.state.msOfDay, this.state.ns);
  }

  /** ISO 8601 text, which `from` reads back. */
  toString(options?: PrecisionOptions & CalendarNameOptions): string {
    const { precision, rounding } = readPrecision(options);
    const state = rounding ? roundWall(this.state, rounding) : this.state;
    return formatCivilDateTime(state, state.msOfDay, state.ns, precision) + calendarAnnotation(options);
  }

  /** As `Intl.DateTimeFormat` shows this value's fields. */
  override toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string {
    return localizePlain(this.state.ms, DATE_TIME_SHAPE, locales, options);
  }

  /** A value of this type at another point, which is known to be in range. @internal */
  at({ ms, ns }: Point): PlainDateTime {
    return plainDateTimeOf(ms, ns);
  }
}

/** Checks nothing. `ns` is within the millisecond. @internal */
export function plainDateTimeOf(wallMs: number, ns = 0): PlainDateTime {
  return new PlainDateTime(OWN, stateAtOffset("PlainDateTime", wallMs, ns, 0, undefined));
}

/** The wall time of a value with a zone or an offset. @internal */
export function plainDateTimeOn(wall: WallState): PlainDateTime {
  return new PlainDateTime(OWN, checkRange(stateOnDay(wall, "PlainDateTime", wall.msOfDay, wall.ns, 0)));
}

function stateOfArguments(
  year: unknown,
  month?: unknown,
  day?: unknown,
  hour: unknown = 0,
  minute: unknown = 0,
  second: unknown = 0,
  millisecond: unknown = 0,
  microsecond: unknown = 0,
  nanosecond: unknown = 0,
  calendar?: unknown,
): WallState {
  checkCalendarId(calendar);
  const date = dateOfFields(year, month, day, true);
  const msOfDay = msOfFields(hour, minute, second, millisecond, true);
  return plainState("PlainDateTime", date, msOfDay, nsOfFields(microsecond, nanosecond, true));
}

function read(item: unknown): WallState {
  return item instanceof PlainDateTime ? item.state : readDateTime(item);
}

function difference(start: WallState, end: WallState, options: unknown, sign: number): Duration {
  return durationOf(roundedDifference(start, end, readDifferenceRounding(options, UNIT_RANGE), sign));
}

function tryRead(item: string | Bag, options: Bag): PlainDateTime | undefined {
  const state = tryReadPlain(readDateTime, DATE_TIME_SHAPE, item, options);
  return state && new PlainDateTime(OWN, state);
}
