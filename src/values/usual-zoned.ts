import { epochDayOf, packDate } from "../../civil/calendar.js";
import { MS_PER_DAY, MS_PER_SECOND } from "../../civil/units.js";
import { isUsualWallTime, type WallTime } from "../../civil/wall-time.js";
import type { TimeZone } from "../../zone/time-zone.js";
import type { Bag } from "./arguments.js";
import { readZone } from "./zone-id.js";

type ZonedConstructor<T> = new (
  epochMs: number,
  ns: number,
  packedDate: number,
  msOfDay: number,
  zone: TimeZone,
  offsetSeconds: number,
) => T;

/**
 * A zoned value straight from the fields that programs nearly always give: integers in range, down to the
 * millisecond, away from any transition. Undefined for all else, which is left to `readZoned`.
 */
export function zonedOfUsualFields<T>(bag: Bag, Zoned: ZonedConstructor<T>): T | undefined {
  const { year, month, day, hour = 0, minute = 0, second = 0, millisecond = 0 } = bag as Bag & WallTime;
  const isUsual =
    bag.timeZone !== undefined &&
    bag.timeZoneId === undefined &&
    bag.offset === undefined &&
    bag.calendar === undefined &&
    bag.calendarId === undefined &&
    bag.monthCode === undefined &&
    bag.microsecond === undefined &&
    bag.nanosecond === undefined &&
    isUsualWallTime(year, month, day, hour, minute, second, millisecond);
  if (!isUsual) return undefined;

  const zone = readZone(bag.timeZone);
  const msOfDay = ((hour * 60 + minute) * 60 + second) * MS_PER_SECOND + millisecond;
  const wallMs = epochDayOf(year, month, day) * MS_PER_DAY + msOfDay;
  const offset = zone.steadyOffsetAt(wallMs);
  if (offset === undefined) return undefined;
  return new Zoned(wallMs - offset * MS_PER_SECOND, 0, packDate(year, month, day), msOfDay, zone, offset);
}
