// The same times as each library's own values. They lie in 1980 to 2024, where all data agree, and in the
// daytime of their zone, when no clock is changed.

import { createRequire } from "node:module";
import * as zonekit from "../../../dist/lib/index.js";
import { seededRandom } from "../../../test/support/random.js";

const require = createRequire(import.meta.url);
export const joda = require("@js-joda/core");
require("@js-joda/timezone");
export const luxon = require("luxon");
export const moment = require("moment-timezone");

const NAMES = ["America/New_York", "Europe/Berlin", "Australia/Sydney", "America/Sao_Paulo", "Asia/Kolkata"];
const MS_PER_DAY = 86_400_000;

const random = seededRandom(5);
const below = (limit) => Math.floor(random() * limit);
const daytimeMs = () => Math.floor((0.3 + 0.6 * random()) * MS_PER_DAY);

/** What a program starts from: numbers and text. */
export const INPUTS = Array.from({ length: 200 }, (_, index) => {
  const name = NAMES[index % NAMES.length];
  const zone = zonekit.getZone(name);
  const dayMs = Date.UTC(1980, 0) + below(40 * 365) * MS_PER_DAY;
  const wallMs = dayMs + daytimeMs();
  const laterWallMs = dayMs + (1 + below(1000)) * MS_PER_DAY + daytimeMs();
  const epochMs = zone.epochMsAt(wallMs);
  const wall = new Date(wallMs);
  const dateTimeText = wall.toISOString().slice(0, -1);
  const offset = zonekit.Instant.fromEpochMilliseconds(epochMs).toZonedDateTimeISO(zone).offset;
  const [hours, minutes, seconds] = [1 + below(99), 1 + below(59), 1 + below(59)];
  return {
    name,
    otherName: NAMES[(index + 1) % NAMES.length],
    count: 1 + below(28),
    epochMs,
    epochNs: BigInt(epochMs) * 1_000_000n,
    laterEpochMs: zone.epochMsAt(laterWallMs),
    wallMs,
    laterWallMs,
    year: wall.getUTCFullYear(),
    month: wall.getUTCMonth() + 1,
    day: wall.getUTCDate(),
    hour: wall.getUTCHours(),
    minute: wall.getUTCMinutes(),
    second: wall.getUTCSeconds(),
    hours,
    minutes,
    seconds,
    legacyDate: new Date(epochMs),
    ...asIfRead({
      instantText: new Date(epochMs).toISOString(),
      zonedText: `${dateTimeText}${offset}[${name}]`,
      misspeltText: `${dateTimeText}${offset}[${name}x]`,
      offsetText: dateTimeText + offset,
      offsetTimeText: dateTimeText.slice(11) + offset,
      offsetDateText: dateTimeText.slice(0, 10) + offset,
      dateTimeText,
      dateText: dateTimeText.slice(0, 10),
      wrongDateText: `${dateTimeText.slice(0, 4)}-02-30`,
      timeText: dateTimeText.slice(11, 19),
      monthText: dateTimeText.slice(0, 7),
      monthDayText: `--${dateTimeText.slice(5, 10)}`,
      durationText: `PT${hours}H${minutes}M${seconds}S`,
      periodText: `P${1 + below(3)}Y${1 + below(11)}M${1 + below(27)}D`,
    }),
  };
});

/** Text that was joined or sliced is held in pieces, unlike text from a file or a request. */
function asIfRead(texts) {
  return JSON.parse(JSON.stringify(texts));
}

function standardCase({ Duration, Instant, OffsetDateTime }, input) {
  const [zoned, laterZoned] = [input.epochMs, input.laterEpochMs].map((ms) =>
    Instant.fromEpochMilliseconds(ms).toZonedDateTimeISO(input.name),
  );
  const withOffset = OffsetDateTime?.from(zoned);
  const laterWithOffset = OffsetDateTime?.from(laterZoned);
  return {
    zoned,
    laterZoned,
    instant: zoned.toInstant(),
    laterInstant: laterZoned.toInstant(),
    dateTime: zoned.toPlainDateTime(),
    laterDateTime: laterZoned.toPlainDateTime(),
    date: zoned.toPlainDate(),
    laterDate: laterZoned.toPlainDate(),
    time: zoned.toPlainTime(),
    otherTime: laterZoned.toPlainTime(),
    month: zoned.toPlainDate().toPlainYearMonth(),
    laterMonth: laterZoned.toPlainDate().toPlainYearMonth(),
    monthDay: zoned.toPlainDate().toPlainMonthDay(),
    otherMonthDay: laterZoned.toPlainDate().toPlainMonthDay(),
    duration: Duration.from(input.durationText),
    otherDuration: Duration.from({ minutes: input.count * 100 }),
    period: Duration.from(input.periodText),
    withOffset,
    laterWithOffset,
    offsetTime: withOffset?.toOffsetTime(),
    otherOffsetTime: laterWithOffset?.toOffsetTime(),
    offsetDate: withOffset?.toOffsetDate(),
    laterOffsetDate: laterWithOffset?.toOffsetDate(),
  };
}

function jodaCase(input) {
  const zone = joda.ZoneId.of(input.name);
  const [zoned, laterZoned] = [input.epochMs, input.laterEpochMs].map((ms) =>
    joda.Instant.ofEpochMilli(ms).atZone(zone),
  );
  return {
    zone,
    otherZone: joda.ZoneId.of(input.otherName),
    zoned,
    laterZoned,
    instant: zoned.toInstant(),
    laterInstant: laterZoned.toInstant(),
    dateTime: zoned.toLocalDateTime(),
    laterDateTime: laterZoned.toLocalDateTime(),
    date: zoned.toLocalDate(),
    laterDate: laterZoned.toLocalDate(),
    time: zoned.toLocalTime(),
    otherTime: laterZoned.toLocalTime(),
    month: joda.YearMonth.from(zoned),
    laterMonth: joda.YearMonth.from(laterZoned),
    monthDay: joda.MonthDay.from(zoned),
    otherMonthDay: joda.MonthDay.from(laterZoned),
    duration: joda.Duration.parse(input.durationText),
    otherDuration: joda.Duration.ofMinutes(input.count * 100),
    period: joda.Period.parse(input.periodText),
    withOffset: zoned.toOffsetDateTime(),
    laterWithOffset: laterZoned.toOffsetDateTime(),
    offsetTime: zoned.toOffsetDateTime().toOffsetTime(),
    otherOffsetTime: laterZoned.toOffsetDateTime().toOffsetTime(),
  };
}

/** For a library with one type for all times. */
function singleTypeCase(input, timeAt, durationOf) {
  const midnightOf = (wallMs) => wallMs - (wallMs % MS_PER_DAY);
  return {
    zoned: timeAt(input.epochMs, input.name),
    laterZoned: timeAt(input.laterEpochMs, input.name),
    instant: timeAt(input.epochMs),
    laterInstant: timeAt(input.laterEpochMs),
    dateTime: timeAt(input.wallMs),
    laterDateTime: timeAt(input.laterWallMs),
    date: timeAt(midnightOf(input.wallMs)),
    laterDate: timeAt(midnightOf(input.laterWallMs)),
    duration: durationOf(input.durationText),
    otherDuration: durationOf(`PT${input.count * 100}M`),
    period: durationOf(input.periodText),
  };
}

const luxonAt = (ms, zone = "utc") => luxon.DateTime.fromMillis(ms, { zone });
const momentAt = (ms, zone) => (zone ? moment.tz(ms, zone) : moment.utc(ms));

export const CASES = {
  zonekit: INPUTS.map((input) => standardCase(zonekit, input)),
  native: globalThis.Temporal && INPUTS.map((input) => standardCase(globalThis.Temporal, input)),
  joda: INPUTS.map(jodaCase),
  luxon: INPUTS.map((input) => singleTypeCase(input, luxonAt, luxon.Duration.fromISO)),
  moment: INPUTS.map((input) => singleTypeCase(input, momentAt, moment.duration)),
  date: INPUTS.map((input) => ({
    instant: new Date(input.epochMs),
    laterInstant: new Date(input.laterEpochMs),
  })),
};
