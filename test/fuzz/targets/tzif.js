import { writeTzif, zoneFromTzif } from "../../../src/compiler.js";
import { getZone, posixZone } from "../../../src/index.js";

const leaps = [78_796_800, 94_694_400].map((epochSeconds) => ({ epochSeconds, correction: 1 }));
const fat = writeTzif(getZone("Asia/Tokyo"), { bloat: "fat", leaps, leapsExpireEpochSeconds: 2e9 });

export const seeds = [
  fat,
  fat.with(4, 0),
  writeTzif(getZone("UTC")),
  writeTzif(getZone("Pacific/Norfolk")),
  writeTzif(posixZone("<-02>2<-01>,M3.5.0/-1,M10.5.0/0")),
];

export function run(input) {
  const zone = zoneFromTzif("Fuzz", input);
  zone.resolve(zone.nextTransition(0)?.epochMs ?? 0);
  writeTzif(zone, { bloat: "fat" });
}
