import { NO_SIDE, PAGE_BYTES } from "./format.js";
import type { Pages } from "./pages.js";
import { type Path, passesWest } from "./plane.js";

/** A stretch of border, with the polygon on each side of it, if there is one. */
export interface Chain {
  readonly path: Path;
  readonly left: number | undefined;
  readonly right: number | undefined;
}

/** Every number takes at least a byte, and a leaf fits a page. */
const MAX_COUNT = PAGE_BYTES / 2;

/** Decodes leaves: cells that borders pass through. It holds the polygons of the last one that it opened. */
export class LeafReader {
  /** From index 1 to `polygonCount`, in the order in which their zones win an overlap. */
  readonly polygons = new Int32Array(MAX_COUNT + 1);
  /** Likewise. After `windAround`, not zero for the polygons that hold the point. */
  readonly windings = new Int32Array(MAX_COUNT + 1);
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
    this.polygonCount = this.#count();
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
    const row = Math.floor(pointY) | 0;
    for (let chains = this.#count(); chains > 0; chains--) {
      const left = this.#unsigned();
      const right = this.#unsigned();
      let edges = this.#count();
      let x = (cellX + this.#signed()) | 0;
      let y = (cellY + this.#signed()) | 0;
      let sum = x < cellX && y <= row ? 1 : 0;
      for (; edges > 0; edges--) {
        const nextX = (x + this.#signed()) | 0;
        const nextY = (y + this.#signed()) | 0;
        if (y <= row !== nextY <= row && passesWest(x - pointX, y - pointY, nextX - pointX, nextY - pointY)) {
          sum += y <= row ? -1 : 1;
        }
        x = nextX;
        y = nextY;
      }
      if (x < cellX && y <= row) sum--;
      this.windings[left]! += sum;
      this.windings[right]! -= sum;
    }
  }

  /** The borders that touch the cell whose south-west corner is given. They are not clipped to it. */
  chains(cellX: number, cellY: number): Chain[] {
    const polygonAt = (side: number) => (side === NO_SIDE ? undefined : this.polygons[side]);
    return Array.from({ length: this.#count() }, () => {
      const left = polygonAt(this.#unsigned());
      const right = polygonAt(this.#unsigned());
      const path = new Int32Array(2 * this.#count() + 2);
      path[0] = cellX + this.#signed();
      path[1] = cellY + this.#signed();
      for (let i = 2; i < path.length; i++) path[i] = path[i - 2]! + this.#signed();
      return { path, left, right };
    });
  }

  /** The number of things that follow, each of which takes at least two bytes. */
  #count(): number {
    const count = this.#unsigned();
    if (count < 0 || count > (this.#end - this.#at) >> 1)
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
