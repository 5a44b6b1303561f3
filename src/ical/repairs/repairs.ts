import { type CalendarProblem, errorAt, LineError, type Place, readAt } from "../../ical-syntax/problem.js";
import { Rule } from "../../recur/rule/rule.js";
import { type RepairedRule, repairRule } from "./rule-text.js";

/** Collects what was repaired in the component that is being read. A strict reader gets the defect thrown instead. */
export class Repairs {
  readonly #isStrict: boolean;
  readonly #rules = new Map<string, RepairedRule>();
  readonly #made: Omit<CalendarProblem, "uid">[] = [];

  constructor(isStrict: boolean) {
    this.#isStrict = isStrict;
  }

  /** What `read` gives. If it refuses the property, undefined, and `remedy` says what is done about that. */
  attempt<P extends Place, T>(property: P, read: (property: P) => T, remedy: string): T | undefined {
    try {
      return readAt(property, read);
    } catch (error) {
      this.make(error, remedy);
      return undefined;
    }
  }

  /** The rule of an RRULE or an EXRULE. A calendar has few rules, many times over, so each text is read once. */
  rule(property: Place & { readonly value: string }): Rule {
    const { value } = property;
    const read =
      this.#rules.get(value) ??
      (this.#isStrict ? { rule: Rule.from(value), repairs: [] } : repairRule(value));
    this.#rules.set(value, read);
    for (const { defect, remedy } of read.repairs) this.make(errorAt(property, defect), remedy);
    return read.rule;
  }

  /** Reports a defect with its remedy. Any other error is thrown again, and so is a limit. */
  make(defect: unknown, remedy: string): void {
    if (this.#isStrict || !(defect instanceof LineError) || defect.code === "LIMIT_EXCEEDED") throw defect;
    this.note(defect, remedy);
  }

  /** Reports what even a strict reader lets pass. The remedy takes the place of any advice to the writer. */
  note({ code, message, line }: LineError, remedy: string): void {
    this.#made.push({ code, message: `${message.split("; ")[0]}; ${remedy}`, line, isRepaired: true });
  }

  /** The repairs since the last call, as the problems of one event. */
  take(uid: string | undefined): CalendarProblem[] {
    return this.#made.length === 0 ? [] : this.#made.splice(0).map((repair) => ({ ...repair, uid }));
  }
}
