import type { Bag } from "../../base/arguments.js";
import { hourOf, microsecondOf, millisecondOf, minuteOf, nanosecondOf, secondOf } from "../../civil/clock.js";
import { formatWithOffset } from "../../text/offset-styles.js";
import { addTimePart } from "../core/add.js";
import { accepts, attempt } from "../core/attempt.js";
import { TIME_SHAPE } from "../core/fields.js";
import {
  atOffset,
  type OffsetKind,
  type OffsetLike,
  readOffsetSeconds,
  readOffsetState,
  tryReadOffsetState,
} from "../core/offset.js";
import { readTime } from "../core/plain.js";
import { roundWall } from "../core/rounding.js";
import { readWallRounding, TIME_UNITS } from "../core/rounding-options.js";
import type { WallState } from "../core/state.js";
import { HOUR, type TimeUnit, type UnitName } from "../core/units.js";
import { compareStates } from "../core/wall.js";
import type { FromOptions, PlainTimeLike, PrecisionOptions, RoundOptions, TimeFields } from "../inputs.js";
import {
  type OffsetStyleOptions,
  OffsetValue,
  readState,
  readStyle,
  stateOfArguments,
} from "./offset-value.js";
import { formatTimeOfDay, type PlainTime, plainTimeOf } from "./plain-time.js";
import { OWN } from "./value.js";

/** What can stand for an `OffsetTime`: text, or fields with an `offset`. */
export type OffsetTimeLike = string | (TimeFields & { readonly offset: OffsetLike });

const OFFSET_TIME: OffsetKind = {
  type: "OffsetTime",
  shape: TIME_SHAPE,
  form: "time",
  units: TIME_UNITS,
  readWall: readTime,
  add: addTimePart,
};

/**
 * A time of day at a fixed offset from UTC. As in Postgres and XML Schema, two are compared as if on the same
 * date: `23:00-02:00` is a whole day after `01:00Z`.
 */
export class OffsetTime extends OffsetValue<OffsetTimeLike, TimeFields, TimeUnit> {
  /** @internal */
  declare readonly state: WallState;

  constructor(time: PlainTimeLike, offset: OffsetLike);
  /** @internal */
  constructor(key: typeof OWN, state: WallState);
  constructor(first: unknown, second: unknown) {
    super();
    this.state = first === OWN ? (second as WallState) : stateOfArguments(OFFSET_TIME, first, second);
  }

  /**
   * From text such as `09:30:00+01` or `09:30:00Z`, fields with an `offset`, a zoned value, or a `Date` with
   * the `timeZone` option.
   */
  static from(item: OffsetTimeLike | Date, options?: FromOptions): OffsetTime {
    return new OffsetTime(OWN, readOffsetState(OFFSET_TIME, item, options));
  }

  /** Like `from`, but undefined for what it would refuse. */
  static tryFrom(item: unknown, options?: FromOptions): OffsetTime | undefined {
    return attempt(tryRead, item, options);
  }

  /** Whether `from` takes the item without constraining a field. */
  static isValid(item: unknown, options?: FromOptions): boolean {
    return accepts(tryRead, item, options);
  }

  /** -1, 0 or 1, by instant alone. */
  static compare(one: OffsetTimeLike, two: OffsetTimeLike): number {
    return compareStates(readState(OFFSET_TIME, one), readState(OFFSET_TIME, two));
  }

  /** @internal */
  get kind(): OffsetKind {
    return OFFSET_TIME;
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

  /** What a clock at another offset shows at the same instant. */
  withOffset(offset: OffsetLike): OffsetTime {
    return new OffsetTime(OWN, atOffset(this.state, readOffsetSeconds(offset)));
  }

  /** Rounds to a unit, by default to the nearest and halves up. */
  round(roundTo: UnitName<TimeUnit> | RoundOptions<TimeUnit>): OffsetTime {
    return new OffsetTime(OWN, roundWall(this.state, readWallRounding(roundTo, HOUR)));
  }

  /** What a UTC clock shows at this time. */
  toUtc(): PlainTime {
    return this.withOffset(0).toPlainTime();
  }

  toPlainTime(): PlainTime {
    return plainTimeOf(this.state.msOfDay, this.state.ns);
  }

  /** `09:30:00+01:00`. */
  toString(options?: PrecisionOptions & OffsetStyleOptions): string {
    return formatWithOffset(
      undefined,
      formatTimeOfDay(this.state, options),
      this.state.offsetSeconds,
      readStyle(options),
    );
  }

  /** @internal */
  withState(state: WallState): this {
    return new OffsetTime(OWN, state) as this;
  }
}

function tryRead(item: string | Bag, options: Bag): OffsetTime | undefined {
  const state = tryReadOffsetState(OFFSET_TIME, item, options);
  return state && new OffsetTime(OWN, state);
}
