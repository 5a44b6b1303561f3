import fc from "fast-check";
import { describe, expect, it } from "vitest";
import {
  fixedZone,
  formatPosixTz,
  getZone,
  parsePosixTz,
  posixTzOf,
  posixZone,
  TimeZone,
} from "../../src/index.js";

function changesIn(text, year) {
  const transitions = posixZone(text).transitions(Date.UTC(year, 0), Date.UTC(year + 1, 0));
  return [...transitions].map(
    ({ epochMs, after }) => `${new Date(epochMs).toISOString().slice(5, 16)} ${after.abbreviation}`,
  );
}

describe("parsePosixTz", () => {
  it("turns offsets west into offsets east, and fills in the defaults", () => {
    expect(parsePosixTz("CET-1CEST,M3.5.0,J300/3:30")).toEqual({
      standard: { abbreviation: "CET", offset: 3600 },
      daylight: {
        abbreviation: "CEST",
        offset: 7200,
        start: { date: { kind: "weekday", month: 3, week: 5, weekday: 7 }, seconds: 7200 },
        end: { date: { kind: "julian", day: 300 }, seconds: 12_600 },
      },
    });
    expect(parsePosixTz("<+0330>-3:30")).toEqual({ standard: { abbreviation: "+0330", offset: 12_600 } });
  });

  it.each([
    ["", "expected an abbreviation of three or more characters"],
    ["AB1", "at character 1"],
    ["<+03", "at character 1"],
    ["CET", "an offset in hours from 0 to 24 at the end"],
    ["CET25", "an offset in hours from 0 to 24 at character 4"],
    ["CET1:60", "minutes from 0 to 59"],
    ["EST5EDT,M3.2.0", "the date on which daylight saving ends at the end"],
    ["EST5EDT,M13.2.0,M11.1.0", "a month from 1 to 12 at character 10"],
    ["EST5EDT,M3.6.0,M11.1.0", "a week from 1 to 5"],
    ["EST5EDT,M3.2.7,M11.1.0", "a weekday from 0 to 6"],
    ["EST5EDT,J0,J9", "a day from 1 to 365"],
    ["EST5EDT,0,366", "from 0 to 365"],
    ["EST5EDT,0/168,9", "an hour from 0 to 167"],
    ["EST5EDT,0,9,20", "nothing more at character 12"],
  ])("refuses %j", (text, message) => {
    expect(() => parsePosixTz(text)).toThrow(
      expect.objectContaining({ code: "INVALID_POSIX_TZ", message: expect.stringContaining(message) }),
    );
  });

  it("refuses a string past the limit", () => {
    expect(() => parsePosixTz(`${"A".repeat(1000)}0`)).toThrow(
      expect.objectContaining({ code: "LIMIT_EXCEEDED" }),
    );
  });
});

describe("formatPosixTz", () => {
  it("prints the shortest form", () => {
    expect(formatPosixTz(parsePosixTz("<EST>+05:00EDT4,M3.2.0/02:00:00,M11.1.0/+1:00:30"))).toBe(
      "EST5EDT,M3.2.0,M11.1.0/1:00:30",
    );
  });

  it("refuses what the text cannot hold", () => {
    for (const standard of [
      { abbreviation: "A B", offset: 0 },
      { abbreviation: "AAA>1<BBB", offset: 0 },
      { abbreviation: "ABC", offset: 0.5 },
    ]) {
      expect(() => formatPosixTz({ standard })).toThrow(
        expect.objectContaining({ code: "INVALID_POSIX_TZ" }),
      );
    }
  });

  it("prints text that parses to the same", () => {
    const between = (min, max) => fc.integer({ min, max });
    const record = (fields) => fc.record(fields, { noNullPrototype: true });
    const clock = {
      abbreviation: fc.stringMatching(/^[A-Za-z0-9+-]{3,8}$/),
      offset: between(-89_999, 89_999),
    };
    const date = fc.oneof(
      record({ kind: fc.constantFrom("julian", "zeroBased"), day: between(1, 365) }),
      record({
        kind: fc.constant("weekday"),
        month: between(1, 12),
        week: between(1, 5),
        weekday: between(1, 7),
      }),
    );
    const moment = record({ date, seconds: between(-604_799, 604_799) });
    const tz = record({
      standard: record(clock),
      daylight: record({ ...clock, start: moment, end: moment }),
    });
    fc.assert(fc.property(tz, (value) => void expect(parsePosixTz(formatPosixTz(value))).toEqual(value)));
  });
});

describe("posixZone", () => {
  it.each([
    ["EST5EDT", 2024, ["03-10T07:00 EDT", "11-03T06:00 EST"]],
    ["AEST-10AEDT,M10.1.0,M4.1.0/3", 2024, ["04-06T16:00 AEST", "10-05T16:00 AEDT"]],
    ["<-02>2<-01>,M3.5.0/-1,M10.5.0/0", 2025, ["03-30T01:00 -01", "10-26T01:00 -02"]],
    ["AAA0BBB,J60/0,J61/1", 2024, ["03-01T00:00 BBB", "03-02T00:00 AAA"]],
    ["AAA0BBB,59/0,60/1", 2024, ["02-29T00:00 BBB", "03-01T00:00 AAA"]],
    ["AAA0BBB,59/0,60/1", 2023, ["03-01T00:00 BBB", "03-02T00:00 AAA"]],
    ["AAA0BBB,J100/-167,J200/167", 1000, ["04-03T01:00 BBB", "07-25T22:00 AAA"]],
  ])("%s changes as it says in %i", (text, year, expected) => {
    expect(changesIn(text, year)).toEqual(expected);
  });

  it("has negative DST in Ireland's winter", () => {
    expect(posixZone("IST-1GMT0,M10.5.0,M3.5.0/1").periodAt(Date.UTC(2027, 0))).toMatchObject({
      offset: 0,
      saving: -3600,
      isDst: true,
    });
  });

  it.each(["EST5EDT,0/0,J365/25", "XXX3EDT4,0/0,J365/23", "EST5EDT,0/0,J365/30"])(
    "%s is DST for ever",
    (text) => {
      expect(posixZone(text).periodAt(0)).toMatchObject({
        offset: -14_400,
        isDst: true,
        start: -Infinity,
        end: Infinity,
      });
    },
  );
});

describe("posixTzOf", () => {
  it.each([
    ["Europe/Paris", "CET-1CEST,M3.5.0,M10.5.0/3"],
    ["Europe/Dublin", "IST-1GMT0,M10.5.0,M3.5.0/1"],
    ["Asia/Jerusalem", "IST-2IDT,M3.4.4/26,M10.5.0"],
    ["Asia/Gaza", "EET-2EEST,M3.4.4/50,M10.4.4/50"],
    ["Australia/Lord_Howe", "<+1030>-10:30<+11>-11,M10.1.0,M4.1.0"],
    ["Asia/Kolkata", "IST-5:30"],
  ])("gives zic's footer for %s", (name, text) => {
    expect(posixTzOf(getZone(name))).toBe(text);
  });

  it("names a fixed offset in brackets, and keeps all-year DST", () => {
    expect(posixTzOf(fixedZone(-12_600))).toBe("<-0330>3:30");
    expect(posixTzOf(posixZone("EST5EDT,0/0,J365/25"))).toBe("<-05>5EDT,0/0,J365/25");
  });

  it("gives nothing for four changes a year", () => {
    const { initial, finalRules } = posixZone("AAA0BBB,J10,J20").definition;
    const twice = [...finalRules, ...finalRules.map((rule) => ({ ...rule, month: 7 }))];
    expect(posixTzOf(new TimeZone("Twice", { initial, finalRules: twice }))).toBeUndefined();
  });
});
