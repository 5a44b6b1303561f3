import { expect, it } from "vitest";
import { Recurrence, Rule } from "../../src/recur/index.js";
import { randomRules } from "./support/random-rules.js";

// biome-ignore format: one line for each rule
it.for([
  ["FREQ=SECONDLY;COUNT=1", "every second, once"],
  ["FREQ=WEEKLY;INTERVAL=2;BYDAY=TU,SU;WKST=SU;COUNT=4", "every 2 weeks on Tuesday and Sunday, with weeks starting on Sunday, 4 times"],
  ["FREQ=MONTHLY;BYDAY=2MO,-1FR,-2SA", "every month on the second Monday, the last Friday and the second to last Saturday"],
  ["FREQ=MONTHLY;BYMONTHDAY=-1,1,12,22,23", "every month on the 1st, the 12th, the 22nd, the 23rd and the last day of the month"],
  ["FREQ=MONTHLY;BYMONTHDAY=13;BYDAY=TU,FR", "every month on the 13th if it is Tuesday or Friday"],
  ["FREQ=MONTHLY;BYDAY=SA,SU;BYSETPOS=-1,1", "every month on Saturday and Sunday, taking the first and last of each month"],
  ["FREQ=YEARLY;BYDAY=20MO", "every year on the 20th Monday of the year"],
  ["FREQ=YEARLY;BYMONTH=11;BYDAY=4TH", "every year in November on the fourth Thursday"],
  ["FREQ=YEARLY;BYMONTHDAY=15", "every year in every month on the 15th"],
  ["FREQ=YEARLY;BYWEEKNO=-1,20;BYYEARDAY=111", "every year in week 20 and the last week on the 111th day of the year"],
  ["FREQ=YEARLY;BYEASTER=1,0,-2", "every year on the second day before Easter, Easter Sunday and the day after Easter"],
  ["FREQ=MINUTELY;INTERVAL=20;BYHOUR=9,10;BYSECOND=30", "every 20 minutes in hours 9 and 10 at second 30"],
  ["FREQ=DAILY;BYHOUR=9,17;BYMINUTE=30;UNTIL=20270630T120000Z", "every day at 09:30 and 17:30, until 30 June 2027 at 12:00 UTC"],
  ["FREQ=MONTHLY;BYMONTHDAY=31;SKIP=BACKWARD", "every month on the 31st, moving a day that does not exist to the day before"],
])("describes %s", ([rule, words]) => {
  expect(Rule.from(rule).describe()).toBe(words);
});

// biome-ignore format: one line for each set
it.for([
  ["DTSTART;TZID=Europe/Paris:20270104T090000\nRRULE:FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,TH;UNTIL=20270630T215959Z", "every 2 weeks on Monday and Thursday at 09:00, until 30 June 2027 at 23:59:59, starting 4 January 2027, in Europe/Paris"],
  ["DTSTART:20240229\nDTEND:20240302\nRRULE:FREQ=YEARLY\nX-INCLUDE-START:TRUE", "every year in February on the 29th, starting with 29 February 2024, lasting 2 days"],
  ["DTSTART:20270104T091500Z\nDURATION:PT1H30M\nRRULE:FREQ=HOURLY\nX-GAP:SKIP\nX-STEPPING:ELAPSED", "every hour, starting 4 January 2027 at 09:15, in UTC, lasting 1 hour and 30 minutes, leaving out times that clocks skip, stepping in elapsed time"],
  ["DTSTART:20270104T090000\nRRULE:FREQ=DAILY\nRDATE:20270102T100000/PT5M\nEXRULE:FREQ=WEEKLY;BYDAY=SU\nEXDATE:20270105", "every day at 09:00; also on 2 January 2027 at 10:00, lasting 5 minutes; except every week on Sunday at 09:00; except on 5 January 2027; starting 4 January 2027"],
  ["DTSTART:20270104T090000Z\nRRULE;X-DTSTART=20270201T100000;X-TZID=Asia/Tokyo;X-DURATION=P1D:FREQ=MONTHLY", "every month on the 1st at 10:00, starting 1 February 2027, in Asia/Tokyo, lasting 1 day"],
  ["DTSTART:20270104\nRDATE:20270109", "on 4 January 2027 and 9 January 2027"],
])("describes the set %j, with what its rules take from the start", ([text, words]) => {
  expect(Recurrence.parse(text).describe()).toBe(words);
});

it("says something of every part", () => {
  for (const { rule: fields } of randomRules(9, 300)) {
    const rule = Rule.from({ ...fields, bySetPos: undefined, count: 5, until: "2027-01-01" });
    for (const part of Object.keys(rule.toJSON()).filter(
      (part) => part !== "frequency" && part !== "scale",
    )) {
      expect(rule.with({ [part]: undefined }).describe(), `${part} of ${rule}`).not.toBe(rule.describe());
    }
  }
});

it("cuts a long list of dates short", () => {
  const dates = Array.from({ length: 14 }, (_, index) => `2027-01-${index + 11}`);
  expect(Recurrence.from({ start: "2027-01-10", dates }).describe()).toMatch(/, 19 January 2027 and 5 more$/);
});

it("takes every word, and their order, from the wording", () => {
  const wording = {
    every: (_, interval) => `${interval}週間ごと`,
    weekday: (weekday) => `${"月火水木金土日"[weekday - 1]}曜日`,
    onDays: (days) => `の${days.join("と")}`,
    count: (count) => `${count}回`,
    sentence: (phrases, clauses) => `${clauses.join("、")}、${phrases.join("")}`,
  };
  expect(Rule.from("FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,TH;COUNT=3").describe({ wording })).toBe(
    "3回、2週間ごとの月曜日と木曜日",
  );
});
