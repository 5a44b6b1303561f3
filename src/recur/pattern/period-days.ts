// The days that a rule takes from one week, month or year.

import { dateOfEpochDay, daysInMonth } from "../../civil/calendar.js";
import { MS_PER_DAY } from "../../civil/units.js";
import { DayFilter } from "./day-filter.js";
import type { DayParts } from "./day-parts.js";
import { sortDistinct } from "./stage.js";

/** The ascending midnights, in wall milliseconds, that belong to the period `[firstDay, endDay)`. */
export type PeriodDays = (firstDay: number, endDay: number) => number[];

export function filteredDays(filter: DayFilter): PeriodDays {
  return (firstDay, endDay) => {
    const midnights: number[] = [];
    for (let day = filter.next(firstDay, endDay); day < endDay; day = filter.next(day + 1, endDay)) {
      midnights.push(day * MS_PER_DAY);
    }
    return midnights;
  };
}

/** Only the numbered weeks of a week-numbering year. */
export function inWeeks(days: PeriodDays, weekNumbers: readonly number[]): PeriodDays {
  return (firstDay, endDay) => {
    const starts = weekNumbers.map((week) => (week > 0 ? firstDay + 7 * (week - 1) : endDay + 7 * week));
    return sortDistinct(starts.filter((day) => day >= firstDay && day < endDay)).flatMap((day) =>
      days(day, day + 7),
    );
  };
}

/**
 * Adds a real day next to each that is asked for and does not exist (RFC 7529): for 31 April, 30 April or
 * 1 May. It still belongs to April, for BYMONTH, INTERVAL and BYSETPOS; the other parts test the real day.
 */
export function withMovedDays(days: PeriodDays, parts: DayParts, skip: "backward" | "forward"): PeriodDays {
  const { byMonth, byMonthDay, byYearDay } = parts;
  const others = new DayFilter(
    byMonthDay ? { ...parts, byMonth: undefined, byMonthDay: undefined } : { ...parts, byYearDay: undefined },
  );
  const step = skip === "forward" ? 0 : -1;
  const move = (numbers: readonly number[], firstDay: number, endDay: number) =>
    numbers
      .filter((number) => Math.abs(number) > endDay - firstDay)
      .map((number) => (number > 0 ? endDay : firstDay) + step)
      .filter((day) => others.next(day, day + 1) === day)
      .map((day) => day * MS_PER_DAY);

  return (firstDay, endDay) => {
    const midnights = days(firstDay, endDay);
    if (!byMonthDay) return sortDistinct([...midnights, ...move(byYearDay ?? [], firstDay, endDay)]);
    for (let monthStart = firstDay; monthStart < endDay; ) {
      const { year, month } = dateOfEpochDay(monthStart);
      const monthEnd = monthStart + daysInMonth(year, month);
      if (byMonth?.includes(month) ?? true) midnights.push(...move(byMonthDay, monthStart, monthEnd));
      monthStart = monthEnd;
    }
    return sortDistinct(midnights);
  };
}
