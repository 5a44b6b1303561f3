import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { zonekit } from "../support/command.js";
import { scratchFolder } from "../support/scratch.js";

const zones = (...args) => zonekit(["zones", ...args]);
const names = (...args) => zones(...args).stdout.match(/^\S+/gm);

describe("zonekit zones", () => {
  it("lists the civil and fixed zones, one to a line", () => {
    const listed = names();
    expect(listed).toEqual(expect.arrayContaining(["Africa/Abidjan", "Europe/Vatican", "Etc/GMT+5", "UTC"]));
    expect(listed).not.toContain("US/Eastern");
  });

  it("searches by several words, or by a negative offset", () => {
    expect(zones("Néw", "Delhi").stdout).toBe("Asia/Kolkata  +05:30  IST  IN  India: New Delhi\n");
    expect(names("-9:30")).toEqual(["Pacific/Marquesas"]);
  });

  it("narrows by country, class and count", () => {
    expect(names("--country", "nz")).toEqual(["Pacific/Auckland", "Pacific/Chatham"]);
    expect(names("--country", "JP", "--class", "all")).toEqual(["Asia/Tokyo", "Japan"]);
    expect(names("usa", "--limit", "1")).toEqual(["America/New_York"]);
  });

  it("prints JSON", () => {
    expect(JSON.parse(zones("--country", "NP", "--json").stdout).zones).toMatchObject([
      { name: "Asia/Kathmandu", country: { code: "NP" }, offsetSeconds: 20_700 },
    ]);
  });

  it("lists the zones of other data", () => {
    const path = join(scratchFolder(), "office.zi");
    writeFileSync(path, "Zone Acme/Office 2:00 - AOT\n");
    expect(zones("--tzdb", path).stdout).toBe("Acme/Office  +02:00  AOT\n");
  });

  it("fails when nothing fits, or the call is wrong", () => {
    expect(zones("qqqqq")).toEqual({ status: 1, stdout: "", stderr: 'zonekit: no zone fits "qqqqq"\n' });
    expect(zones("--country", "UK")).toMatchObject({ status: 1, stderr: expect.stringContaining("GB?") });
    expect(zones("--limit", "0").status).toBe(2);
  });
});
