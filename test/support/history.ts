const startOf = (year) => new Date(0).setUTCFullYear(year);

/** All that a user can see of a zone in the years `[from, to)`, as text that compares well. */
export function historyOf(zone, fromYear = 1800, toYear = 2100) {
  const describe = ({ offset, abbreviation, isDst }) => `${offset} ${abbreviation}${isDst ? " dst" : ""}`;
  const changes = [...zone.transitions(startOf(fromYear) + 1, startOf(toYear))]
    .filter(({ before, after }) => describe(before) !== describe(after))
    .map(({ epochMs, after }) => `${epochMs / 1000}: ${describe(after)}`);
  return [describe(zone.periodAt(startOf(fromYear))), ...changes].join("\n");
}

/** Those of `names` whose history is not the same in two databases. */
export function namesThatDiffer(a, b, names, fromYear, toYear) {
  return names.filter(
    (name) => historyOf(a.get(name), fromYear, toYear) !== historyOf(b.get(name), fromYear, toYear),
  );
}
