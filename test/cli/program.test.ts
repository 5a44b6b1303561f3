import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { COMMANDS } from "../../src/cli/commands.js";
import { CLI, zonekit } from "../support/command.js";
import { scratchFolder } from "../support/scratch.js";

describe("the command line", () => {
  it.each(["", ...Object.keys(COMMANDS), "boundaries build", "boundaries export"])(
    "has examples in the help of zonekit %s",
    (command) => {
      const { status, stdout } = zonekit(`${command} --help`.trim().split(" "));
      expect(status).toBe(0);
      expect(stdout).toContain(`\nExamples:\n  zonekit ${command}`);
    },
  );

  it("suggests a command for a typo, with the exit code of bad usage", () => {
    expect(zonekit(["anotate"])).toEqual({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining("Did you mean annotate?"),
    });
    expect(zonekit([])).toMatchObject({ status: 2, stderr: expect.stringContaining("Usage:") });
  });

  it("takes --tzdb before the command too", () => {
    const file = join(scratchFolder(), "mars");
    writeFileSync(file, "Zone Mars/Gale 5:20 - GST\n");
    expect(zonekit(["--tzdb", file, "at", "gale"]).stdout).toContain("+05:20, GST");
    expect(zonekit([`--tzdb=${file}`, "at", "--", "gale"]).stdout).toContain("+05:20, GST");
  });

  it("shows control characters in an argument as escapes", () => {
    for (const args of [["\u001b[2J"], ["at", "\u001b[2J"], ["at", "--\u001b[2J"]]) {
      expect(zonekit(args).stderr).toContain("\\u001b[2J");
    }
  });

  it("ends quietly when its reader has had enough", () => {
    const pipeline =
      'set -o pipefail; "$0" "$1" expand FREQ=SECONDLY --start 2027-01-01T00:00 --to 2037 | head -1';
    const { status, stdout, stderr } = spawnSync("bash", ["-c", pipeline, process.execPath, CLI], {
      encoding: "utf8",
    });
    expect({ status, stdout, stderr }).toEqual({ status: 0, stdout: "2027-01-01T00:00:00\n", stderr: "" });
  });

  it("does not fail when nobody reads its messages", async () => {
    const args = [CLI, "expand", "FREQ=DAILY", "--start", "2027-01-01"];
    const child = spawn(process.execPath, args, { stdio: ["ignore", "ignore", "pipe"] });
    child.stderr.destroy();
    expect(await once(child, "exit")).toEqual([0, null]);
  });
});
