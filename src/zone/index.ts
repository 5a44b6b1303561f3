export type { AnnualMoment, AnnualRule, DayRule, RuleTime } from "./annual-rule.js";
export { buildZone, type ClockSetting, type ZoneOutline } from "./build.js";
export type { Change } from "./change.js";
export { type Database, type NamesOptions, UnknownZoneError } from "./database.js";
export type { ZoneDefinition } from "./definition.js";
export { fixedZone } from "./fixed.js";
export type {
  AmbiguousResolution,
  LocalTimeType,
  Period,
  Resolution,
  Transition,
  UniqueResolution,
} from "./period.js";
export {
  formatPosixTz,
  type PosixClock,
  type PosixDate,
  type PosixMoment,
  type PosixTz,
  parsePosixTz,
} from "./posix.js";
export { posixTzOf } from "./posix-rules.js";
export { posixZone } from "./posix-zone.js";
export { TimeZone } from "./time-zone.js";
