import { ZonekitRangeError } from "../../errors.js";
import { quote } from "../../messages/quote.js";
import { CLOSING_BRACE, CR, LF, OPENING_BRACE, QUOTE } from "./ascii.js";
import { ColumnFinder, type Layout, resultNames } from "./columns.js";
import { MAX_COLUMNS, MAX_ROW_BYTES, rowTooLong, tooManyColumns } from "./limits.js";
import type { Output } from "./output.js";
import type { Row } from "./row.js";
import { type Annotation, isRowFault, type RowAnnotator } from "./row-annotator.js";

/** What an object's keys settle. It is kept only to spare the work for the next object with the same keys. */
interface Shape {
  /** The keys, and then the paths that the caller named. */
  readonly paths: readonly (readonly string[])[];
  readonly layout: Layout | Error;
  /** `,"zone":` and the rest. */
  readonly labels: readonly string[];
}

const MAX_KEPT_SHAPES = 256;
const MAX_KEPT_KEYS_LENGTH = 20_000;

/** Annotates JSON Lines. Results go before an object's closing brace, so its own text stays as it was. */
export class JsonLinesAnnotator {
  nextLine = 1;
  readonly #annotator: RowAnnotator;
  readonly #output: Output;
  readonly #shapes = new Map<string, Shape>();
  #lastKeys: readonly string[] = [];
  #lastShape: Shape | undefined;

  constructor(annotator: RowAnnotator, output: Output) {
    this.#annotator = annotator;
    this.#output = output;
  }

  /** Annotates some whole lines, and tells how many bytes they took: all. */
  convert(bytes: Buffer): number {
    for (let start = 0, end = 0; end < bytes.length; start = ++end, this.nextLine++) {
      while (bytes[end] !== LF && bytes[end] !== CR) end++;
      if (end - start > MAX_ROW_BYTES) throw rowTooLong(this.nextLine);
      const isCrLf = bytes[end] === CR && bytes[end + 1] === LF;
      this.#convertLine(bytes, start, end, isCrLf ? "\r\n" : "\n");
      if (isCrLf) end++;
    }
    return bytes.length;
  }

  #convertLine(bytes: Buffer, start: number, end: number, lineEnd: string): void {
    const json = bytes.toString("utf8", start, end).trim();
    if (json === "") return;
    this.#annotator.counts.rows++;
    const object = parseObject(json);
    if (!object) {
      const fault = new ZonekitRangeError("INVALID_ROW", `${quote(json)} is not a JSON object`);
      this.#annotator.reject(this.nextLine, fault);
      this.#output.text(json + lineEnd);
      return;
    }
    const keys = Object.keys(object);
    const shape = this.#shapeOf(keys);
    const annotation = this.#annotate(object, json, shape);
    let [opening, closing] = [start, end];
    while (bytes[opening] !== OPENING_BRACE) opening++;
    while (bytes[closing] !== CLOSING_BRACE) closing--;
    this.#output.copy(bytes, opening, closing);
    if (annotation) {
      this.#writeResults(annotation, shape.labels);
    } else {
      const nulls = shape.labels.map((label) => `${label}null`).join("");
      this.#output.text(keys.length > 0 ? nulls : nulls.slice(1));
    }
    this.#output.byte(CLOSING_BRACE).text(lineEnd);
  }

  #writeResults({ zone, time }: Annotation, labels: readonly string[]): void {
    const output = this.#output.text(labels[0]!).text(JSON.stringify(zone));
    if (!time) return;
    output.text(labels[1]!).byte(QUOTE).localTime(time).byte(QUOTE);
    output.text(labels[2]!).byte(QUOTE).utcTime(time).byte(QUOTE);
    output.text(labels[3]!).text(String(time.offsetSeconds));
  }

  /** Undefined for a bad row. */
  #annotate(object: object, json: string, { paths, layout }: Shape): Annotation | undefined {
    try {
      if (layout instanceof Error) throw layout;
      const row: Row = { cell: (column) => exactly(valueAt(object, paths[column]!), json) };
      return this.#annotator.annotate(row, layout);
    } catch (error) {
      this.#annotator.reject(this.nextLine, error);
      return undefined;
    }
  }

  #shapeOf(keys: readonly string[]): Shape {
    const last = this.#lastKeys;
    if (this.#lastShape && keys.length === last.length && keys.every((key, index) => key === last[index])) {
      return this.#lastShape;
    }
    if (keys.length > MAX_COLUMNS) throw tooManyColumns(this.nextLine);
    const id = JSON.stringify(keys);
    const shape = this.#shapes.get(id) ?? shapeOf(keys, this.#annotator);
    if (this.#shapes.size === MAX_KEPT_SHAPES) this.#shapes.clear();
    if (id.length <= MAX_KEPT_KEYS_LENGTH) this.#shapes.set(id, shape);
    this.#lastKeys = keys;
    this.#lastShape = shape;
    return shape;
  }
}

/** Whether any line is a JSON object, as none of a table is. The first line may be a comment, or be cut short. */
export function hasJsonLine(text: string): boolean {
  return text.match(/^[ \t]*\{.*/gm)?.some((line) => parseObject(line.trim())) ?? false;
}

function shapeOf(keys: readonly string[], { options: { columns = {} }, advice }: RowAnnotator): Shape {
  const nested = Object.values(columns).filter(
    (name) => typeof name === "string" && name.includes(".") && !keys.includes(name),
  ) as string[];
  const paths = [...keys.map((key) => [key]), ...nested.map((name) => name.split("."))];
  const labelsFor = (hasTime: boolean) => resultNames(keys, hasTime).map((name) => `,"${name}":`);
  const finder = new ColumnFinder([...keys, ...nested], columns, advice);
  try {
    const layout = finder.layout();
    return { paths, layout, labels: labelsFor(layout.time !== undefined) };
  } catch (error) {
    if (!isRowFault(error)) throw error;
    return { paths, layout: error, labels: labelsFor(finder.hasTime()) };
  }
}

function parseObject(json: string): object | undefined {
  try {
    return json[0] === "{" ? JSON.parse(json) : undefined;
  } catch {
    return undefined;
  }
}

function valueAt(object: object, path: readonly string[]): unknown {
  let value: unknown = object;
  for (const key of path) {
    const isThere = typeof value === "object" && value !== null && Object.hasOwn(value, key);
    value = isThere ? (value as Record<string, unknown>)[key] : undefined;
  }
  return value;
}

/** A number cannot hold all the digits of epoch nanoseconds, so those are taken from the text. */
function exactly(value: unknown, json: string): unknown {
  if (typeof value === "string") return value.trim();
  if (typeof value !== "number" || Math.abs(value) <= Number.MAX_SAFE_INTEGER) return value;
  const spellings = new Set(json.match(/-?\d{16,}/g)?.filter((digits) => Number(digits) === value));
  return spellings.size === 1 ? [...spellings][0] : value;
}
