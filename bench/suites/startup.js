import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { figure, median } from "../race.js";

const ROUNDS = 41;
const EPOCH_MS = Date.UTC(2024, 6, 1);
const EXPECTED = "2024-06-30T20:00:00-04:00";
const ZONEKIT = JSON.stringify(new URL("../../dist/lib/index.js", import.meta.url));
const MOMENT = createRequire(import.meta.url).resolve("moment-timezone");
const PRINT_MOMENT = `console.log(moment.tz(${EPOCH_MS}, "America/New_York").format());`;

// A program is charged for the time by which its whole process outlasts one that only prints the answer.
// moment-timezone ships as CommonJS, which Node loads faster by `require` than by `import`; both are shown.
const PROGRAMS = {
  "empty.mjs": `console.log("${EXPECTED}");`,
  "zonekit.mjs": `import { Instant } from ${ZONEKIT};
    const time = Instant.fromEpochMilliseconds(${EPOCH_MS}).toZonedDateTimeISO("America/New_York");
    console.log(time.toString());`,
  "moment.mjs": `import moment from ${JSON.stringify(pathToFileURL(MOMENT))}; ${PRINT_MOMENT}`,
  "empty.cjs": `console.log("${EXPECTED}");`,
  "moment.cjs": `const moment = require(${JSON.stringify(MOMENT)}); ${PRINT_MOMENT}`,
};

const COMMAND = [fileURLToPath(new URL("../../dist/cli/zonekit.cjs", import.meta.url)), "at", "Europe/Paris"];

/** The median milliseconds of a fresh process for each program. Rounds alternate between them. */
function timeProcesses(programs) {
  const folder = mkdtempSync(join(tmpdir(), "zonekit-startup-"));
  try {
    const runs = Object.entries(programs).map(([name, code]) => {
      writeFileSync(join(folder, name), code);
      return { name, args: [join(folder, name)], expected: EXPECTED, times: [] };
    });
    runs.push(
      { name: "nothing", args: ["-e", ""], expected: "", times: [] },
      { name: "command", args: COMMAND, expected: "Europe/Paris, ", times: [] },
    );
    for (let round = 0; round < ROUNDS; round++) {
      for (const { name, args, expected, times } of runs) {
        const start = performance.now();
        const output = execFileSync(process.execPath, args, {
          encoding: "utf8",
          env: { ZONEKIT_HOME: folder },
        });
        times.push(performance.now() - start);
        if (!output.startsWith(expected)) throw new Error(`${name} printed ${output}`);
      }
    }
    return Object.fromEntries(runs.map(({ name, times }) => [name, median(times)]));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const ms = timeProcesses(PROGRAMS);
const ours = ms["zonekit.mjs"] - ms["empty.mjs"];
const imported = ms["moment.mjs"] - ms["empty.mjs"];
const required = ms["moment.cjs"] - ms["empty.cjs"];

console.log("\nfrom import to the first zoned time");
figure("an empty process", ms["empty.mjs"], " ms");
figure("zonekit adds", ours, " ms");
figure("moment-timezone adds, by import", imported, " ms");
figure("moment-timezone adds, by require", required, " ms");
figure("share of its time by import", (100 * ours) / imported, "%", { atMost: 40 });
figure("share of its time by require", (100 * ours) / required, "%");

console.log("\nzonekit at Europe/Paris");
figure("node -e ''", ms.nothing, " ms");
figure("the command adds", ms.command - ms.nothing, " ms", { atMost: 50 });
