import { readOptions } from "../../base/arguments.js";
import { isZonekitError, ZonekitRangeError } from "../../base/errors.js";
import { Amounts, signOfAmounts } from "../../civil/amounts.js";
import { MS_PER_SECOND, NS_PER_DAY } from "../../civil/units.js";
import { formatDuration } from "../../text/duration.js";
import type { AnyValue } from "../any-value.js";
import { addToPoint, epochDayAfter } from "../core/add.js";
import {
  balance,
  checkDuration,
  elapsedOfTime,
  hasDatePart,
  hasTimePart,
  largestUnitOf,
} from "../core/amounts.js";
import { elapsedOfNs, nsInLastDay } from "../core/elapsed.js";
import { MONTH_DAY_SHAPE, TIME_SHAPE } from "../core/fields.js";
import { project } from "../core/plain.js";
import { comparePoints, midnight, type Point, shifted } from "../core/point.js";
import { DAY, HOUR, SECOND } from "../core/units.js";
import type { DurationLike } from "../inputs.js";
import { amountsOf, Duration, durationOf } from "../types/duration.js";
import { Instant } from "../types/instant.js";
import type { OffsetTime } from "../types/offset-time.js";
import { PlainMonthDay } from "../types/plain-month-day.js";
import type { PlainTime } from "../types/plain-time.js";
import { PlainYearMonth } from "../types/plain-year-month.js";
import type { Value } from "../types/value.js";
import { ZonedDateTime } from "../types/zoned-date-time.js";
import { type Adopted, readAnyValue, readPointBeside, type ValueLike } from "./window.js";

/** The options of `range`. */
export interface RangeOptions {
  /** Gives `to` as well, if a step lands on it. */
  readonly inclusive?: boolean | undefined;
}

interface ValueType {
  from(item: unknown): AnyValue;
  tryFrom(item: unknown): AnyValue | undefined;
}

/** What the values of a range are compared with: for all but durations, a point on their own time line. */
type Place = Duration | { readonly state: Point };

/**
 * The values in `[from, to)`, a `step` apart, lazily. A negative step goes back, and without `to` the range
 * runs to the end of the type's own. Each value is `from` plus a multiple of the step, so months from
 * 31 January give 28 February and then 31 March. The result can be iterated more than once.
 */
export function range<T extends AnyValue>(
  from: T,
  to: ValueLike | DurationLike | undefined,
  step: DurationLike,
  options?: RangeOptions,
): Iterable<T>;
/** The same from a value of Temporal or of another copy, or from any other time. */
export function range<T extends ValueLike>(
  from: T,
  to: ValueLike | DurationLike | undefined,
  step: DurationLike,
  options?: RangeOptions,
): Iterable<Adopted<T>>;
export function range(
  start: unknown,
  to: unknown,
  step: DurationLike,
  options?: RangeOptions,
): Iterable<AnyValue> {
  const from = readAnyValue("the start of a range", start);
  const end = to === undefined ? undefined : readEnd(from, to);
  const amounts = checkStep(from, amountsOf(step));
  const sign = signOfAmounts(amounts);
  const evenStep = isEven(from, amounts) ? durationOf(amounts) : undefined;
  const maxOrder = readOptions(options).inclusive === true ? 0 : -1;
  return {
    *[Symbol.iterator]() {
      let value: AnyValue | undefined = from;
      for (let count = 1; value && (!end || sign * compare(value, end) <= maxOrder); count++) {
        yield value;
        const last: AnyValue = value;
        value = evenStep ? plus(last, evenStep) : advance(from, amounts, count);
        // A day that a zone skipped resolves to its neighbour, which must not come twice.
        while (value && sign * compare(value, last) <= 0) value = advance(from, amounts, ++count);
      }
    },
  };
}

/** What the type's own `from` takes, or else any bound. */
function readEnd(from: AnyValue, to: unknown): Place {
  const type = from.constructor as unknown as ValueType;
  const end = hasBounds(from) ? type.tryFrom(to) : type.from(to);
  if (end instanceof Duration) return end;
  if (!end) return { state: readPointBeside(from as Instant, "the end of a range", to) };
  if (!end.typeName.startsWith("Offset")) return end;
  const offsetSeconds = (from as OffsetTime).offsetSeconds - (end as OffsetTime).offsetSeconds;
  return { state: shifted(end.state, offsetSeconds * MS_PER_SECOND) };
}

function compare(a: Place, b: Place): number {
  return a instanceof Duration || b instanceof Duration
    ? Duration.compare(a as Duration, b as Duration)
    : comparePoints(a.state, b.state);
}

/** Refuses a step that the type would ignore, in whole or in part, or could not take. */
function checkStep(from: Value, step: Amounts): Amounts {
  const largest = largestUnitOf(step);
  const hasTime = "hour" in from || from instanceof Instant || from instanceof Duration;
  const fits =
    signOfAmounts(step) !== 0 &&
    (hasTime || nsInLastDay(elapsedOfTime(step, 0)) === 0) &&
    (largest >= HOUR || "calendarId" in from || (from instanceof Duration && largest === DAY)) &&
    !(from instanceof PlainYearMonth && (step.weeks + step.days !== 0 || hasTimePart(step)));
  if (fits) return step;
  throw new ZonekitRangeError(
    "OUT_OF_RANGE",
    `a range of ${from.typeName} cannot step by ${formatDuration(step)}`,
  );
}

/** Whether each step is as long as the last, so that adding it to the last value, which is quicker, cannot drift. */
function isEven(from: AnyValue, step: Amounts): boolean {
  if (!hasBounds(from)) return false;
  return from instanceof ZonedDateTime ? !hasDatePart(step) : step.years + step.months === 0;
}

/** The value after `count` steps, or undefined past the end of the type's range. */
function advance(from: AnyValue, step: Amounts, count: number): AnyValue | undefined {
  try {
    const amounts = times(step, count);
    if (isTimeOfDay(from)) return within(from, addToPoint(from.state, amounts, 1), TIME_SHAPE);
    if (from instanceof PlainMonthDay)
      return within(
        from,
        addToPoint(midnight(epochDayAfter(from.state, amounts)), amounts, 1),
        MONTH_DAY_SHAPE,
      );
    return from.add(durationOf(amounts));
  } catch (error) {
    return noneIfOutOfRange(error);
  }
}

function plus(value: AnyValue, step: Duration): AnyValue | undefined {
  try {
    return (value as Instant).add(step);
  } catch (error) {
    return noneIfOutOfRange(error);
  }
}

function noneIfOutOfRange(error: unknown): undefined {
  if (isZonekitError(error) && error.code === "OUT_OF_RANGE") return undefined;
  throw error;
}

/** Whether its type has a place in history, so that any time can bound it. */
function hasBounds(value: AnyValue): boolean {
  return !(value instanceof Duration || value instanceof PlainMonthDay || isTimeOfDay(value));
}

function isTimeOfDay(value: Value): value is PlainTime | OffsetTime {
  return value.typeName === "PlainTime" || value.typeName === "OffsetTime";
}

/** A time of day stops at midnight, and a month and day at New Year, in place of wrapping round. */
function within<T extends PlainTime | OffsetTime | PlainMonthDay>(
  from: T,
  point: Point,
  shape: number,
): T | undefined {
  return comparePoints(project(point, shape), point) === 0 ? (from.at(point) as T) : undefined;
}

function times(step: Amounts, count: number): Amounts {
  // biome-ignore format: the date, and then the time
  const amounts = new Amounts(
    step.years * count, step.months * count, step.weeks * count, step.days * count,
    step.hours * count, step.minutes * count, step.seconds * count,
    step.milliseconds * count, step.microseconds * count, step.nanoseconds * count,
  );
  const smallUnits = amounts.milliseconds + amounts.microseconds + amounts.nanoseconds;
  if (Math.abs(smallUnits) <= Number.MAX_SAFE_INTEGER) return amounts;
  const length = elapsedOfTime(step, 0);
  const bigNs = BigInt(nsInLastDay(length)) * BigInt(count);
  const dayNs = BigInt(NS_PER_DAY);
  const time = { ...elapsedOfNs(Number(bigNs % dayNs)), days: length.days * count + Number(bigNs / dayNs) };
  return checkDuration(balance(time, SECOND, amounts));
}
