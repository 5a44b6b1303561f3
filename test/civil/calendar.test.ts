import fc from "fast-check";
import { expect, it } from "vitest";
import {
  dateOfEpochDay,
  dayOfYear,
  daysInMonth,
  epochDayOf,
  isoWeekOf,
  weekdayOf,
} from "../../src/civil/calendar.js";
import { wallMsOf, wallTimeOf } from "../../src/civil/wall-time.js";

it("agrees with Date on days all over its range", () => {
  fc.assert(
    fc.property(
      fc.oneof(fc.integer({ min: -1e8, max: 1e8 }), fc.integer({ min: -40_000, max: 60_000 })),
      (epochDay) => {
        const date = new Date(epochDay * 86_400_000);
        const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
        expect(dateOfEpochDay(epochDay)).toEqual({ year, month, day });
        expect(epochDayOf(year, month, day)).toBe(epochDay);
        expect(weekdayOf(epochDay)).toBe(date.getUTCDay() || 7);
      },
    ),
    { numRuns: 5000 },
  );
});

it.each([1900, 2000, 2100])("agrees with Date round the end of February %i", (year) => {
  for (let day = 27; day <= 31; day++) {
    const date = new Date(Date.UTC(year, 1, day));
    const fields = { year, month: date.getUTCMonth() + 1, day: date.getUTCDate() };
    expect(dateOfEpochDay(date.getTime() / 86_400_000)).toEqual(fields);
  }
});

it("agrees with Date on the length of every month of a cycle", () => {
  for (let year = 1800; year < 2200; year++) {
    for (let month = 1; month <= 12; month++) {
      expect(daysInMonth(year, month)).toBe(new Date(Date.UTC(year, month, 0)).getUTCDate());
    }
  }
});

it("numbers days and weeks as ISO 8601 does", () => {
  expect(dayOfYear({ year: 2024, month: 12, day: 31 })).toBe(366);
  expect(isoWeekOf(epochDayOf(2027, 1, 1))).toEqual({ year: 2026, week: 53 });
  expect(isoWeekOf(epochDayOf(2008, 12, 29))).toEqual({ year: 2009, week: 1 });
});

it("splits a wall time into Date's fields and joins them again", () => {
  fc.assert(
    fc.property(fc.date({ noInvalidDate: true }), (date) => {
      const fields = wallTimeOf(date.getTime());
      expect([fields.hour, fields.minute, fields.second, fields.millisecond]).toEqual([
        date.getUTCHours(),
        date.getUTCMinutes(),
        date.getUTCSeconds(),
        date.getUTCMilliseconds(),
      ]);
      expect(wallMsOf(fields)).toBe(date.getTime());
    }),
  );
});
