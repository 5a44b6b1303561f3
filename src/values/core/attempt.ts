// `tryFrom` and `isValid`. An error takes microseconds to make, and its suggestions longer, so the usual
// faults are looked for first. Whatever passes goes to the reader behind `from`, which has the last word.

import { type Bag, isObject, readOptions, rejectsOverflow } from "../../base/arguments.js";
import { isZonekitError } from "../../base/errors.js";
import { daysInMonth } from "../../civil/calendar.js";
import { REFERENCE_YEAR, tryParseDateTime } from "../../text/parse.js";
import { MAX_TEXT_LENGTH } from "../../text/scanner.js";
import { instantOfParsed, readInstant, readZoned, zonedOfParsed } from "./exact.js";
import { allowsEndOfDay, DATE_TIME_SHAPE, HAS_DAY, HAS_MONTH, HAS_TIME, isLiteral } from "./fields.js";
import { formOf, plainOfParsed } from "./plain.js";
import type { Point } from "./point.js";
import type { Refusal } from "./resolve.js";
import type { WallState, ZonedState } from "./state.js";
import { isUnknownZone } from "./zone-id.js";

/** Reads as `from` does, but gives undefined in place of the usual errors. */
export type QuietReader<T> = (item: string | Bag, options: Bag) => T | undefined;

const REJECTING: Bag = { overflow: "reject" };

/** Undefined if the item is refused. A wrong option is the program's fault, and still throws. */
export function attempt<T>(read: QuietReader<T>, item: unknown, options?: unknown): T | undefined {
  const bag = readOptions(withoutIndex(options));
  const isReadable = typeof item === "string" ? item.length <= MAX_TEXT_LENGTH : isObject(item);
  try {
    return isReadable ? read(item as string | Bag, bag) : undefined;
  } catch (error) {
    if (isZonekitError(error) && error.code !== "INVALID_OPTION") return undefined;
    throw error;
  }
}

/** Whether the item is taken as it is: unless told otherwise, it may not constrain 30 February. */
export function accepts(read: QuietReader<unknown>, item: unknown, options?: unknown): boolean {
  const given = withoutIndex(options);
  const strict = given === undefined ? REJECTING : { ...REJECTING, ...readOptions(given) };
  return attempt(read, item, strict) !== undefined;
}

/** `texts.filter(PlainDate.isValid)` passes an index where the options go. */
function withoutIndex(options: unknown): unknown {
  return typeof options === "number" ? undefined : options;
}

/** For a plain type, whose own reader is `read`. */
export function tryReadPlain(
  read: (item: unknown, options: unknown) => WallState,
  shape: number,
  item: string | Bag,
  options: Bag,
): WallState | undefined {
  if (typeof item !== "string") return overflows(item, shape, options) ? undefined : read(item, options);
  const parsed = tryParseDateTime(item, formOf(shape), allowsEndOfDay(options));
  return typeof parsed === "string" || parsed.offsetForm === "Z"
    ? undefined
    : plainOfParsed(item, parsed, shape, options);
}

export function tryReadInstant(item: string | Bag, options: Bag): Point | undefined {
  if (typeof item !== "string") return readInstant(item, options);
  const parsed = tryParseDateTime(item, "date-time", allowsEndOfDay(options));
  return typeof parsed === "string" || parsed.offsetNs === undefined
    ? undefined
    : instantOfParsed(item, parsed);
}

export function tryReadZoned(item: string | Bag, options: Bag, refusal: Refusal): ZonedState | undefined {
  if (typeof item === "string") {
    const parsed = tryParseDateTime(item, "date-time", allowsEndOfDay(options));
    if (typeof parsed === "string" || parsed.zone === undefined || isUnknownZone(parsed.zone, options))
      return undefined;
    return zonedOfParsed(item, parsed, options, refusal);
  }
  const isFields = isLiteral(item) && item.timeZoneId === undefined;
  if (isFields && (isUnknownZone(item.timeZone, options) || overflows(item, DATE_TIME_SHAPE, options)))
    return undefined;
  return readZoned(item, options, refusal);
}

/** Whether a field is too large, and the options reject that. 24:00 is left for `from` to judge. */
export function overflows(fields: Bag, shape: number, options: Bag): boolean {
  if (!isLiteral(fields) || !rejectsOverflow(options)) return false;
  const { year = REFERENCE_YEAR, month, day, hour, minute, second } = fields;
  const hasMonth = Number.isInteger(year) && Number.isInteger(month);
  const lastDay = hasMonth ? daysInMonth(year as number, month as number) : 31;
  return (
    ((shape & HAS_MONTH) !== 0 && exceeds(month, 12)) ||
    ((shape & HAS_DAY) !== 0 && exceeds(day, lastDay)) ||
    ((shape & HAS_TIME) !== 0 && (exceeds(hour, 24) || exceeds(minute, 59) || exceeds(second, 59)))
  );
}

function exceeds(field: unknown, max: number): boolean {
  return typeof field === "number" && field >= max + 1;
}
