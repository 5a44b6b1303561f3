// Holds the boundary indexes, and does every lookup, away from the page's thread.

import { BoundaryIndex, type BoundaryOrigin, type Point } from "../../geo/index.js";
import type { SiteData } from "../site-data.js";
import { answerCalls } from "../worker-calls.js";
import { type Palette, paintTile } from "./paint.js";
import { type Grid, sampleGrid, type TileAddress, tileGrid } from "./sample.js";

export interface Boundaries {
  /** By id: the zones on land, and then those at sea. */
  readonly names: readonly string[];
  readonly landCount: number;
  readonly origin: BoundaryOrigin;
}

export type MapFunctions = typeof functions;

let site: SiteData;
let light: BoundaryIndex;
let exact: Promise<BoundaryIndex> | undefined;

/** It is opened only when needed, since a host that ignores range requests sends all of it. */
function exactIndex(): Promise<BoundaryIndex> {
  exact ??= BoundaryIndex.open(site.boundaries).catch((error) => {
    exact = undefined;
    throw error;
  });
  return exact;
}

/** The two indexes are made together, and give a zone the same id. */
async function idsOn({ grid, isExact }: { grid: Grid; isExact: boolean }): Promise<Uint16Array> {
  const index = isExact ? await exactIndex() : light;
  return sampleGrid(index, grid, { quick: !isExact || !index.isExact });
}

const functions = {
  async open(data: SiteData): Promise<Boundaries> {
    site = data;
    light = await (site.lightBoundaries
      ? BoundaryIndex.open(site.lightBoundaries, { preload: true })
      : exactIndex());
    return { names: light.names, landCount: light.counts().zones, origin: light.origin };
  },

  idsOn,

  async paint({ tile, palette, isExact }: { tile: TileAddress; palette: Palette; isExact: boolean }) {
    return paintTile(await idsOn({ grid: tileGrid(tile), isExact }), palette);
  },

  /** Every zone at a point, with the one that `timezoneAt` gives first. */
  async zonesAt(point: Point): Promise<string[]> {
    const index = await exactIndex();
    if (!index.isExact) return index.query(() => [index.quickTimezoneAt(point).likeliest]);
    return index.query(() => [...new Set([index.timezoneAt(point), ...index.timezonesAt(point)])]);
  },
};

answerCalls(functions);
