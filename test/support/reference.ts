// The system's zic and zdump, as the reference for what source text means.

import { execFile, execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { systemTool } from "./needs.js";
import { scratchFolder } from "./scratch.js";

const zic = systemTool("zic");
const zdump = systemTool("zdump");
export const hasReference = Boolean(zic && zdump);

export const EMBEDDED_SOURCE = fileURLToPath(new URL("../../data/tzdata/tzdata.zi", import.meta.url));
const CACHE = fileURLToPath(new URL("../../.cache/zdump", import.meta.url));

/** For checks in which zdump's slowness rules out all zones, unless ALL_ZONES=1 asks for them. */
export const ZDUMP_ZONES = process.env.ALL_ZONES
  ? readFileSync(EMBEDDED_SOURCE, "utf8").match(/(?<=^Z )\S+/gm)
  : [
      "Africa/Casablanca",
      "America/Nuuk",
      "America/Ojinaga",
      "Antarctica/Troll",
      "Asia/Gaza",
      "Europe/Dublin",
      "Pacific/Apia",
      "Factory",
    ];

/** Compiles source files with `zic -b fat`, and gives the folder. */
export function referenceBuild(files = [EMBEDDED_SOURCE], flags = []) {
  const folder = scratchFolder();
  execFileSync(zic, ["-b", "fat", "-d", folder, ...flags, ...files], { stdio: "pipe" });
  return folder;
}

/**
 * What zdump prints for each zone of a folder, as a Map by name. It takes half a minute for all zones,
 * so its output is kept, under a digest of everything that it depends on.
 */
export async function referenceDumps(folder, names, flags) {
  mkdirSync(CACHE, { recursive: true });
  const tool = createHash("sha1").update(readFileSync(zdump)).update(flags.join(" "));
  const dumps = new Map(names.map((name) => [name, ""]));
  const queue = dumps.keys();
  async function work() {
    for (const name of queue) {
      const digest = tool
        .copy()
        .update(name)
        .update(readFileSync(join(folder, name)))
        .digest("hex");
      const kept = join(CACHE, digest);
      if (!existsSync(kept)) {
        const options = { env: { TZDIR: folder }, maxBuffer: 2 ** 28 };
        const { stdout } = await promisify(execFile)(zdump, [...flags, name], options);
        writeFileSync(`${kept}.${process.pid}`, stdout);
        renameSync(`${kept}.${process.pid}`, kept);
      }
      dumps.set(name, readFileSync(kept, "utf8"));
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return dumps;
}

const MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";
const VERBOSE_LINE = /(\w{3}) +(\d+) (\d+):(\d+):(\d+) (-?\d+) UT = .* (\S+) isdst=(\d) gmtoff=(-?\d+)$/gm;

/** The lines of `zdump -V`: one a second before each transition, and one at it. */
export function readingsOfDump(text) {
  return [...text.matchAll(VERBOSE_LINE)].map(
    ([, month, day, h, m, s, year, abbreviation, isDst, offset]) => {
      const date = new Date(Date.UTC(2000, 0, 1, +h, +m, +s));
      const epochMs = date.setUTCFullYear(+year, MONTHS.indexOf(month) / 3, +day);
      return { epochMs, offset: +offset, isDst: isDst === "1", abbreviation };
    },
  );
}

/** The same for one of our zones. */
export function readingsOfZone(zone, fromYear, toYear) {
  const startOf = (year) => new Date(0).setUTCFullYear(year);
  return [...zone.transitions(startOf(fromYear), startOf(toYear))]
    .flatMap(({ epochMs }) => [epochMs - 1000, epochMs])
    .map((epochMs) => {
      const { isDst, abbreviation } = zone.periodAt(epochMs);
      return { epochMs, offset: zone.offsetAt(epochMs), isDst, abbreviation };
    });
}
