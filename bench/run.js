// npm run bench              every suite
// npm run bench -- zones     only the named ones

import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { runSteps } from "../scripts/build/steps.js";

runSteps([
  {
    name: "install-peers",
    inputs: ["bench/package-lock.json"],
    output: "bench/node_modules/.package-lock.json",
    // `npm ci` refuses the lock file, which lacks rrule-rust's native builds for some platforms.
    command: "npm install --no-save --ignore-scripts --prefix bench",
  },
]);

const suites = readdirSync(new URL("suites", import.meta.url)).map((file) => file.replace(/\.js$/, ""));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : suites;
const unknown = chosen.find((suite) => !suites.includes(suite));
if (unknown) {
  console.error(`there is no suite "${unknown}"; choose from ${suites.join(", ")}`);
  process.exit(2);
}

console.log(`Node ${process.versions.node}, ${cpus().length} x ${cpus()[0].model}`);
// A suite races its contenders in one process. Each has its own, or geo-tz's heap would weigh on all that follow.
for (const suite of chosen) {
  console.log(`\n## ${suite}`);
  const file = fileURLToPath(new URL(`suites/${suite}.js`, import.meta.url));
  if (spawnSync(process.execPath, [file], { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
