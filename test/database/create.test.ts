import { afterEach, describe, expect, it } from "vitest";
import {
  createDatabase,
  embeddedDatabase,
  fixedZone,
  getDefaultDatabase,
  getZone,
  setDefaultDatabase,
  UnknownZoneError,
} from "../../src/index.js";

const contents = {
  version: "test",
  zones: ["Moon/Base", "__proto__"],
  links: [
    ["Old", "Older"],
    ["Older", "Moon/Base"],
  ],
  load: () => fixedZone(3600).definition,
};

function failureOf(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
}

describe("a database", () => {
  const database = createDatabase(contents);

  it("matches names in any case, and a link keeps the name it was asked by", () => {
    expect(database.get("moon/BASE")).toBe(database.get("Moon/Base"));
    expect(database.get("OLD")).toMatchObject({ name: "Old", canonicalName: "Moon/Base" });
    expect([database.has("older"), database.has("Moon")]).toEqual([true, false]);
  });

  it("follows links to links", () => {
    expect(["old", "Moon/Base", "nothing"].map(database.linkTarget)).toEqual([
      "Moon/Base",
      undefined,
      undefined,
    ]);
  });

  it("lists names with, without or only links", () => {
    expect(database.names()).toEqual(["Moon/Base", "Old", "Older", "__proto__"]);
    expect(database.names({ links: "exclude" })).toEqual(["Moon/Base", "__proto__"]);
    expect(database.names({ links: "only" })).toEqual(["Old", "Older"]);
  });

  it("treats the names of Object's properties like any others", () => {
    expect(database.get("__proto__").offsetAt(0)).toBe(3600);
    expect(() => database.get("constructor")).toThrow(UnknownZoneError);
  });

  it("refuses a circle of links", () => {
    const circular = createDatabase({
      ...contents,
      links: [
        ["A", "B"],
        ["B", "A"],
      ],
    });
    expect(failureOf(() => circular.get("A")).code).toBe("INVALID_LINK");
  });
});

describe("getZone", () => {
  afterEach(() => setDefaultDatabase(embeddedDatabase()));

  it("names the version and the likely zone when a name is unknown", () => {
    const error = failureOf(() => getZone("America/Vancover"));
    expect(error).toBeInstanceOf(RangeError);
    expect(error).toMatchObject({
      code: "UNKNOWN_ZONE",
      zone: "America/Vancover",
      suggestions: ["America/Vancouver"],
    });
    expect(error.message).toBe(
      `unknown time zone "America/Vancover" in tzdata ${embeddedDatabase().version}; did you mean America/Vancouver?`,
    );
  });

  it.each([
    ["Europe/Vancouver", ["America/Vancouver"]],
    ["new york", ["America/New_York"]],
    ["Europe/Pairs", ["Europe/Paris"]],
    ["", []],
    ["x".repeat(1e6), []],
  ])("suggests what was meant (%#)", (name, suggestions) => {
    expect(failureOf(() => getZone(name)).suggestions).toEqual(suggestions);
  });

  it("keeps control characters out of the message", () => {
    expect(failureOf(() => getZone("\u001b[2J")).message).toContain('"\\u001b[2J"');
  });

  it("reads an offset as a fixed zone", () => {
    expect(["+0530", "-08", "-00:44:30", "-00:00"].map((text) => getZone(text).name)).toEqual([
      "+05:30",
      "-08:00",
      "-00:44:30",
      "+00:00",
    ]);
    expect(() => getZone("+24:00")).toThrow(UnknownZoneError);
  });

  it("refuses what is neither a name nor a zone", () => {
    expect(() => getZone(undefined)).toThrow(TypeError);
  });

  it("takes any object that implements Database, for one call or as the default", () => {
    const zone = fixedZone(60);
    const own = {
      version: "own",
      get: () => zone,
      has: () => true,
      names: () => [],
      linkTarget: () => undefined,
    };
    expect(getZone("Anywhere", own)).toBe(zone);
    const paris = getZone("Europe/Paris");
    setDefaultDatabase(own);
    expect(getDefaultDatabase()).toBe(own);
    expect(getZone("Europe/Paris")).toBe(zone);
    expect(paris.offsetAt(0)).toBe(3600);
  });
});
