// Nearly all date-time text has one shape. A regular expression confirms it at native speed, and then every
// field is at a known place. Anything else, and every fault, is for the scanner.

import { daysInMonth } from "../civil/calendar.js";
import { MS_PER_SECOND, NS_PER_MS } from "../civil/units.js";
import type { ParsedDateTime } from "./parsed.js";
import { MAX_TEXT_LENGTH } from "./scanner.js";

const USUAL =
  /^\d{4}-(?:0[1-9]|1[0-2])-[0-3]\d[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{1,9})?(?:Z|[+-](?:[01]\d|2[0-3]):[0-5]\d)?(?:\[[A-Z][\w+-]*(?:\/[A-Z][\w+-]*)*\])?$/;

const ZERO = 48;
const DOT = 46;
const PLUS = 43;
const HYPHEN = 45;
const LETTER_Z = 90;

/** Reads text such as `2026-12-21T09:30:00.25+01:00[Europe/Paris]`, where all after the seconds is optional. */
export function parseUsualDateTime(text: string): ParsedDateTime | undefined {
  if (text.length > MAX_TEXT_LENGTH || !USUAL.test(text)) return undefined;
  const year = pairAt(text, 0) * 100 + pairAt(text, 2);
  const month = pairAt(text, 5);
  const day = pairAt(text, 8);
  if (day < 1 || day > daysInMonth(year, month)) return undefined;
  const seconds = (pairAt(text, 11) * 60 + pairAt(text, 14)) * 60 + pairAt(text, 17);

  let index = "2026-12-21T09:30:00".length;
  let nsOfSecond = 0;
  if (codeAt(text, index) === DOT) {
    for (let place = 1e8; (codeAt(text, ++index) - ZERO) >>> 0 <= 9; place = (place / 10) | 0) {
      nsOfSecond += (text.charCodeAt(index) - ZERO) * place;
    }
  }

  let offsetNs: number | undefined;
  let offsetForm: ParsedDateTime["offsetForm"];
  const sign = codeAt(text, index);
  if (sign === LETTER_Z) {
    offsetNs = 0;
    offsetForm = "Z";
    index += 1;
  } else if (sign === PLUS || sign === HYPHEN) {
    const minutes = pairAt(text, index + 1) * 60 + pairAt(text, index + 4);
    offsetNs = (sign === PLUS ? minutes : 0 - minutes) * 60e9;
    offsetForm = "minutes";
    index += "+01:00".length;
  }

  return {
    year,
    month,
    day,
    msOfDay: seconds * MS_PER_SECOND + ((nsOfSecond / NS_PER_MS) | 0),
    ns: nsOfSecond % NS_PER_MS,
    offsetNs,
    offsetForm,
    zone: index < text.length ? text.slice(index + 1, -1) : undefined,
    calendar: undefined,
  };
}

function pairAt(text: string, index: number): number {
  return (text.charCodeAt(index) - ZERO) * 10 + text.charCodeAt(index + 1) - ZERO;
}

/** 0 past the end, where `charCodeAt` would give NaN and slow the whole function down. */
function codeAt(text: string, index: number): number {
  return index < text.length ? text.charCodeAt(index) : 0;
}
