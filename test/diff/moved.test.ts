import { describe, expect, it } from "vitest";
import { movedEvents, movedTimes } from "../../src/diff/index.js";
import { ZonedDateTime } from "../../src/index.js";
import { Recurrence } from "../../src/recur/index.js";
import { CALENDAR, current, previous } from "./releases.js";

const weekly = Recurrence.parse("DTSTART;TZID=America/Winnipeg:20261005T090000\nRRULE:FREQ=WEEKLY");
const summary = ({ before, after, shiftSeconds }) => [
  String(before.toPlainDateTime()),
  before.offset,
  after.offset,
  shiftSeconds,
];

describe("movedTimes", () => {
  it("finds each winter occurrence of a weekly series", () => {
    const moves = movedTimes([weekly], previous, current, { to: "2027-06-01T00:00Z" });
    expect(moves).toHaveLength(19);
    expect(summary(moves[0])).toEqual(["2026-11-02T09:00:00", "-06:00", "-05:00", -3600]);
    expect(summary(moves.at(-1))).toEqual(["2027-03-08T09:00:00", "-06:00", "-05:00", -3600]);
    expect(movedTimes([weekly], current, previous, { to: "2026-11-03T00:00Z" })).toMatchObject([
      { item: weekly, shiftSeconds: 3600 },
    ]);
  });

  it("lists an occurrence that moves into or out of the window", () => {
    const count = (from, to) =>
      movedTimes([weekly], previous, current, { from: `2026-11-02T${from}Z`, to: `2026-11-02T${to}Z` })
        .length;
    expect([
      count("13:00", "14:00"),
      count("14:00", "14:30"),
      count("14:30", "15:30"),
      count("15:01", "16:00"),
    ]).toEqual([0, 1, 1, 0]);
  });

  it("pairs an occurrence that was in a gap", () => {
    const daily = Recurrence.parse("DTSTART;TZID=America/Winnipeg:20270314T023000\nRRULE:FREQ=DAILY;COUNT=2");
    const [move, ...others] = movedTimes([daily], previous, current);
    expect([String(move.before), String(move.after), others]).toEqual([
      "2027-03-14T03:30:00-05:00[America/Winnipeg]",
      "2027-03-14T02:30:00-05:00[America/Winnipeg]",
      [],
    ]);
  });

  describe("of a rule that steps in elapsed time", () => {
    const shifts = (start, rule, newer = current) => {
      const text = `DTSTART;TZID=America/Winnipeg:${start}\nRRULE:${rule}`;
      const series = Recurrence.parse(text, { stepping: "elapsed" });
      return movedTimes([series], previous, newer).map(({ shiftSeconds }) => shiftSeconds);
    };

    it("finds none while the start stays", () => {
      expect(shifts("20261031T220000", "FREQ=HOURLY;COUNT=12")).toEqual([]);
      expect(shifts("20261031T220000", "FREQ=HOURLY;BYHOUR=0,1,2;COUNT=4", previous)).toEqual([]);
    });

    it("moves all of them with the start, even after the old and new clocks agree again", () => {
      expect(shifts("20270313T120000", "FREQ=HOURLY;INTERVAL=8;COUNT=5")).toEqual(Array(5).fill(-3600));
    });

    it("follows the wall clock when the rule names its hours", () => {
      expect(shifts("20261031T090000", "FREQ=HOURLY;BYHOUR=9;COUNT=3")).toEqual([-3600, -3600]);
    });
  });

  it("takes stored times as values or text, and tells which they were", () => {
    const stored = [
      "2026-07-01T09:00-05:00[America/Winnipeg]",
      ZonedDateTime.from("2027-01-04T09:00[America/Winnipeg]", { database: previous }),
      "2026-11-01T01:30-05:00[America/Winnipeg]",
      "2026-11-01T01:30-06:00[America/Winnipeg]",
      "2027-01-04T15:00Z[America/Winnipeg]",
      "2027-01-04T09:00-06:00[-06:00]",
      Recurrence.parse("DTSTART:20270104T090000\nRRULE:FREQ=DAILY;COUNT=3"),
    ];
    expect(
      movedTimes(stored, previous, current).map(({ index, shiftSeconds }) => [index, shiftSeconds]),
    ).toEqual([
      [1, -3600],
      [3, -3600],
    ]);
  });

  it("refuses an endless series without a bound, and a series that is not in a list", () => {
    expect(() => movedTimes([weekly], previous, current)).toThrow(/never ends/);
    expect(() => movedTimes(weekly, previous, current)).toThrow(/must be a list/);
  });

  it("refuses a misspelt option, and arguments of the wrong type", () => {
    expect(() => movedTimes([], previous, current, { form: 0 })).toThrow(/"form" .* did you mean from/);
    expect(() => movedTimes([], previous, current, new Date())).toThrow(/a window must be/);
    expect(() => movedTimes([new Date()], previous, current)).toThrow(/each time must be/);
    expect(() => movedTimes([], "2025b", current)).toThrow(/previous must be a Database/);
  });
});

describe("movedEvents", () => {
  it("follows overrides and exclusions, and leaves UTC, floating and all-day events be", () => {
    const moves = movedEvents(CALENDAR, previous, current, { to: "2026-11-20T00:00Z" });
    expect(moves.map((move) => [move.uid, ...summary(move)])).toEqual([
      ["weekly", "2026-11-02T09:00:00", "-06:00", "-05:00", -3600],
      ["weekly", "2026-11-17T11:00:00", "-06:00", "-05:00", -3600],
    ]);
  });

  it("moves floating times once they are given a zone", () => {
    const moves = movedEvents(CALENDAR, previous, current, {
      to: "2026-11-20T00:00Z",
      timeZone: "America/Winnipeg",
    });
    expect(moves.map(({ uid }) => uid)).toContain("floating");
  });
});
