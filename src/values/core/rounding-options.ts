import {
  type Bag,
  invalidOption,
  isObject,
  readChoice,
  readOptions,
  readString,
  readTruncated,
  wrongType,
} from "../../base/arguments.js";
import { quote } from "../../base/quote.js";
import { NS_PER_DAY } from "../../civil/units.js";
import type { Precision } from "../../text/format.js";
import { ROUNDING_MODES, type Rounding, type RoundingMode } from "./rounding.js";
import { DAY, HOUR, MINUTE, NANOSECOND, nsPer, SECOND, UNITS, unitNamed, YEAR } from "./units.js";

const MAX_INCREMENT = 1e9;
const POWERS_OF_TEN = [1, 10, 100];

/** The units that a type's differences can have, and the largest that they have unless asked. */
export interface UnitRange {
  readonly largest: number;
  readonly smallest: number;
  readonly defaultLargest: number;
}

export interface DifferenceUnits extends UnitRange {
  readonly withoutOptions: DifferenceRounding;
}

export function differenceUnits(largest: number, smallest: number, defaultLargest: number): DifferenceUnits {
  const withoutOptions = {
    unit: smallest,
    increment: 1,
    mode: "trunc",
    largestUnit: defaultLargest,
  } as const;
  return { largest, smallest, defaultLargest, withoutOptions };
}

export const DATE_UNITS = /* @__PURE__ */ differenceUnits(YEAR, DAY, DAY);
export const TIME_UNITS = /* @__PURE__ */ differenceUnits(HOUR, NANOSECOND, HOUR);
/** Those of a date and time that is also an instant. */
export const EXACT_UNITS = /* @__PURE__ */ differenceUnits(YEAR, NANOSECOND, HOUR);

export interface DifferenceRounding extends Rounding {
  readonly largestUnit: number;
}

/** A unit from `largest` down to `smallest`. */
export function readUnit(name: string, value: unknown, largest: number, smallest: number): number {
  const unit = unitNamed(typeof value === "string" ? value : readString(name, value));
  if (unit >= largest && unit <= smallest) return unit;
  throw unitOutOfRange(name, value, largest, smallest);
}

function unitOutOfRange(name: string, value: unknown, largest: number, smallest: number): Error {
  return invalidOption(
    `${name} must be a unit from ${UNITS[largest]} to ${UNITS[smallest]}, not ${quote(value)}`,
  );
}

/** The argument of `round`, where a string is short for the `smallestUnit`. */
export function readRoundOptions(roundTo: unknown): Bag {
  if (typeof roundTo === "string") return { smallestUnit: roundTo };
  if (isObject(roundTo)) return roundTo;
  throw wrongType("smallestUnit", "given as a string or in an object", roundTo);
}

function readMode(mode: unknown, fallback: RoundingMode): RoundingMode {
  return mode === undefined ? fallback : readChoice("roundingMode", mode, ROUNDING_MODES);
}

/** An increment that divides `whole`, if that is given. */
function readIncrement(given: unknown, max: number, whole?: number): number {
  const increment = readTruncated("roundingIncrement", given);
  const divides = whole === undefined || Number.isInteger(whole / increment);
  if (increment >= 1 && increment <= max && divides) return increment;
  const condition = whole === undefined ? "" : ` and divide ${whole}`;
  throw invalidOption(`roundingIncrement must be from 1 to ${max}${condition}, not ${increment}`);
}

/** Steps of a time unit must fit evenly, and more than once, into the next larger unit. */
function readIncrementOf(unit: number, given: unknown, maxForDates: number): number {
  if (unit <= DAY) return readIncrement(given, maxForDates);
  const whole = nsPer(unit - 1) / nsPer(unit);
  return readIncrement(given, whole - 1, whole);
}

/** The argument of `round` on a value with a wall clock. */
export function readWallRounding(roundTo: unknown, largest: number): Rounding {
  const { smallestUnit, roundingIncrement, roundingMode } = readRoundOptions(roundTo);
  const unit = readUnit("smallestUnit", smallestUnit, largest, NANOSECOND);
  const increment = roundingIncrement === undefined ? 1 : readIncrementOf(unit, roundingIncrement, 1);
  return { unit, increment, mode: readMode(roundingMode, "halfExpand") };
}

/** The argument of `round` on an instant, whose steps need only fit evenly into a day. */
export function readInstantRounding(roundTo: unknown): Rounding {
  const { smallestUnit, roundingIncrement, roundingMode } = readRoundOptions(roundTo);
  const unit = readUnit("smallestUnit", smallestUnit, HOUR, NANOSECOND);
  const whole = NS_PER_DAY / nsPer(unit);
  const increment =
    roundingIncrement === undefined
      ? 1
      : readIncrement(roundingIncrement, Math.min(whole, MAX_INCREMENT), whole);
  return { unit, increment, mode: readMode(roundingMode, "halfExpand") };
}

/** The options of `until` and `since`. */
export function readDifferenceRounding(options: unknown, units: DifferenceUnits): DifferenceRounding {
  return options === undefined
    ? units.withoutOptions
    : readSpanRounding(readOptions(options), units, "trunc");
}

/** The options of a difference, or of a duration's `round`. */
export function readSpanRounding(
  { smallestUnit, largestUnit, roundingIncrement, roundingMode }: Bag,
  { largest, smallest, defaultLargest }: UnitRange,
  defaultMode: RoundingMode,
): DifferenceRounding {
  const unit =
    smallestUnit === undefined ? smallest : readUnit("smallestUnit", smallestUnit, largest, smallest);
  const mode = readMode(roundingMode, defaultMode);
  return {
    unit,
    increment: roundingIncrement === undefined ? 1 : readIncrementOf(unit, roundingIncrement, MAX_INCREMENT),
    mode,
    largestUnit:
      largestUnit === undefined || largestUnit === "auto"
        ? Math.min(defaultLargest, unit)
        : readUnit("largestUnit", largestUnit, largest, unit),
  };
}

/** How `toString` ends a time, and the rounding that must come first, if any. */
interface Ending {
  readonly precision: Precision;
  readonly rounding: Rounding | undefined;
}

const AS_IT_IS: Ending = { precision: "auto", rounding: undefined };

export function readPrecision(options: unknown, largest = MINUTE): Ending {
  return options === undefined ? AS_IT_IS : readEnding(readOptions(options), largest);
}

function readEnding(options: Bag, largest: number): Ending {
  const mode = readMode(options.roundingMode, "trunc");
  let digits = readDigits(options.fractionalSecondDigits);
  if (options.smallestUnit !== undefined) {
    const unit = readUnit("smallestUnit", options.smallestUnit, largest, NANOSECOND);
    if (unit === MINUTE) return { precision: "minute", rounding: { unit, increment: 1, mode } };
    digits = (unit - SECOND) * 3;
  }
  if (digits === "auto" || digits === 9) return { precision: digits, rounding: undefined };
  const groups = ((digits + 2) / 3) | 0;
  return {
    precision: digits,
    rounding: { unit: SECOND + groups, increment: POWERS_OF_TEN[groups * 3 - digits]!, mode },
  };
}

function readDigits(value: unknown): number | "auto" {
  if (typeof value !== "number") return readChoice<"auto">("fractionalSecondDigits", value, ["auto"], "auto");
  if (value >= 0 && value < 10) return Math.floor(value);
  throw invalidOption(`fractionalSecondDigits must be auto or from 0 to 9, not ${value}`);
}
