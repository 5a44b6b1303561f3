import type { Bag } from "../../base/arguments.js";
import { hourOf, microsecondOf, millisecondOf, minuteOf, nanosecondOf, secondOf } from "../../civil/clock.js";
import { formatTime } from "../../text/format.js";
import { addTimePart } from "../core/add.js";
import { accepts, attempt, tryReadPlain } from "../core/attempt.js";
import { changeWall } from "../core/changes.js";
import { msOfFields, nsOfFields, TIME_SHAPE } from "../core/fields.js";
import { readTime } from "../core/plain.js";
import { msOfDay, type Point } from "../core/point.js";
import { exactDifference } from "../core/round-span.js";
import { roundWall } from "../core/rounding.js";
import {
  readDifferenceRounding,
  readPrecision,
  readWallRounding,
  TIME_UNITS,
} from "../core/rounding-options.js";
import type { WallState } from "../core/state.js";
import { HOUR, type TimeUnit, type UnitName } from "../core/units.js";
import { checkRange, elapsedBetweenStates, stateOnDay, timeState } from "../core/wall.js";
import { localizePlain } from "../formats/locale.js";
import type {
  DifferenceOptions,
  DurationLike,
  FromOptions,
  OverflowOptions,
  PlainTimeLike,
  PrecisionOptions,
  RoundOptions,
  TimeFields,
} from "../inputs.js";
import { amountsOf, type Duration, durationOf } from "./duration.js";
import { OWN, Value } from "./value.js";

/** A time of day, with no date or zone. */
export class PlainTime extends Value {
  /** @internal */
  declare readonly state: WallState;

  constructor(
    hour?: number,
    minute?: number,
    second?: number,
    millisecond?: number,
    microsecond?: number,
    nanosecond?: number,
  );
  /** @internal */
  constructor(key: typeof OWN, state: WallState);
  constructor(first?: unknown, second?: unknown, ...rest: unknown[]) {
    super();
    this.state = first === OWN ? (second as WallState) : stateOfArguments(first, second, ...rest);
  }

  /** From text such as `09:30`, fields, a value with a time, or a `Date` with the `timeZone` option. */
  static from(item: PlainTimeLike | Date, options?: FromOptions): PlainTime {
    return new PlainTime(OWN, readTime(item, options));
  }

  /** Like `from`, but undefined for what it would refuse. */
  static tryFrom(item: unknown, options?: FromOptions): PlainTime | undefined {
    return attempt(tryRead, item, options);
  }

  /** Whether `from` takes the item without constraining a field. */
  static isValid(item: unknown, options?: FromOptions): boolean {
    return accepts(tryRead, item, options);
  }

  /** -1, 0 or 1, for sorting. */
  static compare(one: PlainTimeLike, two: PlainTimeLike): number {
    const { msOfDay, ns } = read(one);
    const other = read(two);
    return Math.sign(msOfDay - other.msOfDay || ns - other.ns);
  }

  /** @internal */
  get typeName(): string {
    return "PlainTime";
  }

  get hour(): number {
    return hourOf(this.state.msOfDay);
  }

  get minute(): number {
    return minuteOf(this.state.msOfDay);
  }

  get second(): number {
    return secondOf(this.state.msOfDay);
  }

  get millisecond(): number {
    return millisecondOf(this.state.msOfDay);
  }

  get microsecond(): number {
    return microsecondOf(this.state.ns);
  }

  get nanosecond(): number {
    return nanosecondOf(this.state.ns);
  }

  /** A copy with some fields changed. One that is out of range is constrained, unless `overflow` rejects it. */
  with(fields: TimeFields, options?: OverflowOptions): PlainTime {
    return new PlainTime(OWN, changeWall(this.state, fields, TIME_SHAPE, options));
  }

  /** Wraps round at midnight, so days and larger units change nothing. */
  add(duration: DurationLike, _options?: OverflowOptions): PlainTime {
    return new PlainTime(OWN, addTimePart(this.state, amountsOf(duration), 1));
  }

  /** Adds the negated duration. */
  subtract(duration: DurationLike, _options?: OverflowOptions): PlainTime {
    return new PlainTime(OWN, addTimePart(this.state, amountsOf(duration), -1));
  }

  /** The duration from this value to another: positive if the other is later. */
  until(other: PlainTimeLike, options?: DifferenceOptions<TimeUnit>): Duration {
    return difference(this.state, read(other), options);
  }

  /** The duration from another value to this one. */
  since(other: PlainTimeLike, options?: DifferenceOptions<TimeUnit>): Duration {
    return difference(read(other), this.state, options);
  }

  /** Rounds to a unit, by default to the nearest and halves up. */
  round(roundTo: UnitName<TimeUnit> | RoundOptions<TimeUnit>): PlainTime {
    return new PlainTime(OWN, roundWall(this.state, readWallRounding(roundTo, HOUR)));
  }

  /** Whether the other stands for the same value. */
  equals(other: PlainTimeLike): boolean {
    return PlainTime.compare(this, other) === 0;
  }

  /** ISO 8601 text, which `from` reads back. */
  toString(options?: PrecisionOptions): string {
    return formatTimeOfDay(this.state, options);
  }

  /** As `Intl.DateTimeFormat` shows this value's fields. */
  override toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string {
    return localizePlain(this.state.ms, TIME_SHAPE, locales, options);
  }

  /** The time of day at another point. @internal */
  at({ ms, ns }: Point): PlainTime {
    return plainTimeOf(msOfDay(ms), ns);
  }
}

/** Checks nothing. `ns` is within the millisecond. @internal */
export function plainTimeOf(msOfDay: number, ns = 0): PlainTime {
  return new PlainTime(OWN, timeState("PlainTime", msOfDay | 0, ns | 0, 0));
}

/** The date-time on a day at a time from a user, or at midnight. Checks the range. @internal */
export function dateTimeOn(day: WallState, time: unknown): WallState {
  const { msOfDay, ns } = time === undefined ? timeState("PlainTime", 0, 0, 0) : read(time);
  return checkRange(stateOnDay(day, "PlainDateTime", msOfDay, ns, 0));
}

/** @internal */
export function formatTimeOfDay(time: WallState, options: unknown): string {
  const { precision, rounding } = readPrecision(options);
  const { msOfDay, ns } = rounding ? roundWall(time, rounding) : time;
  return formatTime(msOfDay, ns, precision);
}

function stateOfArguments(
  hour: unknown = 0,
  minute: unknown = 0,
  second: unknown = 0,
  millisecond: unknown = 0,
  microsecond: unknown = 0,
  nanosecond: unknown = 0,
): WallState {
  const ms = msOfFields(hour, minute, second, millisecond, true);
  return timeState("PlainTime", ms, nsOfFields(microsecond, nanosecond, true), 0);
}

function read(item: unknown): WallState {
  return item instanceof PlainTime ? item.state : readTime(item);
}

function difference(start: WallState, end: WallState, options: unknown): Duration {
  return durationOf(
    exactDifference(elapsedBetweenStates(start, end), readDifferenceRounding(options, TIME_UNITS)),
  );
}

function tryRead(item: string | Bag, options: Bag): PlainTime | undefined {
  const state = tryReadPlain(readTime, TIME_SHAPE, item, options);
  return state && new PlainTime(OWN, state);
}
