// Programs that read records make most of their zoned values from a few plain integers. The general reader takes twice
// as long over those, because it is too large for V8 to compile as one piece. This one decides nothing: whatever
// needs converting, constraining or a policy, it leaves to that reader.

import type { Bag } from "../../base/arguments.js";
import { daysInMonth, epochDayOf, packDate } from "../../civil/calendar.js";
import { msOfClock } from "../../civil/clock.js";
import { MS_PER_DAY } from "../../civil/units.js";
import type { WallTime } from "../../civil/wall-time.js";
import { Value } from "../types/value.js";
import { WallState, type ZonedState } from "./state.js";
import { readZone } from "./zone-id.js";

type Fields = Bag & WallTime & { readonly microsecond?: number; readonly nanosecond?: number };

/**
 * It makes its own checks, and so is too long for V8 to copy into a caller. A shorter function would be copied
 * in part, leaving several calls in place of one.
 */
export function zonedOfUsualFields(item: unknown): ZonedState | undefined {
  const bag = item as Fields | undefined;
  if (item instanceof Value || bag?.timeZone === undefined) return undefined;
  const { year, month, day, hour = 0, minute = 0, second = 0 } = bag;
  const { millisecond = 0, microsecond = 0, nanosecond = 0 } = bag;
  const { isInteger } = Number;
  // biome-ignore format: one line for each field
  const isUsual =
    isInteger(year) && year >= 0 && year <= 9999 &&
    isInteger(month) && month >= 1 && month <= 12 &&
    isInteger(day) && day >= 1 && day <= daysInMonth(year, month) &&
    isInteger(hour) && hour >= 0 && hour < 24 &&
    isInteger(minute) && minute >= 0 && minute < 60 &&
    isInteger(second) && second >= 0 && second < 60 &&
    isInteger(millisecond) && millisecond >= 0 && millisecond < 1000 &&
    isInteger(microsecond) && microsecond >= 0 && microsecond < 1000 &&
    isInteger(nanosecond) && nanosecond >= 0 && nanosecond < 1000 &&
    bag.monthCode === undefined && bag.calendar === undefined && bag.calendarId === undefined &&
    bag.offset === undefined && bag.timeZoneId === undefined;
  if (!isUsual) return undefined;

  const zone = readZone(bag.timeZone);
  const epochDay = epochDayOf(year, month, day) | 0;
  const msOfDay = msOfClock(hour, minute, second, millisecond);
  const offset = zone.firstOffsetAt(epochDay * MS_PER_DAY + msOfDay);
  if (offset === undefined) return undefined;
  const ns = (microsecond * 1000 + nanosecond) | 0;
  return new WallState("ZonedDateTime", packDate(year, month, day), epochDay, msOfDay, ns, offset, zone);
}
