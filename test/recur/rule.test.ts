import { describe, expect, it } from "vitest";
import { InvalidRuleError, Recurrence, Rule } from "../../src/recur/index.js";
import { expectSeries } from "./support/invariants.js";
import { randomRules } from "./support/random-rules.js";

describe("reading and writing", () => {
  it("takes lower case, spaces, empty items, signs and a trailing semicolon", () => {
    const rule = Rule.from(
      " rrule:freq = Monthly ; byday=mo, +1tu,,MO; ByMonth= 01,,+3, ;BYHOUR=;wkst=su;until=20270101t000000z;",
    );
    expect(rule.toJSON()).toEqual({
      frequency: "monthly",
      until: "2027-01-01T00:00:00Z",
      weekStart: "SU",
      byMonth: [1, 3],
      byDay: ["MO", "1TU"],
    });
    expect(String(rule)).toBe("FREQ=MONTHLY;UNTIL=20270101T000000Z;WKST=SU;BYMONTH=1,3;BYDAY=MO,1TU");
  });

  it("loses nothing through text or JSON", () => {
    for (const { rule } of randomRules(8, 300)) {
      const { interval, ...parts } = rule;
      const expected = {
        ...parts,
        ...(interval > 1 && { interval }),
        ...(parts.skip && { scale: "gregorian" }),
      };
      expect(Rule.from(String(Rule.from(rule))).toJSON()).toEqual(expected);
      expect(Rule.from(JSON.parse(JSON.stringify(Rule.from(rule)))).toJSON()).toEqual(expected);
    }
  });

  it.for([
    ["2027-06-30", "20270630"],
    ["2027-06-30T09:00", "20270630T090000"],
    ["2027-06-30T09:00[Europe/Paris]", "20270630T070000Z"],
    ["9999-12-31T23:00-05:00", "99991231T235959Z"],
    [new Date(0), "19700101T000000Z"],
  ])("writes an until of %s as %s", ([until, text]) => {
    expect(String(Rule.from({ frequency: "daily", until }))).toBe(`FREQ=DAILY;UNTIL=${text}`);
  });

  it("changes parts in a copy, and keeps no hold on the caller's lists", () => {
    const byMonth = [1];
    const rule = Rule.from({ frequency: "YEARLY", byMonth, byDay: "-1FR", count: 3 });
    byMonth.push(2);
    expect(String(rule.with({ count: undefined, interval: 2 }))).toBe(
      "FREQ=YEARLY;INTERVAL=2;BYMONTH=1;BYDAY=-1FR",
    );
    expect(String(rule)).toBe("FREQ=YEARLY;COUNT=3;BYMONTH=1;BYDAY=-1FR");
  });
});

describe("a bad rule is refused with the part, its value and what is allowed", () => {
  // biome-ignore format: one line for each rule
  it.for([
    ["", "FREQ", "a rule needs a FREQ"],
    ["FREQ=FORTNIGHTLY", "FREQ", 'FREQ must be one of YEARLY, MONTHLY, WEEKLY, DAILY, HOURLY, MINUTELY, SECONDLY, not "FORTNIGHTLY"'],
    ["FREQ=DAILY;INTERVAL=0", "INTERVAL", "INTERVAL must be a whole number from 1 to 2147483647, not 0"],
    ["FREQ=DAILY;COUNT=1e3", "COUNT", 'not "1e3"'],
    ["FREQ=DAILY;COUNT=", "COUNT", 'not ""'],
    ["FREQ=YEARLY;BYMONTH=1,13", "BYMONTH", "BYMONTH must be a whole number from 1 to 12, not 13"],
    ["FREQ=MONTHLY;BYMONTHDAY=0", "BYMONTHDAY", "from 1 to 31 or -31 to -1, not 0"],
    ["FREQ=YEARLY;BYYEARDAY=-367", "BYYEARDAY", "from 1 to 366 or -366 to -1, not -367"],
    ["FREQ=YEARLY;BYWEEKNO=54", "BYWEEKNO", "from 1 to 53 or -53 to -1, not 54"],
    ["FREQ=DAILY;BYHOUR=24", "BYHOUR", "from 0 to 23, not 24"],
    ["FREQ=DAILY;BYMINUTE=-1", "BYMINUTE", "from 0 to 59, not -1"],
    ["FREQ=DAILY;BYSECOND=61", "BYSECOND", "from 0 to 60, not 61"],
    ["FREQ=MONTHLY;BYDAY=0MO", "BYDAY", 'from 1 to 53 or -53 to -1, not "0MO"'],
    ["FREQ=WEEKLY;BYDAY=MON", "BYDAY", 'not "MON"'],
    ["FREQ=WEEKLY;WKST=1", "WKST", "one of MO, TU, WE, TH, FR, SA, SU"],
    ["FREQ=DAILY;UNTIL=20270230", "UNTIL", "its day must be from 1 to 28, not 30"],
    ["FREQ=DAILY;UNTIL=soon", "UNTIL", '"soon"'],
    ["FREQ=DAILY;INTERVALL=2", "INTERVALL", 'unknown rule part "INTERVALL"; did you mean INTERVAL?'],
    ["FREQ=DAILY;__proto__=1", "__PROTO__", "unknown rule part"],
    ["FREQ=DAILY;COUNT", "RRULE", "write NAME=VALUE"],
    ["FREQ=DAILY;FREQ=WEEKLY", "FREQ", "FREQ is given twice"],
    ["RSCALE=HEBREW;FREQ=YEARLY;BYMONTH=5L", "RSCALE", 'RSCALE "HEBREW" is not supported; the only calendar is GREGORIAN'],
    ["FREQ=WEEKLY;BYDAY=2MO", "BYDAY", "needs FREQ=MONTHLY or YEARLY"],
    ["FREQ=YEARLY;BYWEEKNO=2;BYDAY=2MO", "BYDAY", "cannot go with BYWEEKNO"],
    ["FREQ=MONTHLY;BYWEEKNO=2", "BYWEEKNO", "cannot go with FREQ=MONTHLY"],
    ["FREQ=WEEKLY;BYMONTHDAY=2", "BYMONTHDAY", "cannot go with FREQ=WEEKLY"],
    ["FREQ=DAILY;BYYEARDAY=2", "BYYEARDAY", "cannot go with FREQ=DAILY"],
    ["FREQ=MONTHLY;BYSETPOS=2", "BYSETPOS", "another BY part"],
    [{ frequency: "daily", byHour: [1.5] }, "BYHOUR", "not 1.5"],
    [{ frequency: "daily", count: null }, "COUNT", "not null"],
  ])("%j", ([rule, part, message]) => {
    expect(() => Rule.from(rule)).toThrow(InvalidRuleError);
    expect(() => Rule.from(rule)).toThrow(expect.objectContaining({ code: "INVALID_RULE", part, message: expect.stringContaining(message) }));
  });

  it("as is a field that it does not know", () => {
    expect(() => Rule.from({ frequency: "weekly", byday: ["MO"] })).toThrow(
      '"byday" is not a field of a rule; did you mean byDay?',
    );
  });
});

describe("rare and impossible rules", () => {
  const start = "2024-01-01T09:00[America/New_York]";

  it.for([
    "FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30",
    "FREQ=SECONDLY;BYMONTH=2;BYMONTHDAY=30",
    "FREQ=MINUTELY;INTERVAL=2;BYMINUTE=1",
    "FREQ=SECONDLY;INTERVAL=2;BYSECOND=1",
    "FREQ=SECONDLY;INTERVAL=7;BYDAY=MO;BYHOUR=9;BYMINUTE=0;BYSECOND=1",
    "FREQ=DAILY;INTERVAL=7;BYDAY=TU",
    "FREQ=MONTHLY;INTERVAL=12;BYMONTH=2",
    "FREQ=WEEKLY;BYDAY=MO;BYSETPOS=2",
    "FREQ=SECONDLY;BYSECOND=1;BYSETPOS=2",
    "FREQ=YEARLY;BYEASTER=0;BYDAY=MO",
    "FREQ=YEARLY;BYMONTH=3;BYDAY=2SU;BYHOUR=2\nX-GAP:SKIP",
  ])("%j yields nothing", (rule) => {
    expectSeries(Recurrence.parse(rule, { start }), [], true);
  });

  it.for([
    ["FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=29;BYDAY=MO", "2044-02-29 2072-02-29 2112-02-29"],
    ["FREQ=DAILY;BYMONTH=2;BYMONTHDAY=29;BYDAY=MO", "2044-02-29 2072-02-29 2112-02-29"],
    ["FREQ=YEARLY;BYEASTER=0;BYMONTH=3;BYMONTHDAY=22", "2285-03-22 2353-03-22 2437-03-22"],
    ["FREQ=YEARLY;INTERVAL=1000", "2024-01-01 3024-01-01 4024-01-01"],
  ])("%s is still found", ([rule, dates]) => {
    expectSeries(Recurrence.parse(rule, { start: "2024-01-01" }), dates.split(" "));
  });

  it("finds a step that meets its one allowed second only after 2,000 misses", () => {
    const series = Recurrence.parse("FREQ=SECONDLY;INTERVAL=86401;BYHOUR=9;BYMINUTE=33;BYSECOND=20", {
      start: "2024-01-01T09:00",
    });
    expectSeries(series, [new Date(Date.UTC(2024, 0, 1, 9) + 2000 * 86_401_000).toISOString().slice(0, 19)]);
  });

  it("ends with the year 9999, or with the start if the interval leads past it", () => {
    expectSeries(Recurrence.parse("FREQ=DAILY", { start: "9999-12-30" }), ["9999-12-30", "9999-12-31"], true);
    for (const frequency of ["YEARLY", "MONTHLY", "WEEKLY", "DAILY"]) {
      expectSeries(
        Recurrence.parse(`FREQ=${frequency};INTERVAL=2147483647`, { start: "0000-01-01" }),
        ["0000-01-01"],
        true,
      );
    }
  });
});

// biome-ignore format: one line for each rule
it.for([
  ["2012-02-29", "FREQ=YEARLY;SKIP=FORWARD", "2012-02-29 2013-03-01 2014-03-01 2015-03-01 2016-02-29"],
  ["2027-01-31", "FREQ=MONTHLY;INTERVAL=3;SKIP=FORWARD", "2027-01-31 2027-05-01 2027-07-31 2027-10-31"],
  ["2027-02-01", "FREQ=MONTHLY;BYMONTHDAY=1,30,31;SKIP=FORWARD", "2027-02-01 2027-03-01 2027-03-30 2027-03-31"],
  ["2027-01-01", "FREQ=MONTHLY;BYMONTHDAY=-31;SKIP=BACKWARD", "2027-01-01 2027-01-31 2027-03-01 2027-03-31"],
  ["2027-01-01", "FREQ=YEARLY;BYYEARDAY=366;SKIP=FORWARD", "2028-01-01 2028-12-31 2030-01-01"],
  ["2027-01-01", "FREQ=MONTHLY;BYMONTHDAY=31;BYDAY=FR;SKIP=BACKWARD", "2027-04-30 2027-12-31 2028-03-31"],
  ["2027-01-31", "FREQ=MONTHLY;SKIP=OMIT", "2027-01-31 2027-03-31"],
])("SKIP moves the days that do not exist: from %s, %s", ([start, rule, dates]) => {
  expectSeries(Recurrence.parse(`RSCALE=GREGORIAN;${rule}`, { start }), dates.split(" "));
});
