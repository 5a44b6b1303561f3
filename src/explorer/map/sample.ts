// The zone at every pixel of a tile.

import type { BoundaryIndex } from "../../geo/index.js";

/** The points where rows and columns cross, row by row. */
export interface Grid {
  readonly lats: readonly number[];
  readonly lngs: readonly number[];
}

export interface TileAddress {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

/** Two to each of the 256 CSS pixels: sharp on a dense screen, and smoothed on any other. */
export const TILE_PIXELS = 512;
/** Pixels of the neighbouring tiles that are sampled too, so that lines run on across the seams. */
export const TILE_MARGIN = 2;
export const GRID_SIDE = TILE_PIXELS + 2 * TILE_MARGIN;

/** The centres of a tile's pixels, in the Web Mercator projection. */
export function tileGrid({ x, y, z }: TileAddress): Grid {
  const partsOfWorld = (tile: number) =>
    Array.from(
      { length: GRID_SIDE },
      (_, pixel) => (tile + (pixel - TILE_MARGIN + 0.5) / TILE_PIXELS) / 2 ** z,
    );
  return {
    lats: partsOfWorld(y).map((part) => (Math.atan(Math.sinh(Math.PI * (1 - 2 * part))) * 180) / Math.PI),
    lngs: partsOfWorld(x).map((part) => (part - Math.floor(part)) * 360 - 180),
  };
}

/** Looks up every point, after fetching the pages of the index that are still missing. */
export async function sampleGrid(index: BoundaryIndex, { lats, lngs }: Grid, { quick }: { quick: boolean }) {
  const ids = new Uint16Array(lats.length * lngs.length);
  const rowLats = new Float64Array(lngs.length);
  const rowLngs = Float64Array.from(lngs);
  const isWholeWorld = lngs.length > 1 && ((lngs[1]! - lngs[0]! + 360) % 360) * lngs.length >= 360;
  const [west, east] = isWholeWorld ? [-180, 180] : [lngs[0]!, lngs.at(-1)!];
  await index.load({ west, east, south: lats.at(-1)!, north: lats[0]! }, { quick });
  for (const [row, lat] of lats.entries()) {
    index.timezoneIdsAt(rowLats.fill(lat), rowLngs, { quick, into: ids.subarray(row * lngs.length) });
  }
  return ids;
}
