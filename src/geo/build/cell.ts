import { type Bounds, MAX_X, MAX_Y, MICRODEGREES, WORLD_BITS } from "../format.js";
import { boundsOf, contains, edgeTouches, intersects, type Path, winding } from "../plane.js";
import { limitExceeded, MAX_OVERLAP } from "./limits.js";
import { NO_POLYGON, type Run } from "./shared-edges.js";

/** Winding numbers by polygon, without the zeros. A point is in the polygons that are listed for it. */
type Windings = Map<number, number>;

/**
 * A square of the world, with just the edges that touch it.
 *
 * A polygon's winding number at a point is a sum over all of its edges. Give each run of edges a tail,
 * straight north from any end that lies west of the cell: the tails of a closed ring cancel, and a run that
 * misses the cell then adds the same to every point in it. `base` is the sum for all those runs.
 */
export class Cell {
  readonly vertices: Path;
  readonly x: number;
  readonly y: number;
  readonly bits: number;
  readonly runs: readonly Run[];
  readonly base: Windings = new Map();

  static world(vertices: Path, runs: readonly Run[]): Cell {
    return new Cell(vertices, -MAX_X, -MAX_Y, WORLD_BITS, runs);
  }

  private constructor(vertices: Path, x: number, y: number, bits: number, runs: readonly Run[]) {
    this.vertices = vertices;
    this.x = x;
    this.y = y;
    this.bits = bits;
    this.runs = runs;
  }

  get edgeCount(): number {
    return this.runs.reduce((count, run) => count + (run.end - run.start) / 2, 0);
  }

  /** For messages. */
  get place(): string {
    return `${this.y / MICRODEGREES},${this.x / MICRODEGREES}`;
  }

  windingsAt(x: number, y: number): Windings {
    const windings = new Map(this.base);
    this.#addRuns(windings, x, y, 1);
    return windings;
  }

  /** South-west, south-east, north-west, north-east. */
  quarters(): Cell[] {
    const bits = this.bits - 1;
    return [0, 1, 2, 3].map((quarter) => {
      const x = this.x + ((quarter & 1) << bits);
      const y = this.y + ((quarter >> 1) << bits);
      // The margin keeps every edge that rounding could put on either side of the cell's own.
      const runs = this.#runsTouching([x - 1, y - 1, x + (1 << bits) + 1, y + (1 << bits) + 1]);
      const cell = new Cell(this.vertices, x, y, bits, runs);
      for (const [polygon, count] of this.base) cell.base.set(polygon, count);
      this.#addRuns(cell.base, x, y, 1);
      cell.#addRuns(cell.base, x, y, -1);
      // Each run can account for two entries that its tails put there.
      if (cell.base.size - 2 * runs.length > MAX_OVERLAP) {
        throw limitExceeded(`more than ${MAX_OVERLAP} polygons overlap at ${cell.place}`);
      }
      return cell;
    });
  }

  #addRuns(windings: Windings, x: number, y: number, sign: number): void {
    const { vertices } = this;
    for (const { start, end, left, right, bounds } of this.runs) {
      let sum = bounds[1] <= y && y < bounds[3] ? winding(vertices, start, end, x, y) : 0;
      if (vertices[start]! < this.x && vertices[start + 1]! <= y) sum++;
      if (vertices[end]! < this.x && vertices[end + 1]! <= y) sum--;
      if (sum === 0) continue;
      add(windings, left, sign * sum);
      if (right !== NO_POLYGON) add(windings, right, -sign * sum);
    }
  }

  #runsTouching(bounds: Bounds): Run[] {
    const { vertices } = this;
    const kept: Run[] = [];
    for (const run of this.runs) {
      if (!intersects(bounds, run.bounds)) continue;
      if (contains(bounds, run.bounds)) {
        kept.push(run);
        continue;
      }
      for (let start = run.start, end = start; start < run.end; start = end += 2) {
        while (end < run.end && edgeTouches(vertices, end, bounds)) end += 2;
        if (end === start) continue;
        kept.push({ start, end, left: run.left, right: run.right, bounds: boundsOf(vertices, start, end) });
      }
    }
    return kept;
  }
}

function add(windings: Windings, polygon: number, count: number): void {
  const sum = (windings.get(polygon) ?? 0) + count;
  if (sum === 0) windings.delete(polygon);
  else windings.set(polygon, sum);
}
