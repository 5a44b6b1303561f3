// The zone names that ended text lately. A name that is cut out of text must be checked, hashed and compared
// afresh, which takes as long as reading all the rest. One that is only recognised in place needs none of that.

import { interned, standsAt } from "../base/strings.js";
import { CLOSE_BRACKET } from "./characters.js";

const SLOTS = 1024;
const CLASHES_PER_CHANGE = 61;

const names: (string | undefined)[] = /* @__PURE__ */ new Array(SLOTS);
let clashes = 0;

/** The name that runs from `start` to a bracket that ends the text, if it was remembered. */
export function recentZoneAt(text: string, start: number): string | undefined {
  const end = text.length - 1;
  if (end <= start || text.charCodeAt(end) !== CLOSE_BRACKET) return undefined;
  const name = names[slotOf(text, start, end)];
  return name !== undefined && standsAt(name, text, start, end) ? name : undefined;
}

/** A free slot takes the name at once. Interning is slow, so a slot that two names want seldom changes hands. */
export function rememberZone(name: string): void {
  const slot = slotOf(name, 0, name.length);
  if (names[slot] !== undefined && ++clashes % CLASHES_PER_CHANGE !== 0) return;
  names[slot] = interned(name);
}

/** Names often start alike, so it goes by their length and three of their later letters. */
function slotOf(text: string, start: number, end: number): number {
  const length = end - start;
  const middle = text.charCodeAt(start + (length >> 1));
  const late = text.charCodeAt(start + ((3 * length) >> 2));
  return (((length * 31 + middle) * 31 + late) * 31 + text.charCodeAt(end - 1)) % SLOTS;
}
