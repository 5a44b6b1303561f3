// Reads the lines of a set: DTSTART, RRULE and the rest, or a bare rule.

import { isZonekitError } from "../../base/errors.js";
import { quote } from "../../base/quote.js";
import { splitAt } from "../../base/strings.js";
import { closestNames, didYouMean } from "../../base/suggest.js";
import { type ContentLine, parseContentLine } from "../../ical-syntax/content-line.js";
import {
  parseDurationValue,
  parsePeriodValue,
  parseTimeValue,
  splitList,
  type WrittenPeriod,
} from "../../ical-syntax/time-values.js";
import { readZone, zoneNamed } from "../../values/core/zone-id.js";
import { WrittenTime } from "../../values/written-time.js";
import type { TimeZone } from "../../zone/time-zone.js";
import { checkCount, MAX_DATES, MAX_LINES, MAX_RULES, MAX_TEXT_LENGTH } from "../limits.js";
import { InvalidRuleError } from "../rule/parts.js";
import { Rule } from "../rule/rule.js";
import type { RecurrenceFields, RecurrenceOptions } from "./fields.js";
import { linesOfStoredSet, type StoredRule, splitStoredRule } from "./rrule-js.js";

type Draft = { -readonly [Name in keyof RecurrenceFields]: unknown } & Record<ListName, unknown[]>;
type ListName = "rules" | "dates" | "excludedRules" | "excludedDates";

const PROPERTIES = [
  "DTSTART",
  "DTEND",
  "DURATION",
  "RRULE",
  "RDATE",
  "EXRULE",
  "EXDATE",
  "X-INCLUDE-START",
  "X-GAP",
  "X-STEPPING",
];
/** A property may follow a space as well as a line break, as it does in indented code or a shell argument. */
const NEXT_PROPERTY = /[ \t](?=(?:DTSTART|DTEND|DURATION|RRULE|RDATE|EXRULE|EXDATE|X-[A-Z-]{3,13})[:;])/i;

/** The fields that the text gives, with the options. Neither may say what the other does. */
export function fieldsOfText(text: string, options: RecurrenceOptions): RecurrenceFields {
  checkCount("characters in the text of a recurrence", text.length, MAX_TEXT_LENGTH);
  const reader = new SetReader(options);
  const lines = unfold(linesOfStoredSet(text));
  for (const { line, number } of lines) {
    try {
      reader.read(contentLineOf(line));
    } catch (error) {
      if (isZonekitError(error) && lines.length > 1) error.message = `line ${number}: ${error.message}`;
      throw error;
    }
  }
  return reader.finish();
}

function unfold(text: string): { line: string; number: number }[] {
  const lines: { line: string; number: number }[] = [];
  let number = 0;
  const hasSpaces = text.includes(" ") || text.includes("\t");
  for (const physical of text.includes("\r") ? text.split(/\r\n?|\n/) : splitAt(text, "\n")) {
    number++;
    for (const piece of hasSpaces ? physical.split(NEXT_PROPERTY) : [physical]) {
      const line = piece.trim();
      if (line === "") continue;
      const previous = lines.at(-1);
      const isFolded = (piece[0] === " " || piece[0] === "\t") && !/^FREQ=/i.test(line);
      if (previous && isFolded) previous.line += piece.slice(1).trimEnd();
      else checkCount("lines in a recurrence", lines.push({ line, number }), MAX_LINES);
    }
  }
  return lines;
}

/** A line without a name is a rule, and so is one that starts with DTSTART and goes on with the parts of one. */
function contentLineOf(text: string): ContentLine {
  const line = parseContentLine(text);
  const isRule = !line || (line.name === "DTSTART" && line.value.includes("="));
  return isRule ? { name: "RRULE", parameters: new Map(), value: text } : line;
}

/** The first DTSTART is the start of the set. Each later one is that of the RRULEs that follow it. */
class SetReader {
  readonly #options: RecurrenceOptions;
  readonly #draft: Draft;
  #firstStart: WrittenTime | undefined;
  #latestStart: WrittenTime | undefined;
  #awaitsRule = false;

  constructor(options: RecurrenceOptions) {
    this.#options = options;
    this.#draft = { rules: [], dates: [], excludedRules: [], excludedDates: [], ...options };
  }

  read(line: ContentLine): void {
    const { name } = line;
    const value = line.value.trim();
    if (name === "DTSTART") this.#readStart(this.#time(line, value));
    else if (name === "RRULE") this.#readRule("rules", line);
    else if (name === "EXRULE") this.#readRule("excludedRules", line);
    else if (name === "DTEND") this.#set("end", name, this.#time(line, value));
    else if (name === "DURATION") this.#set("duration", name, parseDurationValue(value));
    else if (name === "EXDATE") this.#readDates("excludedDates", value, (item) => this.#time(line, item));
    else if (name === "RDATE") this.#readDates("dates", value, (item) => this.#period(line, item));
    else if (name === "X-INCLUDE-START") this.#set("includeStart", name, readBoolean(value));
    else if (name === "X-GAP") this.#set("gap", name, value.toLowerCase());
    else if (name === "X-STEPPING") this.#set("stepping", name, value.toLowerCase());
    else throw unknownProperty(name);
  }

  finish(): RecurrenceFields {
    const draft = this.#draft;
    if (this.#awaitsRule && this.#latestStart !== this.#firstStart) throw givenTwice("DTSTART", "start");
    // A set of dates alone needs no start but its first date.
    if (draft.rules.length === 0) draft.start ??= (draft.dates[0] as WrittenPeriod | undefined)?.start;
    return draft as RecurrenceFields;
  }

  #readStart(start: WrittenTime): void {
    if (this.#awaitsRule) throw givenTwice("DTSTART", "start");
    if (!this.#firstStart) this.#setFirstStart(start);
    this.#latestStart = start;
    this.#awaitsRule = true;
  }

  #setFirstStart(start: WrittenTime): void {
    this.#set("start", "DTSTART", start);
    this.#firstStart = start;
  }

  #readRule(list: "rules" | "excludedRules", line: ContentLine): void {
    checkCount(list, this.#draft[list].length + 1, MAX_RULES);
    const stored = splitStoredRule(line.value);
    const rule = Rule.from(stored.rule);
    const start = this.#ownStartOf(stored, list === "rules" ? this.#latestStart : this.#firstStart);
    this.#draft[list].push(start || line.parameters.size > 0 ? this.#scheduled(rule, start, line) : rule);
    if (list === "rules") this.#awaitsRule = false;
  }

  /** Undefined if it is the set's. The start or the zone inside a first rule becomes that of the set. */
  #ownStartOf(stored: StoredRule, startAbove: WrittenTime | undefined): WrittenTime | undefined {
    const zone = this.#zoneNamed(stored.zoneName);
    const written = stored.start === undefined ? startAbove : parseTimeValue(stored.start);
    if (!written) {
      if (zone) this.#draft.timeZone = zone;
      return undefined;
    }
    const start = zone ? new WrittenTime(written.wallMs, false, zone) : written;
    if (!this.#firstStart) this.#setFirstStart(start);
    else if (written === this.#firstStart && this.#draft.rules.length === 0) {
      this.#draft.start = this.#firstStart = this.#latestStart = start;
    }
    return isSameTime(start, this.#firstStart!) ? undefined : start;
  }

  #scheduled(rule: Rule, start: WrittenTime | undefined, line: ContentLine): object {
    const { parameters } = line;
    const text = parameters.get("X-DTSTART");
    return {
      rule,
      start: text === undefined ? start : this.#time(line, text, "X-TZID"),
      timeZone: this.#zoneNamed(parameters.get("X-TZID") ?? parameters.get("TZID")),
      duration: parameters.get("X-DURATION"),
    };
  }

  #readDates(list: "dates" | "excludedDates", text: string, read: (item: string) => unknown): void {
    const items = splitList(text);
    checkCount(list, this.#draft[list].length + items.length, MAX_DATES);
    for (const item of items) this.#draft[list].push(read(item));
  }

  #time(line: ContentLine, text: string, zoneParameter = "TZID"): WrittenTime {
    return inFold(line, parseTimeValue(text, this.#zoneNamed(line.parameters.get(zoneParameter))));
  }

  #period(line: ContentLine, text: string): WrittenPeriod {
    const period = parsePeriodValue(text, this.#zoneNamed(line.parameters.get("TZID")));
    return { ...period, start: inFold(line, period.start) };
  }

  /** The `timeZone` option also serves for its own name, so that text in a custom zone can be read back. */
  #zoneNamed(written: string | undefined): TimeZone | undefined {
    if (written === undefined) return undefined;
    const name = written.trim();
    const { timeZone, database } = this.#options;
    return typeof timeZone === "object" && timeZone?.name === name
      ? readZone(timeZone)
      : zoneNamed(name, { database });
  }

  #set(field: Exclude<keyof Draft, ListName>, name: string, value: unknown): void {
    if (this.#draft[field] !== undefined) throw givenTwice(name, field);
    this.#draft[field] = value;
  }
}

function isSameTime(a: WrittenTime, b: WrittenTime): boolean {
  return a.wallMs === b.wallMs && a.isDate === b.isDate && a.zone === b.zone && a.isLater === b.isLater;
}

/** Anything else is passed on, for the check of the fields to refuse. */
function readBoolean(text: string): boolean | string {
  return /^(?:true|false)$/i.test(text) ? /^t/i.test(text) : text;
}

function inFold(line: ContentLine, time: WrittenTime): WrittenTime {
  const isLater = time.zone && line.parameters.get("X-FOLD")?.toUpperCase() === "LATER";
  return isLater ? new WrittenTime(time.wallMs, false, time.zone, true) : time;
}

function givenTwice(name: string, field: string): InvalidRuleError {
  return new InvalidRuleError(
    name,
    `${name} is given twice, in the text or as the ${field} option; keep one`,
  );
}

function unknownProperty(name: string): InvalidRuleError {
  const hint =
    name === "BEGIN"
      ? "; read a calendar file with zonekit/ical"
      : didYouMean(closestNames(name, PROPERTIES)) ||
        `; the properties are ${PROPERTIES.slice(0, 7).join(", ")}`;
  return new InvalidRuleError(name, `${quote(name)} is not a property of a recurrence${hint}`);
}
