// The productions of ISO 8601. Each puts what it finds into a reading, and returns the index at which it ended: a
// cursor in a variable is much quicker than one in an object. At a fault they note it and return, so that trying a form
// throws nothing.

import { quote } from "../base/quote.js";
import { daysInMonth } from "../civil/calendar.js";
import { MS_PER_DAY, MS_PER_SECOND, NS_PER_MS, NS_PER_SECOND } from "../civil/units.js";
import { scanAnnotations } from "./annotations.js";
import {
  CASE_BIT,
  COLON,
  COMMA,
  DOT,
  HYPHEN,
  LETTER_T,
  LETTER_Z,
  OPEN_BRACKET,
  PLUS,
  SPACE,
  ZERO,
} from "./characters.js";
import { checkTextLength, codeAt, type Faults, fail, isDigit } from "./scanner.js";

/** The leap year that a month and day without a year are kept in. */
export const REFERENCE_YEAR = 1972;

/** What the text said. A date that it leaves out, in whole or in part, is filled from 1972-01-01. */
export interface ParsedDateTime {
  year: number;
  month: number;
  day: number;
  /** Undefined without a time. A second of 60 is read as 59, and 24:00 as a whole day. */
  msOfDay: number | undefined;
  /** Nanoseconds within the millisecond. */
  ns: number;
  /** 0 for `Z`. */
  offsetNs: number | undefined;
  offsetForm: "Z" | "minutes" | "seconds" | undefined;
  zone: string | undefined;
  calendar: string | undefined;
}

export interface Reading extends ParsedDateTime, Faults {
  /** What the last clock said, be it a time or an offset. */
  clockSeconds: number;
  clockNs: number;
}

type Production = (text: string, into: Reading, allowsEndOfDay: boolean) => number;

const NO_PAIR = -1;

/** Only a clock with seconds, even without its colons, is longer than this. */
const LENGTH_WITHOUT_SECONDS = "00:00".length;

export function scanWhole(text: string, production: Production, allowsEndOfDay: boolean): Reading {
  checkTextLength(text);
  const reading: Reading = {
    year: REFERENCE_YEAR,
    month: 1,
    day: 1,
    msOfDay: undefined,
    ns: 0,
    offsetNs: undefined,
    offsetForm: undefined,
    zone: undefined,
    calendar: undefined,
    fault: undefined,
    faultIndex: 0,
    clockSeconds: 0,
    clockNs: 0,
  };
  const end = production(text, reading, allowsEndOfDay);
  if (end < text.length && reading.fault === undefined)
    scanRest(text, end, reading, production !== scanBareOffset);
  return reading;
}

function scanRest(text: string, start: number, into: Reading, allowsAnnotations: boolean): void {
  const end =
    allowsAnnotations && codeAt(text, start) === OPEN_BRACKET ? scanAnnotations(text, start, into) : start;
  if (end < text.length) fail(into, end, `unexpected ${quote(text[end])}`);
}

export function scanDateTime(text: string, into: Reading, allowsEndOfDay: boolean): number {
  let at = scanYearMonth(text, into);
  if (into.fault !== undefined) return at;
  const isExtended = at === "2026-12".length || at === "+002026-12".length;
  if (isExtended && codeAt(text, at++) !== HYPHEN) return fail(into, at - 1, 'expected "-" and a day');
  const day = pairAt(text, at);
  if (day < 1 || (day > 28 && day > daysInMonth(into.year, into.month))) return failDay(into, at, day);
  into.day = day;
  const next = codeAt(text, at + 2);
  return next === SPACE || isLetter(next, LETTER_T) ? scanTime(text, at + 3, into, allowsEndOfDay) : at + 2;
}

export function scanDateAndTime(text: string, into: Reading, allowsEndOfDay: boolean): number {
  const end = scanDateTime(text, into, allowsEndOfDay);
  if (into.msOfDay === undefined) fail(into, end, "expected a time");
  return end;
}

export function scanYearMonth(text: string, into: Reading): number {
  const century = pairAt(text, 0);
  const year = pairAt(text, 2);
  into.year = century * 100 + year;
  let at = century >= 0 && year >= 0 ? "2026".length : scanSignedYear(text, into);
  if (codeAt(text, at) === HYPHEN) at++;
  const month = pairAt(text, at);
  into.month = month;
  return month >= 1 && month <= 12 ? at + 2 : failPair(into, at, "month", month, 1, 12);
}

function scanSignedYear(text: string, into: Reading): number {
  const sign = signAt(text, 0);
  if (sign === 0) return fail(into, 0, "expected 4 digits for the year");
  const pairs = [pairAt(text, 1), pairAt(text, 3), pairAt(text, 5)];
  if (pairs.includes(NO_PAIR)) return fail(into, 1, "expected 6 digits for the year");
  const size = pairs.reduce((sum, pair) => sum * 100 + pair);
  if (size === 0 && sign < 0) return fail(into, 1, "the year must be from 1 to 999999");
  into.year = sign * size;
  return "+002026".length;
}

export function scanMonthDay(text: string, into: Reading): number {
  let at = codeAt(text, 0) === HYPHEN && codeAt(text, 1) === HYPHEN ? 2 : 0;
  into.month = pairAt(text, at);
  if (into.month < 1 || into.month > 12) return failPair(into, at, "month", into.month, 1, 12);
  at += codeAt(text, at + 2) === HYPHEN ? 3 : 2;
  into.day = pairAt(text, at);
  return into.day >= 1 && into.day <= daysInMonth(REFERENCE_YEAR, into.month)
    ? at + 2
    : failDay(into, at, into.day);
}

export function scanBareTime(text: string, into: Reading, allowsEndOfDay: boolean): number {
  const isMarked = isLetter(codeAt(text, 0), LETTER_T);
  const end = scanTime(text, isMarked ? 1 : 0, into, allowsEndOfDay);
  if (!isMarked && codeAt(text, 2) !== COLON && isPartOfDate(text)) {
    fail(into, end, 'it could be a date too; put "T" before it');
  }
  return end;
}

function isPartOfDate(text: string): boolean {
  return [scanYearMonth, scanMonthDay].some((date) => scanWhole(text, date, false).fault === undefined);
}

export function scanBareOffset(text: string, into: Reading): number {
  return scanOffset(text, 0, into);
}

function scanTime(text: string, start: number, into: Reading, allowsEndOfDay: boolean): number {
  const end = scanClock(text, start, into, allowsEndOfDay ? 24 : 23, 60);
  const { clockSeconds, clockNs } = into;
  const ms = (clockNs / NS_PER_MS) | 0;
  into.msOfDay = clockSeconds * MS_PER_SECOND + ms;
  into.ns = clockNs - ms * NS_PER_MS;
  if (clockSeconds * MS_PER_SECOND + Math.sign(clockNs) > MS_PER_DAY)
    fail(into, end, "no time comes after 24:00");
  return scanOffset(text, end, into);
}

function scanOffset(text: string, start: number, into: Reading): number {
  const sign = signAt(text, start);
  if (sign !== 0) {
    const end = scanClock(text, start + 1, into, 23, 59);
    into.offsetNs = sign * (into.clockSeconds * NS_PER_SECOND + into.clockNs) + 0;
    into.offsetForm = end - start - 1 > LENGTH_WITHOUT_SECONDS ? "seconds" : "minutes";
    return end;
  }
  if (!isLetter(codeAt(text, start), LETTER_Z)) return start;
  into.offsetNs = 0;
  into.offsetForm = "Z";
  return start + 1;
}

/** Hours, then perhaps minutes, seconds and a fraction, with all their colons or none. */
function scanClock(text: string, start: number, into: Reading, maxHour: number, maxSecond: number): number {
  const hour = pairAt(text, start);
  if (hour < 0 || hour > maxHour) return failPair(into, start, "hour", hour, 0, maxHour);
  into.clockSeconds = hour * 3600;
  into.clockNs = 0;
  const afterHour = codeAt(text, start + 2);
  const isExtended = afterHour === COLON;
  if (!isExtended && !isDigit(afterHour - ZERO)) return start + 2;

  let at = start + (isExtended ? 3 : 2);
  const minute = pairAt(text, at);
  if (minute < 0 || minute > 59) return failPair(into, at, "minute", minute, 0, 59);
  into.clockSeconds = hour * 3600 + minute * 60;
  const afterMinute = codeAt(text, at + 2);
  if (isExtended ? afterMinute !== COLON : !isDigit(afterMinute - ZERO)) return at + 2;

  at += isExtended ? 3 : 2;
  const second = pairAt(text, at);
  if (second < 0 || second > maxSecond) return failPair(into, at, "second", second, 0, maxSecond);
  into.clockSeconds = hour * 3600 + minute * 60 + Math.min(second, 59);
  return scanFraction(text, at + 2, into);
}

/** A point or comma and 1 to 9 digits, if they are there. */
function scanFraction(text: string, start: number, into: Reading): number {
  const mark = codeAt(text, start);
  if (mark !== DOT && mark !== COMMA) return start;
  let at = start + 1;
  let ns = 0;
  for (let place = 1e8, digit = codeAt(text, at) - ZERO; isDigit(digit); digit = codeAt(text, ++at) - ZERO) {
    if (place === 0) return fail(into, at, "a fraction has at most 9 digits");
    ns += digit * place;
    place = (place / 10) | 0;
  }
  into.clockNs = ns;
  return at > start + 1 ? at : fail(into, at, "expected a digit");
}

/** Two digits as a number, or else `NO_PAIR`. */
function pairAt(text: string, at: number): number {
  if (at + 2 > text.length) return NO_PAIR;
  const tens = text.charCodeAt(at) - ZERO;
  const ones = text.charCodeAt(at + 1) - ZERO;
  return tens >>> 0 <= 9 && ones >>> 0 <= 9 ? tens * 10 + ones : NO_PAIR;
}

/** 1 or -1, or 0 if there is no sign. */
function signAt(text: string, at: number): number {
  const code = codeAt(text, at);
  return code === PLUS ? 1 : code === HYPHEN ? -1 : 0;
}

function isLetter(code: number, capital: number): boolean {
  return (code & ~CASE_BIT) === capital;
}

function failDay(into: Reading, at: number, day: number): number {
  return failPair(into, at, "day", day, 1, daysInMonth(into.year, into.month));
}

function failPair(into: Reading, at: number, name: string, pair: number, min: number, max: number): number {
  return fail(
    into,
    at,
    pair === NO_PAIR ? `expected 2 digits for the ${name}` : `the ${name} must be from ${min} to ${max}`,
  );
}
