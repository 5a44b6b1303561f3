/** A unit of the calendar. */
export type DateUnit = "year" | "month" | "week" | "day";
/** A unit of the clock. */
export type TimeUnit = "hour" | "minute" | "second" | "millisecond" | "microsecond" | "nanosecond";
/** Any unit of a duration. */
export type Unit = DateUnit | TimeUnit;
/** A unit may be written in the singular or the plural. */
export type UnitName<U extends Unit = Unit> = U | `${U}s`;

// Inside, a unit is its rank: the larger the unit, the lower the rank.
export const YEAR = 0;
export const MONTH = 1;
export const WEEK = 2;
export const DAY = 3;
export const HOUR = 4;
export const MINUTE = 5;
export const SECOND = 6;
export const MILLISECOND = 7;
export const MICROSECOND = 8;
export const NANOSECOND = 9;

export const UNITS: readonly Unit[] = [
  "year",
  "month",
  "week",
  "day",
  "hour",
  "minute",
  "second",
  "millisecond",
  "microsecond",
  "nanosecond",
];

const UNIT_NS = [86_400e9, 3600e9, 60e9, 1e9, 1e6, 1e3, 1];

/** The length of a unit from the day down. */
export function nsPer(unit: number): number {
  return UNIT_NS[unit - DAY]!;
}

const UNIT_MS = [86_400_000, 3_600_000, 60_000, 1000, 1];

/** The same for one from the day to the millisecond. */
export function msPer(unit: number): number {
  return UNIT_MS[unit - DAY]!;
}

/** The rank of a unit's name, singular or plural, or else -1. */
export function unitNamed(name: unknown): number {
  // biome-ignore format: one line for each unit
  switch (name) {
    case "year": case "years": return YEAR;
    case "month": case "months": return MONTH;
    case "week": case "weeks": return WEEK;
    case "day": case "days": return DAY;
    case "hour": case "hours": return HOUR;
    case "minute": case "minutes": return MINUTE;
    case "second": case "seconds": return SECOND;
    case "millisecond": case "milliseconds": return MILLISECOND;
    case "microsecond": case "microseconds": return MICROSECOND;
    case "nanosecond": case "nanoseconds": return NANOSECOND;
    default: return -1;
  }
}
