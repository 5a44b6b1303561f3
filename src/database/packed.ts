// The embedded zones are compiled when the package is built, by scripts/build/pack-zones.ts. Unpacking one takes
// a small part of the time that compiling it would. They are a few strings, since a runtime loads those fastest.
//
// Each string is a list with spaces between its items, and most items are runs of numbers. A number is any digits
// of base 34, from "]" on, and then one of base 57, from "#" on.
//
//   type    The offset, the saving, 0 or 1 for the DST flag, and then the abbreviation as it is.
//   future  For each final rule: the month, the kind of day, the weekday, the day, the time, the clock and the type.
//   zone    Its future, its initial type, and then its changes, the newest first. A change is the days back from the
//           one before. If it has not the time and type of the change before last, a 0 and those come first.
//           The time is on the new clocks.

import { MS_PER_SECOND, SECONDS_PER_DAY } from "../civil/units.js";
import type { AnnualRule, DayRule } from "../zone/annual-rule.js";
import type { Change } from "../zone/change.js";
import type { Database } from "../zone/database.js";
import type { LocalTimeType } from "../zone/period.js";
import { Timeline } from "../zone/timeline.js";
import { createDatabase } from "./create.js";

export const FIRST_LAST_DIGIT = 35;
export const LAST_RADIX = 57;
export const FIRST_LEADING_DIGIT = 93;
export const LEADING_RADIX = 34;

/** The changes count back from this epoch day, in the year 2243. */
export const LAST_DAY = 100_000;
/** Most gaps between changes are under so many weeks, and most times are quarter hours. See `Digits.mostly`. */
export const WEEKS = { size: 7, count: 50 };
export const QUARTER_HOURS = { size: 900, count: 112 };

export const DAY_KINDS = ["fixed", "last", "onOrAfter", "onOrBefore"] as const;
export const CLOCKS = ["wall", "standard", "utc"] as const;

export interface PackedRelease {
  readonly version?: string | undefined;
  readonly zones: string;
  /** One for each of `zones`. */
  readonly definitions: string;
  readonly links: string;
  /** One item, with the index of each link's zone. */
  readonly targets: string;
  readonly types: string;
  readonly futures: string;
}

export function packedDatabase(release: PackedRelease): Database {
  const zones = itemsOf(release.zones);
  const definitions = itemsOf(release.definitions);
  const typeAt = unpackedOnce(release.types, unpackType);
  const futureAt = unpackedOnce(release.futures, (digits) => unpackFuture(digits, typeAt));
  return createDatabase({
    version: release.version,
    zones,
    links() {
      const targets = new Digits(release.targets);
      return itemsOf(release.links).map((link) => [link, zones[targets.number()]!] as const);
    },
    load: (name) =>
      new Timeline((fromMs) => {
        const digits = new Digits(definitions[zones.indexOf(name)]!);
        const finalRules = futureAt(digits.number());
        return {
          initial: typeAt(digits.number()),
          changes: unpackChanges(digits, typeAt, fromMs),
          finalRules,
        };
      }),
  });
}

type Table<T> = (index: number) => T;

class Digits {
  declare readonly text: string;
  declare index: number;

  constructor(text: string) {
    this.text = text;
    this.index = 0;
  }

  number(): number {
    for (let leading = 0; ; ) {
      const code = this.text.charCodeAt(this.index++);
      if (code < FIRST_LEADING_DIGIT) return leading * LAST_RADIX + code - FIRST_LAST_DIGIT;
      leading = leading * LEADING_RADIX + code - FIRST_LEADING_DIGIT;
    }
  }

  /** The first `count` numbers stand for so many times `size`, and those after them for 0, -1, 1, -2 and so on. */
  mostly({ size, count }: typeof WEEKS): number {
    const number = this.number();
    const rest = number - count;
    return rest < 0 ? number * size : (rest >> 1) ^ -(rest & 1);
  }
}

function itemsOf(list: string): string[] {
  return list === "" ? [] : list.split(" ");
}

function unpackedOnce<T>(list: string, unpack: (digits: Digits) => T): Table<T> {
  const items: (string | T)[] = list.split(" ");
  return (index) => {
    const item = items[index]!;
    if (typeof item !== "string") return item;
    items[index] = unpack(new Digits(item));
    return items[index];
  };
}

/** Zones share their types, so those are frozen. */
function unpackType(digits: Digits): LocalTimeType {
  const offset = digits.mostly(QUARTER_HOURS);
  const standardOffset = offset - digits.mostly(QUARTER_HOURS);
  const isDst = digits.number() === 1;
  return Object.freeze({ offset, standardOffset, isDst, abbreviation: digits.text.slice(digits.index) });
}

function unpackFuture(digits: Digits, typeAt: Table<LocalTimeType>): AnnualRule[] {
  const rules: AnnualRule[] = [];
  while (digits.index < digits.text.length) {
    const month = digits.number();
    const kind = DAY_KINDS[digits.number()]!;
    const weekday = digits.number();
    const day = digits.number();
    const on: DayRule =
      kind === "fixed" ? { kind, day } : kind === "last" ? { kind, weekday } : { kind, weekday, day };
    const at = { seconds: digits.mostly(QUARTER_HOURS), clock: CLOCKS[digits.number()]! };
    rules.push({ month, on, at, type: typeAt(digits.number()) });
  }
  return rules;
}

/** In ascending order, from the one that is in force at `fromMs`. */
function unpackChanges(digits: Digits, typeAt: Table<LocalTimeType>, fromMs: number): Change[] {
  const changes: Change[] = [];
  /** What the latest changes that were spelt out said, at an even and at an odd place. */
  const spelt: { secondOfDay: number; type: LocalTimeType }[] = [];
  for (let epochDay = LAST_DAY, epochMs = Infinity; digits.index < digits.text.length && epochMs > fromMs; ) {
    const parity = changes.length & 1;
    if (digits.text.charCodeAt(digits.index) === FIRST_LAST_DIGIT) {
      digits.index++;
      spelt[parity] = { secondOfDay: digits.mostly(QUARTER_HOURS), type: typeAt(digits.number()) };
    }
    const { secondOfDay, type } = spelt[parity]!;
    epochDay -= digits.mostly(WEEKS);
    epochMs = (epochDay * SECONDS_PER_DAY + secondOfDay - type.offset) * MS_PER_SECOND;
    changes.push({ epochMs, type });
  }
  return changes.reverse();
}
