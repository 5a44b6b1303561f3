// Turns a rule and its start into a chain of stages over wall times. Zones, COUNT and UNTIL come later.

import { floorMod, MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from "../../civil/units.js";
import { type RuleParts, weekdayOfCode } from "../rule/parts.js";
import { calendarSteps } from "./calendar-steps.js";
import { clockSteps } from "./clock-steps.js";
import { DayFilter } from "./day-filter.js";
import { dayPartsOf } from "./day-parts.js";
import { filteredDays, inWeeks, withMovedDays } from "./period-days.js";
import { MONTHS, type Periods, weekNumberingYears, weeks, YEARS } from "./periods.js";
import { expand, pick, type Stage, sortDistinct } from "./stage.js";

const CLOCK_UNITS = [
  { part: "byHour", unitMs: MS_PER_HOUR, count: 24 },
  { part: "byMinute", unitMs: MS_PER_MINUTE, count: 60 },
  { part: "bySecond", unitMs: MS_PER_SECOND, count: 60 },
] as const;

const PERIOD_MS = {
  daily: MS_PER_DAY,
  hourly: MS_PER_HOUR,
  minutely: MS_PER_MINUTE,
  secondly: MS_PER_SECOND,
};
const EVERY_WEEKDAY = [1, 2, 3, 4, 5, 6, 7];

type ClockUnit = (typeof CLOCK_UNITS)[number];
type Lists = readonly (readonly number[])[];

/**
 * The wall times that a rule gives. Those of the start's own period that come before it are among them,
 * since BYSETPOS counts them. An all-day rule has no times of day, whatever its parts say (RFC 5545).
 */
export function compilePattern(rule: RuleParts, startMs: number, isAllDay: boolean): Stage {
  const { frequency } = rule;
  const isByCalendar = frequency === "yearly" || frequency === "monthly" || frequency === "weekly";
  const periodMs = isByCalendar ? MS_PER_DAY : PERIOD_MS[frequency];
  const offsetsMs = isAllDay ? [] : offsetsWithin(periodMs, rule, startMs);
  return isByCalendar ? byCalendar(rule, startMs, offsetsMs) : byClock(rule, startMs, periodMs, offsetsMs);
}

function byCalendar(rule: RuleParts, startMs: number, offsetsMs: Lists): Stage {
  const { frequency, interval, byWeekNo, bySetPos, skip = "omit" } = rule;
  const startDay = Math.floor(startMs / MS_PER_DAY);
  const parts = dayPartsOf(rule, startDay);
  const movesDays = skip !== "omit" && frequency !== "weekly" && !byWeekNo;
  let days = filteredDays(new DayFilter(parts));
  if (byWeekNo) days = inWeeks(days, byWeekNo);
  if (movesDays) days = withMovedDays(days, parts, skip);
  const steps = calendarSteps({
    periods: periodsOf(rule),
    startDay,
    interval,
    timesIn: bySetPos ? (firstDay, endDay) => pick([days(firstDay, endDay), ...offsetsMs], bySetPos) : days,
    spillDays: movesDays ? 1 : 0,
    isCyclic: !rule.byEaster,
  });
  return bySetPos ? steps : offsetsMs.reduce(expand, steps);
}

function byClock(rule: RuleParts, startMs: number, periodMs: number, offsetsMs: Lists): Stage {
  const limiting = CLOCK_UNITS.filter(({ unitMs }) => unitMs >= periodMs);
  const steps = clockSteps({
    originMs: startMs - floorMod(startMs, periodMs),
    stepMs: periodMs * rule.interval,
    days: new DayFilter(rule),
    weekdays: rule.byDay?.map(weekdayOfCode) ?? EVERY_WEEKDAY,
    allowedMs: limiting.some(({ part }) => rule[part])
      ? limiting.map((unit) => toOffsets(rule[unit.part] ?? [...Array(unit.count).keys()], unit))
      : [],
    isCyclic: !rule.byEaster,
  });
  // Every period holds the same times, so BYSETPOS picks from them once and for all.
  return rule.bySetPos ? expand(steps, pick(offsetsMs, rule.bySetPos)) : offsetsMs.reduce(expand, steps);
}

/** The lists whose sums are the times within a day, hour or minute. A missing part comes from the start. */
function offsetsWithin(periodMs: number, rule: RuleParts, startMs: number): Lists {
  if (!rule.byHour && !rule.byMinute && !rule.bySecond) return [[floorMod(startMs, periodMs)]];
  return CLOCK_UNITS.filter(({ unitMs }) => unitMs < periodMs).map((unit) =>
    toOffsets(rule[unit.part] ?? [floorMod(Math.floor(startMs / unit.unitMs), unit.count)], unit),
  );
}

/** Second 60 is read as 59, as it is in any other time. */
function toOffsets(values: readonly number[], { unitMs, count }: ClockUnit): number[] {
  return sortDistinct(values.map((value) => Math.min(value, count - 1) * unitMs));
}

function periodsOf({ frequency, byWeekNo, weekStart = "MO" }: RuleParts): Periods {
  if (frequency === "monthly") return MONTHS;
  if (frequency === "weekly") return weeks(weekdayOfCode(weekStart));
  return byWeekNo ? weekNumberingYears(weekdayOfCode(weekStart)) : YEARS;
}
