import { isSameType, type LocalTimeType } from "./period.js";

/** From `epochMs` on, the clocks are set to `type`. */
export interface Change {
  readonly epochMs: number;
  readonly type: LocalTimeType;
}

/** Sorted changes, less those that another at the same instant overrides and those that change nothing. */
export function effectiveChanges(initial: LocalTimeType, changes: readonly Change[]): Change[] {
  const effective: Change[] = [];
  let current = initial;
  changes.forEach((change, index) => {
    if (changes[index + 1]?.epochMs === change.epochMs || isSameType(change.type, current)) return;
    effective.push(change);
    current = change.type;
  });
  return effective;
}
