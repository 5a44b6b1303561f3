// A zone's offset as a stepped line, drawn in the element's own pixels so that its text never scales.

import { Now, type Period, type TimeZone, type Transition } from "../../index.js";
import { fill, svg } from "../dom.js";
import { offsetText, SECONDS_PER_HOUR } from "../wording.js";

/** `[from, to)` */
export interface Years {
  readonly from: number;
  readonly to: number;
}

/** A straight-line map between values and pixels. */
class Scale {
  readonly min: number;
  readonly max: number;
  readonly #startPx: number;
  readonly #pxPerUnit: number;

  constructor(min: number, max: number, startPx: number, endPx: number) {
    this.min = min;
    this.max = max;
    this.#startPx = startPx;
    this.#pxPerUnit = (endPx - startPx) / (max - min);
  }

  toPx(value: number): number {
    return this.#startPx + (Math.min(Math.max(value, this.min), this.max) - this.min) * this.#pxPerUnit;
  }

  fromPx(px: number): number {
    return this.min + (px - this.#startPx) / this.#pxPerUnit;
  }
}

const MARGIN_PX = { top: 22, right: 16, bottom: 28, left: 40 };
const MIN_YEAR_LABEL_PX = 64;
const YEAR_STEPS = [1, 2, 5, 10, 20, 25, 50];
const MAX_OFFSET_LINES = 8;
const HEADROOM_SECONDS = SECONDS_PER_HOUR / 4;

export function startOfYear(year: number): number {
  return Date.UTC(year, 0);
}

export class Plot {
  readonly #root: HTMLElement;
  readonly #marker = svg("g", { class: "marker" });
  #shown: [TimeZone, Years] | undefined;
  #marked: Transition | undefined;
  #x = new Scale(0, 1, 0, 1);
  #y = this.#x;

  constructor(root: HTMLElement) {
    this.#root = root;
    new ResizeObserver(() => this.#shown && this.show(...this.#shown)).observe(root);
  }

  show(zone: TimeZone, years: Years): void {
    this.#shown = [zone, years];
    const { clientWidth: width, clientHeight: height } = this.#root;
    if (width === 0) return;
    const x = new Scale(
      startOfYear(years.from),
      startOfYear(years.to),
      MARGIN_PX.left,
      width - MARGIN_PX.right,
    );
    const periods = [
      zone.periodAt(x.min),
      ...Array.from(zone.transitions(x.min + 1, x.max), ({ after }) => after),
    ];
    const offsets = periods.flatMap(({ offset, standardOffset }) => [offset, standardOffset]);
    const y = new Scale(
      Math.floor((Math.min(...offsets) - HEADROOM_SECONDS) / SECONDS_PER_HOUR) * SECONDS_PER_HOUR,
      Math.ceil((Math.max(...offsets) + HEADROOM_SECONDS) / SECONDS_PER_HOUR) * SECONDS_PER_HOUR,
      height - MARGIN_PX.bottom,
      MARGIN_PX.top,
    );
    [this.#x, this.#y] = [x, y];
    const parts = [...offsetAxis(x, y), ...yearAxis(x, y, years), ...steps(x, y, periods), ...today(x, y)];
    fill(this.#root, svg("svg", { width, height, "aria-hidden": true }, ...parts, this.#marker));
    this.mark(this.#marked);
  }

  mark(transition: Transition | undefined): void {
    this.#marked = transition;
    fill(this.#marker);
    if (!transition) return;
    const dot = { cx: this.#x.toPx(transition.epochMs), cy: this.#y.toPx(transition.after.offset), r: 4.5 };
    fill(this.#marker, upright(dot.cx, this.#y), svg("circle", dot));
  }

  epochMsAt(clientX: number): number {
    return this.#x.fromPx(clientX - this.#root.getBoundingClientRect().left);
  }
}

function offsetAxis(x: Scale, y: Scale): SVGElement[] {
  const step = Math.ceil((y.max - y.min) / SECONDS_PER_HOUR / MAX_OFFSET_LINES) * SECONDS_PER_HOUR;
  return multiples(step, y.min, y.max).flatMap((offset) => [
    svg("path", { class: "rule", d: `M${x.toPx(x.min)} ${y.toPx(offset)}H${x.toPx(x.max)}` }),
    svg("text", { x: x.toPx(x.min) - 8, y: y.toPx(offset) + 4, "text-anchor": "end" }, offsetText(offset)),
  ]);
}

function yearAxis(x: Scale, y: Scale, { from, to }: Years): SVGElement[] {
  const yearPx = (x.toPx(x.max) - x.toPx(x.min)) / (to - from);
  const step = YEAR_STEPS.find((years) => years * yearPx >= MIN_YEAR_LABEL_PX) ?? YEAR_STEPS.at(-1)!;
  return multiples(step, from, to).flatMap((year) => {
    const at = { x: x.toPx(startOfYear(year)), y: y.toPx(y.min) };
    return [
      svg("path", { class: "rule", d: `M${at.x} ${at.y}v5` }),
      svg("text", { ...at, dy: 20, "text-anchor": "middle" }, String(year)),
    ];
  });
}

/** Levels are drawn heavier than the risers between them, which would else blot out a century of summers. */
function steps(x: Scale, y: Scale, periods: readonly Period[]): SVGElement[] {
  const level = ({ start, end, offset }: Period) => `M${x.toPx(start)} ${y.toPx(offset)}H${x.toPx(end)}`;
  const band = (period: Period) =>
    `${level(period)}V${y.toPx(period.standardOffset)}H${x.toPx(period.start)}Z`;
  const risers = periods.slice(1).map(({ start, offset, saving }, index) => {
    const previous = periods[index]!;
    const isSideOfBand = offset - saving === previous.offset - previous.saving;
    return isSideOfBand ? "" : `M${x.toPx(start)} ${y.toPx(previous.offset)}V${y.toPx(offset)}`;
  });
  return [
    svg("path", {
      class: "saving",
      d: periods
        .filter(({ saving }) => saving !== 0)
        .map(band)
        .join(""),
    }),
    svg("path", { class: "risers", d: risers.join("") }),
    svg("path", { class: "levels", d: periods.map(level).join("") }),
  ];
}

function today(x: Scale, y: Scale): SVGElement[] {
  const px = x.toPx(Now.instant().epochMilliseconds);
  const label = svg("text", { x: px, y: y.toPx(y.max) - 7, "text-anchor": "middle" }, "now");
  return [svg("g", { class: "today" }, upright(px, y), label)];
}

function upright(px: number, y: Scale): SVGElement {
  return svg("path", { d: `M${px} ${y.toPx(y.min)}V${y.toPx(y.max)}` });
}

function multiples(step: number, min: number, max: number): number[] {
  const first = Math.ceil(min / step);
  return Array.from({ length: Math.floor(max / step) - first + 1 }, (_, index) => (first + index) * step);
}
