import { describe, expect, it } from "vitest";
import { searchZones, zoneNames, zonesWhere } from "../../src/catalog/index.js";

const at = "2024-01-15T00:00Z";
const find = (query, options) => searchZones(query, { at, ...options }).map((zone) => zone.name);

describe("searchZones", () => {
  it.each([
    ["paris", "Europe/Paris"],
    ["lon", "Europe/London"],
    ["  SÃO   paulo ", "America/Sao_Paulo"],
    ["Zürich", "Europe/Zurich"],
    ["lodz", "Europe/Warsaw"],
    ["Saint John’s", "America/St_Johns"],
    ["port au prince", "America/Port-au-Prince"],
    ["San Francisco", "America/Los_Angeles"],
    ["hyderabad", "Asia/Kolkata"],
    ["Hyderabad, Pakistan", "Asia/Karachi"],
    ["india", "Asia/Kolkata"],
    ["cote d'ivoire", "Africa/Abidjan"],
    ["trinidad and tobago", "America/Port_of_Spain"],
    ["United Kingdom", "Europe/London"],
    ["us", "America/New_York"],
    ["Europe/Kiev", "Europe/Kyiv"],
    ["calcutta", "Asia/Kolkata"],
    ["Eastern Time", "America/New_York"],
    ["IST", "Asia/Kolkata"],
    ["cst", "America/Chicago"],
    ["PDT", "America/Los_Angeles"],
    ["+5:45", "Asia/Kathmandu"],
    ["UTC + 9", "Asia/Tokyo"],
    ["GMT-3", "America/Sao_Paulo"],
    ["Etc/GMT-3", "Etc/GMT-3"],
    ["EST5EDT", "EST5EDT"],
    ["vancover", "America/Vancouver"],
  ])("puts first for %j %s", (query, name) => {
    expect(find(query)[0]).toBe(name);
  });

  it("finds each civil zone first by its own name", () => {
    for (const name of zoneNames({ classes: ["civil"] })) expect(find(name, { limit: 1 })).toEqual([name]);
  });

  it("finds every abbreviation that the embedded data has ever had", () => {
    const usedAt = new Map();
    const note = ({ abbreviation, start }) => !usedAt.set(abbreviation, Math.max(start, -1e13));
    zonesWhere(note, { classes: ["civil"] });
    const missed = [...usedAt].filter(
      ([text, at]) =>
        /^\w/.test(text) && !searchZones(text, { at }).some(({ match }) => match.kind === "abbreviation"),
    );
    expect(usedAt.size).toBeGreaterThan(100);
    expect(missed).toEqual([]);
  });

  it("ranks an offset in force above one that comes later in the year", () => {
    expect(find("+10:30")).toEqual(["Australia/Adelaide", "Australia/Broken_Hill", "Australia/Lord_Howe"]);
    expect(find("+10:30", { at: "2024-07-15T00:00Z" })[0]).toBe("Australia/Lord_Howe");
  });

  it("says what it found", () => {
    expect(searchZones("mumbai")).toMatchObject([
      { name: "Asia/Kolkata", match: { kind: "city", text: "Mumbai" } },
    ]);
  });

  it("lists everything for an empty query, within a country or classes", () => {
    expect(find(" ")).toEqual(zoneNames({ classes: ["civil", "fixed"] }));
    expect(find("", { country: "nz" })).toEqual(["Pacific/Auckland", "Pacific/Chatham"]);
    expect(find("london", { country: "CA" })).toEqual(["America/Toronto"]);
    expect(find("calcutta", { classes: ["link"] })).toEqual(["Asia/Calcutta"]);
  });

  it.each(["qqqqqq", "nzq", ".*", "(", "__proto__", "+13:13"])("finds nothing for %j", (query) => {
    expect(find(query)).toEqual([]);
  });

  it("refuses bad arguments", () => {
    expect(() => find("a".repeat(1001))).toThrow(expect.objectContaining({ code: "LIMIT_EXCEEDED" }));
    expect(() => find("a", { limit: -1 })).toThrow("limit must not be negative");
    expect(() => find("a", { country: "XX" })).toThrow("unknown country code");
    expect(() => find("a", { database: "tzdata.zi" })).toThrow("database must be a Database");
    expect(() => find(5)).toThrow("a query must be a string");
  });
});
