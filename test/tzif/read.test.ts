import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readTzif, writeTzif, zoneFromTzif } from "../../src/compiler.js";
import { getZone, isZonekitError, posixZone } from "../../src/index.js";
import { systemPath } from "../support/needs.js";
import { tzifBytes } from "./files.js";

const EU = "CET-1CEST,M3.5.0,M10.5.0/3";
const zoneOf = (fields) => zoneFromTzif("Test", tzifBytes(fields));
const withByte = (bytes, index, value) => Uint8Array.from(bytes).with(index, value);

describe("readTzif", () => {
  it.each([1, 2, 3, 4])("reads every field of version %i", (version) => {
    const fields = {
      times: [-5, 9],
      indices: [1, 0],
      leaps: [[78_796_800, 1]],
      standard: [1, 1],
      utc: [0, 1],
    };
    expect(readTzif(tzifBytes({ ...fields, version, footer: EU }))).toEqual({
      header: {
        version,
        utcIndicatorCount: 2,
        standardIndicatorCount: 2,
        leapCount: 1,
        transitionCount: 2,
        typeCount: 2,
        abbreviationBytes: 9,
      },
      types: [
        { offset: 3600, isDst: false, abbreviation: "CET", clock: "standard" },
        { offset: 7200, isDst: true, abbreviation: "CEST", clock: "utc" },
      ],
      transitions: [
        { seconds: -5, typeIndex: 1 },
        { seconds: 9, typeIndex: 0 },
      ],
      leaps: [{ seconds: 78_796_800, correction: 1 }],
      footer: version === 1 ? undefined : EU,
    });
  });

  it.each([
    [Buffer.from("<html>"), "byte 0: not a TZif file"],
    [Buffer.alloc(0), "byte 0: the file is cut off: the header"],
    [withByte(tzifBytes(), 4, 0x78), 'byte 4: "x" is not a version'],
    [withByte(tzifBytes(), 55, 0x33), "byte 55: the two headers give different versions"],
    [withByte(tzifBytes(), 51, 0), "byte 51: no second header"],
    [
      withByte(tzifBytes(), 83, 0xff),
      "byte 118: the file is cut off: the data that the header counts needs 38503710741",
    ],
    [tzifBytes({ types: [] }), "byte 87: there must be 1 to 256 local time types"],
    [tzifBytes({ standard: [0] }), "byte 75: there are 1 indicators for 2"],
    [tzifBytes({ times: [5, 5] }), "byte 103: transition 1 is not after"],
    [tzifBytes({ times: [5], indices: [2] }), "byte 103: transition 0 has type 2"],
    [tzifBytes({ types: [[-(2 ** 31), 0, 0]] }), "byte 95: the offset of type 0"],
    [tzifBytes({ types: [[0, 2, 0]] }), "byte 99: the DST flag of type 0 is 2"],
    [tzifBytes({ types: [[0, 0, 9]] }), "byte 100: the abbreviation of type 0 is missing"],
    [tzifBytes({ letters: "CET\0CEST" }), "byte 106: the abbreviation of type 1 has no end"],
    [tzifBytes({ leaps: [[-1, 1]] }), "byte 116: leap second 0 is before 1970"],
    [
      tzifBytes({
        leaps: [
          [1, 1],
          [1e7, 3],
        ],
      }),
      "byte 136: leap second 1 changes the correction by 2",
    ],
    [tzifBytes({ utc: [1, 0] }), "byte 116: type 0 is marked as UT, but not as standard"],
    [tzifBytes({ footer: "CET" }), 'byte 117: in the footer, "CET" is not a POSIX TZ string'],
    [
      tzifBytes({ times: [0], footer: EU }),
      `byte 126: the footer "${EU}" disagrees with the last transition`,
    ],
    [tzifBytes({ footer: EU }).subarray(0, -1), "byte 143: the file is cut off: the footer"],
  ])("names the fault and the byte: %#", (bytes, message) => {
    expect(() => readTzif(bytes, { name: "Paris" })).toThrow(
      expect.objectContaining({
        code: "INVALID_TZIF",
        byte: Number(/\d+/.exec(message)),
        message: expect.stringContaining(`Paris: ${message}`),
      }),
    );
  });

  it("refuses more than 10 MB, and what is not bytes", () => {
    const padded = (size) => Buffer.concat([tzifBytes()], size);
    expect(readTzif(padded(10_000_000)).types).toHaveLength(2);
    expect(() => readTzif(padded(10_000_001))).toThrow(expect.objectContaining({ code: "LIMIT_EXCEEDED" }));
    expect(() => readTzif("TZif")).toThrow(expect.objectContaining({ code: "INVALID_TYPE" }));
  });
});

describe("zoneFromTzif", () => {
  it("without transitions, follows the footer, or else the first type", () => {
    expect(zoneOf({ footer: EU }).equals(posixZone(EU))).toBe(true);
    expect(zoneOf({}).equals(posixZone("CET-1"))).toBe(true);
  });

  it("takes the abbreviations that old versions of zic put in a footer", () => {
    expect(zoneOf({ footer: "<Local time zone must be set>0" }).periodAt(0).abbreviation).toBe(
      "Local time zone must be set",
    );
  });

  it("copes with transitions beyond Date's range", () => {
    const zone = zoneOf({ times: [-(2 ** 59), 2 ** 60], indices: [1, 0], footer: "CET-1" });
    expect(zone.periodAt(0)).toMatchObject({ abbreviation: "CEST", start: -Infinity, end: Infinity });
  });

  it("takes leap seconds out, also from a list that is cut at its start and expires", () => {
    const zone = zoneOf({
      version: 4,
      times: [1e9 + 22],
      leaps: [
        [915_148_821, 22],
        [2e9, 22],
      ],
    });
    expect(zone.nextTransition(0).epochMs).toBe(1e12);
  });

  it.each([
    ["Europe/Dublin", "2027-01-01", -3600],
    ["Europe/London", "1941-07-01", 7200],
    ["Australia/Lord_Howe", "2027-01-01", 1800],
    ["Pacific/Apia", "2012-01-01", 3600],
    ["Antarctica/Troll", "2027-07-01", 7200],
  ])("infers the saving of %s on %s", (name, date, saving) => {
    expect(zoneFromTzif(name, writeTzif(getZone(name))).periodAt(Date.parse(date)).saving).toBe(saving);
  });
});

describe("damaged files", () => {
  const bytes = writeTzif(getZone("Pacific/Norfolk"), {
    bloat: "fat",
    leaps: [{ epochSeconds: 78_796_800, correction: 1 }],
  });

  it("are refused wherever they are cut", () => {
    for (let length = 0; length < bytes.length; length++) {
      expect(() => readTzif(bytes.subarray(0, length))).toThrow(`byte ${length}: the file is cut off`);
    }
  });

  it("give a working zone or a typed error when bytes change", () => {
    const edits = fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const check = (changes) => {
      const damaged = changes.reduce((copy, [index, value]) => copy.with(index, value), bytes);
      try {
        return Number.isInteger(zoneFromTzif("Test", damaged).offsetAt(4e12));
      } catch (error) {
        return isZonekitError(error);
      }
    };
    fc.assert(fc.property(edits, check), { numRuns: 1500 });
  });
});

const system = systemPath("/usr/share/zoneinfo/right") && "/usr/share/zoneinfo";

it.skipIf(!system)("reads every file of the system, and finds the same instants in right/", () => {
  const zones = new Map();
  for (const name of readdirSync(system, { recursive: true })) {
    if (!statSync(join(system, name), { throwIfNoEntry: false })?.isFile()) continue;
    const bytes = readFileSync(join(system, name));
    if (bytes.toString("latin1", 0, 4) === "TZif") zones.set(name, zoneFromTzif(name, bytes));
  }
  const counting = [...zones.keys()].filter((name) => name.startsWith("right/"));
  expect(counting.length).toBeGreaterThan(400);
  const instantsOf = (name) =>
    Array.from(zones.get(name).transitions(-Infinity, Date.UTC(2020, 0)), (t) => t.epochMs).join();
  for (const name of counting) expect(instantsOf(name), name).toBe(instantsOf(name.slice("right/".length)));
});
