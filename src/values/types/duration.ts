import {
  type Bag,
  invalidOption,
  isObject,
  readOptions,
  readShorthand,
  wrongType,
} from "../../base/arguments.js";
import { type Amounts, negated, signOfAmounts } from "../../civil/amounts.js";
import { formatDuration, tryParseDuration } from "../../text/duration.js";
import { durationForSql } from "../../text/sql.js";
import { checkDuration, elapsedOfTime, largestUnitOf } from "../core/amounts.js";
import { accepts, attempt } from "../core/attempt.js";
import { changeDuration, readAmounts, readDuration } from "../core/read-duration.js";
import {
  amountsOfLength,
  compareDurations,
  fixedTotal,
  readRelativeTo,
  roundDuration,
  sumOfDurations,
  totalByOptions,
} from "../core/relative.js";
import { directed } from "../core/round-span.js";
import { roundElapsed } from "../core/rounding.js";
import { readPrecision, readRoundOptions, readSpanRounding, readUnit } from "../core/rounding-options.js";
import { DAY, NANOSECOND, SECOND, UNITS, type UnitName, YEAR } from "../core/units.js";
import { localizeDuration } from "../formats/duration-words.js";
import type {
  DifferenceOptions,
  DurationFields,
  DurationLike,
  PrecisionOptions,
  RelativeToOptions,
} from "../inputs.js";
import { OWN, Value } from "./value.js";

/** A length of time, in calendar units and exact ones. It is kept as written: 90 minutes stay 90 minutes. */
export class Duration extends Value {
  /** @internal */
  declare readonly amounts: Amounts;

  constructor(
    years?: number,
    months?: number,
    weeks?: number,
    days?: number,
    hours?: number,
    minutes?: number,
    seconds?: number,
    milliseconds?: number,
    microseconds?: number,
    nanoseconds?: number,
  );
  /** @internal */
  constructor(key: typeof OWN, amounts: Amounts);
  constructor(first?: unknown, second?: unknown, ...rest: unknown[]) {
    super();
    this.amounts = first === OWN ? (second as Amounts) : readAmounts(first, second, ...rest);
  }

  /** From ISO 8601 text such as `P1DT12H`, or fields such as `{ days: 1, hours: 12 }`. */
  static from(item: DurationLike): Duration {
    return new Duration(OWN, amountsOf(item));
  }

  /** Like `from`, but undefined for what it would refuse. */
  static tryFrom(item: unknown): Duration | undefined {
    return attempt(tryRead, item);
  }

  /** Whether `from` takes the item. */
  static isValid(item: unknown): boolean {
    return accepts(tryRead, item);
  }

  /** -1, 0 or 1, by length. Weeks, months and years need `relativeTo`. */
  static compare(one: DurationLike, two: DurationLike, options?: RelativeToOptions): number {
    const origin = options === undefined ? undefined : readRelativeTo(readOptions(options));
    return compareDurations(amountsOf(one), amountsOf(two), origin);
  }

  /** @internal */
  get typeName(): string {
    return "Duration";
  }

  get years(): number {
    return this.amounts.years;
  }

  get months(): number {
    return this.amounts.months;
  }

  get weeks(): number {
    return this.amounts.weeks;
  }

  get days(): number {
    return this.amounts.days;
  }

  get hours(): number {
    return this.amounts.hours;
  }

  get minutes(): number {
    return this.amounts.minutes;
  }

  get seconds(): number {
    return this.amounts.seconds;
  }

  get milliseconds(): number {
    return this.amounts.milliseconds;
  }

  get microseconds(): number {
    return this.amounts.microseconds;
  }

  get nanoseconds(): number {
    return this.amounts.nanoseconds;
  }

  /** -1, 0 or 1. */
  get sign(): number {
    return signOfAmounts(this.amounts);
  }

  /** Whether every amount is zero. */
  get blank(): boolean {
    return signOfAmounts(this.amounts) === 0;
  }

  /** A copy with some amounts changed. */
  with(fields: DurationFields): Duration {
    if (!isObject(fields)) throw wrongType("the argument of with()", "an object of fields", fields);
    return new Duration(OWN, changeDuration(this.amounts, fields));
  }

  /** The same amounts with the other sign. */
  negated(): Duration {
    return new Duration(OWN, negated(this.amounts));
  }

  /** The same amounts with no minus sign. */
  abs(): Duration {
    return new Duration(OWN, directed(this.amounts, signOfAmounts(this.amounts)));
  }

  /** Days count as 24 hours. Neither duration may have a larger unit. */
  add(other: DurationLike): Duration {
    return new Duration(OWN, sumOfDurations(this.amounts, amountsOf(other), 1));
  }

  /** Adds the negated duration. */
  subtract(other: DurationLike): Duration {
    return new Duration(OWN, sumOfDurations(this.amounts, amountsOf(other), -1));
  }

  /** Rounds to `smallestUnit`, and balances up to `largestUnit`. */
  round(roundTo: UnitName | (DifferenceOptions & RelativeToOptions)): Duration {
    const options = readRoundOptions(roundTo);
    const origin = readRelativeTo(options);
    if (options.smallestUnit === undefined && options.largestUnit === undefined) {
      throw invalidOption("round() needs a smallestUnit or a largestUnit");
    }
    const range = { largest: YEAR, smallest: NANOSECOND, defaultLargest: largestUnitOf(this.amounts) };
    const rounding = readSpanRounding(options, range, "halfExpand");
    if (rounding.increment > 1 && rounding.unit <= DAY && rounding.unit !== rounding.largestUnit) {
      throw invalidOption(`to round to several ${UNITS[rounding.unit]}s, largestUnit must be that unit too`);
    }
    return new Duration(OWN, roundDuration(this.amounts, rounding, origin));
  }

  /** The length in one unit, with a fraction. Weeks, months and years need `relativeTo`. */
  total(totalOf: UnitName | ({ readonly unit: UnitName } & RelativeToOptions)): number {
    return typeof totalOf === "string"
      ? fixedTotal(this.amounts, readUnit("unit", totalOf, YEAR, NANOSECOND))
      : totalByOptions(this.amounts, readShorthand(totalOf, "unit"));
  }

  /** ISO 8601 text, which `from` reads back. */
  toString(options?: PrecisionOptions): string {
    const { precision, rounding } = readPrecision(options, SECOND);
    let { amounts } = this;
    if (rounding) {
      const time = roundElapsed(elapsedOfTime(amounts, 0), rounding);
      amounts = amountsOfLength(time, Math.min(largestUnitOf(amounts), SECOND), amounts);
    }
    return formatDuration(amounts, precision as number | "auto");
  }

  override toPostgres(): string {
    return durationForSql(this.toString());
  }

  /** In words, with the options of `Intl.DurationFormat`, also where the runtime lacks that. */
  override toLocaleString(locales?: Intl.LocalesArgument, options?: object): string {
    return localizeDuration(this, locales, options);
  }
}

/** Checks nothing. @internal */
export function durationOf(amounts: Amounts): Duration {
  return new Duration(OWN, amounts);
}

/** @internal */
export function amountsOf(item: unknown): Amounts {
  return (item instanceof Duration && item.amounts) || readDuration(item);
}

function tryRead(item: string | Bag): Duration | undefined {
  if (typeof item !== "string") return Duration.from(item);
  const parsed = tryParseDuration(item);
  return typeof parsed === "string" ? undefined : new Duration(OWN, checkDuration(parsed));
}
