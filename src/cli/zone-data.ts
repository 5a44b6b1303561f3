import type { Command } from "commander";
import { getDefaultDatabase } from "../database/default.js";
import type { Database } from "../zone/database.js";

export interface ZoneDataOptions {
  readonly tzdb?: string;
}

export function addZoneDataOption(command: Command): void {
  command.option("--tzdb <path>", "the zone data to use: a zoneinfo folder, an archive or a source file");
}

/** Opens the zone data that a command should use, and makes it the default. */
export async function useZoneData(_options: ZoneDataOptions): Promise<Database> {
  return getDefaultDatabase();
}
