// Formats, locales and the clock. ISO 8601 text is raced with the values that read and write it.

import { createRequire } from "node:module";
import {
  decodeValue,
  encodeValue,
  getZone,
  Instant,
  Now,
  OffsetDateTime,
  strftime,
  strptime,
} from "../../dist/lib/index.js";
import { seededRandom } from "../../test/support/random.js";
import { race, table } from "../race.js";

const require = createRequire(import.meta.url);
const joda = require("@js-joda/core");
require("@js-joda/timezone");
const { DateTime, IANAZone } = require("luxon");
const moment = require("moment-timezone");
const { Temporal } = globalThis;

const NAMES = ["America/New_York", "Europe/Berlin", "Australia/Sydney", "America/Sao_Paulo", "Asia/Kolkata"];
const MS_PER_DAY = 86_400_000;

// Each library has its own values, made beforehand. They lie in 1980 to 2024, where all data agree, and in the
// daytime of their zone, when no clock is changed.
const random = seededRandom(4);
const cases = Array.from({ length: 250 }, (_, index) => {
  const name = NAMES[index % NAMES.length];
  const zone = getZone(name);
  const day = Date.UTC(1980, 0) + Math.floor(random() * 44 * 365) * MS_PER_DAY;
  const epochMs = zone.epochMsAt(day + Math.floor((0.3 + 0.6 * random()) * MS_PER_DAY));
  const zoned = Instant.fromEpochMilliseconds(epochMs).toZonedDateTimeISO(zone);
  const jodaZoned = joda.Instant.ofEpochMilli(epochMs).atZone(joda.ZoneId.of(name));
  const nativeZoned = Temporal?.Instant.fromEpochMilliseconds(epochMs).toZonedDateTimeISO(name);
  return {
    name,
    zone,
    zoned,
    date: zoned.toPlainDate(),
    jodaZone: jodaZoned.zone(),
    jodaZoned,
    jodaDate: jodaZoned.toLocalDate(),
    luxonZone: IANAZone.create(name),
    luxon: DateTime.fromMillis(epochMs, { zone: name, locale: "en-US" }),
    moment: moment.tz(epochMs, name),
    nativeZoned,
    nativeDate: nativeZoned?.toPlainDate(),
    legacyDate: new Date(epochMs),
  };
});
const operations = cases.length;
const jodaFormat = (pattern) => joda.DateTimeFormatter.ofPattern(pattern);

table("`strftime`");

/** js-joda has no names of months or weekdays without a further package. */
function raceWriting(title, format, patterns) {
  const formatter = patterns.joda && jodaFormat(patterns.joda);
  race({
    title: `${title}: \`${format}\``,
    operations,
    zonekit: () => cases.map((each) => strftime(each.zoned, format)),
    peers: {
      ...(formatter && { "js-joda": () => cases.map((each) => each.jodaZoned.format(formatter)) }),
      "moment-timezone": () => cases.map((each) => each.moment.format(patterns.moment)),
      Luxon: () => cases.map((each) => each.luxon.toFormat(patterns.luxon)),
    },
  });
}

const DATE_TIME = {
  joda: "yyyy-MM-dd HH:mm:ss",
  moment: "YYYY-MM-DD HH:mm:ss",
  luxon: "yyyy-MM-dd HH:mm:ss",
};
const DATE = { joda: "dd/MM/yyyy", moment: "DD/MM/YYYY", luxon: "dd/MM/yyyy" };
const STAMP = {
  joda: "yyyy-MM-dd'T'HH:mm:ss.SSSxxx",
  moment: "YYYY-MM-DD[T]HH:mm:ss.SSSZ",
  luxon: "yyyy-MM-dd'T'HH:mm:ss.SSSZZ",
};
const MAIL = { moment: "ddd, DD MMM YYYY HH:mm:ss ZZ", luxon: "ccc, dd LLL yyyy HH:mm:ss ZZZ" };

raceWriting("Date and time", "%Y-%m-%d %H:%M:%S", DATE_TIME);
raceWriting("Date", "%d/%m/%Y", DATE);
raceWriting("Time", "%H:%M", { joda: "HH:mm", moment: "HH:mm", luxon: "HH:mm" });
raceWriting("Timestamp", "%FT%T.%3f%:z", STAMP);
raceWriting("Mail header", "%a, %d %b %Y %T %z", MAIL);
raceWriting("For reading", "%B %-d, %-I:%M %p", { moment: "MMMM D, h:mm A", luxon: "LLLL d, h:mm a" });

const jodaDate = jodaFormat(DATE.joda);
race({
  title: "A `PlainDate`: `%d/%m/%Y`",
  operations,
  zonekit: () => cases.map((each) => strftime(each.date, "%d/%m/%Y")),
  peers: { "js-joda": () => cases.map((each) => each.jodaDate.format(jodaDate)) },
});

table("`strptime`");

const textsIn = (format) => cases.map(({ zoned }) => strftime(zoned, format));
const dateTexts = textsIn("%d/%m/%Y");
race({
  title: "Date: `%d/%m/%Y`",
  operations,
  zonekit: () => dateTexts.map((text) => strptime(text, "%d/%m/%Y").dayOfYear),
  peers: {
    "js-joda": () => dateTexts.map((text) => joda.LocalDate.parse(text, jodaDate).dayOfYear()),
    "moment-timezone": () => dateTexts.map((text) => moment.utc(text, DATE.moment, true).dayOfYear()),
    Luxon: () => dateTexts.map((text) => DateTime.fromFormat(text, DATE.luxon, { zone: "utc" }).ordinal),
  },
});

const wallTexts = textsIn("%F %T");
const jodaDateTime = jodaFormat(DATE_TIME.joda);
race({
  title: "Date and time in a zone: `%Y-%m-%d %H:%M:%S`",
  operations,
  zonekit: () =>
    cases.map(
      ({ zone }, i) => strptime(wallTexts[i], "%Y-%m-%d %H:%M:%S", { timeZone: zone }).epochMilliseconds,
    ),
  peers: {
    "js-joda": () =>
      cases.map(
        ({ jodaZone }, i) =>
          joda.LocalDateTime.parse(wallTexts[i], jodaDateTime).atZone(jodaZone).toEpochSecond() * 1000,
      ),
    "moment-timezone": () =>
      cases.map(({ name }, i) => +moment.tz(wallTexts[i], DATE_TIME.moment, true, name)),
    Luxon: () =>
      cases.map(({ luxonZone: zone }, i) => +DateTime.fromFormat(wallTexts[i], DATE_TIME.luxon, { zone })),
  },
});

function raceReadingInstants(title, format, patterns) {
  const texts = textsIn(format);
  const formatter = patterns.joda && jodaFormat(patterns.joda);
  const readByJoda = (text) => joda.ZonedDateTime.parse(text, formatter).toInstant().toEpochMilli();
  race({
    title: `${title}: \`${format}\``,
    operations,
    zonekit: () => texts.map((text) => strptime(text, format).epochMilliseconds),
    peers: {
      ...(formatter && { "js-joda": () => texts.map(readByJoda) }),
      "moment-timezone": () => texts.map((text) => +moment.utc(text, patterns.moment, true)),
      Luxon: () => texts.map((text) => +DateTime.fromFormat(text, patterns.luxon, { locale: "en-US" })),
    },
  });
}

raceReadingInstants("Timestamp", "%FT%T.%3f%:z", STAMP);
raceReadingInstants("Mail header", "%a, %d %b %Y %T %z", MAIL);

table("`toLocaleString`");

// Intl is slow enough for a few values to fill a round. Its spaces differ by the route that is taken to it.
const few = cases.slice(0, 25);
const inSameWords = (ours, theirs) =>
  ours.every((text, i) => text.replace(/\s/g, " ") === theirs[i].replace(/\s/g, " "));

function raceLocale(title, locale, options, luxonOptions = options) {
  race({
    title,
    operations: few.length,
    agree: inSameWords,
    zonekit: () => few.map(({ zoned }) => zoned.toLocaleString(locale, options)),
    native: () => few.map(({ nativeZoned }) => nativeZoned.toLocaleString(locale, options)),
    peers: {
      Luxon: () => few.map(({ luxon }) => luxon.toLocaleString(luxonOptions, { locale })),
      Date: () =>
        few.map(({ legacyDate, name }) =>
          legacyDate.toLocaleString(locale, { ...luxonOptions, timeZone: name }),
        ),
    },
  });
}

const NUMERIC = { ...DateTime.DATETIME_SHORT_WITH_SECONDS, timeZoneName: "short" };
raceLocale("A zoned value", "en-US", undefined, NUMERIC);
raceLocale("A zoned value, with `dateStyle` and `timeStyle`", "de-DE", {
  dateStyle: "long",
  timeStyle: "short",
});
raceLocale("A zoned value's hour and minute", "en-GB", { hour: "2-digit", minute: "2-digit" });

const LONG_DATE = { weekday: "long", year: "numeric", month: "long", day: "numeric" };
race({
  title: "A date, with names",
  operations: few.length,
  agree: inSameWords,
  zonekit: () => few.map(({ date }) => date.toLocaleString("fr-FR", LONG_DATE)),
  native: () => few.map(({ nativeDate }) => nativeDate.toLocaleString("fr-FR", LONG_DATE)),
  peers: { Luxon: () => few.map(({ luxon }) => luxon.toLocaleString(LONG_DATE, { locale: "fr-FR" })) },
});

/** With the default fields. `Date` shows the host's zone, so it is given the same wall time there. */
function raceDefaultLocale(title, valueFrom, byDate) {
  const values = few.map(({ zoned }) => valueFrom(zoned));
  const natives = Temporal && few.map(({ nativeZoned }) => valueFrom(nativeZoned));
  const dates = few.map(({ zoned }, i) =>
    "epochMilliseconds" in values[i] ? zoned.toDate() : new Date(zoned.toPlainDateTime().toString()),
  );
  race({
    title,
    operations: few.length,
    agree: inSameWords,
    zonekit: () => values.map((value) => value.toLocaleString("en-US")),
    native: () => natives.map((value) => value.toLocaleString("en-US")),
    peers: { Date: () => dates.map(byDate) },
  });
}

const inFull = (date) => date.toLocaleString("en-US");
raceDefaultLocale("An instant", (zoned) => zoned.toInstant(), inFull);
raceDefaultLocale("A date and time", (zoned) => zoned.toPlainDateTime(), inFull);
raceDefaultLocale(
  "A date",
  (zoned) => zoned.toPlainDate(),
  (date) => date.toLocaleDateString("en-US"),
);
raceDefaultLocale(
  "A time",
  (zoned) => zoned.toPlainTime(),
  (date) => date.toLocaleTimeString("en-US"),
);

/** For the types that no peer has, or puts into the same words. */
function timeLocale(title, valueFrom) {
  const values = few.map(({ zoned }) => valueFrom(zoned));
  race({
    title,
    operations: few.length,
    zonekit: () => values.map((value) => value.toLocaleString("en-US")),
  });
}

timeLocale("A year and month", (zoned) => zoned.toPlainDate().toPlainYearMonth());
timeLocale("A month and day", (zoned) => zoned.toPlainDate().toPlainMonthDay());
timeLocale("A date and time with an offset", (zoned) => OffsetDateTime.from(zoned));
timeLocale("A duration", (zoned) => zoned.since(zoned.startOfDay(), { smallestUnit: "second" }));

table("`Now`");

race({
  title: "`Now.instant()`",
  operations,
  agree: (ours, theirs) => ours.every((epochMs, i) => Math.abs(epochMs - theirs[i]) < 60_000),
  zonekit: () => cases.map(() => Now.instant().epochMilliseconds),
  native: () => cases.map(() => Temporal.Now.instant().epochMilliseconds),
  peers: {
    "js-joda": () => cases.map(() => joda.Instant.now().toEpochMilli()),
    Date: () => cases.map(() => Date.now()),
  },
});

const isSameHour = (ours, theirs) => ours.every((hour, i) => [0, 1].includes((theirs[i] - hour + 24) % 24));
race({
  title: "`Now.zonedDateTimeISO()`, in the host's zone",
  operations,
  agree: isSameHour,
  zonekit: () => cases.map(() => Now.zonedDateTimeISO().hour),
  native: () => cases.map(() => Temporal.Now.zonedDateTimeISO().hour),
  peers: {
    "js-joda": () => cases.map(() => joda.ZonedDateTime.now().hour()),
    "moment-timezone": () => cases.map(() => moment().hour()),
    Luxon: () => cases.map(() => DateTime.now().hour),
  },
});

race({
  title: "`Now.zonedDateTimeISO(name)`",
  operations,
  agree: isSameHour,
  zonekit: () => cases.map(({ name }) => Now.zonedDateTimeISO(name).hour),
  native: () => cases.map(({ name }) => Temporal.Now.zonedDateTimeISO(name).hour),
  peers: {
    "js-joda": () => cases.map(({ name }) => joda.ZonedDateTime.now(joda.ZoneId.of(name)).hour()),
    "moment-timezone": () => cases.map(({ name }) => moment.tz(name).hour()),
    Luxon: () => cases.map(({ name }) => DateTime.local({ zone: name }).hour),
  },
});

race({
  title: "`Now.plainDateISO()`",
  operations,
  agree: (ours, theirs) => ours.every((day, i) => [0, 1].includes((theirs[i] - day + 7) % 7)),
  zonekit: () => cases.map(() => Now.plainDateISO().dayOfWeek),
  native: () => cases.map(() => Temporal.Now.plainDateISO().dayOfWeek),
  peers: {
    "js-joda": () => cases.map(() => joda.LocalDate.now().dayOfWeek().value()),
    Luxon: () => cases.map(() => DateTime.now().weekday),
  },
});

table("Binary form");

const encoded = cases.map(({ zoned }) => encodeValue(zoned));
race({
  title: "`encodeValue` of a zoned value",
  operations,
  zonekit: () => cases.map(({ zoned }) => encodeValue(zoned)),
});
race({
  title: "`decodeValue` of the same",
  operations,
  zonekit: () => encoded.map((bytes) => decodeValue(bytes)),
});
