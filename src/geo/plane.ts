// Geometry on the plane of longitude (x) and latitude (y), in microdegrees, where borders are straight.

import type { Bounds } from "./format.js";

/** Vertices as x, y, x, y… A ring is a path that ends with its first vertex. */
export type Path = Int32Array;

/**
 * Whether an edge that spans the origin's latitude passes west of the origin, or through it.
 * That tie puts a point on a border in the zone to its east.
 */
export function passesWest(ax: number, ay: number, bx: number, by: number): boolean {
  return ay <= 0 ? ax * by <= bx * ay : ax * by >= bx * ay;
}

/**
 * What the edges from index `start` to index `end` add to the winding number, at a point, of the polygon
 * on their left: +1 for each that a ray to the west meets going south, and -1 going north.
 */
export function winding(path: Path, start: number, end: number, x: number, y: number): number {
  let sum = 0;
  for (let i = start; i < end; i += 2) {
    const ay = path[i + 1]! - y;
    const by = path[i + 3]! - y;
    if (ay <= 0 !== by <= 0 && passesWest(path[i]! - x, ay, path[i + 2]! - x, by)) sum += ay <= 0 ? -1 : 1;
  }
  return sum;
}

/** Whether the edge that starts at index `i` has a point in the rectangle. */
export function edgeTouches(path: Path, i: number, bounds: Bounds): boolean {
  const ax = path[i]!;
  const ay = path[i + 1]!;
  const bx = path[i + 2]!;
  const by = path[i + 3]!;
  if (Math.max(ax, bx) < bounds[0] || Math.min(ax, bx) > bounds[2]) return false;
  if (Math.max(ay, by) < bounds[1] || Math.min(ay, by) > bounds[3]) return false;
  // The edge's line misses the rectangle when all four corners are on one side of it.
  const south = (bx - ax) * (bounds[1] - ay);
  const north = (bx - ax) * (bounds[3] - ay);
  const west = (by - ay) * (bounds[0] - ax);
  const east = (by - ay) * (bounds[2] - ax);
  return Math.max(south, north) >= Math.min(west, east) && Math.min(south, north) <= Math.max(west, east);
}

/** The bounds of the vertices from index `start` to index `end`, both included. */
export function boundsOf(path: Path, start = 0, end = path.length - 2): Bounds {
  let minX = path[start]!;
  let minY = path[start + 1]!;
  let maxX = minX;
  let maxY = minY;
  for (let i = start + 2; i <= end; i += 2) {
    minX = Math.min(minX, path[i]!);
    maxX = Math.max(maxX, path[i]!);
    minY = Math.min(minY, path[i + 1]!);
    maxY = Math.max(maxY, path[i + 1]!);
  }
  return [minX, minY, maxX, maxY];
}

export function intersects(a: Bounds, b: Bounds): boolean {
  return a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
}

export function contains(outer: Bounds, inner: Bounds): boolean {
  return outer[0] <= inner[0] && inner[2] <= outer[2] && outer[1] <= inner[1] && inner[3] <= outer[3];
}

export function widened([minX, minY, maxX, maxY]: Bounds, margin: number): Bounds {
  return [minX - margin, minY - margin, maxX + margin, maxY + margin];
}

/** A ring's area in square microdegrees: positive if it runs counterclockwise. */
export function signedArea(ring: Path): number {
  const x = ring[0]!;
  const y = ring[1]!;
  let sum = 0;
  for (let i = 2; i < ring.length - 2; i += 2) {
    sum += (ring[i]! - x) * (ring[i + 3]! - y) - (ring[i + 2]! - x) * (ring[i + 1]! - y);
  }
  return sum / 2;
}

export function reversed(path: Path): Path {
  const result = new Int32Array(path.length);
  for (let i = 0, j = path.length - 2; j >= 0; i += 2, j -= 2) {
    result[i] = path[j]!;
    result[i + 1] = path[j + 1]!;
  }
  return result;
}

/** Bits for a hash table of vertices. With one round of mixing, evenly spaced ones would crowd together. */
export function hashVertex(x: number, y: number): number {
  let hash = Math.imul(x, 0x9e3779b1) ^ y;
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

/** An empty table for open addressing. Its length is a power of two that leaves room beside `count` keys. */
export function hashSlots(count: number): Int32Array {
  return new Int32Array(2 ** Math.ceil(Math.log2(1.5 * count + 2))).fill(-1);
}
