// Names on the map. There is no base map, so the zones' cities give the bearings, and close up the zones do.

import {
  divIcon,
  type LatLng,
  type LatLngExpression,
  type Map as LeafletMap,
  latLng,
  layerGroup,
  marker,
} from "leaflet";
import { zoneInfo } from "../../catalog/index.js";
import { Now, strftime } from "../../index.js";
import { html } from "../dom.js";
import { utcText } from "../wording.js";
import type { WorkerCalls } from "../worker-calls.js";
import { isKnown } from "./colours.js";
import { LAST_LIGHT_ZOOM } from "./layer.js";
import type { Boundaries, MapFunctions } from "./worker.js";

interface Label {
  readonly at: LatLng;
  readonly element: HTMLElement;
  /** The room that it takes, in pixels from its point. */
  readonly box: { left: number; right: number; halfHeight: number };
}

/** These get room first, and are all that the world view shows. */
const LANDMARKS =
  `London New_York Tokyo Los_Angeles Sao_Paulo Sydney Moscow Kolkata Shanghai Johannesburg Cairo Lagos
  Mexico_City Singapore Dubai Auckland Honolulu Anchorage Buenos_Aires Lima Nairobi Perth Reykjavik Vancouver Chicago
  Novosibirsk Nuuk Paris Berlin Madrid Rome Istanbul Tehran Bangkok Jakarta Toronto Denver Bogota Santiago
  Vienna Zurich Zagreb Amsterdam Jerusalem Hong_Kong Seoul`.split(/\s+/);
const FIRST_ZOOM_OF_ALL_CITIES = 4;
const FIRST_ZOOM_OF_ZONE_NAMES = 7;
const CITY_LETTER_PX = 7;
const ZONE_LETTER_PX = 8;
const SURVEY_STEP_PX = 24;

export class Labels {
  readonly #map: LeafletMap;
  readonly #worker: WorkerCalls<MapFunctions>;
  readonly #names: readonly string[];
  readonly #cities: { name: string; lat: number; lng: number; rank: number }[];
  readonly #layer = layerGroup();
  #turn = 0;

  constructor(map: LeafletMap, worker: WorkerCalls<MapFunctions>, { names }: Boundaries) {
    this.#map = map;
    this.#worker = worker;
    this.#names = names;
    this.#cities = names.filter(isKnown).flatMap((zone) => {
      const { city: name, coordinates } = zoneInfo(zone);
      const place = LANDMARKS.indexOf(zone.split("/").at(-1)!);
      return name && coordinates ? { name, ...coordinates, rank: place < 0 ? LANDMARKS.length : place } : [];
    });
    this.#cities.sort((a, b) => a.rank - b.rank);
    this.#layer.addTo(map);
  }

  async update(): Promise<void> {
    const turn = ++this.#turn;
    const zones = this.#map.getZoom() >= FIRST_ZOOM_OF_ZONE_NAMES ? await this.#zoneLabels() : [];
    if (turn !== this.#turn) return;
    this.#layer.clearLayers();
    for (const { at, element } of this.#thoseWithRoom([...zones, ...this.#cityLabels()])) {
      this.#layer.addLayer(markerOf(at, element));
    }
  }

  #cityLabels(): Label[] {
    const showsAll = this.#map.getZoom() >= FIRST_ZOOM_OF_ALL_CITIES;

    return this.#cities.flatMap(({ name, lat, lng, rank }) => {
      const at = nearestCopy(this.#map, { lat, lng });
      if (!showsAll && rank === LANDMARKS.length) return [];
      const box = { left: -8, right: 12 + name.length * CITY_LETTER_PX, halfHeight: 10 };
      return { at, box, element: html("span", { class: "city" }, name) };
    });
  }

  /** Samples the view, and names each zone at its sample that is furthest from any other zone and from the frame. */
  async #zoneLabels(): Promise<Label[]> {
    const { x: width, y: height } = this.#map.getSize();
    const steps = (length: number) =>
      Array.from({ length: Math.ceil(length / SURVEY_STEP_PX) }, (_, step) => (step + 0.5) * SURVEY_STEP_PX);
    const lats = steps(height).map((y) => this.#map.containerPointToLatLng([0, y]).lat);
    const places = steps(width).map((x) => this.#map.containerPointToLatLng([x, 0]));
    const grid = { lats, lngs: places.map((place) => place.wrap().lng) };
    const ids = await this.#worker.call("idsOn", { grid, isExact: this.#map.getZoom() > LAST_LIGHT_ZOOM });
    return deepestSamples(ids, places.length).flatMap((sample) => {
      const name = this.#names[ids[sample]!];
      if (name === undefined || !isKnown(name)) return [];
      const now = Now.zonedDateTimeISO(name);
      const detail = `${strftime(now, "%H:%M")}, ${utcText(now.timeZone.offsetAt(now.epochMilliseconds))}`;
      const halfWidth = (Math.max(name.length, detail.length) * ZONE_LETTER_PX) / 2;
      return {
        at: latLng(lats[Math.floor(sample / places.length)]!, places[sample % places.length]!.lng),
        box: { left: -halfWidth, right: halfWidth, halfHeight: 20 },
        element: html("span", { class: "region" }, name, html("small", {}, detail)),
      };
    });
  }

  #thoseWithRoom(labels: readonly Label[]): Label[] {
    const taken: { left: number; right: number; top: number; bottom: number }[] = [];
    const size = this.#map.getSize();
    return labels.filter(({ at, box }) => {
      const { x, y } = this.#map.latLngToContainerPoint(at);
      const own = {
        left: x + box.left,
        right: x + box.right,
        top: y - box.halfHeight,
        bottom: y + box.halfHeight,
      };
      const isWhole = own.left >= 0 && own.top >= 0 && own.right <= size.x && own.bottom <= size.y;
      const isFree =
        isWhole &&
        taken.every(
          ({ left, right, top, bottom }) =>
            left > own.right || right < own.left || top > own.bottom || bottom < own.top,
        );
      return isFree && taken.push(own);
    });
  }
}

/** Given an element, Leaflet adds it as it is, and parses no markup. */
export function markerOf(at: LatLngExpression, element: HTMLElement) {
  return marker(at, {
    icon: divIcon({ html: element, className: "", iconSize: [0, 0] }),
    interactive: false,
    keyboard: false,
  });
}

/** The world repeats from side to side. This is the point in the copy that is in view. */
export function nearestCopy(map: LeafletMap, { lat, lng }: { lat: number; lng: number }): LatLng {
  return latLng(lat, lng + 360 * Math.round((map.getCenter().lng - lng) / 360));
}

/** For each zone with room for a name, the index of its innermost sample: the zones are peeled layer by layer. */
function deepestSamples(ids: Uint16Array, columns: number): number[] {
  const deepest = new Map<number, number[]>();
  let left = new Set([...ids.keys()].filter((at) => at % columns > 0 && at % columns < columns - 1));
  while (left.size > 0) {
    const outer = left;
    const sides = [-1, 1, -columns, columns];
    left = new Set(
      [...outer].filter((at) => sides.every((side) => outer.has(at + side) && ids[at + side] === ids[at])),
    );
    for (const at of left) deepest.set(ids[at]!, []);
    for (const at of left) deepest.get(ids[at]!)!.push(at);
  }
  return [...deepest.values()].map((samples) => samples[samples.length >> 1]!);
}
