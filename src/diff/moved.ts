// The appointments that keep their wall time under new zone data, and so fall at another instant.

import { MS_PER_DAY, MS_PER_SECOND } from "../civil/units.js";
import { ZonekitRangeError, ZonekitTypeError } from "../errors.js";
import { Calendar, type CalendarOptions } from "../ical/calendar.js";
import type { CalendarSource } from "../ical/syntax/source-text.js";
import { quote } from "../messages/quote.js";
import { limitExceeded, MAX_RESULTS } from "../recur/limits.js";
import { type Occurrence, Recurrence, type TimeWindow } from "../recur/recurrence.js";
import { ZonedDateTime } from "../values/classes.js";
import type { Database } from "../zone/database.js";
import { type DiffWindow, readWindow } from "./window.js";

export interface Move {
  /** By the previous data. */
  readonly before: ZonedDateTime;
  /** By the current data. */
  readonly after: ZonedDateTime;
  /** Negative when it now comes sooner. */
  readonly shiftSeconds: number;
}

/** A series, or one time as a value or in RFC 9557. */
export type StoredTime = Recurrence | ZonedDateTime | string;

export interface MovedTime<Item extends StoredTime = StoredTime> extends Move {
  readonly item: Item;
  /** The item's place among those given. */
  readonly index: number;
}

export interface MovedEvent extends Move {
  readonly uid: string | undefined;
  readonly summary: string | undefined;
}

/** No two offsets are further apart than this. */
const MAX_SHIFT_MS = 3 * MS_PER_DAY;

/**
 * The stored times, and the occurrences of series, whose instant differs between two databases, in the order
 * of the items. One is in the window if either of its instants is. An endless series needs `to`.
 */
export function movedTimes<Item extends StoredTime>(
  items: Iterable<Item>,
  previous: Database,
  current: Database,
  window: DiffWindow = {},
): MovedTime<Item>[] {
  if (typeof items === "string" || items instanceof Recurrence || !items?.[Symbol.iterator]) {
    throw new ZonekitTypeError(`the times to check must be a list, even of one, not ${quote(items)}`);
  }
  const { holds } = boundsOf(window);
  return [...items].flatMap((item, index) => {
    const moves =
      item instanceof Recurrence
        ? movesOfSeries(item.withDatabase(previous), item.withDatabase(current), window, wallTimeOf)
        : movesOfTime(item, previous, current)
            .filter(holds)
            .map((move) => [move] as const);
    return moves.map(([move]) => ({ item, index, ...move }));
  });
}

/** `movedTimes` for the occurrences in an iCalendar file's bytes or text, sorted by their previous start. */
export function movedEvents(
  source: CalendarSource,
  previous: Database,
  current: Database,
  { zone, ...window }: DiffWindow & Pick<CalendarOptions, "zone"> = {},
): MovedEvent[] {
  const [before, after] = [previous, current].map((database) => Calendar.parse(source, { database, zone }));
  return movesOfCalendar(before!, after!, window);
}

/** Takes one file, as it reads with each database. */
export function movesOfCalendar(previous: Calendar, current: Calendar, window: DiffWindow): MovedEvent[] {
  const moves = movesOfSeries(previous, current, window, ({ key }) => key);
  return moves.map(([move, { uid, summary }]) => ({ uid, summary, ...move }));
}

interface Series<O> {
  readonly isEndless: boolean;
  occurrences(window: TimeWindow): Iterable<O>;
}

function movesOfSeries<O extends Occurrence>(
  previous: Series<O>,
  current: Series<O>,
  window: DiffWindow,
  keyOf: (occurrence: O) => string,
): (readonly [Move, O])[] {
  if (previous.isEndless && window.to === undefined) {
    throw new ZonekitRangeError("ENDLESS_SERIES", "the series never ends; say with `to` how far to look");
  }
  const { widened, holds } = boundsOf(window);
  const startsNow = new Map<string, unknown>();
  for (const occurrence of current.occurrences(widened)) {
    if (startsNow.size === MAX_RESULTS)
      throw limitExceeded(`there are more than ${MAX_RESULTS} occurrences; narrow the window`);
    startsNow.set(keyOf(occurrence), occurrence.start);
  }
  const moves: (readonly [Move, O])[] = [];
  for (const occurrence of previous.occurrences(widened)) {
    const move = moveBetween(occurrence.start, startsNow.get(keyOf(occurrence)));
    if (move && holds(move)) moves.push([move, occurrence]);
  }
  return moves;
}

function wallTimeOf({ nominal, start }: Occurrence): string {
  return `${nominal} ${start instanceof ZonedDateTime ? start.timeZoneId : ""}`;
}

/** The stored offset only tells the two readings of a repeated time apart. A zone made by hand cannot change. */
function movesOfTime(time: ZonedDateTime | string, previous: Database, current: Database): Move[] {
  if (time instanceof ZonedDateTime && !(previous.has(time.timeZoneId) && current.has(time.timeZoneId)))
    return [];
  const [before, after] = [previous, current].map((database) =>
    ZonedDateTime.from(String(time), { database, offset: "prefer" }),
  );
  const move = moveBetween(before, after);
  return move ? [move] : [];
}

/** Floating times and dates have no instant to move. */
function moveBetween(before: unknown, after: unknown): Move | undefined {
  if (!(before instanceof ZonedDateTime && after instanceof ZonedDateTime)) return undefined;
  const shiftSeconds = (after.epochMilliseconds - before.epochMilliseconds) / MS_PER_SECOND;
  return shiftSeconds === 0 ? undefined : { before, after, shiftSeconds };
}

function boundsOf(window: DiffWindow): { widened: TimeWindow; holds(move: Move): boolean } {
  const { fromMs, toMs } = readWindow(window);
  const dateAt = (epochMs: number) =>
    Number.isNaN(new Date(epochMs).getTime()) ? undefined : new Date(epochMs);
  return {
    widened: { from: dateAt(fromMs - MAX_SHIFT_MS), to: dateAt(toMs + MAX_SHIFT_MS) },
    holds: ({ before, after }) =>
      [before, after].some(
        ({ epochMilliseconds }) => epochMilliseconds >= fromMs && epochMilliseconds < toMs,
      ),
  };
}
