import { dateOfEpochDay, epochDayOf, weekdayOf } from "../../civil/calendar.js";
import { MS_PER_DAY, MS_PER_SECOND, SECONDS_PER_DAY } from "../../civil/units.js";
import { type AnnualMoment, type DayRule, epochMsOfMoment } from "../../zone/annual-rule.js";

/** Every kind of year, by its length and first weekday, comes up within this many. */
export const SAMPLE_YEARS = 40;

const UTC = { offset: 0, standardOffset: 0 };

/**
 * The annual moment that gives these onsets of consecutive years, if there is one. They are wall times at
 * `offsetSeconds`. Going by the dates, and not by the RRULE, covers every way to spell "the last Sunday".
 */
export function fitAnnualMoment(wallMs: readonly number[], offsetSeconds: number): AnnualMoment | undefined {
  if (wallMs.length < SAMPLE_YEARS - 1) return undefined;
  const epochDays = wallMs.map((ms) => Math.floor(ms / MS_PER_DAY));
  const secondOfDay = (wallMs[0]! - epochDays[0]! * MS_PER_DAY) / MS_PER_SECOND;
  const weekday = weekdayOf(epochDays[0]!);
  // A week of possible days can cross into the next month, so the first onset's month may not be the rule's.
  for (const epochDay of [epochDays[0]!, epochDays[0]! - 6]) {
    const { year, month } = dateOfEpochDay(epochDay);
    const day = Math.min(...epochDays.map((onset, index) => onset - epochDayOf(year + index, month, 0)));
    const candidates: [on: DayRule, daysBack: number][] = [
      [{ kind: "fixed", day }, 0],
      [{ kind: "last", weekday }, 0],
      [{ kind: "onOrAfter", weekday, day }, 0],
      // Only February needs these: in other months, a week counted from the end is a fixed range of days.
      [{ kind: "last", weekday }, 7],
      [{ kind: "last", weekday }, 14],
    ];
    for (const [on, daysBack] of day >= 1 ? candidates : []) {
      const seconds = secondOfDay - offsetSeconds - daysBack * SECONDS_PER_DAY;
      const moment = { month, on, at: { seconds, clock: "utc" } } as const;
      const gives = (ms: number, index: number) =>
        epochMsOfMoment(moment, year + index, UTC) === ms - offsetSeconds * MS_PER_SECOND;
      if (wallMs.every(gives)) return moment;
    }
  }
  return undefined;
}
