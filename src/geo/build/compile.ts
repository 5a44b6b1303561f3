import type { Contents } from "../format.js";
import { boundsOf } from "../plane.js";
import { ByteWriter } from "./byte-writer.js";
import { Cell } from "./cell.js";
import { buildCoarseTree } from "./coarse-tree.js";
import { buildExactTree } from "./exact-tree.js";
import { Labels } from "./labels.js";
import type { Polygon } from "./polygon.js";
import { shareEdges } from "./shared-edges.js";
import { writeBounds, writeFile, writeTree } from "./write.js";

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
const PROGRESS_STEP = 0.01;

/** Compiles zones into index files. The same zones give the same bytes. */
export function compileBoundaries(
  shapes: readonly ZoneShape[],
  about: Pick<Contents, "origin" | "region" | "isPartial">,
  onProgress?: (share: number) => void,
): CompiledBoundaries {
  const zones = shapes.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const polygons = zones.flatMap((zone) => zone.polygons);
  const labels = new Labels(
    zones.flatMap((zone, id) => zone.polygons.map(() => id)),
    zones.map((zone) => zone.area),
  );
  const { vertices, runs } = shareEdges(polygons);
  const world = Cell.world(vertices, runs);
  const onDone = progressMeter(2 * world.edgeCount, onProgress);

  const body = new ByteWriter();
  const contents: Contents = {
    ...about,
    zones: zones.map(({ name, polygons }) => [
      name,
      polygons.length,
      polygons.flat().length - polygons.length,
    ]),
    overlaps: [],
    coarse: writeTree(body, buildCoarseTree(world, labels, onDone), COARSE_GRID_BITS),
  };
  const light = writeFile(contents, body);

  const bits = runs.length < MIN_RUNS_FOR_FINE_GRID ? COARSE_GRID_BITS : FINE_GRID_BITS;
  const grid = writeTree(body, buildExactTree(world, bits, labels, onDone), bits);
  const extentsAt = writeBounds(
    body,
    polygons.map((rings) => boundsOf(rings[0]!)),
  );
  const exact = writeFile({ ...contents, overlaps: labels.overlaps, exact: { ...grid, extentsAt } }, body);
  return { exact, light };
}

/** Counts the edges of finished cells. Long edges are in many, so the share is only an estimate. */
function progressMeter(edges: number, onProgress?: (share: number) => void): (cell: Cell) => void {
  let share = 0;
  let reported = 0;
  return (cell) => {
    share += cell.edgeCount / edges;
    if (share < reported + PROGRESS_STEP || share > 1) return;
    reported = share;
    onProgress?.(share);
  };
}
