// A TIME, as every argument and option of every command takes it.

import { isZonekitError, ZonekitRangeError } from "../../base/errors.js";
import { quote } from "../../base/quote.js";
import { WEEKDAY_NAMES, weekdayOf } from "../../civil/calendar.js";
import { formatOffset } from "../../civil/offset.js";
import { MS_PER_DAY } from "../../civil/units.js";
import { localZone } from "../../system/local-zone.js";
import { formatDate } from "../../text/format.js";
import { type TypedTime, UnsettledTimeError } from "../../text/typed/model.js";
import { evidentUnit } from "../../text/typed/numbers.js";
import { readTypedTime } from "../../text/typed/read.js";
import { checkInstant } from "../../values/core/point.js";
import { Now } from "../../values/now.js";
import { Instant, instantOf } from "../../values/types/instant.js";
import { PlainDate } from "../../values/types/plain-date.js";
import { PlainDateTime, plainDateTimeOf } from "../../values/types/plain-date-time.js";
import { ZonedDateTime } from "../../values/types/zoned-date-time.js";
import type { Resolution } from "../../zone/period.js";
import type { TimeZone } from "../../zone/time-zone.js";
import { warn } from "../output/print.js";
import { offsetOfAbbreviation } from "./abbreviation.js";

export const TIME_HELP = 'now, a date, a time such as "tomorrow 9am", an instant, or seconds since 1970';

/** What a TIME means at a place. A wall time that the clocks skipped or repeated has two readings, the earlier first. */
export interface Moment {
  readonly kind: Resolution["kind"];
  readonly readings: readonly ZonedDateTime[];
  /** By the usual policy: the later reading in a gap, and the earlier one in a fold. */
  readonly usual: ZonedDateTime;
}

const EXAMPLES = '"tomorrow 9am", "4 Jan 2027 15:00", 2026-12-21T09:30, 2026-12-21T12:00:00Z or @1797854400';
const ADVICE = {
  dateOrder: "write the month's name, or the year first as in 2027-01-04",
  numbersAre: "put @ before seconds since 1970, or write a date such as 2027-01-04T09:00",
};
/** From 1900 on, the year is the likelier meaning. */
const CLOCK_WITHOUT_COLON = /^(?:0\d|1[0-8])[0-5]\d$/;
const EPOCH_SECONDS = /^@(-?(\d+)(?:\.\d+)?)$/;
const FROM_NOW =
  /^(in\s+)?(\d{1,6}|an?)\s*(sec(?:ond)?|min(?:ute)?|h(?:ou)?r|h|day|week|month|year)s?(\s+ago)?$/i;
const UNITS = ["seconds", "minutes", "hours", "days", "weeks", "months", "years"] as const;

/** A TIME at a place. A date alone is the start of that day. */
export function parseMoment(text: string, zone: TimeZone): Moment {
  const time = parseTime(text, zone);
  const value = typeof time === "string" ? valueOfIso(time) : time;
  if (value instanceof PlainDate) return onlyReading(value.toZonedDateTime(zone));
  if (value instanceof Instant) return onlyReading(value.toZonedDateTimeISO(zone));
  const { kind } = zone.resolve(value);
  const usual = value.toZonedDateTime(zone);
  if (kind === "unique") return onlyReading(usual);
  const readings = (["earlier", "later"] as const).map((disambiguation) =>
    value.toZonedDateTime(zone, { disambiguation }),
  );
  return { kind, readings, usual };
}

/**
 * The value of a flag, in a form that the library takes. Text stays text, as ISO 8601, since only that can keep
 * an offset, or name a time that a zone skips. `zone` says which day is today; without it, this machine does.
 */
export function parseTimeOption(flag: string, text: string, zone?: TimeZone): Instant | string {
  try {
    const time = parseTime(text, zone);
    if (typeof time === "string") valueOfIso(time);
    return time;
  } catch (error) {
    throw isZonekitError(error) ? new ZonekitRangeError(error.code, `${flag}: ${error.message}`) : error;
  }
}

/** Whether the text is meant as a TIME, valid or not. */
export function looksLikeTime(text: string): boolean {
  // To rule out a zone's name by all the spellings of a date would add a tenth to the command's time.
  if (/^[a-z]+\/[a-z/_-]+$/i.test(text)) return false;
  if (/^(?:now$|@[-\d])/i.test(text) || FROM_NOW.test(text)) return true;
  // A number of a few digits may be an offset or a coordinate.
  if (/^[-+−]?[\d.,]+$/.test(text)) return /^(?:\d{4}|\d{8,}(?:\.\d+)?|\d\d?\.\d\d?\.\d{2,4})$/.test(text);
  try {
    return readTypedTime(text, { today: () => 0 }) !== undefined;
  } catch {
    return true;
  }
}

function parseTime(typed: string, zone: TimeZone | undefined): Instant | string {
  const text = typed.trim();
  if (text.toLowerCase() === "now") return Now.instant();
  const fromNow = parseFromNow(text, zone);
  if (fromNow) return fromNow;
  const time = readOrAdvise(text, () => Now.plainDateISO(zone ?? localZone()).state.ms / MS_PER_DAY);
  if (time.iso === undefined) return instantOf(checkInstant({ ms: time.wallMs, ns: time.ns }).ms, time.ns);
  remarkOnWeekday(time);
  if (CLOCK_WITHOUT_COLON.test(text))
    warn(`${text} is read as a year; for the time of day, write ${text.slice(0, 2)}:${text.slice(2)}`);
  // The library reads no 24:00, which is the next day's midnight.
  const iso = time.iso.replace(/^.*[T ]24(?::?00)*(?:[.,]0+)?/i, () => `${plainDateTimeOf(time.wallMs)}`);
  return time.abbreviation
    ? iso + formatOffset(offsetOfAbbreviation(time.abbreviation, time.wallMs, zone))
    : iso;
}

/** `in 3 hours` or `2 days ago`. Days and longer units keep the time that the clocks show. */
function parseFromNow(text: string, zone: TimeZone | undefined): Instant | undefined {
  const [, ahead, count = "", word = "", ago] = FROM_NOW.exec(text.toLowerCase()) ?? [];
  if (!ahead === !ago) return undefined;
  const unit = UNITS.find((each) => each.startsWith(word.replace("hr", "h")))!;
  const duration = { [unit]: (count.startsWith("a") ? 1 : Number(count)) * (ago ? -1 : 1) };
  return Now.zonedDateTimeISO(zone ?? localZone())
    .add(duration)
    .toInstant();
}

function readOrAdvise(text: string, today: () => number): TypedTime {
  const [, seconds, digits = ""] = EPOCH_SECONDS.exec(text) ?? [];
  try {
    const time = readTypedTime(seconds ?? text, seconds ? { numbersAre: "seconds" } : { today });
    if (!time)
      throw new ZonekitRangeError("INVALID_TEXT", `${quote(text)} is not a time; write now, ${EXAMPLES}`);
    const unit = seconds ? evidentUnit(digits) : time.unit;
    if (unit === undefined || unit === "seconds") return time;
    if (seconds) warn(`${text} is read as seconds, but looks like ${unit}; for that, leave out the @`);
    else warn(`${text} is read as ${unit} since 1970; for seconds, write @${text}`);
    return time;
  } catch (error) {
    if (!(error instanceof UnsettledTimeError)) throw error;
    throw new ZonekitRangeError(error.code, `${error.message}; ${ADVICE[error.option]}`);
  }
}

function remarkOnWeekday({ wallMs, weekday }: TypedTime): void {
  const epochDay = Math.floor(wallMs / MS_PER_DAY);
  if (weekday === undefined || weekday === weekdayOf(epochDay)) return;
  const [actual, written] = [weekdayOf(epochDay), weekday].map((day) => WEEKDAY_NAMES[day - 1]);
  warn(`${formatDate(epochDay)} is a ${actual}, not a ${written}; the date is used`);
}

function valueOfIso(iso: string): Instant | PlainDateTime | PlainDate {
  const { zone, offsetNs, isDate } = readTypedTime(iso)!;
  if (zone !== undefined) return ZonedDateTime.from(iso).toInstant();
  if (offsetNs !== undefined) return Instant.from(iso);
  return isDate ? PlainDate.from(iso) : PlainDateTime.from(iso);
}

function onlyReading(time: ZonedDateTime): Moment {
  return { kind: "unique", readings: [time], usual: time };
}
