// Builds the packaged boundary indexes from the timezone-boundary-builder data inside geo-tz.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { compileBoundaries, type ZoneShape } from "../../src/geo/build/compile.js";
import { nestRings, sphericalArea } from "../../src/geo/build/polygon.js";
import { Patchwork } from "../../src/geo/build/seams.js";
import { BUILDER_TERMS } from "../../src/geo/build/terms.js";
import { stitchRings } from "../../src/geo/stitch.js";
import { closeRim } from "./boundaries-rim.js";
import { readTiles } from "./boundaries-tiles.js";

const GEO_TZ = "node_modules/geo-tz";

function readZones(): ZoneShape[] {
  const zones = new Map<string, Patchwork>();
  readTiles(`${GEO_TZ}/data/timezones.geojson`, (name, ring, tile) => {
    if (!zones.has(name)) zones.set(name, new Patchwork());
    zones.get(name)!.add(ring, tile);
  });
  return [...zones].map(([name, zone]) => {
    const polygons = nestRings(stitchRings(zone.paths())!.map(closeRim));
    return { name, polygons, area: polygons.reduce((sum, polygon) => sum + sphericalArea(polygon), 0) };
  });
}

const { version } = JSON.parse(readFileSync(`${GEO_TZ}/package.json`, "utf8"));
const { exact, light } = compileBoundaries(readZones(), {
  origin: {
    source: `timezone-boundary-builder, as packaged in geo-tz ${version}`,
    ...BUILDER_TERMS,
  },
});
mkdirSync("dist/data", { recursive: true });
writeFileSync("dist/data/boundaries-light.zkb", light);
writeFileSync("dist/data/boundaries.zkb", exact);
