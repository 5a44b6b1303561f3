import { startOfYear } from "../civil/calendar.js";
import { type AnnualRule, spanOfRules } from "./annual-rule.js";
import type { Change } from "./change.js";
import type { ZoneDefinition } from "./definition.js";
import { type LocalTimeType, readsTheSame } from "./period.js";

/** 28 years with every length and first weekday that a year can have. */
export const SAMPLE_YEARS = { first: 2001, last: 2028 };

/**
 * How the clocks read at `fromMs`, and each change of that after it and before `toMs`. It gives what a
 * `TimeZone` would, without the cost of its tables. With final rules, `toMs` must be finite.
 */
export function spanOfZone(
  { initial, changes = [], finalRules = [] }: ZoneDefinition,
  fromMs: number,
  toMs: number,
): { initial: LocalTimeType; changes: Change[] } {
  const ruled =
    finalRules.length > 0 ? spanOfRules(finalRules, changes.at(-1)?.epochMs ?? fromMs, toMs) : undefined;
  let current = ruled && changes.length === 0 ? ruled.initial : initial;
  const span = { initial: current, changes: [] as Change[] };
  changes.concat(ruled?.changes ?? []).forEach((change) => {
    if (change.epochMs <= fromMs) span.initial = change.type;
    else if (change.epochMs < toMs && !readsTheSame(change.type, current)) span.changes.push(change);
    current = change.type;
  });
  return span;
}

/** The changes that rules make in every kind of year. */
export function sampleOfRules(rules: readonly AnnualRule[]): Change[] {
  return spanOfRules(rules, startOfYear(SAMPLE_YEARS.first), startOfYear(SAMPLE_YEARS.last + 1)).changes;
}
