// Weeks, months and years, each numbered so that one follows another.

import { dateOfEpochDay, epochDayOf, weekdayOnOrAfter, weekdayOnOrBefore } from "../../civil/calendar.js";
import { DAYS_PER_CYCLE, YEARS_PER_CYCLE } from "../../civil/units.js";
import { type RuleParts, weekdayOfCode } from "../rule/parts.js";

export interface Periods {
  /** How many there are in the 400 years after which the calendar repeats. */
  readonly perCycle: number;
  numberOf(epochDay: number): number;
  firstDayOf(period: number): number;
}

export function periodsOf({ frequency, byWeekNo, weekStart = "MO" }: RuleParts): Periods {
  if (frequency === "monthly") return new Months();
  if (frequency === "weekly") return new Weeks(weekdayOfCode(weekStart));
  return byWeekNo ? new WeekNumberingYears(weekdayOfCode(weekStart)) : new Years();
}

class Years implements Periods {
  readonly perCycle = YEARS_PER_CYCLE;

  numberOf(epochDay: number): number {
    return dateOfEpochDay(epochDay).year;
  }

  firstDayOf(year: number): number {
    return epochDayOf(year, 1, 1);
  }
}

class Months implements Periods {
  readonly perCycle = 12 * YEARS_PER_CYCLE;

  numberOf(epochDay: number): number {
    const { year, month } = dateOfEpochDay(epochDay);
    return year * 12 + month - 1;
  }

  firstDayOf(period: number): number {
    const year = Math.floor(period / 12);
    return epochDayOf(year, period - year * 12 + 1, 1);
  }
}

class Weeks implements Periods {
  readonly perCycle = DAYS_PER_CYCLE / 7;
  readonly #originDay: number;

  constructor(firstWeekday: number) {
    this.#originDay = weekdayOnOrAfter(0, firstWeekday);
  }

  numberOf(epochDay: number): number {
    return Math.floor((epochDay - this.#originDay) / 7);
  }

  firstDayOf(week: number): number {
    return this.#originDay + week * 7;
  }
}

/** Years of whole weeks. A week belongs to the year of its fourth day, so week 1 holds 4 January. */
class WeekNumberingYears implements Periods {
  readonly perCycle = YEARS_PER_CYCLE;
  readonly #firstWeekday: number;

  constructor(firstWeekday: number) {
    this.#firstWeekday = firstWeekday;
  }

  numberOf(epochDay: number): number {
    return dateOfEpochDay(weekdayOnOrBefore(epochDay, this.#firstWeekday) + 3).year;
  }

  firstDayOf(year: number): number {
    return weekdayOnOrBefore(epochDayOf(year, 1, 4), this.#firstWeekday);
  }
}
