import { describe, expect, it } from "vitest";
import { buildZone, fixedZone, getZone, posixZone, TimeZone } from "../../src/index.js";

const CET = { offset: 3600, abbreviation: "CET" };
const CEST = { offset: 7200, abbreviation: "CEST", isDst: true };
const EU = "CET-1CEST,M3.5.0,M10.5.0/3";
const SPRING_2027 = Date.UTC(2027, 2, 28, 1);

describe("buildZone", () => {
  it("needs only offsets", () => {
    const zone = buildZone("Ship", {
      initial: { offset: 0 },
      transitions: [{ epochMs: 5000, offset: 19_800 }],
    });
    expect(zone.periodAt(4999)).toMatchObject({ offset: 0, abbreviation: "+00", end: 5000 });
    expect(zone.periodAt(5000)).toMatchObject({
      standardOffset: 19_800,
      isDst: false,
      abbreviation: "+0530",
    });
  });

  it("works out the saving from the DST flag, and the flag from the saving", () => {
    const periodOf = (setting) =>
      buildZone("Z", { initial: CET, transitions: [{ epochMs: 0, ...setting }] }).periodAt(0);
    expect(periodOf({ offset: 5400, isDst: true })).toMatchObject({ saving: 1800 });
    expect(periodOf({ offset: 7200, standardOffset: 0 })).toMatchObject({ saving: 7200, isDst: true });
  });

  it("goes on by a POSIX TZ string", () => {
    const zone = buildZone("Z", {
      initial: CET,
      transitions: [{ epochMs: SPRING_2027, ...CEST }],
      posixTz: EU,
    });
    expect(zone.offsetAt(Date.UTC(2026, 6))).toBe(3600);
    expect(zone.nextTransition(SPRING_2027).epochMs).toBe(Date.UTC(2027, 9, 31, 1));
    expect(zone.offsetAt(Date.UTC(3000, 6))).toBe(7200);
  });

  it.each([
    [undefined, "INVALID_TYPE"],
    [{ initial: { offset: "+01:00" } }, "INVALID_TYPE"],
    [{ initial: { offset: 0, isDst: 1 } }, "INVALID_TYPE"],
    [{ initial: CET, transitions: [null] }, "INVALID_TYPE"],
    [{ initial: { offset: 100_000 } }, "INVALID_ZONE"],
    [{ initial: CET, transitions: [CEST] }, "INVALID_ZONE"],
    [{ initial: CET, transitions: [2, 1].map((epochMs) => ({ epochMs, ...CEST })) }, "INVALID_ZONE"],
    [{ initial: CET, posixTz: EU }, "INVALID_ZONE"],
    [{ initial: CET, transitions: [{ epochMs: 0, ...CEST }], posixTz: EU }, "INVALID_ZONE"],
  ])("refuses %j", (outline, code) => {
    expect(() => buildZone("Z", outline)).toThrow(expect.objectContaining({ code }));
  });
});

describe("TimeZone.equals", () => {
  it("looks at the clocks, not at names", () => {
    expect(getZone("Asia/Calcutta").equals(getZone("Asia/Kolkata"))).toBe(true);
    expect(getZone("Etc/GMT-3").equals(fixedZone(10_800))).toBe(true);
    expect(getZone("Europe/Paris").equals(getZone("Europe/Berlin"))).toBe(false);
    expect(getZone("UTC").equals(getZone("Etc/GMT"))).toBe(false);
  });

  it("does not mind which transitions are listed and which come from rules", () => {
    const paris = getZone("Europe/Paris");
    const changes = [...paris.transitions(-Infinity, Date.UTC(2300, 0))].map(({ epochMs, after }) => ({
      epochMs,
      type: after,
    }));
    expect(new TimeZone("Long", { ...paris.definition, changes }).equals(paris)).toBe(true);
    expect(new TimeZone("Cut", { initial: paris.definition.initial, changes }).equals(paris)).toBe(false);
  });

  it("finds rules that differ only in rare years, or only in the past", () => {
    expect(posixZone("AAA0BBB,M2.4.0,J200").equals(posixZone("AAA0BBB,M2.5.0,J200"))).toBe(false);
    const rules = posixZone(EU);
    const since1970 = new TimeZone("Z", {
      ...rules.definition,
      changes: [{ epochMs: 0, type: rules.definition.initial }],
    });
    expect(rules.equals(since1970)).toBe(false);
  });

  it("refuses a name", () => {
    expect(() => getZone("UTC").equals("UTC")).toThrow(expect.objectContaining({ code: "INVALID_TYPE" }));
  });
});
