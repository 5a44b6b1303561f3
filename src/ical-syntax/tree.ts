import { ZonekitRangeError } from "../base/errors.js";
import { quote } from "../base/quote.js";
import { Component, type ComponentParts } from "./component.js";
import { limitExceeded, MAX_COMPONENTS, MAX_NESTING } from "./limits.js";
import { type CalendarProblem, problemAt } from "./problem.js";
import { forEachProperty, isVital, type PropertyVisitor } from "./properties.js";
import { NO_ROW, PropertyTable } from "./property-table.js";
import { RawProperty } from "./raw-property.js";

const CALENDAR_MEMBERS = ["VEVENT", "VTODO", "VJOURNAL", "VFREEBUSY", "VTIMEZONE"];
/** Those of one group are never inside one another, so the BEGIN of one shows that the last lost its END. */
const NEVER_NESTED = [CALENDAR_MEMBERS, ["VCALENDAR"], ["VALARM"], ["STANDARD", "DAYLIGHT"]];
const LENGTH = /^\s*(DTEND|DURATION)\b/i;

interface Frame extends ComponentParts {
  endLine: number | undefined;
  firstRow: number;
  lastRow: number;
  readonly components: Component[];
  damaged: Component[] | undefined;
  /** Why the component cannot be trusted. */
  damage: { readonly line: number; readonly message: string } | undefined;
}

/**
 * The VCALENDARs of a text, of which there is at least one. Components outside any make up one more. A
 * damaged component is left out, and goes into `problems`.
 */
export function parseCalendars(text: string, problems: CalendarProblem[]): Component[] {
  const table = new PropertyTable(text);
  const builder = new TreeBuilder(table, problems);
  forEachProperty(text, builder);
  const file = builder.finish();
  const outermost = file.components;
  const calendars = outermost.filter(({ name }) => name === "VCALENDAR");
  const loose = outermost.filter(({ name }) => CALENDAR_MEMBERS.includes(name));
  if (loose.length > 0)
    calendars.push(
      new Component(table, { ...file, name: "VCALENDAR", line: loose[0]!.line, components: loose }),
    );
  if (calendars.length > 0) return calendars;

  const firstLine = /\S.*/.exec(text)?.[0];
  const found = firstLine === undefined ? "it is empty" : `it starts with ${quote(firstLine)}`;
  throw new ZonekitRangeError(
    "INVALID_CALENDAR",
    `expected a calendar, from BEGIN:VCALENDAR on, but ${found}`,
  );
}

class TreeBuilder implements PropertyVisitor {
  readonly #table: PropertyTable;
  readonly #problems: CalendarProblem[];
  /** The open components, after one that stands for the file. */
  readonly #open: Frame[] = [frameOf("", 1)];
  #top = this.#open[0]!;
  /** The frame in which a line was last reported. One report is enough for a run of rubbish. */
  #reportedIn: Frame | undefined;
  #componentCount = 0;

  constructor(table: PropertyTable, problems: CalendarProblem[]) {
    this.#table = table;
    this.#problems = problems;
  }

  property(property: RawProperty): void {
    const { name, line } = property;
    if (name === "BEGIN") this.#begin(componentName(property), line);
    else if (name === "END") this.#end(componentName(property), line);
    else if (this.#open.length > 1) this.#add(property);
    else this.#skip(line, `${name} is outside the calendar`);
  }

  stray(content: string, line: number): void {
    const message = `${quote(content)} is not a line of the form NAME:value`;
    const isInCalendar = this.#top.name === "VCALENDAR" || this.#open.length === 1;
    const name = this.#top.name === "VEVENT" ? LENGTH.exec(content)?.[1] : undefined;
    // An event can do without its length, so this is left to its reader, as a value that cannot be read.
    if (name) this.#add(RawProperty.parse(`${name}:${content}`, line)!);
    else if (isVital(content) && !isInCalendar) this.#top.damage ??= { line, message };
    else this.#skip(line, message);
  }

  /** The frame that stands for the file. */
  finish(): Frame {
    this.#abandonFrom(1, "the file may have been cut off");
    return this.#top;
  }

  #add(property: RawProperty): void {
    const top = this.#top;
    top.lastRow = this.#table.append(top.lastRow, property);
    if (top.firstRow === NO_ROW) top.firstRow = top.lastRow;
  }

  #begin(name: string, line: number): void {
    if (++this.#componentCount > MAX_COMPONENTS)
      throw limitExceeded("the calendar", MAX_COMPONENTS, "components");
    const rivals = NEVER_NESTED.find((names) => names.includes(name));
    const depth = this.#open.findIndex((frame) => rivals?.includes(frame.name));
    if (depth > 0) this.#abandonFrom(depth, `it should come before line ${line}`);
    if (this.#open.length > MAX_NESTING)
      throw limitExceeded(`the nesting at line ${line}`, MAX_NESTING, "components");
    this.#top = frameOf(name, line);
    this.#open.push(this.#top);
  }

  #end(name: string, line: number): void {
    const depth = this.#open.findLastIndex((frame) => frame.name === name);
    if (depth < 1) {
      this.#skip(line, `${quote(`END:${name}`)} has no BEGIN`);
      return;
    }
    if (this.#open.length > depth + 1) this.#abandonFrom(depth + 1, `it should come before line ${line}`);
    this.#top.endLine = line;
    this.#close();
  }

  /** Closes the frames from `depth` inwards, which have no END. */
  #abandonFrom(depth: number, hint: string): void {
    while (this.#open.length > depth) {
      const { name, line } = this.#top;
      this.#top.damage ??= { line, message: `${quote(`BEGIN:${name}`)} has no END; ${hint}` };
      this.#close();
    }
  }

  #close(): void {
    const { name, damage } = this.#top;
    const component = new Component(this.#table, this.#open.pop()!);
    this.#top = this.#open.at(-1)!;
    if (damage && this.#top.name === "VTIMEZONE") {
      // A zone that lacks one of its observances would give wrong times.
      this.#top.damage ??= damage;
    } else if (damage) {
      const uid = name === "VEVENT" || name === "VTODO" ? component.text("UID") : undefined;
      this.#problems.push(problemAt(damage.line, damage.message, uid));
    }
    if (!damage || name === "VCALENDAR") this.#top.components.push(component);
    else if (!this.#top.damaged?.push(component)) this.#top.damaged = [component];
  }

  #skip(line: number, message: string): void {
    if (this.#reportedIn !== this.#top) this.#problems.push(problemAt(line, message));
    this.#reportedIn = this.#top;
  }
}

/** The usual names need no change of case, and all components of one name can share a string. */
function componentName({ value }: RawProperty): string {
  return CALENDAR_MEMBERS.find((name) => name === value) ?? value.trim().toUpperCase();
}

function frameOf(name: string, line: number): Frame {
  return {
    name,
    line,
    endLine: undefined,
    firstRow: NO_ROW,
    lastRow: NO_ROW,
    components: [],
    damaged: undefined,
    damage: undefined,
  };
}
