import { ZonekitRangeError } from "../base/errors.js";
import { quote } from "../base/quote.js";
import { CASE_BIT, COMMA, DOT, HYPHEN, PLUS, ZERO } from "./characters.js";

/** Far more than a date-time with a zone and annotations needs. */
export const MAX_TEXT_LENGTH = 4096;

/** What `Scanner.next` is after the last character. */
const END = -1;

/** The first fault in a text, if there is one, and where it is. */
export interface Faults {
  fault: string | undefined;
  faultIndex: number;
}

/** A cursor over date-time text. It notes the first fault and reads on, so trying a form throws nothing. */
export class Scanner implements Faults {
  declare readonly text: string;
  declare index: number;
  /** The code of the character at `index`. Each is fetched once, however many tests it meets. */
  declare next: number;
  declare fault: string | undefined;
  declare faultIndex: number;

  constructor(text: string) {
    checkTextLength(text);
    this.text = text;
    this.index = 0;
    this.next = codeAt(text, 0);
    this.fault = undefined;
    this.faultIndex = 0;
  }

  moveTo(index: number): void {
    this.index = index;
    this.next = codeAt(this.text, index);
  }

  /** Steps over a character if it is next. */
  take(code: number): boolean {
    if (this.next !== code) return false;
    this.moveTo(this.index + 1);
    return true;
  }

  /** The same for a capital letter or its small one. */
  takeLetter(capital: number): boolean {
    return (this.next & ~CASE_BIT) === capital && this.take(this.next);
  }

  atDigit(): boolean {
    return isDigit(this.next - ZERO);
  }

  /** Reads the digit that `atDigit` found. */
  digit(): number {
    const digit = this.next - ZERO;
    this.moveTo(this.index + 1);
    return digit;
  }

  /** Reads a point or comma and 1 to 9 digits, as billionths. Without a point or comma there are none. */
  fraction(): number {
    if (!this.take(DOT) && !this.take(COMMA)) return 0;
    if (!this.atDigit()) return this.fail("expected a digit");
    let billionths = 0;
    for (let place = 1e8; place >= 1 && this.atDigit(); place = (place / 10) | 0) {
      billionths += this.digit() * place;
    }
    return this.atDigit() ? this.fail("a fraction has at most 9 digits") : billionths;
  }

  /** Reads a sign as 1 or -1, or gives 0 if none is next. */
  sign(): number {
    return this.take(PLUS) ? 1 : this.take(HYPHEN) ? -1 : 0;
  }

  get isAtEnd(): boolean {
    return this.next === END;
  }

  end(): void {
    if (this.next !== END && this.fault === undefined)
      this.fail(`unexpected ${quote(this.text[this.index])}`);
  }

  /** Gives 0, to stand in for whatever could not be read. */
  fail(fault: string): number {
    fail(this, this.index, fault);
    return 0;
  }
}

/** Notes a fault unless there is one already, and gives its index. */
export function fail(faults: Faults, index: number, fault: string): number {
  if (faults.fault === undefined) {
    faults.fault = fault;
    faults.faultIndex = index;
  }
  return index;
}

/** Past the end `charCodeAt` gives NaN, which would slow all arithmetic on codes. */
export function codeAt(text: string, index: number): number {
  return index < text.length ? text.charCodeAt(index) : END;
}

export function isDigit(value: number): boolean {
  return value >>> 0 <= 9;
}

export function checkTextLength(text: string): void {
  if (text.length > MAX_TEXT_LENGTH) throw tooLong(text);
}

function tooLong(text: string): ZonekitRangeError {
  return new ZonekitRangeError(
    "LIMIT_EXCEEDED",
    `${quote(text)} is longer than ${MAX_TEXT_LENGTH} characters`,
  );
}

export function invalidText(text: string, expected: string, fault: string): ZonekitRangeError {
  return new ZonekitRangeError("INVALID_TEXT", `cannot read ${quote(text)} as ${expected}: ${fault}`);
}
