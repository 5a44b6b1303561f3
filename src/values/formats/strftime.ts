import { type Bag, readOptions, wrongType } from "../../base/arguments.js";
import { checkFieldNames } from "../../base/field-names.js";
import { formatOffset, offsetAbbreviation } from "../../civil/offset.js";
import { MS_PER_SECOND, NS_PER_MS } from "../../civil/units.js";
import { type Names, namesIn } from "../../text/strftime/names.js";
import type { Fields } from "../../text/strftime/numbers.js";
import { fieldsWriter } from "../../text/strftime/write.js";
import { fixedZone } from "../../zone/fixed.js";
import { adopt } from "../adopt.js";
import type { AnyValue } from "../any-value.js";
import { readZone } from "../core/zone-id.js";
import type { DatabaseOptions, TimeZoneLike } from "../inputs.js";
import { Duration } from "../types/duration.js";
import { Instant } from "../types/instant.js";
import { OffsetDateTime } from "../types/offset-date-time.js";
import type { PlainDateTime } from "../types/plain-date-time.js";
import { PlainMonthDay } from "../types/plain-month-day.js";
import { ZonedDateTime } from "../types/zoned-date-time.js";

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
  const fields = fieldsOf(value, bag);
  return fieldsWriter(checkText("a format", format))(fields, namesFor(bag));
}

export function checkText(name: string, text: unknown): string {
  if (typeof text === "string") return text;
  throw wrongType(name, "a string", text);
}

export function namesFor({ locale }: Bag): Names {
  return namesIn(locale === undefined ? undefined : checkText("locale", locale));
}

function fieldsOf(item: unknown, options: Bag): Fields {
  const value = item instanceof ZonedDateTime ? item : adopt(item, options);
  const { timeZone } = options;
  if (value instanceof ZonedDateTime) {
    return new ZonedFields(timeZone === undefined ? value : value.withTimeZone(readZone(timeZone, options)));
  }
  if (value instanceof Instant)
    return new ZonedFields(value.toZonedDateTimeISO(readZone(timeZone ?? "UTC", options)));
  if (value instanceof OffsetDateTime) {
    const zone = readZone(timeZone ?? fixedZone(value.offsetSeconds), options);
    return new ZonedFields(value.toInstant().toZonedDateTimeISO(zone));
  }
  if (value instanceof PlainMonthDay) return { month: Number(value.monthCode.slice(1)), day: value.day };
  if (!value || value instanceof Duration) throw wrongType("the value", "a date, a time or a Date", item);
  return wallFields(value, "offsetSeconds" in value ? value.offsetSeconds : undefined);
}

/** Few formats need the zone's period or the fraction, so those are worked out on request. */
class ZonedFields implements Fields {
  declare readonly value: ZonedDateTime;
  declare readonly year: number;
  declare readonly month: number;
  declare readonly day: number;

  constructor(value: ZonedDateTime) {
    this.value = value;
    this.year = value.year;
    this.month = value.month;
    this.day = value.day;
  }

  get hour(): number {
    return this.value.hour;
  }

  get minute(): number {
    return this.value.minute;
  }

  get second(): number {
    return this.value.second;
  }

  get nsOfSecond(): number {
    return nsOfSecondOf(this.value);
  }

  get offsetSeconds(): number {
    return this.value.offsetSeconds;
  }

  get abbreviation(): string {
    return this.value.abbreviation;
  }

  get zoneName(): string {
    return this.value.timeZoneId;
  }

  get epochSeconds(): number {
    return Math.floor(this.value.epochMilliseconds / MS_PER_SECOND);
  }
}

function wallFields(value: object, offsetSeconds?: number): Fields {
  const time = value as PlainDateTime;
  const { year, month, day, hour, minute, second } = time;
  const nsOfSecond = hour === undefined ? undefined : nsOfSecondOf(time);
  const abbreviation = offsetSeconds === undefined ? undefined : offsetAbbreviation(offsetSeconds);
  const zoneName = offsetSeconds === undefined ? undefined : formatOffset(offsetSeconds);
  return { year, month, day, hour, minute, second, nsOfSecond, offsetSeconds, abbreviation, zoneName };
}

function nsOfSecondOf({ millisecond, microsecond, nanosecond }: PlainDateTime | ZonedDateTime): number {
  return millisecond * NS_PER_MS + microsecond * 1000 + nanosecond;
}
