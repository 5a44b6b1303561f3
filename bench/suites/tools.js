// zic and zdump against the system's C tools, as whole processes on all zones.

import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { embeddedDatabase } from "../../dist/lib/index.js";
import { figure, median } from "../race.js";

const CLI = fileURLToPath(new URL("../../dist/cli/zonekit.cjs", import.meta.url));
const SOURCE = fileURLToPath(new URL("../../data/tzdata/tzdata.zi", import.meta.url));
const ROUNDS = 9;

const [zic, zdump] = ["zic", "zdump"].map((name) =>
  [...process.env.PATH.split(delimiter), "/usr/sbin"].map((folder) => join(folder, name)).find(existsSync),
);
const scratch = mkdtempSync(join(tmpdir(), "zonekit-bench-"));
let folderCount = 0;
const newFolder = () => join(scratch, String(folderCount++));

try {
  if (zic && zdump) {
    raceZic();
    raceZdump();
    measureGrowth();
  } else {
    console.log("\nskipped: this system has no zic and zdump");
  }
} finally {
  rmSync(scratch, { recursive: true });
}

/** Every process gets the same bare environment, so that no NODE_OPTIONS or the like is timed. */
function timed(file, args, { env = {}, input } = {}) {
  const start = performance.now();
  const text = execFileSync(file, args, { env, input, encoding: "utf8", maxBuffer: 2 ** 28 });
  return { ms: performance.now() - start, text };
}

function ours(args, options) {
  return timed(process.execPath, [CLI, ...args], options);
}

function raceZic() {
  for (const bloat of ["slim", "fat"]) {
    const args = () => ["-b", bloat, "-d", newFolder(), SOURCE];
    const rounds = Array.from({ length: ROUNDS }, () => [ours(["zic", ...args()]).ms, timed(zic, args()).ms]);
    const [ourMs, theirMs] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
    console.log(`\nzic -b ${bloat}, all zones into a new folder`);
    figure("zonekit", ourMs, " ms");
    figure("the system's zic", theirMs, " ms");
    figure("our time over its time", ourMs / theirMs, "x", { atMost: 8 });
  }
}

function raceZdump() {
  const env = { TZDIR: newFolder() };
  timed(zic, ["-b", "fat", "-d", env.TZDIR, SOURCE]);
  const args = ["-i", "-c", "1800,2100", ...embeddedDatabase().names({ links: "exclude" })];
  // It takes half a minute, so it runs once.
  const theirs = timed(zdump, args, { env });
  console.log("\nzdump -i -c 1800,2100, all zones");
  figure("the system's zdump", theirs.ms, " ms");
  for (const [data, options] of Object.entries({ "the same files": { env }, "the embedded data": {} })) {
    const runs = Array.from({ length: 5 }, () => ours(["zdump", ...args], options));
    if (runs[0].text !== theirs.text) {
      console.log(`  on ${data}, the system's zdump gives other text`);
      process.exitCode = 1;
    }
    const ms = median(runs.map((run) => run.ms));
    figure(`zonekit, on ${data}`, ms, " ms");
    figure("against the system's zdump", theirs.ms / ms, "x", { atLeast: 30 });
  }
}

function measureGrowth() {
  const text = readFileSync(SOURCE, "utf8");
  // Each copy renames its rule sets and zones, so that it is work of its own.
  const copy = (index) =>
    text
      .replace(/^L .*\n/gm, "")
      .replace(/^(R|Z) /gm, `$1 c${index}-`)
      .replace(/^((?:Z \S+ )?[-\d:]+) (?=[^-\d])/gm, `$1 c${index}-`);
  const [oneMs, tenMs] = [3, 30].map((copies) => {
    const input = Array.from({ length: copies }, (_, index) => copy(index)).join("");
    return median([0, 1, 2].map(() => ours(["zic", "-d", newFolder(), "-"], { input }).ms));
  });
  console.log("\nzic, 30 releases' worth of source against 3");
  figure("ten times the input takes", tenMs / oneMs, "x", { atMost: 12 });
}
