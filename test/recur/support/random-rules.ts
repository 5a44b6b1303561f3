import { seededRandom } from "../../support/random.js";

const CODES = ["MO", "TU", "WE", "TH", "FR", "SA", "SU"];
const DAY = 86_400_000;
/** How far to follow a rule of each frequency: far enough to meet its edges, and cheap to do day by day. */
const SPAN_MS = {
  yearly: 4000 * DAY,
  monthly: 1200 * DAY,
  weekly: 500 * DAY,
  daily: 400 * DAY,
  hourly: 60 * DAY,
  minutely: 3 * DAY,
  secondly: DAY / 12,
};

export function dice(seed) {
  const random = seededRandom(seed + Number(process.env.SEED ?? 0) * 1000);
  const between = (min, max) => min + Math.floor(random() * (max - min + 1));
  return {
    between,
    oneOf: (items) => items[between(0, items.length - 1)],
    chance: (share) => random() < share,
  };
}

/** Valid rules with every part, a start (as wall milliseconds) and an end to look as far as. */
export function randomRules(seed, count) {
  const roll = dice(seed);
  return Array.from({ length: count }, () => {
    const rule = randomRule(roll, roll.oneOf(Object.keys(SPAN_MS)));
    const [month, day] = roll.chance(0.3)
      ? [roll.oneOf([0, 1, 11]), roll.oneOf([1, 2, 29, 30, 31])]
      : [0, roll.between(1, 365)];
    const startMs = Date.UTC(roll.between(1960, 2105), month, day, 0, 0, roll.between(0, 86_399));
    return { rule, startMs, endMs: startMs + SPAN_MS[rule.frequency] };
  });
}

export function randomRule({ between, oneOf, chance }, frequency) {
  const list = (share, item, most = 3) =>
    chance(share) ? [...new Set(Array.from({ length: between(1, most) }, item))] : undefined;
  const signed = (max) => () =>
    (chance(0.5) ? between(1, max) : oneOf([1, 2, max - 2, max - 1, max])) * oneOf([1, 1, -1]);
  const isYearly = frequency === "yearly";
  const isLong = isYearly || frequency === "monthly";
  const isShort = !isLong && frequency !== "weekly" && frequency !== "daily";
  const dateShare = isShort ? 0.3 : 1;

  const byWeekNo = list(isYearly ? 0.25 : 0, signed(53));
  const byMonth = list(0.3 * dateShare, () => between(1, 12), 6);
  const numbered = isLong && !byWeekNo ? oneOf([0, 0, 0.5, 1]) : 0;
  const rule: Record<string, unknown> = {
    frequency,
    interval: chance(0.5) ? 1 : oneOf(isShort ? [2, 3, 7, 25, 45, 61, 90] : [2, 2, 3, 4, 5, 7]),
    weekStart: chance(0.4) ? oneOf(CODES) : undefined,
    byMonth,
    byWeekNo,
    byYearDay: list(isYearly ? 0.15 : isShort ? 0.03 : 0, signed(366), 6),
    byMonthDay: list(frequency === "weekly" ? 0 : 0.3 * dateShare, signed(31), 5),
    byEaster: list(0.04 * dateShare, () => (chance(0.8) ? between(-60, 60) : between(-366, 366))),
    byDay: list(
      0.45,
      () => `${chance(numbered) ? signed(isYearly && !byMonth ? 53 : 5)() : ""}${oneOf(CODES)}`,
      5,
    ),
    byHour: list(0.25, () => between(0, 23), isShort ? 12 : 3),
    byMinute: list(0.2, () => between(0, 59), isShort ? 6 : 2),
    bySecond: list(0.15, () => between(0, 59), isShort ? 6 : 2),
  };
  const hasByPart = Object.keys(rule).some((part) => part.startsWith("by") && rule[part]);
  rule.bySetPos = list(hasByPart ? 0.25 : 0, signed(4));
  if (isLong && !byWeekNo && !rule.byYearDay && !rule.byDay && !rule.byEaster && chance(0.4)) {
    rule.skip = oneOf(["backward", "forward", "omit"]);
  }
  return JSON.parse(JSON.stringify(rule));
}

/** `2027-01-04T09:00:00` */
export function wallText(wallMs) {
  return new Date(wallMs).toISOString().slice(0, 19);
}
