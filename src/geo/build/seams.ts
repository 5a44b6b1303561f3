import type { Bounds } from "../format.js";
import type { Path } from "../plane.js";

/** For each line along which tiles end: where along it edges start (+1) and end (-1). */
type Seams = Map<number, Map<number, number>>;

/** Rings that were clipped to tiles. Edges along a tile's side cancel those that run the other way. */
export class Patchwork {
  readonly #paths: Path[] = [];
  readonly #meridians: Seams = new Map();
  readonly #parallels: Seams = new Map();

  add(ring: Path, [west, south, east, north]: Bounds): void {
    let start = 0;
    for (let i = 0; i < ring.length - 2; i += 2) {
      const x = ring[i]!;
      const y = ring[i + 1]!;
      if (x === ring[i + 2] && (x === west || x === east)) count(this.#meridians, x, y, ring[i + 3]!);
      else if (y === ring[i + 3] && (y === south || y === north)) count(this.#parallels, y, x, ring[i + 2]!);
      else continue;
      if (i > start) this.#paths.push(ring.subarray(start, i + 2));
      start = i + 2;
    }
    if (start < ring.length - 2) this.#paths.push(ring.subarray(start));
  }

  /** What is left: the true borders, in pieces that join into rings. */
  paths(): Path[] {
    return [
      ...this.#paths,
      ...uncancelled(this.#meridians).map(([x, from, to]) => Int32Array.of(x, from, x, to)),
      ...uncancelled(this.#parallels).map(([y, from, to]) => Int32Array.of(from, y, to, y)),
    ];
  }
}

function count(seams: Seams, line: number, from: number, to: number): void {
  const steps = seams.get(line) ?? new Map<number, number>();
  seams.set(line, steps);
  steps.set(from, (steps.get(from) ?? 0) + 1);
  steps.set(to, (steps.get(to) ?? 0) - 1);
}

/** The stretches of the seams that have the inside on one side only. */
function uncancelled(seams: Seams): [line: number, from: number, to: number][] {
  const edges: [number, number, number][] = [];
  for (const [line, steps] of seams) {
    let depth = 0;
    let last = 0;
    for (const [at, step] of [...steps].filter(([, step]) => step !== 0).sort(([a], [b]) => a - b)) {
      for (let n = Math.abs(depth); n > 0; n--) edges.push(depth > 0 ? [line, last, at] : [line, at, last]);
      depth += step;
      last = at;
    }
  }
  return edges;
}
