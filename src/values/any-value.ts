import type {
  Instant,
  PlainDate,
  PlainDateTime,
  PlainMonthDay,
  PlainYearMonth,
  ZonedDateTime,
} from "./classes.js";
import type { OffsetDate } from "./offset/date.js";
import type { OffsetDateTime } from "./offset/date-time.js";
import type { OffsetTime } from "./offset/time.js";
import type { Duration } from "./types/duration.js";
import type { PlainTime } from "./types/plain-time.js";

/** A value of any of zonekit's date-time types. */
export type AnyValue =
  | Duration
  | Instant
  | OffsetDate
  | OffsetDateTime
  | OffsetTime
  | PlainDate
  | PlainDateTime
  | PlainMonthDay
  | PlainTime
  | PlainYearMonth
  | ZonedDateTime;
