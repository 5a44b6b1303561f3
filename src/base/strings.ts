/** As `text.split(separator)`. For a short text this takes half the time, since it stays out of V8's runtime. */
export function splitAt(text: string, separator: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (let end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
    pieces.push(text.slice(start, end));
    start = end + separator.length;
  }
  pieces.push(text.slice(start));
  return pieces;
}

/**
 * The same text as a property key. That is one string for all its uses, which is compared by its address, and which
 * keeps alive no longer text that it was cut from.
 */
export function interned(text: string): string {
  return Object.keys({ [text]: true })[0]!;
}

/** Whether `text.slice(start, end)` is `word`, found without cutting it out. */
export function standsAt(word: string, text: string, start: number, end: number): boolean {
  if (word.length !== end - start) return false;
  for (let index = 0; index < word.length; index++) {
    if (text.charCodeAt(start + index) !== word.charCodeAt(index)) return false;
  }
  return true;
}
