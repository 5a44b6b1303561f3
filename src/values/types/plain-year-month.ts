import { type Bag, isObject, wrongType } from "../../base/arguments.js";
import { ZonekitRangeError } from "../../base/errors.js";
import type { Amounts } from "../../civil/amounts.js";
import { daysInMonth, daysInYear, isLeapYear } from "../../civil/calendar.js";
import { formatDuration } from "../../text/duration.js";
import { formatCivilDate } from "../../text/format.js";
import { addDatePart } from "../core/add.js";
import { hasTimePart, NO_AMOUNTS } from "../core/amounts.js";
import { accepts, attempt, tryReadPlain } from "../core/attempt.js";
import { calendarAnnotation, checkCalendarId, ISO_CALENDAR } from "../core/calendar-id.js";
import { changeWall } from "../core/changes.js";
import { dateOfFields, monthCodeOf, rejectsIn, required, YEAR_MONTH_SHAPE } from "../core/fields.js";
import { readYearMonth } from "../core/plain.js";
import { checkDay, dayOf, type Point } from "../core/point.js";
import { dateDifference, directed } from "../core/round-span.js";
import { differenceUnits, readDifferenceRounding } from "../core/rounding-options.js";
import type { WallState } from "../core/state.js";
import { MONTH, YEAR } from "../core/units.js";
import { midnightState, plainState } from "../core/wall.js";
import { localizePlain } from "../formats/locale.js";
import type {
  CalendarNameOptions,
  DifferenceOptions,
  DurationLike,
  FromOptions,
  OverflowOptions,
  PlainYearMonthLike,
  YearMonthFields,
} from "../inputs.js";
import { amountsOf, type Duration, durationOf } from "./duration.js";
import { type PlainDate, plainDateOfFields } from "./plain-date.js";
import { OWN, Value } from "./value.js";

const UNIT_RANGE = /* @__PURE__ */ differenceUnits(YEAR, MONTH, YEAR);

/** A month of a year, such as a card's expiry. */
export class PlainYearMonth extends Value {
  /** @internal */
  declare readonly state: WallState;

  constructor(year: number, month: number, calendar?: string, referenceDay?: number);
  /** @internal */
  constructor(key: typeof OWN, state: WallState);
  constructor(first?: unknown, second?: unknown, ...rest: unknown[]) {
    super();
    this.state = first === OWN ? (second as WallState) : stateOfArguments(first, second, ...rest);
  }

  /** From text such as `2026-12`, fields, a value with a date, or a `Date` with the `timeZone` option. */
  static from(item: PlainYearMonthLike | Date, options?: FromOptions): PlainYearMonth {
    rejectsIn(options);
    return new PlainYearMonth(OWN, read(item, options));
  }

  /** Like `from`, but undefined for what it would refuse. */
  static tryFrom(item: unknown, options?: FromOptions): PlainYearMonth | undefined {
    return attempt(tryRead, item, options);
  }

  /** Whether `from` takes the item without constraining a field. */
  static isValid(item: unknown, options?: FromOptions): boolean {
    return accepts(tryRead, item, options);
  }

  /** -1, 0 or 1, for sorting. */
  static compare(one: PlainYearMonthLike, two: PlainYearMonthLike): number {
    return Math.sign(read(one).epochDay - read(two).epochDay);
  }

  /** @internal */
  get typeName(): string {
    return "PlainYearMonth";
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
  with(fields: YearMonthFields, options?: OverflowOptions): PlainYearMonth {
    return new PlainYearMonth(OWN, changeWall(this.state, fields, YEAR_MONTH_SHAPE, options));
  }

  /** Takes only years and months. */
  add(duration: DurationLike, options?: OverflowOptions): PlainYearMonth {
    return addToMonth(this.state, amountsOf(duration), 1, options);
  }

  /** Adds the negated duration. */
  subtract(duration: DurationLike, options?: OverflowOptions): PlainYearMonth {
    return addToMonth(this.state, amountsOf(duration), -1, options);
  }

  /** The duration from this value to another: positive if the other is later. */
  until(other: PlainYearMonthLike, options?: DifferenceOptions<"year" | "month">): Duration {
    return difference(this.state, read(other), options, 1);
  }

  /** The duration from another value to this one, with calendar units counted back from this one. */
  since(other: PlainYearMonthLike, options?: DifferenceOptions<"year" | "month">): Duration {
    return difference(this.state, read(other), options, -1);
  }

  /** Whether the other stands for the same value. */
  equals(other: PlainYearMonthLike): boolean {
    return this.state.epochDay === read(other).epochDay;
  }

  /** A day that the month lacks becomes its last. */
  toPlainDate(item: { readonly day: number }): PlainDate {
    if (!isObject(item)) throw wrongType("the argument of toPlainDate()", "an object with a day", item);
    const { year, month } = this.state;
    return plainDateOfFields(year, month, required("day", item.day));
  }

  /** ISO 8601 text, which `from` reads back. */
  toString(options?: CalendarNameOptions): string {
    const date = formatCivilDate(this.state);
    const calendar = calendarAnnotation(options);
    return calendar ? date + calendar : date.slice(0, -"-01".length);
  }

  /** As `Intl.DateTimeFormat` shows this value's fields. */
  override toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string {
    return localizePlain(this.state.ms, YEAR_MONTH_SHAPE, locales, options);
  }

  /** The month that starts at another midnight, which is known to be in range. @internal */
  at(point: Point): PlainYearMonth {
    return new PlainYearMonth(OWN, stateOn(dayOf(point.ms)));
  }
}

function stateOn(epochDay: number): WallState {
  return midnightState("PlainYearMonth", epochDay);
}

function stateOfArguments(year: unknown, month: unknown, calendar?: unknown, day: unknown = 1): WallState {
  checkCalendarId(calendar);
  return plainState("PlainYearMonth", dateOfFields(year, month, day, true), 0, 0);
}

/** A value keeps its reference day, which its fields do not show. */
function read(item: unknown, options?: unknown): WallState {
  return item instanceof PlainYearMonth ? item.state : readYearMonth(item, options);
}

/** Arithmetic starts from the first of the month, which must be a date in range. */
function firstDayOf(month: WallState): WallState {
  const epochDay = checkDay(month.epochDay - month.day + 1);
  return month.day === 1 ? month : stateOn(epochDay);
}

function addToMonth(start: WallState, amounts: Amounts, sign: number, options: unknown): PlainYearMonth {
  rejectsIn(options);
  if (amounts.weeks + amounts.days !== 0 || hasTimePart(amounts)) throw cannotMoveBy(directed(amounts, sign));
  const end = addDatePart(firstDayOf(start), amounts, sign, false);
  checkDay(end.epochDay);
  return new PlainYearMonth(OWN, end);
}

function cannotMoveBy(amounts: Amounts): ZonekitRangeError {
  return new ZonekitRangeError(
    "OUT_OF_RANGE",
    `a PlainYearMonth moves by years and months, not by ${formatDuration(amounts)}`,
  );
}

function difference(start: WallState, end: WallState, options: unknown, sign: number): Duration {
  const rounding = readDifferenceRounding(options, UNIT_RANGE);
  if (start.epochDay === end.epochDay) return durationOf(NO_AMOUNTS);
  return durationOf(dateDifference(firstDayOf(start), firstDayOf(end), rounding, MONTH, sign));
}

function tryRead(item: string | Bag, options: Bag): PlainYearMonth | undefined {
  const state = tryReadPlain(read, YEAR_MONTH_SHAPE, item, options);
  return state && new PlainYearMonth(OWN, state);
}
