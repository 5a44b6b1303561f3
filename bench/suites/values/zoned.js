import { joda, luxon, moment } from "./cases.js";

const { ChronoUnit, Duration } = joda;
const { DateTime } = luxon;

export function zonedRows({ ZonedDateTime }) {
  // biome-ignore format: one line for each contender
  return [
    ['`ZonedDateTime.from(text)`', (_, input) => ZonedDateTime.from(input.zonedText), {
      joda: (_, input) => joda.ZonedDateTime.parse(input.zonedText),
      luxon: (_, input) => DateTime.fromISO(input.zonedText, { setZone: true }),
      moment: (_, input) => moment.tz(input.offsetText, input.name),
    }],
    ['`ZonedDateTime.from(fields)`', (_, input) => ZonedDateTime.from({ year: input.year, month: input.month, day: input.day, hour: input.hour, timeZone: input.name }), {
      joda: (v, input) => joda.LocalDateTime.of(input.year, input.month, input.day, input.hour).atZone(v.zone),
      luxon: (_, input) => DateTime.fromObject({ year: input.year, month: input.month, day: input.day, hour: input.hour }, { zone: input.name }),
      moment: (_, input) => moment.tz([input.year, input.month - 1, input.day, input.hour], input.name),
    }],
    ['`ZonedDateTime.from(date, { timeZone })`', (_, input) => ZonedDateTime.from(input.legacyDate, { timeZone: input.name }), {
      joda: (v, input) => joda.Instant.ofEpochMilli(input.legacyDate.getTime()).atZone(v.zone),
      luxon: (_, input) => DateTime.fromJSDate(input.legacyDate, { zone: input.name }),
      moment: (_, input) => moment.tz(input.legacyDate, input.name),
      isOwn: true,
    }],
    ['`new ZonedDateTime(epochNanoseconds, name)`', (_, input) => new ZonedDateTime(input.epochNs, input.name), {
      joda: (v, input) => joda.Instant.ofEpochMilli(input.epochMs).atZone(v.zone),
    }],
    ['`ZonedDateTime.tryFrom(text)`', (_, input) => ZonedDateTime.tryFrom(input.zonedText), {
      joda: (_, input) => joda.ZonedDateTime.parse(input.zonedText),
      luxon: (_, input) => DateTime.fromISO(input.zonedText, { setZone: true }),
      isOwn: true,
    }],
    ['`ZonedDateTime.isValid(text)`', (_, input) => ZonedDateTime.isValid(input.zonedText), {
      luxon: (_, input) => DateTime.fromISO(input.zonedText).isValid,
      isOwn: true,
    }],
    ['`ZonedDateTime.isValid(text)`, with an unknown zone', (_, input) => ZonedDateTime.isValid(input.misspeltText), {
      luxon: (_, input) => DateTime.fromISO(input.misspeltText).isValid,
      isOwn: true,
    }],
    ['`ZonedDateTime.compare`', (v) => ZonedDateTime.compare(v.zoned, v.laterZoned), {
      joda: (v) => Math.sign(v.zoned.compareTo(v.laterZoned)),
      luxon: (v) => Math.sign(v.zoned - v.laterZoned),
      moment: (v) => Math.sign(v.zoned - v.laterZoned),
    }],
    ['`zoned.equals`', (v) => v.zoned.equals(v.laterZoned), {
      joda: (v) => v.zoned.equals(v.laterZoned),
      luxon: (v) => v.zoned.equals(v.laterZoned),
      moment: (v) => v.zoned.isSame(v.laterZoned),
    }],
    ['`zoned.year`, `month`, `day`, `hour` and `minute`', (v) => v.zoned.year + v.zoned.month + v.zoned.day + v.zoned.hour + v.zoned.minute, {
      joda: (v) => v.zoned.year() + v.zoned.monthValue() + v.zoned.dayOfMonth() + v.zoned.hour() + v.zoned.minute(),
      luxon: (v) => v.zoned.year + v.zoned.month + v.zoned.day + v.zoned.hour + v.zoned.minute,
      moment: (v) => v.zoned.year() + v.zoned.month() + 1 + v.zoned.date() + v.zoned.hour() + v.zoned.minute(),
    }],
    ['`zoned.offset`', (v) => v.zoned.offset, {
      joda: (v) => v.zoned.offset().id(),
      luxon: (v) => v.zoned.toFormat("ZZ"),
      moment: (v) => v.zoned.format("Z"),
    }],
    ['`zoned.epochNanoseconds`', (v) => v.zoned.epochNanoseconds, {
      joda: (v) => BigInt(v.zoned.toEpochSecond()) * 1_000_000_000n + BigInt(v.zoned.nano()),
    }],
    ['`zoned.isDst`', (v) => v.zoned.isDst, {
      luxon: (v) => v.zoned.isInDST,
      moment: (v) => v.zoned.isDST(),
      isOwn: true,
    }],
    ['`zoned.abbreviation`', (v) => v.zoned.abbreviation, {
      moment: (v) => v.zoned.zoneAbbr(),
      isOwn: true,
    }],
    ['`zoned.hoursInDay`', (v) => v.zoned.hoursInDay, {
      joda: (v) => Duration.between(v.date.atStartOfDay(v.zone), v.date.plusDays(1).atStartOfDay(v.zone)).toHours(),
    }],
    ['`zoned.add({ hours })`', (v, input) => v.zoned.add({ hours: input.count }), {
      joda: (v, input) => v.zoned.plusHours(input.count),
      luxon: (v, input) => v.zoned.plus({ hours: input.count }),
      moment: (v, input) => v.zoned.clone().add(input.count, "hours"),
    }],
    ['`zoned.add({ days })`', (v, input) => v.zoned.add({ days: input.count }), {
      joda: (v, input) => v.zoned.plusDays(input.count),
      luxon: (v, input) => v.zoned.plus({ days: input.count }),
      moment: (v, input) => v.zoned.clone().add(input.count, "days"),
    }],
    ['`zoned.subtract({ months })`', (v, input) => v.zoned.subtract({ months: input.count }), {
      joda: (v, input) => v.zoned.minusMonths(input.count),
      luxon: (v, input) => v.zoned.minus({ months: input.count }),
      moment: (v, input) => v.zoned.clone().subtract(input.count, "months"),
    }],
    ['`zoned.add(duration)`', (v) => v.zoned.add(v.period), {
      joda: (v) => v.zoned.plus(v.period),
      luxon: (v) => v.zoned.plus(v.period),
    }],
    ['`zoned.with({ hour, minute })`', (v, input) => v.zoned.with({ hour: 9, minute: input.count }), {
      joda: (v, input) => v.zoned.withHour(9).withMinute(input.count),
      luxon: (v, input) => v.zoned.set({ hour: 9, minute: input.count }),
      moment: (v, input) => v.zoned.clone().set({ hour: 9, minute: input.count }),
    }],
    ['`zoned.with({ day })`', (v, input) => v.zoned.with({ day: input.count }), {
      joda: (v, input) => v.zoned.withDayOfMonth(input.count),
      luxon: (v, input) => v.zoned.set({ day: input.count }),
      moment: (v, input) => v.zoned.clone().date(input.count),
    }],
    ['`zoned.withPlainTime`', (v) => v.zoned.withPlainTime(v.otherTime), {
      joda: (v) => v.zoned.with(v.otherTime),
    }],
    ['`zoned.withTimeZone`', (v, input) => v.zoned.withTimeZone(input.otherName), {
      joda: (v) => v.zoned.withZoneSameInstant(v.otherZone),
      luxon: (v, input) => v.zoned.setZone(input.otherName),
      moment: (v, input) => v.zoned.clone().tz(input.otherName),
    }],
    ['`zoned.withCalendar`', (v) => v.zoned.withCalendar("iso8601")],
    ['`zoned.startOfDay`', (v) => v.zoned.startOfDay(), {
      joda: (v) => v.zoned.toLocalDate().atStartOfDay(v.zone),
      luxon: (v) => v.zoned.startOf("day"),
      moment: (v) => v.zoned.clone().startOf("day"),
    }],
    ['`zoned.round`, down to the hour', (v) => v.zoned.round({ smallestUnit: "hour", roundingMode: "floor" }), {
      joda: (v) => v.zoned.truncatedTo(ChronoUnit.HOURS),
      luxon: (v) => v.zoned.startOf("hour"),
      moment: (v) => v.zoned.clone().startOf("hour"),
    }],
    ['`zoned.round`, to 15 minutes', (v) => v.zoned.round({ smallestUnit: "minute", roundingIncrement: 15 })],
    ['`zoned.round("day")`', (v) => v.zoned.round("day")],
    ['`zoned.until`', (v) => v.zoned.until(v.laterZoned), {
      joda: (v) => Duration.between(v.zoned, v.laterZoned),
      luxon: (v) => v.laterZoned.diff(v.zoned),
      moment: (v) => moment.duration(v.laterZoned.diff(v.zoned)),
    }],
    ['`zoned.until`, in days', (v) => v.zoned.until(v.laterZoned, { largestUnit: "day" }).days, {
      joda: (v) => v.zoned.until(v.laterZoned, ChronoUnit.DAYS),
      luxon: (v) => Math.trunc(v.laterZoned.diff(v.zoned, "days").days),
      moment: (v) => v.laterZoned.diff(v.zoned, "days"),
    }],
    ['`zoned.since`, from years down', (v) => v.laterZoned.since(v.zoned, { largestUnit: "year" }).years, {
      joda: (v) => v.zoned.until(v.laterZoned, ChronoUnit.YEARS),
      luxon: (v) => v.laterZoned.diff(v.zoned, ["years", "months", "days", "hours"]).years,
    }],
    ['`zoned.until`, cut to whole months', (v) => v.zoned.until(v.laterZoned, { smallestUnit: "month" }).months, {
      joda: (v) => v.zoned.until(v.laterZoned, ChronoUnit.MONTHS),
    }],
    ['`zoned.until`, rounded to months', (v) => v.zoned.until(v.laterZoned, { smallestUnit: "month", roundingMode: "halfExpand" }).months, {
      luxon: (v) => Math.round(v.laterZoned.diff(v.zoned, "months").months),
    }],
    ['`zoned.getTimeZoneTransition`', (v) => v.zoned.getTimeZoneTransition("previous")],
    ['`zoned.toInstant`', (v) => v.zoned.toInstant(), {
      joda: (v) => v.zoned.toInstant(),
      luxon: (v) => v.zoned.toUTC(),
    }],
    ['`zoned.toPlainDate`', (v) => v.zoned.toPlainDate(), {
      joda: (v) => v.zoned.toLocalDate(),
    }],
    ['`zoned.toPlainDateTime`', (v) => v.zoned.toPlainDateTime(), {
      joda: (v) => v.zoned.toLocalDateTime(),
    }],
    ['`zoned.toPlainTime`', (v) => v.zoned.toPlainTime(), {
      joda: (v) => v.zoned.toLocalTime(),
    }],
    ['`zoned.toDate`', (v) => v.zoned.toDate(), {
      joda: (v) => joda.convert(v.zoned).toDate(),
      luxon: (v) => v.zoned.toJSDate(),
      moment: (v) => v.zoned.toDate(),
      isOwn: true,
    }],
    ['`zoned.toString`', (v) => v.zoned.toString(), {
      joda: (v) => v.zoned.toString(),
      luxon: (v) => v.zoned.toISO({ extendedZone: true }),
    }],
    ['`zoned.toString`, with no zone or fraction', (v) => v.zoned.toString({ smallestUnit: "second", timeZoneName: "never" }), {
      luxon: (v) => v.zoned.toISO({ precision: "second" }),
      moment: (v) => v.zoned.format(),
    }],
  ];
}
