import { epochDayOf } from "../../civil/calendar.js";
import { MS_PER_DAY } from "../../civil/units.js";
import { LAST_YEAR } from "../limits.js";
import type { RuleParts } from "../rule/parts.js";
import { PeriodDays } from "./period-days.js";
import { type Periods, periodsOf } from "./periods.js";
import { indexFrom, type Stage } from "./stage.js";
import { pick, type TimeGrid } from "./time-grid.js";

/**
 * WEEKLY, MONTHLY and YEARLY: the midnights that the rule takes from every `interval`th period or, with
 * BYSETPOS, the times that it picks. The start's period is whole, since BYSETPOS counts from its beginning.
 */
export class CalendarSteps implements Stage {
  readonly #rule: RuleParts;
  readonly #periods: Periods;
  readonly #days: PeriodDays;
  readonly #times: TimeGrid;
  readonly #firstPeriod: number;
  /** Keeps a huge INTERVAL from reaching years that calendar arithmetic cannot hold. */
  readonly #lastPeriod: number;
  /** The period that was last looked at. It is kept as its days, or as milliseconds if BYSETPOS picked them. */
  #period: number;
  #loaded: readonly number[] = [];
  #firstDay = 0;
  #endDay = 0;

  constructor(rule: RuleParts, startDay: number, times: TimeGrid) {
    this.#rule = rule;
    this.#periods = periodsOf(rule);
    this.#days = new PeriodDays(rule, startDay);
    this.#times = times;
    this.#firstPeriod = this.#periods.numberOf(startDay);
    this.#lastPeriod = this.#periods.numberOf(epochDayOf(LAST_YEAR + 1, 1, 1));
    this.#period = this.#firstPeriod;
  }

  next(fromMs: number, limitMs: number): number {
    const { interval, byEaster } = this.#rule;
    const { spillDays } = this.#days;
    const fromDay = Math.floor(fromMs / MS_PER_DAY) - spillDays;
    let period = this.#period;
    if (fromDay < this.#firstDay || fromDay >= this.#endDay) {
      const elapsed = this.#periods.numberOf(fromDay) - this.#firstPeriod;
      period = this.#firstPeriod + Math.max(0, Math.ceil(elapsed / interval)) * interval;
    }
    // What a whole cycle of the calendar lacks will never come, unless it waits on Easter.
    const lastHope = byEaster ? Infinity : period + (this.#periods.perCycle + 1) * interval;
    let bestMs = Infinity;
    for (; period <= lastHope; period += interval) {
      if (period !== this.#period || this.#firstDay === this.#endDay) {
        if (!this.#load(period, Math.min(bestMs, limitMs) / MS_PER_DAY + spillDays)) break;
      }
      bestMs = Math.min(bestMs, this.#firstLoaded(fromMs));
      // Only a day that SKIP moves can come before those of an earlier period.
      if (bestMs < (this.#endDay - spillDays) * MS_PER_DAY) break;
    }
    return bestMs;
  }

  #firstLoaded(fromMs: number): number {
    const loaded = this.#loaded;
    const unitMs = this.#rule.bySetPos ? 1 : MS_PER_DAY;
    const index = indexFrom(loaded, fromMs / unitMs);
    return index < loaded.length ? loaded[index]! * unitMs : Infinity;
  }

  /** Tells whether the period begins before the limit. */
  #load(period: number, limitDay: number): boolean {
    if (period > this.#lastPeriod) return false;
    const firstDay = this.#periods.firstDayOf(period);
    if (firstDay >= limitDay) return false;
    const endDay = this.#periods.firstDayOf(period + 1);
    const days = this.#days.within(firstDay, endDay);
    this.#loaded = this.#rule.bySetPos ? this.#pick(this.#rule.bySetPos, days) : days;
    this.#period = period;
    this.#firstDay = firstDay;
    this.#endDay = endDay;
    return true;
  }

  #pick(positions: readonly number[], days: readonly number[]): number[] {
    const times = this.#times;
    const timeAt = (index: number) =>
      days[(index / times.count) | 0]! * MS_PER_DAY + times.at(index % times.count);
    return pick(positions, days.length * times.count, timeAt);
  }
}
