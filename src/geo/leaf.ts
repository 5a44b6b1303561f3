import { BLOCK_EDGES, NO_SIDE, PAGE_BYTES, WORD_BYTES } from "./format.js";
import type { Pages } from "./pages.js";
import { type Path, passesWest } from "./plane.js";

/** A stretch of border, with the polygon on each side of it, if there is one. */
export interface Chain {
  readonly path: Path;
  readonly left: number | undefined;
  readonly right: number | undefined;
}

/** A leaf fits a page, and each of its polygons takes at least two bytes. */
const MAX_POLYGONS_IN_LEAF = PAGE_BYTES / 2;

/** Decodes leaves: cells that borders pass through. It holds the polygons of the last one that it opened. */
export class LeafReader {
  /** From index 1 to `polygonCount`, in the order in which their zones win an overlap. */
  readonly polygons = new Int32Array(MAX_POLYGONS_IN_LEAF + 1);
  /** Likewise. After `windAround`, not zero for the polygons that hold the point. */
  readonly windings = new Int32Array(MAX_POLYGONS_IN_LEAF + 1);
  polygonCount = 0;
  readonly #pages: Pages;
  readonly #bytes: Uint8Array;
  #at = 0;
  #end = 0;

  constructor(pages: Pages) {
    this.#pages = pages;
    this.#bytes = pages.bytes;
  }

  /** Reads a leaf's polygons. One call of `windAround` or `chains` may follow. */
  open(offset: number): void {
    this.#at = this.#pages.locate(offset);
    this.#end = Math.min(this.#at + PAGE_BYTES - (offset & (PAGE_BYTES - 1)), this.#bytes.length);
    this.polygonCount = this.#count(2);
    for (let side = 1; side <= this.polygonCount; side++) {
      this.polygons[side] = this.#unsigned();
      this.windings[side] = this.#signed();
    }
  }

  /**
   * Finds the winding numbers at a point with a ray to the west, given the cell's south-west corner.
   * A chain's end that lies west of the cell counts as going on north for ever; build/cell.ts says why.
   */
  windAround(pointX: number, pointY: number, cellX: number, cellY: number): void {
    const { view } = this.#pages;
    const row = Math.floor(pointY) | 0;
    for (let chains = this.#count(2); chains > 0; chains--) {
      const left = this.#unsigned();
      const right = this.#unsigned();
      let edges = this.#count(0.25);
      let x = (cellX + this.#signed()) | 0;
      let y = (cellY + this.#signed()) | 0;
      let sum = x < cellX && y <= row ? 1 : 0;
      for (; edges > 0; edges -= BLOCK_EDGES) {
        const count = Math.min(edges, BLOCK_EDGES);
        const width = this.#bytes[this.#at]!;
        for (let bit = this.#openBlock(count), i = 0; i < count; i++, bit += 2 * width) {
          const nextX = (x + fieldAt(view, bit, width)) | 0;
          const nextY = (y + fieldAt(view, bit + width, width)) | 0;
          const spansRow = ((row - y) ^ (row - nextY)) < 0;
          if (spansRow && passesWest(x - pointX, y - pointY, nextX - pointX, nextY - pointY)) {
            sum += y <= row ? -1 : 1;
          }
          x = nextX;
          y = nextY;
        }
      }
      if (x < cellX && y <= row) sum--;
      this.windings[left]! += sum;
      this.windings[right]! -= sum;
    }
  }

  /** The borders that touch the cell whose south-west corner is given. They are not clipped to it. */
  chains(cellX: number, cellY: number): Chain[] {
    const polygonAt = (side: number) => (side === NO_SIDE ? undefined : this.polygons[side]);
    return Array.from({ length: this.#count(2) }, () => {
      const left = polygonAt(this.#unsigned());
      const right = polygonAt(this.#unsigned());
      const path = new Int32Array(2 * this.#count(0.25) + 2);
      path[0] = cellX + this.#signed();
      path[1] = cellY + this.#signed();
      for (let i = 2; i < path.length; ) {
        const end = Math.min(path.length, i + 2 * BLOCK_EDGES);
        const width = this.#bytes[this.#at]!;
        for (let bit = this.#openBlock((end - i) / 2); i < end; i++, bit += width) {
          path[i] = path[i - 2]! + fieldAt(this.#pages.view, bit, width);
        }
      }
      return { path, left, right };
    });
  }

  /** Moves past a block of edges, and gives the place in bits of its first field. */
  #openBlock(edges: number): number {
    const start = this.#at + 1;
    this.#at = start + ((2 * edges * this.#bytes[start - 1]! + 7) >> 3);
    if (!(this.#at + WORD_BYTES <= this.#end)) throw this.#pages.damaged("a leaf runs past its page");
    return start << 3;
  }

  /** The number of things that follow, given the least that each can take. */
  #count(bytesEach: number): number {
    const count = this.#unsigned();
    if (count < 0 || count * bytesEach > this.#end - this.#at)
      throw this.#pages.damaged("a leaf runs past its page");
    return count;
  }

  #unsigned(): number {
    const bytes = this.#bytes;
    let at = this.#at;
    let byte = bytes[at++]!;
    let value = byte & 0x7f;
    for (let shift = 7; byte >= 0x80; shift += 7) {
      byte = bytes[at++]!;
      value |= (byte & 0x7f) << shift;
    }
    this.#at = at;
    return value;
  }

  #signed(): number {
    const zigzag = this.#unsigned();
    return (zigzag >>> 1) ^ -(zigzag & 1);
  }
}

/** A signed field of `width` bits, high bits first. It takes one read and no branch, unlike a varint. */
function fieldAt(view: DataView, bit: number, width: number): number {
  return (view.getInt32(bit >> 3) << (bit & 7)) >> (32 - width);
}
