import type { Era, Rule, Source, Zone } from "./model.js";

/** A source without what only matters before a year. From the year's start on, anywhere, it means the same. */
export function trimSource(source: Source, fromYear: number): Source {
  const zones = new Map<string, Zone>();
  /** For each rule set, the years `[first, last]` in which each era uses it. */
  const uses = new Map<string, [number, number][]>();
  for (const { name, eras } of source.zones.values()) {
    const kept = eras.slice(eras.findIndex((era) => endsAfter(era, fromYear)));
    zones.set(name, { name, eras: kept });
    for (const [index, { ruleSet, until }] of kept.entries()) {
      if (ruleSet === undefined) continue;
      if (!uses.has(ruleSet)) uses.set(ruleSet, []);
      uses.get(ruleSet)!.push([kept[index - 1]?.until?.year ?? fromYear, until?.year ?? Infinity]);
    }
  }
  const rules = [...uses].map(
    ([name, spans]) => [name, neededRules(source.rules.get(name) ?? [], spans)] as const,
  );
  return { ...source, zones, rules: new Map(rules) };
}

/** An era that ends late in December may, in UTC or in another zone, end in the new year. */
function endsAfter({ until }: Era, year: number): boolean {
  return !until || until.year >= year || (until.year === year - 1 && until.month === 12);
}

function neededRules(rules: readonly Rule[], spans: readonly [number, number][]): Rule[] {
  const needed = new Set<Rule>();
  const isStandard = ({ save }: Rule) => save.seconds === 0 && !save.isDst;
  for (const [first, last] of spans) {
    // The last rule before the span sets the clocks at its start, and its own time depends on the one before.
    const earlier = rules.filter((rule) => rule.fromYear < first - 1);
    const latest = earlier.reduce(
      (year, rule) => Math.max(year, Math.min(rule.toYear, first - 2)),
      -Infinity,
    );
    const inForce = rules.filter((rule) => rule.toYear >= latest && rule.fromYear <= last + 1);
    for (const rule of inForce) needed.add(rule);
    // Before its first rule, an era takes its letters from a rule of standard time.
    const standard = inForce.some(isStandard) ? undefined : rules.find(isStandard);
    if (standard ?? rules[0]) needed.add(standard ?? inForce[0] ?? rules[0]!);
  }
  return rules.filter((rule) => needed.has(rule));
}
