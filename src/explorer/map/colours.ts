// The hue goes once round the wheel with the hours. Odd hours are deeper, so that neighbours stand apart.

import { getDefaultDatabase, getZone, Now, type TimeZone } from "../../index.js";
import { byId, fill, html } from "../dom.js";
import { offsetText, SECONDS_PER_HOUR } from "../wording.js";
import type { Palette } from "./paint.js";
import type { Boundaries } from "./worker.js";

/** In OKLCH: the lightness of each kind of area, and what is added to it for lines and for the chosen zone. */
const LIGHT = {
  even: 0.885,
  odd: 0.79,
  sea: 0.97,
  outline: 0.22,
  shades: { edge: -0.3, seam: -0.18, chosen: 0.05 },
  chroma: 0.068,
};
const DARK = {
  even: 0.58,
  odd: 0.475,
  sea: 0.225,
  outline: 0.98,
  shades: { edge: -0.3, seam: -0.14, chosen: 0.05 },
  chroma: 0.062,
};
const SEA_HUE = 250;
const SEA_STEP = 0.012;
const HUE_OF_UTC = 175;
const HUE_PER_HOUR = -15;
const FIRST_HOUR = -12;
const LAST_HOUR = 14;

export const darkScheme = matchMedia("(prefers-color-scheme: dark)");
const theme = () => (darkScheme.matches ? DARK : LIGHT);

export function createPalette({ names, landCount }: Boundaries, chosen: TimeZone): Palette {
  const nowMs = Now.instant().epochMilliseconds;
  const offsets = Int32Array.from(names, (name) => (isKnown(name) ? getZone(name).offsetAt(nowMs) : 0));
  const chosenId = names.indexOf(names.includes(chosen.name) ? chosen.name : chosen.canonicalName);
  const { shades } = theme();
  const colours = (round: (hours: number) => number, lineShade: number) =>
    Uint32Array.from(names, (name, id) => {
      const shade = lineShade + (id === chosenId ? shades.chosen : 0);
      const hour = round(offsets[id]! / SECONDS_PER_HOUR);
      if (id >= landCount) return pixelOf(seaColour(hour, shade / 5));
      return pixelOf(isKnown(name) ? landColour(hour, shade) : `oklch(${theme().odd + shade} 0 0)`);
    });
  return {
    fills: colours(Math.floor, 0),
    stripes: colours(Math.ceil, 0),
    edges: colours(Math.floor, shades.edge),
    seams: colours(Math.floor, shades.seam),
    offsets,
    landCount,
    chosenId,
    outline: pixelOf(`oklch(${theme().outline} 0.02 ${SEA_HUE})`),
  };
}

export function renderLegend(): void {
  const hours = Array.from({ length: LAST_HOUR - FIRST_HOUR + 1 }, (_, index) => FIRST_HOUR + index);
  const keys = hours.map((hour) => {
    const key = html("li", {}, html("span", {}, offsetText(hour * SECONDS_PER_HOUR)));
    key.style.setProperty("--swatch", landColour(hour));
    return key;
  });
  fill(byId("map-legend"), ...keys);
  byId("map").style.setProperty("--stripe-a", landColour(5));
  byId("map").style.setProperty("--stripe-b", landColour(6));
}

/** Boundaries can name a zone that is newer than the zone data. */
export function isKnown(name: string): boolean {
  return getDefaultDatabase().has(name);
}

function landColour(hour: number, shade = 0): string {
  const { even, odd, chroma } = theme();
  return `oklch(${(hour % 2 === 0 ? even : odd) + shade} ${chroma} ${HUE_OF_UTC + hour * HUE_PER_HOUR})`;
}

function seaColour(hour: number, shade: number): string {
  return `oklch(${theme().sea - (hour % 2 === 0 ? 0 : SEA_STEP) + shade} 0.012 ${SEA_HUE})`;
}

const pixels = new Map<string, number>();
const scratch = html("canvas", { width: 1, height: 1 }).getContext("2d", { willReadFrequently: true })!;

/** Leaves the conversion to the browser, so that the map and its legend cannot disagree. */
function pixelOf(colour: string): number {
  if (!pixels.has(colour)) {
    scratch.fillStyle = colour;
    scratch.fillRect(0, 0, 1, 1);
    pixels.set(colour, new Uint32Array(scratch.getImageData(0, 0, 1, 1).data.buffer)[0]!);
  }
  return pixels.get(colour)!;
}
