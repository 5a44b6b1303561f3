// A file with leap records counts every second that has passed. POSIX time, which all else here uses, leaves
// the leap seconds out.

import type { TzifLeap } from "./model.js";

/** A file's count of seconds as POSIX time. An added second is the same as the one before it. */
export function toPosixSeconds(seconds: number, leaps: readonly TzifLeap[]): number {
  return seconds - correctionBefore(leapsPassedAt(seconds, leaps), leaps);
}

/** How many records have taken effect at a file's count of seconds. */
export function leapsPassedAt(seconds: number, leaps: readonly TzifLeap[]): number {
  return countWhile(leaps, (leap) => leap.seconds <= seconds);
}

/** POSIX time as a file's count of seconds. */
export function toLeapSeconds(epochSeconds: number, leaps: readonly TzifLeap[]): number {
  const passed = countWhile(leaps, (leap, index) => {
    const smaller = Math.min(leap.correction, correctionBefore(index, leaps));
    return leap.seconds - smaller <= epochSeconds;
  });
  return epochSeconds + correctionBefore(passed, leaps);
}

/** The correction up to a record. A list that was cut at its start begins with more than one second. */
export function correctionBefore(index: number, leaps: readonly TzifLeap[]): number {
  if (index > 0) return leaps[index - 1]!.correction;
  const first = leaps[0]?.correction ?? 0;
  return first - Math.sign(first);
}

function countWhile(leaps: readonly TzifLeap[], holds: (leap: TzifLeap, index: number) => boolean): number {
  let low = 0;
  let high = leaps.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (holds(leaps[middle]!, middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
