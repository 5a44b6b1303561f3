import fc from "fast-check";
import { Temporal } from "temporal-polyfill";
import { describe, expect, it } from "vitest";
import { Instant, OffsetDate, OffsetDateTime, OffsetTime, ZonedDateTime } from "../../src/index.js";
import { errorOf } from "./support.js";

describe("text", () => {
  it.each([
    [OffsetDateTime, "2026-12-21T09:30:00+01:00", "2026-12-21 09:30:00+01", "2026-12-21T09:30:00+01:00"],
    [OffsetDateTime, "2026-12-21T09:30:00.25+00:00", "2026-12-21 09:30:00.25+00", "2026-12-21T09:30:00.25Z"],
    [
      OffsetDateTime,
      "-000043-03-15T12:00:00-00:30",
      "0044-03-15 12:00:00-00:30 BC",
      "-0043-03-15T12:00:00-00:30",
    ],
    [OffsetDateTime, "0000-02-29T00:00:00+00:00", "0001-02-29 00:00:00+00 BC", "0000-02-29T00:00:00Z"],
    [OffsetDateTime, "+012345-01-01T00:00:00+14:00", "12345-01-01 00:00:00+14", "12345-01-01T00:00:00+14:00"],
    [OffsetDate, "2002-10-10-05:00", "2002-10-10-05", "2002-10-10-05:00"],
    [OffsetDate, "-000001-10-10+00:00", "0002-10-10+00 BC", "-0001-10-10Z"],
    [OffsetTime, "04:05:06.789-08:00", "04:05:06.789-08", "04:05:06.789-08:00"],
    [OffsetTime, "13:20:00+00:00", "13:20:00+00", "13:20:00Z"],
  ])("goes in and out in every style (%#)", (type, iso, postgres, xsd) => {
    for (const text of [iso, postgres, xsd]) {
      const value = type.from(text);
      expect(["iso", "postgres", "xsd"].map((style) => value.toString({ style }))).toEqual([
        iso,
        postgres,
        xsd,
      ]);
    }
  });

  it("keeps the seconds of an offset, which XML Schema cannot", () => {
    const value = OffsetDateTime.from("1883-11-18 12:03:57-04:56:02");
    expect(value.toString({ style: "postgres" })).toBe("1883-11-18 12:03:57-04:56:02");
    expect(value.toInstant().toString()).toBe("1883-11-18T16:59:59Z");
    expect(() => value.toString({ style: "xsd" })).toThrow(/XML Schema has no offset -04:56:02/);
    expect(() => OffsetTime.from("09:00+14:01").toString({ style: "xsd" })).toThrow(RangeError);
  });

  it("may be in the basic format, or say more than is needed", () => {
    expect(OffsetDateTime.from("20261221T0930+0530").toString()).toBe("2026-12-21T09:30:00+05:30");
    expect(OffsetDate.from("2026-12-21T23:30-05:00[America/New_York]").toString()).toBe("2026-12-21-05:00");
    expect(OffsetTime.from("2026-12-21 23:30:00-05").toString()).toBe("23:30:00-05:00");
    expect(OffsetTime.from("24:00:00+00", { endOfDay: true }).toString()).toBe("00:00:00+00:00");
  });

  it.each([
    [OffsetDateTime, "2026-12-21T09:30"],
    [OffsetDateTime, "2026-12-21Z"],
    [OffsetDateTime, "2026-12-21T09:30+24:00"],
    [OffsetDateTime, "2026-12-21T09:30+01:00:00.5"],
    [OffsetDateTime, "0000-01-01 00:00:00+00 BC"],
    [OffsetDateTime, "-0044-01-01 00:00:00+00 BC"],
    [OffsetDate, "2026-12-21"],
    [OffsetDate, "2026-02-30Z"],
    [OffsetDate, "-0000-01-01Z"],
    [OffsetTime, "09:30"],
  ])("is refused when it is not whole (%#)", (type, text) => {
    expect(errorOf(() => type.from(text)).code).toBe("INVALID_TEXT");
  });
});

describe("the offset", () => {
  it("is text or seconds, under 24 hours", () => {
    expect(
      ["Z", "-08", "+0530", 86_399].map((offset) => new OffsetTime("09:30", offset).offsetSeconds),
    ).toEqual([0, -28_800, 19_800, 86_399]);
    for (const offset of [86_400, -86_400, 0.5, "+24:00", "Europe/Paris"]) {
      expect(errorOf(() => new OffsetTime("09:30", offset)).code).toBe("OUT_OF_RANGE");
    }
    expect(() => OffsetDate.from({ year: 2026, month: 12, day: 21 })).toThrow(/offset is required/);
  });

  it("cannot be changed in place", () => {
    for (const type of [OffsetDate, OffsetDateTime, OffsetTime]) {
      expect(() => Object.assign(type.from("2026-12-21T09:30Z"), { offsetSeconds: 1 })).toThrow(TypeError);
    }
  });

  it("comes from a zoned value", () => {
    for (const type of [ZonedDateTime, Temporal.ZonedDateTime]) {
      const value = OffsetDateTime.from(type.from("2020-07-01T09:30[Europe/Paris]"));
      expect([value, value.toOffsetDate(), value.toOffsetTime()].map(String)).toEqual([
        "2020-07-01T09:30:00+02:00",
        "2020-07-01+02:00",
        "09:30:00+02:00",
      ]);
    }
  });

  it("changes with the instant kept, or with the wall time kept", () => {
    const value = OffsetDateTime.from("2026-12-21T00:30+01:00");
    expect(value.withOffset("-05:00").toString()).toBe("2026-12-20T18:30:00-05:00");
    expect(value.with({ offset: "-05:00" }).toString()).toBe("2026-12-21T00:30:00-05:00");
    expect(value.toOffsetTime().withOffset("-05:00").toString()).toBe("18:30:00-05:00");
    expect(value.toOffsetTime().with({ hour: 7 }).toString()).toBe("07:30:00+01:00");
    expect(value.toOffsetDate().with({ day: 1, offset: 0 }).toString()).toBe("2026-12-01+00:00");
  });

  it("may not put the instant out of range", () => {
    expect(OffsetDateTime.isValid("+275760-09-13T00:00Z")).toBe(true);
    expect(OffsetDateTime.isValid("+275760-09-13T00:00-00:01")).toBe(false);
    expect(() => OffsetDate.from("+275760-09-12-01:00").add("P1D")).toThrow(RangeError);
  });
});

describe("the UTC reading", () => {
  it("is a plain value, and for a date is when it starts", () => {
    expect(OffsetDateTime.from("2026-12-21T00:30+01:00").toUtc().toString()).toBe("2026-12-20T23:30:00");
    expect(OffsetTime.from("00:30+01:00").toUtc().toString()).toBe("23:30:00");
    expect(OffsetDate.from("2026-12-21+01:00").toUtc().toString()).toBe("2026-12-20T23:00:00");
    expect(OffsetDate.from("2026-12-21-05:00").toInstant().toString()).toBe("2026-12-21T05:00:00Z");
  });

  it("leads to instants and zones", () => {
    const value = OffsetDateTime.from("2026-12-21T09:30+01:00");
    expect(Instant.from(value).toString()).toBe("2026-12-21T08:30:00Z");
    expect(value.toZonedDateTime().toString()).toBe("2026-12-21T09:30:00+01:00[+01:00]");
    expect(value.toZonedDateTime("Asia/Tokyo").toString()).toBe("2026-12-21T17:30:00+09:00[Asia/Tokyo]");
  });
});

describe("comparison", () => {
  it.each([
    [OffsetDateTime, "2026-12-21T09:00+01:00", "2026-12-21T08:00Z"],
    [OffsetDate, "2026-12-21+12:00", "2026-12-20-12:00"],
    [OffsetTime, "09:00+01:00", "08:00Z"],
  ])("tells the same instant from the same value (%#)", (type, text, other) => {
    const value = type.from(text);
    expect([
      value.isSameInstant(other),
      type.compare(value, other),
      value.equals(other),
      value.equals(text),
    ]).toEqual([true, 0, false, true]);
    expect(value.equals(value.with({ offset: "+03:00" }))).toBe(false);
    expect(type.compare(value, value.with({ offset: "+13:00" }))).toBe(1);
  });

  it("puts two times of day on the same date", () => {
    expect(OffsetTime.from("23:00-02:00").isSameInstant("01:00Z")).toBe(false);
    expect(OffsetTime.from("23:00-02:00").since("01:00Z").toString()).toBe("PT24H");
  });
});

describe("arithmetic", () => {
  it("is that of Temporal in a fixed zone", () => {
    const dateTime = fc
      .integer({ min: -4e12, max: 4e12 })
      .map((ms) => new Date(ms).toISOString().slice(0, -1));
    const offset = fc.constantFrom("+00:00", "+05:45", "-23:59", "+14:00");
    const unit = fc.constantFrom("year", "month", "week", "day", "hour", "second");
    fc.assert(
      fc.property(dateTime, offset, dateTime, offset, unit, (from, zone, to, toZone, largestUnit) => {
        const ours = OffsetDateTime.from(from + zone);
        const theirs = Temporal.ZonedDateTime.from(`${from}[${zone}]`);
        const span = theirs.until(Temporal.Instant.from(to + toZone).toZonedDateTimeISO(zone), {
          largestUnit,
        });
        const textOf = (zoned) => zoned.toString({ timeZoneName: "never" });
        expect(ours.until(to + toZone, { largestUnit }).toString()).toBe(span.toString());
        expect(ours.subtract(span).toString()).toBe(textOf(theirs.subtract(span)));
        expect(ours.round("hour").toString()).toBe(textOf(theirs.round("hour")));
        expect(ours.epochNanoseconds).toBe(theirs.epochNanoseconds);
      }),
    );
  });

  it("keeps the offset of a date or a time", () => {
    expect(OffsetDate.from("2026-01-31+01:00").add("P1M").toString()).toBe("2026-02-28+01:00");
    expect(OffsetDate.from("2026-01-31+01:00").until("2026-02-02-11:00").toString()).toBe("P2D");
    expect(OffsetTime.from("23:30+01:00").add("PT1H").toString()).toBe("00:30:00+01:00");
  });
});
