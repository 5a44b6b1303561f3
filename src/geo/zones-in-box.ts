import { type Bounds, MICRODEGREES } from "./format.js";
import { edgeTouches, type Path } from "./plane.js";
import type { Snapshot } from "./snapshot.js";
import { walk } from "./walk.js";

/** Adds the ids of the land zones that have a point in the rectangle, or a border that touches it. */
export function addZonesIn(snapshot: Snapshot, bounds: Bounds, found: Set<number>): void {
  const { leaf } = snapshot;
  const add = (zones: readonly number[]) => {
    for (const zone of zones) found.add(zone);
  };
  walk(snapshot, snapshot.exact, {
    wants: (cell) => cellMeets(cell, bounds),
    plain: (entry) => add(snapshot.zonesOfEntry(entry)),
    leaf(cell) {
      const polygons = leaf.polygons.subarray(1, leaf.polygonCount + 1);
      if (polygons.every((polygon) => found.has(snapshot.zoneOfPolygon(polygon)))) return;
      for (const { path, left, right } of leaf.chains(cell[0], cell[1])) {
        if (!pathTouches(path, bounds)) continue;
        for (const polygon of [left, right])
          if (polygon !== undefined) found.add(snapshot.zoneOfPolygon(polygon));
      }
      // A zone without a border in the rectangle holds all of it or none, so any one point tells.
      const lat = Math.max(cell[1], bounds[1]) / MICRODEGREES;
      add(snapshot.landZonesAt(lat, Math.max(cell[0], bounds[0]) / MICRODEGREES));
    },
  });
}

/** Whether a cell, without its east and north edges, has a point in the rectangle. */
export function cellMeets(cell: Bounds, bounds: Bounds): boolean {
  return cell[0] <= bounds[2] && bounds[0] < cell[2] && cell[1] <= bounds[3] && bounds[1] < cell[3];
}

function pathTouches(path: Path, bounds: Bounds): boolean {
  for (let i = 0; i < path.length - 2; i += 2) if (edgeTouches(path, i, bounds)) return true;
  return false;
}
