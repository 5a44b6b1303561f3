import type { Command } from "commander";
import type { BoundaryIndex } from "../geo/boundary-index.js";

export interface BoundaryDataOptions {
  readonly boundaries?: string;
}

export function addBoundariesOption(command: Command): void {
  command.option("--boundaries <path>", 'the boundary index to use, as made by "zonekit boundaries build"');
}

/** Opens the boundary index that a command should use, and makes it the default. */
export async function useBoundaries({ boundaries }: BoundaryDataOptions): Promise<BoundaryIndex> {
  const { getDefaultBoundaries, setDefaultBoundaries } = await import("../node/boundaries/default.js");
  const { openBoundaries } = await import("../node/boundaries/open.js");
  if (boundaries !== undefined) setDefaultBoundaries(openBoundaries(boundaries));
  return getDefaultBoundaries();
}
