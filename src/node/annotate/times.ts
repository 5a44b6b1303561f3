import { epochDayOf } from "../../civil/calendar.js";
import { MS_PER_DAY } from "../../civil/units.js";
import { ZonekitRangeError } from "../../errors.js";
import { quote } from "../../messages/quote.js";
import { type ParsedDateTime, tryParseDateTime } from "../../text/parse.js";
import { shifted } from "../../values/core/point.js";
import { type Advice, MissingOptionError } from "./advice.js";
import { parseNumericTime } from "./numeric-time.js";
import type { AnnotateOptions } from "./options.js";
import { unreadable } from "./places.js";
import { isTimeOfDay, respell } from "./spelled-time.js";
import type { WrittenTime } from "./written-time.js";

const MAX_TIME_LENGTH = 200;
const EXPECTED = "a date and time, such as 2020-01-09T11:09:03Z";
const COMPACT = /^((?:19|20)\d{6})(\d{6})$/;
/** Spreadsheets give a date a time of midnight when they save it. */
const MIDNIGHT = /[T\s]0?0:00(?::00(?:\.0+)?)?$/;

/**
 * Reads the cell of a time. A time of day alone is joined to the cell of a date.
 * @throws ZonekitRangeError when it is no time, or could be several
 */
export function readTime(
  cell: unknown,
  dateCell: unknown,
  options: AnnotateOptions,
  advice: Advice,
): WrittenTime {
  const text = typeof cell === "number" ? String(cell) : cell;
  if (typeof text !== "string" || text.length > MAX_TIME_LENGTH)
    throw unreadable("INVALID_TEXT", "time", cell, EXPECTED);
  // Digits alone may be ISO 8601 too, but are as likely to be a count.
  const iso = text[4] === "-" || text[8] === "T" ? tryParseDateTime(text) : undefined;
  if (typeof iso === "object") return writtenTimeOf(iso);

  const compact = options.numbersAre === undefined && text.length === 14 ? COMPACT.exec(text) : null;
  const numeric = compact ? undefined : parseNumericTime(text, options.numbersAre, advice);
  if (numeric) return numeric;

  const respelled = compact ? `${compact[1]}T${compact[2]}` : respell(text, options.dateOrder, advice);
  const parsed = respelled === undefined ? iso : tryParseDateTime(respelled);
  if (typeof parsed === "object") return writtenTimeOf(parsed);
  if (parsed) throw new ZonekitRangeError("INVALID_TEXT", `the time ${quote(text)} is not valid: ${parsed}`);
  if (!isTimeOfDay(text)) throw unreadable("INVALID_TEXT", "time", text, EXPECTED);
  if (dateCell === undefined)
    throw new MissingOptionError(`the time ${quote(text)} has no date`, advice.date);
  if (typeof dateCell !== "string" || dateCell === "")
    throw unreadable("INVALID_TEXT", "date", dateCell, "text");
  return readTime(
    `${dateCell.slice(0, MAX_TIME_LENGTH).replace(MIDNIGHT, "")} ${text}`,
    undefined,
    options,
    advice,
  );
}

function writtenTimeOf({ year, month, day, msOfDay = 0, ns, offsetNs, zone }: ParsedDateTime): WrittenTime {
  const wall = { ms: epochDayOf(year, month, day) * MS_PER_DAY + msOfDay, ns };
  const point = offsetNs ? shifted(wall, 0, -offsetNs) : wall;
  return { ms: point.ms, ns: point.ns, isInstant: offsetNs !== undefined, zone };
}
