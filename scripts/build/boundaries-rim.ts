import { MAX_X, MAX_Y } from "../../src/geo/format.js";
import { boundsOf, contains, type Path } from "../../src/geo/plane.js";
import { RIM_LAT, RIM_LNG, toMicrodegrees } from "./boundaries-tiles.js";

/** Pushes the edges on the quadtree's rim straight out to the antimeridian and the poles. */
export function closeRim(ring: Path): Path {
  const rimX = toMicrodegrees(RIM_LNG);
  const rimY = toMicrodegrees(RIM_LAT);
  if (contains([1 - rimX, 1 - rimY, rimX - 1, rimY - 1], boundsOf(ring))) return ring;
  const length = ring.length - 2;
  const isOnRim = (i: number) =>
    (ring[i] === ring[i + 2] && Math.abs(ring[i]!) === rimX) ||
    (ring[i + 1] === ring[i + 3] && Math.abs(ring[i + 1]!) === rimY);
  const push = (value: number, rim: number, max: number) =>
    Math.abs(value) === rim ? Math.sign(value) * max : value;

  const closed: number[] = [];
  for (let i = 0; i < length; i += 2) {
    const x = ring[i]!;
    const y = ring[i + 1]!;
    const arrivesOnRim = isOnRim((i + length - 2) % length);
    const leavesOnRim = isOnRim(i);
    if (!arrivesOnRim) closed.push(x, y);
    if (arrivesOnRim || leavesOnRim) closed.push(push(x, rimX, MAX_X), push(y, rimY, MAX_Y));
    if (arrivesOnRim && !leavesOnRim) closed.push(x, y);
  }
  closed.push(closed[0]!, closed[1]!);
  return Int32Array.from(closed);
}
