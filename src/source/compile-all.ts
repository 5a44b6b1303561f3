import type { ZoneDefinition } from "../zone/definition.js";
import { compileMetered, meter, zoneMeter } from "./compile.js";
import type { Source, Zone } from "./model.js";

/** A release needs about 100,000. */
const MAX_RULE_YEARS = 3_000_000;

/** Compiles every zone in turn, with a limit on the work for all of them together. */
export function* compileAll(source: Source): Generator<[Zone, ZoneDefinition], void> {
  const spendOverall = meter(MAX_RULE_YEARS, "the rules of all zones");
  for (const zone of source.zones.values()) {
    const spendOnZone = zoneMeter();
    const definition = compileMetered(zone, source.rules, (steps, era) => {
      spendOnZone(steps, era);
      spendOverall(steps, era);
    });
    yield [zone, definition];
  }
}
