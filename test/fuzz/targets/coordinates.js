import { parseCoordinates } from "../../../src/geo/coordinates.js";

export const seeds = [
  "-33.87,151.21",
  "33.87°S 151.21°E",
  `33°52'12"S, 151°12'36"E`,
  "lat: 49,28; lng: -123,12",
  "geo:48.85,2.35;u=10",
  "POINT(151.21 -33.87)",
];

export function run(input) {
  const { lat, lng } = parseCoordinates(input);
  if (!(Math.abs(lat) <= 90 && Math.abs(lng) <= 180)) throw new Error("a point that is not on Earth");
}
