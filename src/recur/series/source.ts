import type { TimeZone } from "../../zone/time-zone.js";
import type { Length } from "./length.js";

/**
 * One rule or list of dates in a set. Times are on the time line of the set: epoch milliseconds if it is
 * zoned, and wall milliseconds if it is not.
 */
export interface Source {
  /** How long before a window an instance can start and still reach into it. */
  readonly reachMs: number;
  /** The first instance at or after `fromMs`. If there is none before `limitMs`, any number from there up. */
  next(fromMs: number, limitMs: number): number;
  /** The wall time that was asked for, which an instance in a gap does not show. */
  nominalAt(ms: number): number;
  zoneAt(ms: number): TimeZone | undefined;
  lengthAt(ms: number): Length | undefined;
}
