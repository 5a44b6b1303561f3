export type { ListedRelease } from "../source/release.js";
export type { AnnotateColumns, AnnotateOptions, AnnotateSummary, BadRow } from "./annotate/options.js";
export { type AnnotateStream, createAnnotateStream } from "./annotate/stream.js";
export { type LocalZoneOptions, localZone } from "./local-zone.js";
export type { BoundaryVariant } from "./updates/boundary-builder.js";
export type { NetworkOptions } from "./updates/download.js";
export type { UpdateRequest, UpdaterOptions } from "./updates/options.js";
export type { Fetch } from "./updates/proxy-fetch.js";
export type { UpdaterClock, UpdaterState } from "./updates/schedule.js";
export type { StoreOptions, UpdateStore } from "./updates/store.js";
export { useStoredBoundaries } from "./updates/stored-boundaries.js";
export { openStoredDatabase, type StoredDataOptions, useStoredDatabase } from "./updates/stored-tzdata.js";
export type { UpdateProgress } from "./updates/supplier.js";
export {
  type CheckResult,
  type UpdateResult,
  Updater,
  type UpdaterEvents,
  type UpdateStatus,
} from "./updates/updater.js";
export { openDatabase, systemDatabase } from "./zone-data/open.js";
export type { OpenDatabaseOptions } from "./zone-data/recognize.js";
