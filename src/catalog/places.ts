// What IANA's tables say about where zones are.

import { iso3166TabOf, zoneTabOf } from "../database/country-tables.js";
import { getDefaultDatabase } from "../database/default.js";
import { ISO3166_TAB } from "../generated/iso3166-tab.js";
import type { Database } from "../zone/database.js";
import { rowsOf } from "./table.js";

/** A row of zone.tab. */
export interface Place {
  readonly countryCode: string;
  /** Of the city that the zone is named for, in degrees north and east. */
  readonly coordinates: { readonly lat: number; readonly lng: number };
  /** What tells the zone from the others of its country. */
  readonly comment: string | undefined;
  /** Within a country, zone.tab goes by geography and then by population. */
  readonly position: number;
}

const places = /* @__PURE__ */ new WeakMap<Database, ReadonlyMap<string, Place>>();
const countryNames = /* @__PURE__ */ new WeakMap<Database, ReadonlyMap<string, string>>();

export function placesByZone(database = getDefaultDatabase()): ReadonlyMap<string, Place> {
  if (!places.has(database)) places.set(database, readPlaces(database));
  return places.get(database)!;
}

/** In order of code. It has the country of every place. */
export function countryNamesByCode(database = getDefaultDatabase()): ReadonlyMap<string, string> {
  if (!countryNames.has(database)) countryNames.set(database, readCountryNames(database));
  return countryNames.get(database)!;
}

function readPlaces(database: Database): Map<string, Place> {
  const found = new Map<string, Place>();
  rowsOf(zoneTabOf(database)).forEach(
    ({ 0: countryCode = "", 1: iso6709 = "", 2: zone = "", 3: comment }, position) => {
      const lngAt = Math.max(iso6709.lastIndexOf("+"), iso6709.lastIndexOf("-"));
      const lat = degreesOf(iso6709.slice(0, lngAt), 2);
      const lng = degreesOf(iso6709.slice(lngAt), 3);
      found.set(zone, { countryCode, coordinates: Object.freeze({ lat, lng }), comment, position });
    },
  );
  return found;
}

/** A database may have one table of its own and not the other, and then the two need not agree. */
function readCountryNames(database: Database): Map<string, string> {
  const namesIn = (table: string) => new Map(rowsOf(table) as [code: string, name: string][]);
  const names = namesIn(iso3166TabOf(database));
  const unnamed = [...placesByZone(database).values()].filter(({ countryCode }) => !names.has(countryCode));
  if (unnamed.length === 0) return names;
  const embedded = namesIn(ISO3166_TAB);
  for (const { countryCode: code } of unnamed) names.set(code, embedded.get(code) ?? code);
  return new Map([...names].sort());
}

/** Reads `±DDMM` or `±DDMMSS`. Four decimal places tell seconds of arc apart. */
function degreesOf(text: string, degreeDigits: number): number {
  const digits = Math.abs(Number(text)) * (text.length > degreeDigits + "+MM".length ? 1 : 100);
  const size = ((digits / 10_000) | 0) + (((digits / 100) | 0) % 100) / 60 + (digits % 100) / 3600;
  return ((text[0] === "-" ? -1 : 1) * Math.round(size * 1e4)) / 1e4;
}
