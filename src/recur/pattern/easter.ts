import { epochDayOf, weekdayOnOrAfter } from "../../civil/calendar.js";
import { floorMod } from "../../civil/units.js";

const SUNDAY = 7;

/** The epoch day of Western Easter: the Sunday after the church's first full moon from 21 March on. */
export function easterOf(year: number): number {
  const golden = floorMod(year, 19);
  const century = Math.floor(year / 100);
  const droppedLeapDays = century - Math.floor(century / 4);
  const moonCorrection = Math.floor((8 * century + 13) / 25);
  let daysToFullMoon = floorMod(19 * golden + 15 + droppedLeapDays - moonCorrection, 30);
  // The moon is never later than 18 April, and never on that day twice in one cycle of 19 years.
  if (daysToFullMoon === 29 || (daysToFullMoon === 28 && golden > 10)) daysToFullMoon--;
  return weekdayOnOrAfter(epochDayOf(year, 3, 22) + daysToFullMoon, SUNDAY);
}
