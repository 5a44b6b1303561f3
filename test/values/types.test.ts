import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import {
  Duration,
  Instant,
  OffsetDateTime,
  PlainDate,
  PlainDateTime,
  PlainTime,
  ZonedDateTime,
} from "../../src/index.js";
import { errorOf, SAMPLES, TYPES } from "./support.js";

describe.each(Object.entries(SAMPLES))("%s", (name, text) => {
  const type = TYPES[name];
  const value = type.from(text);

  it("prints well as JSON and in the inspector", () => {
    expect(JSON.stringify({ value })).toBe(`{"value":"${text}"}`);
    expect(inspect([value], { breakLength: Infinity })).toBe(`[ ${name} <${text}> ]`);
  });

  it("tells good input from bad without throwing", () => {
    expect(type.isValid(text)).toBe(true);
    expect(type.tryFrom(text)).toStrictEqual(value);
    const hostile = [
      Object.create(null),
      { year: Object.create(null), month: 1, day: 1, hour: Object.create(null), days: Object.create(null) },
    ];
    for (const bad of [
      "",
      "tomorrow",
      `${text}x`,
      "9".repeat(5000),
      7,
      7n,
      null,
      undefined,
      {},
      [],
      Symbol(),
      new Date(Number.NaN),
      ...hostile,
    ]) {
      expect(type.isValid(bad)).toBe(false);
      expect(type.tryFrom(bad)).toBeUndefined();
    }
  });

  it("cannot be changed through its fields, or compared with <", () => {
    const field = ["year", "hour", "day", "days", "epochMilliseconds"].find((known) => known in value);
    expect(() => Object.assign(value, { [field]: 1 })).toThrow(TypeError);
    expect(() => value < type.from(text)).toThrow(/use compare\(\)/);
  });

  it("works when frozen", () => {
    expect(type.from(Object.freeze(type.from(text))).toString()).toBe(text);
  });
});

describe("deep equality", () => {
  it.each([
    ["Duration", [0, 0, 0, 1, 12]],
    ["Instant", [1_797_841_800_000_000_001n]],
    ["PlainDate", [2026, 12, 21]],
    ["PlainDateTime", [2026, 12, 21, 9, 30]],
    ["PlainMonthDay", [12, 21]],
    ["PlainTime", [9, 30]],
    ["PlainYearMonth", [2026, 12]],
    ["ZonedDateTime", [1_797_841_800_000_000_000n, "Europe/Paris"]],
  ])("holds between a constructed %s and a parsed one", (name, args) => {
    expect(new TYPES[name](...args)).toStrictEqual(TYPES[name].from(SAMPLES[name]));
  });

  it("fails for different values", () => {
    expect(PlainDate.from("2026-12-21")).not.toEqual(PlainDate.from("2026-12-22"));
  });
});

describe("isValid and tryFrom", () => {
  it("differ on a field that would be constrained", () => {
    const fields = { year: 2026, month: 2, day: 30 };
    expect(PlainDate.isValid(fields)).toBe(false);
    expect(PlainDate.tryFrom(fields).toString()).toBe("2026-02-28");
    expect(PlainDate.tryFrom(fields, { overflow: "reject" })).toBeUndefined();
  });

  it("can refuse a skipped time or an unknown zone", () => {
    expect(ZonedDateTime.isValid("2026-03-29T02:30[Europe/Paris]")).toBe(true);
    expect(ZonedDateTime.isValid("2026-03-29T02:30[Europe/Paris]", { disambiguation: "reject" })).toBe(false);
    expect(ZonedDateTime.isValid("2026-03-29T02:30[Europe/Parys]")).toBe(false);
  });

  it("still throw for a wrong option", () => {
    expect(errorOf(() => PlainDate.tryFrom("2026-12-21", { overflow: "rejct" })).code).toBe("INVALID_OPTION");
  });

  it("serve as callbacks", () => {
    expect(["2026-12-21", "2026-13-01"].filter(PlainDate.isValid)).toEqual(["2026-12-21"]);
    expect(["P1D", "1D"].map(Duration.tryFrom).map(String)).toEqual(["P1D", "undefined"]);
  });
});

describe("24:00", () => {
  it.each([
    [PlainDateTime, "2026-12-31T24:00", "2027-01-01T00:00:00"],
    [PlainDateTime, { year: 2026, month: 12, day: 31, hour: 24 }, "2027-01-01T00:00:00"],
    [Instant, "2026-12-31T24:00:00Z", "2027-01-01T00:00:00Z"],
    [OffsetDateTime, "2026-12-31T24:00:00+01:00", "2027-01-01T00:00:00+01:00"],
    [ZonedDateTime, "2018-11-03T24:00[America/Sao_Paulo]", "2018-11-04T01:00:00-02:00[America/Sao_Paulo]"],
    [PlainTime, "24:00", "00:00:00"],
    [PlainDate, "2026-12-31T24:00", "2026-12-31"],
  ])("is the end of the day only on request (%#)", (type, item, expected) => {
    expect(type.from(item, { endOfDay: true }).toString()).toBe(expected);
    expect(type.isValid(item)).toBe(false);
  });

  it("is the last time of the day", () => {
    expect(() => PlainDateTime.from("2026-12-31T24:00:01", { endOfDay: true })).toThrow(
      /no time comes after 24:00/,
    );
  });
});

describe("PlainDate.fromDayOfYear", () => {
  it("counts from 1 January", () => {
    const dates = [
      [2026, 1],
      [2026, 60],
      [2024, 60],
      [2024, 366],
    ].map(([year, day]) => PlainDate.fromDayOfYear(year, day));
    expect(dates.map(String)).toEqual(["2026-01-01", "2026-03-01", "2024-02-29", "2024-12-31"]);
  });

  it.each([
    [2026, 366],
    [2026, 0],
    [2026, 1.5],
    [275_760, 300],
  ])("refuses the year %s with day %s", (year, day) => {
    expect(errorOf(() => PlainDate.fromDayOfYear(year, day)).code).toBe("OUT_OF_RANGE");
  });
});

describe("Date", () => {
  const date = new Date("2026-12-21T20:30:00.250Z");

  it.each([
    ["Instant", "2026-12-21T20:30:00.25Z"],
    ["ZonedDateTime", "2026-12-22T05:30:00.25+09:00[Asia/Tokyo]"],
    ["OffsetDateTime", "2026-12-22T05:30:00.25+09:00"],
    ["OffsetDate", "2026-12-22+09:00"],
    ["OffsetTime", "05:30:00.25+09:00"],
    ["PlainDateTime", "2026-12-22T05:30:00.25"],
    ["PlainDate", "2026-12-22"],
    ["PlainTime", "05:30:00.25"],
    ["PlainYearMonth", "2026-12"],
    ["PlainMonthDay", "12-22"],
  ])("becomes a %s", (name, expected) => {
    const value = TYPES[name].from(date, { timeZone: "Asia/Tokyo" });
    expect(value.toString()).toBe(expected);
    if ("epochMilliseconds" in value) expect(value.toDate()).toEqual(date);
  });

  it("is never read in the host's zone", () => {
    expect(() => PlainDate.from(date)).toThrow(/from\(date, \{ timeZone \}\)/);
    expect(() => ZonedDateTime.from(date)).toThrow(/from\(date, \{ timeZone \}\)/);
  });

  it("may come from another realm", () => {
    expect(Instant.from(runInNewContext("new Date(1500)")).epochMilliseconds).toBe(1500);
  });
});
