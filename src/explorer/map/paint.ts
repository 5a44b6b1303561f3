// Turns the zone at each pixel into a colour, with a line wherever two zones meet.

import { GRID_SIDE, TILE_MARGIN, TILE_PIXELS } from "./sample.js";

/** Colours are pixels as `ImageData` holds them, read as one word. The arrays are by zone id. */
export interface Palette {
  readonly fills: Uint32Array;
  /** The second colour of a zone whose offset lies between whole hours; for others, the same as the fill. */
  readonly stripes: Uint32Array;
  /** Where the zone meets one with another offset. */
  readonly edges: Uint32Array;
  /** Where it meets one with the same offset, or the sea. */
  readonly seams: Uint32Array;
  readonly offsets: Int32Array;
  readonly landCount: number;
  readonly chosenId: number;
  readonly outline: number;
}

/** A whole number of stripes fits a tile, so that they line up with those of the next. */
const STRIPE_PIXELS = 8;

export function paintTile(ids: Uint16Array, palette: Palette): ImageData {
  const image = new ImageData(TILE_PIXELS, TILE_PIXELS);
  const pixels = new Uint32Array(image.data.buffer);
  for (let y = 0; y < TILE_PIXELS; y++) {
    for (let x = 0; x < TILE_PIXELS; x++) {
      const at = (y + TILE_MARGIN) * GRID_SIDE + x + TILE_MARGIN;
      const areas = (x + y) & STRIPE_PIXELS ? palette.stripes : palette.fills;
      // What lies outside a regional index has no colour, and stays clear.
      pixels[y * TILE_PIXELS + x] = lineAt(ids, at, palette) ?? areas[ids[at]!] ?? 0;
    }
  }
  return image;
}

function lineAt(ids: Uint16Array, at: number, palette: Palette): number | undefined {
  const { chosenId, landCount, offsets } = palette;
  const id = ids[at]!;
  const near = otherZone(ids, at, 1);
  if (near !== id && (id === chosenId || near === chosenId)) return palette.outline;
  if (id === chosenId && otherZone(ids, at, TILE_MARGIN) !== id) return palette.outline;
  if (near === id) return undefined;
  // A coast is drawn on the land alone.
  if (id >= landCount) return near >= landCount ? palette.seams[id] : undefined;
  return near >= landCount || offsets[near] === offsets[id] ? palette.seams[id] : palette.edges[id];
}

/** Another zone that is so many pixels to any side, or else the pixel's own. */
function otherZone(ids: Uint16Array, at: number, distance: number): number {
  const id = ids[at]!;
  if (ids[at - distance] !== id) return ids[at - distance]!;
  if (ids[at + distance] !== id) return ids[at + distance]!;
  if (ids[at - distance * GRID_SIDE] !== id) return ids[at - distance * GRID_SIDE]!;
  return ids[at + distance * GRID_SIDE]!;
}
