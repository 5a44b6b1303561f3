// Building a boundary index for the whole world: the packaged one, and again from its own export.

import { execFileSync } from "node:child_process";
import { mkdtempSync, openSync, readFileSync, rmSync, statSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { getDefaultBoundaries, openBoundaries } from "../../dist/lib/geo-node.js";
import { borderPoints, cityPoints, uniformPoints } from "../../test/support/places.js";
import { figure } from "../race.js";

const inProject = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const CLI = inProject("dist/cli/zonekit.cjs");
const REPORT_MEMORY = `data:text/javascript,import { writeFileSync } from "node:fs";
  process.on("exit", () => writeFileSync("peak", String(process.resourceUsage().maxRSS)));`;

const folder = mkdtempSync(join(tmpdir(), "zonekit-bench-"));

function measure(title, args, { stdout = "ignore", maxSeconds, maxMegabytes } = {}) {
  const start = performance.now();
  execFileSync(process.execPath, ["--import", REPORT_MEMORY, ...args], {
    cwd: folder,
    stdio: ["ignore", stdout, "inherit"],
  });
  console.log(`\n${title}`);
  figure("time", (performance.now() - start) / 1e3, " s", { atMost: maxSeconds });
  figure("peak memory", (readFileSync(join(folder, "peak"), "utf8") * 1024) / 1e6, " MB", {
    atMost: maxMegabytes,
  });
}

try {
  symlinkSync(inProject("node_modules"), join(folder, "node_modules"), "junction");
  measure(
    "The packaged index, from geo-tz's tiles",
    ["--import", "tsx", inProject("scripts/build/boundaries.ts")],
    { maxSeconds: 60, maxMegabytes: 1000 },
  );

  const geoJson = join(folder, "world.json");
  measure("zonekit boundaries export --all", [CLI, "boundaries", "export", "--all"], {
    stdout: openSync(geoJson, "w"),
  });
  figure("GeoJSON", statSync(geoJson).size / 1e6, " MB");

  measure("zonekit boundaries build, from that", [CLI, "boundaries", "build", geoJson, "-o", "world.zkb"], {
    maxMegabytes: 600,
  });
  const packaged = getDefaultBoundaries();
  const rebuilt = openBoundaries(join(folder, "world.zkb"), { preload: true });
  const answer = (index, point) => `${index.timezoneAt(point)} of ${index.timezonesAt(point)}`;
  const points = [...uniformPoints(200_000), ...cityPoints(), ...borderPoints(packaged, 300, 1)];
  const differences = points.filter((point) => answer(rebuilt, point) !== answer(packaged, point)).length;
  console.log(`  answers unlike the packaged index's: ${differences} of ${points.length}`);
  if (differences > 0) process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
