import { parseSource, readTzif, sourceDatabase, writeTzif } from "../../../src/compiler.js";

export const seeds = [
  `# version 2026a
Rule EU 1981 max - Mar lastSun 1:00u 1:00 S
Rule EU 1996 max - Oct Sun>=25 2:00s 0 -
Zone Europe/Town 0:29:45.50 - LMT 1894 Jun 1 24:00
  1:00 EU CE%sT
Link Europe/Town "Other Town" # a comment
`,
  "R I mi 1970 - F Sa<=29 -2 -1 -\nR I 1950 ma - O 31 25 0d -\nZ A -0:25 1 %z 1916\n1 I IST/GMT\nL A B\nL B C\n",
  "Zone UTC 0 - UTC\nLeap 1972 Jun 30 23:59:60 + S\nLeap 1990 Dec 31 23:59:59 - R\nExpires 2027 Jun 28 00:00:00\n",
];

export function run(input) {
  const source = parseSource([{ name: "fuzz", text: input }]);
  const database = sourceDatabase(source);
  for (const name of database.names({ links: "exclude" })) {
    const { leaps, leapsExpireEpochSeconds } = source;
    const bytes = writeTzif(database.get(name), { leaps, leapsExpireEpochSeconds });
    try {
      readTzif(bytes);
    } catch (error) {
      throw new Error(`we cannot read our own file: ${error.message}`);
    }
  }
}
