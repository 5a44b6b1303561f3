import { MAX_COLUMNS, MAX_ROW_LENGTH, rowTooLong, tooManyColumns } from "./limits.js";

const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;

/** What `#endOfQuoted` gives in place of a position. */
const NEEDS_MORE = -1;
const UNCLOSED = -2;

/**
 * Steps through the rows of delimited text, noting only where each cell ends, so that a row can be copied as it
 * was written and the few cells that matter can be read. Quoting is RFC 4180's, and lenient where that loses nothing.
 */
export class RowScanner {
  readonly separator: string;
  /** The line on which the row starts. */
  line = 0;
  nextLine: number;
  cellCount = 0;
  /** The cell that opens a quote which nothing closes, or -1. From there to the line's end, quotes are text. */
  unclosedColumn = -1;
  /** Where the next row starts in the text. */
  position = 0;
  #text = "";
  #isLast = false;
  #start = 0;
  readonly #cellEnds: number[] = [];

  constructor(separator: string, firstLine = 1) {
    this.separator = separator;
    this.nextLine = firstLine;
  }

  /** Takes text that starts with a row and ends with a line end. */
  load(text: string, isLast: boolean): void {
    this.#text = text;
    this.#isLast = isLast;
    this.position = 0;
  }

  /** Moves to the next row, unless the text ends first. */
  next(): boolean {
    const text = this.#text;
    const cellEnds = this.#cellEnds;
    const separator = this.separator.charCodeAt(0);
    if (this.position >= text.length) return false;
    let at = this.position;
    let count = 0;
    let innerLines = 0;
    let char: number;
    this.unclosedColumn = -1;
    do {
      char = text.charCodeAt(at);
      while (char === SPACE && separator !== SPACE) char = text.charCodeAt(++at);
      if (char === QUOTE && this.unclosedColumn < 0) {
        const end = this.#endOfQuoted(at);
        if (end === NEEDS_MORE) return false;
        if (end === UNCLOSED) {
          this.unclosedColumn = count;
        } else {
          innerLines += countLineEnds(text, at, end);
          at = end;
          char = text.charCodeAt(at);
        }
      }
      while (char !== separator && char !== LF && char !== CR) char = text.charCodeAt(++at);
      if (count === MAX_COLUMNS) throw tooManyColumns(this.nextLine);
      cellEnds[count++] = at++;
    } while (char === separator);

    if (at - 1 - this.position > MAX_ROW_LENGTH) throw rowTooLong(this.nextLine);
    this.#start = this.position;
    this.position = char === CR && text.startsWith("\n", at) ? at + 1 : at;
    this.cellCount = count;
    this.line = this.nextLine;
    this.nextLine += 1 + innerLines;
    return true;
  }

  get hasUnclosedQuote(): boolean {
    return this.unclosedColumn >= 0;
  }

  /** The row's line end for output: a lone CR, which few programs still read, becomes LF. */
  get lineEnd(): string {
    return this.position - this.#cellEnds[this.cellCount - 1]! === 2 ? "\r\n" : "\n";
  }

  /** Cells `[from, to)` as they were written, with their quotes and the separators between them. */
  source(from: number, to: number): string {
    return this.#text.slice(from === 0 ? this.#start : this.#cellEnds[from - 1]! + 1, this.#cellEnds[to - 1]);
  }

  /** What a cell holds, without quotes or stray spaces. Empty for a cell that the row lacks. */
  cell(column: number): string {
    if (column >= this.cellCount) return "";
    const text = this.source(column, column + 1).trim();
    const isQuoted = text.length > 1 && text.charCodeAt(0) === QUOTE && text.endsWith('"');
    return isQuoted ? text.slice(1, -1).replaceAll('""', '"').trim() : text;
  }

  cells(): string[] {
    return Array.from({ length: this.cellCount }, (_, column) => this.cell(column));
  }

  /** Whether the cells from one column on are all empty. */
  isBlankFrom(firstColumn: number): boolean {
    for (let column = firstColumn; column < this.cellCount; column++) {
      if (this.cell(column) !== "") return false;
    }
    return true;
  }

  /** The position after the quote that closes the one at `opening`. */
  #endOfQuoted(opening: number): number {
    const text = this.#text;
    let closing = text.indexOf('"', opening + 1);
    while (closing >= 0 && text.charCodeAt(closing + 1) === QUOTE) closing = text.indexOf('"', closing + 2);
    if (closing < 0) return this.#isLast ? UNCLOSED : NEEDS_MORE;
    let after = closing + 1;
    while (text.charCodeAt(after) === SPACE && this.separator !== " ") after++;
    const char = text[after];
    if (char === this.separator || char === "\n" || char === "\r") return closing + 1;
    // Text after the quote is fine within a line: "Big" Apple. On a later line, it is some other cell's quote.
    return countLineEnds(text, opening, closing) === 0 ? closing + 1 : UNCLOSED;
  }
}

function countLineEnds(text: string, from: number, to: number): number {
  let count = 0;
  for (let at = from; at < to; at++) {
    const char = text.charCodeAt(at);
    if (char === LF || (char === CR && text.charCodeAt(at + 1) !== LF)) count++;
  }
  return count;
}
