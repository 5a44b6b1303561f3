import { ZonekitRangeError } from "../../errors.js";
import { quote } from "../../messages/quote.js";
import { ColumnFinder, type Layout, resultNames } from "./columns.js";
import { MAX_COLUMNS, MAX_ROW_LENGTH, rowTooLong, tooManyColumns } from "./limits.js";
import type { Row } from "./places.js";
import { type Annotation, isRowFault, type RowAnnotator } from "./row-annotator.js";

/** What an object's keys settle. It is kept only to spare the work for the next object with the same keys. */
interface Shape {
  /** The keys, and then the paths that the caller named. */
  readonly paths: readonly (readonly string[])[];
  readonly layout: Layout | Error;
  /** `,"zone":` and the rest. */
  readonly labels: readonly string[];
}

const LINE = /([^\r\n]*)(?:(\r\n)|\r|\n)/y;
const MAX_KEPT_SHAPES = 256;
const MAX_KEPT_KEYS_LENGTH = 20_000;

/** Annotates JSON Lines. Results go before an object's closing brace, so its own text stays as it was. */
export class JsonLinesAnnotator {
  nextLine = 1;
  readonly #annotator: RowAnnotator;
  readonly #shapes = new Map<string, Shape>();
  #lastKeys: readonly string[] = [];
  #lastShape: Shape | undefined;

  constructor(annotator: RowAnnotator) {
    this.#annotator = annotator;
  }

  convert(text: string): { output: string; length: number } {
    let output = "";
    for (let position = 0; position < text.length; this.nextLine++) {
      LINE.lastIndex = position;
      const [whole, line = "", lineEnd = "\n"] = LINE.exec(text)!;
      position += whole.length;
      if (line.length > MAX_ROW_LENGTH) throw rowTooLong(this.nextLine);
      const json = line.trim();
      if (json !== "") output += this.#convertLine(json) + lineEnd;
    }
    return { output, length: text.length };
  }

  #convertLine(json: string): string {
    const annotator = this.#annotator;
    annotator.counts.rows++;
    const object = parseObject(json);
    if (!object) {
      annotator.reject(
        this.nextLine,
        new ZonekitRangeError("INVALID_ROW", `${quote(json)} is not a JSON object`),
      );
      return json;
    }
    const keys = Object.keys(object);
    const { paths, layout, labels } = this.#shapeOf(keys);
    let results: string;
    try {
      if (layout instanceof Error) throw layout;
      const row: Row = { cell: (column) => exactly(valueAt(object, paths[column]!), json) };
      results = labelled(annotator.annotate(row, layout), labels);
    } catch (error) {
      annotator.reject(this.nextLine, error);
      results = labels.map((label) => `${label}null`).join("");
    }
    return `${json.slice(0, -1)}${keys.length > 0 ? results : results.slice(1)}}`;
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

function labelled({ zone, time }: Annotation, labels: readonly string[]): string {
  const place = labels[0] + JSON.stringify(zone);
  return time
    ? `${place}${labels[1]}"${time.local}"${labels[2]}"${time.utc}"${labels[3]}${time.offsetSeconds}`
    : place;
}
