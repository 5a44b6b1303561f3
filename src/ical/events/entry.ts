import { MS_PER_DAY } from "../../civil/units.js";
import {
  parseDurationValue,
  parsePeriodValue,
  parseTimeValue,
  splitList,
  type WrittenPeriod,
} from "../../recur/ical-value.js";
import { checkCount, MAX_DATES, MAX_RULES } from "../../recur/limits.js";
import { Rule } from "../../recur/rule/rule.js";
import type { Definition, RuleEntry } from "../../recur/series/definition.js";
import { readDefinition } from "../../recur/series/read-fields.js";
import { WrittenTime } from "../../recur/written-time.js";
import { invalidText } from "../../text/scanner.js";
import type { TimeZone } from "../../zone/time-zone.js";
import { LineError, readAt } from "../problem.js";
import type { Component, Property } from "../syntax/component.js";
import type { ZoneFinder } from "../zones/tzid.js";

/** One VEVENT or VTODO, read as far as is needed to place it in time. */
export interface Entry {
  readonly component: Component;
  readonly uid: string | undefined;
  readonly summary: string | undefined;
  readonly sequence: number;
  readonly isCancelled: boolean;
  /** Set on an override. A floating one is left so, to be read on the clock of its series. */
  readonly recurrenceId: WrittenTime | undefined;
  readonly isThisAndFuture: boolean;
  readonly definition: Definition;
  /** The zone of its calendar, which places dates among instants. */
  readonly homeZone: TimeZone | undefined;
}

export interface EntryContext {
  readonly findZone: ZoneFinder;
  readonly homeZone: TimeZone | undefined;
  /** By their text. A calendar has few rules, many times over. */
  readonly rules: Map<string, Rule>;
}

type SingleName = "DTSTART" | "DTEND" | "DUE" | "DURATION" | "RECURRENCE-ID" | "SEQUENCE" | "STATUS";

/** Undefined for a to-do that has no date. Throws a `LineError` for a broken component. */
export function readEntry(component: Component, context: EntryContext): Entry | undefined {
  const { single, repeated } = sortProperties(component);
  const { homeZone, findZone } = context;
  const readTime = (property: Property) => readAt(property, (it) => parseTimeValue(...zoned(it, findZone)));
  const isTodo = component.name === "VTODO";
  const id = single.get("RECURRENCE-ID");
  const first = single.get("DTSTART") ?? (isTodo ? single.get("DUE") : undefined) ?? id;
  if (!first && isTodo) return undefined;
  if (!first) throw new LineError(component.line, "the VEVENT has no DTSTART");

  const start = readTime(first).orIn(homeZone);
  const last = single.get(isTodo ? "DUE" : "DTEND") ?? single.get("DURATION");
  const period = readPeriod(start, last, findZone);
  const sequence = single.get("SEQUENCE");
  return {
    component,
    uid: component.text("UID")?.trim() || undefined,
    summary: component.text("SUMMARY"),
    sequence: sequence ? readAt(sequence, readSequence) : 0,
    isCancelled: /^\s*CANCELL?ED\s*$/i.test(single.get("STATUS")?.value ?? ""),
    recurrenceId: id && readTime(id),
    isThisAndFuture: id?.parameters.get("RANGE")?.toUpperCase() === "THISANDFUTURE",
    // An override may carry a copy of its series' rule, and is still one instance.
    definition: withRepeats(isTodo ? period : atLeastItsDay(period), id ? [] : repeated, context),
    homeZone,
  };
}

export function recurs({ definition }: Entry): boolean {
  const { rules, dates, excludedDates, excludedRules } = definition;
  return rules.length + dates.length + excludedDates.length + excludedRules.length > 0;
}

function sortProperties(component: Component) {
  const single = new Map<SingleName, Property>();
  const repeated: Property[] = [];
  for (const property of component.properties) {
    const { name, value, line } = property;
    switch (name) {
      case "RRULE":
      case "RDATE":
      case "EXRULE":
      case "EXDATE":
        if (value.trim() !== "") repeated.push(property);
        break;
      case "DTSTART":
      case "DTEND":
      case "DUE":
      case "DURATION":
      case "RECURRENCE-ID":
      case "SEQUENCE":
      case "STATUS": {
        if (value.trim() === "") break;
        const other = single.get(name);
        if (other && other.value !== value)
          throw new LineError(line, `${name} differs from the one at line ${other.line}`);
        single.set(name, property);
      }
    }
  }
  return { single, repeated };
}

/** The start, and the DTEND, DUE or DURATION that goes with it. */
function readPeriod(start: WrittenTime, last: Property | undefined, findZone: ZoneFinder): WrittenPeriod {
  if (!last) return { start };
  return readAt(last, ({ name, value }) =>
    checked(
      name === "DURATION"
        ? { start, duration: parseDurationValue(value) }
        : { start, end: parseTimeValue(...zoned(last, findZone)) },
    ),
  );
}

function checked(period: WrittenPeriod): WrittenPeriod {
  if (period.end || period.duration) readDefinition(period);
  return period;
}

/** An all-day event with no end, or one that ends on its own date, takes up that day. */
function atLeastItsDay(period: WrittenPeriod): WrittenPeriod {
  const { start, end, duration } = period;
  if (!start.isDate || (end ? end.wallMs > start.wallMs : duration?.sign === 1)) return period;
  return { start, end: new WrittenTime(start.wallMs + MS_PER_DAY, true) };
}

/** Each property is checked by itself, so that a fault has its own line. */
function withRepeats(
  { start, end, duration }: WrittenPeriod,
  properties: readonly Property[],
  context: EntryContext,
): Definition {
  const rules: RuleEntry[] = [];
  const excludedRules: RuleEntry[] = [];
  const dates: WrittenPeriod[] = [];
  const excludedDates: WrittenTime[] = [];

  function add(property: Property): void {
    const { name, value } = property;
    if (name === "RRULE" || name === "EXRULE") {
      const rule = context.rules.get(value) ?? Rule.from(value);
      context.rules.set(value, rule);
      const count = (name === "RRULE" ? rules : excludedRules).push(
        ...readDefinition({ start, rules: [rule] }).rules,
      );
      checkCount("rules in an event", count, MAX_RULES);
      return;
    }
    const [text, zone] = zoned(property, context.findZone);
    for (const item of splitList(text)) {
      const count =
        name === "RDATE"
          ? dates.push(checked(parsePeriodValue(item, zone)))
          : excludedDates.push(parseTimeValue(item, zone));
      checkCount("dates in an event", count, MAX_DATES);
    }
  }

  for (const property of properties) readAt(property, add);
  return {
    start,
    end,
    duration,
    rules,
    dates,
    excludedRules,
    excludedDates,
    includeStart: true,
    gap: "shift",
    stepping: "wall",
  };
}

/** A property's times, as text, and the zone of its TZID if they need one. */
function zoned(
  { parameters, value }: Property,
  findZone: ZoneFinder,
): [text: string, zone: TimeZone | undefined] {
  const tzid = parameters.get("TZID");
  if (!tzid) return [value, undefined];
  // Outlook does not always quote a TZID such as "(UTC+01:00) Paris", and then part of it is in the value.
  const colon = value.includes(":") ? value.search(/:\d{8}/) : -1;
  const text = colon < 0 ? value : value.slice(colon + 1);
  const needsZone = /T[\d:]+(?![\d:]*Z)/i.test(text);
  return [text, needsZone ? findZone(colon < 0 ? tzid : `${tzid}:${value.slice(0, colon)}`) : undefined];
}

function readSequence({ value }: Property): number {
  if (/^\s*[+-]?\d{1,20}\s*$/.test(value)) return Number(value);
  throw invalidText(value, "a sequence number", "it must be a whole number");
}
