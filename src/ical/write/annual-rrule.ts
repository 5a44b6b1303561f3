import {
  type CivilDate,
  dateOfEpochDay,
  dayOfYear,
  daysInMonth,
  WEEKDAY_NAMES,
  weekdayOf,
} from "../../civil/calendar.js";
import { MS_PER_DAY } from "../../civil/units.js";

export interface OnsetRule {
  readonly firstWallMs: number;
  readonly rrule: string;
}

interface Onset extends CivilDate {
  readonly wallMs: number;
}

/** Ways to number a day that hold from year to year. The last two are for weeks around 29 February. */
const NUMBERINGS = [
  ({ month, day }: CivilDate) => ({ month, day }),
  ({ year, month, day }: CivilDate) => ({ month, day: day - daysInMonth(year, month) - 1 }),
  (date: CivilDate) => ({ month: undefined, day: dayOfYear(date) }),
];

/**
 * RRULEs that give an annual rule's onsets, from a sample of them that covers every kind of year. Where the
 * possible days lie in two months, as for "the last Thursday at 24:00", there is a rule for each month.
 */
export function rrulesOfOnsets(wallMs: readonly number[]): OnsetRule[] {
  const epochDays = wallMs.map((ms) => Math.floor(ms / MS_PER_DAY));
  const onsets = epochDays.map((epochDay, index) => ({
    ...dateOfEpochDay(epochDay),
    wallMs: wallMs[index]!,
  }));
  const weekdays = new Set(epochDays.map(weekdayOf));
  const weekday = weekdays.size === 1 ? weekdayCode(weekdayOf(epochDays[0]!)) : undefined;
  const dayCount = (groups: DaysOfMonth[]) => groups.reduce((sum, { days }) => sum + days.length, 0);
  // The right numbering has just one day, or one week of days; the others have one more, for leap years.
  const [groups] = NUMBERINGS.map((numbering) => groupDays(onsets, numbering)).sort(
    (a, b) => dayCount(a) - dayCount(b),
  );
  return groups!.map((group) => ({
    firstWallMs: group.firstWallMs,
    rrule: `FREQ=YEARLY;${dayParts(group, weekday)}`,
  }));
}

interface DaysOfMonth {
  readonly month: number | undefined;
  readonly days: number[];
  readonly firstWallMs: number;
}

function groupDays(onsets: readonly Onset[], numbering: (typeof NUMBERINGS)[number]): DaysOfMonth[] {
  const groups: DaysOfMonth[] = [];
  for (const onset of onsets) {
    const { month, day } = numbering(onset);
    const group = groups.find((known) => known.month === month);
    if (!group) groups.push({ month, days: [day], firstWallMs: onset.wallMs });
    else if (!group.days.includes(day)) group.days.push(day);
  }
  for (const { days } of groups) days.sort((a, b) => a - b);
  return groups;
}

function dayParts({ month, days }: DaysOfMonth, weekday: string | undefined): string {
  const byDay = weekday ? `;BYDAY=${weekday}` : "";
  if (month === undefined) return `BYYEARDAY=${days}${byDay}`;
  const ordinal = days.length === 7 ? ordinalOfWeek(month, days[0]!) : undefined;
  return `BYMONTH=${month};${ordinal ? `BYDAY=${ordinal}${weekday}` : `BYMONTHDAY=${days}${byDay}`}`;
}

/** 2 for the week from the 8th, and -1 for the last seven days. Outlook reads only this form. */
function ordinalOfWeek(month: number, firstDay: number): number | undefined {
  if (firstDay % 7 === 1) return (firstDay + 6) / 7;
  const fromEnd = firstDay < 0 ? firstDay : month === 2 ? undefined : firstDay - daysInMonth(1970, month) - 1;
  return fromEnd !== undefined && fromEnd % 7 === 0 ? fromEnd / 7 : undefined;
}

function weekdayCode(weekday: number): string {
  return WEEKDAY_NAMES[weekday - 1]!.slice(0, 2).toUpperCase();
}
