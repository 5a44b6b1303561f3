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
export { type Clock, Now, setClock, today, todayAt } from "./now.js";
export { Duration } from "./types/duration.js";
export { PlainTime } from "./types/plain-time.js";
