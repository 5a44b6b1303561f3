// Reads ISO 8601 with the suffixes of RFC 9557, by Temporal's grammar.

import {
  type ParsedDateTime,
  REFERENCE_YEAR,
  type Reading,
  scanBareOffset,
  scanBareTime,
  scanDateAndTime,
  scanDateTime,
  scanMonthDay,
  scanWhole,
  scanYearMonth,
} from "./grammar.js";
import { invalidText } from "./scanner.js";

export { type ParsedDateTime, REFERENCE_YEAR };

/** What to expect. A full date-time serves for each of them. */
export type TextForm = "date-time" | "date" | "time" | "year and month" | "month and day";

/** @throws ZonekitRangeError `INVALID_TEXT`, with the fault and its place */
export function parseDateTime(text: string, form: TextForm, allowsEndOfDay = false): ParsedDateTime {
  const reading = scanForm(text, form, allowsEndOfDay);
  if (reading.fault === undefined) return reading;
  throw faultOf(text, form, reading);
}

function faultOf(text: string, form: TextForm, { fault, faultIndex }: Reading): Error {
  return invalidText(text, `a ${form}`, `${fault} at character ${faultIndex + 1}`);
}

/** The fields, or else the fault: for text that is often something else. */
export function tryParseDateTime(
  text: string,
  form: TextForm = "date-time",
  allowsEndOfDay = true,
): ParsedDateTime | string {
  const reading = scanForm(text, form, allowsEndOfDay);
  return reading.fault ?? reading;
}

/** Text of any form, for when only its zone or calendar matters. */
export function tryParseAnyForm(text: string): ParsedDateTime | undefined {
  return (["time", "year and month", "month and day"] as const)
    .map((form) => scanForm(text, form, false))
    .find(({ fault }) => fault === undefined);
}

/** The nanoseconds east of UTC that `+05:30` stands for. Seconds and a fraction may follow. */
export function parseOffsetNs(text: string): number {
  const { fault, offsetNs, offsetForm } = scanWhole(text, scanBareOffset, false);
  if (fault === undefined && offsetNs !== undefined && offsetForm !== "Z") return offsetNs;
  throw invalidText(text, "an offset", "write it like +05:30");
}

/** The reading that has no fault, or else the one that got furthest. */
function scanForm(text: string, form: TextForm, allowsEndOfDay: boolean): Reading {
  if (form === "date-time" || form === "date") return scanWhole(text, scanDateTime, allowsEndOfDay);
  const production =
    form === "time" ? scanBareTime : form === "year and month" ? scanYearMonth : scanMonthDay;
  const short = scanWhole(text, production, allowsEndOfDay);
  if (short.fault === undefined) return short;
  const full = scanWhole(text, form === "time" ? scanDateAndTime : scanDateTime, allowsEndOfDay);
  return full.fault !== undefined && full.faultIndex <= short.faultIndex ? short : full;
}
