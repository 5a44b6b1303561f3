import { joda, luxon, moment } from "./cases.js";

const { ChronoUnit, Duration, IsoFields, LocalDate, LocalDateTime, LocalTime, MonthDay, Period, YearMonth } =
  joda;
const { DateTime } = luxon;

/** Luxon keeps a date's week once it is asked for, so every round but the first would only read it back. */
function unasked(date) {
  date.weekData = null;
  return date;
}

export function dateRows({ PlainDate }) {
  // biome-ignore format: one line for each contender
  return [
    ['`PlainDate.from(text)`', (_, input) => PlainDate.from(input.dateText), {
      joda: (_, input) => LocalDate.parse(input.dateText),
      luxon: (_, input) => DateTime.fromISO(input.dateText, { zone: "utc" }),
      moment: (_, input) => moment.utc(input.dateText),
    }],
    ['`PlainDate.from(fields)`', (_, input) => PlainDate.from({ year: input.year, month: input.month, day: input.day }), {
      joda: (_, input) => LocalDate.of(input.year, input.month, input.day),
      luxon: (_, input) => DateTime.utc(input.year, input.month, input.day),
    }],
    ['`new PlainDate`', (_, input) => new PlainDate(input.year, input.month, input.day), {
      joda: (_, input) => LocalDate.of(input.year, input.month, input.day),
      luxon: (_, input) => DateTime.utc(input.year, input.month, input.day),
    }],
    ['`PlainDate.tryFrom(text)`', (_, input) => PlainDate.tryFrom(input.dateText), {
      joda: (_, input) => LocalDate.parse(input.dateText),
      isOwn: true,
    }],
    ['`PlainDate.isValid(text)`, for 30 February', (_, input) => PlainDate.isValid(input.wrongDateText), {
      luxon: (_, input) => DateTime.fromISO(input.wrongDateText).isValid,
      moment: (_, input) => moment.utc(input.wrongDateText, "YYYY-MM-DD", true).isValid(),
      isOwn: true,
    }],
    ['`PlainDate.isValid(fields)`, for 30 February', (_, input) => PlainDate.isValid({ year: input.year, month: 2, day: 30 }), {
      luxon: (_, input) => DateTime.utc(input.year, 2, 30).isValid,
      moment: (_, input) => moment.utc([input.year, 1, 30]).isValid(),
      isOwn: true,
    }],
    ['`PlainDate.fromDayOfYear`', (_, input) => PlainDate.fromDayOfYear(input.year, input.count * 10), {
      joda: (_, input) => LocalDate.ofYearDay(input.year, input.count * 10),
      isOwn: true,
    }],
    ['`PlainDate.compare`', (v) => PlainDate.compare(v.date, v.laterDate), {
      joda: (v) => Math.sign(v.date.compareTo(v.laterDate)),
      luxon: (v) => Math.sign(v.date - v.laterDate),
    }],
    ['`date.equals`', (v) => v.date.equals(v.laterDate), {
      joda: (v) => v.date.equals(v.laterDate),
      luxon: (v) => v.date.equals(v.laterDate),
    }],
    ['`date.dayOfWeek`', (v) => v.date.dayOfWeek, {
      joda: (v) => v.date.dayOfWeek().value(),
      luxon: (v) => unasked(v.date).weekday,
      moment: (v) => v.date.isoWeekday(),
    }],
    ['`date.dayOfYear`', (v) => v.date.dayOfYear, {
      joda: (v) => v.date.dayOfYear(),
      luxon: (v) => v.date.ordinal,
      moment: (v) => v.date.dayOfYear(),
    }],
    ['`date.weekOfYear`', (v) => v.date.weekOfYear, {
      joda: (v) => v.date.get(IsoFields.WEEK_OF_WEEK_BASED_YEAR),
      luxon: (v) => unasked(v.date).weekNumber,
      moment: (v) => v.date.isoWeek(),
    }],
    ['`date.daysInMonth`', (v) => v.date.daysInMonth, {
      joda: (v) => v.date.lengthOfMonth(),
      luxon: (v) => v.date.daysInMonth,
      moment: (v) => v.date.daysInMonth(),
    }],
    ['`date.add({ days })`', (v, input) => v.date.add({ days: input.count }), {
      joda: (v, input) => v.date.plusDays(input.count),
      luxon: (v, input) => v.date.plus({ days: input.count }),
      moment: (v, input) => v.date.clone().add(input.count, "days"),
    }],
    ['`date.add({ months })`', (v, input) => v.date.add({ months: input.count }), {
      joda: (v, input) => v.date.plusMonths(input.count),
      luxon: (v, input) => v.date.plus({ months: input.count }),
      moment: (v, input) => v.date.clone().add(input.count, "months"),
    }],
    ['`date.subtract({ weeks })`', (v, input) => v.date.subtract({ weeks: input.count }), {
      joda: (v, input) => v.date.minusWeeks(input.count),
      luxon: (v, input) => v.date.minus({ weeks: input.count }),
    }],
    ['`date.add(duration)`', (v) => v.date.add(v.period), {
      joda: (v) => v.date.plus(v.period),
      luxon: (v) => v.date.plus(v.period),
    }],
    ['`date.with({ day })`', (v, input) => v.date.with({ day: input.count }), {
      joda: (v, input) => v.date.withDayOfMonth(input.count),
      luxon: (v, input) => v.date.set({ day: input.count }),
      moment: (v, input) => v.date.clone().date(input.count),
    }],
    ['`date.withCalendar`', (v) => v.date.withCalendar("iso8601")],
    ['`date.until`, in days', (v) => v.date.until(v.laterDate).days, {
      joda: (v) => v.date.until(v.laterDate, ChronoUnit.DAYS),
      luxon: (v) => v.laterDate.diff(v.date, "days").days,
      moment: (v) => v.laterDate.diff(v.date, "days"),
    }],
    ['`date.until`, from years down', (v) => v.date.until(v.laterDate, { largestUnit: "year" }), {
      joda: (v) => Period.between(v.date, v.laterDate),
    }],
    ['`date.since`, in weeks', (v) => v.laterDate.since(v.date, { largestUnit: "week" }).weeks, {
      joda: (v) => v.date.until(v.laterDate, ChronoUnit.WEEKS),
      moment: (v) => v.laterDate.diff(v.date, "weeks"),
    }],
    ['`date.toPlainDateTime`', (v) => v.date.toPlainDateTime(v.time), {
      joda: (v) => v.date.atTime(v.time),
    }],
    ['`date.toZonedDateTime`', (v, input) => v.date.toZonedDateTime(input.name), {
      joda: (v) => v.date.atStartOfDay(v.zone),
      luxon: (v, input) => v.date.setZone(input.name, { keepLocalTime: true }),
    }],
    ['`date.toPlainYearMonth`', (v) => v.date.toPlainYearMonth(), {
      joda: (v) => YearMonth.from(v.date),
    }],
    ['`date.toPlainMonthDay`', (v) => v.date.toPlainMonthDay(), {
      joda: (v) => MonthDay.from(v.date),
    }],
    ['`date.toString`', (v) => v.date.toString(), {
      joda: (v) => v.date.toString(),
      luxon: (v) => v.date.toISODate(),
      moment: (v) => v.date.format("YYYY-MM-DD"),
    }],
  ];
}

export function dateTimeRows({ PlainDateTime }) {
  // biome-ignore format: one line for each contender
  return [
    ['`PlainDateTime.from(text)`', (_, input) => PlainDateTime.from(input.dateTimeText), {
      joda: (_, input) => LocalDateTime.parse(input.dateTimeText),
      luxon: (_, input) => DateTime.fromISO(input.dateTimeText, { zone: "utc" }),
      moment: (_, input) => moment.utc(input.dateTimeText),
    }],
    ['`PlainDateTime.from(fields)`', (_, input) => PlainDateTime.from({ year: input.year, month: input.month, day: input.day, hour: input.hour, minute: input.minute }), {
      joda: (_, input) => LocalDateTime.of(input.year, input.month, input.day, input.hour, input.minute),
      luxon: (_, input) => DateTime.utc(input.year, input.month, input.day, input.hour, input.minute),
    }],
    ['`new PlainDateTime`', (_, input) => new PlainDateTime(input.year, input.month, input.day, input.hour, input.minute), {
      joda: (_, input) => LocalDateTime.of(input.year, input.month, input.day, input.hour, input.minute),
    }],
    ['`PlainDateTime.tryFrom(text)`', (_, input) => PlainDateTime.tryFrom(input.dateTimeText), {
      joda: (_, input) => LocalDateTime.parse(input.dateTimeText),
      luxon: (_, input) => DateTime.fromISO(input.dateTimeText, { zone: "utc" }),
      isOwn: true,
    }],
    ['`PlainDateTime.isValid(text)`', (_, input) => PlainDateTime.isValid(input.dateTimeText), {
      luxon: (_, input) => DateTime.fromISO(input.dateTimeText, { zone: "utc" }).isValid,
      isOwn: true,
    }],
    ['`PlainDateTime.compare`', (v) => PlainDateTime.compare(v.dateTime, v.laterDateTime), {
      joda: (v) => Math.sign(v.dateTime.compareTo(v.laterDateTime)),
      luxon: (v) => Math.sign(v.dateTime - v.laterDateTime),
    }],
    ['`dateTime.equals`', (v) => v.dateTime.equals(v.laterDateTime), {
      joda: (v) => v.dateTime.equals(v.laterDateTime),
      luxon: (v) => v.dateTime.equals(v.laterDateTime),
    }],
    ['`dateTime.add({ hours, minutes })`', (v, input) => v.dateTime.add({ hours: input.hours, minutes: input.minutes }), {
      joda: (v, input) => v.dateTime.plusHours(input.hours).plusMinutes(input.minutes),
      luxon: (v, input) => v.dateTime.plus({ hours: input.hours, minutes: input.minutes }),
    }],
    ['`dateTime.subtract({ years })`', (v, input) => v.dateTime.subtract({ years: input.count }), {
      joda: (v, input) => v.dateTime.minusYears(input.count),
      luxon: (v, input) => v.dateTime.minus({ years: input.count }),
    }],
    ['`dateTime.with({ minute })`', (v, input) => v.dateTime.with({ minute: input.count }), {
      joda: (v, input) => v.dateTime.withMinute(input.count),
      luxon: (v, input) => v.dateTime.set({ minute: input.count }),
    }],
    ['`dateTime.withPlainTime`', (v) => v.dateTime.withPlainTime(v.otherTime), {
      joda: (v) => v.dateTime.with(v.otherTime),
    }],
    ['`dateTime.withCalendar`', (v) => v.dateTime.withCalendar("iso8601")],
    ['`dateTime.until`', (v) => v.dateTime.until(v.laterDateTime).days, {
      joda: (v) => v.dateTime.until(v.laterDateTime, ChronoUnit.DAYS),
      moment: (v) => v.laterDateTime.diff(v.dateTime, "days"),
    }],
    ['`dateTime.until`, in months', (v) => v.dateTime.until(v.laterDateTime, { largestUnit: "month" }).months, {
      joda: (v) => v.dateTime.until(v.laterDateTime, ChronoUnit.MONTHS),
    }],
    ['`dateTime.since`, in minutes', (v) => v.laterDateTime.since(v.dateTime, { largestUnit: "minute" }).minutes, {
      joda: (v) => v.dateTime.until(v.laterDateTime, ChronoUnit.MINUTES),
      moment: (v) => v.laterDateTime.diff(v.dateTime, "minutes"),
    }],
    ['`dateTime.round`, down to the second', (v) => v.dateTime.round({ smallestUnit: "second", roundingMode: "trunc" }), {
      joda: (v) => v.dateTime.truncatedTo(ChronoUnit.SECONDS),
      luxon: (v) => v.dateTime.startOf("second"),
    }],
    ['`dateTime.toZonedDateTime`', (v, input) => v.dateTime.toZonedDateTime(input.name), {
      joda: (v) => v.dateTime.atZone(v.zone),
      luxon: (v, input) => v.dateTime.setZone(input.name, { keepLocalTime: true }),
      moment: (v, input) => v.dateTime.clone().tz(input.name, true),
    }],
    ['`dateTime.toZonedDateTime`, with `reject`', (v, input) => v.dateTime.toZonedDateTime(input.name, { disambiguation: "reject" })],
    ['`dateTime.toPlainDate`', (v) => v.dateTime.toPlainDate(), {
      joda: (v) => v.dateTime.toLocalDate(),
    }],
    ['`dateTime.toPlainTime`', (v) => v.dateTime.toPlainTime(), {
      joda: (v) => v.dateTime.toLocalTime(),
    }],
    ['`dateTime.toString`', (v) => v.dateTime.toString(), {
      joda: (v) => v.dateTime.toString(),
      luxon: (v) => v.dateTime.toISO({ includeOffset: false }),
    }],
  ];
}

export function timeRows({ PlainTime }) {
  // biome-ignore format: one line for each contender
  return [
    ['`PlainTime.from(text)`', (_, input) => PlainTime.from(input.timeText), {
      joda: (_, input) => LocalTime.parse(input.timeText),
    }],
    ['`PlainTime.from(fields)`', (_, input) => PlainTime.from({ hour: input.hour, minute: input.minute }), {
      joda: (_, input) => LocalTime.of(input.hour, input.minute),
    }],
    ['`new PlainTime`', (_, input) => new PlainTime(input.hour, input.minute, input.second), {
      joda: (_, input) => LocalTime.of(input.hour, input.minute, input.second),
    }],
    ['`PlainTime.tryFrom(text)`', (_, input) => PlainTime.tryFrom(input.timeText), {
      joda: (_, input) => LocalTime.parse(input.timeText),
      isOwn: true,
    }],
    ['`PlainTime.isValid(text)`', (_, input) => PlainTime.isValid(input.timeText), {
      joda: (_, input) => LocalTime.parse(input.timeText) !== null,
      luxon: (_, input) => DateTime.fromISO(input.timeText, { zone: "utc" }).isValid,
      isOwn: true,
    }],
    ['`PlainTime.compare`', (v) => PlainTime.compare(v.time, v.otherTime), {
      joda: (v) => Math.sign(v.time.compareTo(v.otherTime)),
    }],
    ['`time.equals`', (v) => v.time.equals(v.otherTime), {
      joda: (v) => v.time.equals(v.otherTime),
    }],
    ['`time.add({ minutes })`', (v, input) => v.time.add({ minutes: input.minutes }), {
      joda: (v, input) => v.time.plusMinutes(input.minutes),
    }],
    ['`time.subtract(duration)`', (v) => v.time.subtract(v.duration), {
      joda: (v) => v.time.minus(v.duration),
    }],
    ['`time.with({ second })`', (v, input) => v.time.with({ second: input.count }), {
      joda: (v, input) => v.time.withSecond(input.count),
    }],
    ['`time.until`', (v) => v.time.until(v.otherTime), {
      joda: (v) => Duration.between(v.time, v.otherTime),
    }],
    ['`time.since`', (v) => v.otherTime.since(v.time), {
      joda: (v) => Duration.between(v.time, v.otherTime),
    }],
    ['`time.round`, down to the minute', (v) => v.time.round({ smallestUnit: "minute", roundingMode: "floor" }), {
      joda: (v) => v.time.truncatedTo(ChronoUnit.MINUTES),
    }],
    ['`time.toString`', (v) => v.time.toString(), {
      joda: (v) => v.time.toString(),
    }],
    ['`time.toString`, to the minute', (v) => v.time.toString({ smallestUnit: "minute" }), {
      joda: (v) => v.time.truncatedTo(ChronoUnit.MINUTES).toString(),
    }],
  ];
}

export function partialDateRows({ PlainMonthDay, PlainYearMonth }) {
  // biome-ignore format: one line for each contender
  return [
    ['`PlainYearMonth.from(text)`', (_, input) => PlainYearMonth.from(input.monthText), {
      joda: (_, input) => YearMonth.parse(input.monthText),
    }],
    ['`PlainYearMonth.from(fields)`', (_, input) => PlainYearMonth.from({ year: input.year, month: input.month }), {
      joda: (_, input) => YearMonth.of(input.year, input.month),
    }],
    ['`PlainYearMonth.tryFrom(text)`', (_, input) => PlainYearMonth.tryFrom(input.monthText), {
      joda: (_, input) => YearMonth.parse(input.monthText),
      isOwn: true,
    }],
    ['`PlainYearMonth.isValid(text)`', (_, input) => PlainYearMonth.isValid(input.monthText), {
      joda: (_, input) => YearMonth.parse(input.monthText) !== null,
      luxon: (_, input) => DateTime.fromISO(input.monthText, { zone: "utc" }).isValid,
      isOwn: true,
    }],
    ['`PlainYearMonth.compare`', (v) => PlainYearMonth.compare(v.month, v.laterMonth), {
      joda: (v) => Math.sign(v.month.compareTo(v.laterMonth)),
    }],
    ['`month.equals`', (v) => v.month.equals(v.laterMonth), {
      joda: (v) => v.month.equals(v.laterMonth),
    }],
    ['`month.add({ months })`', (v, input) => v.month.add({ months: input.count }), {
      joda: (v, input) => v.month.plusMonths(input.count),
    }],
    ['`month.subtract({ years })`', (v, input) => v.month.subtract({ years: input.count }), {
      joda: (v, input) => v.month.minusYears(input.count),
    }],
    ['`month.with({ year })`', (v, input) => v.month.with({ year: 2000 + input.count }), {
      joda: (v, input) => v.month.withYear(2000 + input.count),
    }],
    ['`month.until`, in months', (v) => v.month.until(v.laterMonth, { largestUnit: "month" }).months, {
      joda: (v) => v.month.until(v.laterMonth, ChronoUnit.MONTHS),
    }],
    ['`month.since`', (v) => v.laterMonth.since(v.month), {
      joda: (v) => Period.ofMonths(v.month.until(v.laterMonth, ChronoUnit.MONTHS)).normalized(),
    }],
    ['`month.toPlainDate`', (v, input) => v.month.toPlainDate({ day: input.count }), {
      joda: (v, input) => v.month.atDay(input.count),
    }],
    ['`month.toString`', (v) => v.month.toString(), {
      joda: (v) => v.month.toString(),
    }],
    ['`PlainMonthDay.from(text)`', (_, input) => PlainMonthDay.from(input.monthDayText), {
      joda: (_, input) => MonthDay.parse(input.monthDayText),
    }],
    ['`PlainMonthDay.tryFrom(text)`', (_, input) => PlainMonthDay.tryFrom(input.monthDayText), {
      joda: (_, input) => MonthDay.parse(input.monthDayText),
      isOwn: true,
    }],
    ['`PlainMonthDay.isValid(text)`', (_, input) => PlainMonthDay.isValid(input.monthDayText), {
      joda: (_, input) => MonthDay.parse(input.monthDayText) !== null,
      isOwn: true,
    }],
    ['`monthDay.equals`', (v) => v.monthDay.equals(v.otherMonthDay), {
      joda: (v) => v.monthDay.equals(v.otherMonthDay),
    }],
    ['`monthDay.with({ day })`', (v, input) => v.monthDay.with({ day: input.count }), {
      joda: (v, input) => v.monthDay.withDayOfMonth(input.count),
    }],
    ['`monthDay.toPlainDate`', (v, input) => v.monthDay.toPlainDate({ year: 2000 + input.count }), {
      joda: (v, input) => v.monthDay.atYear(2000 + input.count),
    }],
    ['`monthDay.toString`', (v) => v.monthDay.toString(), {
      joda: (v) => v.monthDay.toString(),
    }],
  ];
}
