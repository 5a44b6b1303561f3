import { bundleSource, parseSource, sourceDatabase } from "../../../src/compiler.js";
import { parseWithBackzone } from "../../../src/source/release.js";

const MAIN = { name: "europe", text: "Zone Europe/Paris 1 - CET\nLink Europe/Paris Europe/Monaco\n" };

export const seeds = [
  "Rule M 1916 1950 - Jun Sun>=14 23:00s 1:00 S\nRule M 1916 max - Oct lastSun 24:00 0 -\nZone Europe/Monaco 0:29:32 - LMT 1892 Jun 1\n\t0 M WE%sT 1945 Dec 31\n\t1 - %z\n",
  'Zone Europe/Old 0:10 - LMT 1900\n 1 - CET\n#PACKRATLIST zone.tab Link Europe/Monaco Europe/Old\nZone CET 1 0:30 "A B"\n',
];

/** What is read must also come back, printed and read again, with the same offsets. */
export function run(input) {
  const source = parseWithBackzone(
    [MAIN],
    { name: "backzone", text: input },
    "MC\t+4342+00723\tEurope/Monaco\n",
  );
  const database = sourceDatabase(source);
  const copy = sourceDatabase(
    parseSource([{ name: "bundle", text: bundleSource(database, { fromYear: 1940 }) }]),
  );
  for (const name of database.names()) {
    for (const epochMs of [Date.UTC(1940, 0), Date.UTC(1945, 6), 0]) {
      if (database.get(name).offsetAt(epochMs) !== copy.get(name).offsetAt(epochMs))
        throw new Error(`${name} changed`);
    }
  }
}
