// Second constructors for the types, for numbers that are known to be good. Each sets the members that the
// type's own constructor sets, in the same order, so that equal values are also deeply equal.

import { packEpochDay } from "../../civil/calendar.js";
import { MS_PER_DAY } from "../../civil/units.js";
import type { TimeZone } from "../../zone/time-zone.js";

type Members = Record<"ms" | "ns" | "packedDate" | "msOfDay" | "offsetSeconds", number> & { zone: TimeZone };

/** Each is named for its type, because that name is what debuggers and stack traces show. */
const FILL = {
  Instant: function (this: Members, epochMs: number, ns: number): void {
    this.ms = epochMs;
    this.ns = ns;
  },

  ZonedDateTime: function (
    this: Members,
    epochMs: number,
    ns: number,
    packedDate: number,
    msOfDay: number,
    zone: TimeZone,
    offsetSeconds: number,
  ): void {
    this.ms = epochMs;
    this.ns = ns;
    this.packedDate = packedDate;
    this.msOfDay = msOfDay;
    this.zone = zone;
    this.offsetSeconds = offsetSeconds;
  },

  PlainDateTime: function (this: Members, wallMs: number, ns: number): void {
    const epochDay = Math.floor(wallMs / MS_PER_DAY);
    this.ms = wallMs;
    this.ns = ns;
    this.packedDate = packEpochDay(epochDay);
    this.msOfDay = (wallMs - epochDay * MS_PER_DAY) | 0;
  },

  PlainDate: function (this: Members, epochDay: number): void {
    this.ms = epochDay * MS_PER_DAY;
    this.ns = 0;
    this.packedDate = packEpochDay(epochDay);
  },

  PlainYearMonth: function (this: Members, epochDay: number): void {
    this.ms = epochDay * MS_PER_DAY;
    this.ns = 0;
    this.packedDate = packEpochDay(epochDay);
  },

  PlainMonthDay: function (this: Members, wallMs: number): void {
    this.ms = wallMs;
    this.ns = 0;
  },

  PlainTime: function (this: Members, msOfDay: number, ns: number): void {
    this.ms = msOfDay;
    this.ns = ns;
  },

  Duration: function (this: { amounts: readonly number[] }, amounts: readonly number[]): void {
    this.amounts = amounts;
  },
};

/** With no checks and no chain of `super` calls, V8 turns such a constructor into a plain allocation. */
export function uncheckedConstructor<T, Name extends keyof typeof FILL>(
  type: { readonly prototype: T },
  name: Name,
): new (
  ...args: Parameters<(typeof FILL)[Name]>
) => T {
  FILL[name].prototype = type.prototype;
  return FILL[name] as never;
}
