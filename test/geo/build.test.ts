import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { BoundaryIndex, NO_ZONE } from "../../src/geo/index.js";
import { collection, compile, feature, indexOf, rectangle, SAMPLE } from "../support/boundaries.js";
import { seededRandom } from "../support/random.js";

const withCode = (code, message = /./) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });
const landZonesAt = (index, point) => (index.landTimezoneAt(point) ? index.timezonesAt(point) : []);

/** A ring of whole microdegrees that every ray from its centre meets once, so that it never crosses itself. */
function star(random, [x, y], radius, vertices) {
  return Array.from({ length: vertices }, (_, i) => {
    const angle = (2 * Math.PI * i) / vertices;
    const reach = radius * (0.5 + random() / 2);
    return [x + reach * Math.cos(angle), y + reach * Math.sin(angle)].map(
      (degrees) => Math.round(degrees * 1e6) / 1e6,
    );
  });
}

/** The even-odd rule, over every edge. */
function holds(rings, { lat, lng }) {
  let isInside = false;
  for (const ring of rings) {
    for (const [i, [ax, ay]] of ring.entries()) {
      const [bx, by] = ring.at(i - 1);
      if (ay > lat !== by > lat && lng < ax + ((bx - ax) * (lat - ay)) / (by - ay)) isInside = !isInside;
    }
  }
  return isInside;
}

describe("an index of overlapping polygons with holes, open and wound either way", () => {
  const scenes = fc.tuple(fc.nat(), fc.constantFrom(0.002, 0.1, 2)).map(([seed, radius]) => {
    const random = seededRandom(seed);
    const [x, y] = [340 * random() - 170, 160 * random() - 80];
    const near = (spread) => [
      x + spread * radius * (2 * random() - 1),
      y + spread * radius * (2 * random() - 1),
    ];
    const features = ["A", "B", "C"].map((name) => {
      const centre = near(1);
      const rings = [
        star(random, centre, radius, 8 + Math.floor(random() * 200)),
        star(random, centre, radius / 3, 9),
      ];
      return feature(name, ...rings.map((ring) => (random() < 0.5 ? ring : ring.toReversed())));
    });
    const points = Array.from({ length: 300 }, () => near(2)).map(([lng, lat]) => ({ lat, lng }));
    const expected = points.map((point) =>
      features
        .filter(({ geometry }) => holds(geometry.coordinates, point))
        .map(({ properties }) => properties.tzid),
    );
    const bbox = { west: x - radius, south: y - radius, east: x + radius / 2, north: y + radius / 2 };
    return { geoJson: collection(...features), points, expected, bbox };
  });
  const check = (test) => fc.assert(fc.property(scenes, test), { numRuns: 15, endOnFailure: true });

  it("agrees with a test of every edge", () => {
    check(({ geoJson, points, expected }) => {
      const index = indexOf(geoJson);
      expect(points.map((point) => landZonesAt(index, point))).toEqual(expected);
    });
  });

  it("gives the same answers within a box that it is cut down to, and none outside it", () => {
    check(({ geoJson, points, bbox }) => {
      const [whole, regional] = [indexOf(geoJson), indexOf(geoJson, { bbox })];
      for (const point of points) {
        const { lat, lng } = point;
        if (lng < bbox.west || lng > bbox.east || lat < bbox.south || lat > bbox.north) {
          expect(() => regional.timezoneAt(point)).toThrow(withCode("OUTSIDE_BOUNDARIES"));
        } else {
          expect([regional.timezoneAt(point), regional.timezonesAt(point)]).toEqual([
            whole.timezoneAt(point),
            whole.timezonesAt(point),
          ]);
        }
      }
    });
  });
});

describe("a point on a border", () => {
  const index = indexOf(
    collection(
      feature("South-west", rectangle(7, 48, 7.734371, 48.600001)),
      feature("South-east", rectangle(7.734371, 48, 8, 48.600001)),
      feature("North-west", [
        [7, 48.600001],
        [7.734371, 48.600001],
        [8, 48.600001],
        [7, 49.600001],
      ]),
      feature("North-east", [
        [8, 48.600001],
        [8, 49.600001],
        [7, 49.600001],
      ]),
    ),
  );

  it.for([
    [48.3, 7.734371, "South-east"],
    [48.3, 7.7343709999, "South-west"],
    [48.600001, 7.5, "North-west"],
    [48.6000009999, 7.5, "South-west"],
    [48.600001, 7.734371, "North-west"],
    [49.100001, 7.5, "North-east"],
  ])("or a hair from it, at %d,%d, is in %s alone", ([lat, lng, zone]) => {
    expect(index.timezonesAt({ lat, lng })).toEqual([zone]);
  });
});

describe("building", () => {
  it("settles an overlap by area on the sphere, and equal areas by name", () => {
    const wide = feature("Narrows", rectangle(0, 60, 10, 89));
    const tall = feature("Broad", rectangle(0, 40, 10, 61));
    expect(indexOf(collection(tall, wide)).timezoneAt({ lat: 60.5, lng: 5 })).toBe("Narrows");
    const twins = ["B", "A"].map((name) => feature(name, rectangle(0, 0, 1, 1)));
    expect(indexOf(collection(...twins)).timezoneAt({ lat: 0.5, lng: 0.5 })).toBe("A");
  });

  it("joins the features of one zone, also where they overlap", () => {
    const index = indexOf(
      collection(feature("A", rectangle(0, 0, 2, 1)), feature("A", rectangle(1, 0, 3, 1))),
    );
    expect([0.5, 1.5, 2.5].map((lng) => index.timezonesAt({ lat: 0.5, lng }))).toEqual([["A"], ["A"], ["A"]]);
  });

  it.for([
    [
      "at a vertex",
      [
        [0, 0],
        [1, 1],
        [2, 2],
        [2, 0],
        [1, 1],
        [0, 2],
      ],
    ],
    [
      "between vertices",
      [
        [0, 0],
        [2, 2],
        [2, 0],
        [0, 2],
      ],
    ],
  ])("fills both lobes of a ring that crosses itself %s", ([, ring]) => {
    const index = indexOf(feature("A", ring));
    const again = indexOf({ ...feature("A"), geometry: index.geometryOf("A") });
    for (const each of [index, again]) {
      expect(
        [
          [1, 0.2],
          [1, 1.8],
          [0.2, 1],
        ].map(([lat, lng]) => each.landTimezoneAt({ lat, lng })),
      ).toEqual(["A", "A", undefined]);
    }
  });

  it("takes a polygon over the whole map, with both poles", () => {
    const index = indexOf(feature("Earth", rectangle(-180, -90, 180, 90)));
    for (const lat of [-90, 0, 90]) {
      for (const lng of [-180, 0, 179.9999999, 180]) expect(index.timezoneAt({ lat, lng })).toBe("Earth");
    }
  });

  it("counts ocean polygons as sea, but not land that takes such a name", () => {
    const index = indexOf(
      collection(
        feature("Etc/GMT-1", rectangle(7.5, -90, 22.5, 90)),
        feature("Etc/GMT+5", rectangle(0, 0, 1, 1)),
      ),
    );
    expect(index.timezoneAt({ lat: 0, lng: 10 })).toBe("Etc/GMT-1");
    expect([10, 0.5].map((lng) => index.landTimezoneAt({ lat: 0.5, lng }))).toEqual([undefined, "Etc/GMT+5"]);
  });

  it("gives the same bytes whatever the order of the features", () => {
    expect(
      Buffer.compare(compile(collection(...SAMPLE.features.toReversed())).exact, compile(SAMPLE).exact),
    ).toBe(0);
  });

  it("treats __proto__ as a name", () => {
    expect(indexOf(feature("__proto__", rectangle(0, 0, 1, 1))).timezoneAt({ lat: 0.5, lng: 0.5 })).toBe(
      "__proto__",
    );
  });
});

describe("a regional index", () => {
  it("of some zones never calls the rest of the world sea", () => {
    const index = indexOf(SAMPLE, { zones: ["europe/berlin"] });
    expect(index.timezoneAt({ lat: 41, lng: 3 })).toBe("Europe/Berlin");
    for (const lookUp of ["timezoneAt", "timezonesAt", "landTimezoneAt", "quickTimezoneAt"]) {
      expect(() => index[lookUp]({ lat: 41, lng: 1 })).toThrow(
        withCode("OUTSIDE_BOUNDARIES", /41,1 is outside/),
      );
    }
    expect([...index.timezoneIdsAt([41, 41], [3, 1])]).toEqual([0, NO_ZONE]);
  });

  it("may span the antimeridian, and holds nothing from far outside its box", () => {
    const geoJson = collection(
      feature("West", rectangle(170, 0, 180, 5)),
      feature("East", rectangle(-180, 0, -170, 5)),
      ...SAMPLE.features,
    );
    const { exact, light } = compile(geoJson, { bbox: { west: 179, south: 1, east: -179, north: 2 } });
    const index = BoundaryIndex.fromBytes(exact);
    expect([179, 180, -179].map((lng) => index.timezoneAt({ lat: 2, lng }))).toEqual([
      "West",
      "East",
      "East",
    ]);
    expect(BoundaryIndex.fromBytes(light).quickTimezoneAt({ lat: 1, lng: 179 }).certain).toBe("West");
    expect(index.counts().zones).toBe(2);
    expect(index.geometryOf("West").coordinates[0][0]).toContainEqual([178.75, 0.75]);
    expect(() => index.zonesInBox({ west: 170, south: 1, east: 180, north: 2 })).toThrow(
      withCode("OUTSIDE_BOUNDARIES"),
    );
  });

  it("is refused for a zone or a box that the data lacks", () => {
    expect(() => compile(SAMPLE, { zones: ["Europe/Pariss"] })).toThrow(
      withCode("UNKNOWN_ZONE", /did you mean Europe\/Paris/),
    );
    expect(() => compile(SAMPLE, { bbox: { west: 50, south: 0, east: 51, north: 1 } })).toThrow(
      /no land zone in that box/,
    );
  });
});
