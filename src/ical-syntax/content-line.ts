// One unfolded line of iCalendar (RFC 5545 section 3.1): `NAME;PARAMETER=value:the value`.

/** A property's name, parameters and value. */
export interface ContentLine {
  /** In upper case. */
  readonly name: string;
  /** By upper-case name, without their quotes. A list of values is one string here, with its commas. */
  readonly parameters: ReadonlyMap<string, string>;
  /** The values, one by one, of the parameters that have several. It is absent if none has. */
  readonly parameterLists?: ReadonlyMap<string, readonly string[]>;
  /** As written, with any backslash escapes. */
  readonly value: string;
}

/** Parameters to write, by name. Those that are undefined are left out. */
export type ParameterFields = Readonly<Record<string, string | readonly string[] | undefined>>;

const QUOTE = 34;
const COMMA = 44;
const HYPHEN = 45;
const COLON = 58;
const SEMICOLON = 59;
const UNDERSCORE = 95;
const LOWER_A = 97;

/** Nearly every parameter is in capitals and has one value with no quotes or escapes, so it can be taken as it is. */
const PLAIN_PARAMETER = /[A-Z-]+=[^"^,:;]*(?=[:;])/y;

/** The parts of a line, or undefined if it is not a content line. */
export function parseContentLine(line: string): ContentLine | undefined {
  let index = 0;
  let hasLowerCase = false;
  for (let code = line.charCodeAt(0); isNameCharacter(code); code = line.charCodeAt(++index)) {
    hasLowerCase ||= code >= LOWER_A;
  }
  if (index === 0) return undefined;
  const name = hasLowerCase ? line.slice(0, index).toUpperCase() : line.slice(0, index);

  const parameters = new Map<string, string>();
  let parameterLists: Map<string, string[]> | undefined;
  while (line.charCodeAt(index) === SEMICOLON) {
    const start = index + 1;
    PLAIN_PARAMETER.lastIndex = start;
    if (PLAIN_PARAMETER.test(line)) {
      const equals = line.indexOf("=", start);
      index = PLAIN_PARAMETER.lastIndex;
      parameters.set(line.slice(start, equals), line.slice(equals + 1, index));
      continue;
    }
    index = endOfUnquoted(line, start, COLON, SEMICOLON);
    const text = line.slice(start, index);
    if (text === "") continue;
    const equals = text.includes("=") ? text.indexOf("=") : text.length;
    const parameter = text.slice(0, equals).trim().toUpperCase();
    const values = parameterValues(text, equals + 1);
    parameters.set(parameter, values.join(","));
    if (values.length > 1) parameterLists = (parameterLists ?? new Map()).set(parameter, values);
  }
  if (line.charCodeAt(index) !== COLON) return undefined;
  const value = line.slice(index + 1);
  return parameterLists ? { name, parameters, parameterLists, value } : { name, parameters, value };
}

/** The inverse of `parseContentLine`, unfolded. */
export function formatContentLine(name: string, parameters: ParameterFields, value: string): string {
  let line = name;
  for (const [parameter, values] of Object.entries(parameters)) {
    if (values !== undefined) line += `;${parameter}=${[values].flat().map(formatParameterValue)}`;
  }
  return `${line}:${value}`;
}

function isNameCharacter(code: number): boolean {
  const letter = (code | 32) - LOWER_A;
  return (
    (letter >= 0 && letter < 26) || (code >= 48 && code < COLON) || code === HYPHEN || code === UNDERSCORE
  );
}

/** Where the first of two characters comes outside quotation marks, or else the text's length. */
function endOfUnquoted(text: string, start: number, stop: number, otherStop = stop): number {
  let isQuoted = false;
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === QUOTE) isQuoted = !isQuoted;
    else if (!isQuoted && (code === stop || code === otherStop)) return index;
  }
  return text.length;
}

function parameterValues(text: string, from: number): string[] {
  const values: string[] = [];
  for (let start = from; start <= text.length; ) {
    const end = endOfUnquoted(text, start, COMMA);
    values.push(parseParameterValue(text.slice(start, end)));
    start = end + 1;
  }
  return values;
}

/** RFC 6868 writes a caret, a quotation mark and a line break as ^^, ^' and ^n. */
function parseParameterValue(written: string): string {
  const text = written.includes('"') ? written.replaceAll('"', "") : written;
  if (!text.includes("^")) return text;
  return text.replace(/\^([\^'n])/g, (_, char) => (char === "n" ? "\n" : char === "'" ? '"' : char));
}

function formatParameterValue(text: string): string {
  const escaped = text
    .replaceAll("^", "^^")
    .replaceAll('"', "^'")
    .replace(/\r\n?|\n/g, "^n");
  return /[:;,]/.test(escaped) ? `"${escaped}"` : escaped;
}
