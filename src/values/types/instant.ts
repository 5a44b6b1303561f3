import { type Bag, readOptions } from "../../base/arguments.js";
import { ZonekitRangeError } from "../../base/errors.js";
import type { Amounts } from "../../civil/amounts.js";
import { MS_PER_SECOND } from "../../civil/units.js";
import { formatDateTime, formatRoundedOffset } from "../../text/format.js";
import { addToPoint } from "../core/add.js";
import { hasDatePart, largestUnitOf } from "../core/amounts.js";
import { accepts, attempt, tryReadInstant } from "../core/attempt.js";
import { elapsedBetween } from "../core/elapsed.js";
import { instantOfEpochNs, readEpochMs, readInstant } from "../core/exact.js";
import { checkInstant, nsOf, type Point } from "../core/point.js";
import { exactDifference } from "../core/round-span.js";
import { roundInstant } from "../core/rounding.js";
import {
  differenceUnits,
  readDifferenceRounding,
  readInstantRounding,
  readPrecision,
} from "../core/rounding-options.js";
import { InstantState } from "../core/state.js";
import { HOUR, NANOSECOND, SECOND, type TimeUnit, UNITS, type UnitName } from "../core/units.js";
import { readZone } from "../core/zone-id.js";
import { localizeExact } from "../formats/locale.js";
import { hostZoneName } from "../host-zone.js";
import type {
  DifferenceOptions,
  DurationLike,
  EndOfDayOptions,
  InstantLike,
  OverflowOptions,
  PrecisionOptions,
  RoundOptions,
  TimeZoneLike,
} from "../inputs.js";
import { amountsOf, type Duration, durationOf } from "./duration.js";
import { OWN, Value } from "./value.js";
import { type ZonedDateTime, zonedDateTimeOf } from "./zoned-date-time.js";

type InZone = { readonly timeZone?: TimeZoneLike | undefined };

const UNIT_RANGE = /* @__PURE__ */ differenceUnits(HOUR, NANOSECOND, SECOND);

/** An exact time, with no zone or calendar. */
export class Instant extends Value {
  /** @internal */
  declare readonly state: InstantState;

  constructor(epochNanoseconds: bigint);
  /** @internal */
  constructor(key: typeof OWN, state: InstantState);
  constructor(first: unknown, state?: InstantState) {
    super();
    this.state = first === OWN ? state! : stateOfEpochNs(first);
  }

  /** From text with `Z` or an offset, a `Date`, or an exact time of ours or Temporal's. */
  static from(item: InstantLike, options?: EndOfDayOptions): Instant {
    return new Instant(OWN, item instanceof Instant ? item.state : stateAt(readInstant(item, options)));
  }

  /** Like `from`, but undefined for what it would refuse. */
  static tryFrom(item: unknown, options?: EndOfDayOptions): Instant | undefined {
    return attempt(tryRead, item, options);
  }

  /** Whether `from` takes the item. */
  static isValid(item: unknown, options?: EndOfDayOptions): boolean {
    return accepts(tryRead, item, options);
  }

  /** From an integer, as `Date.now()` gives it. */
  static fromEpochMilliseconds(epochMilliseconds: number): Instant {
    return new Instant(OWN, new InstantState(readEpochMs(epochMilliseconds), 0));
  }

  /** From nanoseconds since 1970-01-01T00:00Z. */
  static fromEpochNanoseconds(epochNanoseconds: bigint): Instant {
    return new Instant(OWN, stateOfEpochNs(epochNanoseconds));
  }

  /** -1, 0 or 1, for sorting. */
  static compare(one: InstantLike, two: InstantLike): number {
    const { ms, ns } = read(one);
    const other = read(two);
    return ms === other.ms ? Math.sign(ns - other.ns) : ms < other.ms ? -1 : 1;
  }

  /** @internal */
  get typeName(): string {
    return "Instant";
  }

  /** Rounded towards the past. */
  get epochMilliseconds(): number {
    return this.state.ms;
  }

  get epochNanoseconds(): bigint {
    return nsOf(this.state);
  }

  /** Takes hours and smaller units, since a day has no length without a zone. */
  add(duration: DurationLike, _options?: OverflowOptions): Instant {
    return addToInstant(this.state, amountsOf(duration), 1);
  }

  /** Adds the negated duration. */
  subtract(duration: DurationLike, _options?: OverflowOptions): Instant {
    return addToInstant(this.state, amountsOf(duration), -1);
  }

  /** The duration from this value to another: positive if the other is later. */
  until(other: InstantLike, options?: DifferenceOptions<TimeUnit>): Duration {
    return difference(this.state, read(other), options);
  }

  /** The duration from another value to this one. */
  since(other: InstantLike, options?: DifferenceOptions<TimeUnit>): Duration {
    return difference(read(other), this.state, options);
  }

  /** Rounds to a unit, by default to the nearest and halves up. */
  round(roundTo: UnitName<TimeUnit> | RoundOptions<TimeUnit>): Instant {
    return this.at(roundInstant(this.state, readInstantRounding(roundTo)));
  }

  /** Whether the other stands for the same value. */
  equals(other: InstantLike): boolean {
    const { ms, ns } = read(other);
    return this.state.ms === ms && this.state.ns === ns;
  }

  /** The same instant in a zone. */
  toZonedDateTimeISO(timeZone: TimeZoneLike): ZonedDateTime {
    const { ms, ns } = this.state;
    return zonedDateTimeOf(ms, ns, readZone(timeZone));
  }

  /** Loses what is finer than a millisecond. */
  toDate(): Date {
    return new Date(this.state.ms);
  }

  /** In UTC, or with the wall time and offset of `timeZone`. */
  toString(options?: PrecisionOptions & InZone): string {
    const { precision, rounding } = readPrecision(options);
    const { ms, ns } = rounding ? roundInstant(this.state, rounding) : this.state;
    if (options?.timeZone === undefined) return `${formatDateTime(ms, ns, precision)}Z`;
    const offset = readZone(options.timeZone).offsetAt(ms);
    return formatDateTime(ms + offset * MS_PER_SECOND, ns, precision) + formatRoundedOffset(offset);
  }

  /** In `timeZone`, or else in the host's zone, by our data and not the runtime's. */
  override toLocaleString(
    locales?: Intl.LocalesArgument,
    options?: Omit<Intl.DateTimeFormatOptions, "timeZone"> & InZone,
  ): string {
    const given = readOptions(options);
    return localizeExact(
      this.state.ms,
      readZone(given.timeZone ?? hostZoneName(this.state.ms)),
      locales,
      given,
      false,
    );
  }

  /** A value of this type at another point, which is known to be in range. @internal */
  at(point: Point): Instant {
    return new Instant(OWN, stateAt(point));
  }
}

/** Checks nothing. `ns` is within the millisecond. @internal */
export function instantOf(epochMs: number, ns = 0): Instant {
  return new Instant(OWN, new InstantState(epochMs, ns));
}

function stateAt({ ms, ns }: Point): InstantState {
  return new InstantState(ms, ns);
}

function stateOfEpochNs(epochNs: unknown): InstantState {
  return stateAt(instantOfEpochNs(epochNs));
}

function read(item: unknown): InstantState {
  return (item instanceof Instant ? item : Instant.from(item as InstantLike)).state;
}

function addToInstant({ ms, ns }: InstantState, amounts: Amounts, sign: number): Instant {
  if (hasDatePart(amounts)) throw cannotMoveBy(largestUnitOf(amounts));
  return new Instant(OWN, stateAt(checkInstant(addToPoint({ ms, ns }, amounts, sign))));
}

function cannotMoveBy(unit: number): ZonekitRangeError {
  return new ZonekitRangeError(
    "OUT_OF_RANGE",
    `an Instant cannot move by ${UNITS[unit]}s, whose length varies; use hours, or a ZonedDateTime`,
  );
}

function difference(start: Point, end: Point, options: unknown): Duration {
  return durationOf(exactDifference(elapsedBetween(start, end), readDifferenceRounding(options, UNIT_RANGE)));
}

function tryRead(item: string | Bag, options: Bag): Instant | undefined {
  const point = tryReadInstant(item, options);
  return point && new Instant(OWN, stateAt(point));
}
