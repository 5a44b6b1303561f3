import { readChoice, readOptions } from "../../base/arguments.js";
import { formatExactOffset } from "../../text/format.js";
import { OFFSET_STYLES, type OffsetStyle } from "../../text/offset-styles.js";
import { changeWall } from "../core/changes.js";
import { HAS_OFFSET, rejectsIn } from "../core/fields.js";
import {
  atOffset,
  type OffsetKind,
  type OffsetLike,
  offsetStateOf,
  readOffsetSeconds,
  readOffsetState,
  withOffset,
} from "../core/offset.js";
import type { Point } from "../core/point.js";
import { roundedDifference } from "../core/round-span.js";
import { readDifferenceRounding } from "../core/rounding-options.js";
import type { WallState } from "../core/state.js";
import { DAY, type Unit } from "../core/units.js";
import { compareStates, stateAtOffset } from "../core/wall.js";
import { localizeAtOffset } from "../formats/locale.js";
import type { DifferenceOptions, DurationLike, OverflowOptions } from "../inputs.js";
import { amountsOf, type Duration, durationOf } from "./duration.js";
import { Value } from "./value.js";

export type { OffsetLike };

/** How `toString` writes a value with an offset. */
export interface OffsetStyleOptions {
  /** ISO 8601 (the default), or the text that Postgres or XML Schema would write. */
  readonly style?: OffsetStyle | undefined;
}

/**
 * What the three types with a fixed offset share. `Like` stands for a value of the type, `Fields` are those
 * of its plain type, and its differences can be in the units `U`.
 */
export abstract class OffsetValue<Like, Fields, U extends Unit> extends Value {
  /** @internal */
  declare readonly state: WallState;

  /** @internal */
  abstract get kind(): OffsetKind;

  /** Another value of this type. @internal */
  abstract withState(state: WallState): this;

  /** @internal */
  get typeName(): string {
    return this.kind.type;
  }

  /** Such as `+05:30`, with seconds if there are any. */
  get offset(): string {
    return formatExactOffset(this.state.offsetSeconds);
  }

  /** Seconds east of UTC. */
  get offsetSeconds(): number {
    return this.state.offsetSeconds;
  }

  /** A new `offset` keeps the wall time, and so changes the instant. */
  with(fields: Fields & { readonly offset?: OffsetLike | undefined }, options?: OverflowOptions): this {
    const offset = fields?.offset;
    const start = offset === undefined ? this.state : withOffset(this.state, readOffsetSeconds(offset));
    return this.withState(changeWall(start, fields, this.kind.shape | HAS_OFFSET, options));
  }

  /** As the plain type adds. The offset stays. */
  add(duration: DurationLike, options?: OverflowOptions): this {
    return this.withState(this.kind.add(this.state, amountsOf(duration), 1, rejectsIn(options)));
  }

  /** Adds the negated duration. */
  subtract(duration: DurationLike, options?: OverflowOptions): this {
    return this.withState(this.kind.add(this.state, amountsOf(duration), -1, rejectsIn(options)));
  }

  /** Counted at this value's offset, but between two dates as they are written. */
  until(other: Like, options?: DifferenceOptions<U>): Duration {
    return difference(this.kind, this.state, other, options, 1);
  }

  /** The duration from another value to this one, with calendar units counted back from this one. */
  since(other: Like, options?: DifferenceOptions<U>): Duration {
    return difference(this.kind, this.state, other, options, -1);
  }

  /** Whether both the wall time and the offset are the same. */
  equals(other: Like): boolean {
    const state = readState(this.kind, other);
    return this.state.offsetSeconds === state.offsetSeconds && compareStates(this.state, state) === 0;
  }

  /** `09:00+01:00` is the same instant as `08:00Z`, but does not equal it. A date's is the one at which it starts. */
  isSameInstant(other: Like): boolean {
    return compareStates(this.state, readState(this.kind, other)) === 0;
  }

  /** As `Intl.DateTimeFormat` shows the wall time, with the offset as its zone. */
  override toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string {
    return localizeAtOffset(this.state.ms, this.state.offsetSeconds, this.kind.shape, locales, options);
  }

  /** A value of this type at another wall time. @internal */
  at({ ms, ns }: Point): this {
    const wall = stateAtOffset("PlainDateTime", ms, ns, 0, undefined);
    return this.withState(offsetStateOf(this.kind, wall, this.state.offsetSeconds));
  }
}

/** @internal */
export function stateOfArguments(kind: OffsetKind, wall: unknown, offset: unknown): WallState {
  return offsetStateOf(kind, kind.readWall(wall), readOffsetSeconds(offset));
}

/** @internal */
export function readState(kind: OffsetKind, item: unknown): WallState {
  return item instanceof OffsetValue && item.state?.type === kind.type
    ? item.state
    : readOffsetState(kind, item);
}

/** @internal */
export function readStyle(options: unknown): OffsetStyle {
  return options === undefined
    ? "iso"
    : readChoice("style", readOptions(options).style, OFFSET_STYLES, "iso");
}

function difference(
  kind: OffsetKind,
  start: WallState,
  other: unknown,
  options: unknown,
  sign: number,
): Duration {
  const end = readState(kind, other);
  const rounding = readDifferenceRounding(options, kind.units);
  if (kind.form !== "date" && rounding.largestUnit >= DAY)
    return durationOf(roundedDifference(start, end, rounding, sign));
  const atOneOffset = (kind.form === "date" ? withOffset : atOffset)(end, start.offsetSeconds);
  return durationOf(roundedDifference(start, atOneOffset, rounding, sign));
}
