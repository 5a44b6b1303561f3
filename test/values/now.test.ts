import { afterEach, describe, expect, it } from "vitest";
import { Now, SkippedTimeError, setClock, today, todayAt } from "../../src/index.js";

afterEach(() => {
  setClock();
});

describe("the clock", () => {
  it("is the system's by default", () => {
    const before = Date.now();
    const { epochMilliseconds } = Now.instant();
    expect(epochMilliseconds).toBeGreaterThanOrEqual(before);
    expect(epochMilliseconds).toBeLessThanOrEqual(Date.now());
    expect(Now.zonedDateTimeISO().timeZoneId).toBe(Now.timeZoneId());
  });

  it("can be replaced and put back", () => {
    setClock(() => 1000.5);
    const restore = setClock(() => "2026-12-21T20:30:00.000000001Z");
    expect(Now.plainDateTimeISO("Asia/Tokyo").toString()).toBe("2026-12-22T05:30:00.000000001");
    expect(Now.plainTimeISO("UTC").toString()).toBe("20:30:00.000000001");
    restore();
    expect(Now.instant().toString()).toBe("1970-01-01T00:00:01Z");
    expect(() => setClock(0)).toThrow(/must be a function/);
  });

  it("gives today, and a time today, in a zone", () => {
    setClock(() => new Date("2026-03-28T23:30Z"));
    expect([today("UTC"), today("Europe/Paris")].map(String)).toEqual(["2026-03-28", "2026-03-29"]);
    expect(todayAt("02:30", "Europe/Paris").toString()).toBe("2026-03-29T03:30:00+02:00[Europe/Paris]");
    expect(() => todayAt("02:30", "Europe/Paris", { disambiguation: "reject" })).toThrow(SkippedTimeError);
  });
});
