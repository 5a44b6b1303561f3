import { control, type LatLng, Map as LeafletMap } from "leaflet";
import { zoneInfo } from "../../catalog/index.js";
import { Now, strftime, type TimeZone } from "../../index.js";
import { byId, fill, html } from "../dom.js";
import type { SiteData } from "../site-data.js";
import { amend, type Render, read, readNumbers } from "../state.js";
import { messageOf, sentence, settingText } from "../wording.js";
import { WorkerCalls } from "../worker-calls.js";
import { createPalette, darkScheme, isKnown, renderLegend } from "./colours.js";
import { Labels, nearestCopy } from "./labels.js";
import { LAST_LIGHT_ZOOM, ZoneLayer } from "./layer.js";
import { ChosenPoint } from "./point.js";
import type { Boundaries, MapFunctions } from "./worker.js";

const MAX_ZOOM = 18;
const MAX_LAT = 85;
const WORLD_CENTRE = { lat: 28, lng: 10 };
/** The width of the world at zoom 0. */
const WORLD_PX = 256;

export function createMapView(site: SiteData): Render {
  const worker = new WorkerCalls<MapFunctions>("map-worker.js");
  let latest: TimeZone;
  let render: Render | undefined;
  showStatus({ isBusy: true });
  renderLegend();
  worker.call("open", site).then(
    (boundaries) => {
      render = startMap(worker, boundaries);
      if (!byId("map").hidden) render(latest);
    },
    (error) => showStatus({ isBusy: false, error }),
  );
  darkScheme.addEventListener("change", () => {
    renderLegend();
    amend({});
  });
  return (zone) => {
    latest = zone;
    render?.(zone);
  };
}

function startMap(worker: WorkerCalls<MapFunctions>, boundaries: Boundaries): Render {
  const map = createLeafletMap();
  const point = new ChosenPoint(map, worker);
  const labels = new Labels(map, worker, boundaries);
  let layer: ZoneLayer | undefined;
  let shown: { zone: TimeZone; position: string | undefined } | undefined;

  showCredit(boundaries);
  followPointer(map, worker, boundaries);
  map.on("click", ({ latlng }) => point.choose(latlng));
  map.on("keypress", ({ originalEvent: { key, target } }) => {
    if (key === "Enter" && target === map.getContainer()) point.choose(map.getCenter());
  });
  map.on("moveend", () => {
    if (!shown || byId("map").hidden) return;
    shown.position = positionOf(map);
    amend({ map: shown.position });
  });
  new ResizeObserver(() => byId("map").hidden || map.invalidateSize()).observe(map.getContainer());

  return (zone) => {
    const previous = shown;
    // Moves that follow from the URL are not written back to it.
    shown = undefined;
    map.invalidateSize();
    if (!previous || previous.position !== read("map")) moveToUrl(map, zone);
    shown = { zone, position: read("map") };

    const palette = createPalette(boundaries, zone);
    if (layer) layer.setPalette(palette);
    else layer = new ZoneLayer(worker, palette, showStatus).addTo(map);
    point.render(zone);
    labels.update().catch((error) => showStatus({ isBusy: false, error }));
    if (previous && previous.zone !== zone && !ChosenPoint.read()) bringIntoView(map, zone);
  };
}

function createLeafletMap(): LeafletMap {
  const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
  const map = new LeafletMap(byId("map-canvas"), {
    minZoom: 1,
    maxZoom: MAX_ZOOM,
    maxBounds: [
      [-MAX_LAT, -Infinity],
      [MAX_LAT, Infinity],
    ],
    maxBoundsViscosity: 1,
    attributionControl: false,
    trackResize: false,
    fadeAnimation: false,
    zoomAnimation: !isCalm,
  });
  control.scale({ imperial: false }).addTo(map);
  return map;
}

function positionOf(map: LeafletMap): string {
  const { lat, lng } = map.getCenter().wrap();
  const decimals = Math.ceil(map.getZoom() / 3);
  return [lat.toFixed(decimals), lng.toFixed(decimals), map.getZoom()].join();
}

/** Without a position, shows the world; or, on a narrow screen, the part of it around the chosen place. */
function moveToUrl(map: LeafletMap, zone: TimeZone): void {
  const width = map.getSize().x;
  const worldZoom = Math.max(1, Math.round(Math.log2(width / WORLD_PX)));
  const place = ChosenPoint.read() ?? zoneInfo(zone).coordinates;
  const centre =
    place && width < 0.9 * WORLD_PX * 2 ** worldZoom ? { ...WORLD_CENTRE, lng: place.lng } : WORLD_CENTRE;
  const [lat = centre.lat, lng = centre.lng, zoom = worldZoom] =
    readNumbers("map", [90, 180, MAX_ZOOM]) ?? [];
  map.setView([lat, lng], zoom, { animate: false });
}

function bringIntoView(map: LeafletMap, zone: TimeZone): void {
  const { coordinates } = zoneInfo(zone);
  const city = coordinates && nearestCopy(map, coordinates);
  if (city && !map.getBounds().pad(-0.05).contains(city))
    map.setView(city, Math.min(map.getZoom(), LAST_LIGHT_ZOOM));
}

/** Names the zone under the pointer, from the same index as the tiles, so that it costs no request. */
function followPointer(map: LeafletMap, worker: WorkerCalls<MapFunctions>, { names }: Boundaries): void {
  let latest: LatLng | undefined;
  map.on("mousemove", async ({ latlng }) => {
    latest = latlng;
    const grid = { lats: [latlng.lat], lngs: [latlng.wrap().lng] };
    const ids = await worker
      .call("idsOn", { grid, isExact: map.getZoom() > LAST_LIGHT_ZOOM })
      .catch(() => []);
    if (latest !== latlng) return;
    const name = names[ids[0] ?? -1];
    if (name === undefined || !isKnown(name)) return fill(byId("map-hover"), name);
    const now = Now.zonedDateTimeISO(name);
    const setting = settingText(now.timeZone.periodAt(now.epochMilliseconds));
    fill(byId("map-hover"), html("b", {}, name), `${strftime(now, "%H:%M")} ${setting}`);
  });
  map.on("mouseout zoomstart", () => {
    latest = undefined;
    fill(byId("map-hover"));
  });
}

function showCredit({ origin: { attribution, source, license } }: Boundaries): void {
  const credit = `Boundaries ${attribution ?? `from ${source}`}${license ? ` (${license})` : ""}`;
  const href = credit.includes("OpenStreetMap") ? "https://www.openstreetmap.org/copyright" : undefined;
  fill(byId("map-credit"), html("a", { href }, credit));
}

function showStatus({ isBusy, error }: { isBusy: boolean; error?: unknown }): void {
  byId("map").ariaBusy = String(isBusy);
  fill(byId("map-error"), error !== undefined && sentence(messageOf(error)));
}
