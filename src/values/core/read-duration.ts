// Whatever users give for a duration: text, fields, or the arguments of its constructor.

import { type Bag, isObject, readInteger, wrongType } from "../../base/arguments.js";
import { Amounts } from "../../civil/amounts.js";
import { parseDuration } from "../../text/duration.js";
import { AMOUNT_NAMES, checkDuration, NO_AMOUNTS } from "./amounts.js";
import { copyFields, isLiteral, noFields } from "./fields.js";
import { checkIsWhole } from "./objects.js";

const POSITIVE = 1;
const NEGATIVE = 2;
const ZERO = 4;
const LARGE = 8;

export function readDuration(item: unknown): Amounts {
  return isObject(item) ? changeDuration(NO_AMOUNTS, item) : durationOfText(item);
}

function durationOfText(item: unknown): Amounts {
  if (typeof item === "string") return checkDuration(parseDuration(item));
  throw wrongType("a duration", "text or an object", item);
}

/**
 * A bag seldom has more than two of the ten fields, and going through those is quicker than asking for all.
 * Integers need no converting, and small ones of one sign no checking.
 */
export function changeDuration(base: Amounts, bag: Bag): Amounts {
  if (!isLiteral(bag)) return changeEachAmount(base, bag);
  let { years, months, weeks, days, hours, minutes, seconds, milliseconds, microseconds, nanoseconds } = base;
  let kinds = 0;
  for (const name in bag) {
    const field = bag[name];
    if (field === undefined) continue;
    if (typeof field !== "number") return changeEachAmount(base, bag);
    let value = field | 0;
    if (value !== field) {
      if (!Number.isInteger(field)) return changeEachAmount(base, bag);
      value = field;
    }
    // biome-ignore format: one line for each field
    switch (name) {
      case "years": years = value; break;
      case "months": months = value; break;
      case "weeks": weeks = value; break;
      case "days": days = value; break;
      case "hours": hours = value; break;
      case "minutes": minutes = value; break;
      case "seconds": seconds = value; break;
      case "milliseconds": milliseconds = value; break;
      case "microseconds": microseconds = value; break;
      case "nanoseconds": nanoseconds = value; break;
      default: continue;
    }
    kinds |= (value | 0) !== value ? LARGE : value > 0 ? POSITIVE : value < 0 ? NEGATIVE : ZERO;
  }
  if (kinds === 0) return changeEachAmount(base, bag);
  // biome-ignore format: one line for the ten
  const amounts = new Amounts(years, months, weeks, days, hours, minutes, seconds, milliseconds, microseconds, nanoseconds);
  return base === NO_AMOUNTS && (kinds & ~ZERO) < (POSITIVE | NEGATIVE) ? amounts : checkDuration(amounts);
}

/** For fields that are getters, are not enumerable or need converting. */
function changeEachAmount(base: Amounts, bag: Bag): Amounts {
  checkIsWhole(bag);
  let fields = copyFields(bag, AMOUNT_NAMES);
  // A duration that went through `structuredClone` has them one level down.
  if (isEmpty(fields) && isObject(bag.amounts)) fields = copyFields(bag.amounts, AMOUNT_NAMES);
  if (isEmpty(fields)) throw noFields(AMOUNT_NAMES);
  return readAmounts(...AMOUNT_NAMES.map((name) => (name in fields ? fields[name] : base[name])));
}

function isEmpty(fields: Bag): boolean {
  return Object.keys(fields).length === 0;
}

/** From ten amounts of a user's, of which any may be left out. */
export function readAmounts(
  years?: unknown,
  months?: unknown,
  weeks?: unknown,
  days?: unknown,
  hours?: unknown,
  minutes?: unknown,
  seconds?: unknown,
  milliseconds?: unknown,
  microseconds?: unknown,
  nanoseconds?: unknown,
): Amounts {
  return checkDuration(
    new Amounts(
      readAmount("years", years),
      readAmount("months", months),
      readAmount("weeks", weeks),
      readAmount("days", days),
      readAmount("hours", hours),
      readAmount("minutes", minutes),
      readAmount("seconds", seconds),
      readAmount("milliseconds", milliseconds),
      readAmount("microseconds", microseconds),
      readAmount("nanoseconds", nanoseconds),
    ),
  );
}

function readAmount(name: string, value: unknown): number {
  return value === undefined || value === 0 ? 0 : Math.trunc(readInteger(name, value));
}
