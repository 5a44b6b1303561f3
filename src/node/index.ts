export type { AnnotateColumns, AnnotateOptions, AnnotateSummary, BadRow } from "./annotate/options.js";
export { type AnnotateStream, createAnnotateStream } from "./annotate/stream.js";
export { type LocalZoneOptions, localZone } from "./local-zone.js";
export { openDatabase, systemDatabase } from "./zone-data/open.js";
export type { OpenDatabaseOptions } from "./zone-data/recognize.js";
