import { feature, indexOf } from "../../support/boundaries.js";

const outer = [
  [0, 0],
  [0.2, 0],
  [0.2, 0.2],
  [0.1, 0.1],
  [0, 0.2],
  [0, 0],
];
const hole = [
  [0.01, 0.01],
  [0.05, 0.01],
  [0.05, 0.05],
];
const multi = {
  type: "MultiPolygon",
  coordinates: [
    [outer],
    [
      [
        [1, 1],
        [1.1, 1, 5],
        [1.1, 1.1],
      ],
    ],
  ],
};

export const seeds = [
  { type: "FeatureCollection", features: [feature("A", outer, hole), feature("B", hole)] },
  { ...feature("A"), geometry: multi },
  { ...feature("A"), geometry: { type: "GeometryCollection", geometries: [multi] } },
].map((geoJson) => JSON.stringify(geoJson));

export function run(text) {
  const index = indexOf(text, text.length % 2 ? { bbox: { west: 0.3, south: -1, east: 2, north: 2 } } : {});
  index.timezonesAt({ lat: 0.1, lng: 0.5 });
  for (let polygon = 0; polygon < index.counts().polygons; polygon++) {
    if (index.polygon(polygon).geometry.coordinates.length === 0) throw new Error("a polygon has no ring");
  }
}
