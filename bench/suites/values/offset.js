import { joda, luxon, moment } from "./cases.js";

const { ChronoUnit, Duration, ZoneOffset } = joda;
const ONE_HOUR_EAST = ZoneOffset.ofHours(1);

export function offsetRows({ OffsetDateTime, OffsetTime }) {
  // biome-ignore format: one line for each contender
  return [
    ['`OffsetDateTime.from(text)`', (_, input) => OffsetDateTime.from(input.offsetText), {
      joda: (_, input) => joda.OffsetDateTime.parse(input.offsetText),
      luxon: (_, input) => luxon.DateTime.fromISO(input.offsetText, { setZone: true }),
      moment: (_, input) => moment.parseZone(input.offsetText),
      isOwn: true,
    }],
    ['`OffsetDateTime.from(zoned)`', (v) => OffsetDateTime.from(v.zoned), {
      joda: (v) => v.zoned.toOffsetDateTime(),
      isOwn: true,
    }],
    ['`OffsetDateTime.tryFrom(text)`', (_, input) => OffsetDateTime.tryFrom(input.offsetText), {
      joda: (_, input) => joda.OffsetDateTime.parse(input.offsetText),
      isOwn: true,
    }],
    ['`OffsetDateTime.isValid(text)`', (_, input) => OffsetDateTime.isValid(input.offsetText), {
      joda: (_, input) => joda.OffsetDateTime.parse(input.offsetText) !== null,
      luxon: (_, input) => luxon.DateTime.fromISO(input.offsetText, { setZone: true }).isValid,
      isOwn: true,
    }],
    ['`OffsetDateTime.compare`', (v) => OffsetDateTime.compare(v.withOffset, v.laterWithOffset), {
      joda: (v) => Math.sign(v.withOffset.compareTo(v.laterWithOffset)),
      isOwn: true,
    }],
    ['`withOffset.equals`', (v) => v.withOffset.equals(v.laterWithOffset), {
      joda: (v) => v.withOffset.equals(v.laterWithOffset),
      isOwn: true,
    }],
    ['`withOffset.isSameInstant`', (v) => v.withOffset.isSameInstant(v.laterWithOffset), {
      joda: (v) => v.withOffset.isEqual(v.laterWithOffset),
      isOwn: true,
    }],
    ['`withOffset.add({ days })`', (v, input) => v.withOffset.add({ days: input.count }), {
      joda: (v, input) => v.withOffset.plusDays(input.count),
      isOwn: true,
    }],
    ['`withOffset.subtract({ hours })`', (v, input) => v.withOffset.subtract({ hours: input.count }), {
      joda: (v, input) => v.withOffset.minusHours(input.count),
      isOwn: true,
    }],
    ['`withOffset.with({ hour })`', (v) => v.withOffset.with({ hour: 9 }), {
      joda: (v) => v.withOffset.withHour(9),
      isOwn: true,
    }],
    ['`withOffset.withOffset`', (v) => v.withOffset.withOffset(0), {
      joda: (v) => v.withOffset.withOffsetSameInstant(ZoneOffset.UTC),
      isOwn: true,
    }],
    ['`withOffset.withCalendar`', (v) => v.withOffset.withCalendar("iso8601"), {
      isOwn: true,
    }],
    ['`withOffset.until`', (v) => v.withOffset.until(v.laterWithOffset), {
      joda: (v) => Duration.between(v.withOffset, v.laterWithOffset),
      isOwn: true,
    }],
    ['`withOffset.since`', (v) => v.laterWithOffset.since(v.withOffset), {
      joda: (v) => Duration.between(v.withOffset, v.laterWithOffset),
      isOwn: true,
    }],
    ['`withOffset.round`, down to the hour', (v) => v.withOffset.round({ smallestUnit: "hour", roundingMode: "floor" }), {
      joda: (v) => v.withOffset.truncatedTo(ChronoUnit.HOURS),
      isOwn: true,
    }],
    ['`withOffset.toInstant`', (v) => v.withOffset.toInstant(), {
      joda: (v) => v.withOffset.toInstant(),
      isOwn: true,
    }],
    ['`withOffset.toZonedDateTime`', (v, input) => v.withOffset.toZonedDateTime(input.name), {
      joda: (v) => v.withOffset.atZoneSameInstant(v.zone),
      isOwn: true,
    }],
    ['`withOffset.toUtc`', (v) => v.withOffset.toUtc(), {
      joda: (v) => v.withOffset.withOffsetSameInstant(ZoneOffset.UTC).toLocalDateTime(),
      isOwn: true,
    }],
    ['`withOffset.toPlainDateTime`', (v) => v.withOffset.toPlainDateTime(), {
      joda: (v) => v.withOffset.toLocalDateTime(),
      isOwn: true,
    }],
    ['`withOffset.toPlainDate`', (v) => v.withOffset.toPlainDate(), {
      joda: (v) => v.withOffset.toLocalDate(),
      isOwn: true,
    }],
    ['`withOffset.toPlainTime`', (v) => v.withOffset.toPlainTime(), {
      joda: (v) => v.withOffset.toLocalTime(),
      isOwn: true,
    }],
    ['`withOffset.toDate`', (v) => v.withOffset.toDate(), {
      joda: (v) => new Date(v.withOffset.toInstant().toEpochMilli()),
      isOwn: true,
    }],
    ['`withOffset.toOffsetDate`', (v) => v.withOffset.toOffsetDate(), {
      isOwn: true,
    }],
    ['`withOffset.toOffsetTime`', (v) => v.withOffset.toOffsetTime(), {
      joda: (v) => v.withOffset.toOffsetTime(),
      isOwn: true,
    }],
    ['`withOffset.toString`', (v) => v.withOffset.toString(), {
      joda: (v) => v.withOffset.toString(),
      isOwn: true,
    }],
    ['`OffsetTime.from(text)`', (_, input) => OffsetTime.from(input.offsetTimeText), {
      joda: (_, input) => joda.OffsetTime.parse(input.offsetTimeText),
      isOwn: true,
    }],
    ['`OffsetTime.tryFrom(text)`', (_, input) => OffsetTime.tryFrom(input.offsetTimeText), {
      joda: (_, input) => joda.OffsetTime.parse(input.offsetTimeText),
      isOwn: true,
    }],
    ['`OffsetTime.isValid(text)`', (_, input) => OffsetTime.isValid(input.offsetTimeText), {
      joda: (_, input) => joda.OffsetTime.parse(input.offsetTimeText) !== null,
      isOwn: true,
    }],
    ['`OffsetTime.compare`', (v) => OffsetTime.compare(v.offsetTime, v.otherOffsetTime), {
      joda: (v) => Math.sign(v.offsetTime.compareTo(v.otherOffsetTime)),
      isOwn: true,
    }],
    ['`offsetTime.equals`', (v) => v.offsetTime.equals(v.otherOffsetTime), {
      joda: (v) => v.offsetTime.equals(v.otherOffsetTime),
      isOwn: true,
    }],
    ['`offsetTime.add({ minutes })`', (v, input) => v.offsetTime.add({ minutes: input.minutes }), {
      joda: (v, input) => v.offsetTime.plusMinutes(input.minutes),
      isOwn: true,
    }],
    ['`offsetTime.subtract(duration)`', (v) => v.offsetTime.subtract(v.duration), {
      joda: (v) => v.offsetTime.minus(v.duration),
      isOwn: true,
    }],
    ['`offsetTime.with({ minute })`', (v, input) => v.offsetTime.with({ minute: input.count }), {
      joda: (v, input) => v.offsetTime.withMinute(input.count),
      isOwn: true,
    }],
    ['`offsetTime.withOffset`', (v) => v.offsetTime.withOffset(3600), {
      joda: (v) => v.offsetTime.withOffsetSameInstant(ONE_HOUR_EAST),
      isOwn: true,
    }],
    ['`offsetTime.until`', (v) => v.offsetTime.until(v.otherOffsetTime), {
      joda: (v) => Duration.ofNanos(v.offsetTime.until(v.otherOffsetTime, ChronoUnit.NANOS)),
      isOwn: true,
    }],
    ['`offsetTime.since`', (v) => v.otherOffsetTime.since(v.offsetTime), {
      joda: (v) => Duration.ofNanos(v.offsetTime.until(v.otherOffsetTime, ChronoUnit.NANOS)),
      isOwn: true,
    }],
    ['`offsetTime.round`, down to the minute', (v) => v.offsetTime.round({ smallestUnit: "minute", roundingMode: "floor" }), {
      joda: (v) => v.offsetTime.truncatedTo(ChronoUnit.MINUTES),
      isOwn: true,
    }],
    ['`offsetTime.isSameInstant`', (v) => v.offsetTime.isSameInstant(v.otherOffsetTime), {
      joda: (v) => v.offsetTime.isEqual(v.otherOffsetTime),
      isOwn: true,
    }],
    ['`offsetTime.toUtc`', (v) => v.offsetTime.toUtc(), {
      joda: (v) => v.offsetTime.withOffsetSameInstant(ZoneOffset.UTC).toLocalTime(),
      isOwn: true,
    }],
    ['`offsetTime.toPlainTime`', (v) => v.offsetTime.toPlainTime(), {
      joda: (v) => v.offsetTime.toLocalTime(),
      isOwn: true,
    }],
    ['`offsetTime.toString`', (v) => v.offsetTime.toString(), {
      joda: (v) => v.offsetTime.toString(),
      isOwn: true,
    }],
  ];
}

/** No peer has this type. */
export function offsetDateRows({ OffsetDate }) {
  // biome-ignore format: one line for each row
  return [
    ['`OffsetDate.from(text)`', (_, input) => OffsetDate.from(input.offsetDateText)],
    ['`OffsetDate.tryFrom(text)`', (_, input) => OffsetDate.tryFrom(input.offsetDateText)],
    ['`OffsetDate.isValid(text)`', (_, input) => OffsetDate.isValid(input.offsetDateText)],
    ['`OffsetDate.compare`', (v) => OffsetDate.compare(v.offsetDate, v.laterOffsetDate)],
    ['`offsetDate.equals`', (v) => v.offsetDate.equals(v.laterOffsetDate)],
    ['`offsetDate.isSameInstant`', (v) => v.offsetDate.isSameInstant(v.laterOffsetDate)],
    ['`offsetDate.add({ months })`', (v, input) => v.offsetDate.add({ months: input.count })],
    ['`offsetDate.subtract({ days })`', (v, input) => v.offsetDate.subtract({ days: input.count })],
    ['`offsetDate.with({ day })`', (v, input) => v.offsetDate.with({ day: input.count })],
    ['`offsetDate.withCalendar`', (v) => v.offsetDate.withCalendar("iso8601")],
    ['`offsetDate.until`', (v) => v.offsetDate.until(v.laterOffsetDate)],
    ['`offsetDate.since`', (v) => v.laterOffsetDate.since(v.offsetDate)],
    ['`offsetDate.toUtc`', (v) => v.offsetDate.toUtc()],
    ['`offsetDate.toInstant`', (v) => v.offsetDate.toInstant()],
    ['`offsetDate.toPlainDate`', (v) => v.offsetDate.toPlainDate()],
    ['`offsetDate.toString`', (v) => v.offsetDate.toString()],
  ].map((row) => [...row, { isOwn: true }]);
}
