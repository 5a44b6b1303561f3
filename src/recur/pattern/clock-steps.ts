import { weekdayOnOrAfter } from "../../civil/calendar.js";
import { DAYS_PER_CYCLE, floorMod, MS_PER_DAY } from "../../civil/units.js";
import type { DayFilter } from "./day-filter.js";
import { expand, type Stage } from "./stage.js";

export interface ClockSteps {
  /** The start of the first period. */
  readonly originMs: number;
  readonly stepMs: number;
  readonly days: DayFilter;
  /** The weekdays that `days` can pass. */
  readonly weekdays: readonly number[];
  /** The hours, then minutes, then seconds at which a period may start. Empty if any time will do. */
  readonly allowedMs: readonly (readonly number[])[];
  /** Whether `days` repeats with the calendar. Easter does not. */
  readonly isCyclic: boolean;
}

/** So many misses in one search are worth the proof that there can be a hit at all. */
const MISSES_BEFORE_PROOF = 500;

/**
 * DAILY and finer: the starts of the periods that are on a step, on a day that passes and at an allowed time.
 * The three take turns to leap to their next candidate, until all agree.
 */
export function clockSteps(steps: ClockSteps): Stage {
  const { originMs, stepMs, days, allowedMs } = steps;
  const onStep = (fromMs: number) => originMs + Math.ceil((fromMs - originMs) / stepMs) * stepMs;
  if (days.passesAll && allowedMs.length === 0) return onStep;

  const onDay: Stage = (fromMs, limitMs) =>
    days.next(Math.floor(fromMs / MS_PER_DAY), Math.ceil(limitMs / MS_PER_DAY)) * MS_PER_DAY;
  const atAllowedTime = allowedMs.length > 0 ? allowedMs.reduce(expand, midnights) : undefined;
  const cycleMs = steps.isCyclic ? leastCommonCycleMs(stepMs) : Infinity;
  let canMatch: boolean | undefined;

  return (fromMs, limitMs) => {
    const endMs = Math.min(limitMs, fromMs + cycleMs + MS_PER_DAY);
    for (let ms = onStep(fromMs), misses = 0; ms < endMs && canMatch !== false; misses++) {
      let candidateMs = Math.max(ms, onDay(ms, endMs));
      if (atAllowedTime) candidateMs = atAllowedTime(candidateMs, endMs);
      if (candidateMs === ms) return ms;
      if (misses === MISSES_BEFORE_PROOF) canMatch ??= meetsAnAllowedTime(steps);
      ms = onStep(candidateMs);
    }
    return Infinity;
  };
}

function midnights(fromMs: number): number {
  return Math.ceil(fromMs / MS_PER_DAY) * MS_PER_DAY;
}

/** The time after which both the steps and the calendar repeat. */
function leastCommonCycleMs(stepMs: number): number {
  const cycleMs = DAYS_PER_CYCLE * MS_PER_DAY;
  return cycleMs * (stepMs / greatestCommonDivisor(stepMs, cycleMs));
}

/**
 * Whether any step falls on an allowed weekday at an allowed time. Within the week, steps reach just the times
 * that differ from the origin by a multiple of the greatest common divisor of the step and the week.
 */
function meetsAnAllowedTime({ originMs, stepMs, weekdays, allowedMs }: ClockSteps): boolean {
  const divisorMs = greatestCommonDivisor(stepMs, 7 * MS_PER_DAY);
  const reaches = (ms: number, depth: number): boolean =>
    allowedMs[depth]?.some((offsetMs) => reaches(ms + offsetMs, depth + 1)) ??
    floorMod(ms - originMs, divisorMs) === 0;
  // Where any time will do, it is enough that the day holds one that is reached.
  const reachesDay = (ms: number) =>
    allowedMs.length > 0 ? reaches(ms, 0) : floorMod(originMs - ms, divisorMs) < MS_PER_DAY;
  return weekdays.some((weekday) => reachesDay(weekdayOnOrAfter(0, weekday) * MS_PER_DAY));
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}
