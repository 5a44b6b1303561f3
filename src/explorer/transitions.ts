// Transitions as a person would tell them: on this date, clocks go from 02:00 back to 01:00.

import { fixedZone, Instant, strftime, type TimeZone, type Transition } from "../index.js";
import { clockText, lengthText, settingText } from "./wording.js";

export interface TransitionText {
  /** `25 Oct 2026`, by the clocks as they were. */
  readonly date: string;
  /** `03:00 → 02:00` */
  readonly clocks: string;
  /** `Back 1 h` */
  readonly change: string;
  /** `CET, UTC+1` */
  readonly setting: string;
}

export function describeTransition({ epochMs, before, after }: Transition): TransitionText {
  const instant = Instant.fromEpochMilliseconds(epochMs);
  const from = instant.toZonedDateTimeISO(fixedZone(before.offset));
  const to = instant.toZonedDateTimeISO(fixedZone(after.offset));
  const shiftSeconds = after.offset - before.offset;
  const newDate = to.day === from.day ? "" : strftime(to, " on %-d %b");
  return {
    date: strftime(from, "%-d %b %Y"),
    clocks:
      shiftSeconds === 0 ? clockText(from) : `${clockText(from)}\u00a0→\u00a0${clockText(to)}${newDate}`,
    change:
      shiftSeconds === 0
        ? "Same offset"
        : `${shiftSeconds > 0 ? "Forward" : "Back"} ${lengthText(shiftSeconds)}`,
    setting: settingText(after),
  };
}

export function movesClocks({ before, after }: Transition): boolean {
  return before.offset !== after.offset;
}

/** The nearest change of offset after or before an instant. */
export function clockChange(
  zone: TimeZone,
  epochMs: number,
  direction: "next" | "previous",
): Transition | undefined {
  const time = Instant.fromEpochMilliseconds(epochMs)
    .toZonedDateTimeISO(zone)
    .getTimeZoneTransition(direction);
  return time ? zone.nextTransition(time.epochMilliseconds - 1) : undefined;
}
