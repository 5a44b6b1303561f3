import { joda, luxon, moment } from "./cases.js";

export function durationRows({ Duration }) {
  // biome-ignore format: one line for each contender
  return [
    ['`Duration.from(text)`', (_, input) => Duration.from(input.durationText), {
      joda: (_, input) => joda.Duration.parse(input.durationText),
      luxon: (_, input) => luxon.Duration.fromISO(input.durationText),
      moment: (_, input) => moment.duration(input.durationText),
    }],
    ['`Duration.from(fields)`', (_, input) => Duration.from({ hours: input.hours, minutes: input.minutes }), {
      joda: (_, input) => joda.Duration.ofHours(input.hours).plusMinutes(input.minutes),
      luxon: (_, input) => luxon.Duration.fromObject({ hours: input.hours, minutes: input.minutes }),
      moment: (_, input) => moment.duration({ hours: input.hours, minutes: input.minutes }),
    }],
    ['`new Duration`', (_, input) => new Duration(1, input.month, 0, input.day), {
      joda: (_, input) => joda.Period.of(1, input.month, input.day),
    }],
    ['`Duration.tryFrom(text)`', (_, input) => Duration.tryFrom(input.durationText), {
      joda: (_, input) => joda.Duration.parse(input.durationText),
      luxon: (_, input) => luxon.Duration.fromISO(input.durationText),
      moment: (_, input) => moment.duration(input.durationText),
      isOwn: true,
    }],
    ['`Duration.isValid(text)`', (_, input) => Duration.isValid(input.durationText), {
      joda: (_, input) => joda.Duration.parse(input.durationText) !== null,
      luxon: (_, input) => luxon.Duration.fromISO(input.durationText).isValid,
      isOwn: true,
    }],
    ['`Duration.compare`', (v) => Duration.compare(v.duration, v.otherDuration), {
      joda: (v) => Math.sign(v.duration.compareTo(v.otherDuration)),
      luxon: (v) => Math.sign(v.duration - v.otherDuration),
      moment: (v) => Math.sign(v.duration - v.otherDuration),
    }],
    ['`Duration.compare`, with `relativeTo`', (v) => Duration.compare(v.period, v.duration, { relativeTo: v.zoned }), {
      joda: (v) => Math.sign(v.zoned.plus(v.period).compareTo(v.zoned.plus(v.duration))),
    }],
    ['`duration.add`', (v) => v.duration.add(v.otherDuration), {
      joda: (v) => v.duration.plus(v.otherDuration),
      luxon: (v) => v.duration.plus(v.otherDuration),
      moment: (v) => v.duration.clone().add(v.otherDuration),
    }],
    ['`duration.subtract`', (v) => v.duration.subtract(v.otherDuration), {
      joda: (v) => v.duration.minus(v.otherDuration),
      luxon: (v) => v.duration.minus(v.otherDuration),
      moment: (v) => v.duration.clone().subtract(v.otherDuration),
    }],
    ['`duration.negated`', (v) => v.duration.negated(), {
      joda: (v) => v.duration.negated(),
      luxon: (v) => v.duration.negate(),
    }],
    ['`duration.abs`', (v) => v.duration.abs(), {
      joda: (v) => v.duration.abs(),
      moment: (v) => v.duration.clone().abs(),
    }],
    ['`duration.with({ days })`', (v, input) => v.period.with({ days: input.count }), {
      joda: (v, input) => v.period.withDays(input.count),
      luxon: (v, input) => v.period.set({ days: input.count }),
    }],
    ['`duration.total("minute")`', (v) => Math.trunc(v.duration.total("minute")), {
      joda: (v) => v.duration.toMinutes(),
      luxon: (v) => Math.trunc(v.duration.as("minutes")),
      moment: (v) => Math.trunc(v.duration.asMinutes()),
    }],
    ['`duration.total({ unit })`', (v) => v.duration.total({ unit: "millisecond" }), {
      joda: (v) => v.duration.toMillis(),
      luxon: (v) => v.duration.toMillis(),
      moment: (v) => v.duration.asMilliseconds(),
    }],
    ['`duration.total`, in days from a date', (v) => v.period.total({ unit: "day", relativeTo: v.date }), {
      joda: (v) => v.date.until(v.date.plus(v.period), joda.ChronoUnit.DAYS),
    }],
    ['`duration.total`, in months from a zoned time', (v) => v.period.total({ unit: "month", relativeTo: v.zoned }), {
      luxon: (v) => v.zoned.plus(v.period).diff(v.zoned, "months").months,
    }],
    ['`duration.round("minute")`', (v) => v.duration.round("minute")],
    ['`duration.round({ largestUnit })`', (v) => v.otherDuration.round({ largestUnit: "hour" }), {
      luxon: (v) => v.otherDuration.shiftTo("hours", "minutes"),
    }],
    ['`duration.round`, to months from a date', (v) => v.period.round({ smallestUnit: "month", relativeTo: v.date })],
    ['`duration.toString`', (v) => v.duration.toString(), {
      joda: (v) => v.duration.toString(),
      luxon: (v) => v.duration.toISO(),
      moment: (v) => v.duration.toISOString(),
    }],
    ['`duration.toString`, of years, months and days', (v) => v.period.toString(), {
      joda: (v) => v.period.toString(),
      luxon: (v) => v.period.toISO(),
    }],
  ];
}
