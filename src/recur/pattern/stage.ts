/**
 * An ascending set of times, as the one question that it answers: which is the first at or after `fromMs`?
 * If there is none before `limitMs`, the answer is any number from `limitMs` up, and may be Infinity.
 *
 * A stage keeps no position, so to jump a thousand years costs the same as to take one step.
 */
export type Stage = (fromMs: number, limitMs: number) => number;

/** Each time of `base` plus each of the ascending `offsetsMs`, which span less than one step of `base`. */
export function expand(base: Stage, offsetsMs: readonly number[]): Stage {
  const lastMs = offsetsMs.at(-1);
  if (lastMs === undefined) return () => Infinity;
  if (offsetsMs.length === 1) {
    return lastMs === 0 ? base : (fromMs, limitMs) => base(fromMs - lastMs, limitMs) + lastMs;
  }
  return (fromMs, limitMs) => {
    const baseMs = base(fromMs - lastMs, limitMs);
    return baseMs + offsetsMs[indexFrom(offsetsMs, fromMs - baseMs)]!;
  };
}

/** The index of the first of some ascending numbers that is at least `value`, or else their count. */
export function indexFrom(numbers: readonly number[], value: number): number {
  let low = 0;
  let high = numbers.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (numbers[middle]! < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Ascending and without repeats. Numbers that are so already are not copied. */
export function sortDistinct(numbers: number[]): number[] {
  for (let index = 1; index < numbers.length; index++) {
    if (numbers[index - 1]! >= numbers[index]!) return [...new Set(numbers)].sort((a, b) => a - b);
  }
  return numbers;
}

/**
 * What BYSETPOS picks from all the sums of one number from each list, without making them all: a year can
 * hold 31 million. Each list is ascending and spans less than one step of the list before it.
 */
export function pick(lists: readonly (readonly number[])[], positions: readonly number[]): number[] {
  let count = 1;
  for (const list of lists) count *= list.length;
  const picked: number[] = [];
  for (const position of positions) {
    if (Math.abs(position) > count) continue;
    let rest = position > 0 ? position - 1 : count + position;
    let sum = 0;
    for (let place = lists.length - 1; place >= 0; place--) {
      const list = lists[place]!;
      sum += list[rest % list.length]!;
      rest = (rest / list.length) | 0;
    }
    picked.push(sum);
  }
  return sortDistinct(picked);
}
