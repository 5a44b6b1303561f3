import { readChoice, readOptions, wrongType } from "../base/arguments.js";
import { checkFieldNames } from "../base/field-names.js";
import { embeddedDatabase, getDefaultDatabase, getZone, type ZoneLike } from "../database/default.js";
import { LINK_PLACES_TAB } from "../generated/link-places-tab.js";
import { readDatabase } from "../values/core/zone-id.js";
import type { DatabaseOptions } from "../values/inputs.js";
import type { Database } from "../zone/database.js";
import { type Place, placesByZone } from "./places.js";
import { rowsOf } from "./table.js";

/**
 * Each name is in one class. `civil`: a place where people keep time, such as Europe/Paris. `fixed`: UTC, GMT
 * and Etc/GMT±n. `link`: another name in the same style, such as Asia/Calcutta. `legacy`: a name from before
 * that style, such as US/Eastern, Japan or EST5EDT.
 */
export type ZoneClass = "civil" | "fixed" | "link" | "legacy";

const OPTION_NAMES = ["database", "classes", "at", "from", "to", "country", "limit", "acceptAliases"];

export const ZONE_CLASSES: readonly ZoneClass[] = ["civil", "fixed", "link", "legacy"];

/** Which names a call of the catalog looks at. */
export interface ZoneClassOptions extends DatabaseOptions {
  /** Only names of these classes. */
  readonly classes?: readonly ZoneClass[] | undefined;
}

/** What the catalog knows of one name in one database. */
export interface NameEntry {
  readonly name: string;
  readonly class: ZoneClass;
  readonly preferredName: string;
  readonly place: Place | undefined;
  /** All names with the same preferred name, this one among them. */
  readonly synonyms: readonly string[];
}

const FIXED_NAME = /^(?:(?:Etc\/)?(?:UTC|GMT)|Etc\/GMT[+-][1-9]\d?)$/;
const AREA = /^(?:Africa|America|Antarctica|Arctic|Asia|Atlantic|Australia|Etc|Europe|Indian|Pacific)\//;

const entriesByDatabase = /* @__PURE__ */ new WeakMap<Database, Map<string, NameEntry>>();

/** The names of the given classes, or all names, sorted. */
export function zoneNames(options?: ZoneClassOptions): string[] {
  return entriesIn(options).map((entry) => entry.name);
}

/** Whether this is a name in the database, in any letter case, and of one of the given classes. */
export function isZoneName(name: unknown, options?: ZoneClassOptions): boolean {
  const classes = classesOf(options) ?? ZONE_CLASSES;
  const entry = typeof name === "string" ? findEntry(name, databaseOf(options)) : undefined;
  return entry !== undefined && classes.includes(entry.class);
}

/**
 * The zone whose data a name stands for: Asia/Calcutta is Asia/Kolkata, and Europe/Bratislava is Europe/Prague.
 * @throws UnknownZoneError
 */
export function canonicalName(zone: ZoneLike, options?: DatabaseOptions): string {
  return getZone(zone, databaseOf(options)).canonicalName;
}

/**
 * The name to show and to store. It is the canonical name, except that it never leaves the country:
 * Europe/Bratislava stays as it is, and Iceland is Atlantic/Reykjavik, not Africa/Abidjan.
 * @throws UnknownZoneError
 */
export function preferredName(zone: ZoneLike, options?: DatabaseOptions): string {
  const database = databaseOf(options);
  const found = getZone(zone, database);
  return findEntry(found.name, database)?.preferredName ?? found.canonicalName;
}

/** Every call in the catalog passes its options through here, and so on to one another. */
export function databaseOf(options: DatabaseOptions | undefined): Database {
  if (options === undefined) return getDefaultDatabase();
  checkFieldNames("the catalog's options", readOptions(options), OPTION_NAMES);
  return readDatabase(readOptions(options)) ?? getDefaultDatabase();
}

export function findEntry(name: string, database: Database): NameEntry | undefined {
  return entriesOf(database).get(name.toLowerCase());
}

/** Sorted by name. `fallback` holds when the options name no classes. */
export function entriesIn(
  options: ZoneClassOptions | undefined,
  fallback: readonly ZoneClass[] = ZONE_CLASSES,
): NameEntry[] {
  const classes = classesOf(options) ?? fallback;
  return [...entriesOf(databaseOf(options)).values()].filter((entry) => classes.includes(entry.class));
}

function classesOf(options: ZoneClassOptions | undefined): readonly ZoneClass[] | undefined {
  const { classes } = readOptions(options);
  if (classes === undefined) return undefined;
  if (!Array.isArray(classes)) throw wrongType("classes", "an array", classes);
  return classes.map((name) => readChoice("a class", name, ZONE_CLASSES));
}

function entriesOf(database: Database): Map<string, NameEntry> {
  if (!entriesByDatabase.has(database)) entriesByDatabase.set(database, classifyNames(database));
  return entriesByDatabase.get(database)!;
}

/**
 * The embedded data fills in what another database lacks: a folder of TZif files may not know its links, and
 * an old release has Europe/Kiev where zone.tab has Europe/Kyiv.
 */
function classifyNames(database: Database): Map<string, NameEntry> {
  const places = placesByZone(database);
  const embedded = embeddedDatabase();
  const linkPlaces = new Map(rowsOf(LINK_PLACES_TAB) as [link: string, zone: string][]);
  const synonymsByName = new Map<string, string[]>();
  const entries = new Map<string, NameEntry>();
  for (const name of database.names()) {
    const place = places.get(name);
    const tableName = place ? name : (linkPlaces.get(name) ?? embedded.linkTarget(name));
    const preferred = place ? name : preferredFor(name, tableName, database);
    const synonyms = synonymsByName.get(preferred) ?? [];
    synonyms.push(name);
    synonymsByName.set(preferred, synonyms);
    entries.set(name.toLowerCase(), {
      name,
      class: classOf(name, preferred),
      preferredName: preferred,
      place: place ?? places.get(preferred) ?? places.get(tableName ?? name),
      synonyms,
    });
  }
  return entries;
}

/** For a name that zone.tab lacks. `tableName` is the one that the embedded data has for its place. */
function preferredFor(name: string, tableName: string | undefined, database: Database): string {
  if (tableName === undefined || !database.has(tableName)) return database.linkTarget(name) ?? name;
  const isRenamed = !placesByZone(database).has(tableName) && database.linkTarget(tableName) !== undefined;
  return isRenamed ? (database.linkTarget(name) ?? name) : tableName;
}

function classOf(name: string, preferred: string): ZoneClass {
  if (FIXED_NAME.test(name)) return "fixed";
  if (!AREA.test(name) && embeddedDatabase().has(name)) return "legacy";
  return name === preferred ? "civil" : "link";
}
