import { MAX_X } from "./format.js";

const BAND_MICRODEGREES = 15_000_000;
const HOURS_EACH_WAY = 12;

/** The nautical zones from west to east. Their signs are POSIX's: Etc/GMT+12 is 12 hours behind UTC. */
export function seaZoneNames(): string[] {
  return Array.from({ length: 2 * HOURS_EACH_WAY + 1 }, (_, band) => {
    const hoursWest = HOURS_EACH_WAY - band;
    return `Etc/GMT${hoursWest > 0 ? "+" : ""}${hoursWest || ""}`;
  });
}

/** The place in `seaZoneNames` of the zone at a longitude in whole microdegrees. */
export function seaBand(x: number): number {
  return ((x + MAX_X + BAND_MICRODEGREES / 2) / BAND_MICRODEGREES) | 0;
}
