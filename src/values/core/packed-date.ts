// A date as one small integer. Values keep theirs so, and reading a field then costs a shift.

import { dateOfEpochDay } from "../../civil/calendar.js";

/** The year, then 4 bits of month and 5 of day. */
export function packDate(year: number, month: number, day: number): number {
  return (year << 9) | (month << 5) | day;
}

export function packEpochDay(epochDay: number): number {
  const { year, month, day } = dateOfEpochDay(epochDay);
  return packDate(year, month, day);
}
