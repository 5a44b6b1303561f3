// A wall time is what a clock shows, in no zone. As one number, `wallMs`, it is the epoch milliseconds at
// which a UTC clock shows the same: in any zone, wallMs = epochMs + offset.

import { ZonekitRangeError, ZonekitTypeError } from "../base/errors.js";
import { quote } from "../base/quote.js";
import { type CivilDate, dateOfEpochDay, daysInMonth, epochDayOf } from "./calendar.js";
import { hourOf, millisecondOf, minuteOf, msOfClock, secondOf } from "./clock.js";
import { MS_PER_DAY, MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from "./units.js";

/** A date and a time of day. Time fields that are left out are 0. */
export interface WallTime extends CivilDate {
  readonly hour?: number;
  readonly minute?: number;
  readonly second?: number;
  readonly millisecond?: number;
}

export function wallMsOf(time: WallTime): number {
  const { hour = 0, minute = 0, second = 0, millisecond = 0 } = time;
  const msOfDay = hour * MS_PER_HOUR + minute * MS_PER_MINUTE + second * MS_PER_SECOND + millisecond;
  return epochDayOf(time.year, time.month, time.day) * MS_PER_DAY + msOfDay;
}

export function wallTimeOf(wallMs: number): Required<WallTime> {
  const epochDay = Math.floor(wallMs / MS_PER_DAY);
  const msOfDay = (wallMs - epochDay * MS_PER_DAY) | 0;
  const { year, month, day } = dateOfEpochDay(epochDay);
  return {
    year,
    month,
    day,
    hour: hourOf(msOfDay),
    minute: minuteOf(msOfDay),
    second: secondOf(msOfDay),
    millisecond: millisecondOf(msOfDay),
  };
}

/** Whether the fields are integers that need neither converting nor constraining, in the years 0 to 9999. */
export function isDateInRange(year: unknown, month: unknown, day: unknown): boolean {
  if (typeof year !== "number" || typeof month !== "number" || typeof day !== "number") return false;
  // biome-ignore format: one line for each field
  return (
    year >>> 0 === year && year <= 9999 &&
    month >>> 0 === month && month >= 1 && month <= 12 &&
    day >>> 0 === day && day >= 1 && (day <= 28 || day <= daysInMonth(year, month))
  );
}

/** The same for a time. */
export function isTimeInRange(hour: unknown, minute: unknown, second: unknown, ms: unknown): boolean {
  // biome-ignore format: one line for each field
  return (
    typeof hour === "number" && hour >>> 0 === hour && hour < 24 &&
    typeof minute === "number" && minute >>> 0 === minute && minute < 60 &&
    typeof second === "number" && second >>> 0 === second && second < 60 &&
    typeof ms === "number" && ms >>> 0 === ms && ms < 1000
  );
}

/** `wallMsOf` for fields from a user: 30 February is an error, not 2 March. */
export function checkedWallMsOf(time: WallTime): number {
  if (typeof time?.year !== "number") {
    throw new ZonekitTypeError(
      `a wall time must be a number or have a year, month and day, not ${quote(time)}`,
    );
  }
  const { year, month, day, hour = 0, minute = 0, second = 0, millisecond = 0 } = time;
  return isDateInRange(year, month, day) && isTimeInRange(hour, minute, second, millisecond)
    ? epochDayOf(year, month, day) * MS_PER_DAY + msOfClock(hour, minute, second, millisecond)
    : carefulWallMsOf(time);
}

function carefulWallMsOf(time: WallTime): number {
  const wallMs = wallMsOf(time);
  const fields = Object.entries(wallTimeOf(wallMs)) as [keyof WallTime, number][];
  if (fields.every(([field, value]) => (time[field] ?? 0) === value)) return wallMs;
  const written = fields.map(([field]) => `${field} ${quote(time[field] ?? 0)}`);
  throw new ZonekitRangeError("OUT_OF_RANGE", `there is no such date and time: ${written.join(", ")}`);
}
