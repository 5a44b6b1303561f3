// Weeks, months and years, each numbered so that one follows another.

import { dateOfEpochDay, epochDayOf, weekdayOnOrAfter, weekdayOnOrBefore } from "../../civil/calendar.js";
import { DAYS_PER_CYCLE, YEARS_PER_CYCLE } from "../../civil/units.js";

export interface Periods {
  /** How many there are in the 400 years after which the calendar repeats. */
  readonly perCycle: number;
  numberOf(epochDay: number): number;
  firstDayOf(period: number): number;
}

export const YEARS: Periods = {
  perCycle: YEARS_PER_CYCLE,
  numberOf: (epochDay) => dateOfEpochDay(epochDay).year,
  firstDayOf: (year) => epochDayOf(year, 1, 1),
};

export const MONTHS: Periods = {
  perCycle: 12 * YEARS_PER_CYCLE,
  numberOf(epochDay) {
    const { year, month } = dateOfEpochDay(epochDay);
    return year * 12 + month - 1;
  },
  firstDayOf(period) {
    const year = Math.floor(period / 12);
    return epochDayOf(year, period - year * 12 + 1, 1);
  },
};

export function weeks(firstWeekday: number): Periods {
  const origin = weekdayOnOrAfter(0, firstWeekday);
  return {
    perCycle: DAYS_PER_CYCLE / 7,
    numberOf: (epochDay) => Math.floor((epochDay - origin) / 7),
    firstDayOf: (week) => origin + week * 7,
  };
}

/** Years of whole weeks. A week belongs to the year of its fourth day, so week 1 holds 4 January. */
export function weekNumberingYears(firstWeekday: number): Periods {
  return {
    perCycle: YEARS_PER_CYCLE,
    numberOf: (epochDay) => dateOfEpochDay(weekdayOnOrBefore(epochDay, firstWeekday) + 3).year,
    firstDayOf: (year) => weekdayOnOrBefore(epochDayOf(year, 1, 4), firstWeekday),
  };
}
