import type { Chain } from "./leaf.js";
import { boundsOf } from "./plane.js";
import type { Point } from "./point.js";
import { type Snapshot, toX, toY } from "./snapshot.js";
import { type Closest, EARTH_RADIUS_KM, Rangefinder } from "./sphere.js";
import { walk } from "./walk.js";

const FIRST_RADIUS_KM = 10;
const GROWTH = 2;

/**
 * The closest point of each land zone within a radius of a point, nearest first.
 * The search widens by steps, so that it reads little more than the `limit` nearest zones need.
 */
export function findNearest(
  snapshot: Snapshot,
  { lat, lng }: Point,
  radiusKm: number,
  limit: number,
): [zone: number, Closest][] {
  const x = toX(lng);
  const y = toY(lat);
  const found = new Map(
    snapshot.landZonesAt(lat, lng).map((zone): [number, Closest] => [zone, { distance: 0, x, y }]),
  );
  const from = new Rangefinder(x, y);
  const radius = Math.min(radiusKm / EARTH_RADIUS_KM, Math.PI);
  for (let reach = FIRST_RADIUS_KM / EARTH_RADIUS_KM; found.size < limit; reach *= GROWTH) {
    searchWithin(snapshot, from, Math.min(reach, radius), found);
    if (reach >= radius) break;
  }
  return [...found]
    .sort(([zoneA, a], [zoneB, b]) => a.distance - b.distance || zoneA - zoneB)
    .slice(0, limit);
}

function searchWithin(
  snapshot: Snapshot,
  from: Rangefinder,
  radius: number,
  found: Map<number, Closest>,
): void {
  const { leaf } = snapshot;
  const distanceToBeat = (polygon: number) => found.get(snapshot.zoneOfPolygon(polygon))?.distance ?? radius;

  const approach = ({ path, left, right }: Chain): void => {
    const sides = [left, right].filter((polygon) => polygon !== undefined);
    const closest = { distance: Math.max(...sides.map(distanceToBeat)), x: Number.NaN, y: Number.NaN };
    if (from.toBounds(boundsOf(path)) > closest.distance) return;
    for (let i = 0; i < path.length - 2; i += 2)
      from.approachEdge(path[i]!, path[i + 1]!, path[i + 2]!, path[i + 3]!, closest);
    if (Number.isNaN(closest.x)) return;
    for (const polygon of sides) {
      if (closest.distance <= distanceToBeat(polygon)) found.set(snapshot.zoneOfPolygon(polygon), closest);
    }
  };

  walk(snapshot, snapshot.exact, {
    wants: (cell) => from.toBounds(cell) <= radius,
    leaf(cell) {
      const distance = from.toBounds(cell);
      const polygons = leaf.polygons.subarray(1, leaf.polygonCount + 1);
      if (polygons.some((polygon) => distance <= distanceToBeat(polygon)))
        leaf.chains(cell[0], cell[1]).forEach(approach);
    },
  });
}
