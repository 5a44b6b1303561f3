// Seeded arguments for the operations: mostly good and near clock changes, sometimes extreme or wrong.

import { seededRandom } from "../support/random.js";

/** Awkward zones whose history from 1970 to 2024 is the same in every recent release of the data. */
const ZONES = `UTC +05:30 -00:30 America/New_York America/Winnipeg America/Sao_Paulo America/St_Johns
  America/Havana America/Caracas Europe/London Europe/Dublin Europe/Moscow Africa/Casablanca Africa/Monrovia
  Africa/Cairo Asia/Kathmandu Asia/Pyongyang Asia/Amman Australia/Lord_Howe Pacific/Apia Pacific/Kiritimati
  Pacific/Chatham Antarctica/Troll`.split(/\s+/);
const UNITS = "year month week day hour minute second millisecond microsecond nanosecond".split(" ");
const MODES = "ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven".split(" ");
const INCREMENTS = [1, 2, 2, 3, 4, 5, 6, 7, 10, 12, 15, 20, 30, 100, 250, 500];
const USUAL_AMOUNTS = [3, 14, 6, 40, 50, 130, 130, 2500, 2500, 2500];
const HUGE_AMOUNTS = [2e5, 2e6, 1e7, 1e8, 2e9, 1e11, 8e12, 8e15, 8e18, 8e21];
const EDGE_DATES = [
  "-271821-04-19",
  "-271821-04-20",
  "+275760-09-13",
  "+275760-09-12",
  "0000-02-29",
  "-000001-12-31",
];
const WRONG_VALUES = [null, true, -1, 0, 1.5, 1e10, "", "7", "nonsense", {}];
const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;

export function createInputs(Temporal, seed) {
  const random = seededRandom(seed);
  const chance = (probability) => random() < probability;
  const integer = (min, max) => min + Math.floor(random() * (max - min + 1));
  const pick = (choices) => choices[integer(0, choices.length - 1)];
  const sometimes = (value, probability = 0.5) => (chance(probability) ? value : undefined);
  const pad = (number, length = 2) => String(number).padStart(length, "0");

  /** Now and then one property is spoiled. Only one, since which fault is found first may differ. */
  const spoil = (object) =>
    chance(0.03) ? { ...object, [pick(Object.keys(object))]: pick(WRONG_VALUES) } : object;

  const fraction = () =>
    pick(["", "", "", ".5", ".999999999", ".000000001", ".0005", `.${pad(integer(0, 1e9 - 1), 9)}`]);
  const time = () => {
    const part = () => pad(pick([0, 0, 30, 59, integer(0, 59)]));
    return `${pad(pick([0, 12, 23, integer(0, 23)]))}:${part()}:${part()}${fraction()}`;
  };
  const date = () => {
    if (chance(0.02)) return pick(EDGE_DATES);
    const year = chance(0.8) ? integer(2019, 2025) : integer(1, 9999);
    const month = integer(1, 12);
    const lastDay = new Date(Date.UTC(2000 + (year % 400), month, 0)).getUTCDate();
    return `${pad(year, 4)}-${pad(month)}-${pad(Math.min(lastDay, pick([1, 29, 30, 31, integer(1, 31)])))}`;
  };
  const offset = () =>
    pick(["+00:00", "-05:00", "-04:00", "+01:00", "+05:30", "-00:44:30", "-00:45", "+14:00"]);

  /** A zone and one of its changes, far enough inside 1970 to 2024 for the usual durations to stay there. */
  function scene() {
    const zone = pick(ZONES);
    const someMs = Date.UTC(integer(1978, 2016), 0, integer(1, 365));
    const next = Temporal.Instant.fromEpochMilliseconds(someMs)
      .toZonedDateTimeISO(zone)
      .getTimeZoneTransition(pick(["next", "previous"]));
    const changeMs = next && next.year > 1971 && next.year < 2019 ? next.epochMilliseconds : someMs;
    const nearMs = () => {
      const days = pick([0, 0, 0, 0, 1, -1, 2, -7, integer(-62, 62), integer(-400, 400)]);
      return (
        changeMs +
        days * DAY_MS +
        pick([0, integer(-8, 8) * 900_000, integer(-26, 26) * HOUR_MS, integer(-9e4, 9e4) * 1000])
      );
    };
    const text = (ms) => new Date(ms).toISOString().slice(0, 19) + fraction();
    const offsetMs = next ? next.offsetNanoseconds / 1e6 : 0;
    return { zone, zoned: () => `${text(nearMs())}Z[${zone}]`, wall: () => text(nearMs() + offsetMs) };
  }

  function duration({ largest = 0, smallest = 9, huge = 0 } = {}) {
    const sign = pick([1, -1]);
    const limits = chance(huge) ? HUGE_AMOUNTS : USUAL_AMOUNTS;
    const fields = { [`${UNITS[smallest]}s`]: 0 };
    const share = pick([0.15, 0.3, 0.7]);
    for (let unit = largest; unit <= smallest; unit++) {
      if (chance(share))
        fields[`${UNITS[unit]}s`] = sign * pick([1, integer(0, limits[unit]), integer(0, limits[unit])]) + 0;
    }
    return fields;
  }

  const unit = (largest = 0, smallest = 9) =>
    (chance(0.03) ? pick(UNITS) : UNITS[Math.min(integer(largest, smallest), integer(largest, smallest))]) +
    pick(["", "s"]);
  const rounding = (largest, smallest) => ({
    smallestUnit: unit(largest, smallest),
    roundingIncrement: sometimes(pick(INCREMENTS), 0.35),
    roundingMode: sometimes(pick(MODES), 0.9),
  });
  const difference = (largest = 0, smallest = 9) => {
    const top = Math.min(integer(largest, smallest), integer(largest, smallest));
    return {
      largestUnit: sometimes(pick([UNITS[top], UNITS[top], UNITS[top], "auto"]), 0.9),
      ...sometimes(rounding(top, smallest), 0.75),
    };
  };

  function fields(names, probability) {
    const makers = {
      year: () => integer(1980, 2020),
      month: () => integer(1, 13),
      day: () => pick([1, 29, 30, 31, 32, integer(1, 28), integer(1, 28)]),
      hour: () => pick([0, 1, 2, 3, 23, 24]),
      minute: () => pick([0, 30, 59, 60]),
      second: () => pick([0, 59, 60]),
    };
    const chosen = names.filter(() => chance(probability));
    const bag = Object.fromEntries(chosen.map((name) => [name, makers[name]?.() ?? integer(0, 1020)]));
    if (bag.month && chance(0.2))
      Object.assign(bag, { monthCode: `M${pad(bag.month)}`, month: sometimes(pick([bag.month, 1])) });
    return bag;
  }

  /** Another way to write the text, or a slip of the hand. */
  function mangle(text) {
    const at = integer(0, text.length);
    return pick([
      () => text,
      () => text.replace(/(?<=\d{4})-(\d\d)-/, "$1").replace(/:/g, ""),
      () =>
        text
          .replace("T", pick(["t", " "]))
          .replace(".", ",")
          .replace("Z", "z"),
      () => text.replace(/:\d\d(\.\d+)?(?=[^:]|$)/, pick(["", ":60"])),
      () =>
        text +
        pick([
          "[u-ca=iso8601]",
          "[!u-ca=ISO8601]",
          "[foo=bar]",
          "[!foo=bar]",
          "[Foo=bar]",
          "[u-ca=iso8601][!u-ca=iso8601]",
        ]),
      () => text.replace("[", "[!"),
      () => text.slice(0, at),
      () =>
        text.replace(
          /^[^[]*/,
          (head) => head.slice(0, at) + pick([..."019-+:.TZ P", ""]) + head.slice(at + integer(0, 1)),
        ),
    ])();
  }

  return {
    chance,
    integer,
    pick,
    sometimes,
    spoil,
    time,
    date,
    offset,
    scene,
    duration,
    unit,
    rounding,
    difference,
    fields,
    mangle,
    zone: () => pick(ZONES),
    dateTime: () => `${date()}T${time()}`,
    overflow: () => sometimes({ overflow: pick(["constrain", "reject"]) }),
    disambiguation: () => sometimes(pick(["compatible", "earlier", "later", "reject"]), 0.8),
    precision: () => ({
      fractionalSecondDigits: sometimes(pick(["auto", integer(0, 9), integer(0, 9)])),
      smallestUnit: sometimes(unit(5), 0.3),
      roundingMode: sometimes(pick(MODES)),
    }),
    calendarName: () => sometimes(pick(["auto", "always", "never", "critical"])),
  };
}
