import { type Bag, isObject, wrongType } from "../../base/arguments.js";
import { formatOffset } from "../../civil/offset.js";
import { getDefaultDatabase, getZone, knownZone, type ZoneLike } from "../../database/default.js";
import { isZoneIdentifier } from "../../text/annotations.js";
import { LETTER_A } from "../../text/characters.js";
import { tryParseAnyForm } from "../../text/parse.js";
import { invalidText } from "../../text/scanner.js";
import type { Database } from "../../zone/database.js";
import { isZone, TimeZone } from "../../zone/time-zone.js";
import { checkIsWhole, stateOfClone } from "./objects.js";

const STARTS_LIKE_A_TIME = /^(?:[\d+-]|T\d)/i;

/** The zone meant by a `TimeZone`, a name, an offset, a zoned value or date-time text. */
export function readZone(zone: unknown, options?: Bag): TimeZone {
  if (typeof zone !== "string") return zone instanceof TimeZone ? zone : zoneOfObject(zone, options);
  return (options?.database === undefined && knownZone(zone)) || zoneOfText(zone, options);
}

function zoneOfText(text: string, options?: Bag): TimeZone {
  return zoneNamed(startsLikeATime(text) ? nameIn(text) : text, options);
}

function zoneOfObject(zone: unknown, options?: Bag): TimeZone {
  if (isZone(zone)) return getZone(zone);
  if (isObject(zone)) {
    checkIsWhole(zone);
    if (typeof zone.timeZoneId === "string") return readZone(zone.timeZone ?? zone.timeZoneId, options);
    const clonedName = stateOfClone(zone)?.zone?.name;
    if (clonedName !== undefined) return zoneNamed(clonedName, options);
  }
  throw wrongType("a time zone", "a name or a TimeZone", zone);
}

/** Whether it is a name that the database lacks. Unlike the error, this makes no suggestions. */
export function isUnknownZone(zone: unknown, options: Bag): boolean {
  if (typeof zone !== "string" || startsLikeATime(zone)) return false;
  return (readDatabase(options) ?? getDefaultDatabase()).has?.(zone) === false;
}

/** Looks a name up in the `database` option, or else in the default database. */
export function zoneNamed(name: string, options?: Bag): TimeZone {
  return getZone(name, options && readDatabase(options));
}

/** The `database` option, if it is given. */
export function readDatabase(options?: Bag): Database | undefined {
  const database = options?.database as Database | undefined;
  if (database === undefined || typeof database?.get === "function") return database;
  throw wrongType("database", "a Database", database);
}

/** A name starts with two letters, which is quicker to see than to match. */
function startsLikeATime(text: string): boolean {
  return !(text.charCodeAt(0) >= LETTER_A && text.charCodeAt(1) >= LETTER_A) && STARTS_LIKE_A_TIME.test(text);
}

function nameIn(text: string): string {
  if (isZoneIdentifier(text)) return text;
  const parsed = tryParseAnyForm(text);
  if (parsed?.zone !== undefined) return parsed.zone;
  if (parsed?.offsetForm === "Z") return "UTC";
  if (parsed?.offsetForm === "minutes") return formatOffset(parsed.offsetNs! / 1e9);
  throw notAZone(text);
}

/** A `TimeZone`, a name or an offset, but nothing that merely holds one. */
export function readZoneIdentifier(zone: ZoneLike): TimeZone {
  if (typeof zone === "string" && !isZoneIdentifier(zone)) throw notAZone(zone);
  return getZone(zone);
}

function notAZone(text: string): Error {
  return invalidText(text, "a time zone", "expected a name, or an offset in whole minutes");
}
