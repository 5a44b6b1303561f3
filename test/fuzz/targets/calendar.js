import { readdirSync, readFileSync } from "node:fs";
import { Calendar, formatVTimezone } from "../../../src/ical/index.js";

const folder = new URL("../../ical/fixtures/", import.meta.url);

const EVERYTHING = `BEGIN:VCALENDAR
X-WR-TIMEZONE:(UTC+01:00) Amsterdam, Berlin
BEGIN:VTODO
UID:a
DUE;VALUE=DATE:20240105
RRULE:FREQ=MONTHLY;BYDAY=MO,FR;BYSETPOS=-1
EXRULE:FREQ=YEARLY;BYMONTH=8;BYDAY=FR
SUMMARY:Caf
 é\\, then\\nhome
END:VTODO
BEGIN:VEVENT
UID:b
SEQUENCE:2
DTSTART:20240331T023000
DTEND;TZID=America/New_York:20240331T090000
RDATE;VALUE=PERIOD:20240604T090000Z/P9D,20240605T090000/20240605T091500
BEGIN:VALARM
TRIGGER:-PT5M
END:VALARM
END:VEVENT
END:VCALENDAR
`;

export const seeds = [
  new TextEncoder().encode(EVERYTHING),
  ...readdirSync(folder)
    .filter((name) => name.endsWith(".ics"))
    .map((name) => new Uint8Array(readFileSync(new URL(name, folder)))),
];

export function run(input) {
  const calendar = Calendar.parse(input);
  JSON.stringify(calendar.take(10, { includeCancelled: true }));
  calendar.take(10, { from: "2024-06-04", to: "2030-01-01T00:00Z" });
  for (const { recurrence } of calendar.series()) recurrence.describe();
  for (const zone of calendar.timeZones.values()) formatVTimezone(zone, { from: "2024-01-01" });
}
