export { type LocalZoneOptions, localZone } from "./local-zone.js";
export { openDatabase, systemDatabase } from "./zone-data/open.js";
export type { OpenDatabaseOptions } from "./zone-data/recognize.js";
