// The suffixes of RFC 9557: `[Europe/Paris][u-ca=iso8601]`. One that starts with "!" must not be ignored.

import { quote } from "../base/quote.js";
import { EXCLAMATION_MARK, OPEN_BRACKET } from "./characters.js";
import { recentZoneAt, rememberZone } from "./recent-zones.js";
import { checkTextLength, codeAt, type Faults, fail } from "./scanner.js";

const ZONE_PATTERN = "[A-Za-z._][\\w.+-]*(?:/[A-Za-z._][\\w.+-]*)*|[+-](?:[01]\\d|2[0-3])(?::?[0-5]\\d)?";
const ZONE = /* @__PURE__ */ new RegExp(`^(?:${ZONE_PATTERN})$`);
const ZONE_ANNOTATION = /* @__PURE__ */ new RegExp(`\\[!?(?:${ZONE_PATTERN})\\]`, "y");
const KEY_AND_VALUE = /^([a-z_][a-z\d_-]*)=([A-Za-z\d]+(?:-[A-Za-z\d]+)*)$/;

/** Whether the text has the shape of a zone's name, or is an offset in whole minutes. */
export function isZoneIdentifier(text: string): boolean {
  checkTextLength(text);
  return ZONE.test(text);
}

interface Annotated extends Faults {
  zone: string | undefined;
  calendar: string | undefined;
}

/** Returns the index at which they end. */
export function scanAnnotations(text: string, start: number, into: Annotated): number {
  into.zone = recentZoneAt(text, start + 1);
  return into.zone === undefined ? scanKeys(text, scanZone(text, start, into), into) : text.length;
}

function scanZone(text: string, start: number, into: Annotated): number {
  ZONE_ANNOTATION.lastIndex = start;
  if (!ZONE_ANNOTATION.test(text)) return start;
  const end = ZONE_ANNOTATION.lastIndex;
  into.zone = text.slice(codeAt(text, start + 1) === EXCLAMATION_MARK ? start + 2 : start + 1, end - 1);
  rememberZone(into.zone);
  return end;
}

/** The calendar is the only key that is known. */
function scanKeys(text: string, start: number, into: Annotated): number {
  let at = start;
  let isCalendarCritical = false;
  while (codeAt(text, at) === OPEN_BRACKET) {
    const isCritical = codeAt(text, at + 1) === EXCLAMATION_MARK;
    at += isCritical ? 2 : 1;
    const end = text.indexOf("]", at);
    if (end < 0) return fail(into, at, '"[" is never closed');
    const content = text.slice(at, end);
    const [, key, value] = KEY_AND_VALUE.exec(content) ?? [];
    if (key !== "u-ca") {
      if (key === undefined || isCritical) return fail(into, at, `unknown annotation ${quote(content)}`);
    } else if (into.calendar === undefined) {
      into.calendar = value;
      isCalendarCritical = isCritical;
    } else if (isCritical || isCalendarCritical) {
      return fail(into, at, "a second calendar");
    }
    at = end + 1;
  }
  return at;
}
