import { describe, expect, it } from "vitest";
import {
  Duration,
  Instant,
  OffsetDate,
  OffsetDateTime,
  OffsetTime,
  PlainDate,
  PlainMonthDay,
  PlainTime,
  PlainYearMonth,
  strftime,
  strptime,
  ZonedDateTime,
} from "../../../src/index.js";
import { gnuDate } from "../../support/gnu-date.js";
import { seededRandom } from "../../support/random.js";

const failure = (code, text = "") =>
  expect.objectContaining({ code, message: expect.stringContaining(text) });
const kolkata = ZonedDateTime.from("2024-03-04T05:06:07.0123[Asia/Kolkata]");

describe("strftime", () => {
  it.each([
    ["%F %T %Z %z %:z", "2024-03-04 05:06:07 IST +0530 +05:30"],
    ["%c", "Mon Mar  4 05:06:07 2024"],
    ["%A, %-d %B, %l:%M %P", "Monday, 4 March,  5:06 am"],
    ["%s.%f %3f %N %-f", "1709508967.012300 012 012300000 0123"],
    ["%G-W%V-%u %j 100%%", "2024-W10-1 064 100%"],
  ])("writes %s as %s", (format, text) => {
    expect(strftime(kolkata, format)).toBe(text);
  });

  it("writes the fields that a plain value has, and refuses the others", () => {
    expect(strftime(PlainTime.from("00:05"), "%r")).toBe("12:05:00 AM");
    expect(strftime(PlainYearMonth.from("2026-12"), "%b %y")).toBe("Dec 26");
    expect(strftime(PlainMonthDay.from("02-29"), "%e %B")).toBe("29 February");
    expect(() => strftime(PlainMonthDay.from("02-29"), "%a")).toThrow(failure("MISSING_FIELD", "weekday"));
    expect(() => strftime(PlainDate.from("2026-12-21"), "%T")).toThrow(failure("MISSING_FIELD", "hour"));
    expect(() => strftime(kolkata.toPlainDateTime(), "%z")).toThrow(failure("MISSING_FIELD", "offset"));
    expect(() => strftime(Duration.from("PT1H"), "%H")).toThrow(failure("INVALID_TYPE"));
  });

  it("writes values with a fixed offset", () => {
    expect(strftime(OffsetDateTime.from("1970-01-01T05:30+05:30"), "%R %z %s")).toBe("05:30 +0530 0");
    expect(strftime(OffsetDate.from("2026-12-21-03:00"), "%d %:z %Z")).toBe("21 -03:00 -03");
    expect(strftime(OffsetTime.from("09:30+01:00"), "%R%z")).toBe("09:30+0100");
  });

  it("shows an exact time in UTC, or in the given zone", () => {
    expect(strftime(new Date(0), "%F %R %Z")).toBe("1970-01-01 00:00 UTC");
    expect(strftime(kolkata.toInstant(), "%R %Z", { timeZone: "Asia/Tokyo" })).toBe("08:36 JST");
    expect(strftime(kolkata, "%R %Z", { timeZone: "-03:00" })).toBe("20:36 -03");
  });

  it.each([
    ["fr", "lundi lun. mars mars"],
    ["pl", "poniedziałek pon. marca marzec"],
    ["ja", "月曜日 月 3月 3月"],
    ["zh-u-nu-hanidec", "星期一 周一 三月 三月"],
    ["de-u-ca-hebrew", "Montag Mo März März"],
  ])("takes names from the locale %s", (locale, text) => {
    expect(strftime(kolkata, "%A %a %B %OB", { locale })).toBe(text);
  });

  it.each(["xx", "fr_FR", ""])("refuses the locale %j", (locale) => {
    expect(() => strftime(kolkata, "%B", { locale })).toThrow(failure("INVALID_OPTION"));
  });

  it.each(["%", "%J", "%:H", "%::::z", "50% off"])("refuses the format %j", (format) => {
    expect(() => strftime(kolkata, format)).toThrow(failure("INVALID_FORMAT", "is not a directive"));
  });

  it("limits widths and the length of a format", () => {
    expect(strftime(kolkata, "%100d")).toHaveLength(100);
    expect(() => strftime(kolkata, "%101d")).toThrow(failure("LIMIT_EXCEEDED"));
    expect(() => strftime(kolkata, "x".repeat(4097))).toThrow(failure("LIMIT_EXCEEDED"));
  });
});

describe.skipIf(!gnuDate)("against GNU date", () => {
  const ZONES = [
    "UTC",
    "America/St_Johns",
    "America/Sao_Paulo",
    "Africa/Monrovia",
    "Asia/Kathmandu",
    "Antarctica/Troll",
  ];
  const random = seededRandom(3);
  const between = (from, to) => Math.floor(from + random() * (to - from));
  // Every other instant is near New Year, where the ways of counting weeks part.
  const instants = Array.from({ length: 100 }, (_, index) => {
    const day = index % 2 === 0 ? between(-6, 9) : between(1, 366);
    const epochMs = Date.UTC(between(1900, 2025), 0, day) + between(0, 86_400_000);
    return Instant.fromEpochMilliseconds(epochMs).add({ nanoseconds: between(0, 1e6) });
  });
  const written = (times, format, zone) => gnuDate(times.map(String), format, zone);

  const flagged = (letters) =>
    [...letters].flatMap((letter) =>
      ["", "-", "_", "0", "^", "#", "12", "_12", "012", "-12", "1", "+12"].map(
        (flags) => `%${flags}${letter}`,
      ),
    );
  const DIRECTIVES = [
    ...flagged([..."aAbBCdeFgGhHIjklmMnpPqrRsStTuUVwWXyYzZ", ":z", "::z", ":::z"]),
    ..."%c %^c %30c %D %12D %x %N %3N %12N %Ey %EY %Od %OH %OB %%".split(" "),
  ];

  it.each(ZONES)("strftime agrees on every directive and flag in %s", (zone) => {
    const expected = written(instants, DIRECTIVES.join("|"), zone);
    const differences = instants.flatMap((instant, index) => {
      const theirs = expected[index].split("|");
      return DIRECTIVES.map((format, at) => [
        format,
        strftime(instant, format, { timeZone: zone }),
        theirs[at],
      ]);
    });
    expect(differences.filter(([, ours, theirs]) => ours !== theirs).slice(0, 20)).toEqual([]);
  });

  it("strftime agrees on very early and very late years", () => {
    const seconds = [-70e9, -62.3e9, -62.15e9, -62e9, -40e9, 400e9, 8e12];
    const format = "%Y|%C|%y|%G|%F|%c|%_Y|%6Y|%+6Y|%+Y|%+C|%-F|%12F|%j|%U";
    expect(seconds.map((each) => strftime(new Date(each * 1000), format))).toEqual(
      gnuDate(
        seconds.map((each) => `@${each}`),
        format,
        "UTC",
      ),
    );
  });

  it.each([
    "%F %T.%N %::z",
    "%s.%N",
    "%c %N %Z",
    "%Y%m%d%H%M%S%N%::z",
    "%A, %-d %B %C%y, %l:%M:%S.%N %P (%::z)",
    "%Y-%j %r %N %::z",
    "%G-W%V-%u %X %N %::z",
    "%Y %U %w %k:%M:%S %N %::z",
    "%Y %W %^a %R:%S %N %::z",
  ])("strptime reads back what it prints for %s", (format) => {
    for (const timeZone of ZONES) {
      const read = written(instants, format, timeZone).map((text) =>
        strptime(text, format, { timeZone, as: Instant }),
      );
      expect(read.map(String)).toEqual(instants.map(String));
    }
  });
});
