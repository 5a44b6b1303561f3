import { ZonekitRangeError } from "../../errors.js";
import { MissingOptionError } from "./advice.js";
import { ColumnFinder, type Layout, layoutByPosition, resultNames } from "./columns.js";
import type { Header } from "./header.js";
import type { Annotation, RowAnnotator } from "./row-annotator.js";
import { RowScanner } from "./row-scanner.js";
import { defused, quoted } from "./table-cells.js";

interface Shape {
  readonly layout: Layout;
  /** The cells that a row must have. */
  readonly minWidth: number;
  /** Under a header, all rows are written with its width and its line end. */
  readonly width?: number;
  readonly lineEnd?: string;
}

/** Annotates the rows of CSV or TSV. Each is copied as it was written, and its results are added. */
export class TableAnnotator {
  readonly #annotator: RowAnnotator;
  readonly #rows: RowScanner;
  /** Undefined until the header is read. */
  #shape: Shape | undefined;
  readonly #titleRows: number;

  /** With a header, the text must start at it. */
  constructor(annotator: RowAnnotator, header?: Header) {
    const { columns = {}, format, separator = format === "tsv" ? "\t" : "," } = annotator.options;
    this.#annotator = annotator;
    this.#rows = new RowScanner(header?.separator ?? separator, header?.line);
    this.#titleRows = header?.titleRows ?? 0;
    if (header) return;
    const { layout, width } = layoutByPosition(columns, annotator.advice);
    this.#shape = { layout, minWidth: width };
  }

  get nextLine(): number {
    return this.#rows.nextLine;
  }

  /** Annotates the whole rows in some lines of text, and tells how much of it they took. */
  convert(text: string, isLast: boolean): { output: string; length: number } {
    const rows = this.#rows;
    let output = "";
    rows.load(text, isLast);
    while (rows.next()) output += this.#shape ? this.#convertRow(this.#shape) : this.#convertHeader();
    return { output, length: rows.position };
  }

  #convertHeader(): string {
    const rows = this.#rows;
    const { options, advice } = this.#annotator;
    const names = rows.cells();
    const layout = new ColumnFinder(names, options.columns ?? {}, advice).layout();
    const minWidth = names.findLastIndex((name) => name !== "") + 1;
    this.#shape = { layout, minWidth, width: names.length, lineEnd: rows.lineEnd };

    if (this.#titleRows > 0) options.onNotice?.(`left out what is above the header on line ${rows.line}`);
    const hasTime = layout.time !== undefined;
    const added = resultNames(names, hasTime);
    const renamed = added.filter((name) => !resultNames([], hasTime).includes(name));
    if (renamed.length > 0)
      options.onNotice?.(`added ${renamed.join(", ")}, since the usual names are taken`);
    return [this.#source(0, names.length), ...added].join(rows.separator) + rows.lineEnd;
  }

  #convertRow(shape: Shape): string {
    const rows = this.#rows;
    const annotator = this.#annotator;
    const { separator, cellCount } = rows;
    const { layout, width = cellCount, lineEnd = rows.lineEnd } = shape;
    if (rows.isBlankFrom(0)) return "";
    annotator.counts.rows++;
    const cells =
      this.#source(0, Math.min(width, cellCount)) + separator.repeat(Math.max(0, width - cellCount));
    try {
      if (rows.hasUnclosedQuote || cellCount < shape.minWidth || !rows.isBlankFrom(width))
        throw this.#misshapen(shape);
      return cells + this.#results(annotator.annotate(rows, layout)) + lineEnd;
    } catch (error) {
      // An option that the very first row needs is as good as sure to be needed by the rest.
      if (error instanceof MissingOptionError && shape.width && annotator.counts.rows === 1) {
        error.message = `line ${rows.line}: ${error.message}`;
        throw error;
      }
      annotator.reject(rows.line, error);
      // Cells that the header has no name for go last, where they cannot pass for results.
      const surplus = rows.isBlankFrom(width) ? "" : separator + this.#source(width, cellCount);
      return cells + separator.repeat(layout.time === undefined ? 1 : 4) + surplus + lineEnd;
    }
  }

  #results({ zone, time }: Annotation): string {
    const { separator } = this.#rows;
    if (!time) return separator + this.#safe(zone);
    return `${separator}${this.#safe(zone)}${separator}${this.#safe(time.local)}${separator}${this.#safe(time.utc)}${separator}${time.offsetSeconds}`;
  }

  #safe(source: string): string {
    return this.#annotator.options.spreadsheetSafe ? defused(source) : source;
  }

  #source(from: number, to: number): string {
    const rows = this.#rows;
    if (!rows.hasUnclosedQuote && !this.#annotator.options.spreadsheetSafe) return rows.source(from, to);
    let text = "";
    for (let column = from; column < to; column++) {
      const source = rows.source(column, column + 1);
      // Left open, the quote would swallow the next rows in whatever reads the output.
      const whole =
        rows.hasUnclosedQuote && column >= rows.unclosedColumn && source.includes('"')
          ? quoted(source)
          : source;
      text += (column > from ? rows.separator : "") + this.#safe(whole);
    }
    return text;
  }

  #misshapen({ minWidth, width }: Shape): ZonekitRangeError {
    const rows = this.#rows;
    const { cellCount } = rows;
    if (rows.hasUnclosedQuote)
      return new ZonekitRangeError("INVALID_ROW", "a quote is opened and never closed");
    const count = `the row has ${cellCount} ${cellCount === 1 ? "cell" : "cells"}`;
    if (width) return new ZonekitRangeError("INVALID_ROW", `${count}, but the header has ${width}`);
    const problem = `${count}, but needs ${minWidth}`;
    return /[,;\t|]/.test(rows.cells().join(""))
      ? new MissingOptionError(problem, this.#annotator.advice.separator)
      : new ZonekitRangeError("INVALID_ROW", problem);
  }
}
