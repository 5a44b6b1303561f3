// The marks that a unit such as "quarter", or a multiple such as 45 minutes, makes on a wall clock.

import { invalidOption, readInteger } from "../../base/arguments.js";
import { quote } from "../../base/quote.js";
import { dateOfEpochDay, epochDayOf, weekdayOnOrBefore } from "../../civil/calendar.js";
import { NS_PER_DAY, NS_PER_MS, NS_PER_SECOND } from "../../civil/units.js";
import { elapsedOfTime } from "../core/amounts.js";
import { nsInLastDay } from "../core/elapsed.js";
import { checkYear, dayOf, midnight, msOfDay, type Point, shifted } from "../core/point.js";
import type { Unit } from "../core/units.js";
import type { DurationFields } from "../inputs.js";
import { Duration } from "../types/duration.js";

/** A unit of the calendar or of the clock. */
export type BoundUnit = Unit | "quarter";

/** A unit, or a multiple of one as a duration: `"quarter"`, `"PT45M"` or `{ years: 10 }`. */
export type RoundingStep = BoundUnit | `${BoundUnit}s` | (string & {}) | DurationFields;

/** The wall times from one mark up to the next. */
export interface Cell {
  readonly first: Point;
  readonly next: Point;
  /** The number of its first mark, which decides what is even. */
  readonly index: number;
}

export interface Grid {
  /** Whether its marks are within days, whole days apart or whole months apart. */
  readonly kind: "clock" | "days" | "months";
  cellAt(wall: Point): Cell;
}

/** Marks count from each midnight, so a step that does not divide a day leaves its last cell short. */
class ClockGrid implements Grid {
  readonly kind = "clock";
  readonly #stepNs: number;

  constructor(stepNs: number) {
    this.#stepNs = stepNs;
  }

  cellAt({ ms, ns }: Point): Cell {
    const day = midnight(dayOf(ms));
    const index = Math.floor((msOfDay(ms) * NS_PER_MS + ns) / this.#stepNs);
    const firstNs = index * this.#stepNs;
    const nextNs = Math.min(firstNs + this.#stepNs, NS_PER_DAY);
    return { first: shifted(day, 0, firstNs), next: shifted(day, 0, nextNs), index };
  }
}

class DayGrid implements Grid {
  readonly kind = "days";
  readonly #days: number;
  readonly #originDay: number;

  constructor(days: number, originDay: number) {
    this.#days = days;
    this.#originDay = originDay;
  }

  cellAt({ ms }: Point): Cell {
    const index = Math.floor((dayOf(ms) - this.#originDay) / this.#days);
    const firstDay = this.#originDay + index * this.#days;
    return { first: midnight(firstDay), next: midnight(firstDay + this.#days), index };
  }
}

/** Marks count from January of the year 0, which puts quarters, half-years and decades where people expect them. */
class MonthGrid implements Grid {
  readonly kind = "months";
  readonly #months: number;

  constructor(months: number) {
    this.#months = months;
  }

  cellAt({ ms }: Point): Cell {
    const { year, month } = dateOfEpochDay(dayOf(ms));
    const index = Math.floor((year * 12 + month - 1) / this.#months);
    return { first: this.#mark(index), next: this.#mark(index + 1), index };
  }

  #mark(index: number): Point {
    const months = index * this.#months;
    const year = checkYear(Math.floor(months / 12));
    return midnight(epochDayOf(year, months - year * 12 + 1, 1));
  }
}

let gridsByUnit: ReadonlyMap<unknown, Grid> | undefined;

/** @param firstDayOfWeek 1 for Monday, the default, to 7 for Sunday */
export function readGrid(step: unknown, firstDayOfWeek: unknown): Grid {
  const weekday = readInteger("firstDayOfWeek", firstDayOfWeek ?? 1);
  if (weekday < 1 || weekday > 7) {
    throw invalidOption(`firstDayOfWeek must be from 1 (Monday) to 7 (Sunday), not ${weekday}`);
  }
  if (step === "week" || step === "weeks") return weekGrid(1, weekday);
  gridsByUnit ??= unitGrids();
  const grid = gridsByUnit.get(step);
  if (grid) return grid;
  const isDuration =
    typeof step === "string" ? /^[-+]?P/i.test(step) : typeof step === "object" && step !== null;
  if (isDuration) return gridOfDuration(Duration.from(step as DurationFields), weekday);
  throw invalidOption(
    `unit must be year, quarter, month, week, day, hour or a smaller one, or a duration such as "PT45M"; not ${quote(step)}`,
  );
}

function unitGrids(): Map<string, Grid> {
  const grids = {
    year: new MonthGrid(12),
    quarter: new MonthGrid(3),
    month: new MonthGrid(1),
    day: new DayGrid(1, 0),
    hour: new ClockGrid(3600 * NS_PER_SECOND),
    minute: new ClockGrid(60 * NS_PER_SECOND),
    second: new ClockGrid(NS_PER_SECOND),
    millisecond: new ClockGrid(NS_PER_MS),
    microsecond: new ClockGrid(1000),
    nanosecond: new ClockGrid(1),
  };
  return new Map(
    Object.entries(grids).flatMap(([unit, grid]) => [[unit, grid] as const, [`${unit}s`, grid] as const]),
  );
}

/** Marks count from the week of 1 January 1970. */
function weekGrid(weeks: number, firstDayOfWeek: number): Grid {
  return new DayGrid(weeks * 7, weekdayOnOrBefore(0, firstDayOfWeek));
}

function gridOfDuration(step: Duration, firstDayOfWeek: number): Grid {
  const { amounts } = step;
  const months = amounts.years * 12 + amounts.months;
  const length = elapsedOfTime(amounts, amounts.weeks * 7 + amounts.days);
  const { days } = length;
  const ns = nsInLastDay(length);
  if (months > 0 && days === 0 && ns === 0) return new MonthGrid(months);
  if (months === 0 && days === 0 && ns > 0) return new ClockGrid(ns);
  if (months === 0 && days > 0 && ns === 0) {
    return days === amounts.weeks * 7 ? weekGrid(amounts.weeks, firstDayOfWeek) : new DayGrid(days, 0);
  }
  throw invalidOption(`a step to round to must be whole months, whole days or a part of a day, not ${step}`);
}
