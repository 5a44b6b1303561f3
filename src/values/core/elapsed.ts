// Exact lengths of time. The longest duration has 2^53 seconds, which is too many milliseconds for one number
// and few enough days. So a length is three exact integers, as a rule small, and only a quotient can need a BigInt.

import { MS_PER_DAY, NS_PER_DAY, NS_PER_MS } from "../../civil/units.js";
import { type Point, shifted } from "./point.js";

/** Days of 24 hours, the milliseconds of less than one more, and the nanoseconds of less than one of those. */
export interface Elapsed {
  readonly days: number;
  readonly ms: number;
  readonly ns: number;
}

export const NO_TIME: Elapsed = { days: 0, ms: 0, ns: 0 };

/** Carries upwards, and gives all three one sign. `ms` and `ns` must fit in 32 bits. */
export function elapsedOf(givenDays: number, givenMs: number, givenNs: number): Elapsed {
  const sumMs = givenMs + ((givenNs / NS_PER_MS) | 0);
  let days = givenDays + ((sumMs / MS_PER_DAY) | 0);
  let ms = (sumMs % MS_PER_DAY) | 0;
  let ns = (givenNs % NS_PER_MS) | 0;
  const sign = Math.sign(days || ms);
  if (Math.imul(sign, ns) < 0) {
    ns += sign * NS_PER_MS;
    ms -= sign;
  }
  if (Math.imul(sign, ms) < 0) {
    ms += sign * MS_PER_DAY;
    days -= sign;
  }
  return { days, ms, ns };
}

/** From days, a safe integer of milliseconds and less than one more, all of one sign. */
export function elapsedOfMs(days: number, ms: number, ns: number): Elapsed {
  const wholeDays = (ms / MS_PER_DAY) | 0;
  return { days: days + wholeDays, ms: (ms - wholeDays * MS_PER_DAY) | 0, ns };
}

/** From any safe integer of nanoseconds. */
export function elapsedOfNs(ns: number): Elapsed {
  const days = (ns / NS_PER_DAY) | 0;
  const restNs = ns - days * NS_PER_DAY;
  const ms = (restNs / NS_PER_MS) | 0;
  return elapsedOf(days, ms, (restNs - ms * NS_PER_MS) | 0);
}

export function nsInLastDay({ ms, ns }: Elapsed): number {
  return ms * NS_PER_MS + ns;
}

/** `a` plus `b`, or minus `b` if `sign` is -1. */
export function sumOfElapsed(a: Elapsed, b: Elapsed, sign: number): Elapsed {
  return elapsedOf(a.days + signed(sign, b.days), a.ms + signed(sign, b.ms), a.ns + signed(sign, b.ns));
}

/** The product of an amount and 1 or -1, but never -0, which is no small integer. */
export function signed(sign: number, amount: number): number {
  return sign < 0 ? 0 - amount : amount;
}

export function elapsedBetween(start: Point, end: Point): Elapsed {
  // The two ends of the range are more than 2^53 milliseconds apart, so the days are taken off first.
  const days = ((end.ms - start.ms) / MS_PER_DAY) | 0;
  return elapsedOf(days, (end.ms - days * MS_PER_DAY - start.ms) | 0, end.ns - start.ns);
}

/** The caller checks the range. */
export function pointAfter(start: Point, { days, ms, ns }: Elapsed, sign = 1): Point {
  // One sum could be past 2^53, where the point after it is not.
  return shifted({ ms: start.ms + sign * days * MS_PER_DAY, ns: start.ns }, sign * ms, sign * ns);
}

export function signOfElapsed({ days, ms, ns }: Elapsed): number {
  return Math.sign(days || ms || ns);
}

export function compareElapsed(a: Elapsed, b: Elapsed): number {
  return Math.sign(a.days - b.days || a.ms - b.ms || a.ns - b.ns);
}

/** The double nearest to `count + part / whole`, where `whole` is positive. It is rounded only once. */
export function quotient(count: number, part: Elapsed, whole: Elapsed): number {
  // Most spans have no nanoseconds, and in milliseconds they are exact for far longer.
  const scale = part.ns === 0 && whole.ns === 0 ? 1 : NS_PER_MS;
  const divisor = (whole.days * MS_PER_DAY + whole.ms) * scale + whole.ns;
  const dividend = count * divisor + (part.days * MS_PER_DAY + part.ms) * scale + part.ns;
  const estimate = dividend / divisor;
  return Math.abs(dividend) + divisor <= Number.MAX_SAFE_INTEGER
    ? estimate
    : bigQuotient(count, part, whole, estimate);
}

/** Takes about 58 bits of the quotient: more than a double keeps, and fewer than the 63 that Hermes can convert. */
function bigQuotient(count: number, part: Elapsed, whole: Elapsed, estimate: number): number {
  if (estimate === 0) return 0;
  const shift = 58 - Math.floor(Math.log2(Math.abs(estimate)));
  const wholeNs = bigNsOf(whole);
  const ns = BigInt(count) * wholeNs + bigNsOf(part);
  const dividend = (ns < 0n ? -ns : ns) << BigInt(Math.max(shift, 0));
  const divisor = wholeNs << BigInt(Math.max(-shift, 0));
  // An odd last bit marks a remainder, so that what is just past a tie is not rounded as one.
  const bits = (dividend / divisor) | (dividend % divisor === 0n ? 0n : 1n);
  return (Math.sign(estimate) * Number(bits)) / 2 ** shift;
}

function bigNsOf(elapsed: Elapsed): bigint {
  return BigInt(elapsed.days) * 86_400_000_000_000n + BigInt(nsInLastDay(elapsed));
}
