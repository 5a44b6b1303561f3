// Whatever users give for an instant, with or without a zone.

import {
  type Bag,
  isDate,
  isObject,
  readInteger,
  readOptions,
  readString,
  rejectsOverflow,
  wrongType,
} from "../../base/arguments.js";
import { MAX_EPOCH_MS } from "../../civil/units.js";
import { type ParsedDateTime, parseDateTime, parseOffsetNs } from "../../text/parse.js";
import { invalidText } from "../../text/scanner.js";
import type { TimeZone } from "../../zone/time-zone.js";
import { checkCalendarFields, checkCalendarId } from "./calendar-id.js";
import { changeWall } from "./changes.js";
import { allowsEndOfDay, DATE_TIME_SHAPE, HAS_OFFSET, missing } from "./fields.js";
import { checkIsWhole, readObject, stateOfClone, textOfClone } from "./objects.js";
import { instantOfDate, partOf, readDateTime, wallOfParsed, zonedOfDate } from "./plain.js";
import { checkInstant, outOfRange, type Point, pointOf, shifted } from "./point.js";
import {
  keepWallTime,
  placeWall,
  type Refusal,
  readChooser,
  readOffsetPolicy,
  resolveWithOffset,
  startOfDay,
} from "./resolve.js";
import { textOfState, WallState, type ZonedState } from "./state.js";
import { zonedOfUsualFields } from "./usual-fields.js";
import { pointOfState, zonedStateAt } from "./wall.js";
import { readZone, zoneNamed } from "./zone-id.js";

export function readEpochMs(epochMs: unknown): number {
  const ms = readInteger("epochMilliseconds", epochMs);
  if (Math.abs(ms) <= MAX_EPOCH_MS) return ms;
  throw outOfRange("the instant");
}

export function instantOfEpochNs(epochNs: unknown): Point {
  if (typeof epochNs !== "bigint") throw wrongType("epochNanoseconds", "a BigInt", epochNs);
  return checkInstant(pointOf(epochNs));
}

/** Text with an offset, a `Date`, or a value with `epochNanoseconds`. */
export function readInstant(item: unknown, options?: unknown): Point {
  if (typeof item === "string") return instantOfText(item, options);
  if (item instanceof Date || isDate(item)) return instantOfDate(item);
  if (!isObject(item) || !("toString" in item)) {
    throw wrongType("an instant", "text, a Date or an exact time", item);
  }
  if (item.state instanceof WallState && item.state.zone) return pointOfState(item.state);
  checkIsWhole(item);
  const { epochNanoseconds } = item;
  if (typeof epochNanoseconds === "bigint") return instantOfEpochNs(epochNanoseconds);
  return instantOfText(textOfClone(item) ?? readString("an instant", item), options);
}

function instantOfText(text: string, options: unknown): Point {
  return instantOfParsed(text, parseDateTime(text, "date-time", allowsEndOfDay(options)));
}

export function instantOfParsed(text: string, parsed: ParsedDateTime): Point {
  if (parsed.offsetNs === undefined) {
    throw invalidText(text, "an instant", 'it needs a time with "Z" or an offset');
  }
  return checkInstant(shifted(wallOfParsed(parsed), 0, -parsed.offsetNs));
}

/** Text with a zone in brackets, fields with a `timeZone`, a zoned value, or a `Date` with that option. */
export function readZoned(item: unknown, options?: unknown, refusal?: Refusal): ZonedState {
  if (typeof item === "string") return zonedOfText(item, options, refusal);
  return (options === undefined && zonedOfUsualFields(item)) || zonedOfObject(item, options, refusal);
}

function zonedOfObject(item: unknown, options: unknown, refusal?: Refusal): ZonedState {
  const bag = readObject(item, "a zoned date-time");
  const { timeZone, timeZoneId } = bag;
  if (timeZone === undefined || timeZoneId !== undefined) return zonedOfValue(bag, readOptions(options));
  const zone = readZone(timeZone, options as Bag | undefined);
  const wall = readDateTime(bag, options);
  return placeByOptions(wall, zone, bag.offset, readOptions(options), refusal);
}

function placeByOptions(
  wall: WallState,
  zone: TimeZone,
  offset: unknown,
  options: Bag,
  refusal?: Refusal,
): ZonedState {
  const policy = readOffsetPolicy(options, "reject");
  const chooser = readChooser(options, refusal);
  if (offset === undefined) return placeWall(wall, zone, chooser);
  return resolveWithOffset(wall, zone, { ns: readOffset(offset), policy, isRounded: false }, chooser);
}

function zonedOfText(text: string, options: unknown, refusal?: Refusal): ZonedState {
  return zonedOfParsed(text, parseDateTime(text, "date-time", allowsEndOfDay(options)), options, refusal);
}

/** A zoned value keeps its instant, even if the data that it was made with shows another wall time. */
function zonedOfValue(item: Bag, options: Bag): ZonedState {
  if (item instanceof Date || isDate(item)) return zonedOfDate(item, options);
  readChooser(options);
  readOffsetPolicy(options, "reject");
  rejectsOverflow(options);
  if (item.state instanceof WallState && item.state.zone) return item.state as ZonedState;
  const clone = stateOfClone(item);
  if (clone?.zone) return zonedStateAt(readInstant(textOfState(clone)), zoneNamed(clone.zone.name, options));
  checkCalendarFields(item.calendar, item.calendarId);
  const { epochNanoseconds } = item;
  if (item.timeZoneId === undefined || epochNanoseconds === undefined) throw missing("timeZone");
  return zonedStateAt(instantOfEpochNs(epochNanoseconds), readZone(item, options));
}

export function zonedOfParsed(
  text: string,
  parsed: ParsedDateTime,
  options: unknown,
  refusal?: Refusal,
): ZonedState {
  if (parsed.zone === undefined) {
    throw invalidText(text, "a zoned date-time", "it needs a time zone in brackets, such as [Europe/Paris]");
  }
  const bag = readOptions(options);
  const zone = zoneNamed(parsed.zone, bag);
  checkCalendarId(parsed.calendar);
  rejectsOverflow(bag);
  const chooser = readChooser(bag, refusal);
  const policy = readOffsetPolicy(bag, "reject");
  const wall = partOf(parsed, DATE_TIME_SHAPE);
  const { offsetNs, offsetForm } = parsed;
  if (parsed.msOfDay === undefined) return startOfDay(wall, zone);
  if (offsetNs === undefined) return placeWall(wall, zone, chooser);
  const offset = {
    ns: offsetNs,
    policy: offsetForm === "Z" ? "use" : policy,
    isRounded: offsetForm === "minutes",
  } as const;
  return resolveWithOffset(wall, zone, offset, chooser);
}

/** What `with` gives: it keeps the offset where it can. */
export function changeZoned(start: ZonedState, changes: unknown, options: Bag, refusal: Refusal): ZonedState {
  const wall = changeWall(start, changes, DATE_TIME_SHAPE | HAS_OFFSET, options);
  const given = (changes as Bag).offset;
  const ns = given === undefined ? undefined : readOffset(given);
  const policy = readOffsetPolicy(options, "prefer");
  const chooser = readChooser(options, refusal);
  if (ns === undefined) return keepWallTime(wall, policy, chooser);
  return resolveWithOffset(wall, start.zone, { ns, policy, isRounded: false }, chooser);
}

function readOffset(offset: unknown): number {
  if (typeof offset !== "string") throw wrongType("offset", 'a string such as "+05:30"', offset);
  return parseOffsetNs(offset);
}
