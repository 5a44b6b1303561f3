import { epochDayOf } from "../../civil/calendar.js";
import { MS_PER_DAY, MS_PER_SECOND, SECONDS_PER_DAY } from "../../civil/units.js";
import { LAST_YEAR } from "../limits.js";
import type { RuleParts } from "../rule/parts.js";
import { lowestBit } from "./day-filter.js";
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
  /** A weekly rule mostly has one shape of period, and a monthly or yearly one a few dozen at most. */
  readonly #timesByShape = new Map<number, readonly number[]>();
  // The period that was last looked at, and its times from its first midnight. In seconds they are all small
  // integers, so V8 has no arrays to convert.
  #period: number;
  #firstDay = 0;
  #endDay = 0;
  #shape: number | undefined;
  #seconds: readonly number[] = [];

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
    // Most questions are about the period at hand, or the one after it.
    const isAtHand = fromMs >= this.#firstDay * MS_PER_DAY && fromMs < this.#endDay * MS_PER_DAY;
    if (isAtHand && this.#days.spillDays === 0) {
      const foundMs = this.#firstLoaded(fromMs);
      return foundMs === Infinity ? this.#firstAfterLoaded(limitMs) : foundMs;
    }
    return this.#search(fromMs, limitMs);
  }

  fill(batchMs: Float64Array, count: number, fromMs: number, limitMs: number): number {
    // The periods of a rule whose days spill over are not in order.
    if (this.#days.spillDays > 0) return 0;
    let found = 0;
    for (let ms = this.next(fromMs, limitMs); ms < limitMs; ms = this.#firstAfterLoaded(limitMs)) {
      const seconds = this.#seconds;
      const firstMs = this.#firstDay * MS_PER_DAY;
      for (
        let index = found === 0 ? indexFrom(seconds, (ms - firstMs) / MS_PER_SECOND) : 0;
        index < seconds.length;
        index++
      ) {
        const timeMs = firstMs + seconds[index]! * MS_PER_SECOND;
        if (timeMs >= limitMs) return found;
        batchMs[found++] = timeMs;
        if (found === count) return found;
      }
    }
    return found;
  }

  /** The first time of the next period that has any, which is then the one at hand. */
  #firstAfterLoaded(limitMs: number): number {
    const { interval } = this.#rule;
    for (let empty = 0; empty < this.#periods.perCycle; empty++) {
      if (!this.#load(this.#period + interval, limitMs)) return Infinity;
      if (this.#seconds.length > 0) return this.#firstDay * MS_PER_DAY + this.#seconds[0]! * MS_PER_SECOND;
    }
    return this.#search(this.#endDay * MS_PER_DAY, limitMs);
  }

  #search(fromMs: number, limitMs: number): number {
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
      if (period !== this.#period || !this.#isLoaded) {
        if (!this.#load(period, Math.min(bestMs, limitMs) + spillDays * MS_PER_DAY)) break;
      }
      bestMs = Math.min(bestMs, this.#firstLoaded(fromMs));
      // Only a day that SKIP moves can come before those of an earlier period.
      if (bestMs < (this.#endDay - spillDays) * MS_PER_DAY) break;
    }
    return bestMs;
  }

  #firstLoaded(fromMs: number): number {
    const firstMs = this.#firstDay * MS_PER_DAY;
    const index = indexFrom(this.#seconds, (fromMs - firstMs) / MS_PER_SECOND);
    return index < this.#seconds.length ? firstMs + this.#seconds[index]! * MS_PER_SECOND : Infinity;
  }

  /** Tells whether the period begins before the limit. */
  #load(period: number, limitMs: number): boolean {
    if (period > this.#lastPeriod) return false;
    const firstDay =
      period === this.#period + 1 && this.#isLoaded ? this.#endDay : this.#periods.firstDayOf(period);
    if (firstDay * MS_PER_DAY >= limitMs) return false;
    const endDay = this.#periods.firstDayOf(period + 1);
    const shape = this.#days.shapeOf(firstDay, endDay);
    if (shape === undefined) this.#seconds = this.#timesIn(firstDay, endDay);
    else if (shape !== this.#shape) this.#seconds = this.#timesOfShape(shape, firstDay, endDay);
    this.#shape = shape;
    this.#period = period | 0;
    this.#firstDay = firstDay;
    this.#endDay = endDay;
    return true;
  }

  get #isLoaded(): boolean {
    return this.#firstDay < this.#endDay;
  }

  #timesOfShape(shape: number, firstDay: number, endDay: number): readonly number[] {
    // A mask lists its days, which is quicker than to look them up.
    if (this.#days.shapes === "byMask" && !this.#rule.bySetPos) return midnightsOf(shape);
    let seconds = this.#timesByShape.get(shape);
    if (!seconds) {
      seconds = this.#timesIn(firstDay, endDay);
      this.#timesByShape.set(shape, seconds);
    }
    return seconds;
  }

  #timesIn(firstDay: number, endDay: number): number[] {
    const days = this.#days.within(firstDay, endDay);
    const { bySetPos } = this.#rule;
    if (!bySetPos) {
      const midnights: number[] = [];
      for (const day of days) midnights.push((day - firstDay) * SECONDS_PER_DAY);
      return midnights;
    }
    const times = this.#times;
    const timeAt = (index: number) =>
      (days[(index / times.count) | 0]! - firstDay) * SECONDS_PER_DAY +
      ((times.at(index % times.count) / MS_PER_SECOND) | 0);
    return pick(bySetPos, days.length * times.count, timeAt);
  }
}

/** The days of a mask, from the midnight of its lowest bit. */
function midnightsOf(mask: number): number[] {
  const midnights: number[] = [];
  for (let rest = mask; rest !== 0; rest &= rest - 1) midnights.push(lowestBit(rest) * SECONDS_PER_DAY);
  return midnights;
}
