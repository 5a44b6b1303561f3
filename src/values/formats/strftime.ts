import { type Bag, readOptions, wrongType } from "../../base/arguments.js";
import { checkFieldNames } from "../../base/field-names.js";
import { hourOf, millisecondOf, minuteOf, secondOf } from "../../civil/clock.js";
import { formatOffset, offsetAbbreviation } from "../../civil/offset.js";
import { MS_PER_SECOND, NS_PER_MS } from "../../civil/units.js";
import { type Names, namesIn } from "../../text/strftime/names.js";
import type { Fields } from "../../text/strftime/numbers.js";
import { fieldsWriter } from "../../text/strftime/write.js";
import { adopt } from "../adopt.js";
import type { AnyValue } from "../any-value.js";
import { HAS_DAY, HAS_MONTH, HAS_TIME, HAS_YEAR, shapeOf } from "../core/fields.js";
import type { WallState } from "../core/state.js";
import { zonedStateAt, zonedStateOf } from "../core/wall.js";
import { readZone } from "../core/zone-id.js";
import type { DatabaseOptions, TimeZoneLike } from "../inputs.js";
import { Duration } from "../types/duration.js";

/** The language of a format's names. */
export interface LocaleOptions {
  /** A language tag, such as `fr`, for the names of months and weekdays. Without one they are English. */
  readonly locale?: string | undefined;
}

/** How `strftime` shows a value. */
export interface StrftimeOptions extends LocaleOptions, DatabaseOptions {
  /** The zone in which to show an exact time. By default the value's own zone or offset, or else UTC. */
  readonly timeZone?: TimeZoneLike | undefined;
}

const OPTION_NAMES = ["timeZone", "locale", "database"];

/**
 * Writes a date or a time, ours, Temporal's or a `Date`, by a format of POSIX or GNU `date` such as `%F %T %Z`.
 * A directive for a field that the value lacks throws `MISSING_FIELD`, and an unknown one `INVALID_FORMAT`.
 */
export function strftime(
  value:
    | Exclude<AnyValue, Duration>
    | Date
    | { readonly [Symbol.toStringTag]: `${"Temporal" | "zonekit"}.${string}` },
  format: string,
  options?: StrftimeOptions,
): string {
  const bag = readOptions(options);
  if (options !== undefined) checkFieldNames("the options", bag, OPTION_NAMES);
  const fields = new StateFields(shownState(value, bag));
  return fieldsWriter(checkText("a format", format))(fields, namesFor(bag));
}

export function checkText(name: string, text: unknown): string {
  if (typeof text === "string") return text;
  throw wrongType(name, "a string", text);
}

export function namesFor({ locale }: Bag): Names {
  return namesIn(locale === undefined ? undefined : checkText("locale", locale));
}

/** An exact time is moved to the zone that it is to be shown in. */
function shownState(item: unknown, options: Bag): WallState {
  const value = adopt(item, options);
  if (!value || value instanceof Duration) throw wrongType("the value", "a date, a time or a Date", item);
  const { state } = value;
  const { timeZone } = options;
  if (state.type === "Instant") return zonedStateAt(state, readZone(timeZone ?? "UTC", options));
  if (timeZone === undefined || !isExact(state)) return state;
  return zonedStateOf(state.epochMs, state.ns, readZone(timeZone, options));
}

function isExact({ type }: WallState): boolean {
  return type === "ZonedDateTime" || type === "OffsetDateTime";
}

/** A format needs few of the fields, so each is worked out on request. */
class StateFields implements Fields {
  declare readonly state: WallState;
  declare readonly shape: number;

  constructor(state: WallState) {
    this.state = state;
    this.shape = shapeOf(state);
  }

  get year(): number | undefined {
    return this.shape & HAS_YEAR ? this.state.year : undefined;
  }

  get month(): number | undefined {
    return this.shape & HAS_MONTH ? this.state.month : undefined;
  }

  get day(): number | undefined {
    return this.shape & HAS_DAY ? this.state.day : undefined;
  }

  get hour(): number | undefined {
    return this.shape & HAS_TIME ? hourOf(this.state.msOfDay) : undefined;
  }

  get minute(): number | undefined {
    return this.shape & HAS_TIME ? minuteOf(this.state.msOfDay) : undefined;
  }

  get second(): number | undefined {
    return this.shape & HAS_TIME ? secondOf(this.state.msOfDay) : undefined;
  }

  get nsOfSecond(): number | undefined {
    return this.shape & HAS_TIME ? millisecondOf(this.state.msOfDay) * NS_PER_MS + this.state.ns : undefined;
  }

  get offsetSeconds(): number | undefined {
    const { zone, type, offsetSeconds } = this.state;
    return zone || type.startsWith("Offset") ? offsetSeconds : undefined;
  }

  get abbreviation(): string | undefined {
    const { offsetSeconds, state } = this;
    if (offsetSeconds === undefined) return undefined;
    return state.zone?.periodAt(state.epochMs).abbreviation ?? offsetAbbreviation(offsetSeconds);
  }

  get zoneName(): string | undefined {
    const { offsetSeconds } = this;
    return offsetSeconds === undefined ? undefined : (this.state.zone?.name ?? formatOffset(offsetSeconds));
  }

  get epochSeconds(): number | undefined {
    return isExact(this.state) ? Math.floor(this.state.epochMs / MS_PER_SECOND) : undefined;
  }
}
