import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { writeTzif } from "../../src/compiler.js";
import { getZone } from "../../src/index.js";
import { zonekit } from "../support/command.js";
import { scratchFolder } from "../support/scratch.js";
import { tzifBytes } from "../tzif/files.js";

function folderOf(files) {
  const folder = scratchFolder();
  for (const [name, bytes] of Object.entries(files)) writeFileSync(join(folder, name), bytes);
  symlinkSync("Singapore", join(folder, "Alias"));
  return folder;
}

describe("a zoneinfo folder with a file whose footer contradicts it", () => {
  const [Japan, Singapore] = ["Japan", "Singapore"].map((name) => writeTzif(getZone(name)));
  const damaged = folderOf({ Japan, Singapore: tzifBytes({ times: [0], footer: "JST-9" }) });
  const WARNING = /^zonekit: Singapore: byte \d+: the footer .* \(left out\)\n$/;

  it.each([
    ["zones", "--class", "all"],
    ["bundle", "--from", "2020"],
  ])("serves its other zones to %s", (...args) => {
    const { status, stdout, stderr } = zonekit([...args, "--tzdb", damaged]);
    expect([status, ...new Set(stdout.match(/Japan|Singapore|Alias/g))]).toEqual([0, "Japan"]);
    expect(stderr).toMatch(WARNING);
  });

  it("is compared in its other zones, and the bad one is not taken for deleted", () => {
    const { status, stdout, stderr } = zonekit([
      "diff",
      folderOf({ Japan: Singapore, Singapore }),
      damaged,
      "--json",
    ]);
    expect(status).toBe(3);
    expect(JSON.parse(stdout)).toMatchObject({ zones: [{ name: "Japan", effect: "changed" }], links: [] });
    expect(stderr).toMatch(WARNING);
  });

  it.each(["at", "bundle"])("fails %s when that zone is asked for", (command) => {
    expect(zonekit([command, "Singapore", "--tzdb", damaged])).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("disagrees with the last transition\n"),
    });
  });
});
