import { MS_PER_HOUR, MS_PER_MINUTE, MS_PER_SECOND } from "../../civil/units.js";
import { type Amounts, timeNsOf } from "../core/amounts.js";
import { TIME_SHAPE } from "../core/fields.js";
import { project } from "../core/plain.js";
import { type Point, shifted } from "../core/point.js";
import { roundWall } from "../core/rounding.js";
import { readWallRounding, type UnitRange } from "../core/rounding-options.js";
import { DAY_NS, HOUR, NANOSECOND, type TimeUnit, type UnitName } from "../core/units.js";
import type { RoundOptions } from "../inputs.js";
import { MovableValue } from "./point-value.js";

/** A time of day on no date. Arithmetic wraps round at midnight. */
export abstract class TimeValue<Like> extends MovableValue<Like, TimeUnit> {
  /** @internal */
  get units(): UnitRange {
    return { largest: HOUR, smallest: NANOSECOND, defaultLargest: HOUR };
  }

  get hour(): number {
    return (this.ms / MS_PER_HOUR) | 0;
  }

  get minute(): number {
    return ((this.ms / MS_PER_MINUTE) | 0) % 60;
  }

  get second(): number {
    return ((this.ms / MS_PER_SECOND) | 0) % 60;
  }

  get millisecond(): number {
    return this.ms % MS_PER_SECOND;
  }

  get microsecond(): number {
    return (this.ns / 1000) | 0;
  }

  get nanosecond(): number {
    return this.ns % 1000;
  }

  round(roundTo: UnitName<TimeUnit> | RoundOptions<TimeUnit>): this {
    return this.at(project(roundWall(this, readWallRounding(roundTo, HOUR)), TIME_SHAPE));
  }

  /** @internal */
  protected plus(amounts: Amounts): Point {
    return project(shifted(this, 0, Number(timeNsOf(amounts) % DAY_NS)), TIME_SHAPE);
  }
}
