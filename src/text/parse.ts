// Reads ISO 8601 with the suffixes of RFC 9557, by Temporal's grammar.

import { daysInMonth } from "../civil/calendar.js";
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND, NS_PER_MS } from "../civil/units.js";
import { scanAnnotations } from "./annotations.js";
import type { ParsedDateTime } from "./parsed.js";
import { invalidText, Scanner } from "./scanner.js";
import { parseUsualDateTime } from "./usual.js";

export type { ParsedDateTime };

/** The leap year that a month and day without a year are kept in. */
export const REFERENCE_YEAR = 1972;

/** What to expect. A full date-time serves for each of them. */
export type TextForm = "date-time" | "date" | "time" | "year and month" | "month and day";

type Production = (scanner: Scanner, into: ParsedDateTime, allowsEndOfDay: boolean) => void;

/** @throws ZonekitRangeError `INVALID_TEXT`, with the fault and its place */
export function parseDateTime(text: string, form: TextForm, allowsEndOfDay = false): ParsedDateTime {
  const usual = parseUsualDateTime(text);
  if (usual) return usual;
  const parsed = scanForm(text, form, allowsEndOfDay);
  if (!(parsed instanceof Scanner)) return parsed;
  throw invalidText(text, `a ${form}`, `${parsed.fault} at character ${parsed.faultIndex + 1}`);
}

/** The fields of a date-time, or else the fault: for text that is often something else. */
export function tryParseDateTime(text: string): ParsedDateTime | string {
  const parsed = scan(text, scanDateTime, true);
  return parsed instanceof Scanner ? parsed.fault! : parsed;
}

/** Text of any form, for when only its zone or calendar matters. */
export function tryParseAnyForm(text: string): ParsedDateTime | undefined {
  return (["time", "year and month", "month and day"] as const)
    .map((form) => scanForm(text, form, false))
    .find((parsed): parsed is ParsedDateTime => !(parsed instanceof Scanner));
}

/** The nanoseconds east of UTC that `+05:30` stands for. Seconds and a fraction may follow. */
export function parseOffsetNs(text: string): number {
  const parsed = scan(text, scanOffset, false);
  if (parsed instanceof Scanner || parsed.offsetNs === undefined || parsed.offsetForm === "Z") {
    throw invalidText(text, "an offset", "write it like +05:30");
  }
  return parsed.offsetNs;
}

/** The fields, or else the scanner that got furthest. */
function scanForm(text: string, form: TextForm, allowsEndOfDay: boolean): ParsedDateTime | Scanner {
  const full = scan(text, form === "time" ? scanDateAndTime : scanDateTime, allowsEndOfDay);
  if (!(full instanceof Scanner) || form === "date" || form === "date-time") return full;
  const production =
    form === "time" ? scanBareTime : form === "year and month" ? scanYearMonth : scanMonthDay;
  const short = scan(text, production, allowsEndOfDay);
  return short instanceof Scanner && short.faultIndex < full.faultIndex ? full : short;
}

function scan(text: string, production: Production, allowsEndOfDay: boolean): ParsedDateTime | Scanner {
  const scanner = new Scanner(text);
  const parsed: ParsedDateTime = {
    year: REFERENCE_YEAR,
    month: 1,
    day: 1,
    msOfDay: undefined,
    ns: 0,
    offsetNs: undefined,
    offsetForm: undefined,
    zone: undefined,
    calendar: undefined,
  };
  production(scanner, parsed, allowsEndOfDay);
  if (production !== scanOffset) scanAnnotations(scanner, parsed);
  scanner.end();
  return scanner.fault === undefined ? parsed : scanner;
}

function scanDateTime(scanner: Scanner, into: ParsedDateTime, allowsEndOfDay: boolean): void {
  const isExtended = scanYearMonth(scanner, into);
  if (isExtended && !scanner.take("-")) scanner.fail('expected "-" and a day');
  into.day = scanner.number("day", 2, 1, daysInMonth(into.year, into.month));
  if (scanner.take("T") || scanner.take(" ") || scanner.take("t")) scanTime(scanner, into, allowsEndOfDay);
}

function scanDateAndTime(scanner: Scanner, into: ParsedDateTime, allowsEndOfDay: boolean): void {
  scanDateTime(scanner, into, allowsEndOfDay);
  if (into.msOfDay === undefined) scanner.fail("expected a time");
}

/** Tells whether a hyphen stood between the two. */
function scanYearMonth(scanner: Scanner, into: ParsedDateTime): boolean {
  const sign = scanSign(scanner);
  into.year =
    sign === 0
      ? scanner.number("year", 4, 0, 9999)
      : sign * scanner.number("year", 6, sign < 0 ? 1 : 0, 999_999);
  const isExtended = scanner.take("-");
  into.month = scanner.number("month", 2, 1, 12);
  return isExtended;
}

function scanMonthDay(scanner: Scanner, into: ParsedDateTime): void {
  if (scanner.text.startsWith("--")) scanner.index = 2;
  into.month = scanner.number("month", 2, 1, 12);
  scanner.take("-");
  into.day = scanner.number("day", 2, 1, daysInMonth(REFERENCE_YEAR, into.month));
}

function scanBareTime(scanner: Scanner, into: ParsedDateTime, allowsEndOfDay: boolean): void {
  const isMarked = scanner.take("T") || scanner.take("t");
  scanTime(scanner, into, allowsEndOfDay);
  if (isMarked || scanner.text[2] === ":") return;
  const isDate = [scanYearMonth, scanMonthDay].some(
    (date) => !(scan(scanner.text, date, false) instanceof Scanner),
  );
  if (isDate) scanner.fail('it could be a date too; put "T" before it');
}

function scanTime(scanner: Scanner, into: ParsedDateTime, allowsEndOfDay: boolean): void {
  const nsOfDay = scanClock(scanner, allowsEndOfDay ? 24 : 23, 60);
  if (nsOfDay > MS_PER_DAY * NS_PER_MS) scanner.fail("no time comes after 24:00");
  into.msOfDay = Math.floor(nsOfDay / NS_PER_MS);
  into.ns = (nsOfDay - into.msOfDay * NS_PER_MS) | 0;
  scanOffset(scanner, into);
}

function scanOffset(scanner: Scanner, into: ParsedDateTime): void {
  const sign = scanSign(scanner);
  if (sign !== 0) {
    const start = scanner.index;
    into.offsetNs = sign * scanClock(scanner, 23, 59) + 0;
    into.offsetForm = scanner.index - start > "00:00".length ? "seconds" : "minutes";
  } else if (scanner.take("Z") || scanner.take("z")) {
    into.offsetNs = 0;
    into.offsetForm = "Z";
  }
}

/** Hours, then perhaps minutes, seconds and a fraction, with all their colons or none. In nanoseconds. */
function scanClock(scanner: Scanner, maxHour: number, maxSecond: number): number {
  let ms = scanner.number("hour", 2, 0, maxHour) * MS_PER_HOUR;
  const isExtended = scanner.take(":");
  if (!isExtended && !scanner.atDigit()) return ms * NS_PER_MS;
  ms += scanner.number("minute", 2, 0, 59) * MS_PER_MINUTE;
  if (!(isExtended ? scanner.take(":") : scanner.atDigit())) return ms * NS_PER_MS;
  ms += Math.min(scanner.number("second", 2, 0, maxSecond), 59) * MS_PER_SECOND;
  return ms * NS_PER_MS + (scanner.take(".") || scanner.take(",") ? scanFraction(scanner) : 0);
}

function scanFraction(scanner: Scanner): number {
  if (!scanner.atDigit()) return scanner.fail("expected a digit");
  let ns = 0;
  for (let place = 1e8; place >= 1 && scanner.atDigit(); place /= 10) ns += scanner.digit() * place;
  return scanner.atDigit() ? scanner.fail("a fraction has at most 9 digits") : ns;
}

function scanSign(scanner: Scanner): number {
  return scanner.take("+") ? 1 : scanner.take("-") ? -1 : 0;
}
