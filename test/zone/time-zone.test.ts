import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { embeddedDatabase, fixedZone, getZone, TimeZone } from "../../src/index.js";

const HOUR = 3_600_000;
const at = Date.parse;
const wall = (text) => Date.parse(`${text}Z`);
const anyZone = fc
  .constantFrom(...embeddedDatabase().names({ links: "exclude" }))
  .map((name) => getZone(name));
const anyInstant = fc.oneof(
  fc.integer({ min: at("1850"), max: at("2150") }),
  fc.integer({ min: -8.6e15, max: 8.6e15 }),
);

describe("periods", () => {
  it("keeps the standard offset and the saving apart, also in Dublin's winter", () => {
    expect(getZone("Europe/Dublin").periodAt(at("2021-01-15"))).toEqual({
      offset: 0,
      standardOffset: 3600,
      saving: -3600,
      isDst: true,
      abbreviation: "GMT",
      start: at("2020-10-25T01:00Z"),
      end: at("2021-03-28T01:00Z"),
    });
  });

  it("leaves Vancouver on MST for good from November 2026", () => {
    expect(getZone("America/Vancouver").periodAt(at("2026-12-21"))).toMatchObject({
      offset: -25_200,
      abbreviation: "MST",
      isDst: false,
      end: Infinity,
    });
  });

  it("answers at both ends of Date's range", () => {
    const sydney = getZone("Australia/Sydney");
    expect(sydney.periodAt(-8.64e15)).toMatchObject({ abbreviation: "LMT", start: -Infinity });
    expect(sydney.periodAt(8.64e15).abbreviation).toBe("AEST"); // 13 September
    expect(sydney.nextTransition(8.64e15)).toBeUndefined();
  });

  it("tiles time without holes, down to a fraction of a millisecond", () => {
    fc.assert(
      fc.property(anyZone, anyInstant, (zone, epochMs) => {
        const period = zone.periodAt(epochMs);
        expect(period.start <= epochMs && epochMs < period.end).toBe(true);
        expect(zone.offsetAt(epochMs)).toBe(period.offset);
        if (period.start > -Infinity) expect(zone.periodAt(period.start - 1).end).toBe(period.start);
        if (period.end < 8e12) expect(zone.periodAt(period.end - 0.01)).toEqual(period);
      }),
      { numRuns: 3000 },
    );
  });

  it.each([
    [NaN, RangeError],
    [Infinity, RangeError],
    [9e15, RangeError],
    ["0", TypeError],
    [null, TypeError],
    [new Date(0), TypeError],
  ])("refuses %s as an instant", (value, type) => {
    expect(() => getZone("Europe/Paris").offsetAt(value)).toThrow(type);
    expect(() => getZone("UTC").epochMsAt(value)).toThrow(/./);
  });

  it("looks up a batch", () => {
    const instants = Float64Array.of(at("2024-01-01"), at("2024-07-01"), at("3024-01-01"));
    expect(getZone("Australia/Lord_Howe").offsetsAt(instants)).toEqual(Int32Array.of(39_600, 37_800, 39_600));
    expect(() => getZone("UTC").offsetsAt(instants, new Int32Array(2))).toThrow(/do not fit/);
  });
});

describe("wall times", () => {
  const newYork = getZone("America/New_York");

  it("gives both periods and both readings of a gap", () => {
    expect(newYork.resolve({ year: 2024, month: 3, day: 10, hour: 2, minute: 30 })).toMatchObject({
      kind: "gap",
      before: { abbreviation: "EST" },
      after: { abbreviation: "EDT" },
      earlierEpochMs: at("2024-03-10T01:30-05:00"),
      laterEpochMs: at("2024-03-10T03:30-04:00"),
    });
  });

  it("gives both periods and both readings of a fold", () => {
    expect(newYork.resolve(wall("2024-11-03T01:30"))).toMatchObject({
      kind: "fold",
      before: { abbreviation: "EDT" },
      after: { abbreviation: "EST" },
      earlierEpochMs: at("2024-11-03T01:30-04:00"),
      laterEpochMs: at("2024-11-03T01:30-05:00"),
    });
  });

  it("includes the start of a gap or fold, and not its end", () => {
    const kinds = (day, times) => times.map((time) => newYork.resolve(wall(`${day}T${time}`)).kind);
    expect(kinds("2024-03-10", ["01:59:59.999", "02:00", "03:00"])).toEqual(["unique", "gap", "unique"]);
    expect(kinds("2024-11-03", ["00:59:59.999", "01:00", "02:00"])).toEqual(["unique", "fold", "unique"]);
  });

  it("knows that Apia skipped a whole day, and Juneau repeated one", () => {
    expect(getZone("Pacific/Apia").resolve(wall("2011-12-30T12:00")).kind).toBe("gap");
    expect(getZone("America/Juneau").resolve(wall("1867-10-19T00:00")).kind).toBe("fold");
  });

  it("refuses a date that does not exist", () => {
    expect(() => newYork.resolve({ year: 2023, month: 2, day: 29 })).toThrow(/no such date.*day 29/);
    expect(() => newYork.resolve("2023-01-01")).toThrow(TypeError);
  });

  it("finds every instant again from its wall time", () => {
    fc.assert(
      fc.property(anyZone, anyInstant, fc.integer({ min: -3 * HOUR, max: 3 * HOUR }), (zone, near, shift) => {
        const epochMs = (zone.nextTransition(near)?.epochMs ?? near) + shift;
        const wallMs = epochMs + zone.offsetAt(epochMs) * 1000;
        const found = zone.resolve(wallMs);
        const readings = found.kind === "fold" ? [found.earlierEpochMs, found.laterEpochMs] : [found.epochMs];
        expect(readings).toContain(epochMs);
        expect(zone.epochMsAt(wallMs)).toBe(readings[0]);
      }),
      { numRuns: 3000 },
    );
  });
});

describe("transitions", () => {
  const paris = getZone("Europe/Paris");
  const [spring, autumn] = [at("2027-03-28T01:00Z"), at("2027-10-31T01:00Z")];

  it("looks strictly after and strictly before", () => {
    expect(paris.nextTransition(spring).epochMs).toBe(autumn);
    expect(paris.previousTransition(autumn).epochMs).toBe(spring);
    expect(paris.previousTransition(autumn + 0.5).epochMs).toBe(autumn);
  });

  it("lists a half-open range", () => {
    expect([...paris.transitions(spring, autumn)]).toMatchObject([
      { epochMs: spring, before: { offset: 3600 }, after: { offset: 7200 } },
    ]);
  });

  it("finds the last change of a zone that has given up DST", () => {
    expect(getZone("America/Sao_Paulo").previousTransition(at("2525")).epochMs).toBe(at("2019-02-17T02:00Z"));
  });

  it("has none in a fixed zone", () => {
    expect([...fixedZone(19_800).transitions()]).toEqual([]);
    expect(fixedZone(19_800).periodAt(0)).toMatchObject({
      offset: 19_800,
      abbreviation: "+0530",
      start: -Infinity,
      end: Infinity,
    });
  });
});

describe("a zone from a definition", () => {
  const standard = { offset: 0, standardOffset: 0, isDst: false, abbreviation: "STD" };
  const summer = { offset: 3600, standardOffset: 0, isDst: true, abbreviation: "DST" };
  const rule = (month, day, hours, type) => ({
    month,
    on: { kind: "fixed", day },
    at: { seconds: hours * 3600, clock: "wall" },
    type,
  });

  it("follows its rules in all years when it lists no change", () => {
    const zone = new TimeZone("Test", {
      initial: standard,
      finalRules: [rule(4, 1, 0, summer), rule(10, 1, 1, standard)],
    });
    for (const year of ["-200000", "0001", "1899", "1900", "1901", "2103", "2104", "+200000"]) {
      const [start, end] = [at(`${year}-04-01T00:00Z`), at(`${year}-10-01T00:00Z`)];
      expect(zone.periodAt(start), year).toMatchObject({ isDst: true, start, end });
      expect(zone.periodAt(start - 1), year).toMatchObject({ isDst: false, end: start });
    }
  });

  it("has one period when DST ends just as it starts again", () => {
    const zone = new TimeZone("Test", {
      initial: standard,
      finalRules: [rule(1, 1, 0, summer), rule(12, 31, 25, standard)],
    });
    expect(zone.periodAt(at("9000"))).toMatchObject({ isDst: true, start: -Infinity, end: Infinity });
  });

  it("refuses changes out of order, and impossible offsets", () => {
    const changes = [
      { epochMs: 5, type: summer },
      { epochMs: 5, type: standard },
    ];
    expect(() => new TimeZone("Test", { initial: standard, changes })).toThrow(/ascending/);
    for (const definition of [undefined, {}, { initial: standard, changes: [{ epochMs: 0 }] }]) {
      expect(() => new TimeZone("Test", definition)).toThrow(/need a type/);
    }
    expect(() => fixedZone(26 * 3600)).toThrow(/under 26 hours/);
    expect(() => fixedZone(0.5)).toThrow(/whole seconds/);
  });
});
