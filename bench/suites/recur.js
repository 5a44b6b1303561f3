import rrule from "rrule";
import { DateTime, RRuleSet } from "rrule-rust";
import { RRuleTemporal } from "rrule-temporal";
import { Recurrence } from "../../dist/lib/recur.js";
import { race } from "../race.js";

// rrule's results are shifted by the host's offset, so they are instants only on a host in UTC.
process.env.TZ = "UTC";

const START = "DTSTART;TZID=America/New_York:20020107T090000";

// Each contender parses the text and gives its own kind of value. Only the comparison turns them into numbers.
const epochMsOf = (value) => value.epochMilliseconds ?? value.getTime?.() ?? value.toTimestamp();
const agree = (ours, theirs) =>
  ours.length > 0 && ours.map(epochMsOf).join() === theirs.map(epochMsOf).join();

function expand(title, rule, target) {
  const text = `${START}\nRRULE:${rule}`;
  race({
    title: `${title}: parse and expand ${rule}`,
    target,
    agree,
    zonekit: () => Recurrence.parse(text).take(Infinity),
    peers: {
      "rrule-rust": () => RRuleSet.fromString(text).all(),
      "rrule-temporal": () => new RRuleTemporal({ rruleString: text }).all(),
      rrule: () => rrule.rrulestr(text).all(),
    },
  });
}

expand("daily", "FREQ=DAILY;COUNT=365", 3);
expand("daily, short", "FREQ=DAILY;COUNT=30", 3);
expand("weekly", "FREQ=WEEKLY;BYDAY=MO,WE,FR;COUNT=156", 3);
expand("monthly", "FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1;COUNT=120", 2);

const endless = `${START}\nRRULE:FREQ=DAILY`;
const [from, to] = [new Date("2026-03-05T00:00Z"), new Date("2026-03-12T00:00Z")];
race({
  title: "one week out of a 24-year-old daily rule, parsing included",
  target: 5,
  agree,
  zonekit: () => Recurrence.parse(endless).between(from, to),
  peers: {
    "rrule-rust": () =>
      RRuleSet.fromString(endless).between(
        DateTime.utc(2026, 3, 5, 0, 0, 0),
        DateTime.utc(2026, 3, 12, 0, 0, 0),
      ),
    "rrule-temporal": () => new RRuleTemporal({ rruleString: endless }).between(from, to),
    rrule: () => rrule.rrulestr(endless).between(from, to),
  },
});
