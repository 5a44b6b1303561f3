import type { Bounds } from "../format.js";
import { boundsOf, contains, intersects, type Path } from "../plane.js";
import type { Polygon } from "./polygon.js";
import { Patchwork } from "./seams.js";

const X = 0;
const Y = 1;

/** The borders of the part of a polygon that lies in a rectangle, in pieces that join into rings. */
export function clipPolygon(polygon: Polygon, bounds: Bounds): Path[] {
  const [minX, minY, maxX, maxY] = bounds;
  const patchwork = new Patchwork();
  for (let ring of polygon) {
    const extent = boundsOf(ring);
    if (!intersects(bounds, extent)) continue;
    if (!contains(bounds, extent)) {
      ring = clipRing(clipRing(ring, X, minX, 1), X, maxX, -1);
      ring = clipRing(clipRing(ring, Y, minY, 1), Y, maxY, -1);
    }
    patchwork.add(ring, bounds);
  }
  return patchwork.paths();
}

/** Sutherland and Hodgman's step: keeps what lies above (`side` 1) or below (-1) a limit on one axis. */
function clipRing(ring: Path, axis: typeof X | typeof Y, limit: number, side: 1 | -1): Path {
  // An edge adds at most two vertices, and only every other edge can.
  const clipped = new Int32Array(2 * ring.length);
  let end = 0;
  for (let i = 0; i < ring.length - 2; i += 2) {
    const from = side * (ring[i + axis]! - limit);
    const to = side * (ring[i + 2 + axis]! - limit);
    if (from >= 0) {
      clipped[end++] = ring[i]!;
      clipped[end++] = ring[i + 1]!;
    }
    if (from * to < 0) {
      // The same whichever way the edge runs, so that neighbours are cut at the same point.
      clipped[end + axis] = limit;
      clipped[end + 1 - axis] = Math.round(
        (ring[i + 1 - axis]! * to - ring[i + 3 - axis]! * from) / (to - from),
      );
      end += 2;
    }
  }
  return clipped.copyWithin(end, 0, 2).subarray(0, end > 0 ? end + 2 : 0);
}
