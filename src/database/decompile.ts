import { yearOfEpochMs } from "../civil/calendar.js";
import { floorMod, MS_PER_DAY, MS_PER_SECOND } from "../civil/units.js";
import { wallTimeOf } from "../civil/wall-time.js";
import type { SourceLine } from "../source/lines.js";
import type { Era, Link, Rule, Save, Source, Zone } from "../source/model.js";
import { spanOfRules } from "../zone/annual-rule.js";
import type { Database } from "../zone/database.js";
import type { LocalTimeType } from "../zone/period.js";

const NO_LINE: SourceLine = { file: { name: "", text: "" }, start: 0, fields: [] };
const NO_SAVE: Save = { seconds: 0, isDst: false };
/** A year of final rules is in force before they take over, so that they have set the clocks. */
const LEAD_YEARS = 2;
const FIRST_RULED_YEAR = 1900;
const YEAR_MS = 366 * MS_PER_DAY;

/** Source that means the same as a database of any kind. It has a line for each change, so IANA's is shorter. */
export function decompile(database: Database): Source {
  const rules = new Map<string, Rule[]>();
  const zones = new Map<string, Zone>();
  for (const name of database.names({ links: "exclude" })) {
    const { initial, changes, finalRules } = database.get(name).definition;
    const types = [initial, ...changes.map((change) => change.type)];
    const eras = types.map((type, index) => fixedEra(type, changes[index]?.epochMs));
    const lastMs = changes.at(-1)?.epochMs;
    if (finalRules.length > 0) {
      const ruleSet = `r${rules.size}`;
      const fromYear = lastMs === undefined ? FIRST_RULED_YEAR : yearOfEpochMs(lastMs) - LEAD_YEARS;
      const { standardOffset } = finalRules[0]!.type;
      rules.set(
        ruleSet,
        finalRules.map(({ type, ...moment }) => ({
          ...moment,
          fromYear,
          toYear: Infinity,
          save: { seconds: type.offset - standardOffset, isDst: type.isDst },
          letters: type.abbreviation,
          line: NO_LINE,
        })),
      );
      // The last listed setting holds until the rules first act, whatever they would have made it.
      const next =
        lastMs === undefined ? undefined : spanOfRules(finalRules, lastMs, lastMs + YEAR_MS).changes[0];
      eras.pop();
      if (next) eras.push(fixedEra(types.at(-1)!, next.epochMs));
      eras.push({ standardOffset, ruleSet, save: NO_SAVE, format: "%s", until: undefined, line: NO_LINE });
    }
    zones.set(name, { name, eras });
  }
  return {
    version: database.version,
    rules,
    zones,
    links: linksOf(database),
    leaps: [],
    leapsExpireEpochSeconds: undefined,
  };
}

export function linksOf(database: Database): Map<string, Link> {
  const names = database.names({ links: "only" });
  return new Map(names.map((name) => [name, { name, target: database.linkTarget(name)!, line: NO_LINE }]));
}

function fixedEra(
  { offset, standardOffset, isDst, abbreviation }: LocalTimeType,
  endMs: number | undefined,
): Era {
  const save = { seconds: offset - standardOffset, isDst };
  const until = endMs === undefined ? undefined : untilOf(endMs);
  return { standardOffset, ruleSet: undefined, save, format: abbreviation, until, line: NO_LINE };
}

function untilOf(epochMs: number): Era["until"] {
  const { year, month, day } = wallTimeOf(epochMs);
  const seconds = Math.floor(floorMod(epochMs, MS_PER_DAY) / MS_PER_SECOND);
  return { year, month, on: { kind: "fixed", day }, at: { seconds, clock: "utc" } };
}
