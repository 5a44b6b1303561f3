import { BOUNDS_BYTES, type Bounds, MICRODEGREES, WORD_BYTES } from "./format.js";
import { intersects, type Path, reversed, signedArea } from "./plane.js";
import type { Snapshot } from "./snapshot.js";
import { stitchRings } from "./stitch.js";
import { walk } from "./walk.js";

/** GeoJSON rings of [longitude, latitude]: a counterclockwise outer ring, then clockwise holes. */
export type PolygonCoordinates = [number, number][][];

const MAX_SEPARATE_EXTENTS = 200;

/** Puts `count` polygons, from number `first` on, back together from the borders in the leaves. */
export function polygonsOf(snapshot: Snapshot, first: number, count: number): PolygonCoordinates[] {
  const extents = Array.from({ length: count }, (_, i) => boundsOfPolygon(snapshot, first + i));
  const paths = extents.map((): Path[] => []);
  const pathsOf = (polygon: number | undefined) =>
    polygon === undefined ? undefined : paths[polygon - first];
  const all = extents.reduce(union, extents[0] ?? [0, 0, 0, 0]);
  // Testing a cell against each of very many islands would cost more than reading the cells between them.
  const wanted = count > MAX_SEPARATE_EXTENTS ? [all] : extents;

  walk(snapshot, snapshot.exact, {
    wants: (cell) => wanted.some((extent) => intersects(cell, extent)),
    leaf(cell) {
      const { leaf } = snapshot;
      if (!leaf.polygons.subarray(1, leaf.polygonCount + 1).some(pathsOf)) return;
      for (const { path, left, right } of leaf.chains(cell[0], cell[1])) {
        for (const part of partsStartingIn(path, cell)) {
          pathsOf(left)?.push(part);
          pathsOf(right)?.push(reversed(part));
        }
      }
    },
  });

  return paths.map((parts) => {
    const rings = stitchRings(parts);
    if (!rings) throw snapshot.pages.damaged("a border does not close");
    return rings
      .map((ring) => ({ ring, area: signedArea(ring) }))
      .sort((a, b) => (a.area > 0 || b.area > 0 ? b.area - a.area : a.area - b.area))
      .map(({ ring }) => toPositions(ring));
  });
}

function boundsOfPolygon({ pages, exact }: Snapshot, polygon: number): Bounds {
  const field = (i: number) => pages.word(exact.extentsAt + polygon * BOUNDS_BYTES + i * WORD_BYTES);
  return [field(0), field(1), field(2), field(3)];
}

function union(a: Bounds, b: Bounds): Bounds {
  return [Math.min(a[0], b[0]), Math.min(a[1], b[1]), Math.max(a[2], b[2]), Math.max(a[3], b[3])];
}

/** An edge is stored in every cell that it touches, but starts in only one. */
function partsStartingIn(path: Path, [minX, minY, maxX, maxY]: Bounds): Path[] {
  const isInCell = (i: number) =>
    path[i]! >= minX && path[i]! < maxX && path[i + 1]! >= minY && path[i + 1]! < maxY;
  const parts: Path[] = [];
  const last = path.length - 2;
  for (let start = 0, end = 0; start < last; start = end += 2) {
    while (end < last && isInCell(end)) end += 2;
    if (end > start) parts.push(path.subarray(start, end + 2));
  }
  return parts;
}

function toPositions(ring: Path): [number, number][] {
  return Array.from({ length: ring.length / 2 }, (_, i) => [
    ring[2 * i]! / MICRODEGREES,
    ring[2 * i + 1]! / MICRODEGREES,
  ]);
}
