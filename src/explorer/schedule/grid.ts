// The month grid, and under it the whole list of one day.

import { PlainDate, strftime } from "../../index.js";
import { button, byId, fill, html } from "../dom.js";
import type { Day, Entry } from "./month.js";

const WEEKDAYS = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"];
const MAX_CHIPS = 3;
const STEP_OF_KEY = new Map([
  ["ArrowLeft", -1],
  ["ArrowRight", 1],
  ["ArrowUp", -WEEKDAYS.length],
  ["ArrowDown", WEEKDAYS.length],
]);

const isMarked = ({ resolution }: Entry) => resolution !== "unique";

/** The day that is listed at first is one with a gap or fold, or else the first with anything on it. */
export function renderGrid(days: readonly Day[], today: string): void {
  const cells = days.map((day, index) => {
    const attributes = {
      "aria-label": labelOf(day),
      "aria-current": day.date === today ? "date" : undefined,
    };
    const cell = button(attributes, () => select(index), html("b", {}, String(index + 1)), ...chipsOf(day));
    cell.onkeydown = (event) => {
      const step = event.altKey ? undefined : STEP_OF_KEY.get(event.key);
      if (step === undefined || !days[index + step]) return;
      event.preventDefault();
      select(index + step);
      cells[index + step]!.focus();
    };
    return cell;
  });

  function select(chosen: number): void {
    for (const [index, cell] of cells.entries()) {
      cell.ariaPressed = String(index === chosen);
      cell.tabIndex = index === chosen ? 0 : -1;
    }
    renderDay(days[chosen]!);
  }

  const lead = PlainDate.from(days[0]!.date).dayOfWeek - 1;
  const weeks = Array.from({ length: Math.ceil((lead + days.length) / WEEKDAYS.length) }, (_, week) =>
    html(
      "tr",
      {},
      ...WEEKDAYS.map((_, weekday) => html("td", {}, cells[week * WEEKDAYS.length + weekday - lead])),
    ),
  );
  fill(
    byId("schedule-grid"),
    html("thead", {}, html("tr", {}, ...WEEKDAYS.map((name) => html("th", { scope: "col" }, name)))),
    html("tbody", {}, ...weeks),
  );
  const first =
    days.find(({ entries }) => entries.some(isMarked)) ?? days.find(({ entries }) => entries.length > 0);
  select(first ? days.indexOf(first) : 0);
}

function renderDay({ date, entries, isCutShort }: Day): void {
  const items = entries.map((entry) =>
    html(
      "li",
      {},
      html("time", {}, entry.time),
      html(
        "span",
        {},
        isMarked(entry) && html("mark", { class: entry.resolution }, entry.resolution),
        entry.summary && html("bdi", {}, entry.summary),
        entry.note && html("small", {}, entry.note),
      ),
    ),
  );
  fill(
    byId("schedule-day"),
    html("h3", {}, dateText(date)),
    items.length > 0 ? html("ol", {}, ...items) : html("p", { class: "hint" }, "Nothing on this day."),
    isCutShort && html("p", { class: "hint" }, `Only the first ${entries.length} are listed.`),
  );
}

/** Those at a gap or fold are never the ones left out. */
function chipsOf({ entries, isCutShort }: Day): HTMLElement[] {
  const room = entries.length > MAX_CHIPS ? MAX_CHIPS - 1 : MAX_CHIPS;
  const kept = new Set([...new Set([...entries.filter(isMarked), ...entries])].slice(0, room));
  const chips = entries
    .filter((entry) => kept.has(entry))
    .map(({ time, summary, resolution }) =>
      html(
        "span",
        { class: `chip ${resolution}` },
        html("time", {}, time),
        resolution !== "unique" && html("i", {}, resolution),
        summary && html("bdi", {}, summary),
      ),
    );
  const rest = entries.length - chips.length;
  return rest > 0 ? [...chips, html("small", {}, `${rest}${isCutShort ? "+" : ""} more`)] : chips;
}

function labelOf({ date, entries, isCutShort }: Day): string {
  const count = `${isCutShort ? "over " : ""}${entries.length || "no"} occurrence${entries.length === 1 ? "" : "s"}`;
  const marked = entries.find(isMarked);
  return `${dateText(date)}, ${count}${marked ? `, at a ${marked.resolution}` : ""}`;
}

function dateText(date: string): string {
  return strftime(PlainDate.from(date), "%A %-d %B");
}
