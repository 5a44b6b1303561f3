import { describe, expect, it } from "vitest";
import { Calendar } from "../../src/ical/index.js";
import { block, calendarOf, event, ics } from "./build.js";

const refusal = (message) =>
  expect.objectContaining({ code: "LIMIT_EXCEEDED", message: expect.stringMatching(message) });
const zoneInUse = (tzid, ...lines) => [
  ...block(
    "VTIMEZONE",
    `TZID:${tzid}`,
    block("STANDARD", "DTSTART:19700101T000000", "TZOFFSETFROM:+0100", "TZOFFSETTO:+0100", ...lines),
  ),
  ...event(tzid, `DTSTART;TZID=${tzid}:20240603T090000`),
];

describe("a calendar", () => {
  it("is refused past 128 MB", () => {
    expect(() => Calendar.parse(new Uint8Array(128_000_001))).toThrow(refusal(/128000000 bytes/));
  });

  it("may nest 32 deep and no more", () => {
    const nested = (depth) => (depth === 0 ? [] : block("X", nested(depth - 1)));
    expect(calendarOf(nested(31)).problems).toEqual([]);
    expect(() => calendarOf(nested(32))).toThrow(refusal(/nesting at line 33/));
  });

  it("may use 1,000 VTIMEZONEs, and any number of copies of one", () => {
    const zones = Array.from({ length: 1001 }, (_, index) => zoneInUse(`Z${index}`));
    expect(calendarOf(...zones.slice(1)).timeZones.size).toBe(1000);
    expect(() => calendarOf(...zones)).toThrow(refusal(/1000 VTIMEZONEs/));
    expect(Calendar.parse(ics(zoneInUse("Z")).repeat(1001)).problems).toEqual([]);
  });

  it("is refused if its zones change their clocks without end", () => {
    expect(() => calendarOf(zoneInUse("Z", "RRULE:FREQ=SECONDLY"))).toThrow(refusal(/200000 clock changes/));
  });

  it("has one problem for a run of ENDs without a BEGIN", () => {
    expect(calendarOf(Array(1000).fill("END:VEVENT")).problems).toHaveLength(1);
  });

  it("loses only the event that has too many rules", () => {
    const calendar = calendarOf(
      event("a", "DTSTART:20240603", Array(101).fill("RRULE:FREQ=DAILY")),
      event("b", "DTSTART:20240603"),
    );
    expect(calendar.problems).toEqual([refusal(/at most 100 rules/)]);
    expect(Array.from(calendar, ({ uid }) => uid)).toEqual(["b"]);
  });

  it("names the event that a query cannot get past", () => {
    const calendar = calendarOf(
      event("a", "DTSTART:20240603T000000", "RRULE:FREQ=SECONDLY", "EXRULE:FREQ=SECONDLY"),
    );
    expect(() => calendar.take(1)).toThrow(refusal(/^the VEVENT at line 2: /));
  });
});
