import {
  BLOCK_EDGES,
  CERTAIN,
  KIND_BITS,
  MAX_PACKED_BITS,
  NO_SIDE,
  PAGE_BYTES,
  WORD_BYTES,
} from "../format.js";
import type { Path } from "../plane.js";
import { ByteWriter } from "./byte-writer.js";
import type { Cell } from "./cell.js";
import type { Labels } from "./labels.js";
import { limitExceeded, MAX_LEAF_BYTES } from "./limits.js";
import { NO_POLYGON } from "./shared-edges.js";
import type { Tree } from "./write.js";

/** A lookup near a border decodes one leaf. Fewer edges to a leaf make that faster and the file larger. */
const LEAF_EDGES = 64;
const LARGE_CELL_BITS = 16;
/** Below this size (450 m) a cell is split only to fit a page: edges that coincide would never come apart. */
const SMALL_CELL_BITS = 12;

/** Cells above 7 km are few and are hit by many points, so they are worth splitting sooner. */
function maxEdges(bits: number): number {
  return LEAF_EDGES >> Math.max(0, bits - LARGE_CELL_BITS);
}

/** Splits the world until each cell has one answer or few edges, and has at most 2^gridBits to a side. */
export function buildExactTree(
  world: Cell,
  gridBits: number,
  labels: Labels,
  onDone: (cell: Cell) => void,
): Tree {
  let leafBytes = 0;
  const build = (cell: Cell): Tree => {
    if (cell.runs.length === 0) return (labels.ofAll(cell.base.keys()) << KIND_BITS) | CERTAIN;
    if (cell.bits <= gridBits && (cell.bits <= SMALL_CELL_BITS || cell.edgeCount <= maxEdges(cell.bits))) {
      const leaf = encodeLeaf(cell, labels);
      leafBytes += leaf.length;
      if (leafBytes > MAX_LEAF_BYTES) {
        throw limitExceeded(`the borders would take more than ${MAX_LEAF_BYTES / 1e6} MB in the index`);
      }
      if (cell.bits === 0)
        throw limitExceeded(`too many borders lie on top of each other near ${cell.place}`);
      if (leaf.length + WORD_BYTES <= PAGE_BYTES) {
        onDone(cell);
        return leaf;
      }
    }
    return cell.quarters().map(build);
  };
  return build(world);
}

interface Chain {
  readonly start: number;
  end: number;
  readonly left: number;
  readonly right: number;
}

function encodeLeaf(cell: Cell, labels: Labels): Uint8Array {
  const { vertices, base } = cell;
  const chains = chainsOf(cell);
  const sides = chains.flatMap(({ left, right }) => (right === NO_POLYGON ? [left] : [left, right]));
  const polygons = labels.rank(new Set([...base.keys(), ...sides]));
  const sideOf = (polygon: number) => (polygon === NO_POLYGON ? NO_SIDE : 1 + polygons.indexOf(polygon));

  const writer = new ByteWriter();
  writer.unsigned(polygons.length);
  for (const polygon of polygons) {
    writer.unsigned(polygon);
    writer.signed(base.get(polygon) ?? 0);
  }
  writer.unsigned(chains.length);
  for (const { start, end, left, right } of chains) {
    writer.unsigned(sideOf(left));
    writer.unsigned(sideOf(right));
    writer.unsigned((end - start) / 2);
    writer.signed(vertices[start]! - cell.x);
    writer.signed(vertices[start + 1]! - cell.y);
    for (let at = start; at < end; at += 2 * BLOCK_EDGES)
      writeBlock(writer, vertices, at, Math.min(end, at + 2 * BLOCK_EDGES));
  }
  return writer.bytes.slice();
}

function writeBlock(writer: ByteWriter, vertices: Path, start: number, end: number): void {
  const steps: number[] = [];
  let magnitudes = 0;
  for (let i = start; i < end; i++) {
    const step = vertices[i + 2]! - vertices[i]!;
    steps.push(step);
    magnitudes |= step ^ (step >> 31);
  }
  const bitsWithSign = 33 - Math.clz32(magnitudes);
  const width = bitsWithSign > MAX_PACKED_BITS ? 32 : bitsWithSign;
  writer.unsigned(width);
  writer.packed(steps, width);
}

/** The cell's runs, with those that go on from each other joined. */
function chainsOf(cell: Cell): Chain[] {
  const chains: Chain[] = [];
  for (const { start, end, left, right } of cell.runs) {
    const last = chains.at(-1);
    if (last?.end === start && last.right === right) last.end = end;
    else chains.push({ start, end, left, right });
  }
  return chains;
}
