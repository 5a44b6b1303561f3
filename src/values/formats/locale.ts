// Intl supplies the words and the patterns, but never the time: it is given our wall time, as UTC, unless
// it knows a zone that has our offset at that instant.

import { type Bag, isObject, readOptions } from "../../base/arguments.js";
import { ZonekitTypeError } from "../../base/errors.js";
import { MAX_EPOCH_MS, MS_PER_SECOND } from "../../civil/units.js";
import type { TimeZone } from "../../zone/time-zone.js";
import { DATE_SHAPE, DATE_TIME_SHAPE, HAS_DAY, HAS_MONTH, HAS_TIME, HAS_YEAR } from "../core/fields.js";
import { outOfRange } from "../core/point.js";
import { kept, keyOf, offsetText, runtimeZoneWith, zoneNameIn } from "./intl.js";

type Options = Record<string, unknown>;

/** Each option that shows a field, and the shape that a type must have for it. */
const COMPONENTS: Record<string, number> = {
  weekday: DATE_SHAPE,
  year: HAS_YEAR,
  month: HAS_MONTH,
  day: HAS_DAY,
  dayPeriod: HAS_TIME,
  hour: HAS_TIME,
  minute: HAS_TIME,
  second: HAS_TIME,
  fractionalSecondDigits: HAS_TIME,
};
const DEFAULT_COMPONENTS = ["year", "month", "day", "hour", "minute", "second"];
const MONTH_STYLES: Options = { full: "long", long: "long", medium: "short", short: "numeric" };

/** What a call's locales and options come to for one type of value. */
interface Style {
  readonly key: string;
  /** That of its formatter for UTC, which most calls need. */
  readonly utcKey: string;
  readonly locales: string[];
  readonly options: Options;
  readonly showsZone: boolean;
}

/** The arguments of a call, and what they came to. */
interface Call {
  readonly shape: number;
  readonly zoneUse: ZoneUse;
  readonly locales: unknown;
  readonly entries: readonly unknown[];
  readonly style: Style;
}

const MAX_RECENT_CALLS = 16;

/** Whether a value has no zone to show, shows it when asked, or shows it by default too. */
type ZoneUse = "none" | "asked" | "default";

export function localizePlain(
  wallMs: number,
  shape: number,
  locales: Intl.LocalesArgument,
  given: unknown,
): string {
  return formatter(styleOf(shape, "none", locales, readOptions(given)), "UTC").format(checkDateRange(wallMs));
}

/** `namesZone` adds the zone's name to the default fields. */
export function localizeExact(
  epochMs: number,
  zone: TimeZone,
  locales: Intl.LocalesArgument,
  given: Bag,
  namesZone: boolean,
): string {
  const style = styleOf(DATE_TIME_SHAPE, namesZone ? "default" : "asked", locales, given);
  const offset = zone.offsetAt(epochMs);
  const wallMs = epochMs + offset * MS_PER_SECOND;
  const needsZone = style.showsZone || Math.abs(wallMs) > MAX_EPOCH_MS;
  const name = needsZone ? runtimeZoneWith(zone.name, offset, epochMs) : undefined;
  return name ? formatter(style, name).format(epochMs) : formatAtOffset(wallMs, offset, style);
}

export function localizeAtOffset(
  wallMs: number,
  offset: number,
  shape: number,
  locales: Intl.LocalesArgument,
  given: unknown,
): string {
  return formatAtOffset(wallMs, offset, styleOf(shape, "default", locales, readOptions(given)));
}

/** Formats the wall time as UTC, and puts the offset where Intl names UTC. */
function formatAtOffset(wallMs: number, offset: number, style: Style): string {
  const utc = formatter(style, "UTC");
  const text = utc.format(checkDateRange(wallMs));
  if (!style.showsZone) return text;
  const utcName = kept(`UTC's name in ${style.key}`, () => zoneNameIn(utc, 0) ?? "UTC");
  const { timeZoneName, timeStyle } = style.options;
  return text.replace(
    utcName,
    offsetText(offset, String(timeZoneName).startsWith("long") || timeStyle === "full"),
  );
}

let stylesMade = 0;

/** A program makes the same few calls over and over, and to recognise one is quicker than to make its key. */
const recentCalls: Call[] = [];

function styleOf(shape: number, zoneUse: ZoneUse, locales: Intl.LocalesArgument, given: Bag): Style {
  const known = recentCalls.find(
    (call) =>
      call.shape === shape &&
      call.zoneUse === zoneUse &&
      call.locales === locales &&
      hasEntries(given, call.entries),
  );
  if (known) return known.style;
  const style = keptStyle(shape, zoneUse, locales, given);
  const entries = entriesOf(given);
  // An object may change before the next call.
  if (![locales, ...entries].some(isObject)) {
    recentCalls.unshift({ shape, zoneUse, locales, entries, style });
    recentCalls.splice(MAX_RECENT_CALLS);
  }
  return style;
}

/** Names and values in turn. */
function entriesOf(options: Bag): unknown[] {
  const entries: unknown[] = [];
  for (const name in options) entries.push(name, options[name]);
  return entries;
}

function hasEntries(options: Bag, entries: readonly unknown[]): boolean {
  let at = 0;
  for (const name in options) {
    if (entries[at++] !== name || entries[at++] !== options[name]) return false;
  }
  return at === entries.length;
}

function keptStyle(shape: number, zoneUse: ZoneUse, locales: Intl.LocalesArgument, given: Bag): Style {
  return kept(`style ${shape} ${zoneUse} ${keyOf(locales, given)}`, () => {
    const options = optionsFor(shape, given, zoneUse === "default");
    const isLong = options.timeStyle === "full" || options.timeStyle === "long";
    if (zoneUse === "none") options.timeZoneName = undefined;
    // The longer time styles name a zone, and a plain value has none.
    if (zoneUse === "none" && isLong) options.timeStyle = "medium";
    const key = `#${stylesMade++} `;
    return {
      key,
      utcKey: `${key}UTC`,
      locales: Intl.getCanonicalLocales(locales as string[]),
      options,
      showsZone: zoneUse !== "none" && (isLong || options.timeZoneName !== undefined),
    };
  });
}

function formatter({ key, utcKey, locales, options }: Style, timeZone: string): Intl.DateTimeFormat {
  return kept(
    timeZone === "UTC" ? utcKey : key + timeZone,
    () => new Intl.DateTimeFormat(locales, { ...options, timeZone }),
  );
}

/** The options less those for fields that a type lacks, and its default fields if none is asked for. */
function optionsFor(shape: number, given: Bag, namesZone: boolean): Options {
  const options: Options = { ...given };
  const { dateStyle, timeStyle } = options;
  const has = (name: string) => (shape & COMPONENTS[name]!) === COMPONENTS[name];
  const asked = Object.keys(COMPONENTS).filter((name) => options[name] !== undefined);
  const lacksStyle =
    (dateStyle !== undefined && !(shape & HAS_MONTH)) || (timeStyle !== undefined && !(shape & HAS_TIME));
  if (lacksStyle || (asked.length > 0 && !asked.some(has))) {
    throw new ZonekitTypeError("the options of toLocaleString ask for fields that this value does not have");
  }
  for (const name of asked) if (!has(name)) options[name] = undefined;
  if (!(shape & HAS_YEAR)) options.era = undefined;

  const monthStyle = shape & HAS_MONTH && !has("weekday") ? MONTH_STYLES[String(dateStyle)] : undefined;
  if (monthStyle || (asked.length === 0 && dateStyle === undefined && timeStyle === undefined)) {
    for (const name of DEFAULT_COMPONENTS.filter(has)) options[name] = "numeric";
    if (namesZone) options.timeZoneName ??= "short";
  }
  // Intl has no styles for part of a date, so they are spelled out as fields.
  return monthStyle ? { ...options, dateStyle: undefined, month: monthStyle } : options;
}

function checkDateRange(wallMs: number): number {
  if (Math.abs(wallMs) <= MAX_EPOCH_MS) return wallMs;
  throw outOfRange("for Intl, the wall time");
}
