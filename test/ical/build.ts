import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { Calendar } from "../../src/ical/index.js";

export const fixturePath = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
export const fixture = (name) => readFileSync(fixturePath(name));

export const block = (name, ...lines) => [`BEGIN:${name}`, ...lines.flat(), `END:${name}`];
export const event = (uid, ...lines) => block("VEVENT", `UID:${uid}`, ...lines);
export const ics = (...lines) => `${block("VCALENDAR", ...lines).join("\r\n")}\r\n`;
export const calendarOf = (...lines) => Calendar.parse(ics(...lines));

export const starts = (occurrences) => Array.from(occurrences, ({ start }) => String(start));
export const spans = (occurrences) => Array.from(occurrences, ({ start, end }) => `${start} ${end}`);

/** `06-03T09:00`, on the occurrence's own clock. */
export const shortStarts = (occurrences) => starts(occurrences).map((start) => start.slice(5, 16));

/** As the shared cases have times: a UTC instant or a date. */
export const utcText = (time) => String(time.toInstant?.() ?? time);
