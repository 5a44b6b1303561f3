import { hashSlots, hashVertex, type Path } from "./plane.js";

/**
 * Joins directed paths end to start into rings, none of which passes through a vertex twice.
 * Gives undefined if the paths do not close.
 */
export function stitchRings(paths: readonly Path[]): Path[] | undefined {
  const startingAt = new Map<string, Path[]>();
  for (const path of paths) {
    const key = keyOf(path, 0);
    if (!startingAt.get(key)?.push(path)) startingAt.set(key, [path]);
  }

  const rings: Path[] = [];
  for (const [start, unused] of startingAt) {
    while (unused.length > 0) {
      const parts: Path[] = [];
      let end = start;
      do {
        const part = startingAt.get(end)?.pop();
        if (!part) return undefined;
        parts.push(part);
        end = keyOf(part, part.length - 2);
      } while (end !== start);
      splitIntoLoops(join(parts), rings);
    }
  }
  return rings;
}

function keyOf(path: Path, i: number): string {
  return `${path[i]},${path[i + 1]}`;
}

function join(parts: readonly Path[]): Path {
  const ring = new Int32Array(parts.reduce((length, part) => length + part.length - 2, 2));
  let at = 0;
  for (const part of parts) {
    ring.set(part, at);
    at += part.length - 2;
  }
  return ring;
}

const MIN_RING_LENGTH = 8;

/** Walks the ring, keeping the open trail in its front part, and cuts off a loop whenever the trail is met. */
function splitIntoLoops(ring: Path, loops: Path[]): void {
  const slots = hashSlots(ring.length / 2);
  const mask = slots.length - 1;
  let end = 0;
  for (let i = 0; i < ring.length; i += 2) {
    const x = ring[i]!;
    const y = ring[i + 1]!;
    let slot = hashVertex(x, y) & mask;
    let met = slots[slot]!;
    while (met >= 0 && (ring[met] !== x || ring[met + 1] !== y)) {
      slot = (slot + 1) & mask;
      met = slots[slot]!;
    }
    ring[end] = x;
    ring[end + 1] = y;
    if (met >= 0 && met < end) {
      if (end + 2 - met >= MIN_RING_LENGTH) loops.push(ring.slice(met, end + 2));
      end = met;
    }
    slots[slot] = end;
    end += 2;
  }
}
