// The names of months and weekdays: POSIX's, or on request a locale's, from Intl.

import { Cache } from "../../base/cache.js";
import { ZonekitError, ZonekitRangeError } from "../../base/errors.js";
import { quote } from "../../base/quote.js";
import { MONTH_NAMES, WEEKDAY_NAMES } from "../../civil/calendar.js";

/** January and Monday are first. */
export interface NameList {
  readonly long: readonly string[];
  readonly short: readonly string[];
}

export interface Names {
  readonly weekdays: NameList;
  /** As written after a day, which in Polish is "grudnia". */
  readonly months: NameList;
  /** As written alone, which in Polish is "grudzień". */
  readonly standaloneMonths: NameList;
  readonly weekdaySpellings: Spellings;
  readonly monthSpellings: Spellings;
  readonly halfOfDaySpellings: Spellings;
}

/** The ways in which names are read, by their first letter in capitals, the longest first. */
export type Spellings = ReadonlyMap<string, readonly Spelling[]>;

interface Spelling {
  /** As written, since capitals may be longer. */
  readonly length: number;
  readonly capitals: string;
  /** The name's place in its list, from 1. */
  readonly number: number;
}

const MAX_CACHED_LOCALES = 100;

let posixNames: Names | undefined;
const namesByLocale = /* @__PURE__ */ new Cache<Names>(MAX_CACHED_LOCALES);

export function namesIn(locale: string | undefined): Names {
  if (locale === undefined) {
    posixNames ??= namesOf(cut(WEEKDAY_NAMES), cut(MONTH_NAMES), cut(MONTH_NAMES));
    return posixNames;
  }
  return namesByLocale.get(locale, localNames);
}

/** A name that ends in a full stop is also read without it. */
function spellingsOf(lists: readonly (readonly string[])[]): Spellings {
  const all = lists.flatMap((list) =>
    list.flatMap((name, index) =>
      [...new Set([name, name.replace(/\.$/, "")])].map((text) => ({ text, number: index + 1 })),
    ),
  );
  const spellings = new Map<string, Spelling[]>();
  for (const { text, number } of all) {
    const initial = text.charAt(0).toUpperCase();
    const spelling = { length: text.length, capitals: text.toUpperCase(), number };
    spellings.set(
      initial,
      [...(spellings.get(initial) ?? []), spelling].sort((a, b) => b.length - a.length),
    );
  }
  return spellings;
}

function namesOf(weekdays: NameList, months: NameList, standaloneMonths: NameList): Names {
  return {
    weekdays,
    months,
    standaloneMonths,
    weekdaySpellings: spellingsOf([weekdays.long, weekdays.short]),
    monthSpellings: spellingsOf([months.long, months.short, standaloneMonths.long, standaloneMonths.short]),
    halfOfDaySpellings: spellingsOf([["AM", "PM"]]),
  };
}

function cut(long: readonly string[]): NameList {
  return { long, short: long.map((name) => name.slice(0, 3)) };
}

function localNames(locale: string): Names {
  checkLocale(locale);
  const formatter = (options: Intl.DateTimeFormatOptions) =>
    new Intl.DateTimeFormat(locale, { ...options, calendar: "gregory", timeZone: "UTC" });
  // 2024 began on a Monday.
  const days = WEEKDAY_NAMES.map((_, index) => Date.UTC(2024, 0, 1 + index));
  const months = MONTH_NAMES.map((_, index) => Date.UTC(2024, index));
  const inBothLengths = (list: (length: "long" | "short") => string[]) => ({
    long: list("long"),
    short: list("short"),
  });

  const standaloneMonths = inBothLengths((month) => months.map(formatter({ month }).format));
  const weekdays = inBothLengths((weekday) => days.map(formatter({ weekday }).format));
  const monthsAfterDay = inBothLengths((month) => {
    const withDay = formatter({ month, day: "numeric", numberingSystem: "latn" });
    return months.map((epochMs, index) => {
      const name = withDay.formatToParts(epochMs).find(({ type }) => type === "month")?.value ?? "";
      // Beside a day, Japanese gives a bare number, and leaves 月 to the pattern.
      return /[^\d\s.]/.test(name) ? name : standaloneMonths[month][index]!;
    });
  });
  return namesOf(weekdays, monthsAfterDay, standaloneMonths);
}

/** Intl would fall back on the host's locale without a word. */
function checkLocale(locale: string): void {
  if (typeof Intl === "undefined") {
    throw new ZonekitError("UNSUPPORTED_RUNTIME", "this runtime has no Intl; load a polyfill for it");
  }
  let problem = "is not a locale that this runtime has";
  try {
    if (Intl.DateTimeFormat.supportedLocalesOf(locale).length > 0) return;
  } catch {
    problem = 'is not a language tag, such as "fr" or "pt-BR"';
  }
  throw new ZonekitRangeError("INVALID_OPTION", `${quote(locale)} ${problem}`);
}
