// What a POSIX TZ string means, as a zone.

import { dateOfEpochDay, daysInYear } from "../civil/calendar.js";
import { MS_PER_DAY } from "../civil/units.js";
import { type AnnualMoment, type AnnualRule, epochMsOfMoment } from "./annual-rule.js";
import type { ZoneDefinition } from "./definition.js";
import { type PosixMoment, type PosixTz, parsePosixTz } from "./posix.js";
import { SAMPLE_YEARS } from "./span.js";
import { TimeZone } from "./time-zone.js";

/**
 * The zone that follows a POSIX TZ string in all years. Its name is the string.
 * @throws ZonekitRangeError `INVALID_POSIX_TZ`
 */
export function posixZone(text: string): TimeZone {
  return new TimeZone(text, definitionOfPosixTz(parsePosixTz(text)));
}

export function definitionOfPosixTz({ standard, daylight }: PosixTz): ZoneDefinition {
  const standardOffset = standard.offset;
  const initial = {
    offset: standardOffset,
    standardOffset,
    isDst: false,
    abbreviation: standard.abbreviation,
  };
  if (!daylight) return { initial };
  const type = { offset: daylight.offset, standardOffset, isDst: true, abbreviation: daylight.abbreviation };
  const start = { ...annualMomentOf(daylight.start), type };
  const end = { ...annualMomentOf(daylight.end), type: initial };
  return lastsAllYear(start, end) ? { initial: type } : { initial, finalRules: [start, end] };
}

function annualMomentOf({ date, seconds }: PosixMoment): AnnualMoment {
  const at = { seconds, clock: "wall" } as const;
  if (date.kind === "weekday") {
    const { month, week, weekday } = date;
    if (week === 5) return { month, on: { kind: "last", weekday }, at };
    return { month, on: { kind: "onOrAfter", weekday, day: 7 * week - 6 }, at };
  }
  // Only a count from 1 January can take in the leap day, so the day runs on past the month's end.
  if (date.kind === "zeroBased") return { month: 1, on: { kind: "fixed", day: date.day + 1 }, at };
  // 1970 had no leap day.
  const { month, day } = dateOfEpochDay(date.day - 1);
  return { month, on: { kind: "fixed", day }, at };
}

/** `EST5EDT,0/0,J365/25` leaves no room for standard time. */
function lastsAllYear(start: AnnualRule, end: AnnualRule): boolean {
  for (let year = SAMPLE_YEARS.first; year <= SAMPLE_YEARS.last; year++) {
    const lengthMs = epochMsOfMoment(end, year, start.type) - epochMsOfMoment(start, year, end.type);
    if (lengthMs < daysInYear(year) * MS_PER_DAY) return false;
  }
  return true;
}
