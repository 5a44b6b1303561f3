import { execFileSync, spawnSync } from "node:child_process";
import { need, systemPath, systemTool } from "./needs.js";

const date = systemTool("date");
const isGnu = date && spawnSync(date, ["--version"], { encoding: "utf8" }).stdout.includes("GNU coreutils");

/** What GNU date prints for each of some times, or undefined without that tool and the system's zones. */
export const gnuDate =
  need("GNU date", isGnu) &&
  systemPath("/usr/share/zoneinfo/America/St_Johns") &&
  ((times, format, zone) =>
    execFileSync(date, ["-f", "-", `+${format}§`], {
      input: times.join("\n"),
      env: { TZ: zone, LC_ALL: "C" },
      encoding: "utf8",
      maxBuffer: 2 ** 26,
    })
      .split("§\n")
      .slice(0, -1));
