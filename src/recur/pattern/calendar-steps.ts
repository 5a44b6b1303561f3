import { epochDayOf } from "../../civil/calendar.js";
import { MS_PER_DAY } from "../../civil/units.js";
import { LAST_YEAR } from "../limits.js";
import type { Periods } from "./periods.js";
import { indexFrom, type Stage } from "./stage.js";

export interface CalendarSteps {
  readonly periods: Periods;
  readonly startDay: number;
  readonly interval: number;
  /** The ascending wall times that the period `[firstDay, endDay)` gives. */
  readonly timesIn: (firstDay: number, endDay: number) => readonly number[];
  /** How many days outside its period such a time can be. */
  readonly spillDays: number;
  /** Whether `timesIn` repeats with the calendar. Easter does not. */
  readonly isCyclic: boolean;
}

/** WEEKLY, MONTHLY and YEARLY: the times of every `interval`th period from that of the start. */
export function calendarSteps({
  periods,
  startDay,
  interval,
  timesIn,
  spillDays,
  isCyclic,
}: CalendarSteps): Stage {
  const firstPeriod = periods.numberOf(startDay);
  const lastPeriod = periods.numberOf(epochDayOf(LAST_YEAR + 1, 1, 1));
  // What a whole cycle of periods lacks will never come. The first of them may be partly past.
  const maxSteps = isCyclic ? periods.perCycle + 2 : Infinity;
  let loadedPeriod = Number.NaN;
  let loaded: readonly number[] = [];

  return (fromMs, limitMs) => {
    const next = indexFrom(loaded, fromMs);
    if (spillDays === 0 && next > 0 && next < loaded.length) return loaded[next]!;
    const elapsed = periods.numberOf(Math.floor(fromMs / MS_PER_DAY) - spillDays) - firstPeriod;
    let period = firstPeriod + Math.max(0, Math.ceil(elapsed / interval)) * interval;
    let bestMs = Infinity;
    for (let steps = 0; steps < maxSteps && period <= lastPeriod; steps++, period += interval) {
      const firstDay = periods.firstDayOf(period);
      if ((firstDay - spillDays) * MS_PER_DAY >= Math.min(bestMs, limitMs)) break;
      if (period !== loadedPeriod) {
        loaded = timesIn(firstDay, periods.firstDayOf(period + 1));
        loadedPeriod = period;
      }
      const index = indexFrom(loaded, fromMs);
      if (index < loaded.length) bestMs = Math.min(bestMs, loaded[index]!);
    }
    return bestMs;
  };
}
