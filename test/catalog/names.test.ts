import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { canonicalName, getCountry, isZoneName, preferredName, zoneNames } from "../../src/catalog/index.js";
import { createDatabase, embeddedDatabase, UnknownZoneError } from "../../src/index.js";

const CLASSES = ["civil", "fixed", "link", "legacy"];
const zoneTab = readFileSync("data/tzdata/zone.tab", "utf8");
const databaseOf = (zones, links = []) =>
  createDatabase({ zones, links, load: () => embeddedDatabase().get("UTC").definition });

describe("classes of names", () => {
  it("put each name in exactly one", () => {
    const all = CLASSES.flatMap((name) => zoneNames({ classes: [name] }));
    expect(all.sort()).toEqual(embeddedDatabase().names());
    expect(zoneNames()).toEqual(all);
  });

  it("count as civil the names in zone.tab, and no others", () => {
    const listed = [...zoneTab.matchAll(/^\w\w\t\S+\t(\S+)/gm)].map((match) => match[1]);
    expect(zoneNames({ classes: ["civil"] })).toEqual(listed.sort());
  });

  it.each([
    ["europe/PARIS", "civil"],
    ["Europe/Bratislava", "civil"],
    ["UTC", "fixed"],
    ["Etc/GMT-14", "fixed"],
    ["Asia/Calcutta", "link"],
    ["Etc/Zulu", "link"],
    ["US/Eastern", "legacy"],
    ["EST5EDT", "legacy"],
    ["Factory", "legacy"],
  ])("have %s as %s", (name, expected) => {
    expect(CLASSES.filter((each) => isZoneName(name, { classes: [each] }))).toEqual([expected]);
  });

  it("leave out whatever is not a name", () => {
    for (const value of ["Mars/Olympus", "+05:30", "", "__proto__", 5, null])
      expect(isZoneName(value)).toBe(false);
  });

  it("refuse a class that does not exist", () => {
    expect(() => zoneNames({ classes: ["modern"] })).toThrow("one of civil, fixed, link, legacy");
    expect(() => zoneNames({ classes: "civil" })).toThrow("classes must be an array");
  });
});

describe("canonical and preferred names", () => {
  it.each([
    ["asia/calcutta", "Asia/Kolkata", "Asia/Kolkata"],
    ["US/Eastern", "America/New_York", "America/New_York"],
    ["Europe/Bratislava", "Europe/Prague", "Europe/Bratislava"],
    ["Iceland", "Africa/Abidjan", "Atlantic/Reykjavik"],
    ["Pacific/Truk", "Pacific/Port_Moresby", "Pacific/Chuuk"],
    ["+0530", "+05:30", "+05:30"],
  ])("of %s are %s and %s", (name, canonical, preferred) => {
    expect([canonicalName(name), preferredName(name)]).toEqual([canonical, preferred]);
  });

  it("do not exist for an unknown zone", () => {
    expect(() => canonicalName("Europe/Pari")).toThrow(UnknownZoneError);
    expect(() => preferredName("Europe/Pari")).toThrow("did you mean Europe/Paris");
  });
});

describe("with another database", () => {
  it("keeps a country's zone under the name that an old release has for it", () => {
    const database = databaseOf(["Europe/Kiev"]);
    expect(getCountry("UA", { database }).zones).toEqual(["Europe/Kiev"]);
  });

  it("knows the links that a store of plain files does not", () => {
    const database = databaseOf(["Asia/Calcutta", "Asia/Kolkata"]);
    expect(zoneNames({ database, classes: ["link"] })).toEqual(["Asia/Calcutta"]);
  });

  it("takes a zone that is newer than the tables for a civil one", () => {
    const database = databaseOf(["America/Newtown"], [["America/Oldtown", "America/Newtown"]]);
    expect(zoneNames({ database, classes: ["civil"] })).toEqual(["America/Newtown"]);
    expect(preferredName("America/Oldtown", { database })).toBe("America/Newtown");
  });

  it("keeps the country of a zone that a newer release renames", () => {
    const database = databaseOf(["Europe/Lutetia"], [["Europe/Paris", "Europe/Lutetia"]]);
    expect(getCountry("FR", { database }).zones).toEqual(["Europe/Paris"]);
  });
});

it("refuses a misspelt option", () => {
  expect(() => zoneNames({ class: "civil" })).toThrow(/"class" is not a field.*classes/);
});
