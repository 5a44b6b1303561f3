// A month of a schedule in one zone, as plain data that a worker can send.

import { Now, PlainDate, PlainYearMonth, strftime, ZonedDateTime } from "../../index.js";
import type { Occurrence, OccurrenceTime } from "../../recur/index.js";
import { clockText } from "../wording.js";
import { type Source, shortened } from "./source.js";

export interface Entry {
  /** `09:00`, `All day` or `Ongoing`. */
  readonly time: string;
  readonly summary: string | undefined;
  readonly resolution: Occurrence["resolution"];
  /** What a gap or fold did to it, or else its time in its own zone if that is another. */
  readonly note: string | undefined;
}

export interface Day {
  readonly date: string;
  readonly entries: readonly Entry[];
  /** Whether there are more than `entries` holds. */
  readonly isCutShort: boolean;
}

export interface Month {
  readonly yearMonth: string;
  readonly days: readonly Day[];
}

type Mark = Pick<Entry, "resolution" | "note">;

const UNMARKED: Mark = { resolution: "unique", note: undefined };
/** One a minute, on a day of 25 hours. */
const MAX_ENTRIES_PER_DAY = 1500;

/** By default, the month of the next occurrence. */
export function expandMonth(source: Source, zone: string, yearMonth: string | undefined): Month {
  const month = yearMonth === undefined ? monthToShow(source, zone) : PlainYearMonth.from(yearMonth);
  const dates = Array.from({ length: month.daysInMonth }, (_, index) =>
    month.toPlainDate({ day: index + 1 }),
  );
  return { yearMonth: month.toString(), days: dates.map((date) => expandDay(source, zone, date)) };
}

function monthToShow(source: Source, zone: string): PlainYearMonth {
  const now = Now.zonedDateTimeISO(zone);
  const [next] = source.occurrences({ from: now });
  const { year, month } = inZone(next?.start ?? source.fallback(now) ?? now, zone);
  return new PlainYearMonth(year, month);
}

function expandDay(source: Source, zone: string, date: PlainDate): Day {
  const window = { from: date.toZonedDateTime(zone), to: date.add({ days: 1 }).toZonedDateTime(zone) };
  const entries: Entry[] = [];
  for (const occurrence of source.occurrences(window)) {
    const { start, end, summary } = occurrence;
    // A calendar's all-day events lie in its own zone, and so overlap two days of any other.
    if (start instanceof PlainDate && !coversDate(start, end, date)) continue;
    if (entries.length === MAX_ENTRIES_PER_DAY) return { date: date.toString(), entries, isCutShort: true };
    const local = inZone(start, zone);
    const startsToday = date.equals(local);
    entries.push({
      time: local instanceof PlainDate ? "All day" : startsToday ? clockText(local) : "Ongoing",
      summary: summary && shortened(summary),
      ...(startsToday ? markOf(occurrence, zone) : UNMARKED),
    });
  }
  return { date: date.toString(), entries, isCutShort: false };
}

function coversDate(start: PlainDate, end: OccurrenceTime | undefined, date: PlainDate): boolean {
  return (
    start.equals(date) || (PlainDate.compare(start, date) < 0 && PlainDate.compare(date, end ?? start) < 0)
  );
}

function inZone(time: OccurrenceTime, zone: string): OccurrenceTime {
  return time instanceof ZonedDateTime ? time.withTimeZone(zone) : time;
}

/** A time can be in a gap or fold of its own zone, or fall in a fold of the zone that it is shown in. */
function markOf({ start, nominal, resolution }: Occurrence, zone: string): Mark {
  if (!(start instanceof ZonedDateTime)) return UNMARKED;
  const home = shortened(start.timeZoneId);
  if (resolution === "gap") {
    return {
      resolution,
      note: `Clocks in ${home} skip ${clockText(nominal)}, so it moves to ${clockText(start)} there.`,
    };
  }
  const elsewhere = home === zone ? undefined : `${clockText(start)} on ${strftime(start, "%A")} in ${home}`;
  return foldOf(start) ?? foldOf(start.withTimeZone(zone)) ?? { resolution, note: elsewhere };
}

function foldOf(time: ZonedDateTime): Mark | undefined {
  const found = time.timeZone.resolve(time.toPlainDateTime());
  if (found.kind !== "fold") return undefined;
  const which = time.epochMilliseconds === found.earlierEpochMs ? "first" : "second";
  const note = `Clocks in ${shortened(time.timeZoneId)} show ${clockText(time)} twice, and this is the ${which}.`;
  return { resolution: "fold", note };
}
