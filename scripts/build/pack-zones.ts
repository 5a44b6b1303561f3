// Compiles data/tzdata/tzdata.zi into the form that src/database/packed.ts describes and reads.

import { readFileSync, writeFileSync } from "node:fs";
import { MS_PER_SECOND, SECONDS_PER_DAY } from "../../src/civil/units.js";
import {
  CLOCKS,
  DAY_KINDS,
  FIRST_LAST_DIGIT,
  FIRST_LEADING_DIGIT,
  LAST_DAY,
  LAST_RADIX,
  LEADING_RADIX,
  type PackedRelease,
  QUARTER_HOURS,
  WEEKS,
} from "../../src/database/packed.js";
import { sourceDatabase } from "../../src/database/source.js";
import { parseSource } from "../../src/source/parse.js";
import type { AnnualRule } from "../../src/zone/annual-rule.js";
import type { Database } from "../../src/zone/database.js";
import type { ZoneDefinition } from "../../src/zone/definition.js";
import type { LocalTimeType } from "../../src/zone/period.js";

/** Gives the digits of a type's index. */
type TypeDigits = (type: LocalTimeType) => string;

function packRelease(database: Database): PackedRelease {
  const zones = database.names({ links: "exclude" });
  const links = database.names({ links: "only" });
  const definitions = zones.map((name) => database.get(name).definition);
  const types = commonestFirst(definitions.flatMap(typesIn).map(packType));
  const typeDigits = (type: LocalTimeType) => digitsOf(types.indexOf(packType(type)));
  const ownFutures = definitions.map(({ finalRules }) =>
    finalRules.map((rule) => packRule(rule, typeDigits)).join(""),
  );
  const futures = commonestFirst(ownFutures);
  return {
    version: database.version,
    zones: zones.join(" "),
    links: links.join(" "),
    targets: links.map((link) => digitsOf(zones.indexOf(database.linkTarget(link)!))).join(""),
    types: types.join(" "),
    futures: futures.join(" "),
    definitions: definitions
      .map(
        (definition, index) =>
          digitsOf(futures.indexOf(ownFutures[index]!)) + packZone(definition, typeDigits),
      )
      .join(" "),
  };
}

function typesIn({ initial, changes, finalRules }: Required<ZoneDefinition>): LocalTimeType[] {
  return [initial, ...[...changes, ...finalRules].map(({ type }) => type)];
}

/** Each item once. The first get the shortest indexes. */
function commonestFirst(items: string[]): string[] {
  const counts = new Map<string, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts.keys()].sort((a, b) => counts.get(b)! - counts.get(a)!);
}

function packZone({ initial, changes }: Required<ZoneDefinition>, typeDigits: TypeDigits): string {
  const dated = changes.toReversed().map(({ epochMs, type }) => {
    const wallSeconds = epochMs / MS_PER_SECOND + type.offset;
    const epochDay = Math.floor(wallSeconds / SECONDS_PER_DAY);
    return {
      epochDay,
      rest: mostly(QUARTER_HOURS, wallSeconds - epochDay * SECONDS_PER_DAY) + typeDigits(type),
    };
  });
  const steps = dated.map(({ epochDay, rest }, index) => {
    const days = (dated[index - 1]?.epochDay ?? LAST_DAY) - epochDay;
    // No days at all must not look like the 0 that starts a time and a type.
    const gap = days === 0 ? digitsOf(WEEKS.count) : mostly(WEEKS, days);
    return rest === dated[index - 2]?.rest ? gap : digitsOf(0) + rest + gap;
  });
  return typeDigits(initial) + steps.join("");
}

function packType({ offset, abbreviation, standardOffset, isDst }: LocalTimeType): string {
  if (abbreviation.includes(" ")) throw new Error(`the abbreviation "${abbreviation}" holds a space`);
  return (
    mostly(QUARTER_HOURS, offset) +
    mostly(QUARTER_HOURS, offset - standardOffset) +
    digitsOf(Number(isDst)) +
    abbreviation
  );
}

function packRule({ month, on, at, type }: AnnualRule, typeDigits: TypeDigits): string {
  const day = [month, DAY_KINDS.indexOf(on.kind), "weekday" in on ? on.weekday : 0, "day" in on ? on.day : 0];
  return (
    day.map(digitsOf).join("") +
    mostly(QUARTER_HOURS, at.seconds) +
    digitsOf(CLOCKS.indexOf(at.clock)) +
    typeDigits(type)
  );
}

function mostly({ size, count }: typeof WEEKS, value: number): string {
  const isUsual = value >= 0 && value < size * count && value % size === 0;
  return digitsOf(isUsual ? value / size : count + (value < 0 ? -2 * value - 1 : 2 * value));
}

function digitsOf(number: number): string {
  if (!Number.isInteger(number) || number < 0) throw new Error(`${number} has no digits`);
  const codes = [FIRST_LAST_DIGIT + (number % LAST_RADIX)];
  for (let rest = Math.floor(number / LAST_RADIX); rest > 0; rest = Math.floor(rest / LEADING_RADIX)) {
    codes.unshift(FIRST_LEADING_DIGIT + (rest % LEADING_RADIX));
  }
  return String.fromCharCode(...codes);
}

const text = readFileSync("data/tzdata/tzdata.zi", "utf8");
const release = packRelease(sourceDatabase(parseSource([{ name: "tzdata.zi", text }])));
writeFileSync("src/generated/zones.ts", `export const ZONES = ${JSON.stringify(release)} as const;\n`);
