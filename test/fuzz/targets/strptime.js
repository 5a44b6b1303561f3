import { strftime, strptime } from "../../../src/index.js";

// A format, text to read by it and perhaps a zone, each on a line.
export const seeds = [
  "%F %T.%f %:z\n2026-12-21 09:30:00.25 +05:30",
  "%a, %d %b %Y %I:%M %p %Z\nSun, 03 Nov 2024 01:30 AM EST\nAmerica/New_York",
  "%G-W%V-%u %k%M %z %Z\n2026-W53-5  905 +0100 Europe/Paris",
  "%C%y %U %w %j\n2024 09 1 064",
  "%c|%+6Y %%\nMon Mar  4 05:06:07 2024|+02024 %",
  "%s.%3N\n-1709508967.012",
  "%b %e %T\nMar 10 02:30:00\nAmerica/New_York",
  "%-e %^B\n29 FEBRUARY",
];

export function run(input) {
  const [format, text = "", timeZone] = input.split("\n");
  strftime(new Date(text.length * 1e11), format);
  const options = timeZone ? { timeZone, defaults: { year: 2024 } } : {};
  strftime(strptime(text, format, options), format);
}
