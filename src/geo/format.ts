// What the reader and the writer of an index file agree on. docs/formats.md describes the layout.

/** "ZKBI", then bytes that a transfer in text mode would change. */
export const MAGIC = [0x5a, 0x4b, 0x42, 0x49, 0x0d, 0x0a, 0x1a, 0x0a] as const;
export const FORMAT_VERSION = 1;

export const VERSION_AT = 8;
export const HEAD_LENGTH_AT = 12;
export const HEAD_CHECKSUM_AT = 16;
export const BODY_LENGTH_AT = 20;
export const PAGE_CHECKSUMS_AT = 24;

export const PAGE_BITS = 14;
export const PAGE_BYTES = 16_384;
export const WORD_BYTES = 4;
export const MAX_HEAD_BYTES = 16_777_216;
export const MAX_BODY_BYTES = 268_435_456;
export const MAX_ZONES = 10_000;
export const MAX_POLYGONS = 200_000;

/** Borders are stored in whole microdegrees: x is the longitude and y the latitude. */
export const MICRODEGREES = 1e6;
export const MAX_X = 180_000_000;
export const MAX_Y = 90_000_000;
/** One square cell of 2^29 microdegrees, with its south-west corner at (-MAX_X, -MAX_Y), holds the world. */
export const WORLD_BITS = 29;

/** An entry of a tree is a word: one of these kinds in its low bits, and a value above them. */
export const KIND_BITS = 2;
export const KIND_MASK = 3;
/** The value is the distance in bytes to four entries: south-west, south-east, north-west, north-east. */
export const BRANCH = 0;
/** The value is the distance in bytes to the borders that pass through the cell. */
export const LEAF = 1;
/** The value is the label of the whole cell. */
export const CERTAIN = 2;
/** The value is the label of the greater part of the cell. */
export const LIKELY = 3;

/** A label is this for no land, 1 + the id for one zone, and past those the place of a set in `overlaps`. */
export const SEA_LABEL = 0;
/** In a leaf, the side of a chain that no polygon lies on. The leaf's polygons are sides 1, 2, 3… */
export const NO_SIDE = 0;
/** A chain's edges are packed this many at a time, in fields of one width. */
export const BLOCK_EDGES = 16;
/** A wider field could straddle five bytes, so it takes a whole word. */
export const MAX_PACKED_BITS = 25;
export const BOUNDS_BYTES = 16;

/** A rectangle in microdegrees, edges included. */
export type Bounds = readonly [minX: number, minY: number, maxX: number, maxY: number];

/** A tree's top level: entries for cells of 2^bits microdegrees, row by row from the south-west. */
export interface Grid {
  readonly at: number;
  readonly bits: number;
}

/** Where an index's boundaries come from, and on what terms. */
export interface BoundaryOrigin {
  readonly source: string;
  readonly release?: string;
  readonly license?: string;
  readonly attribution?: string;
}

/** The JSON in a file's head. */
export interface Contents {
  readonly origin: BoundaryOrigin;
  /** Sorted by name. A zone's id is its place here, and polygons are numbered in this order. */
  readonly zones: readonly (readonly [name: string, polygons: number, holes: number])[];
  /** Sets of zone ids, each from the smallest area to the largest. */
  readonly overlaps: readonly (readonly number[])[];
  /** The only part of the world that the index answers for: two rectangles if it spans the antimeridian. */
  readonly region?: readonly Bounds[];
  /** Set when zones were left out, so that a point in no zone need not be at sea. */
  readonly isPartial?: boolean;
  readonly coarse: Grid;
  /** A light index has none. `extentsAt` is where each polygon's bounds are listed. */
  readonly exact?: Grid & { readonly extentsAt: number };
}

export function gridColumns(bits: number): number {
  return ((2 * MAX_X) >> bits) + 1;
}

export function gridRows(bits: number): number {
  return ((2 * MAX_Y) >> bits) + 1;
}

/** MurmurHash3 (x86, 32 bits) of whole words. It takes a word per step, where a CRC takes a byte. */
export function checksum(bytes: Uint8Array, seed: number): number {
  let hash = mixWords(viewOf(bytes), bytes.length, seed) ^ bytes.length;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

/** Apart from `checksum`, because V8 drops a loop's compiled code on reaching lines after it that have not yet run. */
function mixWords(view: DataView, length: number, seed: number): number {
  let hash = seed;
  for (let at = 0; at < length; at += WORD_BYTES) {
    const word = Math.imul(view.getInt32(at, true), 0xcc9e2d51);
    hash ^= Math.imul((word << 15) | (word >>> 17), 0x1b873593);
    hash = (Math.imul((hash << 13) | (hash >>> 19), 5) + (0xe6546b64 | 0)) | 0;
  }
  return hash;
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
