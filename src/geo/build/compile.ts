import { type Contents, MICRODEGREES } from "../format.js";
import { boundsOf, type Path } from "../plane.js";
import { ByteWriter } from "./byte-writer.js";
import { Cell } from "./cell.js";
import { buildCoarseTree } from "./coarse-tree.js";
import { buildExactTree } from "./exact-tree.js";
import { Labels } from "./labels.js";
import { shareEdges } from "./shared-edges.js";
import { writeBounds, writeFile, writeTree } from "./write.js";

/** A counterclockwise outer ring, then clockwise holes. */
export type Polygon = readonly Path[];

export interface ZoneShape {
  readonly name: string;
  readonly polygons: readonly Polygon[];
  /** Only compared with other zones': where they overlap, the smaller wins. */
  readonly area: number;
}

export interface CompiledBoundaries {
  readonly exact: Uint8Array;
  /** The coarse part of `exact`, as a file by itself. */
  readonly light: Uint8Array;
}

const COARSE_GRID_BITS = 22;
/** A fine grid (0.5°, 1 MB) answers most points in one read, but would dwarf a small index. */
const FINE_GRID_BITS = 19;
const MIN_RUNS_FOR_FINE_GRID = 30_000;

/** Compiles zones into index files. The same zones give the same bytes. */
export function compileBoundaries(
  shapes: readonly ZoneShape[],
  about: Pick<Contents, "origin" | "region" | "isPartial">,
): CompiledBoundaries {
  const zones = shapes.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const polygons = zones.flatMap((zone) => zone.polygons);
  const labels = new Labels(
    zones.flatMap((zone, id) => zone.polygons.map(() => id)),
    zones.map((zone) => zone.area),
  );
  const { vertices, runs } = shareEdges(polygons);
  const world = Cell.world(vertices, runs);

  const body = new ByteWriter();
  const contents: Contents = {
    ...about,
    zones: zones.map(({ name, polygons }) => [
      name,
      polygons.length,
      polygons.flat().length - polygons.length,
    ]),
    overlaps: [],
    coarse: writeTree(body, buildCoarseTree(world, labels), COARSE_GRID_BITS),
  };
  const light = writeFile(contents, body);

  const bits = runs.length < MIN_RUNS_FOR_FINE_GRID ? COARSE_GRID_BITS : FINE_GRID_BITS;
  const grid = writeTree(body, buildExactTree(world, bits, labels), bits);
  const boundsAt = writeBounds(
    body,
    polygons.map((rings) => boundsOf(rings[0]!)),
  );
  const exact = writeFile({ ...contents, overlaps: labels.overlaps, exact: { ...grid, boundsAt } }, body);
  return { exact, light };
}

/** A polygon's area on the unit sphere. */
export function sphericalArea(polygon: Polygon): number {
  const radians = Math.PI / 180 / MICRODEGREES;
  let sum = 0;
  for (const ring of polygon) {
    for (let i = 0; i < ring.length - 2; i += 2) {
      // The strip between the edge and the equator: its width times the mean sine of the edge's latitude.
      const halfRise = ((ring[i + 3]! - ring[i + 1]!) / 2) * radians;
      const bend = Math.abs(halfRise) < 1e-4 ? 1 : Math.sin(halfRise) / halfRise;
      sum += (ring[i]! - ring[i + 2]!) * Math.sin(ring[i + 1]! * radians + halfRise) * bend;
    }
  }
  return sum * radians;
}
