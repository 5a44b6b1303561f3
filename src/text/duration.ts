// ISO 8601 durations, to and from ten signed numbers: years, months, weeks, days, hours, minutes, seconds,
// milliseconds, microseconds and nanoseconds.

import { formatFraction } from "./format.js";
import { checkTextLength, invalidText } from "./scanner.js";

const DURATION =
  /^([+-]?)P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?=.)(?:([\d.,]+)H)?(?:([\d.,]+)M)?(?:([\d.,]+)S)?)?$/i;
const AMOUNT = /^(\d+)(?:[.,](\d{1,9}))?$/;
const FIRST_TIME_FIELD = 4;
const NS_PER_TIME_FIELD = [3600e9, 60e9, 1e9, 1e6, 1e3, 1];

export function parseDuration(text: string): number[] {
  checkTextLength(text);
  const match = DURATION.exec(text);
  if (!match) throw invalidText(text, "a duration", "write it like P1Y2M3DT4H5M6.5S");
  const fields: number[] = [];
  /** What a fraction of a larger unit leaves for the smaller ones. */
  let spareNs: number | undefined;
  for (let index = 0; index < 10; index++) {
    const written = match[index + 2];
    const unitNs = NS_PER_TIME_FIELD[index - FIRST_TIME_FIELD] ?? 0;
    let amount = 0;
    if (written !== undefined) {
      const [, whole, fraction] = AMOUNT.exec(written) ?? [];
      if (whole === undefined || spareNs !== undefined) {
        throw invalidText(text, "a duration", "only its last part may have a fraction, of 1 to 9 digits");
      }
      amount = Number(whole);
      if (fraction) spareNs = Number(fraction.padEnd(9, "0")) * (unitNs / 1e9);
    } else if (spareNs) {
      amount = Math.floor(spareNs / unitNs);
      spareNs %= unitNs;
    }
    fields.push(match[1] === "-" ? 0 - amount : amount);
  }
  return fields;
}

export function formatDuration(fields: readonly number[], precision: number | "auto" = "auto"): string {
  const sizes = fields.map(Math.abs);
  const part = (index: number, letter: string) => (sizes[index] ? sizes[index] + letter : "");
  const date = part(0, "Y") + part(1, "M") + part(2, "W") + part(3, "D");
  let time = part(4, "H") + part(5, "M");
  const ns = sizes.slice(6).reduce((sum, size) => sum * 1000n + BigInt(size), 0n);
  if (ns > 0n || precision !== "auto" || date + time === "") {
    time += `${ns / 1_000_000_000n}${formatFraction(Number(ns % 1_000_000_000n), precision)}S`;
  }
  return `${fields.some((field) => field < 0) ? "-" : ""}P${date}${time && `T${time}`}`;
}
