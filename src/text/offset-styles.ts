// Dates and times with an offset, in the dialects of ISO 8601 that Postgres and XML Schema 1.1 write.

import { ZonekitRangeError } from "../base/errors.js";
import type { CivilDate } from "../civil/calendar.js";
import { NS_PER_SECOND, SECONDS_PER_HOUR } from "../civil/units.js";
import { formatCivilDate, formatExactOffset } from "./format.js";
import { type ParsedDateTime, parseDateTime, tryParseDateTime } from "./parse.js";
import { checkTextLength, invalidText } from "./scanner.js";

export const OFFSET_STYLES = ["iso", "postgres", "xsd"] as const;
export type OffsetStyle = (typeof OFFSET_STYLES)[number];

const YEAR_AND_REST = /^(-?)(\d{4,6})(-\d\d-\d\d.*?)( BC)?$/;
const DATE_AND_OFFSET = /^((?:[+-]\d\d)?\d{4}-\d\d-\d\d|\d{8})([Zz]|[+-][\d:.,]*)$/;
const MAX_XSD_OFFSET_SECONDS = 14 * SECONDS_PER_HOUR;

type OffsetForm = "date-time" | "date" | "time";

/** Reads any of the styles. The result has an offset, in whole seconds. */
export function parseWithOffset(text: string, form: OffsetForm, allowsEndOfDay: boolean): ParsedDateTime {
  const parsed = parseDateTime(inIsoForm(text, form), form, allowsEndOfDay);
  if (hasWholeOffset(parsed)) return parsed;
  throw invalidText(text, `a ${form} with an offset`, 'it needs "Z" or an offset in whole seconds');
}

/** The same, but undefined in place of the usual errors. */
export function tryParseWithOffset(
  text: string,
  form: OffsetForm,
  allowsEndOfDay: boolean,
): ParsedDateTime | undefined {
  const parsed = tryParseDateTime(inIsoForm(text, form), form, allowsEndOfDay);
  return typeof parsed !== "string" && hasWholeOffset(parsed) ? parsed : undefined;
}

function hasWholeOffset({ offsetNs }: ParsedDateTime): boolean {
  return offsetNs !== undefined && Number.isInteger(offsetNs / NS_PER_SECOND);
}

function inIsoForm(text: string, form: OffsetForm): string {
  checkTextLength(text);
  const hasUsualYear = form === "time" ? text[2] === ":" : text[4] === "-" && text[text.length - 1] !== "C";
  const iso = hasUsualYear ? text : withIsoYear(text);
  // ISO 8601 has an offset only after a time.
  const match = form === "date" ? DATE_AND_OFFSET.exec(iso) : null;
  return match ? `${match[1]}T00${match[2]}` : iso;
}

/** `-0043-03-15` and `0044-03-15 BC` are both `-000043-03-15`. */
function withIsoYear(text: string): string {
  const [, minus, digits, rest, era] = YEAR_AND_REST.exec(text) ?? [];
  if (digits === undefined || (digits.length === 4 && !minus && !era)) return text;
  const year = era ? 1 - Number(digits) : Number(minus + digits);
  if (era && (minus || year > 0)) throw invalidText(text, "a date", "years BC count from 1, with no sign");
  return (minus || year < 0 ? "-" : "+") + String(Math.abs(year)).padStart(6, "0") + rest;
}

/** Joins a date, a time that is already text, or both, to an offset. */
export function formatWithOffset(
  civil: CivilDate | undefined,
  time: string | undefined,
  offsetSeconds: number,
  style: OffsetStyle,
): string {
  const offset = styledOffset(offsetSeconds, style);
  if (civil === undefined) return time + offset;
  const rest = time === undefined ? offset : (style === "postgres" ? " " : "T") + time + offset;
  const date = formatCivilDate(civil);
  if (style === "iso") return date + rest;

  const { year } = civil;
  const withYear = (shown: number) => String(shown).padStart(4, "0") + date.slice(-"-01-01".length) + rest;
  if (style === "postgres") return year > 0 ? withYear(year) : `${withYear(1 - year)} BC`;
  return year < 0 ? `-${withYear(-year)}` : withYear(year);
}

function styledOffset(offsetSeconds: number, style: OffsetStyle): string {
  const text = formatExactOffset(offsetSeconds);
  if (style === "iso") return text;
  if (style === "postgres") return text.replace(/:00$/, "");
  if (offsetSeconds === 0) return "Z";
  if (offsetSeconds % 60 === 0 && Math.abs(offsetSeconds) <= MAX_XSD_OFFSET_SECONDS) return text;
  throw new ZonekitRangeError(
    "OUT_OF_RANGE",
    `XML Schema has no offset ${text}, only whole minutes up to 14:00; move the value to another offset`,
  );
}
