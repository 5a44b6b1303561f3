// Reads geo-tz's data: a quadtree whose tiles are wholly in some zones, or hold polygons clipped to the tile.

import { readFileSync } from "node:fs";
import { decode } from "geobuf";
import { PbfReader } from "pbf";
import { type Bounds, MICRODEGREES } from "../../src/geo/format.js";
import type { Path } from "../../src/geo/plane.js";

type Node = number[] | { pos: number; len: number } | { a?: Node; b?: Node; c?: Node; d?: Node };

/** The quadtree stops this short of the antimeridian and the poles. */
export const RIM_LNG = 179.9999;
export const RIM_LAT = 89.9999;

/** Calls back with every ring of every tile, turned so that its zone is on its left. */
export function readTiles(prefix: string, onRing: (zone: string, ring: Path, tile: Bounds) => void): void {
  const { timezones, lookup } = JSON.parse(readFileSync(`${prefix}.index.json`, "utf8"));
  const data = readFileSync(`${prefix}.geo.dat`);

  const visit = (node: Node | undefined, west: number, south: number, east: number, north: number): void => {
    if (!node) return;
    const tile = [west, south, east, north].map(toMicrodegrees) as unknown as Bounds;
    if (Array.isArray(node)) {
      const [x0, y0, x1, y1] = tile;
      for (const id of node)
        onRing(timezones[id], Int32Array.of(x0, y0, x1, y0, x1, y1, x0, y1, x0, y0), tile);
    } else if ("pos" in node) {
      const { features } = decode(new PbfReader(data.subarray(node.pos, node.pos + node.len)));
      for (const { properties, geometry } of features) {
        for (const ring of ringsOf(geometry)) onRing(properties.tzid, toPath(ring), tile);
      }
    } else {
      const lng = (west + east) / 2;
      const lat = (south + north) / 2;
      visit(node.a, lng, lat, east, north);
      visit(node.b, west, lat, lng, north);
      visit(node.c, west, south, lng, lat);
      visit(node.d, lng, south, east, lat);
    }
  };
  visit(lookup, -RIM_LNG, -RIM_LAT, RIM_LNG, RIM_LAT);
}

export function toMicrodegrees(degrees: number): number {
  return Math.round(degrees * MICRODEGREES);
}

function ringsOf({ type, coordinates }: { type: string; coordinates: unknown }): number[][][] {
  if (type === "Polygon") return coordinates as number[][][];
  if (type === "MultiPolygon") return (coordinates as number[][][][]).flat();
  throw new Error(`geo-tz has a ${type} in a tile`);
}

/** The clipper that made the tiles leaves outer rings clockwise, so each is read from its end. */
function toPath(ring: number[][]): Path {
  const path = new Int32Array(2 * ring.length);
  for (let i = 0, j = ring.length - 1; j >= 0; i += 2, j--) {
    path[i] = toMicrodegrees(ring[j]![0]!);
    path[i + 1] = toMicrodegrees(ring[j]![1]!);
  }
  return path;
}
