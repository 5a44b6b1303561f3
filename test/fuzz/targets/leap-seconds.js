import { parseLeapSeconds } from "../../../src/index.js";

export const seeds = [
  "#$\t3992312697\n#@\t4023129600\n2272060800 10 # 1 Jan 1972\n2287785600 11\n2303683200 12\n2335219200 11\n",
  "Leap 1972 Jun 30 23:59:60 + S\nLeap 1972 Dec 31 23:59:59 - S\nExpires 2027 Jun 28 00:00:00\n",
  "Leap\t2016\tDec\t31\t23:59:60\t+\tS\n#expires 1814140800\n#\tFile expires on:  28 June 2027\n",
];

export function run(input) {
  const table = parseLeapSeconds(input);
  table.isExpired();
  for (const { end } of table.entries) String(table.fromTai(table.toTai(end).subtract({ seconds: 1 })));
}
