// What a TZif file means, as a zone.

import { MAX_EPOCH_MS, MS_PER_SECOND } from "../civil/units.js";
import type { ZoneDefinition } from "../zone/definition.js";
import type { Reading } from "../zone/period.js";
import { parseFooter } from "../zone/posix.js";
import { definitionOfPosixTz } from "../zone/posix-zone.js";
import { withStandardOffsets } from "../zone/standard-offsets.js";
import { TimeZone } from "../zone/time-zone.js";
import { toPosixSeconds } from "./leaps.js";
import type { Tzif } from "./model.js";
import { readTzif } from "./read.js";

/**
 * The zone in a TZif file. Its instants are POSIX time even if the file counts leap seconds. TZif does not
 * store `standardOffset`, so during DST that is inferred from the standard time before and after.
 * @throws TzifError
 */
export function zoneFromTzif(name: string, bytes: Uint8Array): TimeZone {
  return new TimeZone(name, definitionOfTzif(readTzif(bytes, { name })));
}

export function definitionOfTzif({ types, transitions, leaps, footer }: Tzif): ZoneDefinition {
  let future = footer ? definitionOfPosixTz(parseFooter(footer)) : undefined;
  if (future && transitions.length === 0) return future;

  const starts = [-Infinity];
  const readings: Reading[] = [types[0]!];
  for (const { seconds, typeIndex } of transitions) {
    const epochMs = toPosixSeconds(seconds, leaps) * MS_PER_SECOND;
    if (epochMs > MAX_EPOCH_MS) {
      future = undefined;
      break;
    }
    // Old files open with a transition at the Big Bang, and a leap second shares its instant with another.
    if (epochMs >= -MAX_EPOCH_MS && epochMs > starts.at(-1)!) starts.push(epochMs);
    readings[starts.length - 1] = types[typeIndex]!;
  }

  // The footer's standard time is the one that comes after the last transition.
  const settings = withStandardOffsets(future?.finalRules ? [...readings, future.initial] : readings);
  return {
    initial: settings[0]!,
    changes: starts.slice(1).map((epochMs, index) => ({ epochMs, type: settings[index + 1]! })),
    finalRules: future?.finalRules ?? [],
  };
}
