import { interned, standsAt } from "../base/strings.js";
import { RawProperty, unfold } from "./raw-property.js";

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const HYPHEN = 0x2d;
const COLON = 0x3a;
const SEMICOLON = 0x3b;
const UPPER_A = 0x41;
const UPPER_Z = 0x5a;

const NAME_SLOTS = 256;

/** Steps through a text's lines, each with its folded parts, without copying them. Empty lines are passed over. */
export class LineScanner {
  /** The number of the current line's first part. */
  line = 0;
  readonly #text: string;
  #start = 0;
  #end = 0;
  #nextStart = 0;
  #nextLine = 1;
  /** The next of each, remembered so that a text without any is searched only once. */
  #quoteAt = -1;
  #colonAt = -1;
  /** By a hash of their letters. A file has few names, and one string for each saves most of its memory. */
  readonly #names: string[] = Array(NAME_SLOTS).fill("");

  constructor(text: string) {
    this.#text = text;
  }

  /** The current line, unfolded. */
  get content(): string {
    return unfold(this.#text.slice(this.#start, this.#end));
  }

  /** Moves to the next line, and tells whether there was one. */
  advance(): boolean {
    const text = this.#text;
    this.#skipLineEnds();
    if (this.#nextStart >= text.length) return false;
    this.#start = this.#nextStart;
    this.line = this.#nextLine;
    let first: number;
    do {
      this.#nextStart = this.#find("\n", this.#nextStart);
      this.#end = text.charCodeAt(this.#nextStart - 1) === CR ? this.#nextStart - 1 : this.#nextStart;
      first = this.#skipLineEnds();
    } while (first === SPACE || first === TAB);
    return true;
  }

  /** The current line as a property, if it is one. */
  property(): RawProperty | undefined {
    const text = this.#text;
    const start = this.#start;
    let at = start;
    let hash = 0;
    let code = text.charCodeAt(at);
    for (; (code >= UPPER_A && code <= UPPER_Z) || code === HYPHEN; code = text.charCodeAt(++at)) {
      hash = (hash * 31 + code) & (NAME_SLOTS - 1);
    }
    const colon = code === COLON ? at : code === SEMICOLON ? this.#colonAfterPlainParameters(at) : undefined;
    if (at === start || colon === undefined) return RawProperty.parse(this.content, this.line);

    if (!standsAt(this.#names[hash]!, text, start, at)) this.#names[hash] = interned(text.slice(start, at));
    return new RawProperty(this.#names[hash]!, this.line, text, start, colon + 1, this.#end);
  }

  /** Undefined if the line has no colon, or has a quotation mark before it. */
  #colonAfterPlainParameters(from: number): number | undefined {
    if (this.#colonAt < from) this.#colonAt = this.#find(":", from);
    if (this.#quoteAt < from) this.#quoteAt = this.#find('"', from);
    return this.#colonAt < Math.min(this.#end, this.#quoteAt) ? this.#colonAt : undefined;
  }

  /** Returns the first character after them. */
  #skipLineEnds(): number {
    for (; this.#nextStart < this.#text.length; this.#nextStart++) {
      const code = this.#text.charCodeAt(this.#nextStart);
      if (code === LF) this.#nextLine++;
      else if (code !== CR) return code;
    }
    return LF;
  }

  #find(character: string, from: number): number {
    const at = this.#text.indexOf(character, from);
    return at < 0 ? this.#text.length : at;
  }
}
