import { ZonekitError } from "../../errors.js";
import type { Advice } from "./advice.js";
import { StreamDecoder } from "./decoder.js";
import { findHeader } from "./header.js";
import { JsonLinesAnnotator } from "./json-lines.js";
import { MAX_ROW_LENGTH, rowTooLong } from "./limits.js";
import { type AnnotateOptions, type AnnotateSummary, checkOptions } from "./options.js";
import { RowAnnotator } from "./row-annotator.js";
import { TableAnnotator } from "./table.js";

/** Up to this much waiting text is looked at again with every chunk. Past it, only once it has doubled. */
const EAGER_LENGTH = 4096;
const JSON_LINES = /^\s*(?:```.*[\r\n]+)?\{[ \t]*["}]/;
const JSON_DOCUMENT = /^\s*(?:\[\s*(?:\{\s*"|\]\s*$)|\{[ \t]*[\r\n])/;
/** Too little to tell the format by. */
const NO_EVIDENCE = /^\s*(?:(?:```.*|\[)\s*(?:\{\s*)?)?$/;

/** Bytes in and text out, chunk by chunk: decodes, finds the format, and hands it whole lines. */
export class FileAnnotator {
  readonly #annotator: RowAnnotator;
  readonly #decoder: StreamDecoder;
  #format: TableAnnotator | JsonLinesAnnotator | undefined;
  #waiting = "";
  #retryLength = 0;
  #hasByteOrderMark = false;
  #hasWarnedOfEncoding = false;

  constructor(options: AnnotateOptions, advice: Advice) {
    checkOptions(options);
    this.#annotator = new RowAnnotator(options, advice);
    this.#decoder = new StreamDecoder(options.encoding);
  }

  get summary(): AnnotateSummary {
    return { ...this.#annotator.counts };
  }

  write(bytes: Buffer, isLast = false): string {
    this.#waiting += this.#decoder.decode(bytes, isLast);
    if (!isLast && this.#waiting.length < this.#retryLength) return "";
    if (isLast && !/[\r\n]/.test(this.#waiting.at(-1) ?? "")) this.#waiting += "\n";
    const output = (this.#format ? "" : this.#start(isLast)) + this.#convert(isLast);

    const { length } = this.#waiting;
    const limit = this.#format ? MAX_ROW_LENGTH + 1 : 2 * MAX_ROW_LENGTH;
    if (length > limit) throw rowTooLong(this.#format?.nextLine ?? 1);
    this.#retryLength = length > EAGER_LENGTH ? Math.min(2 * length, limit + 1) : 0;
    return output;
  }

  #convert(isLast: boolean): string {
    if (!this.#format) return "";
    const { output, length } = this.#format.convert(this.#wholeLines(isLast), isLast);
    this.#waiting = this.#waiting.slice(length);
    if (this.#decoder.hasFallenBack && !this.#hasWarnedOfEncoding) this.#warnOfEncoding();
    return output;
  }

  /** Chooses the format once enough has come, and gives what goes before the first row. */
  #start(isLast: boolean): string {
    const annotator = this.#annotator;
    const { options } = annotator;
    const text = this.#wholeLines(isLast);
    if (JSON_DOCUMENT.test(this.#waiting)) {
      const remedy = "write one object on each line, as jq -c does";
      throw new ZonekitError(
        "UNSUPPORTED_FORMAT",
        `the input is one JSON document, not JSON Lines; ${remedy}`,
      );
    }
    if (NO_EVIDENCE.test(text) && (!isLast || (options.header === false && text.trim() === ""))) return "";
    if (options.format === "jsonl" || (!options.format && JSON_LINES.test(text))) {
      this.#format = new JsonLinesAnnotator(annotator);
      return "";
    }

    const header = options.header === false ? undefined : findHeader(text, isLast, annotator);
    if (!header && options.header !== false) return "";
    this.#format = new TableAnnotator(annotator, header);
    this.#waiting = this.#waiting.slice(header?.position);
    // Excel takes a file without the mark for Windows-1252. Headless parts get joined, so they gain none.
    const { hasByteOrderMark, isTranscoded, hasFallenBack } = this.#decoder;
    this.#hasByteOrderMark =
      options.bom ?? (hasByteOrderMark || (!!header && (isTranscoded || hasFallenBack)));
    return this.#hasByteOrderMark ? "\ufeff" : "";
  }

  #wholeLines(isLast: boolean): string {
    const text = this.#waiting;
    // A CR at the very end may be the first half of CR LF.
    let end = isLast || !text.endsWith("\r") ? text.length : text.length - 1;
    while (end > 0 && text[end - 1] !== "\n" && text[end - 1] !== "\r") end--;
    return text.slice(0, end);
  }

  #warnOfEncoding(): void {
    const { options, advice } = this.#annotator;
    const isTable = this.#format instanceof TableAnnotator && options.header !== false;
    const isMarkMissed = isTable && !this.#hasByteOrderMark && options.bom === undefined;
    this.#hasWarnedOfEncoding = true;
    options.onNotice?.(
      `read the bytes that are not UTF-8 as Windows-1252; ${advice.encoding}${isMarkMissed ? `; ${advice.bom}` : ""}`,
    );
  }
}
