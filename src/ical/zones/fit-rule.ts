import { dateOfEpochDay, daysInMonth, epochDayOf, weekdayOf } from "../../civil/calendar.js";
import { MS_PER_DAY, MS_PER_SECOND, SECONDS_PER_DAY } from "../../civil/units.js";
import { type AnnualMoment, type DayRule, epochMsOfMoment } from "../../zone/annual-rule.js";

/** Every kind of year, by its length and first weekday, comes up within this many. */
export const SAMPLE_YEARS = 40;

const UTC = { offset: 0, standardOffset: 0 };
const COMMON_YEAR = 1970;

/**
 * The annual moment that gives these onsets of consecutive years, if there is one. They are wall times at
 * `offsetSeconds`. Going by the dates, and not by the RRULE, covers every way to spell "the last Sunday".
 */
export function fitAnnualMoment(wallMs: readonly number[], offsetSeconds: number): AnnualMoment | undefined {
  if (wallMs.length < SAMPLE_YEARS - 1) return undefined;
  const epochDays = wallMs.map((ms) => Math.floor(ms / MS_PER_DAY));
  const firstDay = epochDays[0]!;
  const secondOfDay = (wallMs[0]! - firstDay * MS_PER_DAY) / MS_PER_SECOND;
  const { year, month: ownMonth } = dateOfEpochDay(firstDay);

  // Days near 29 February may keep their distance from the start of February, or from that of March.
  for (const month of [ownMonth, 2, 3]) {
    const earliest = Math.min(...epochDays.map((onset, index) => onset - epochDayOf(year + index, month, 0)));
    const day = Math.min(Math.max(earliest, 1), daysInMonth(COMMON_YEAR, month));
    const spill = earliest - day;
    const candidates: [on: DayRule, daysLater: number][] = [
      [{ kind: "fixed", day }, spill],
      [{ kind: "last", weekday: weekdayOf(firstDay) }, 0],
      [{ kind: "onOrAfter", weekday: weekdayOf(firstDay - spill), day }, spill],
    ];
    for (const [on, daysLater] of candidates) {
      const seconds = daysLater * SECONDS_PER_DAY + secondOfDay - offsetSeconds;
      const moment = { month, on, at: { seconds, clock: "utc" } } as const;
      const gives = (ms: number, index: number) =>
        epochMsOfMoment(moment, year + index, UTC) === ms - offsetSeconds * MS_PER_SECOND;
      if (wallMs.every(gives)) return moment;
    }
  }
  return undefined;
}
