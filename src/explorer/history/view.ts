// The chosen zone's offset over the years: a plot to point at or step through, and the same as a table.

import { Instant, Now, type TimeZone, type Transition } from "../../index.js";
import { button, byId, fill, html } from "../dom.js";
import { navigate, type Render, read } from "../state.js";
import { describeTransition } from "../transitions.js";
import { settingText } from "../wording.js";
import { Plot, startOfYear, type Years } from "./plot.js";

const SPANS = { all: "All", modern: "Since 1970", recent: "Recent" };
const YEARS_AHEAD = 5;
const RECENT_YEARS = 10;
const STEP_OF_KEY = new Map([
  ["ArrowLeft", -1],
  ["ArrowDown", -1],
  ["ArrowRight", 1],
  ["ArrowUp", 1],
  ["PageDown", -10],
  ["PageUp", 10],
  ["Home", -Infinity],
  ["End", Infinity],
]);

export function createHistoryView(): Render {
  const slider = byId("history-plot");
  const plot = new Plot(slider);
  let transitions: Transition[] = [];
  let current = 0;

  function select(index: number): void {
    current = Math.max(0, Math.min(index, transitions.length - 1));
    const transition = transitions[current];
    plot.mark(transition);
    const [title, detail] = transition
      ? readoutOf(transition)
      : ["No transitions", "The clocks do not change in these years."];
    fill(byId("history-readout"), html("b", {}, title), html("span", {}, detail));
    slider.ariaValueMax = String(Math.max(0, transitions.length - 1));
    slider.ariaValueNow = String(current);
    slider.ariaValueText = `${title}. ${detail}`;
  }

  function selectNearest(epochMs: number): void {
    const distances = transitions.map((transition) => Math.abs(transition.epochMs - epochMs));
    select(distances.indexOf(Math.min(...distances)));
  }

  slider.onpointermove = slider.onpointerdown = ({ clientX }) => selectNearest(plot.epochMsAt(clientX));
  slider.onkeydown = (event) => {
    const step = STEP_OF_KEY.get(event.key);
    if (step === undefined || event.altKey) return;
    event.preventDefault();
    select(current + step);
  };

  return (zone) => {
    const span = Object.keys(SPANS).find((key) => key === read("years")) ?? "all";
    const years = yearsOf(span, zone);
    transitions = [...zone.transitions(startOfYear(years.from), startOfYear(years.to))];
    fill(
      byId("history-spans"),
      ...Object.entries(SPANS).map(([key, label]) =>
        button({ "aria-pressed": key === span, "data-key": key }, () => navigate({ years: key }), label),
      ),
    );
    plot.show(zone, years);
    selectNearest(Now.instant().epochMilliseconds);
    fill(byId("history-rows"), ...transitions.map(rowOf).reverse());
    byId("history-table").hidden = transitions.length === 0;
  };
}

function yearsOf(span: string, zone: TimeZone): Years {
  const { year } = Now.plainDateISO(zone);
  const to = year + YEARS_AHEAD;
  if (span === "recent") return { from: year - RECENT_YEARS, to };
  const firstMs = span === "all" ? zone.definition.changes[0]?.epochMs : undefined;
  if (firstMs === undefined) return { from: 1970, to };
  const firstYear = Instant.fromEpochMilliseconds(firstMs).toZonedDateTimeISO(zone).year;
  return { from: Math.max(1800, Math.min(Math.floor((firstYear - YEARS_AHEAD) / 10) * 10, 1970)), to };
}

function readoutOf(transition: Transition): [title: string, detail: string] {
  const { date, clocks, change, setting } = describeTransition(transition);
  return [`${date}, ${clocks}`, `${change}: from ${settingText(transition.before)} to ${setting}`];
}

function rowOf(transition: Transition): HTMLElement {
  const { date, clocks, change, setting } = describeTransition(transition);
  return html("tr", {}, ...[date, clocks, change, setting].map((text) => html("td", {}, text)));
}
