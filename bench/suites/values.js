// Each method of each value type, with its usual options.

import "./values/conversions.js";
import * as zonekit from "../../dist/lib/index.js";
import { options } from "../options.js";
import { note, race, SHORT_ROUND_MS, table } from "../race.js";
import { agree } from "./values/answers.js";
import { CASES, INPUTS } from "./values/cases.js";

import { durationRows } from "./values/duration.js";
import { instantRows } from "./values/instant.js";
import { offsetDateRows, offsetRows } from "./values/offset.js";
import { dateRows, dateTimeRows, partialDateRows, timeRows } from "./values/plain.js";
import { zonedRows } from "./values/zoned.js";

const TABLES = {
  "`ZonedDateTime`": zonedRows,
  "`Instant`": instantRows,
  "`PlainDate`": dateRows,
  "`PlainDateTime`": dateTimeRows,
  "`PlainTime`": timeRows,
  "`PlainYearMonth` and `PlainMonthDay`": partialDateRows,
  "`Duration`": durationRows,
  "`OffsetDateTime` and `OffsetTime`": offsetRows,
  "`OffsetDate`": offsetDateRows,
};
const PEER_NAMES = { joda: "js-joda", luxon: "Luxon", moment: "moment-timezone", date: "Date" };
const MIXING_ROUNDS = 3;

let loopCount = 0;

/** Runs an operation on every case and keeps the results. Each loop is compiled anew, so no two share a call site. */
function contender(operation, library) {
  const loop = `// ${loopCount++}
    return () => {
      for (let i = 0; i < results.length; i++) results[i] = operation(cases[i], inputs[i]);
      return results;
    };`;
  const results = INPUTS.map(() => null);
  return new Function("operation", "cases", "inputs", "results", loop)(
    operation,
    CASES[library],
    INPUTS,
    results,
  );
}

/** A row is a title, an operation that serves for zonekit and Temporal alike, and one for each peer that has it. */
function racesOf(rowsFor) {
  const nativeRows = options.native ? rowsFor(globalThis.Temporal) : [];
  return rowsFor(zonekit).map(([title, operation, { isOwn, ...peers } = {}], index) => ({
    title,
    operations: INPUTS.length,
    roundMs: SHORT_ROUND_MS,
    agree,
    zonekit: contender(operation, "zonekit"),
    native: options.native && !isOwn ? contender(nativeRows[index][1], "native") : undefined,
    peers: Object.fromEntries(
      Object.entries(options.native ? {} : peers).map(([peer, theirs]) => [
        PEER_NAMES[peer],
        contender(theirs, peer),
      ]),
    ),
  }));
}

// Every library first does every row, so that each is timed as it runs in a program that uses all of it.
const tables = Object.entries(TABLES).map(([title, rowsFor]) => [title, racesOf(rowsFor)]);
for (let round = 0; round < MIXING_ROUNDS; round++) {
  for (const row of tables.flatMap(([, races]) => races)) {
    for (const run of [row.zonekit, row.native, ...Object.values(row.peers)]) run?.();
  }
}

note(
  "Each call below is made on 200 values in five zones, after every other call has run in the same process. " +
    "A peer takes part where it has the operation. Luxon and Moment stand in for a plain value with one in UTC, " +
    "and `Date` for an `Instant`.",
);
for (const [title, races] of tables) {
  table(title);
  for (const row of races) race(row);
}
