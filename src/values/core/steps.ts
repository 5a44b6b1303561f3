import { type Amounts, dateAmounts } from "../../civil/amounts.js";
import { epochDayAfter } from "./add.js";
import { timeFromDay } from "./difference.js";
import { compareElapsed, type Elapsed, signOfElapsed } from "./elapsed.js";
import type { WallState } from "./state.js";
import { DAY, MONTH, WEEK, YEAR } from "./units.js";

/** So many steps from the origin. */
interface Bound {
  readonly count: number;
  /** From there to the end. */
  readonly rest: Elapsed;
}

/** The multiples of a calendar unit that follow the larger units of a span. Their lengths vary. */
export class Steps {
  declare readonly origin: WallState;
  declare readonly end: WallState;
  declare readonly date: Amounts;
  declare readonly unit: number;
  declare readonly increment: number;

  /** `date` is the date part of the span from `origin` to `end`. */
  constructor(origin: WallState, end: WallState, date: Amounts, unit: number, increment: number) {
    this.origin = origin;
    this.end = end;
    this.date = date;
    this.unit = unit;
    this.increment = increment;
  }

  /** How many of them the span has. */
  get whole(): number {
    const { date, unit } = this;
    return ((amountOf(date, unit) + (unit === WEEK ? (date.days / 7) | 0 : 0)) / this.increment) | 0;
  }

  dateAt(count: number): Amounts {
    return cutAt(this.date, this.unit, count * this.increment);
  }

  /** Whether so many lead past the end, in the direction of `sign`. */
  isTooFar(count: number, sign: number): boolean {
    return signOfElapsed(this.restAt(count)) === 0 - sign;
  }

  /** The two neighbours that the end lies between. */
  bracket(sign: number): { readonly near: Bound; readonly far: Bound } {
    let count = this.whole;
    let near = this.restAt(count);
    let far = this.restAt(count + sign);
    // A month cut short at its end, or a day that a zone skipped, can leave the end beyond the first pair.
    while (signOfElapsed(far) === sign || compareElapsed(far, near) === 0) {
      count += sign;
      near = far;
      far = this.restAt(count + sign);
    }
    return { near: { count, rest: near }, far: { count: count + sign, rest: far } };
  }

  private restAt(count: number): Elapsed {
    return timeFromDay(this.origin, epochDayAfter(this.origin, this.dateAt(count)), this.end);
  }
}

export function amountOf({ years, months, weeks, days }: Amounts, unit: number): number {
  return unit === YEAR ? years : unit === MONTH ? months : unit === WEEK ? weeks : days;
}

/** The larger units as they are, then `amount` of `unit`, and nothing smaller. */
export function cutAt({ years, months, weeks }: Amounts, unit: number, amount: number): Amounts {
  return dateAmounts(
    unit === YEAR ? amount : years,
    unit < MONTH ? 0 : unit === MONTH ? amount : months,
    unit < WEEK ? 0 : unit === WEEK ? amount : weeks,
    unit < DAY ? 0 : amount,
  );
}
