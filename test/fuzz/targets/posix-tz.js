import { formatPosixTz, parsePosixTz } from "../../../src/zone/posix.js";
import { posixZone } from "../../../src/zone/posix-zone.js";

export const seeds = [
  "UTC0",
  "EST5EDT",
  "CET-1CEST,M3.5.0,M10.5.0/3",
  "IST-1GMT0,M10.5.0,M3.5.0/1",
  "<+0330>-3:30<+0430>,J79/24,263/24:00:01",
  "<-02>2<-01>,M3.5.0/-167,M10.5.0/167",
  "EST5EDT,0/0,J365/25",
];

export function run(input) {
  const text = formatPosixTz(parsePosixTz(input));
  if (formatPosixTz(parsePosixTz(text)) !== text) throw new Error("printed text does not read back");
  const zone = posixZone(input);
  zone.resolve(zone.nextTransition(1.8e12)?.epochMs ?? 0);
}
