// The PLACE argument: a zone's name or city, an offset, or coordinates.

import { parseSpokenOffset } from "../civil/offset.js";
import { ZonekitRangeError } from "../errors.js";
import type { BoundaryIndex } from "../geo/boundary-index.js";
import { looksLikeCoordinates, parseCoordinates } from "../geo/coordinates.js";
import type { Point } from "../geo/point.js";
import { quote } from "../messages/quote.js";
import { didYouMean } from "../messages/suggest.js";
import type { Database } from "../zone/database.js";
import { fixedZone } from "../zone/fixed.js";
import { TimeZone } from "../zone/time-zone.js";
import { type BoundaryDataOptions, useBoundaries } from "./boundary-data.js";

export const PLACE_HELP = "a zone, its city, an offset or coordinates";

/** The zone of a place, or without one, this machine's. `zoneAt` may replace the usual lookup of a point. */
export async function zoneOfPlace(
  place: string | undefined,
  database: Database,
  options: BoundaryDataOptions,
  zoneAt = (index: BoundaryIndex, point: Point) => index.timezoneAt(point),
): Promise<TimeZone> {
  if (place === undefined) return (await import("../node/local-zone.js")).localZone({ database });
  const found = parsePlace(place, database);
  return found instanceof TimeZone ? found : database.get(zoneAt(await useBoundaries(options), found));
}

/** The zone that a place names outright, or the point at which to look for one. */
export function parsePlace(text: string, database: Database): TimeZone | Point {
  const place = text.trim();
  if (database.has(place)) return database.get(place);
  // Before cities, or GMT-3 would find Etc/GMT-3, which is three hours east.
  const offset = parseSpokenOffset(place);
  if (offset !== undefined) return fixedZone(offset);
  if (looksLikeCoordinates(place) || /^[-+−(]?[\d.]/.test(place)) return parseCoordinates(place);
  return database.get(zoneOfCity(place, database) ?? place);
}

export function isPlace(text: string, database: Database): boolean {
  try {
    parsePlace(text, database);
    return true;
  } catch {
    return false;
  }
}

/** Splits `Tokyo,48.85,2.35,Lima` at the commas that are not within a pair of coordinates. */
export function splitPlaces(list: string): string[] {
  if (looksLikeCoordinates(list) && list.split(",").length <= 2) return [list];
  const pieces = list.split(",").filter((piece) => piece.trim() !== "");
  const places: string[] = [];
  while (pieces.length > 0) {
    const pair = pieces.slice(0, 2);
    const isPair =
      !pair.some(looksLikeCoordinates) && looksLikeCoordinates(pair.join(",")) && !pair.every(isOffset);
    places.push(pieces.splice(0, isPair ? 2 : 1).join(","));
  }
  return places;
}

function isOffset(text: string): boolean {
  return parseSpokenOffset(text) !== undefined;
}

function zoneOfCity(city: string, database: Database): string | undefined {
  const wanted = lettersOf(city);
  const matches = database
    .names()
    .filter(
      (name) => lettersOf(name.slice(name.lastIndexOf("/") + 1)) === wanted || lettersOf(name) === wanted,
    );
  const targets = new Set(matches.map((name) => database.linkTarget(name) ?? name));
  if (targets.size <= 1) return matches.find((name) => targets.has(name)) ?? matches[0];
  throw new ZonekitRangeError(
    "AMBIGUOUS_PLACE",
    `${quote(city)} is in the name of several zones${didYouMean(matches)}`,
  );
}

/** "São Paulo", "sao_paulo" and "Sao-Paulo" are the same. */
function lettersOf(text: string): string {
  return text
    .normalize("NFD")
    .toLowerCase()
    .replace(/[\u0300-\u036f\s_.'’-]/g, "");
}
