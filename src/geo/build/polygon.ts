import { MICRODEGREES } from "../format.js";
import { boundsOf, contains, type Path, reversed, signedArea, winding } from "../plane.js";

/** A counterclockwise outer ring, then clockwise holes. */
export type Polygon = readonly Path[];

/** A polygon from an outer ring and holes that may run either way round. */
export function orient(rings: readonly Path[]): Polygon {
  return rings.map((ring, i) => (signedArea(ring) < 0 === i > 0 ? ring : reversed(ring)));
}

/**
 * Gives each clockwise ring, as a hole, to the smallest counterclockwise ring around it.
 * One that has none is a twisted lobe of an outer ring, and becomes a polygon. The largest comes first.
 */
export function nestRings(rings: readonly Path[]): Polygon[] {
  const measured = rings
    .filter((ring) => !isFlat(ring))
    .map((ring) => ({ ring, area: signedArea(ring), bounds: boundsOf(ring), holes: [] as Path[] }));
  const outers = measured.filter(({ area }) => area >= 0).sort((a, b) => b.area - a.area);
  const lobes: Polygon[] = [];
  for (const { ring: hole, bounds } of measured.filter(({ area }) => area < 0)) {
    // A hole may touch its outer ring at a vertex, but not in the middle of an edge.
    const x = (hole[0]! + hole[2]!) / 2;
    const y = (hole[1]! + hole[3]!) / 2;
    // The largest needs no test, which spares a pass over a long coast for each lake.
    const owner = outers
      .filter((outer) => contains(outer.bounds, bounds))
      .findLast(({ ring }, i) => i === 0 || winding(ring, 0, ring.length - 2, x, y) !== 0);
    if (owner) owner.holes.push(hole);
    else lobes.push([reversed(hole)]);
  }
  return [...outers.map(({ ring, holes }) => [ring, ...holes]), ...lobes];
}

/** Whether all of a ring lies on the line of its first edge. */
function isFlat(ring: Path): boolean {
  const dx = ring[2]! - ring[0]!;
  const dy = ring[3]! - ring[1]!;
  for (let i = 4; i < ring.length; i += 2) {
    if (dx * (ring[i + 1]! - ring[1]!) !== dy * (ring[i]! - ring[0]!)) return false;
  }
  return true;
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
