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
  const [size32, size64] = [sizeOf(block32, 4), sizeOf(block64, 8)];
  const view = new DataView(new ArrayBuffer(size32 + size64 + footer.length + 2));
  putBlock(view, 0, version, block32, 4);
  putBlock(view, size32, version, block64, 8);
  putAscii(view, size32 + size64, `\n${footer}\n`);
  return new Uint8Array(view.buffer);
}

function putBlock(view: DataView, start: number, version: number, block: Block, timeSize: 4 | 8): void {
  const { transitions, types, abbreviations, leaps } = block;
  let position = start + COUNTS_OFFSET;
  const putInt32 = (value: number) => {
    view.setInt32(position, value);
    position += 4;
  };
  const putTime = (seconds: number) => {
    if (timeSize === 8) putInt32(Math.floor(seconds / 2 ** 32));
    putInt32(seconds);
  };

  putAscii(view, start, `${MAGIC}${version}`);
  [0, 0, leaps.length, transitions.length, types.length, abbreviations.length].forEach(putInt32);
  const typeIndicesStart = position + transitions.length * timeSize;
  transitions.forEach(({ seconds, typeIndex }, index) => {
    putTime(seconds);
    view.setUint8(typeIndicesStart + index, typeIndex);
  });
  position += transitions.length;
  for (const { offset, isDst, abbreviationStart } of types) {
    putInt32(offset);
    view.setUint8(position++, isDst ? 1 : 0);
    view.setUint8(position++, abbreviationStart);
  }
  for (const byte of abbreviations) view.setUint8(position++, byte);
  for (const { seconds, correction } of leaps) {
    putTime(seconds);
    putInt32(correction);
  }
}

function putAscii(view: DataView, start: number, text: string): void {
  for (let index = 0; index < text.length; index++) view.setUint8(start + index, text.charCodeAt(index));
}

function sizeOf({ transitions, types, abbreviations, leaps }: Block, timeSize: number): number {
  const records =
    transitions.length * (timeSize + 1) + types.length * TYPE_BYTES + leaps.length * (timeSize + 4);
  return HEADER_BYTES + records + abbreviations.length;
}
