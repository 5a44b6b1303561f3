import { fromWindowsName } from "../../catalog/windows.js";
import { startOfYear } from "../../civil/calendar.js";
import { parseOffset } from "../../civil/offset.js";
import type { Database } from "../../zone/database.js";

const DISPLAY_NAME = /^\((?:UTC|GMT) ?(?:([+-]\d\d)[:.]?(\d\d))?\) ?(.{1,200})$/i;
const NORTH_AMERICAN = /^(\w+) Time \((?:US (?:&|and) )?Canada\)$/i;
const MAX_PLACES = 10;

/** Windows has had display names since 1995, and a stated offset is the one of the day when it was written. */
const FIRST_YEAR = 1995;
const LAST_YEAR = 2040;

/**
 * The IANA name for a zone as Windows shows it to people, such as `(UTC+01:00) Amsterdam, Berlin, Bern`.
 * It is the first place in the list that names a zone which has had that offset.
 */
export function fromDisplayName(text: string, database: Database): string | undefined {
  const [, hours = "+00", minutes = "00", list] = DISPLAY_NAME.exec(text) ?? [];
  if (list === undefined) return undefined;
  const offset = parseOffset(hours + minutes);
  const names = database.names();
  return list
    .split(/[,:;/]/, MAX_PLACES)
    .flatMap((place) => zonesCalled(place.trim(), names))
    .find((name) => database.has(name) && hasHadOffset(database, name, offset));
}

function zonesCalled(place: string, names: readonly string[]): string[] {
  if (/^Coordinated Universal Time$/i.test(place)) return ["UTC"];
  const region = NORTH_AMERICAN.exec(place)?.[1];
  const tail = `/${place.replaceAll(" ", "_").toLowerCase()}`;
  const cities = names.filter((name) => name.toLowerCase().endsWith(tail));
  const windowsZone = fromWindowsName(`${region ?? place} Standard Time`);
  return windowsZone ? [...cities, windowsZone] : cities;
}

function hasHadOffset(database: Database, name: string, offset: number | undefined): boolean {
  const zone = database.get(name);
  const fromMs = startOfYear(FIRST_YEAR);
  const later = Array.from(zone.transitions(fromMs, startOfYear(LAST_YEAR)), ({ after }) => after);
  // Dublin's winter counts as daylight saving in some builds of the data, so any offset will do.
  return [zone.periodAt(fromMs), ...later].some((period) => period.offset === offset);
}
