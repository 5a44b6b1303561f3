export type { DiffWindow } from "./arguments.js";
export { type DatabaseDiff, diffDatabases, type LinkChange, type ZoneChange } from "./databases.js";
export {
  type Move,
  type MovedEvent,
  type MovedTime,
  movedEvents,
  movedTimes,
  type StoredTime,
} from "./moved.js";
export { diffRecords } from "./records/compare.js";
export {
  type ChildDiffs,
  type FieldChange,
  type FieldChanges,
  RecordDiff,
  type RecordEffect,
} from "./records/record-diff.js";
export type { RecordSchema, RecordType } from "./records/schema.js";
export { type DifferenceSpan, type DiffOptions, diffZones } from "./spans.js";
