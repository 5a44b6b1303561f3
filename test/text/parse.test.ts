import { describe, expect, it } from "vitest";
import { parseDuration } from "../../src/text/duration.js";
import { parseWithOffset } from "../../src/text/offset-styles.js";
import { parseDateTime } from "../../src/text/parse.js";
import { MAX_TEXT_LENGTH } from "../../src/text/scanner.js";

describe("parseDateTime", () => {
  it("reads every part", () => {
    expect(
      parseDateTime(
        "-001234-05-06t07:08:60,000000009-00:44:30[!Africa/Monrovia][u-ca=iso8601][x=y]",
        "date-time",
      ),
    ).toMatchObject({
      year: -1234,
      month: 5,
      day: 6,
      msOfDay: (7 * 3600 + 8 * 60 + 59) * 1000,
      ns: 9,
      offsetNs: -2670e9,
      offsetForm: "seconds",
      zone: "Africa/Monrovia",
      calendar: "iso8601",
    });
  });

  it.each([
    ["2026-13-01", "the month must be from 1 to 12 at character 6"],
    ["2026-02-30T00:00:00", "the day must be from 1 to 28 at character 9"],
    ["2026-12-21T9:30", "expected 2 digits for the hour at character 12"],
    ["2026-12-21T09:30:00.1234567890", "a fraction has at most 9 digits at character 30"],
    ["2026-12-21T09:30 ", 'unexpected " " at character 17'],
    ["2026-12-21T09:30[UTC", '"[" is never closed at character 18'],
    ["2026-12-21[!x=y]", 'unknown annotation "x=y" at character 13'],
  ])("names the fault in %j and its place", (text, fault) => {
    expect(() => parseDateTime(text, "date-time")).toThrow(`cannot read "${text}" as a date-time: ${fault}`);
  });

  it("tells apart zones whose names differ in one letter, however often they are read", () => {
    const base = "America/Argentina/Buenos_Aires";
    const names = [...base].map((_, index) => `${base.slice(0, index)}x${base.slice(index + 1)}`);
    const all = [base, ...names, ...names, base];
    expect(all.map((name) => parseDateTime(`2026-12-21[${name}]`, "date").zone)).toEqual(all);
    for (const ending of [`[${base}`, `[${base})`, `[${base}]]`, `[UTC][${base}]`]) {
      expect(() => parseDateTime(`2026-12-21${ending}`, "date")).toThrow(/cannot read/);
    }
  });
});

describe("the limit on length", () => {
  const annotated = (length) => `2026-12-21T09:30Z[x=${"y".repeat(length - 21)}]`;

  it("allows long annotations", () => {
    expect(parseDateTime(annotated(MAX_TEXT_LENGTH), "date-time").day).toBe(21);
  });

  it.each([
    () => parseDateTime(annotated(MAX_TEXT_LENGTH + 1), "date-time"),
    () => parseWithOffset(annotated(MAX_TEXT_LENGTH + 1), "date", false),
    () => parseDuration(`P${"0".repeat(MAX_TEXT_LENGTH)}D`),
  ])("refuses anything longer (%#)", (parse) => {
    expect(parse).toThrow(expect.objectContaining({ code: "LIMIT_EXCEEDED" }));
  });
});
