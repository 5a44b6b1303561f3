import { decodeText, evidentEncoding } from "../base/encodings.js";
import { ZonekitTypeError } from "../base/errors.js";
import { quote } from "../base/quote.js";
import { limitExceeded, MAX_CALENDAR_LINES, MAX_CALENDAR_SIZE } from "./limits.js";

/** A calendar file's bytes, or its text. Only bytes can keep a character that was folded in its middle. */
export type CalendarSource = string | Uint8Array | ArrayBuffer;

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
/** One character can hold three folds, each of CR, LF and a space. */
const MAX_FOLD_RUN_BYTES = 9;

/** The text of a calendar within the limits, in which every line ends with LF or CRLF. */
export function sourceText(source: CalendarSource): string {
  const input = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
  if (typeof input !== "string" && !ArrayBuffer.isView(input)) {
    throw new ZonekitTypeError(`a calendar must be a string or bytes, not ${quote(source)}`);
  }
  const isText = typeof input === "string";
  if (input.length > MAX_CALENDAR_SIZE) {
    throw limitExceeded("the calendar", MAX_CALENDAR_SIZE, isText ? "characters" : "bytes");
  }
  const text = isText ? input : decodeText(withWholeCharacters(input));
  checkLineCount(text, "\n");
  if (!/\r(?!\n)/.test(text)) return text;
  checkLineCount(text, "\r");
  // CR CR LF is what CRLF becomes when Windows writes it in text mode.
  return text.replace(/\r\r\n|\r(?!\n)/g, "\n");
}

/** It stops counting as soon as the rest of the text is too short to pass the limit. */
function checkLineCount(text: string, lineEnd: string): void {
  for (let count = 0, at = 0; count + text.length - at > MAX_CALENDAR_LINES; ) {
    at = text.indexOf(lineEnd, at) + 1;
    if (at === 0) return;
    if (++count > MAX_CALENDAR_LINES) throw limitExceeded("the calendar", MAX_CALENDAR_LINES, "lines");
  }
}

/**
 * Writers that count bytes fold lines inside UTF-8 characters. Moving each such fold to the character's end
 * keeps the line numbers, and in Windows-1252 it changes nothing that is left after unfolding.
 */
function withWholeCharacters(original: Uint8Array): Uint8Array {
  if (evidentEncoding(original)?.startsWith("utf-16")) return original;
  const lineEnd = original.includes(LF) ? LF : CR;
  let bytes = original;
  let moved = { start: 0, end: 0 };
  for (let at = bytes.indexOf(lineEnd); at >= 0; at = bytes.indexOf(lineEnd, at + 1)) {
    if (bytes[at + 1] !== SPACE && bytes[at + 1] !== TAB) continue;
    const tailStart = at + 2;
    let tailEnd = tailStart;
    while (isContinuationByte(bytes[tailEnd])) tailEnd++;
    if (tailEnd === tailStart) continue;

    let foldStart = at;
    while (bytes[foldStart - 1] === CR) foldStart--;
    if (foldStart === moved.end && tailStart - moved.start <= MAX_FOLD_RUN_BYTES) foldStart = moved.start;
    if (bytes === original) bytes = new Uint8Array(original);
    const fold = bytes.slice(foldStart, tailStart);
    moved = { start: tailEnd - fold.length, end: tailEnd };
    bytes.copyWithin(foldStart, tailStart, tailEnd).set(fold, moved.start);
    at = tailEnd - 1;
  }
  return bytes;
}

function isContinuationByte(byte = 0): boolean {
  return (byte & 0xc0) === 0x80;
}
