// strftime on plain fields. Padding and case follow GNU date. Whatever depends on the format alone is settled
// once, when it is compiled into a function for each directive.

import { ZonekitRangeError } from "../../base/errors.js";
import { quote } from "../../base/quote.js";
import { SECONDS_PER_HOUR, SECONDS_PER_MINUTE } from "../../civil/units.js";
import type { NameList, Names } from "./names.js";
import { type Fields, MAX_YEAR, NUMBER_FIELDS, SPACED } from "./numbers.js";
import {
  cachedByFormat,
  type Directive,
  type Padding,
  type Pattern,
  patternOf,
  SHORTHANDS,
} from "./pattern.js";

export type FieldsWriter = (fields: Fields, names: Names) => string;

const LENGTH_OF_MONTH_AND_DAY = "-12-21".length;
const FRACTION_DIGITS = 9;
/** Most fields have few values. The texts of so many are kept: from 0 on, or for a year from 1800 on. */
const KEPT_TEXTS = 400;
const FIRST_KEPT_YEAR = 1800;

/** @throws ZonekitRangeError `INVALID_FORMAT`. The writer throws `MISSING_FIELD`. */
export const fieldsWriter: (format: string) => FieldsWriter = /* @__PURE__ */ cachedByFormat((format) => {
  const pieces = piecesOf(patternOf(format));
  return (fields, names) => {
    let text = "";
    for (const piece of pieces) text += typeof piece === "string" ? piece : piece(fields, names);
    return text;
  };
});

/** Joining strings takes most of the time, so a number is kept together with the text that follows it. */
function piecesOf(pattern: Pattern): (FieldsWriter | string)[] {
  return pattern.flatMap((piece, at) => {
    if (typeof piece === "string") return isNumber(pattern[at - 1]) ? [] : piece;
    const next = pattern[at + 1];
    return isNumber(piece) ? numberWriter(piece, typeof next === "string" ? next : "") : writerOf(piece);
  });
}

function isNumber(piece: Pattern[number] | undefined): boolean {
  return typeof piece === "object" && (piece.letter in NUMBER_FIELDS || piece.letter in SPACED);
}

function writerOf(directive: Directive): FieldsWriter | string {
  const { letter, casing, isStandalone } = directive;
  switch (letter) {
    case "a":
    case "A":
      return nameWriter(directive, "u", (names) => names.weekdays);
    case "b":
    case "B":
      return nameWriter(directive, "m", (names) => (isStandalone ? names.standaloneMonths : names.months));
    case "p":
    case "P": {
      const halves = letter === "P" || casing === "#" ? ["am", "pm"] : ["AM", "PM"];
      return ({ hour }) => padText(halves[required(hour, "hour", directive) < 12 ? 0 : 1]!, directive);
    }
    case "Z":
    case "Q":
      return (fields) => {
        const name = required(letter === "Z" ? fields.abbreviation : fields.zoneName, "time zone", directive);
        return padText(casing === "#" ? name.toLowerCase() : casing ? name.toUpperCase() : name, directive);
      };
    case "z":
      return offsetWriter(directive);
    case "s":
      return ({ epochSeconds }) => {
        const seconds = required(epochSeconds, "instant", directive);
        return padNumber(
          seconds < 0 ? "-" : "",
          `${Math.abs(seconds)}`,
          directive.width ?? 1,
          directive.padding,
        );
      };
    case "f":
    case "N":
      return fractionWriter(directive);
    case "n":
      return padText("\n", directive);
    case "t":
      return padText("\t", directive);
    case "%":
      return padText("%", directive);
    default:
      return shorthandWriter(directive);
  }
}

function nameWriter(
  directive: Directive,
  numberLetter: string,
  listOf: (names: Names) => NameList,
): FieldsWriter {
  const field = NUMBER_FIELDS[numberLetter]!;
  const isLong = directive.letter === "A" || directive.letter === "B";
  return (fields, names) => {
    const { long, short } = listOf(names);
    const name = (isLong ? long : short)[required(field.of(fields), field.name, directive) - 1]!;
    return padText(directive.casing ? name.toUpperCase() : name, directive);
  };
}

function shorthandWriter(directive: Directive): FieldsWriter {
  const { letter, padding, width, casing } = directive;
  if (letter === "F" && (padding || width)) {
    // POSIX gives the flag, and what is left of the width, to the year.
    const yearWidth = Math.max((width ?? 0) - LENGTH_OF_MONTH_AND_DAY, 0);
    const writeYear = numberWriter({ ...directive, letter: "Y", width: yearWidth }, "");
    const writeRest = fieldsWriter("-%m-%d");
    return (fields, names) => writeYear(fields, names) + writeRest(fields, names);
  }
  const write = fieldsWriter(SHORTHANDS[letter]!);
  return (fields, names) => {
    const text = write(fields, names);
    return padText(casing === "^" ? text.toUpperCase() : text, directive);
  };
}

function numberWriter(directive: Directive, suffix: string): FieldsWriter {
  const letter = SPACED[directive.letter] ?? directive.letter;
  const { name, digits, max, of } = NUMBER_FIELDS[letter]!;
  const { width = digits, padding = letter === directive.letter ? "0" : "_" } = directive;
  const mayHavePlus = padding === "+" && "CGYgy".includes(letter);
  const write = (value: number, isNegative: boolean) => {
    const text = `${Math.abs(value)}`;
    const hasPlus = mayHavePlus && Math.max(text.length, width) > digits;
    return padNumber(isNegative ? "-" : hasPlus ? "+" : "", text, width, padding) + suffix;
  };
  // The century before the year 0 is written -0.
  if (letter === "C") return (fields) => write(required(of(fields), name, directive), fields.year! < 0);
  const first = max === MAX_YEAR ? FIRST_KEPT_YEAR : 0;
  const texts: string[] = [];
  return (fields) => {
    const value = required(of(fields), name, directive);
    const index = value - first;
    if (index < 0 || index >= KEPT_TEXTS) return write(value, value < 0);
    texts[index] ??= write(value, false);
    return texts[index];
  };
}

/** `%z` and `%:z` cut seconds off, `%::z` shows them, and `%:::z` shows as much as it takes. */
function offsetWriter(directive: Directive): FieldsWriter {
  const { colons, width, padding } = directive;
  const part = (value: number) => (value < 10 ? `:0${value}` : `:${value}`);
  return (fields) => {
    const offsetSeconds = required(fields.offsetSeconds, "offset", directive);
    const size = Math.abs(offsetSeconds);
    const hours = Math.floor(size / SECONDS_PER_HOUR);
    const minutes = Math.floor(size / SECONDS_PER_MINUTE) % 60;
    const seconds = size % 60;
    // Where tzdata says -00 there is no local time, for which RFC 3339 writes -00:00.
    const sign = offsetSeconds < 0 || (offsetSeconds === 0 && fields.abbreviation === "-00") ? "-" : "+";
    if (colons === 0) return padNumber(sign, `${hours * 100 + minutes}`, width ?? "+0530".length, padding);
    const partCount = colons < 3 ? colons : seconds !== 0 ? 2 : minutes !== 0 ? 1 : 0;
    const rest = (partCount > 0 ? part(minutes) : "") + (partCount > 1 ? part(seconds) : "");
    return (
      padNumber(sign, `${hours}`, width === undefined ? "+05".length : width - rest.length, padding) + rest
    );
  };
}

/** The width is the number of digits, and padding is on the right. */
function fractionWriter(directive: Directive): FieldsWriter {
  const { letter, padding, width = letter === "f" ? 6 : FRACTION_DIGITS } = directive;
  const digitCount = Math.min(width, FRACTION_DIGITS);
  const nsPerDigit = 10 ** (FRACTION_DIGITS - digitCount);
  return ({ nsOfSecond }) => {
    const size = Math.floor(required(nsOfSecond, "time of day", directive) / nsPerDigit);
    const digits = padNumber("", `${size}`, digitCount, "0");
    if (padding !== "-" && padding !== "_") return digits.padEnd(width, "0");
    const trimmed = digits.replace(/(.)0+$/, "$1");
    return padding === "-" ? trimmed : trimmed.padEnd(width);
  };
}

function padNumber(sign: string, digits: string, width: number, padding: Padding | undefined): string {
  const lacking = width - sign.length - digits.length;
  if (lacking <= 0 || padding === "-") return sign + digits;
  if (padding === "_") return " ".repeat(lacking) + sign + digits;
  return sign + (lacking === 1 ? "0" : "0".repeat(lacking)) + digits;
}

function padText(text: string, { width, padding = "_" }: Directive): string {
  return width === undefined || padding === "-" ? text : text.padStart(width, padding === "_" ? " " : "0");
}

function required<T>(value: T | undefined, name: string, directive: Directive): T {
  if (value !== undefined) return value;
  throw new ZonekitRangeError(
    "MISSING_FIELD",
    `${quote(directive.source)} needs the ${name}, which this value does not have`,
  );
}
