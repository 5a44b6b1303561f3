import { parseContentLine } from "../../recur/content-line.js";
import type { Property } from "./component.js";
import { forEachUnfolded } from "./unfold.js";

export interface PropertyVisitor {
  property(property: Property): void;
  /** A line that is no property, and no part of one. */
  stray(content: string, line: number): void;
}

/** Lines that shape the file or place an event in time. A damaged one is never taken for prose. */
const VITAL =
  /^\s*(?:BEGIN|END|DTSTART|DTEND|DUE|DURATION|RRULE|RDATE|EXRULE|EXDATE|RECURRENCE-ID|UID|SEQUENCE|STATUS|TZID|TZOFFSETFROM|TZOFFSETTO)(?:[:;=]|\s*$|\s+(?:[:;\d+-]|FREQ|P[T\d]|V[A-Z]+\s*$))/i;
const HOLDS_PROSE = /^(?:SUMMARY|DESCRIPTION|LOCATION|COMMENT|X-(?!WR-TIMEZONE).*)$/;
const STARTS_PARAMETERS = /^[\w-]+;[\w-]+=/;
/** A postal address is the longest thing that is seen in a parameter. */
const MAX_BROKEN_LINES = 12;

export function isVital(content: string): boolean {
  return VITAL.test(content);
}

/**
 * Visits a text's properties. Some programs leave line breaks unescaped: Apple's inside a parameter, and
 * others inside a description. Such a line is joined with the lines that it was broken into.
 */
export function forEachProperty(text: string, visitor: PropertyVisitor): void {
  let previous: { -readonly [Key in keyof Property]: Property[Key] } | undefined;
  /** The lines of a property whose value has not begun yet. */
  let broken: string[] = [];
  let brokenLine = 0;

  function accept(content: string, line: number): boolean {
    const parsed = parseContentLine(content);
    if (!parsed) return false;
    previous = { name: parsed.name, parameters: parsed.parameters, value: parsed.value, line };
    visitor.property(previous);
    return true;
  }

  function giveUpBroken(): void {
    visitor.stray(broken[0]!, brokenLine);
    broken = [];
    previous = undefined;
  }

  forEachUnfolded(text, (content, line) => {
    if (broken.length > 0) {
      if (broken.length < MAX_BROKEN_LINES && !isVital(content)) {
        broken.push(content);
        if (accept(broken.join("\n"), brokenLine)) broken = [];
        return;
      }
      giveUpBroken();
    }
    if (accept(content, line)) return;
    // Files that were joined end to end have byte-order marks and padding between them.
    const trimmed = content.replaceAll("\0", "").replaceAll("\x1a", "").trimStart();
    if (trimmed === "" || (trimmed !== content && accept(trimmed, line))) return;

    if (isVital(content)) {
      visitor.stray(content, line);
    } else if (STARTS_PARAMETERS.test(content)) {
      broken = [content];
      brokenLine = line;
    } else if (previous && HOLDS_PROSE.test(previous.name)) {
      previous.value += `\\n${content}`;
    } else {
      visitor.stray(content, line);
    }
  });
  if (broken.length > 0) giveUpBroken();
}
