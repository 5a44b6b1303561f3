import { describe, expect, it } from "vitest";
import { zonekit } from "../support/command.js";

const info = (...args) => zonekit(["info", ...args]);
const rows = (...args) =>
  Object.fromEntries(
    info(...args)
      .stdout.trimEnd()
      .split("\n")
      .map((line) => line.split(/ {2,}/)),
  );

describe("zonekit info", () => {
  it("shows the period, country, aliases and the changes around a time", () => {
    expect(rows("new", "york", "2024-07-01T12:00")).toMatchObject({
      Zone: "America/New_York",
      Time: "2024-07-01 12:00:00 -04:00 EDT",
      Period:
        "daylight saving time (standard is -05:00) from 2024-03-10T07:00:00Z until 2024-11-03T06:00:00Z",
      Country: "United States (US)",
      Aliases: "US/Eastern",
      "Last change": "2024-03-10, 02:00 -> 03:00, forward 1 h, -05:00 EST -> -04:00 EDT",
      "Next change": "2024-11-03, 02:00 -> 01:00, back 1 h, -04:00 EDT -> -05:00 EST",
    });
  });

  it("tells that Apia skipped 30 December 2011", () => {
    expect(rows("Pacific/Apia", "2011-12-01")["Next change"]).toBe(
      "2011-12-30, 00:00 -> 00:00 on 2011-12-31, forward 24 h, -10:00 -> +14:00",
    );
  });

  it("counts a change as past from its first instant", () => {
    expect(rows("Lord Howe", "2024-10-05T15:30:00Z")["Last change"]).toBe(
      "2024-10-06, 02:00 -> 02:30, forward 30 min, +10:30 -> +11:00",
    );
  });

  it("passes over a change that moved no clock", () => {
    // Yukon's -07:00 was renamed from PDT to MST on 1 November 2020.
    expect(rows("America/Whitehorse", "2021-01-01")["Last change"]).toMatch(/^2020-03-08, 02:00 -> 03:00/);
  });

  it("has no changes to show for an offset", () => {
    expect(rows("-03:30")).toMatchObject({
      Zone: "-03:30",
      "Last change": "none",
      "Next change": "none planned",
    });
  });

  it("prints JSON, also for coordinates", () => {
    expect(JSON.parse(info("47.37,8.54", "2024-01-01T00:00Z", "--json").stdout)).toMatchObject({
      zone: "Europe/Zurich",
      countries: ["CH", "DE", "LI"],
      period: { start: "2023-10-29T01:00:00Z", end: "2024-03-31T01:00:00Z" },
      lastChange: { direction: "back", shiftSeconds: -3600, after: { wallTime: "2023-10-29T02:00:00" } },
      nextChange: { utc: "2024-03-31T01:00:00Z", after: { offsetSeconds: 7200, abbreviation: "CEST" } },
    });
  });

  it("answers --is-dst by exit code alone", () => {
    expect(info("Sydney", "2024-01-15", "--is-dst")).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(info("Paris", "2024-01-15", "--is-dst")).toEqual({ status: 3, stdout: "", stderr: "" });
    expect(info("Europe/Pari", "--is-dst")).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("Paris?"),
    });
  });

  it("says how it read a skipped time", () => {
    expect(info("Paris", "2024-03-31T02:30").stderr).toContain(
      "skipped; it is read as 2024-03-31T03:30:00+02:00",
    );
  });
});
