// The PLACE argument: a zone's name or city, an offset, or coordinates.

import { parseOffset } from "../civil/offset.js";
import { ZonekitRangeError } from "../errors.js";
import { looksLikeCoordinates, parseCoordinates } from "../geo/coordinates.js";
import type { Point } from "../geo/point.js";
import { quote } from "../messages/quote.js";
import { didYouMean } from "../messages/suggest.js";
import type { Database } from "../zone/database.js";
import { fixedZone } from "../zone/fixed.js";
import type { TimeZone } from "../zone/time-zone.js";

export const PLACE_HELP = "a zone, its city, an offset or coordinates";

/** The zone that a place names outright, or the point at which to look for one. */
export function parsePlace(text: string, database: Database): TimeZone | Point {
  const place = text.trim();
  if (database.has(place)) return database.get(place);
  // Before cities, or GMT-3 would find Etc/GMT-3, which is three hours east.
  const offset = offsetOf(place);
  if (offset !== undefined) return fixedZone(offset);
  if (looksLikeCoordinates(place) || /^[-+−(]?[\d.]/.test(place)) return parseCoordinates(place);
  return database.get(zoneOfCity(place, database) ?? place);
}

/** Splits `Tokyo,48.85,2.35,Lima` at the commas that are not within a pair of coordinates. */
export function splitPlaces(list: string): string[] {
  if (looksLikeCoordinates(list) && list.split(",").length <= 2) return [list];
  const pieces = list.split(",").filter((piece) => piece.trim() !== "");
  const places: string[] = [];
  while (pieces.length > 0) {
    const pair = pieces.slice(0, 2);
    const isPair =
      !pair.some(looksLikeCoordinates) && looksLikeCoordinates(pair.join(",")) && !pair.every(offsetOf);
    places.push(pieces.splice(0, isPair ? 2 : 1).join(","));
  }
  return places;
}

/** `+05:30`, and as people say it: `-7`, `UTC+5:30`. */
function offsetOf(text: string): number | undefined {
  const match = /^\s*(?:UTC|GMT)?\s*([-+−])(\d[\d:]*)$/i.exec(text);
  if (!match) return undefined;
  const digits = /^\d(?::|\d\d$|$)/.test(match[2]!) ? `0${match[2]}` : match[2];
  return parseOffset(`${match[1] === "+" ? "+" : "-"}${digits}`);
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
