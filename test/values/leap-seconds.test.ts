import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { Instant, leapSeconds, parseLeapSeconds, setClock } from "../../src/index.js";
import { gnuDate } from "../support/gnu-date.js";
import { systemPath } from "../support/needs.js";

const table = leapSeconds();
const file = (name) => readFileSync(`data/tzdata/${name}`, "utf8");
const contentsOf = ({ entries, expires }) => JSON.stringify({ entries, expires });
const LIST_START = "2272060800 10\n";

describe("the embedded table", () => {
  it("starts with the leap second of June 1972, and has 27 by 2017", () => {
    expect([table.entries[0], table.entries[26]].map((entry) => JSON.stringify(entry))).toEqual([
      '{"end":"1972-07-01T00:00:00Z","correction":1,"taiOffsetSeconds":11}',
      '{"end":"2017-01-01T00:00:00Z","correction":1,"taiOffsetSeconds":37}',
    ]);
  });

  it("knows a leap second at any offset, and no other second", () => {
    const real = ["2016-12-31T23:59:60Z", "2017-01-01 05:29:60.9+05:30", "19720630T235960Z"];
    const others = ["2016-12-31T23:59:59Z", "2017-12-31T23:59:60Z", "2016-12-31T23:59:60+01:00", new Date(0)];
    expect([...real, ...others].filter((time) => table.isLeapSecond(time))).toEqual(real);
  });

  it("changes TAI-UTC once the leap second is over", () => {
    const times = [
      "1971-12-31T23:59:59Z",
      "1972-01-01T00:00Z",
      "2016-12-31T23:59:60.9Z",
      "2017-01-01T00:00Z",
    ];
    expect(times.map((time) => table.taiOffsetAt(time))).toEqual([undefined, 10, 36, 37]);
  });

  it.each([
    ["1972-01-01T00:00:00Z", "1972-01-01T00:00:10", "1971-12-31T23:59:51"],
    ["1980-01-06T00:00:00Z", "1980-01-06T00:00:19", "1980-01-06T00:00:00"],
    ["2016-12-31T23:59:59.999999999Z", "2017-01-01T00:00:35.999999999", "2017-01-01T00:00:16.999999999"],
    ["2016-12-31T23:59:60.5Z", "2017-01-01T00:00:36.5", "2017-01-01T00:00:17.5"],
    ["2017-01-01T00:00:00Z", "2017-01-01T00:00:37", "2017-01-01T00:00:18"],
  ])("takes %s to and from TAI %s and GPS %s", (utc, tai, gps) => {
    expect([table.toTai(utc), table.toGps(utc)].map(String)).toEqual([tai, gps]);
    expect([table.fromTai(tai), table.fromGps(gps)].map(String)).toEqual([utc, utc]);
    expect(String(table.toTai(table.fromGps(gps)))).toBe(tai);
  });

  it("counts GPS seconds from 1980", () => {
    // LIGO's first gravitational wave.
    expect(table.toGpsSeconds("2015-09-14T09:50:45.4Z")).toBe(1126259462.4);
    expect(String(table.fromGpsSeconds(1126259462.4))).toBe("2015-09-14T09:50:45.4Z");
    expect(table.fromGpsSeconds(1167264017).isLeapSecond).toBe(true);
  });

  it("counts leap seconds in elapsed time, which ordinary arithmetic does not", () => {
    const [from, to] = ["2016-12-31T23:59:59Z", "2017-01-01T00:00:00Z"];
    const spans = [table.elapsed(from, to), table.elapsed(to, from), Instant.from(from).until(to)];
    expect(spans.map(String)).toEqual(["PT2S", "-PT2S", "PT1S"]);
    expect(table.elapsed("1970-01-01T00:00Z", to).seconds).toBe(Date.parse(to) / 1000 + 27);
    expect(Instant.from("2016-12-31T23:59:60Z").equals(from)).toBe(true);
  });

  it("refuses what has no answer", () => {
    expect(() => table.toTai("1971-01-01T00:00Z")).toThrow("before 1972");
    expect(() => table.fromTai("1972-01-01T00:00:09")).toThrow("before 1972");
    expect(() => table.toTai("2017-12-31T23:59:60Z")).toThrow("is not a leap second");
    expect(() => table.toLeapCountingSeconds(Number.NaN)).toThrow("must be a finite number");
  });

  it.skipIf(!gnuDate || !systemPath("/usr/share/zoneinfo/right/UTC"))(
    "counts seconds as the system's right/UTC does",
    () => {
      const counts = table.entries
        .slice(0, 27)
        .flatMap(({ end }, index) =>
          [-1, 0, 1, 2].map((step) => end.epochMilliseconds / 1000 + index + step),
        );
      const times = gnuDate(
        counts.map((count) => `@${count}`),
        "%FT%TZ",
        "right/UTC",
      );
      const posix = times.map((time) => Instant.from(time).epochMilliseconds / 1000);
      expect(counts.map((count) => table.fromLeapCountingSeconds(count))).toEqual(posix);
      expect(
        posix.map((seconds, at) => table.toLeapCountingSeconds(seconds) + table.isLeapSecond(times[at])),
      ).toEqual(counts);
    },
  );
});

describe("parseLeapSeconds", () => {
  it.each(["leapseconds", "leap-seconds.list"])("reads %s, however it was saved", (name) => {
    const text = file(name);
    const windows = `\ufeff${text.replaceAll("\n", "\r\n")}`;
    for (const content of [text, windows, text.replaceAll("\n", "\r"), Buffer.from(windows, "utf16le")]) {
      expect(contentsOf(parseLeapSeconds(content))).toBe(contentsOf(table));
    }
  });

  it.each(["Expires 2019 Jun 28 00:00:00", "#expires 1561680000", "#\tFile expires on:  28 June 2019"])(
    "reports the passed expiry %j, and still answers",
    (line) => {
      const old = parseLeapSeconds(`Leap 1972 Jun 30 23:59:60 + S\n${line}\n`);
      expect(String(old.expires)).toBe("2019-06-28T00:00:00Z");
      expect([old.isExpired("2019-06-27T23:59Z"), old.isExpired(old.expires)]).toEqual([false, true]);
      expect(old.taiOffsetAt("2030-01-01T00:00Z")).toBe(11);
      const restore = setClock(() => "2000-01-01T00:00Z");
      expect(old.isExpired()).toBe(false);
      restore();
    },
  );

  it.each(["Leap 1972 Jun 30 23:59:59 - S", `${LIST_START}2287785600 9`])(
    "removes a second for %j",
    (text) => {
      const shortened = parseLeapSeconds(text);
      expect(String(shortened.elapsed("1972-06-30T23:59:58Z", "1972-07-01T00:00Z"))).toBe("PT1S");
      expect(String(shortened.fromTai("1972-07-01T00:00:08.5"))).toBe("1972-06-30T23:59:58.5Z");
      expect(String(shortened.fromTai("1972-07-01T00:00:09"))).toBe("1972-07-01T00:00:00Z");
      expect(shortened.isLeapSecond("1972-06-30T23:59:60Z")).toBe(false);
    },
  );

  it.each([
    ["", "leaps lists no leap seconds"],
    ["<html>", "leaps:1: "],
    ["2287785600 11", "leaps:1: the list must start in 1972"],
    [`${LIST_START}2287785600`, "leaps:2: expected an NTP time and TAI-UTC"],
    [`${LIST_START}2287785600 12`, "leaps:2: TAI-UTC goes from 10 to 12"],
    [`${LIST_START}2287785601 11`, "leaps:2: a leap second must end a UTC day"],
    [`${LIST_START}2303683200 11\n2287785600 12`, "leaps:3: leap seconds must be in order"],
    ["Leap 1972 Jux 30 23:59:60 + S", 'leaps:1: "Jux" is not a month'],
    ["Leap 1972 Jun 30 23:59:60 + R", "leaps:1: UTC has no rolling leap seconds"],
  ])("refuses %j", (text, message) => {
    expect(() => parseLeapSeconds(text, { name: "leaps" })).toThrow(message);
  });

  it("limits the size of a file", () => {
    expect(() => parseLeapSeconds("#".repeat(1_000_001))).toThrow(
      expect.objectContaining({ code: "LIMIT_EXCEEDED" }),
    );
  });
});
