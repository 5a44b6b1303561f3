// Puts a zone back together from its pieces in geo-tz's tiles.

import type { Polygon } from "../../src/geo/build/compile.js";
import { type Bounds, MAX_X, MAX_Y } from "../../src/geo/format.js";
import { boundsOf, contains, type Path, signedArea, winding } from "../../src/geo/plane.js";
import { stitchRings } from "../../src/geo/stitch.js";
import { RIM_LAT, RIM_LNG, toMicrodegrees } from "./boundaries-tiles.js";

/** For each line along which tiles meet: where along it edges start (+1) and end (-1). */
type Seams = Map<number, Map<number, number>>;

export class TiledZone {
  readonly #paths: Path[] = [];
  readonly #meridians: Seams = new Map();
  readonly #parallels: Seams = new Map();

  /** Edges along the tile's sides are only counted, so that those of the next tile cancel them. */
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

  polygons(): Polygon[] {
    const rings = stitchRings([
      ...this.#paths,
      ...uncancelled(this.#meridians).map(([x, from, to]) => Int32Array.of(x, from, x, to)),
      ...uncancelled(this.#parallels).map(([y, from, to]) => Int32Array.of(from, y, to, y)),
    ]);
    if (!rings) throw new Error("the pieces of a zone do not close");
    return nest(rings.map(closeRim));
  }
}

function count(seams: Seams, line: number, from: number, to: number): void {
  const steps = seams.get(line) ?? new Map<number, number>();
  seams.set(line, steps);
  steps.set(from, (steps.get(from) ?? 0) + 1);
  steps.set(to, (steps.get(to) ?? 0) - 1);
}

/** The stretches of the seams that have the zone on one side only: these are true borders. */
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

/** Pushes the edges on the quadtree's rim straight out to the antimeridian and the poles. */
function closeRim(ring: Path): Path {
  const rimX = toMicrodegrees(RIM_LNG);
  const rimY = toMicrodegrees(RIM_LAT);
  if (contains([1 - rimX, 1 - rimY, rimX - 1, rimY - 1], boundsOf(ring))) return ring;
  const length = ring.length - 2;
  const isOnRim = (i: number) =>
    (ring[i] === ring[i + 2] && Math.abs(ring[i]!) === rimX) ||
    (ring[i + 1] === ring[i + 3] && Math.abs(ring[i + 1]!) === rimY);
  const push = (value: number, rim: number, max: number) =>
    Math.abs(value) === rim ? Math.sign(value) * max : value;

  const closed: number[] = [];
  for (let i = 0; i < length; i += 2) {
    const x = ring[i]!;
    const y = ring[i + 1]!;
    const arrivesOnRim = isOnRim((i + length - 2) % length);
    const leavesOnRim = isOnRim(i);
    if (!arrivesOnRim) closed.push(x, y);
    if (arrivesOnRim || leavesOnRim) closed.push(push(x, rimX, MAX_X), push(y, rimY, MAX_Y));
    if (arrivesOnRim && !leavesOnRim) closed.push(x, y);
  }
  closed.push(closed[0]!, closed[1]!);
  return Int32Array.from(closed);
}

/** Gives each hole to the smallest outer ring around it. The largest polygon comes first. */
function nest(rings: Path[]): Polygon[] {
  const measured = rings.map((ring) => ({
    ring,
    area: signedArea(ring),
    bounds: boundsOf(ring),
    holes: [] as Path[],
  }));
  const outers = measured.filter(({ area }) => area > 0).sort((a, b) => b.area - a.area);
  for (const { ring: hole, bounds } of measured.filter(({ area }) => area < 0)) {
    // A hole may touch its outer ring at a vertex, but not in the middle of an edge.
    const x = (hole[0]! + hole[2]!) / 2;
    const y = (hole[1]! + hole[3]!) / 2;
    const owner = outers.findLast(
      (outer) => contains(outer.bounds, bounds) && winding(outer.ring, 0, outer.ring.length - 2, x, y) !== 0,
    );
    if (!owner) throw new Error(`a hole within ${bounds} has no outer ring`);
    owner.holes.push(hole);
  }
  return outers.map(({ ring, holes }) => [ring, ...holes]);
}
