// Writes ISO 8601. A string made from character codes is flat, and several times cheaper than one joined
// from padded numbers.

import { dateOfEpochDay } from "../civil/calendar.js";
import { formatOffset } from "../civil/offset.js";
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND, NS_PER_MS } from "../civil/units.js";

/** How a time ends: after so many digits of a fraction, after as many as it needs, or at the minute. */
export type Precision = number | "auto" | "minute";

const ZERO = 48;
const PLUS = 43;
const HYPHEN = 45;
const COLON = 58;
const LETTER_T = 84;

const tens = (value: number) => ZERO + ((value / 10) | 0);
const ones = (value: number) => ZERO + (value % 10);

/** `2026-12-21`. A year outside 0 to 9999 has a sign and six digits. */
export function formatDate(epochDay: number): string {
  const { year, month, day } = dateOfEpochDay(epochDay);
  const size = Math.abs(year);
  const century = ((size / 100) | 0) % 100;
  // biome-ignore format: one line for each field
  const text = String.fromCharCode(
    tens(century), ones(century), tens(size % 100), ones(size), HYPHEN,
    tens(month), ones(month), HYPHEN,
    tens(day), ones(day),
  );
  if (year >= 0 && year <= 9999) return text;
  const myriads = (size / 10_000) | 0;
  return String.fromCharCode(year < 0 ? HYPHEN : PLUS, tens(myriads), ones(myriads)) + text;
}

/** `09:30:00.25`. Digits beyond the precision are cut off. `ns` is within the millisecond. */
export function formatTime(msOfDay: number, ns = 0, precision: Precision = "auto"): string {
  const hour = (msOfDay / MS_PER_HOUR) | 0;
  const minute = ((msOfDay / MS_PER_MINUTE) | 0) % 60;
  const second = ((msOfDay / MS_PER_SECOND) | 0) % 60;
  // biome-ignore format: one line for each field
  const text = String.fromCharCode(
    tens(hour), ones(hour), COLON,
    tens(minute), ones(minute), COLON,
    tens(second), ones(second),
  );
  if (precision === "minute") return text.slice(0, -3);
  return text + formatFraction(((msOfDay | 0) % MS_PER_SECOND) * NS_PER_MS + ns, precision);
}

/** `2026-12-21T09:30:00`. */
export function formatDateTime(wallMs: number, ns = 0, precision: Precision = "auto"): string {
  const epochDay = Math.floor(wallMs / MS_PER_DAY);
  const msOfDay = (wallMs - epochDay * MS_PER_DAY) | 0;
  const { year, month, day } = dateOfEpochDay(epochDay);
  if (year < 0 || year > 9999 || precision === "minute") {
    return `${formatDate(epochDay)}T${formatTime(msOfDay, ns, precision)}`;
  }
  const century = (year / 100) | 0;
  const hour = (msOfDay / MS_PER_HOUR) | 0;
  const minute = ((msOfDay / MS_PER_MINUTE) | 0) % 60;
  const second = ((msOfDay / MS_PER_SECOND) | 0) % 60;
  // biome-ignore format: one line for the date, and one for the time
  const text = String.fromCharCode(
    tens(century), ones(century), tens(year % 100), ones(year), HYPHEN, tens(month), ones(month), HYPHEN, tens(day), ones(day),
    LETTER_T, tens(hour), ones(hour), COLON, tens(minute), ones(minute), COLON, tens(second), ones(second),
  );
  return text + formatFraction((msOfDay % MS_PER_SECOND) * NS_PER_MS + ns, precision);
}

/** `.25`, or nothing when there are no digits to show. */
export function formatFraction(nsOfSecond: number, precision: number | "auto"): string {
  if (precision === 0 || (precision === "auto" && nsOfSecond === 0)) return "";
  const digits = String(1e9 + nsOfSecond);
  let count = precision === "auto" ? 9 : precision;
  while (precision === "auto" && digits[count] === "0") count--;
  return `.${digits.slice(1, count + 1)}`;
}

/** RFC 9557 has no seconds in an offset, so it is rounded to the minute, half away from zero. */
export function roundOffsetToMinute(offsetSeconds: number): number {
  return Math.sign(offsetSeconds) * Math.round(Math.abs(offsetSeconds) / 60) * 60;
}

/** Few offsets are ever in use, and there are only some 3,000 minutes to choose from. */
const offsetTexts = new Map<number, string>();

/** `+05:30`, rounded to the minute. */
export function formatRoundedOffset(offsetSeconds: number): string {
  const rounded = offsetSeconds % 60 === 0 ? offsetSeconds : roundOffsetToMinute(offsetSeconds);
  let text = offsetTexts.get(rounded);
  if (text === undefined) {
    text = formatOffset(rounded);
    offsetTexts.set(rounded, text);
  }
  return text;
}
