// Two small releases, between which Winnipeg stops changing its clocks, and a calendar there.

import { parseSource, sourceDatabase } from "../../src/compiler.js";

const RULES = "R C 2007 ma - Mar Su>=8 2 1 D\nR C 2007 ma - N Su>=1 2 0 S\n";
export const PREVIOUS = `# version 2025b\n${RULES}Z America/Winnipeg -6 C C%sT\nZ Old 0 - X\n`;
export const CURRENT = `# version 2026f\n${RULES}Z America/Winnipeg -6 C C%sT 2026 N 1 2\n-5 - EST\nL America/Winnipeg Canada/Central\n`;
export const [previous, current] = [PREVIOUS, CURRENT].map((text) => sourceDatabase(parseSource(text)));

const EVENTS = [
  "UID:weekly\nSUMMARY:Stand-up\nDTSTART;TZID=America/Winnipeg:20261005T090000\nRRULE:FREQ=WEEKLY\nEXDATE;TZID=America/Winnipeg:20261109T090000",
  "UID:weekly\nSUMMARY:Late stand-up\nRECURRENCE-ID;TZID=America/Winnipeg:20261116T090000\nDTSTART;TZID=America/Winnipeg:20261117T110000",
  "UID:utc\nDTSTART:20261103T150000Z",
  "UID:floating\nDTSTART:20261104T090000",
  "UID:all-day\nDTSTART;VALUE=DATE:20261105",
];
export const CALENDAR = `BEGIN:VCALENDAR\n${EVENTS.map((event) => `BEGIN:VEVENT\n${event}\nEND:VEVENT\n`).join("")}END:VCALENDAR\n`;
