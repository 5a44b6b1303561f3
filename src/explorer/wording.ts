// Offsets, lengths and clock times as the page writes them.

import type { LocalTimeType } from "../index.js";

export const SECONDS_PER_HOUR = 3600;

/** `+5:30`, `−8` or `0`, with a true minus sign. */
export function offsetText(offsetSeconds: number): string {
  const [hours, minutes, seconds] = clockParts(offsetSeconds);
  const rest = seconds > 0 ? [minutes, seconds] : minutes > 0 ? [minutes] : [];
  const sign = offsetSeconds > 0 ? "+" : offsetSeconds < 0 ? "−" : "";
  return sign + [hours, ...rest.map((part) => String(part).padStart(2, "0"))].join(":");
}

export function utcText(offsetSeconds: number): string {
  return `UTC${offsetSeconds === 0 ? "+0" : offsetText(offsetSeconds)}`;
}

/** `CET, UTC+1`, or the offset alone where the abbreviation only repeats it. */
export function settingText({
  offset,
  abbreviation,
}: Pick<LocalTimeType, "offset" | "abbreviation">): string {
  if (abbreviation === "UTC" && offset === 0) return abbreviation;
  return /^[+-]\d+$/.test(abbreviation) ? utcText(offset) : `${abbreviation}, ${utcText(offset)}`;
}

/** `1 h 30 min`, whatever the sign. */
export function lengthText(seconds: number): string {
  const units = ["h", "min", "s"];
  return clockParts(seconds)
    .flatMap((count, index) => (count > 0 ? `${count}\u00a0${units[index]}` : []))
    .join(" ");
}

/** `09:30`, with seconds only if there are any. */
export function clockText({
  hour,
  minute,
  second,
}: {
  hour: number;
  minute: number;
  second: number;
}): string {
  const parts = second > 0 ? [hour, minute, second] : [hour, minute];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

export function sentence(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

function clockParts(signedSeconds: number): [hours: number, minutes: number, seconds: number] {
  const seconds = Math.abs(signedSeconds);
  return [Math.floor(seconds / SECONDS_PER_HOUR), Math.floor(seconds / 60) % 60, seconds % 60];
}
