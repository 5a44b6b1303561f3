import { createRequire } from "node:module";
import { describe, expect, it } from "vitest";
import { fromWindowsName, toWindowsName } from "../../src/catalog/index.js";
import { getZone } from "../../src/index.js";

const cldr = createRequire(import.meta.url)("cldr-core/supplemental/windowsZones.json");
const mappings = cldr.supplemental.windowsZones.mapTimezones.map(({ mapZone }) => mapZone);

describe("fromWindowsName", () => {
  it.each([
    ["Romance Standard Time", undefined, "Europe/Paris"],
    ["Romance Standard Time", "es", "Europe/Madrid"],
    ["Romance Standard Time", "JP", "Europe/Paris"],
    [" w. europe standard time ", undefined, "Europe/Berlin"],
    ["Central Europe Standard Time", "SK", "Europe/Bratislava"],
    ["UTC-11", undefined, "Etc/GMT+11"],
  ])("reads %s in %s as %s", (name, territory, zone) => {
    expect(fromWindowsName(name, { territory })).toBe(zone);
  });

  it("gives today's name where CLDR keeps an old one, and stays in the country", () => {
    expect(fromWindowsName("India Standard Time")).toBe("Asia/Kolkata");
    expect(fromWindowsName("FLE Standard Time")).toBe("Europe/Kyiv");
    expect(fromWindowsName("E. Africa Standard Time", { territory: "ER" })).toBe("Africa/Asmara");
  });

  it("knows no other names", () => {
    for (const name of ["", "Europe/Paris", "__proto__"]) expect(fromWindowsName(name)).toBeUndefined();
    expect(() => fromWindowsName(5)).toThrow("a Windows zone name must be a string, not 5");
  });
});

describe("toWindowsName", () => {
  it("agrees with CLDR on every zone that CLDR lists", () => {
    expect(mappings.length).toBeGreaterThan(400);
    for (const { _other: windowsName, _type: zones } of mappings) {
      for (const zone of zones.trim().split(" ")) expect(toWindowsName(zone), zone).toBe(windowsName);
    }
  });

  it("takes links, any letter case and a TimeZone", () => {
    expect(toWindowsName("us/eastern")).toBe("Eastern Standard Time");
    expect(toWindowsName(getZone("Japan"))).toBe("Tokyo Standard Time");
    expect(toWindowsName("UTC")).toBe("UTC");
  });

  it("has no answer for a zone that Windows lacks", () => {
    expect(toWindowsName("Antarctica/Troll")).toBeUndefined();
    expect(toWindowsName("Mars/Olympus")).toBeUndefined();
  });
});
