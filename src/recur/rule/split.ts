import { quote } from "../../base/quote.js";
import { splitAt } from "../../base/strings.js";
import { closestNames, didYouMean } from "../../base/suggest.js";
import { splitList } from "../../ical-syntax/time-values.js";
import { limitExceeded, MAX_RULE_LENGTH } from "../limits.js";
import { InvalidRuleError, PART_NAMES, type Part } from "./parts.js";

type WrittenParts = Partial<Record<Part, string | string[] | undefined>>;

/** With every part in its place, all rules have one shape, which V8 reads quickly. */
const NO_PARTS: WrittenParts = /* @__PURE__ */ noParts();

let partsByName: ReadonlyMap<string, Part> | undefined;

/** The parts of `FREQ=WEEKLY;BYDAY=MO,TH` by their field names, as text or lists of text, still unchecked. */
export function splitRule(text: string): WrittenParts {
  if (text.length > MAX_RULE_LENGTH) {
    throw limitExceeded(`the rule ${quote(text)} is longer than ${MAX_RULE_LENGTH} characters`);
  }
  const fields = { ...NO_PARTS };
  for (const item of splitAt(text.includes(":") ? text.replace(/^\s*RRULE:/i, "") : text, ";")) {
    const equals = item.indexOf("=");
    if (equals < 0 && item.trim() === "") continue;
    if (equals < 0) {
      throw new InvalidRuleError(
        "RRULE",
        `${quote(item)} is not a part of a rule; write NAME=VALUE, as in FREQ=DAILY`,
      );
    }
    const part = partNamed(item.slice(0, equals));
    const name = PART_NAMES[part];
    if (fields[part] !== undefined) throw new InvalidRuleError(name, `${name} is given twice`);
    const value = item.slice(equals + 1);
    fields[part] = part.startsWith("by") ? splitList(value) : value.trim();
  }
  return fields;
}

function partNamed(written: string): Part {
  partsByName ??= new Map(Object.entries(PART_NAMES).map(([part, name]) => [name, part as Part]));
  const part = partsByName.get(written) ?? partsByName.get(written.trim().toUpperCase());
  if (part) return part;
  const names = [...partsByName.keys()];
  const hint = didYouMean(closestNames(written, names)) || `; the parts are ${names.join(", ")}`;
  throw new InvalidRuleError(
    written.trim().toUpperCase(),
    `unknown rule part ${quote(written.trim())}${hint}`,
  );
}

function noParts(): WrittenParts {
  return Object.fromEntries(Object.keys(PART_NAMES).map((part) => [part, undefined]));
}
