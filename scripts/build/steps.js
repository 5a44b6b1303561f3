import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const STAMPS = join(ROOT, ".cache/stamps");

/**
 * Runs each step whose `output` is missing or whose `inputs` changed since it last succeeded.
 * Paths are relative to the project. Everything goes to stderr, so that `npm start` can be piped.
 */
export function runSteps(steps, only = []) {
  for (const step of steps) {
    if (only.length > 0 && !only.includes(step.name)) continue;
    const stamp = join(STAMPS, step.name);
    const digest = digestOf(step.inputs);
    const isFresh = existsSync(stamp) && readFileSync(stamp, "utf8") === digest;
    if (isFresh && existsSync(join(ROOT, step.output))) continue;

    rmSync(stamp, { force: true });
    if (step.clean) rmSync(join(ROOT, step.output), { recursive: true, force: true });
    if (step.command) run(step);
    mkdirSync(STAMPS, { recursive: true });
    writeFileSync(stamp, digest);
  }
}

function run({ name, command }) {
  console.error(`zonekit build: ${name}`);
  const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: ["ignore", 2, 2] });
  if (status === 0) return;
  console.error(`zonekit build: "${command}" failed`);
  process.exit(1);
}

function digestOf(paths) {
  const hash = createHash("sha1");
  for (const file of paths.flatMap(filesUnder)) hash.update(file).update(readFileSync(join(ROOT, file)));
  return hash.digest("hex");
}

function filesUnder(path) {
  if (!statSync(join(ROOT, path)).isDirectory()) return [path];
  return readdirSync(join(ROOT, path))
    .sort()
    .flatMap((name) => filesUnder(join(path, name)));
}
