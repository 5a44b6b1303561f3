// Every example of RFC 5545 section 3.8.5.3, with erratum 3883. All are in America/New_York.

import { afterAll, describe, expect, it, vi } from "vitest";
import { Recurrence } from "../../src/recur/index.js";
import cases from "./fixtures/rules.json" with { type: "json" };
import { expectSeries } from "./support/invariants.js";

const MORE = "...";
const JANUARIES = "EST 1998-01 1-31; 1999-01 1-31; 2000-01 1-31";
const TWENTY_MINUTES = [9, 10, 11, 12, 13, 14, 15, 16].flatMap((hour) =>
  ["00", "20", "40"].map((minute) => `${hour}:${minute}`),
);
const TWO_WORKING_DAYS = `EDT 1997-09 2,3 at ${TWENTY_MINUTES}; ${MORE}`;

// The start (at 09:00), the rule, and the dates as the RFC lists them: by month, with EDT or EST where it changes.
// biome-ignore format: one line for each example
const EXAMPLES = [
  ["19970902", "FREQ=DAILY;COUNT=10", "EDT 1997-09 2-11"],
  ["19970902", "FREQ=DAILY;UNTIL=19971224T000000Z", "EDT 1997-09 2-30; 1997-10 1-25; EST 1997-10 26-31; 1997-11 1-30; 1997-12 1-23"],
  ["19970902", "FREQ=DAILY;INTERVAL=2", "EDT 1997-09 2-30/2; 1997-10 2-24/2; EST 1997-10 26,28,30; 1997-11 1-29/2; 1997-12 1,3; ..."],
  ["19970902", "FREQ=DAILY;INTERVAL=10;COUNT=5", "EDT 1997-09 2,12,22; 1997-10 2,12"],
  ["19980101", "FREQ=YEARLY;UNTIL=20000131T140000Z;BYMONTH=1;BYDAY=SU,MO,TU,WE,TH,FR,SA", JANUARIES],
  ["19980101", "FREQ=DAILY;UNTIL=20000131T140000Z;BYMONTH=1", JANUARIES],
  ["19970902", "FREQ=WEEKLY;COUNT=10", "EDT 1997-09 2,9,16,23,30; 1997-10 7,14,21; EST 1997-10 28; 1997-11 4"],
  ["19970902", "FREQ=WEEKLY;UNTIL=19971224T000000Z", "EDT 1997-09 2,9,16,23,30; 1997-10 7,14,21; EST 1997-10 28; 1997-11 4,11,18,25; 1997-12 2,9,16,23"],
  ["19970902", "FREQ=WEEKLY;INTERVAL=2;WKST=SU", "EDT 1997-09 2,16,30; 1997-10 14; EST 1997-10 28; 1997-11 11,25; 1997-12 9,23; 1998-01 6,20; 1998-02 3,17; ..."],
  ["19970902", "FREQ=WEEKLY;UNTIL=19971007T000000Z;WKST=SU;BYDAY=TU,TH", "EDT 1997-09 2,4,9,11,16,18,23,25,30; 1997-10 2"],
  ["19970902", "FREQ=WEEKLY;COUNT=10;WKST=SU;BYDAY=TU,TH", "EDT 1997-09 2,4,9,11,16,18,23,25,30; 1997-10 2"],
  ["19970901", "FREQ=WEEKLY;INTERVAL=2;UNTIL=19971224T000000Z;WKST=SU;BYDAY=MO,WE,FR", "EDT 1997-09 1,3,5,15,17,19,29; 1997-10 1,3,13,15,17; EST 1997-10 27,29,31; 1997-11 10,12,14,24,26,28; 1997-12 8,10,12,22"],
  ["19970902", "FREQ=WEEKLY;INTERVAL=2;COUNT=8;WKST=SU;BYDAY=TU,TH", "EDT 1997-09 2,4,16,18,30; 1997-10 2,14,16"],
  ["19970905", "FREQ=MONTHLY;COUNT=10;BYDAY=1FR", "EDT 1997-09 5; 1997-10 3; EST 1997-11 7; 1997-12 5; 1998-01 2; 1998-02 6; 1998-03 6; 1998-04 3; EDT 1998-05 1; 1998-06 5"],
  ["19970905", "FREQ=MONTHLY;UNTIL=19971224T000000Z;BYDAY=1FR", "EDT 1997-09 5; 1997-10 3; EST 1997-11 7; 1997-12 5"],
  ["19970907", "FREQ=MONTHLY;INTERVAL=2;COUNT=10;BYDAY=1SU,-1SU", "EDT 1997-09 7,28; EST 1997-11 2,30; 1998-01 4,25; 1998-03 1,29; EDT 1998-05 3,31"],
  ["19970922", "FREQ=MONTHLY;COUNT=6;BYDAY=-2MO", "EDT 1997-09 22; 1997-10 20; EST 1997-11 17; 1997-12 22; 1998-01 19; 1998-02 16"],
  ["19970928", "FREQ=MONTHLY;BYMONTHDAY=-3", "EDT 1997-09 28; EST 1997-10 29; 1997-11 28; 1997-12 29; 1998-01 29; 1998-02 26; ..."],
  ["19970902", "FREQ=MONTHLY;COUNT=10;BYMONTHDAY=2,15", "EDT 1997-09 2,15; 1997-10 2,15; EST 1997-11 2,15; 1997-12 2,15; 1998-01 2,15"],
  ["19970930", "FREQ=MONTHLY;COUNT=10;BYMONTHDAY=1,-1", "EDT 1997-09 30; 1997-10 1; EST 1997-10 31; 1997-11 1,30; 1997-12 1,31; 1998-01 1,31; 1998-02 1"],
  ["19970910", "FREQ=MONTHLY;INTERVAL=18;COUNT=10;BYMONTHDAY=10,11,12,13,14,15", "EDT 1997-09 10-15; EST 1999-03 10-13"],
  ["19970902", "FREQ=MONTHLY;INTERVAL=2;BYDAY=TU", "EDT 1997-09 2,9,16,23,30; EST 1997-11 4,11,18,25; 1998-01 6,13,20,27; 1998-03 3,10,17,24,31; ..."],
  ["19970610", "FREQ=YEARLY;COUNT=10;BYMONTH=6,7", "EDT 1997-06 10; 1997-07 10; 1998-06 10; 1998-07 10; 1999-06 10; 1999-07 10; 2000-06 10; 2000-07 10; 2001-06 10; 2001-07 10"],
  ["19970310", "FREQ=YEARLY;INTERVAL=2;COUNT=10;BYMONTH=1,2,3", "EST 1997-03 10; 1999-01 10; 1999-02 10; 1999-03 10; 2001-01 10; 2001-02 10; 2001-03 10; 2003-01 10; 2003-02 10; 2003-03 10"],
  ["19970101", "FREQ=YEARLY;INTERVAL=3;COUNT=10;BYYEARDAY=1,100,200", "EST 1997-01 1; EDT 1997-04 10; 1997-07 19; EST 2000-01 1; EDT 2000-04 9; 2000-07 18; EST 2003-01 1; EDT 2003-04 10; 2003-07 19; EST 2006-01 1"],
  ["19970519", "FREQ=YEARLY;BYDAY=20MO", "EDT 1997-05 19; 1998-05 18; 1999-05 17; ..."],
  ["19970512", "FREQ=YEARLY;BYWEEKNO=20;BYDAY=MO", "EDT 1997-05 12; 1998-05 11; 1999-05 17; ..."],
  ["19970313", "FREQ=YEARLY;BYMONTH=3;BYDAY=TH", "EST 1997-03 13,20,27; 1998-03 5,12,19,26; 1999-03 4,11,18,25; ..."],
  ["19970605", "FREQ=YEARLY;BYDAY=TH;BYMONTH=6,7,8", "EDT 1997-06 5,12,19,26; 1997-07 3,10,17,24,31; 1997-08 7,14,21,28; 1998-06 4,11,18,25; 1998-07 2,9,16,23,30; 1998-08 6,13,20,27; 1999-06 3,10,17,24; 1999-07 1,8,15,22,29; 1999-08 5,12,19,26; ..."],
  ["19970902", "FREQ=MONTHLY;BYDAY=FR;BYMONTHDAY=13\nEXDATE;TZID=America/New_York:19970902T090000", "EST 1998-02 13; 1998-03 13; 1998-11 13; EDT 1999-08 13; 2000-10 13; ..."],
  ["19970913", "FREQ=MONTHLY;BYDAY=SA;BYMONTHDAY=7,8,9,10,11,12,13", "EDT 1997-09 13; 1997-10 11; EST 1997-11 8; 1997-12 13; 1998-01 10; 1998-02 7; 1998-03 7; EDT 1998-04 11; 1998-05 9; 1998-06 13; ..."],
  ["19961105", "FREQ=YEARLY;INTERVAL=4;BYMONTH=11;BYDAY=TU;BYMONTHDAY=2,3,4,5,6,7,8", "EST 1996-11 5; 2000-11 7; 2004-11 2; ..."],
  ["19970904", "FREQ=MONTHLY;COUNT=3;BYDAY=TU,WE,TH;BYSETPOS=3", "EDT 1997-09 4; 1997-10 7; EST 1997-11 6"],
  ["19970929", "FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-2", "EDT 1997-09 29; EST 1997-10 30; 1997-11 27; 1997-12 30; 1998-01 29; 1998-02 26; 1998-03 30; ..."],
  ["19970902", "FREQ=HOURLY;INTERVAL=3;UNTIL=19970902T210000Z", "EDT 1997-09 2 at 9:00,12:00,15:00"],
  ["19970902", "FREQ=MINUTELY;INTERVAL=15;COUNT=6", "EDT 1997-09 2 at 9:00,9:15,9:30,9:45,10:00,10:15"],
  ["19970902", "FREQ=MINUTELY;INTERVAL=90;COUNT=4", "EDT 1997-09 2 at 9:00,10:30,12:00,13:30"],
  ["19970902", "FREQ=DAILY;BYHOUR=9,10,11,12,13,14,15,16;BYMINUTE=0,20,40", TWO_WORKING_DAYS],
  ["19970902", "FREQ=MINUTELY;INTERVAL=20;BYHOUR=9,10,11,12,13,14,15,16", TWO_WORKING_DAYS],
  ["19970805", "FREQ=WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU;WKST=MO", "EDT 1997-08 5,10,19,24"],
  ["19970805", "FREQ=WEEKLY;INTERVAL=2;COUNT=4;BYDAY=TU,SU;WKST=SU", "EDT 1997-08 5,17,19,31"],
  ["20070115", "FREQ=MONTHLY;BYMONTHDAY=15,30;COUNT=5", "EST 2007-01 15,30; 2007-02 15; EDT 2007-03 15,30"],
];

function timesOf(listing) {
  let offset = "";
  return listing.split("; ").flatMap((item) => {
    if (item === MORE) return [];
    const [, abbreviation, month, days, times = "9:00"] = /^(?:(E.T) )?(\S+) (\S+)(?: at (\S+))?$/.exec(
      item,
    )!;
    if (abbreviation) offset = abbreviation === "EDT" ? "-04:00" : "-05:00";
    return daysOf(days).flatMap((day) =>
      times
        .split(",")
        .map(
          (time) =>
            `${month}-${String(day).padStart(2, "0")}T${time.padStart(5, "0")}:00${offset}[America/New_York]`,
        ),
    );
  });
}

/** `2,9`, `2-11`, or every second day as `2-30/2`. */
function daysOf(text) {
  if (!text.includes("-")) return text.split(",");
  const [first, last, step = 1] = text.split(/[-/]/).map(Number);
  return Array.from({ length: (last - first) / step + 1 }, (_, index) => first + index * step);
}

afterAll(() => vi.unstubAllEnvs());

describe.for([
  ["UTC", 0],
  ["Pacific/Kiritimati", -840],
  ["America/St_Johns", 210],
])("on a host in %s", ([host, minutesWest]) => {
  const moveHost = () => {
    vi.stubEnv("TZ", host);
    expect(new Date("2024-01-01").getTimezoneOffset()).toBe(minutesWest);
  };

  it.for(EXAMPLES)("gives the RFC's dates from %s for %s", ([start, rule, listing]) => {
    moveHost();
    const series = Recurrence.parse(`DTSTART;TZID=America/New_York:${start}T090000\nRRULE:${rule}`);
    expectSeries(series, timesOf(listing), !listing.endsWith(MORE));
  });

  it.for(cases)("$why", ({ text, limit, expect: expected }) => {
    moveHost();
    expectSeries(Recurrence.parse(text), expected, expected.length < limit);
  });
});
