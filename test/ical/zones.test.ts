import ICAL from "ical.js";
import { describe, expect, it } from "vitest";
import { Calendar, formatVTimezone, parseVTimezone } from "../../src/ical/index.js";
import { embeddedDatabase, fixedZone, getZone, TimeZone } from "../../src/index.js";
import { block, calendarOf, event, fixture, ics, starts } from "./build.js";

const year = (number) => Date.UTC(number, 0);
const observance = (kind, start, from, to, ...lines) =>
  block(kind, `DTSTART:${start}`, `TZOFFSETFROM:${from}`, `TZOFFSETTO:${to}`, ...lines);
const vtimezone = (tzid, ...observances) => block("VTIMEZONE", `TZID:${tzid}`, ...observances);
const fixed = (tzid, offset) => vtimezone(tzid, observance("STANDARD", "19700101T000000", offset, offset));
const zoneOf = (...observances) => parseVTimezone(vtimezone("Custom", ...observances).join("\n"));

const changes = (zone, fromYear, toYear) =>
  Array.from(zone.transitions(year(fromYear), year(toYear)))
    .filter(({ before, after }) => before.offset !== after.offset)
    .map(
      ({ epochMs, before, after }) => `${new Date(epochMs).toISOString()} ${before.offset} ${after.offset}`,
    );

describe("a TZID", () => {
  const startIn = (tzid, ...rest) =>
    starts(calendarOf(...rest, event("a", `DTSTART;TZID=${tzid}:20240603T090000`)));

  it.each([
    ["europe/paris", "Europe/Paris"],
    ['"/Europe/Paris"', "Europe/Paris"],
    ["/freeassociation.sourceforge.net/Tzfile/Europe/Paris", "Europe/Paris"],
    ["/citadel.org/20190914_1/America/Argentina/Cordoba", "America/Argentina/Cordoba"],
    ["Romance Standard Time", "Europe/Paris"],
    ["Romance\u00a0Standard  Time ", "Europe/Paris"],
    ["tzone://Microsoft/Utc", "UTC"],
    ['"(UTC+01:00) Amsterdam, Berlin, Bern, Rome, Stockholm, Vienna"', "Europe/Amsterdam"],
    ["(UTC+01:00) Brussels, Copenhagen, Madrid, Paris", "Europe/Brussels"],
    ['"(UTC-05:00) Eastern Time (US & Canada)"', "America/New_York"],
    ['"(GMT-08:00) Pacific Time (US & Canada); Tijuana"', "America/Los_Angeles"],
    ['"(GMT) Greenwich Mean Time : Dublin, Edinburgh, Lisbon, London"', "Europe/Dublin"],
    ["(GMT+01.00) Sarajevo/Warsaw/Zagreb", "Europe/Sarajevo"],
    ['"(UTC+05:30) Chennai, Kolkata, Mumbai, New Delhi"', "Asia/Kolkata"],
    ['"(UTC-07:00) La Paz, Mazatlan"', "America/Mazatlan"],
  ])("%s is %s", (tzid, name) => {
    expect(startIn(tzid)).toEqual([expect.stringContaining(`[${name}]`)]);
  });

  it("means our data if it is an IANA name, whatever the file's VTIMEZONE says", () => {
    expect(startIn("Europe/Paris", fixed("Europe/Paris", "+0900"))).toEqual([
      "2024-06-03T09:00:00+02:00[Europe/Paris]",
    ]);
  });

  it("means the file's VTIMEZONE before it means a Windows name", () => {
    const tzid = "Romance Standard Time";
    expect(startIn(tzid, fixed(tzid, "+0900"))).toEqual([`2024-06-03T09:00:00+09:00[${tzid}]`]);
  });

  it("finds a VTIMEZONE whose name is escaped, in another letter case, or further down", () => {
    const calendar = calendarOf(
      event("a", 'DTSTART;TZID="Here, there":20240603T090000'),
      fixed("HERE\\, THERE", "-0330"),
    );
    expect(starts(calendar)).toEqual(["2024-06-03T09:00:00-03:30[Here, there]"]);
    expect(calendar.timeZones.get("Here, there").offsetAt(0)).toBe(-12_600);
  });

  it("belongs to its own calendar, in a file of several", () => {
    const part = (offset) => ics(fixed("Local", offset), event(offset, "DTSTART;TZID=Local:20240603T090000"));
    expect(Array.from(Calendar.parse(part("+0100") + part("+0200")), ({ start }) => start.offset)).toEqual([
      "+02:00",
      "+01:00",
    ]);
  });

  it.each(["Narnia", "__proto__", '"(UTC+09:00) Paris"'])("%s is an error, never UTC", (tzid) => {
    const calendar = calendarOf(event("a", `DTSTART;TZID=${tzid}:20240603T090000`));
    expect([calendar.problems.map(({ code }) => code), [...calendar]]).toEqual([["UNKNOWN_ZONE"], []]);
  });

  it("does not matter on a date or a UTC time", () => {
    const calendar = calendarOf(
      event("a", "DTSTART;TZID=Narnia:20240603"),
      event("b", "DTSTART;TZID=Narnia:20240603T090000Z"),
    );
    expect(starts(calendar)).toEqual(["2024-06-03", "2024-06-03T09:00:00+00:00[UTC]"]);
  });

  it("whose VTIMEZONE is broken is reported at both places", () => {
    const { problems } = calendarOf(fixed("Local", "one"), event("a", "DTSTART;TZID=Local:20240603T090000"));
    expect(problems).toMatchObject([
      { line: 6, message: expect.stringMatching(/^TZOFFSETFROM: .*"one"/) },
      { line: 12, uid: "a", message: expect.stringMatching(/its VTIMEZONE at line 2 cannot be read/) },
    ]);
  });

  it("in X-WR-TIMEZONE wins over the zone option", () => {
    const text = ics("X-WR-TIMEZONE:Asia/Tokyo", event("a", "DTSTART:20240603T090000"));
    expect(starts(Calendar.parse(text, { timeZone: "Europe/Paris" }))).toEqual([
      "2024-06-03T09:00:00+09:00[Asia/Tokyo]",
    ]);
  });
});

describe("a VTIMEZONE that is read", () => {
  it("from Outlook follows its rules for ever", () => {
    const zone = parseVTimezone(fixture("windows-tzid.ics"));
    for (const from of [1997, 2400, 200_000]) {
      expect(changes(zone, from, from + 30)).toEqual(changes(getZone("Europe/Berlin"), from, from + 30));
    }
    expect(zone.periodAt(Date.UTC(2500, 6))).toMatchObject({
      isDst: true,
      standardOffset: 3600,
      saving: 3600,
    });
  });

  it.each([
    "BYMONTH=3;BYDAY=2SU",
    "BYMONTH=3;BYDAY=SU;BYMONTHDAY=8,9,10,11,12,13,14",
    "BYMONTH=3;BYDAY=SU;BYSETPOS=2",
    "BYDAY=SU;BYYEARDAY=-299,-298,-297,-296,-295,-294,-293",
  ])("with a history, and with %s for the second Sunday, is New York", (secondSunday) => {
    const zone = zoneOf(
      observance(
        "DAYLIGHT",
        "19870405T020000",
        "-0500",
        "-0400",
        "RRULE:FREQ=YEARLY;BYMONTH=4;BYDAY=1SU;UNTIL=20060402T070000Z",
      ),
      // This UNTIL is the wall time, mistaken for UTC.
      observance(
        "STANDARD",
        "19871025T020000",
        "-0400",
        "-0500",
        "RRULE:FREQ=YEARLY;BYMONTH=10;BYDAY=-1SU;UNTIL=20061029T020000Z",
      ),
      observance("DAYLIGHT", "20070311T020000", "-0500", "-0400", `RRULE:FREQ=YEARLY;${secondSunday}`),
      observance("STANDARD", "20071104T020000", "-0400", "-0500", "RRULE:FREQ=YEARLY;BYMONTH=11;BYDAY=1SU"),
    );
    expect(changes(zone, 1987, 2200)).toEqual(changes(getZone("America/New_York"), 1987, 2200));
    expect(zone.definition.finalRules).toHaveLength(2);
    expect(zone.offsetAt(year(1900))).toBe(-18_000);
  });

  it("takes RDATEs in lists", () => {
    const zone = zoneOf(
      observance("DAYLIGHT", "19490403T000000", "+0900", "+1000", "RDATE:19500507T000000,19510506T000000"),
      observance(
        "STANDARD",
        "19490911T010000",
        "+1000",
        "+0900",
        "RDATE:19500910T010000",
        "RDATE:19510908T150000Z",
      ),
    );
    expect(changes(zone, 1949, 2100)).toEqual(changes(getZone("Asia/Tokyo"), 1949, 2100));
  });

  it("keeps to rules that are not annual", () => {
    const zone = zoneOf(
      observance("DAYLIGHT", "20000401T020000", "+0000", "+0100", "RRULE:FREQ=YEARLY;INTERVAL=2"),
      observance("STANDARD", "20001001T020000", "+0100", "+0000", "RRULE:FREQ=YEARLY"),
    );
    expect([2024, 2025, 9000, 9001].map((number) => zone.offsetAt(Date.UTC(number, 6)))).toEqual([
      3600, 0, 3600, 0,
    ]);
  });

  it("is refused, with the line, if it lacks an offset", () => {
    expect(() => zoneOf(block("STANDARD", "DTSTART:19700101T000000", "TZOFFSETFROM:+0100"))).toThrow(
      "line 3: the STANDARD of a VTIMEZONE has no TZOFFSETTO",
    );
  });
});

describe("a VTIMEZONE that is written", () => {
  const names = embeddedDatabase().names({ links: "exclude" });
  const periods = (zone) =>
    Array.from(zone.transitions(year(1700), year(2130)))
      .map(({ epochMs, before, after }) => [
        epochMs,
        ...[before, after].map((it) => `${it.offset} ${it.isDst} ${it.abbreviation}`),
      ])
      .filter(([, before, after]) => before !== after)
      .join("\n");

  it("reads back the same, for every zone", { timeout: 120_000 }, () => {
    for (const name of names) {
      const zone = getZone(name);
      const back = parseVTimezone(formatVTimezone(name));
      expect(periods(back), name).toBe(periods(zone));
      expect(back.offsetAt(year(1700)), name).toBe(zone.offsetAt(year(1700)));
      expect(changes(back, 100_000, 100_007), name).toEqual(changes(zone, 100_000, 100_007));
    }
  });

  it("gives ical.js the right offset in each period from 1973 to 2045, for every zone", {
    timeout: 120_000,
  }, () => {
    for (const name of names) {
      const zone = getZone(name);
      const theirs = new ICAL.Timezone(
        new ICAL.Component(ICAL.parse(formatVTimezone(name, { from: "1973-01-01" }))),
      );
      // ical.js has its own ideas of gaps and folds, so the probes keep clear of them. It expands a zone anew for each later year.
      const probes = Array.from(zone.transitions(year(1973), year(2045)), ({ epochMs }) => [
        epochMs - 7_300_000,
        epochMs + 7_300_000,
      ]);
      const instants = [year(2046), ...probes.flat()].filter(
        (ms) => zone.resolve(ms + zone.offsetAt(ms) * 1000).kind === "unique",
      );
      const offsets = instants.map((ms) => zone.offsetAt(ms));
      const found = instants.map((ms, at) =>
        theirs.utcOffset(ICAL.Time.fromJSDate(new Date(ms + offsets[at] * 1000), true)),
      );
      expect(found, name).toEqual(offsets);
    }
  });

  it("has just the two rules that Outlook expects, from a date at which they hold", () => {
    expect(
      formatVTimezone("America/New_York", { from: "2008-01-01" }).match(/^(?:DTSTART|RRULE|RDATE).*/gm),
    ).toEqual([
      "DTSTART:20071104T020000",
      "RRULE:FREQ=YEARLY;BYMONTH=11;BYDAY=1SU",
      "DTSTART:20080309T020000",
      "RRULE:FREQ=YEARLY;BYMONTH=3;BYDAY=2SU",
    ]);
  });

  it.each([
    [2, { kind: "last", weekday: 7 }, 2],
    [2, { kind: "last", weekday: 4 }, 24],
    [2, { kind: "onOrAfter", weekday: 7, day: 25 }, 2],
    [3, { kind: "onOrAfter", weekday: 7, day: 1 }, -30],
    [3, { kind: "fixed", day: 1 }, -1],
    [3, { kind: "fixed", day: 21 }, 24],
    [12, { kind: "last", weekday: 6 }, 50],
    [1, { kind: "onOrBefore", weekday: 1, day: 3 }, 0],
  ])("says month %i, %j at hour %i, which no plain BYDAY can", (month, on, hours) => {
    const standard = { offset: 0, standardOffset: 0, isDst: false, abbreviation: "S" };
    const zone = new TimeZone("Odd", {
      initial: standard,
      finalRules: [
        {
          month,
          on,
          at: { seconds: hours * 3600, clock: "wall" },
          type: { ...standard, offset: 3600, isDst: true },
        },
        { month: 8, on: { kind: "fixed", day: 1 }, at: { seconds: 0, clock: "utc" }, type: standard },
      ],
    });
    const back = parseVTimezone(formatVTimezone(zone));
    expect(changes(back, 1602, 2130)).toEqual(changes(zone, 1602, 2130));
    expect(changes(back, 20_000, 20_030)).toEqual(changes(zone, 20_000, 20_030));
  });

  it("can be for a bare offset", () => {
    expect(parseVTimezone(formatVTimezone(fixedZone(-2670))).offsetAt(0)).toBe(-2670);
  });
});
