// Lays out the bytes of a TZif file.

import type { Reading } from "../zone/period.js";
import {
  COUNTS_OFFSET,
  HEADER_BYTES,
  MAGIC,
  TYPE_BYTES,
  type TzifLeap,
  type TzifTransition,
} from "./model.js";

/** One data block. We write no indicators: they only served the obsolete `posixrules` file. */
export interface Block {
  readonly transitions: readonly TzifTransition[];
  readonly types: readonly (Omit<Reading, "abbreviation"> & { readonly abbreviationStart: number })[];
  /** Each one ends with a zero byte. */
  readonly abbreviations: Uint8Array;
  readonly leaps: readonly TzifLeap[];
}

export function encodeTzif(version: number, block32: Block, block64: Block, footer: string): Uint8Array {
  const bytes = new Uint8Array(sizeOf(block32, 4) + sizeOf(block64, 8) + footer.length + 2);
  const view = new DataView(bytes.buffer);
  let position = 0;
  const advance = (size: number) => {
    position += size;
    return position - size;
  };
  const ascii = (text: string) => {
    for (let index = 0; index < text.length; index++) bytes[advance(1)] = text.charCodeAt(index);
  };
  const int32 = (value: number) => view.setInt32(advance(4), value);
  const int64 = (value: number) => {
    int32(Math.floor(value / 2 ** 32));
    int32(value);
  };

  for (const [block, time] of [
    [block32, int32],
    [block64, int64],
  ] as const) {
    const { transitions, types, abbreviations, leaps } = block;
    ascii(`${MAGIC}${version}`.padEnd(COUNTS_OFFSET, "\0"));
    for (const count of [0, 0, leaps.length, transitions.length, types.length, abbreviations.length])
      int32(count);
    for (const { seconds } of transitions) time(seconds);
    for (const { typeIndex } of transitions) bytes[advance(1)] = typeIndex;
    for (const { offset, isDst, abbreviationStart } of types) {
      int32(offset);
      bytes.set([isDst ? 1 : 0, abbreviationStart], advance(2));
    }
    bytes.set(abbreviations, advance(abbreviations.length));
    for (const { seconds, correction } of leaps) {
      time(seconds);
      int32(correction);
    }
  }
  ascii(`\n${footer}\n`);
  return bytes;
}

function sizeOf({ transitions, types, abbreviations, leaps }: Block, timeSize: number): number {
  const records =
    transitions.length * (timeSize + 1) + types.length * TYPE_BYTES + leaps.length * (timeSize + 4);
  return HEADER_BYTES + records + abbreviations.length;
}
