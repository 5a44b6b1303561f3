import { MAX_X } from "./format.js";

const BAND_MICRODEGREES = 15_000_000;
const HOURS_EACH_WAY = 12;

/** The nautical zones from west to east. Their signs are POSIX's: Etc/GMT+12 is 12 hours behind UTC. */
export function seaZoneNames(): string[] {
  return Array.from({ length: 2 * HOURS_EACH_WAY + 1 }, (_, band) => seaZoneName(band));
}

function seaZoneName(band: number): string {
  const hoursWest = HOURS_EACH_WAY - band;
  return `Etc/GMT${hoursWest > 0 ? "+" : ""}${hoursWest || ""}`;
}

/** The place in `seaZoneNames` of the zone at a longitude in whole microdegrees. */
export function seaBand(x: number): number {
  return ((x + MAX_X + BAND_MICRODEGREES / 2) / BAND_MICRODEGREES) | 0;
}

/** Whether a zone is nautical, and the longitudes from `minX` to `maxX` are all within its band. */
export function isWithinSeaZone(name: string, minX: number, maxX: number): boolean {
  const band = seaBand(minX);
  return band === seaBand(maxX - 1) && name === seaZoneName(band);
}
