import { type Bag, isObject, wrongType } from "../../base/arguments.js";
import { formatCivilDate } from "../../text/format.js";
import { REFERENCE_YEAR } from "../../text/parse.js";
import { accepts, attempt, tryReadPlain } from "../core/attempt.js";
import { calendarAnnotation, checkCalendarId, ISO_CALENDAR } from "../core/calendar-id.js";
import { changeWall } from "../core/changes.js";
import { dateOfFields, MONTH_DAY_SHAPE, monthCodeOf, rejectsIn, required } from "../core/fields.js";
import { readMonthDay } from "../core/plain.js";
import { dayOf, type Point } from "../core/point.js";
import type { WallState } from "../core/state.js";
import { midnightState, plainState } from "../core/wall.js";
import { localizePlain } from "../formats/locale.js";
import type {
  CalendarNameOptions,
  DateFields,
  FromOptions,
  OverflowOptions,
  PlainMonthDayLike,
  YearMonthFields,
} from "../inputs.js";
import { type PlainDate, plainDateOfFields } from "./plain-date.js";
import { OWN, Value } from "./value.js";

/** A day of a month in no year, such as a birthday. */
export class PlainMonthDay extends Value {
  /** @internal */
  declare readonly state: WallState;

  constructor(month: number, day: number, calendar?: string, referenceYear?: number);
  /** @internal */
  constructor(key: typeof OWN, state: WallState);
  constructor(first?: unknown, second?: unknown, ...rest: unknown[]) {
    super();
    this.state = first === OWN ? (second as WallState) : stateOfArguments(first, second, ...rest);
  }

  /** From text such as `12-21`, fields, a value with a date, or a `Date` with the `timeZone` option. */
  static from(item: PlainMonthDayLike | Date, options?: FromOptions): PlainMonthDay {
    rejectsIn(options);
    return new PlainMonthDay(OWN, read(item, options));
  }

  /** Like `from`, but undefined for what it would refuse. */
  static tryFrom(item: unknown, options?: FromOptions): PlainMonthDay | undefined {
    return attempt(tryRead, item, options);
  }

  /** Whether `from` takes the item without constraining a field. */
  static isValid(item: unknown, options?: FromOptions): boolean {
    return accepts(tryRead, item, options);
  }

  /** @internal */
  get typeName(): string {
    return "PlainMonthDay";
  }

  /** Always `iso8601`. */
  get calendarId(): string {
    return ISO_CALENDAR;
  }

  /** `M01` to `M12`. */
  get monthCode(): string {
    return monthCodeOf(this.state.month);
  }

  get day(): number {
    return this.state.day;
  }

  /** A `year` among the fields only decides whether February has a 29th. */
  with(fields: DateFields, options?: OverflowOptions): PlainMonthDay {
    return new PlainMonthDay(OWN, changeWall(this.state, fields, MONTH_DAY_SHAPE, options));
  }

  /** Whether the other stands for the same value. */
  equals(other: PlainMonthDayLike): boolean {
    return this.state.epochDay === read(other).epochDay;
  }

  /** In a common year, 29 February becomes the 28th. */
  toPlainDate(item: Pick<YearMonthFields, "year" | "era" | "eraYear">): PlainDate {
    if (!isObject(item)) throw wrongType("the argument of toPlainDate()", "an object with a year", item);
    const { month, day } = this.state;
    return plainDateOfFields(required("year", item.year), month, day);
  }

  /** ISO 8601 text, which `from` reads back. */
  toString(options?: CalendarNameOptions): string {
    const date = formatCivilDate(this.state);
    const calendar = calendarAnnotation(options);
    return calendar ? date + calendar : date.slice(-"01-01".length);
  }

  /** As `Intl.DateTimeFormat` shows this value's fields. */
  override toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string {
    return localizePlain(this.state.ms, MONTH_DAY_SHAPE, locales, options);
  }

  /** The month and day at another midnight of the reference year. @internal */
  at(point: Point): PlainMonthDay {
    return new PlainMonthDay(OWN, midnightState("PlainMonthDay", dayOf(point.ms)));
  }
}

function stateOfArguments(
  month: unknown,
  day: unknown,
  calendar?: unknown,
  year: unknown = REFERENCE_YEAR,
): WallState {
  checkCalendarId(calendar);
  return plainState("PlainMonthDay", dateOfFields(year, month, day, true), 0, 0);
}

/** A value keeps its reference year, which its fields do not show. */
function read(item: unknown, options?: unknown): WallState {
  return item instanceof PlainMonthDay ? item.state : readMonthDay(item, options);
}

function tryRead(item: string | Bag, options: Bag): PlainMonthDay | undefined {
  const state = tryReadPlain(read, MONTH_DAY_SHAPE, item, options);
  return state && new PlainMonthDay(OWN, state);
}
