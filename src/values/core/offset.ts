// Whatever users give for a value with a fixed offset. Each is a wall time, as a plain value is, and an offset.

import { type Bag, isDate, isObject, readOptions, wrongType } from "../../base/arguments.js";
import { ZonekitRangeError } from "../../base/errors.js";
import { quote } from "../../base/quote.js";
import type { Amounts } from "../../civil/amounts.js";
import { parseOffset } from "../../civil/offset.js";
import { MS_PER_SECOND, NS_PER_SECOND, SECONDS_PER_DAY } from "../../civil/units.js";
import type { ParsedDateTime } from "../../text/grammar.js";
import { parseWithOffset, tryParseWithOffset } from "../../text/offset-styles.js";
import { overflows } from "./attempt.js";
import { checkCalendarId } from "./calendar-id.js";
import { allowsEndOfDay, HAS_DAY, HAS_TIME, missing, rejectsIn } from "./fields.js";
import { readObject, textOfClone } from "./objects.js";
import { partOf, zonedOfDate } from "./plain.js";
import type { DifferenceUnits } from "./rounding-options.js";
import { WallState } from "./state.js";
import { checkRange, movedBy, stateOnDay, timeState } from "./wall.js";

/** Text such as `+05:30`, `-08` or `Z`, or seconds east of UTC. Under 24 hours. */
export type OffsetLike = string | number;

/** All that sets one of the three types with an offset apart from the others. */
export interface OffsetKind {
  readonly type: "OffsetDateTime" | "OffsetDate" | "OffsetTime";
  readonly shape: number;
  readonly form: "date-time" | "date" | "time";
  readonly units: DifferenceUnits;
  /** The reader of the plain type. */
  readonly readWall: (item: unknown, options?: unknown) => WallState;
  readonly add: (start: WallState, amounts: Amounts, sign: number, rejects: boolean) => WallState;
}

export function readOffsetSeconds(offset: unknown): number {
  const seconds = typeof offset === "number" ? offset : secondsOfText(offset);
  if (seconds !== undefined && Number.isInteger(seconds) && Math.abs(seconds) < SECONDS_PER_DAY) {
    return seconds | 0;
  }
  throw notAnOffset(offset);
}

/** A zone's offset can be larger than a value's may be. */
function checkOffset(offsetSeconds: number): number {
  if (Math.abs(offsetSeconds) < SECONDS_PER_DAY) return offsetSeconds;
  throw notAnOffset(offsetSeconds);
}

function secondsOfText(offset: unknown): number | undefined {
  if (typeof offset === "string") return offset === "Z" || offset === "z" ? 0 : parseOffset(offset);
  if (offset === undefined) throw missing("offset");
  throw wrongType("an offset", 'text such as "+05:30" or a number of seconds', offset);
}

function notAnOffset(offset: unknown): ZonekitRangeError {
  return new ZonekitRangeError(
    "OUT_OF_RANGE",
    `an offset must be whole seconds under 24 hours, such as "+05:30" or 19800, not ${quote(offset)}`,
  );
}

/** Keeps the part of the wall time that the type has, and checks that the instant is in range. */
export function offsetStateOf(
  { type, shape }: OffsetKind,
  wall: WallState,
  offsetSeconds: number,
): WallState {
  const msOfDay = shape & HAS_TIME ? wall.msOfDay : 0;
  const ns = shape & HAS_TIME ? wall.ns : 0;
  return shape & HAS_DAY
    ? checkRange(stateOnDay(wall, type, msOfDay, ns, offsetSeconds))
    : timeState(type, msOfDay, ns, offsetSeconds);
}

/** Text, fields with an `offset` (as a zoned value has), or a `Date` with the `timeZone` option. */
export function readOffsetState(kind: OffsetKind, item: unknown, options?: unknown): WallState {
  if (typeof item === "string") return stateOfText(kind, item, options);
  const state = isObject(item) && item.state;
  return state instanceof WallState && state.zone
    ? stateOfZoned(kind, state, options)
    : stateOfObject(kind, readObject(item, "a value with an offset"), options);
}

function stateOfZoned(kind: OffsetKind, zoned: WallState, options: unknown): WallState {
  rejectsIn(options);
  return offsetStateOf(kind, zoned, checkOffset(zoned.offsetSeconds));
}

function stateOfObject(kind: OffsetKind, bag: Bag, options: unknown): WallState {
  if (isDate(bag)) return stateOfZoned(kind, zonedOfDate(bag, readOptions(options)), options);
  const clone = textOfClone(bag);
  if (clone !== undefined) return stateOfText(kind, clone, options);
  return offsetStateOf(kind, kind.readWall(bag, options), readOffsetSeconds(bag.offset));
}

function stateOfText(kind: OffsetKind, text: string, options: unknown): WallState {
  return stateOfParsed(kind, parseWithOffset(text, kind.form, allowsEndOfDay(options)), options);
}

function stateOfParsed(kind: OffsetKind, parsed: ParsedDateTime, options: unknown): WallState {
  checkCalendarId(parsed.calendar);
  rejectsIn(options);
  return offsetStateOf(kind, partOf(parsed, kind.shape), (parsed.offsetNs! / NS_PER_SECOND) | 0);
}

/** Gives undefined in place of the usual errors. */
export function tryReadOffsetState(
  kind: OffsetKind,
  item: string | Bag,
  options: Bag,
): WallState | undefined {
  if (typeof item !== "string")
    return overflows(item, kind.shape, options) ? undefined : readOffsetState(kind, item, options);
  const parsed = tryParseWithOffset(item, kind.form, allowsEndOfDay(options));
  return parsed && stateOfParsed(kind, parsed, options);
}

/** What a clock at another offset shows at the same instant. */
export function atOffset(state: WallState, offsetSeconds: number): WallState {
  const shiftMs = (offsetSeconds - state.offsetSeconds) * MS_PER_SECOND;
  return movedBy(withOffset(state, offsetSeconds), 0, shiftMs, 0);
}

/** The same wall time, and so another instant. The caller checks the range. */
export function withOffset(state: WallState, offsetSeconds: number): WallState {
  return stateOnDay(state, state.type, state.msOfDay, state.ns, offsetSeconds);
}
