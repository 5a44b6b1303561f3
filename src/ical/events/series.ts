// Puts the entries that share a UID together: which versions count, and which instances each one governs.

import { DateSource, likeStart } from "../../recur/series/date-source.js";
import type { Definition } from "../../recur/series/definition.js";
import { Exclusions } from "../../recur/series/exclusions.js";
import type { WrittenTime } from "../../values/written-time.js";
import { groupBy } from "../group-by.js";
import { type Entry, recurs } from "./entry.js";
import { reachOf } from "./named-instances.js";

/** An entry that stands for one occurrence: an event that does not recur, or an override. */
export interface Single {
  readonly entry: Entry;
  readonly recurrenceId: WrittenTime | undefined;
  readonly isCancelled: boolean;
}

/** The instances of a series in `[fromMs, toMs)`, under its master or under a THISANDFUTURE override. */
export interface Stretch extends Single {
  readonly master: Entry;
  /** The master's, less the instances that have an override. The stretches of a series share it. */
  readonly definition: Definition;
  readonly fromMs: number;
  readonly toMs: number;
}

export interface Contents {
  readonly singles: Single[];
  readonly stretches: Stretch[];
}

export function assemble(entries: readonly Entry[]): Contents {
  const contents: Contents = { singles: [], stretches: [] };
  const sharedUids = uidsOfFamilies(entries);
  const related: Entry[] = [];
  for (const entry of entries) {
    if (entry.recurrenceId || sharedUids.has(entry.uid)) related.push(entry);
    else addSeries(contents, entry, []);
  }
  for (const family of groupBy(related, (entry) => entry.uid ?? entry)) {
    const masters = currentMasters(family);
    const master = masters.findLast(recurs) ?? masters.at(-1);
    const overrides = currentOverrides(family, master);
    if (!master)
      for (const override of overrides) if (!override.entry.isLost) contents.singles.push(override);
    for (const entry of masters) addSeries(contents, entry, entry === master ? overrides : []);
  }
  return contents;
}

function uidsOfFamilies(entries: readonly Entry[]): ReadonlySet<string | undefined> {
  const seen = new Set<string>();
  const shared = new Set<string>();
  for (const { uid } of entries) {
    const { size } = seen;
    if (uid !== undefined && seen.add(uid).size === size) shared.add(uid);
  }
  return shared;
}

export interface Override extends Single {
  readonly recurrenceId: WrittenTime;
}

/** A new start needs a new SEQUENCE, so two that differ without one are two events with a careless UID. */
export function currentMasters(family: readonly Entry[]): Entry[] {
  const masters = family.filter((entry) => !entry.recurrenceId);
  if (masters.length < 2) return masters;
  const { sequence } = newest(masters);
  const latest = masters.filter((entry) => entry.sequence === sequence);
  return groupBy(latest, ({ definition }) => definition.start.ms).map(newest);
}

/** One for each instance, in the order of the instances. One that a newer master no longer reaches is gone. */
export function currentOverrides(family: readonly Entry[], master: Entry | undefined): Override[] {
  const overrides = family.filter((entry) => entry.recurrenceId);
  if (overrides.length === 0) return [];
  const idOf = ({ recurrenceId, homeZone }: Entry) =>
    master ? likeStart(recurrenceId!, master.definition.start) : recurrenceId!.orIn(homeZone);
  let reaches: ((id: WrittenTime) => boolean) | undefined;
  function isStale(entry: Entry): boolean {
    if (!master || !isOlder(entry, master)) return false;
    reaches ??= reachOf(master.definition);
    return !reaches(entry.recurrenceId!);
  }
  return groupBy(overrides, (entry) => idOf(entry).ms)
    .map(newest)
    .filter((entry) => !isStale(entry))
    .map((entry) => ({ entry, recurrenceId: idOf(entry), isCancelled: entry.isCancelled }))
    .sort((a, b) => a.recurrenceId.ms - b.recurrenceId.ms);
}

/** Of versions that are as new as each other, the last in the file. */
function newest(versions: readonly Entry[]): Entry {
  return versions.reduce((best, entry) => (isOlder(entry, best) ? best : entry));
}

/** By SEQUENCE, and then by DTSTAMP (RFC 5546 section 2.1.5). An export stamps all alike, and then LAST-MODIFIED tells. */
function isOlder(entry: Entry, other: Entry): boolean {
  if (entry.sequence !== other.sequence) return entry.sequence < other.sequence;
  const both = (name: string) => [entry, other].map(({ component }) => component.text(name));
  const [stamp = "", otherStamp = ""] = both("DTSTAMP");
  if (stamp !== otherStamp) return stamp < otherStamp;
  const [modified, otherModified = ""] = both("LAST-MODIFIED");
  return modified !== undefined && modified < otherModified;
}

function addSeries({ singles, stretches }: Contents, master: Entry, overrides: readonly Override[]): void {
  let governor: Single = { entry: master, recurrenceId: undefined, isCancelled: master.isCancelled };
  if (overrides.length === 0 && !recurs(master)) {
    singles.push(governor);
    return;
  }
  // As they were written, since an id that is a date stands for the instance of that day at any time.
  const excludedDates = [
    ...master.definition.excludedDates,
    ...overrides.map(({ entry }) => entry.recurrenceId!),
  ];
  const definition = { ...master.definition, excludedDates };
  const exclusions =
    overrides.length > 0 ? new Exclusions({ ...master.definition, excludedRules: [] }) : undefined;
  let fromMs = -Infinity;
  const endStretch = (toMs: number) => {
    const { entry, recurrenceId, isCancelled } = governor;
    if (!entry.isLost) stretches.push({ entry, recurrenceId, isCancelled, master, definition, fromMs, toMs });
    fromMs = toMs;
  };

  for (const { entry, recurrenceId } of overrides) {
    const { ms } = recurrenceId;
    if (entry.isThisAndFuture) {
      endStretch(ms);
      governor = { entry, recurrenceId, isCancelled: entry.isCancelled || master.isCancelled };
    }
    const isDeleted =
      exclusions!.next(new DateSource([{ time: recurrenceId, length: undefined }]), ms, ms + 1) !== ms;
    if (!isDeleted && !entry.isLost)
      singles.push({ entry, recurrenceId, isCancelled: entry.isCancelled || governor.isCancelled });
  }
  endStretch(Infinity);
}
