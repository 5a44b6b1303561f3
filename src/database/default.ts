import { ZonekitTypeError } from "../base/errors.js";
import { quote } from "../base/quote.js";
import { parseOffset } from "../civil/offset.js";
import { ZONES } from "../generated/zones.js";
import { adoptZone } from "../zone/adopt.js";
import type { Database } from "../zone/database.js";
import { fixedZone } from "../zone/fixed.js";
import { TimeZone } from "../zone/time-zone.js";
import { packedDatabase } from "./packed.js";

/** A zone, its name in the database, or an offset such as `+05:30`. */
export type ZoneLike = TimeZone | string;

const NO_ZONES = { zones: "", definitions: "", links: "", targets: "", types: "", futures: "" };

/** Signs and digits come before all letters. */
const LAST_DIGIT_CODE = 57;

let embedded: Database | undefined;
let chosen: Database | undefined;
/** The offsets in whole minutes and the default database's zones that were asked for. A database never changes. */
const known = /* @__PURE__ */ new Map<string, TimeZone>();

/** The IANA release that ships with this package. */
export function embeddedDatabase(): Database {
  // A page that brings its own data has its bundler define this flag, which then drops the embedded zones.
  embedded ??= packedDatabase(
    (globalThis as { ZONEKIT_NO_TZDATA?: boolean }).ZONEKIT_NO_TZDATA ? NO_ZONES : ZONES,
  );
  return embedded;
}

/** Where names are looked up when a call is given no database: the embedded one, until another is set. */
export function getDefaultDatabase(): Database {
  return chosen ?? embeddedDatabase();
}

/** Changes the default from now on. Zones and values that already exist keep the data they were made with. */
export function setDefaultDatabase(database: Database): void {
  chosen = checkedDatabase(database);
  known.clear();
}

/**
 * The zone with a name, in `database` or else in the default one. An offset gives a fixed zone, and a zone itself.
 * @throws UnknownZoneError with suggestions, when the database has no such name
 */
export function getZone(zone: ZoneLike, database?: Database): TimeZone {
  if (typeof zone !== "string") return adopted(zone);
  return (database === undefined && known.get(zone)) || zoneNamed(zone, database);
}

/** What `getZone` gave for a name before, if that cannot be date-time text. It spares a reader all checks of the name. */
export function knownZone(name: string): TimeZone | undefined {
  return known.get(name);
}

function zoneNamed(name: string, database: Database | undefined): TimeZone {
  const offset = name.charCodeAt(0) <= LAST_DIGIT_CODE ? parseOffset(name) : undefined;
  if (offset !== undefined)
    return offset % 60 === 0 ? remembered(name, fixedZone(offset)) : fixedZone(offset);
  if (database !== undefined && database !== null) return adopted(checkedDatabase(database).get(name));
  const zone = adopted(getDefaultDatabase().get(name));
  return name.charCodeAt(0) > LAST_DIGIT_CODE ? remembered(name, zone) : zone;
}

/** Other spellings are not kept, since there is no end to them. */
function remembered(name: string, zone: TimeZone): TimeZone {
  if (zone.name === name) known.set(zone.name, zone);
  return zone;
}

/** It may be another copy's, as are the zones of that copy's databases. */
function adopted(item: unknown): TimeZone {
  const zone = item instanceof TimeZone ? item : adoptZone(item);
  if (zone) return zone;
  throw new ZonekitTypeError(`a time zone must be a name or a TimeZone, not ${quote(item)}`);
}

function checkedDatabase(database: Database): Database {
  if (typeof database?.get === "function") return database;
  throw new ZonekitTypeError(`expected a Database, not ${quote(database)}`);
}
