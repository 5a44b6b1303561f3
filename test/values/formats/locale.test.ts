import { describe, expect, it } from "vitest";
import {
  getZone,
  Instant,
  OffsetDate,
  OffsetDateTime,
  OffsetTime,
  PlainDate,
  PlainDateTime,
  PlainMonthDay,
  PlainTime,
  PlainYearMonth,
  ZonedDateTime,
} from "../../../src/index.js";
import { databaseWith } from "../support.js";

/** Versions of ICU differ in the kind of space that they put before AM. */
const show = (value, ...args) => value.toLocaleString(...args).replace(/\s/g, " ");

describe("toLocaleString", () => {
  it.each([
    [PlainDate.from("2026-12-21"), undefined, "12/21/2026"],
    [PlainDate.from("2026-12-21"), { dateStyle: "full" }, "Monday, December 21, 2026"],
    [PlainTime.from("09:30"), undefined, "9:30:00 AM"],
    [PlainTime.from("09:30"), { timeStyle: "full" }, "9:30:00 AM"],
    [PlainDateTime.from("2026-03-08T02:30"), { timeZone: "America/New_York" }, "3/8/2026, 2:30:00 AM"],
    [PlainYearMonth.from("2026-12"), { dateStyle: "long" }, "December 2026"],
    [PlainMonthDay.from("02-29"), { month: "long", day: "numeric" }, "February 29"],
    [ZonedDateTime.from("2020-07-01T09:30[America/New_York]"), undefined, "7/1/2020, 9:30:00 AM EDT"],
    [Instant.from("2020-07-01T00:00Z"), { timeZone: "Asia/Tokyo" }, "7/1/2020, 9:00:00 AM"],
    [OffsetDateTime.from("2026-12-21T09:30+05:30"), undefined, "12/21/2026, 9:30:00 AM GMT+5:30"],
    [OffsetDate.from("2026-12-21-08:00"), undefined, "12/21/2026, GMT-8"],
    [OffsetTime.from("09:30+10:00"), undefined, "9:30:00 AM GMT+10"],
  ])("shows %s", (value, options, expected) => {
    expect(show(value, "en-US", options)).toBe(expected);
  });

  it("shows our wall time and offset where the runtime's data differs", () => {
    const zone = getZone("Europe/Paris", databaseWith("Europe/Paris", -3.5 * 3600));
    const instant = Instant.from("2026-07-01T12:00Z");
    const zoned = instant.toZonedDateTimeISO(zone);
    expect(show(zoned, "en-US")).toBe("7/1/2026, 8:30:00 AM GMT-3:30");
    expect(show(zoned, "de-DE", { timeStyle: "full" })).toBe("08:30:00 GMT-03:30");
    expect(show(instant, "en-GB", { timeZone: zone })).toBe("01/07/2026, 08:30:00");
  });

  it.each(["en-US", "fr-FR", "ar-EG"])("writes a whole-hour offset as %s does", (locale) => {
    const zoned = Instant.from("2026-12-21T16:30Z").toZonedDateTimeISO(
      getZone("America/Vancouver", databaseWith("America/Vancouver", -6 * 3600)),
    );
    const names = ["short", "long", "shortOffset", "longOffset", "shortGeneric", "longGeneric"];
    const styles = ["full", "long", "medium"].map((style) => ({ dateStyle: style, timeStyle: style }));
    for (const options of [...styles, ...names.map((timeZoneName) => ({ timeZoneName }))]) {
      expect(zoned.toLocaleString(locale, options)).toBe(
        zoned.toDate().toLocaleString(locale, { ...options, timeZone: "Etc/GMT+6" }),
      );
    }
  });

  it("shows a zone that the runtime does not know", () => {
    const zone = getZone("Mars/Gale", databaseWith("Mars/Gale", 3600));
    expect(show(Instant.from("2026-07-01T12:00Z").toZonedDateTimeISO(zone), "en-GB")).toBe(
      "01/07/2026, 13:00:00 GMT+1",
    );
  });

  it("follows options and locales that are changed between calls", () => {
    const date = PlainDate.from("2026-12-21");
    const options = { month: "long" };
    expect(show(date, "en-US", options)).toBe("December");
    options.month = "short";
    expect(show(date, "en-US", options)).toBe("Dec");
    options.year = "numeric";
    expect(show(date, "en-US", options)).toBe("Dec 2026");
    const locales = ["fr-FR"];
    expect(show(date, locales)).toBe("21/12/2026");
    locales[0] = "de-DE";
    expect(show(date, locales)).toBe("21.12.2026");
  });

  it("refuses options that cannot apply", () => {
    expect(() => PlainTime.from("09:30").toLocaleString("en", { dateStyle: "long" })).toThrow(TypeError);
    expect(() => ZonedDateTime.from("2026-12-21[UTC]").toLocaleString("en", { timeZone: "UTC" })).toThrow(
      /withTimeZone/,
    );
  });
});
