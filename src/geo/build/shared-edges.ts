import { type Bounds, MICRODEGREES } from "../format.js";
import { boundsOf, hashSlots, hashVertex, type Path } from "../plane.js";
import { limitExceeded, MAX_BORDER_DEGREES, MAX_RUNS } from "./limits.js";

/** Consecutive edges, from index `start` to index `end` of all vertices, between the same two polygons. */
export interface Run {
  readonly start: number;
  readonly end: number;
  readonly left: number;
  readonly right: number;
  readonly bounds: Bounds;
}

export const NO_POLYGON = -1;
/** Marks an edge that an earlier polygon has in the other direction. */
const ALREADY_STORED = -2;
/** Short runs have tight bounds, so that most are sorted into cells without a look at their edges. */
const MAX_RUN_LENGTH = 2 * 32;

interface Span {
  readonly polygon: number;
  readonly start: number;
  readonly end: number;
}

/** The edges of all polygons, with each that two neighbours share listed once. Interiors are on the left. */
export function shareEdges(polygons: readonly (readonly Path[])[]): { vertices: Path; runs: Run[] } {
  const vertices = new Int32Array(polygons.flat().reduce((length, ring) => length + ring.length, 0));
  const spans: Span[] = [];
  let start = 0;
  for (const [polygon, rings] of polygons.entries()) {
    for (const ring of rings) {
      vertices.set(ring, start);
      spans.push({ polygon, start, end: start + ring.length - 2 });
      start += ring.length;
    }
  }
  const rights = findRightSides(vertices, spans);
  const runs: Run[] = [];
  for (const span of spans) addRuns(vertices, rights, span, runs);
  if (lengthOf(vertices, runs) > MAX_BORDER_DEGREES * MICRODEGREES) {
    throw limitExceeded(`the borders are longer than ${MAX_BORDER_DEGREES} degrees in all`);
  }
  return { vertices, runs };
}

/** Along the longer axis of each edge, which is what sets the number of cells that it passes through. */
function lengthOf(vertices: Path, runs: readonly Run[]): number {
  let length = 0;
  for (const { start, end } of runs) {
    for (let i = start; i < end; i += 2) {
      length += Math.max(
        Math.abs(vertices[i + 2]! - vertices[i]!),
        Math.abs(vertices[i + 3]! - vertices[i + 1]!),
      );
    }
  }
  return length;
}

/** For each edge, by its first vertex, the polygon on its right. */
function findRightSides(vertices: Path, spans: readonly Span[]): Int32Array {
  const rights = new Int32Array(vertices.length / 2).fill(NO_POLYGON);
  for (const { end } of spans) rights[end / 2] = ALREADY_STORED;
  const slots = hashSlots(rights.length);
  const mask = slots.length - 1;

  const joins = (edge: number, from: number, to: number) =>
    vertices[edge] === vertices[from] &&
    vertices[edge + 1] === vertices[from + 1] &&
    vertices[edge + 2] === vertices[to] &&
    vertices[edge + 3] === vertices[to + 1];

  /** The earlier edge between the same two vertices. If there is none, this one is noted. */
  const findOrAdd = (edge: number): number => {
    const hash =
      hashVertex(vertices[edge]!, vertices[edge + 1]!) + hashVertex(vertices[edge + 2]!, vertices[edge + 3]!);
    for (let slot = hash & mask; ; slot = (slot + 1) & mask) {
      const other = slots[slot]!;
      if (other < 0) slots[slot] = edge;
      if (other < 0 || joins(other, edge + 2, edge) || joins(other, edge, edge + 2)) return other;
    }
  };

  const isTwin = (other: number, edge: number) =>
    other >= 0 && rights[other >> 1] === NO_POLYGON && joins(other, edge + 2, edge);

  for (const { polygon, start, end } of spans) {
    let twin = -1;
    for (let edge = start; edge < end; edge += 2) {
      // A shared border goes on for many edges, so the next twin is usually just before the last.
      twin = isTwin(twin - 2, edge) ? twin - 2 : findOrAdd(edge);
      if (!isTwin(twin, edge)) continue;
      rights[twin >> 1] = polygon;
      rights[edge >> 1] = ALREADY_STORED;
    }
  }
  return rights;
}

function addRuns(vertices: Path, rights: Int32Array, span: Span, runs: Run[]): void {
  for (let start = span.start, end = start; start < span.end; start = end) {
    const right = rights[start >> 1]!;
    while (end < span.end && end - start < MAX_RUN_LENGTH && rights[end >> 1] === right) end += 2;
    if (right === ALREADY_STORED) continue;
    runs.push({ start, end, left: span.polygon, right, bounds: boundsOf(vertices, start, end) });
    if (runs.length > MAX_RUNS) throw limitExceeded(`the borders have more than ${MAX_RUNS} stretches`);
  }
}
