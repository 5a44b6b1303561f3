import {
  BODY_LENGTH_AT,
  BOUNDS_BYTES,
  type Bounds,
  BRANCH,
  type Contents,
  checksum,
  FORMAT_VERSION,
  type Grid,
  gridColumns,
  gridRows,
  HEAD_CHECKSUM_AT,
  HEAD_LENGTH_AT,
  KIND_BITS,
  LEAF,
  MAGIC,
  PAGE_BYTES,
  PAGE_CHECKSUMS_AT,
  VERSION_AT,
  WORD_BYTES,
  WORLD_BITS,
} from "../format.js";
import { ByteWriter } from "./byte-writer.js";

/** A finished entry, the bytes of a leaf, or four quarters. */
export type Tree = number | Uint8Array | Tree[];

/** Writes a tree with its top levels flattened into a grid. Depth first, so that near cells share pages. */
export function writeTree(body: ByteWriter, tree: Tree, bits: number): Grid {
  const columns = gridColumns(bits);
  const rows = gridRows(bits);
  body.alignTo(WORD_BYTES);
  const at = body.skip(columns * rows * WORD_BYTES);
  const descend = (node: Tree, level: number, column: number, row: number): void => {
    if (column << level >= columns || row << level >= rows) return;
    if (level === 0) {
      writeEntry(body, at + (row * columns + column) * WORD_BYTES, node);
      return;
    }
    for (let quarter = 0; quarter < 4; quarter++) {
      const child = Array.isArray(node) ? node[quarter]! : node;
      descend(child, level - 1, 2 * column + (quarter & 1), 2 * row + (quarter >> 1));
    }
  };
  descend(tree, WORLD_BITS - bits, 0, 0);
  return { at, bits };
}

function writeEntry(body: ByteWriter, at: number, node: Tree): void {
  if (typeof node === "number") {
    body.setWord(at, node);
  } else if (Array.isArray(node)) {
    body.alignTo(WORD_BYTES);
    const branch = body.skip(4 * WORD_BYTES);
    body.setWord(at, ((branch - at) << KIND_BITS) | BRANCH);
    for (const [quarter, child] of node.entries()) writeEntry(body, branch + quarter * WORD_BYTES, child);
  } else {
    // The last field of a leaf is read as a whole word, which must be in the same page.
    if ((body.length % PAGE_BYTES) + node.length + WORD_BYTES > PAGE_BYTES) body.alignTo(PAGE_BYTES);
    body.setWord(at, ((body.append(node) - at) << KIND_BITS) | LEAF);
  }
}

/** Writes the polygons' bounds, and gives their offset. */
export function writeBounds(body: ByteWriter, polygons: readonly Bounds[]): number {
  body.alignTo(BOUNDS_BYTES);
  const at = body.length;
  for (const value of polygons.flat()) body.setWord(body.skip(WORD_BYTES), value);
  return at;
}

/** A whole file: the head, then the body as it is now. */
export function writeFile(contents: Contents, body: ByteWriter): Uint8Array {
  body.alignTo(WORD_BYTES);
  const file = new ByteWriter();
  file.append(MAGIC);
  file.skip(PAGE_CHECKSUMS_AT - file.length);
  for (let page = 0; page * PAGE_BYTES < body.length; page++) {
    const bytes = body.bytes.subarray(page * PAGE_BYTES, (page + 1) * PAGE_BYTES);
    file.setWord(file.skip(WORD_BYTES), checksum(bytes, page));
  }
  const encoder = new TextEncoder();
  file.append(encoder.encode(JSON.stringify(contents)));
  while (file.length % WORD_BYTES !== 0) file.append(encoder.encode(" "));
  file.setWord(VERSION_AT, FORMAT_VERSION);
  file.setWord(HEAD_LENGTH_AT, file.length);
  file.setWord(BODY_LENGTH_AT, body.length);
  file.setWord(HEAD_CHECKSUM_AT, checksum(file.bytes.subarray(BODY_LENGTH_AT), 0));
  file.append(body.bytes);
  return file.bytes.slice();
}
