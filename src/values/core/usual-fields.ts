// Programs that read records make most of their zoned values from a few plain integers. The general reader takes twice
// as long over those, because it is too large for V8 to compile as one piece. This one decides nothing: whatever
// needs converting, constraining or a policy, it leaves to that reader.

import type { Bag } from "../../base/arguments.js";
import { epochDayOf, packDate } from "../../civil/calendar.js";
import { MS_PER_DAY } from "../../civil/units.js";
import type { WallTime } from "../../civil/wall-time.js";
import { usualMsOfDay } from "../../civil/wall-time.js";
import { Value } from "../types/value.js";
import type { ZonedState } from "./state.js";
import { WallState } from "./state.js";
import { readZone } from "./zone-id.js";

export function zonedOfUsualFields(item: unknown): ZonedState | undefined {
  if (!hasUsualFields(item)) return undefined;
  const msOfDay = usualMsOfDay(item);
  if (msOfDay < 0) return undefined;
  const zone = readZone(item.timeZone);
  const { year, month, day } = item;
  const epochDay = epochDayOf(year, month, day) | 0;
  const offset = zone.firstOffsetAt(epochDay * MS_PER_DAY + msOfDay);
  if (offset === undefined) return undefined;
  return new WallState("ZonedDateTime", packDate(year, month, day), epochDay, msOfDay, 0, offset, zone);
}

function hasUsualFields(item: unknown): item is Bag & WallTime {
  const bag = item as Bag | undefined;
  return (
    !(item instanceof Value) &&
    bag?.timeZone !== undefined &&
    bag.timeZoneId === undefined &&
    bag.offset === undefined &&
    bag.calendar === undefined &&
    bag.calendarId === undefined &&
    bag.monthCode === undefined &&
    bag.microsecond === undefined &&
    bag.nanosecond === undefined
  );
}
