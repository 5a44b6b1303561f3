import { SEA_LABEL } from "../format.js";

/** Settles which zone comes first where several overlap, and numbers the sets of zones that cells hold. */
export class Labels {
  readonly overlaps: number[][] = [];
  readonly #overlapLabels = new Map<string, number>();
  readonly #zoneOfPolygon: readonly number[];
  readonly #zoneAreas: readonly number[];

  constructor(zoneOfPolygon: readonly number[], zoneAreas: readonly number[]) {
    this.#zoneOfPolygon = zoneOfPolygon;
    this.#zoneAreas = zoneAreas;
  }

  /** The polygons by the area of their zone, smallest first; equal areas go by name. */
  rank(polygons: Iterable<number>): number[] {
    const areaOf = (polygon: number) => this.#zoneAreas[this.#zoneOfPolygon[polygon]!]!;
    return [...polygons].sort((a, b) => areaOf(a) - areaOf(b) || a - b);
  }

  /** The label of the one zone that wins among these polygons. */
  ofFirst(polygons: Iterable<number>): number {
    const first = this.rank(polygons)[0];
    return first === undefined ? SEA_LABEL : 1 + this.#zoneOfPolygon[first]!;
  }

  /** The label of all the zones of these polygons. */
  ofAll(polygons: Iterable<number>): number {
    const ranked = this.rank(polygons);
    const zones = [...new Set(ranked.map((polygon) => this.#zoneOfPolygon[polygon]!))];
    if (zones.length < 2) return this.ofFirst(ranked);
    const key = zones.join();
    if (!this.#overlapLabels.has(key)) {
      this.#overlapLabels.set(key, this.#zoneAreas.length + this.overlaps.push(zones));
    }
    return this.#overlapLabels.get(key)!;
  }
}
