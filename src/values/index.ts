export type { AnyValue } from "./any-value.js";
export { type DecodeValueOptions, decodeValue } from "./binary/decode.js";
export { encodeValue } from "./binary/encode.js";
export { type BoundOptions, type BoundUnit, endOf, startOf } from "./bounds.js";
export {
  AmbiguousTimeError,
  Instant,
  PlainDate,
  PlainDateTime,
  PlainMonthDay,
  PlainYearMonth,
  RepeatedTimeError,
  SkippedTimeError,
  ZonedDateTime,
} from "./classes.js";
export type { Disambiguation } from "./core/resolve.js";
export type { RoundingMode } from "./core/rounding.js";
export type { DateUnit, TimeUnit, Unit, UnitName } from "./core/units.js";
export type * from "./inputs.js";
export { type LeapSecond, type LeapSecondTable, leapSeconds, parseLeapSeconds } from "./leap-seconds.js";
export { type Clock, Now, setClock, today, todayAt } from "./now.js";
export { OffsetDate, type OffsetDateLike } from "./offset/date.js";
export { OffsetDateTime, type OffsetDateTimeLike } from "./offset/date-time.js";
export type { OffsetLike, OffsetStyleOptions } from "./offset/point.js";
export { OffsetTime, type OffsetTimeLike } from "./offset/time.js";
export { type RangeOptions, range } from "./range.js";
export { type LocaleOptions, type StrftimeOptions, strftime } from "./strftime.js";
export { type ParsedValue, type StrptimeOptions, strptime } from "./strptime.js";
export { type TemporalNamespace, toTemporal } from "./to-temporal.js";
export { Duration } from "./types/duration.js";
export { PlainTime } from "./types/plain-time.js";
export type { UtcTime, UtcTimeLike } from "./utc-time.js";
