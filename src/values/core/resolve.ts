// From a wall time in a zone to an instant, by a policy.

import { type Bag, isObject, readChoice } from "../../base/arguments.js";
import { ZonekitRangeError } from "../../base/errors.js";
import { formatOffset } from "../../civil/offset.js";
import { NS_PER_MS, NS_PER_SECOND } from "../../civil/units.js";
import { formatDateTime, roundOffsetToMinute } from "../../text/format.js";
import type { AmbiguousResolution } from "../../zone/period.js";
import type { TimeZone } from "../../zone/time-zone.js";
import { checkInstant, checkWall, dayOf, MAX_EPOCH_DAY, outOfRange, type Point, shifted } from "./point.js";
import { WallState, type ZonedState } from "./state.js";
import { pointOfState, SAFE_DAYS, stateOnDay, zonedStateAt } from "./wall.js";

export const POLICIES = [
  "compatible",
  "earlier",
  "later",
  "reject",
  "dst",
  "standard",
  "beforeGap",
  "afterGap",
] as const;
const OFFSET_POLICIES = ["use", "ignore", "prefer", "reject"] as const;

type Policy = (typeof POLICIES)[number];
export type OffsetPolicy = (typeof OFFSET_POLICIES)[number];

/**
 * What to do with a wall time that clocks skipped or repeated. Besides Temporal's four: `dst` and `standard`
 * pick a repeated time by its DST flag, and `beforeGap` and `afterGap` move a skipped time to the last
 * nanosecond before the gap or the first after it. In the other case each of these acts as `compatible`.
 * An object gives a policy for each case.
 */
export type Disambiguation =
  | Policy
  | {
      readonly skipped?: Exclude<Policy, "dst" | "standard"> | undefined;
      readonly repeated?: Exclude<Policy, "beforeGap" | "afterGap"> | undefined;
    };

/** Makes the error for `reject`. It holds public values, of which this layer knows nothing. */
export type Refusal = (wall: Point, zone: TimeZone, found: AmbiguousResolution) => Error;

export interface Chooser {
  readonly skipped: Policy;
  readonly repeated: Policy;
  readonly refusal?: Refusal | undefined;
}

/** An offset that came with a wall time. */
export interface StatedOffset {
  readonly ns: number;
  readonly policy: OffsetPolicy;
  /** Text rounds offsets to the minute, so `-00:45` may stand for -00:44:30. */
  readonly isRounded: boolean;
}

const START_OF_DAY: Chooser = { skipped: "afterGap", repeated: "earlier", refusal: undefined };

/** The `disambiguation` option. Undefined stands for `compatible`. */
export function readChooser({ disambiguation }: Bag, refusal?: Refusal): Chooser | undefined {
  return disambiguation === undefined ? undefined : chooserOf(disambiguation, refusal);
}

function chooserOf(given: unknown, refusal?: Refusal): Chooser {
  if (isObject(given) && ("skipped" in given || "repeated" in given)) {
    return { skipped: readPolicy(given.skipped), repeated: readPolicy(given.repeated), refusal };
  }
  const policy = readPolicy(given);
  return { skipped: policy, repeated: policy, refusal };
}

function readPolicy(policy: unknown): Policy {
  return readChoice("disambiguation", policy, POLICIES, "compatible");
}

export function readOffsetPolicy({ offset }: Bag, fallback: OffsetPolicy): OffsetPolicy {
  return offset === undefined ? fallback : readChoice("offset", offset, OFFSET_POLICIES);
}

/** When the zone's clocks show a wall time. Without a chooser, by the policy `compatible`. */
export function placeWall(wall: WallState, zone: TimeZone, chooser?: Chooser): ZonedState {
  const offset = chooser === undefined || takesFirst(chooser) ? zone.firstOffsetAt(wall.wallMs) : undefined;
  return offset === undefined ? resolveWall(wall.wall, zone, chooser) : inZone(wall, offset, zone);
}

function inZone(wall: WallState, offsetSeconds: number, zone: TimeZone): ZonedState {
  return new WallState("ZonedDateTime", wall.date, wall.epochDay, wall.msOfDay, wall.ns, offsetSeconds, zone);
}

/** Whether a state that was moved still has its zone's offset, as most have. */
function isBorneOut(moved: ZonedState): boolean {
  return Math.abs(moved.epochDay) < SAFE_DAYS && moved.zone.offsetAt(moved.epochMs) === moved.offsetSeconds;
}

/** What the zone's clocks show at the instant of a state that was moved. */
export function keepInstant(moved: ZonedState): ZonedState {
  return isBorneOut(moved) ? moved : zonedStateAt(checkInstant(pointOfState(moved)), moved.zone);
}

/** When they show its wall time. The policy says how much its old offset counts. */
export function keepWallTime(moved: ZonedState, policy: OffsetPolicy, chooser?: Chooser): ZonedState {
  if (policy !== "ignore" && isBorneOut(moved)) return moved;
  const offset = { ns: moved.offsetSeconds * NS_PER_SECOND, policy, isRounded: false };
  return settleOffset(moved.wall, moved.zone, offset, chooser);
}

/** The same for a wall time that is a point. */
export function resolveWall(wall: Point, zone: TimeZone, chooser?: Chooser): ZonedState {
  const { ms, ns } = checkWall(wall);
  return zonedStateAt(
    checkInstant(chooser ? choose(wall, zone, chooser) : { ms: zone.epochMsAt(ms), ns }),
    zone,
  );
}

function takesFirst({ repeated }: Chooser): boolean {
  return repeated === "earlier" || repeated === "compatible";
}

/** The first instant of a day, which is not midnight where that was skipped. */
export function startOfDay(day: WallState, zone: TimeZone): ZonedState {
  return placeWall(stateOnDay(day, "PlainDate", 0, 0, 0), zone, START_OF_DAY);
}

function choose(wall: Point, zone: TimeZone, { skipped, repeated, refusal }: Chooser): Point {
  const { ns } = wall;
  const found = zone.resolve(wall.ms);
  if (found.kind === "unique") return { ms: found.epochMs, ns };
  const { before, after, earlierEpochMs, laterEpochMs } = found;
  const policy = found.kind === "gap" ? skipped : repeated;
  if (policy === "reject") throw refusal!(wall, zone, found);
  if (found.kind === "gap") {
    if (policy === "beforeGap") return { ms: after.start - 1, ns: NS_PER_MS - 1 };
    if (policy === "afterGap") return { ms: after.start, ns: 0 };
    return { ms: policy === "earlier" ? earlierEpochMs : laterEpochMs, ns };
  }
  const isByFlag = (policy === "dst" || policy === "standard") && before.isDst !== after.isDst;
  const takesLater = isByFlag ? after.isDst === (policy === "dst") : policy === "later";
  return { ms: takesLater ? laterEpochMs : earlierEpochMs, ns };
}

/** Resolves a wall time that came with an offset, which the zone may or may not bear out. */
export function resolveWithOffset(
  wall: WallState,
  zone: TimeZone,
  offset: StatedOffset,
  chooser?: Chooser,
): ZonedState {
  const first = offset.policy === "ignore" ? undefined : zone.firstOffsetAt(wall.wallMs);
  return first !== undefined && first * NS_PER_SECOND === offset.ns
    ? inZone(wall, first, zone)
    : settleOffset(wall.wall, zone, offset, chooser);
}

/** A quick look did not bear the stated offset out, so the policy decides. */
function settleOffset(wall: Point, zone: TimeZone, offset: StatedOffset, chooser?: Chooser): ZonedState {
  if (offset.policy === "ignore") return resolveWall(wall, zone, chooser);
  const readAt = (offsetNs: number) => zonedStateAt(checkInstant(shifted(wall, 0, -offsetNs)), zone);
  if (offset.policy === "use") return readAt(offset.ns);
  if (Math.abs(dayOf(wall.ms)) > MAX_EPOCH_DAY) throw outOfRange("the date");
  const offsets = offsetsShowing(wall.ms, zone);
  const match = offsets.find(
    (seconds) =>
      seconds * NS_PER_SECOND === offset.ns ||
      (offset.isRounded && roundOffsetToMinute(seconds) * NS_PER_SECOND === offset.ns),
  );
  if (match !== undefined) return readAt(match * NS_PER_SECOND);
  if (offset.policy === "prefer") return resolveWall(wall, zone, chooser);
  throw offsetMismatch(wall, zone, offset.ns, offsets);
}

function offsetsShowing(wallMs: number, zone: TimeZone): number[] {
  const found = zone.resolve(wallMs);
  if (found.kind === "unique") return [found.period.offset];
  return found.kind === "fold" ? [found.before.offset, found.after.offset] : [];
}

function offsetMismatch(wall: Point, zone: TimeZone, statedNs: number, offsets: number[]): ZonekitRangeError {
  const truth =
    offsets.length > 0
      ? `it is ${offsets.map((offset) => formatOffset(offset)).join(" or ")}`
      : "clocks skip that time";
  return new ZonekitRangeError(
    "OFFSET_MISMATCH",
    `${formatOffset(Math.trunc(statedNs / NS_PER_SECOND))} is not the offset of ${zone.name} at ` +
      `${formatDateTime(wall.ms, wall.ns)} (${truth}); set the offset option to "use" to keep the instant, ` +
      'or to "ignore" to keep the wall time',
  );
}

/** The message for a wall time that `reject` refuses. */
export function describeAmbiguity(
  wall: Point,
  zone: TimeZone,
  { kind, before, after }: AmbiguousResolution,
): string {
  return (
    `${formatDateTime(wall.ms, wall.ns)} is ${kind === "gap" ? "skipped" : "repeated"} in ${zone.name}, where the ` +
    `offset goes from ${formatOffset(before.offset)} to ${formatOffset(after.offset)}; ` +
    'choose a disambiguation such as "earlier" or "later"'
  );
}
