import { readFileSync } from "node:fs";
import { Temporal } from "temporal-polyfill";
import { describe, expect, it, onTestFinished } from "vitest";
import {
  AmbiguousTimeError,
  Duration,
  embeddedDatabase,
  fixedZone,
  getZone,
  Instant,
  PlainDate,
  PlainDateTime,
  RepeatedTimeError,
  SkippedTimeError,
  setDefaultDatabase,
  ZonedDateTime,
} from "../../src/index.js";
import { databaseWith, errorOf } from "./support.js";

const CASES = JSON.parse(readFileSync(new URL("fixtures/zones.json", import.meta.url), "utf8"));
const resolve = (wall, zone, disambiguation) =>
  PlainDateTime.from(wall).toZonedDateTime(zone, { disambiguation }).toString({ timeZoneName: "never" });

describe("cases that other libraries got wrong", () => {
  it.each(CASES)("$why", ({ zone, input, disambiguation, start, op, arg, expect: text, abbreviation }) => {
    const value = start
      ? ZonedDateTime.from(start)[op](arg)
      : disambiguation
        ? PlainDateTime.from(input).toZonedDateTime(zone, { disambiguation })
        : Instant.from(input).toZonedDateTimeISO(zone);
    expect(value.toString()).toBe(text);
    if (abbreviation) expect(value.abbreviation).toBe(abbreviation);
  });

  it("ceils 01:45 in Winnipeg to 03:00 when 02:00 is skipped", () => {
    const value = ZonedDateTime.from("2016-03-13T01:45[America/Winnipeg]");
    expect(value.round({ smallestUnit: "hour", roundingMode: "ceil" }).toString()).toBe(
      "2016-03-13T03:00:00-05:00[America/Winnipeg]",
    );
  });

  it("skips 30 December 2011 in Apia", () => {
    const change = ZonedDateTime.from("2011-12-01[Pacific/Apia]").getTimeZoneTransition("next");
    expect(change.toString()).toBe("2011-12-31T00:00:00+14:00[Pacific/Apia]");
    expect(change.subtract({ seconds: 1 }).toString()).toBe("2011-12-29T23:59:59-10:00[Pacific/Apia]");
  });
});

describe("the period in force", () => {
  it.each([
    ["2024-07-01[America/New_York]", "EDT", true, -18_000, 3600, "-04:00"],
    ["2024-01-01[America/New_York]", "EST", false, -18_000, 0, "-05:00"],
    ["2024-01-01[Australia/Lord_Howe]", "+11", true, 37_800, 1800, "+11:00"],
    ["2024-01-01[Europe/Dublin]", "GMT", true, 3600, -3600, "+00:00"],
    ["1970-01-01[Africa/Monrovia]", "MMT", false, -2670, 0, "-00:44:30"],
  ])("at %s is %s", (text, abbreviation, isDst, standardOffsetSeconds, savingSeconds, fixedName) => {
    const value = ZonedDateTime.from(text);
    expect(value).toMatchObject({ abbreviation, isDst, standardOffsetSeconds, savingSeconds });
    expect(value.offsetSeconds).toBe(standardOffsetSeconds + savingSeconds);
    expect(value.withTimeZone(value.fixedZone).add({ months: 6 }).offset).toBe(fixedName);
  });
});

describe("from, without options", () => {
  const outcomeOf = (...args) => ZonedDateTime.tryFrom(...args) ?? "refused";

  // Options, even none, take the long way, which the tests against Temporal cover.
  it.each(["America/New_York", "Europe/London", "Australia/Lord_Howe", "Pacific/Apia"])(
    "gives the same as with them, round the changes of %s",
    (timeZone) => {
      const changes = [1883, 1900, 1916, 2011, 2102, 2103, 2104, 2500].flatMap((year) => [
        ...getZone(timeZone).transitions(Date.UTC(year, 0), Date.UTC(year + 1, 0)),
      ]);
      expect(changes.length).toBeGreaterThan(2);
      for (const { epochMs, before, after } of changes) {
        for (const offset of [before.offset, after.offset]) {
          for (const shiftMs of [-1, 0, 1_800_000]) {
            const time = Instant.fromEpochMilliseconds(epochMs + shiftMs).toZonedDateTimeISO(
              fixedZone(offset),
            );
            const { year, month, day, hour, minute, second, millisecond } = time;
            const wall = time.toPlainDateTime();
            const found = getZone(timeZone).resolve(wall);
            const fields = { year, month, day, hour, minute, second, millisecond, timeZone };
            expect(ZonedDateTime.from(fields).epochMilliseconds).toBe(
              { unique: found.epochMs, fold: found.earlierEpochMs, gap: found.laterEpochMs }[found.kind],
            );
            const texts = ["", "Z", time.offset.slice(0, 6)].map((suffix) => `${wall}${suffix}[${timeZone}]`);
            for (const item of [fields, ...texts]) expect(outcomeOf(item)).toEqual(outcomeOf(item, {}));
          }
        }
      }
    },
  );

  it("reads each field as Temporal does, in range and out of it", () => {
    const usual = { year: 2024, month: 4, day: 30, hour: 9, timeZone: "+05:30" };
    const names = "year month day hour minute second millisecond microsecond nanosecond".split(" ");
    const values = [-1, 0, 1.5, "7", 12, 13, 23, 24, 31, 59, 60, 999, 1000, 10_000, null, NaN];
    const others = { monthCode: "M05", offset: "+01:00", calendar: "unknown" };
    const changes = [
      ...names.flatMap((name) => values.map((value) => [name, value])),
      ...Object.entries(others),
    ];
    for (const [name, value] of changes) {
      const fields = { ...usual, [name]: value };
      const ours = ZonedDateTime.tryFrom(fields) && ZonedDateTime.from(fields);
      if (ours) expect(`${ours}`, name).toBe(`${Temporal.ZonedDateTime.from(fields)}`);
      else
        for (const type of [ZonedDateTime, Temporal.ZonedDateTime]) expect(() => type.from(fields)).toThrow();
    }
  });

  it.each([
    [2024, "2024-02-29"],
    [2100, "2100-02-28"],
  ])("takes 29 February %i for %s", (year, date) => {
    expect(`${ZonedDateTime.from({ year, month: 2, day: 29, timeZone: "UTC" }).toPlainDate()}`).toBe(date);
  });
});

describe("disambiguation", () => {
  it.each([
    ["America/New_York", "2024-11-03T01:30", "dst", "-04:00"],
    ["America/New_York", "2024-11-03T01:30", "standard", "-05:00"],
    // Dublin's DST is its winter time, so there the DST reading is the second.
    ["Europe/Dublin", "2024-10-27T01:30", "dst", "+00:00"],
    ["Europe/Dublin", "2024-10-27T01:30", "standard", "+01:00"],
    // Both readings are standard time.
    ["Europe/Moscow", "2014-10-26T01:30", "standard", "+04:00"],
    ["America/New_York", "2024-11-03T01:30", "afterGap", "-04:00"],
  ])("in %s reads the repeated %s as %s", (zone, wall, policy, offset) => {
    expect(resolve(wall, zone, policy)).toBe(`${wall}:00${offset}`);
  });

  it.each([
    ["beforeGap", "2024-03-10T01:59:59.999999999-05:00"],
    ["afterGap", "2024-03-10T03:00:00-04:00"],
    ["dst", "2024-03-10T03:30:00-04:00"],
    [{ skipped: "afterGap", repeated: "reject" }, "2024-03-10T03:00:00-04:00"],
    [{ repeated: "reject" }, "2024-03-10T03:30:00-04:00"],
  ])("moves a skipped time by %j", (policy, expected) => {
    expect(resolve("2024-03-10T02:30", "America/New_York", policy)).toBe(expected);
  });

  const options = { disambiguation: "reject", offset: "ignore" };
  describe.each([
    ["text", (wall) => ZonedDateTime.from(`${wall}[Europe/Paris]`, options)],
    ["a plain value", (wall) => wall.toZonedDateTime("Europe/Paris", options)],
    [
      "fields",
      ({ year, month, day, hour, minute }) =>
        ZonedDateTime.from({ year, month, day, hour, minute, timeZone: "Europe/Paris" }, options),
    ],
    [
      "with()",
      ({ month, day }) => ZonedDateTime.from("2024-01-01T02:30[Europe/Paris]").with({ month, day }, options),
    ],
  ])("reject, from %s", (_, read) => {
    it.each([
      [
        "2024-03-31T02:30:00",
        SkippedTimeError,
        "SKIPPED_TIME",
        "2024-03-31T00:30:00Z",
        "2024-03-31T01:30:00Z",
      ],
      [
        "2024-10-27T02:30:00",
        RepeatedTimeError,
        "REPEATED_TIME",
        "2024-10-27T00:30:00Z",
        "2024-10-27T01:30:00Z",
      ],
    ])("gives both candidates for %s", (wall, type, code, earlier, later) => {
      const error = errorOf(() => read(PlainDateTime.from(wall)));
      for (const kind of [type, AmbiguousTimeError, RangeError]) expect(error).toBeInstanceOf(kind);
      expect(error.code).toBe(code);
      expect(error.message).toContain("Europe/Paris");
      expect([error.wallTime, error.earlier.toInstant(), error.later.toInstant()].map(String)).toEqual([
        wall,
        earlier,
        later,
      ]);
    });
  });
});

describe("databases side by side", () => {
  const database = databaseWith("Europe/Paris", 5 * 3600);
  const zone = getZone("Europe/Paris", database);
  const instant = Instant.from("2026-07-01T00:00Z");

  it.each([
    () => instant.toZonedDateTimeISO(zone),
    () => instant.toZonedDateTimeISO("UTC").withTimeZone(zone),
    () => instant.toString({ timeZone: zone }),
    () => new ZonedDateTime(instant.epochNanoseconds, zone),
    () => ZonedDateTime.from({ year: 2026, month: 7, day: 1, hour: 5, timeZone: zone }),
    () =>
      ZonedDateTime.from({ year: 2026, month: 7, day: 1, hour: 5, timeZone: "Europe/Paris" }, { database }),
    () => ZonedDateTime.from("2026-07-01T05:00[Europe/Paris]", { database }),
    () => ZonedDateTime.from(instant.toDate(), { timeZone: zone }),
    () => ZonedDateTime.from(instant.toZonedDateTimeISO(zone)),
    () => PlainDateTime.from("2026-07-01T05:00").toZonedDateTime(zone),
    () => PlainDate.from("2026-07-01").toZonedDateTime({ timeZone: zone, plainTime: "05:00" }),
    () => PlainDate.from("2026-01-01").toZonedDateTime(zone).add("P6MT5H"),
  ])("uses the zone that it is given (%#)", (call) => {
    expect(String(call())).toMatch(/^2026-07-01T05:00:00\+05:00/);
  });

  it("looks a name up afresh once the default has changed", () => {
    const offsets = () => [
      Instant.fromEpochMilliseconds(0).toZonedDateTimeISO("Asia/Tokyo").offset,
      ZonedDateTime.from({ year: 2026, month: 1, day: 1, timeZone: "Asia/Tokyo" }).offset,
      ZonedDateTime.from("2026-01-01T00:00[Asia/Tokyo]").offset,
    ];
    onTestFinished(() => setDefaultDatabase(embeddedDatabase()));
    expect(offsets()).toEqual(["+09:00", "+09:00", "+09:00"]);
    setDefaultDatabase(databaseWith("Asia/Tokyo", 3600));
    expect(offsets()).toEqual(["+01:00", "+01:00", "+01:00"]);
  });

  it("refuses an offset with seconds as a zone, even after getZone has made one", () => {
    getZone("-00:44:30");
    expect(() => Instant.fromEpochMilliseconds(0).toZonedDateTimeISO("-00:44:30")).toThrow("whole minutes");
  });

  it("measures a duration in the given database", () => {
    const options = { unit: "hour", relativeTo: "2026-03-29[Europe/Paris]" };
    expect(Duration.from("P1D").total(options)).toBe(23);
    expect(Duration.from("P1D").total({ ...options, database })).toBe(24);
  });

  it("says what to do when a stored offset no longer holds", () => {
    const error = errorOf(() => ZonedDateTime.from("2026-07-01T09:00+02:00[Europe/Paris]", { database }));
    expect(error.code).toBe("OFFSET_MISMATCH");
    expect(error.message).toMatch(/it is \+05:00.*"use".*"ignore"/);
  });
});
