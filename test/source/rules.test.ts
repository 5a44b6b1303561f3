import { describe, expect, it } from "vitest";
import { dateOfRule, parseOn, parseSource, rulesInYear } from "../../src/compiler.js";

describe("dateOfRule", () => {
  it.each([
    [3, "lastSun", 2027, { year: 2027, month: 3, day: 28 }],
    [3, "Sun>=8", 2027, { year: 2027, month: 3, day: 14 }],
    [12, "Sun>=31", 2026, { year: 2027, month: 1, day: 3 }],
    [4, "Fri<=1", 2006, { year: 2006, month: 3, day: 31 }],
  ])("month %i, %s in %i", (month, on, year, date) => {
    expect(dateOfRule({ month, on: parseOn(on) }, year)).toEqual(date);
  });

  it("refuses a year that is not one", () => {
    expect(() => dateOfRule({ month: 1, on: parseOn("1") }, NaN)).toThrow(/a year must be/);
  });
});

it("rulesInYear gives a year's rules in the order of their dates", () => {
  const text =
    "R US 1967 2006 - O lastSu 2 0 S\nR US 1987 2006 - Ap Su>=1 2 1 D\nR US 2007 ma - Mar Su>=8 2 1 D";
  const rules = parseSource([{ name: "us", text }]).rules.get("US");
  const months = (year) => rulesInYear(rules, year).map((rule) => rule.month);
  expect([1966, 1967, 2006, 9999].map(months)).toEqual([[], [10], [4, 10], [3]]);
});
