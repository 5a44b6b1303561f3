export type DateUnit = "year" | "month" | "week" | "day";
export type TimeUnit = "hour" | "minute" | "second" | "millisecond" | "microsecond" | "nanosecond";
export type Unit = DateUnit | TimeUnit;
/** A unit may be written in the singular or the plural. */
export type UnitName<U extends Unit = Unit> = U | `${U}s`;

// Inside, a unit is its rank: the larger the unit, the lower the rank. A duration's fields go by it.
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

export const DAY_NS = 86_400_000_000_000n;

const UNIT_NS = [DAY_NS, 3_600_000_000_000n, 60_000_000_000n, 1_000_000_000n, 1_000_000n, 1000n, 1n];

/** The length of a unit from the day down. */
export function nsPer(unit: number): bigint {
  return UNIT_NS[unit - DAY]!;
}
