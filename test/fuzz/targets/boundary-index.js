import {
  BODY_LENGTH_AT,
  checksum,
  HEAD_CHECKSUM_AT,
  HEAD_LENGTH_AT,
  PAGE_BYTES,
  PAGE_CHECKSUMS_AT,
  viewOf,
} from "../../../src/geo/format.js";
import { BoundaryIndex } from "../../../src/geo/index.js";
import { compile, feature, rectangle, SAMPLE } from "../../support/boundaries.js";

const FILES = [
  compile(SAMPLE).exact,
  compile(feature("A", rectangle(0.9, 40.9, 1.1, 41.1)), { bbox: { west: 0, south: 40, east: 4, north: 42 } })
    .exact,
];
const WINDOW_BYTES = 600;

// Most of a file is grid that no query here reads, so a seed is one stretch of it: the file's number, the
// stretch's place in eighths of a kilobyte, and the bytes to put there.
export const seeds = FILES.flatMap((file, number) => {
  const places = [0, ...Array.from({ length: 5 }, (_, i) => (file.length - (i + 1) * WINDOW_BYTES) >> 7)];
  return places.map((place) =>
    Uint8Array.of(number, place >> 8, place, ...file.subarray(place << 7, (place << 7) + WINDOW_BYTES + 128)),
  );
});

export function run(input) {
  const file = FILES[(input[0] ?? 0) % FILES.length].slice();
  const at = Math.min(((input[1] << 8) | input[2]) << 7, file.length);
  file.set(input.subarray(3, 3 + file.length - at), at);
  const index = BoundaryIndex.fromBytes(resealed(file));
  for (let step = 0; step <= 40; step++) {
    const point = { lat: 40 + step / 20, lng: step / 10 };
    index.timezonesAt(point);
    index.quickTimezoneAt(point);
  }
  index.nearestZones({ lat: 41, lng: 3.9 }, { radiusKm: 300 });
  for (const zone of index.zonesInBox({ west: 0, south: 40, east: 4, north: 42 })) index.geometryOf(zone);
  index.polygon(0);
}

/** With its checksums made right again, so that damage reaches the code behind them. */
function resealed(file) {
  const view = viewOf(file);
  const headLength = Math.min(view.getUint32(HEAD_LENGTH_AT, true), file.length) & -4;
  const body = file.subarray(headLength, headLength + (view.getUint32(BODY_LENGTH_AT, true) & -4));
  for (let page = 0; page * PAGE_BYTES < body.length; page++) {
    view.setInt32(
      PAGE_CHECKSUMS_AT + 4 * page,
      checksum(body.subarray(page * PAGE_BYTES, (page + 1) * PAGE_BYTES), page),
      true,
    );
  }
  view.setInt32(HEAD_CHECKSUM_AT, checksum(file.subarray(BODY_LENGTH_AT, headLength), 0), true);
  return file;
}
