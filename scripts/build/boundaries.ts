// Builds the packaged boundary indexes from the timezone-boundary-builder data inside geo-tz.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { compileBoundaries, sphericalArea, type ZoneShape } from "../../src/geo/build/compile.js";
import { TiledZone } from "./boundaries-seams.js";
import { readTiles } from "./boundaries-tiles.js";

const GEO_TZ = "node_modules/geo-tz";

function readZones(): ZoneShape[] {
  const zones = new Map<string, TiledZone>();
  readTiles(`${GEO_TZ}/data/timezones.geojson`, (name, ring, tile) => {
    if (!zones.has(name)) zones.set(name, new TiledZone());
    zones.get(name)!.add(ring, tile);
  });
  return [...zones].map(([name, zone]) => {
    const polygons = zone.polygons();
    return { name, polygons, area: polygons.reduce((sum, polygon) => sum + sphericalArea(polygon), 0) };
  });
}

const { version } = JSON.parse(readFileSync(`${GEO_TZ}/package.json`, "utf8"));
const { exact, light } = compileBoundaries(readZones(), {
  origin: {
    source: `timezone-boundary-builder, as packaged in geo-tz ${version}`,
    license: "ODbL-1.0",
    attribution: "© OpenStreetMap contributors, timezone-boundary-builder",
  },
});
mkdirSync("dist/data", { recursive: true });
writeFileSync("dist/data/boundaries-light.zkb", light);
writeFileSync("dist/data/boundaries.zkb", exact);
