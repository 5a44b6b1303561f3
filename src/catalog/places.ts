// What IANA's tables say about where zones are. They come with this package, whichever database is in use.

import { ISO3166_TAB } from "../generated/iso3166-tab.js";
import { ZONE_TAB } from "../generated/zone-tab.js";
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

let places: Map<string, Place> | undefined;
let names: Map<string, string> | undefined;

export function placesByZone(): ReadonlyMap<string, Place> {
  places ??= new Map(
    rowsOf(ZONE_TAB).map(([countryCode = "", iso6709 = "", zone = "", comment], position) => {
      const [lat = "", lng = ""] = iso6709.split(/(?=[+-])/);
      const coordinates = Object.freeze({ lat: degreesOf(lat, 2), lng: degreesOf(lng, 3) });
      return [zone, { countryCode, coordinates, comment, position }];
    }),
  );
  return places;
}

/** In order of code. */
export function countryNamesByCode(): ReadonlyMap<string, string> {
  names ??= new Map(rowsOf(ISO3166_TAB) as [code: string, name: string][]);
  return names;
}

/** Reads `±DDMM` or `±DDMMSS`. Four decimal places tell seconds of arc apart. */
function degreesOf(text: string, degreeDigits: number): number {
  const [minutes = 0, seconds = 0] = text.slice(1 + degreeDigits).match(/../g) ?? [];
  const size = Number(text.slice(1, 1 + degreeDigits)) + Number(minutes) / 60 + Number(seconds) / 3600;
  return Number(text[0] + size.toFixed(4));
}
