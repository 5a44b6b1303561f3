import { joda, luxon, moment } from "./cases.js";

const { ChronoUnit, Duration } = joda;
const { DateTime } = luxon;

export function instantRows({ Instant }) {
  // biome-ignore format: one line for each contender
  return [
    ['`Instant.from(text)`', (_, input) => Instant.from(input.instantText), {
      joda: (_, input) => joda.Instant.parse(input.instantText),
      luxon: (_, input) => DateTime.fromISO(input.instantText, { zone: "utc" }),
      moment: (_, input) => moment.utc(input.instantText),
      date: (_, input) => new Date(input.instantText),
    }],
    ['`Instant.from(text)`, with an offset', (_, input) => Instant.from(input.offsetText), {
      joda: (_, input) => joda.OffsetDateTime.parse(input.offsetText).toInstant(),
      luxon: (_, input) => DateTime.fromISO(input.offsetText, { zone: "utc" }),
      moment: (_, input) => moment.utc(input.offsetText),
      date: (_, input) => new Date(input.offsetText),
    }],
    ['`Instant.from(date)`', (_, input) => Instant.from(input.legacyDate), {
      joda: (_, input) => joda.Instant.ofEpochMilli(input.legacyDate.getTime()),
      moment: (_, input) => moment.utc(input.legacyDate),
      date: (_, input) => new Date(input.legacyDate),
      isOwn: true,
    }],
    ['`Instant.tryFrom(text)`', (_, input) => Instant.tryFrom(input.instantText), {
      joda: (_, input) => joda.Instant.parse(input.instantText),
      date: (_, input) => new Date(input.instantText),
      isOwn: true,
    }],
    ['`Instant.isValid(text)`', (_, input) => Instant.isValid(input.instantText), {
      luxon: (_, input) => DateTime.fromISO(input.instantText, { zone: "utc" }).isValid,
      date: (_, input) => !Number.isNaN(Date.parse(input.instantText)),
      isOwn: true,
    }],
    ['`Instant.fromEpochMilliseconds`', (_, input) => Instant.fromEpochMilliseconds(input.epochMs), {
      joda: (_, input) => joda.Instant.ofEpochMilli(input.epochMs),
      luxon: (_, input) => DateTime.fromMillis(input.epochMs, { zone: "utc" }),
      moment: (_, input) => moment.utc(input.epochMs),
      date: (_, input) => new Date(input.epochMs),
    }],
    ['`Instant.fromEpochNanoseconds`', (_, input) => Instant.fromEpochNanoseconds(input.epochNs)],
    ['`Instant.compare`', (v) => Instant.compare(v.instant, v.laterInstant), {
      joda: (v) => Math.sign(v.instant.compareTo(v.laterInstant)),
      luxon: (v) => Math.sign(v.instant - v.laterInstant),
      date: (v) => Math.sign(v.instant - v.laterInstant),
    }],
    ['`instant.equals`', (v) => v.instant.equals(v.laterInstant), {
      joda: (v) => v.instant.equals(v.laterInstant),
      luxon: (v) => v.instant.equals(v.laterInstant),
      date: (v) => v.instant.getTime() === v.laterInstant.getTime(),
    }],
    ['`instant.epochMilliseconds`', (v) => v.instant.epochMilliseconds, {
      joda: (v) => v.instant.toEpochMilli(),
      luxon: (v) => v.instant.toMillis(),
      moment: (v) => v.instant.valueOf(),
      date: (v) => v.instant.getTime(),
    }],
    ['`instant.add({ seconds })`', (v, input) => v.instant.add({ seconds: input.count }), {
      joda: (v, input) => v.instant.plusSeconds(input.count),
      luxon: (v, input) => v.instant.plus({ seconds: input.count }),
      moment: (v, input) => v.instant.clone().add(input.count, "seconds"),
      date: (v, input) => new Date(v.instant.getTime() + input.count * 1000),
    }],
    ['`instant.subtract(duration)`', (v) => v.instant.subtract(v.duration), {
      joda: (v) => v.instant.minus(v.duration),
      luxon: (v) => v.instant.minus(v.duration),
      moment: (v) => v.instant.clone().subtract(v.duration),
    }],
    ['`instant.until`', (v) => v.instant.until(v.laterInstant), {
      joda: (v) => Duration.between(v.instant, v.laterInstant),
      luxon: (v) => v.laterInstant.diff(v.instant),
      moment: (v) => moment.duration(v.laterInstant.diff(v.instant)),
    }],
    ['`instant.since`, in hours', (v) => v.laterInstant.since(v.instant, { largestUnit: "hour" }).hours, {
      joda: (v) => v.instant.until(v.laterInstant, ChronoUnit.HOURS),
      luxon: (v) => Math.trunc(v.laterInstant.diff(v.instant, "hours").hours),
      moment: (v) => v.laterInstant.diff(v.instant, "hours"),
    }],
    ['`instant.round`, down to the minute', (v) => v.instant.round({ smallestUnit: "minute", roundingMode: "floor" }), {
      joda: (v) => v.instant.truncatedTo(ChronoUnit.MINUTES),
      luxon: (v) => v.instant.startOf("minute"),
      moment: (v) => v.instant.clone().startOf("minute"),
    }],
    ['`instant.toZonedDateTimeISO`', (v, input) => v.instant.toZonedDateTimeISO(input.name), {
      joda: (v) => v.instant.atZone(v.zone),
      luxon: (v, input) => v.instant.setZone(input.name),
      moment: (v, input) => v.instant.clone().tz(input.name),
    }],
    ['`instant.toDate`', (v) => v.instant.toDate(), {
      luxon: (v) => v.instant.toJSDate(),
      moment: (v) => v.instant.toDate(),
      isOwn: true,
    }],
    ['`instant.toString`', (v) => v.instant.toString(), {
      joda: (v) => v.instant.toString(),
      luxon: (v) => v.instant.toISO(),
      moment: (v) => v.instant.toISOString(),
      date: (v) => v.instant.toISOString(),
    }],
    ['`instant.toString({ timeZone })`', (v, input) => v.instant.toString({ timeZone: input.name }), {
      joda: (v) => v.instant.atZone(v.zone).toOffsetDateTime().toString(),
      luxon: (v, input) => v.instant.setZone(input.name).toISO(),
    }],
  ];
}
