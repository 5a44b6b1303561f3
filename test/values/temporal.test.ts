import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { describe, expect, it } from "vitest";
import * as zonekit from "../../src/index.js";
import { runOperations } from "./operations.js";
import { errorOf, SAMPLES, TYPES } from "./support.js";

const { Duration, PlainDate, ZonedDateTime, toTemporal } = zonekit;
const NAMES = Object.keys(SAMPLES).filter((type) => type in Temporal);
const { seed } = fc.readConfigureGlobal();

/** The polyfill gives up on rounding across a day that was skipped whole. See the test of that below. */
const isSkippedDay = (call, theirs) =>
  theirs === "RangeError" && /(?:2011-12-[23].*Apia|199(?:4-12-3|5-01-0).*Kiritimati)/.test(call);

describe("against temporal-polyfill", () => {
  it.each([0, 1, 2, 3])("gives the same outcomes for 4,000 seeded operations (batch %i)", (batch) => {
    const ours = runOperations(zonekit, seed + batch, 4000);
    const theirs = runOperations(Temporal, seed + batch, 4000);
    const differences = theirs
      .map(([call, expected], index) => ({ call, expected, actual: ours[index][1] }))
      .filter(({ call, expected, actual }) => actual !== expected && !isSkippedDay(call, expected));
    expect(differences.slice(0, 5)).toEqual([]);
    expect(ours.filter(([, outcome]) => outcome.endsWith("Error")).length).toBeLessThan(ours.length / 3);
  });

  it.each([...NAMES, "Now"])("has every member of %s", (type) => {
    const ours = TYPES[type] ?? zonekit.Now;
    const missingFrom = (own, theirs = {}) =>
      Object.getOwnPropertyNames(theirs).filter((name) => !(name in own));
    expect(missingFrom(ours, Temporal[type])).toEqual([]);
    expect(missingFrom(ours.prototype, Temporal[type].prototype)).toEqual([]);
  });

  it("has the named exports under the name Temporal", () => {
    const names = Object.getOwnPropertyNames(Temporal).sort();
    expect(Object.entries(zonekit.Temporal)).toEqual(names.map((name) => [name, TYPES[name] ?? zonekit.Now]));
    expect(Object.prototype.toString.call(zonekit.Temporal)).toBe("[object Temporal]");
  });

  it("tries every method in the seeded operations", () => {
    const tried = new Set(
      runOperations(zonekit, seed, 6000).flatMap(([call]) => {
        const [, type, method] = /^(\w+)(?:\.from\(.*?\))?\.(\w+)\(/.exec(call) ?? [];
        return [`${type}.${method}`];
      }),
    );
    const methods = NAMES.flatMap((type) =>
      Object.entries(Object.getOwnPropertyDescriptors(Temporal[type].prototype))
        .filter(([name, { value }]) => value && !["constructor", "toLocaleString", "valueOf"].includes(name))
        .map(([name]) => `${type}.${name}`),
    );
    expect(methods.length).toBeGreaterThan(80);
    expect(methods.filter((method) => !tried.has(method))).toEqual([]);
  });

  it.each([
    "2024-11-03T01:30-04:00[America/New_York]",
    "2024-11-03T01:30-05:00[America/New_York]",
    "2024-03-10T03:00-04:00[America/New_York]",
    "2024-01-31T01:45+11:00[Australia/Lord_Howe]",
  ])("cuts and rounds the spans that end within an hour of whole units from %s", (text) => {
    const spansIn = (library) => {
      const mark = library.ZonedDateTime.from(text);
      const others = ["P1D", "P1W", "P1M", "P1Y"]
        .flatMap((step) => [mark.add(step), mark.subtract(step)])
        .flatMap((other) => [-40, 0, 20].map((minutes) => other.add({ minutes })));
      return ["day", "week", "month", "year"].flatMap((smallestUnit) =>
        ["trunc", "ceil", "halfExpand"].flatMap((roundingMode) =>
          others.map((other) => `${other.until(mark, { smallestUnit, roundingMode })} from ${other}`),
        ),
      );
    };
    expect(spansIn(zonekit)).toEqual(spansIn(Temporal));
  });

  it("rounds a span that ends just after a skipped day", () => {
    const start = ZonedDateTime.from("1995-01-01T04:00:00.0005[Pacific/Kiritimati]");
    const span = start.since(start.startOfDay(), { largestUnit: "month", smallestUnit: "second" });
    expect(span.toString()).toBe("PT4H");
  });
});

describe("to and from Temporal's objects", () => {
  it.each(NAMES)("takes and gives a %s", (type) => {
    const value = TYPES[type].from(Temporal[type].from(SAMPLES[type]));
    expect(value.toString()).toBe(SAMPLES[type]);
    const back = toTemporal(value, Temporal);
    expect(back).toBeInstanceOf(Temporal[type]);
    expect(back.toString()).toBe(SAMPLES[type]);
  });

  it("takes them as arguments", () => {
    const date = PlainDate.from("2026-12-21").add(Temporal.Duration.from("P11D"));
    expect(date.equals(Temporal.PlainDate.from("2027-01-01"))).toBe(true);
    const zoned = date.toZonedDateTime(Temporal.ZonedDateTime.from("2020-01-01[Asia/Tokyo]"));
    expect(zoned.toString()).toBe("2027-01-01T00:00:00+09:00[Asia/Tokyo]");
  });

  it("keeps the instant where the runtime's data differs", () => {
    const ours = ZonedDateTime.from("2027-01-15T12:00-07:00[America/Vancouver]");
    const theirs = toTemporal(ours, Temporal);
    expect(theirs.epochNanoseconds).toBe(ours.epochNanoseconds);
    expect(ZonedDateTime.from(theirs).toString()).toBe(ours.toString());
  });

  it("keeps a duration's fields as they are", () => {
    expect(toTemporal(Duration.from({ milliseconds: 1500 }), Temporal).milliseconds).toBe(1500);
  });

  it("says when there is no counterpart", () => {
    expect(() => toTemporal(PlainDate.from("2026-12-21"), {})).toThrow(/pass a polyfill's Temporal/);
    expect(() => toTemporal(zonekit.OffsetTime.from("09:30Z"), Temporal)).toThrow(
      /Temporal has no OffsetTime/,
    );
  });

  it.each([
    () => PlainDate.from("2026-12-21[u-ca=hebrew]"),
    () => PlainDate.from({ year: 2026, month: 12, day: 21, calendar: "gregory" }),
    () => PlainDate.from(Temporal.PlainDate.from("2026-12-21[u-ca=gregory]")),
    () => new PlainDate(2026, 12, 21, "japanese"),
    () => PlainDate.from("2026-12-21").withCalendar("chinese"),
    () => ZonedDateTime.from({ year: 2026, month: 1, day: 1, timeZone: "UTC", calendar: "hebrew" }),
    () => ZonedDateTime.from("2026-12-21T09:30:00[UTC][u-ca=hebrew]"),
  ])("refuses another calendar (%#)", (call) => {
    expect(errorOf(call)).toMatchObject({ code: "UNSUPPORTED_CALENDAR" });
  });
});
