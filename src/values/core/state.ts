// A value keeps all that it knows in one property, its state. So no assignment to a value can set one part
// against another, deep equality tells values apart, and the algorithms meet two classes in place of ten.
//
// Each state's tag is its text. A failed `node:assert` ignores how a value prints itself, but shows that tag.

import { dayIn, monthIn, type PackedDate, yearIn } from "../../civil/calendar.js";
import { formatOffset } from "../../civil/offset.js";
import { MS_PER_DAY, MS_PER_SECOND } from "../../civil/units.js";
import { formatDate, formatDateTime, formatTime } from "../../text/format.js";
import type { TimeZone } from "../../zone/time-zone.js";
import type { Point } from "./point.js";

export type WallType =
  | "ZonedDateTime"
  | `${"Plain" | "Offset"}${"DateTime" | "Date" | "Time"}`
  | "PlainYearMonth"
  | "PlainMonthDay";

export class InstantState implements Point {
  declare readonly type: "Instant";
  /** It starts undefined, so V8 shares the number that it is given, in place of copying it in and out. */
  readonly ms: number;
  declare readonly ns: number;

  constructor(epochMs: number, ns: number) {
    this.type = "Instant";
    this.ms = epochMs;
    this.ns = ns | 0;
  }

  get [Symbol.toStringTag](): string {
    return textOfState(this);
  }
}

/**
 * The state of every other point in time: a wall time in small integers, which V8 stores with no box and
 * divides with no floating point.
 */
export class WallState<Zone extends TimeZone | undefined = TimeZone | undefined> implements Point {
  declare readonly type: WallType;
  /** The day is kept in both forms, since fields and months need one, and days and instants the other. */
  declare readonly date: PackedDate;
  declare readonly epochDay: number;
  declare readonly msOfDay: number;
  /** Nanoseconds after `msOfDay`: 0 to 999,999. */
  declare readonly ns: number;
  /** 0 for a plain value. */
  declare readonly offsetSeconds: number;
  declare readonly zone: Zone;

  /** It only stores, since a constructor that V8 does not inline costs more than all the arithmetic. */
  constructor(
    type: WallType,
    date: PackedDate,
    epochDay: number,
    msOfDay: number,
    ns: number,
    offsetSeconds: number,
    zone: Zone,
  ) {
    this.type = type;
    this.date = date;
    this.epochDay = epochDay;
    this.msOfDay = msOfDay;
    this.ns = ns;
    this.offsetSeconds = offsetSeconds;
    this.zone = zone;
  }

  get year(): number {
    return yearIn(this.date);
  }

  get month(): number {
    return monthIn(this.date);
  }

  get day(): number {
    return dayIn(this.date);
  }

  get wallMs(): number {
    return this.epochDay * MS_PER_DAY + this.msOfDay;
  }

  get wall(): Point {
    return { ms: this.wallMs, ns: this.ns };
  }

  get epochMs(): number {
    return this.epochDay * MS_PER_DAY + (this.msOfDay - this.offsetSeconds * MS_PER_SECOND);
  }

  /** The place on its own time line: the instant if there is a zone, and otherwise the wall time. */
  get ms(): number {
    return this.zone === undefined ? this.wallMs : this.epochMs;
  }

  get [Symbol.toStringTag](): string {
    return textOfState(this);
  }
}

export type ZonedState = WallState<TimeZone>;

/** What is left of any state after `structuredClone`. */
export interface BareState {
  readonly type: string;
  readonly ms?: number;
  readonly epochDay?: number;
  readonly msOfDay?: number;
  readonly ns: number;
  readonly offsetSeconds?: number;
  readonly zone?: { readonly name: string } | undefined;
}

/** Text that the type's `from` reads. */
export function textOfState(state: BareState): string {
  const { type, epochDay = 0, msOfDay = 0, ns, offsetSeconds = 0, zone } = state;
  if (type === "Instant") return `${formatDateTime(state.ms!, ns)}Z`;
  if (type === "PlainYearMonth") return formatDate(epochDay).slice(0, -"-01".length);
  if (type === "PlainMonthDay") return formatDate(epochDay).slice(-"01-01".length);
  const date = type === "PlainTime" || type === "OffsetTime" ? "" : formatDate(epochDay);
  const time = type.endsWith("Time") ? formatTime(msOfDay, ns) : "";
  const offset = type.startsWith("Plain") ? "" : formatOffset(offsetSeconds);
  return `${date}${date && time && "T"}${time}${offset}${zone ? `[${zone.name}]` : ""}`;
}
