// The fields that several types share. The date is worked out once, and kept as one small integer.

import {
  dayOfYear,
  daysInMonth,
  daysInYear,
  isLeapYear,
  isoWeekOf,
  packEpochDay,
  weekdayOf,
} from "../../civil/calendar.js";
import { MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from "../../civil/units.js";
import { checkCalendar, ISO_CALENDAR } from "../core/calendar-id.js";
import { dayOf, msOfDay, type Point } from "../core/point.js";
import type { Unit } from "../core/units.js";
import type { CalendarLike } from "../inputs.js";
import { MovableValue } from "./point-value.js";

export function monthCodeOf(month: number): string {
  return `M${month < 10 ? "0" : ""}${month}`;
}

/** A value that lies in a month of a year. */
export abstract class MonthValue<Like, U extends Unit> extends MovableValue<Like, U> {
  /** @internal */
  declare readonly packedDate: number;

  /** @internal */
  constructor(point: Point, wallMs = point.ms) {
    super(point);
    this.packedDate = packEpochDay(dayOf(wallMs));
  }

  /** @internal */
  get wallMs(): number {
    return this.ms;
  }

  /** Always `iso8601`. */
  get calendarId(): string {
    return ISO_CALENDAR;
  }

  /** The ISO calendar has no eras. */
  get era(): undefined {
    return undefined;
  }

  get eraYear(): undefined {
    return undefined;
  }

  get year(): number {
    return this.packedDate >> 9;
  }

  /** 1 to 12. */
  get month(): number {
    return (this.packedDate >> 5) & 15;
  }

  /** `M01` to `M12`. */
  get monthCode(): string {
    return monthCodeOf(this.month);
  }

  get daysInMonth(): number {
    return daysInMonth(this.year, this.month);
  }

  get daysInYear(): number {
    return daysInYear(this.year);
  }

  get monthsInYear(): number {
    return 12;
  }

  get inLeapYear(): boolean {
    return isLeapYear(this.year);
  }
}

/** A value that lies in a day. */
export abstract class DateValue<Like, U extends Unit> extends MonthValue<Like, U> {
  /** @internal */
  get epochDay(): number {
    return dayOf(this.wallMs);
  }

  get day(): number {
    return this.packedDate & 31;
  }

  /** 1 for Monday to 7 for Sunday. */
  get dayOfWeek(): number {
    return weekdayOf(this.epochDay);
  }

  get dayOfYear(): number {
    return dayOfYear(this);
  }

  /** The ISO week, 1 to 53, of `yearOfWeek`. */
  get weekOfYear(): number {
    return isoWeekOf(this.epochDay).week;
  }

  /** The year that the ISO week belongs to, which near New Year may not be `year`. */
  get yearOfWeek(): number {
    return isoWeekOf(this.epochDay).year;
  }

  get daysInWeek(): number {
    return 7;
  }

  /** Takes only the ISO calendar. */
  withCalendar(calendar: CalendarLike): this {
    checkCalendar(calendar ?? null);
    return this.at(this);
  }
}

/** A value with a date and a time of day. */
export abstract class DateTimeValue<Like> extends DateValue<Like, Unit> {
  /** @internal */
  declare readonly msOfDay: number;

  /** @internal */
  constructor(point: Point, wallMs = point.ms) {
    super(point, wallMs);
    this.msOfDay = msOfDay(wallMs);
  }

  get hour(): number {
    return (this.msOfDay / MS_PER_HOUR) | 0;
  }

  get minute(): number {
    return ((this.msOfDay / MS_PER_MINUTE) | 0) % 60;
  }

  get second(): number {
    return ((this.msOfDay / MS_PER_SECOND) | 0) % 60;
  }

  get millisecond(): number {
    return this.msOfDay % MS_PER_SECOND;
  }

  get microsecond(): number {
    return (this.ns / 1000) | 0;
  }

  get nanosecond(): number {
    return this.ns % 1000;
  }
}
