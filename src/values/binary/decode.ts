import { type Bag, readOptions, wrongType } from "../../base/arguments.js";
import { isZonekitError, ZonekitError } from "../../base/errors.js";
import { decodeUtf8 } from "../../base/utf8.js";
import { dateOfEpochDay } from "../../civil/calendar.js";
import { MS_PER_DAY, NS_PER_MS } from "../../civil/units.js";
import { isValidOffset } from "../../zone/definition.js";
import { refusal } from "../ambiguous-time.js";
import type { AnyValue } from "../any-value.js";
import { checkDay, checkInstant, checkWall, MAX_EPOCH_DAY, outOfRange, type Point } from "../core/point.js";
import { readChooser, readOffsetPolicy, resolveWithOffset } from "../core/resolve.js";
import { UNITS } from "../core/units.js";
import { stateAtOffset } from "../core/wall.js";
import { zoneNamed } from "../core/zone-id.js";
import type { DatabaseOptions, ZonedOptions } from "../inputs.js";
import { Duration } from "../types/duration.js";
import { instantOf } from "../types/instant.js";
import { OffsetDate } from "../types/offset-date.js";
import { OffsetDateTime } from "../types/offset-date-time.js";
import { OffsetTime } from "../types/offset-time.js";
import { plainDateOf } from "../types/plain-date.js";
import { plainDateTimeOf } from "../types/plain-date-time.js";
import { PlainMonthDay } from "../types/plain-month-day.js";
import { plainTimeOf } from "../types/plain-time.js";
import { PlainYearMonth } from "../types/plain-year-month.js";
import { type ZonedDateTime, zonedDateTimeOf } from "../types/zoned-date-time.js";
import { FORMAT_VERSION, MAX_ZONE_NAME_BYTES, TYPE_NAMES, type TypeName } from "./layout.js";
import { ByteReader } from "./varints.js";

/** Where the zone of a zoned value is looked up, and what to do if its offset there has changed. */
export type DecodeValueOptions = DatabaseOptions & Omit<ZonedOptions, "overflow">;

const DECODERS: Record<TypeName, (reader: ByteReader, options: Bag) => AnyValue> = {
  Instant(reader) {
    const { ms, ns } = checkInstant(point(reader));
    return instantOf(ms, ns);
  },
  ZonedDateTime: zoned,
  PlainDateTime: dateTime,
  PlainDate: date,
  PlainTime: time,
  PlainYearMonth(reader) {
    const { year, month, day } = referenceDate(reader);
    return new PlainYearMonth(year, month, undefined, day);
  },
  PlainMonthDay(reader) {
    const { year, month, day } = referenceDate(reader);
    return new PlainMonthDay(month, day, undefined, year);
  },
  Duration: duration,
  OffsetDateTime: (reader) => new OffsetDateTime(dateTime(reader), reader.signed()),
  OffsetDate: (reader) => new OffsetDate(date(reader), reader.signed()),
  OffsetTime: (reader) => new OffsetTime(time(reader), reader.signed()),
};

/**
 * The value that `encodeValue` made these bytes from. A zoned value is read as its text would be: if the
 * zone's offset at that time has since been changed, the `offset` option says what to keep.
 * @throws ZonekitError `INVALID_BINARY` for damaged bytes, and `UNSUPPORTED_FORMAT` for a later format
 */
export function decodeValue(bytes: Uint8Array | ArrayBuffer, options?: DecodeValueOptions): AnyValue {
  const reader = new ByteReader(viewOf(bytes));
  const head = reader.take(1)[0]!;
  if (head >> 4 > FORMAT_VERSION) {
    throw new ZonekitError(
      "UNSUPPORTED_FORMAT",
      `the bytes are not an encoded value, or are in format ${head >> 4}; this zonekit reads format ${FORMAT_VERSION}`,
    );
  }
  const type = head >> 4 === FORMAT_VERSION ? TYPE_NAMES[(head & 15) - 1] : undefined;
  if (type === undefined) throw reader.damaged("its type is unknown");
  try {
    const value = DECODERS[type](reader, readOptions(options));
    reader.end();
    return value;
  } catch (cause) {
    throw isZonekitError(cause) && cause.code === "OUT_OF_RANGE"
      ? reader.damaged(cause.message, { cause })
      : cause;
  }
}

function viewOf(bytes: unknown): Uint8Array {
  if (ArrayBuffer.isView(bytes)) return new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  if (Object.prototype.toString.call(bytes) === "[object ArrayBuffer]")
    return new Uint8Array(bytes as ArrayBuffer);
  throw wrongType("an encoded value", "a Uint8Array", bytes);
}

function point(reader: ByteReader): Point {
  return { ms: reader.signed(), ns: reader.unsigned("nanosecond", NS_PER_MS) };
}

function dateTime(reader: ByteReader) {
  const { ms, ns } = checkWall(point(reader));
  return plainDateTimeOf(ms, ns);
}

function date(reader: ByteReader) {
  return plainDateOf(checkDay(reader.signed()));
}

/** The first and last months reach a little past the range of dates. */
function referenceDate(reader: ByteReader) {
  const epochDay = reader.signed();
  if (Math.abs(epochDay) > MAX_EPOCH_DAY + 31) throw outOfRange("the date");
  return dateOfEpochDay(epochDay);
}

function time(reader: ByteReader) {
  return plainTimeOf(reader.unsigned("millisecond", MS_PER_DAY), reader.unsigned("nanosecond", NS_PER_MS));
}

function duration(reader: ByteReader) {
  const present = reader.unsigned("set of units", 1 << UNITS.length);
  const amounts = UNITS.map((_, unit) => (present & (1 << unit) ? reader.signed() : undefined));
  if (amounts.includes(0)) throw reader.damaged("a unit that is present is zero");
  return new Duration(...amounts);
}

function zoned(reader: ByteReader, options: Bag): ZonedDateTime {
  const instant = checkInstant(point(reader));
  const offsetSeconds = reader.signed();
  if (!isValidOffset(offsetSeconds)) throw reader.damaged("the offset is 26 hours or more");
  const name = reader.take(reader.unsigned("length of the zone's name", MAX_ZONE_NAME_BYTES + 1));
  const zone = zoneNamed(decodeUtf8(name), options);
  const stated = { ns: offsetSeconds * 1e9, policy: readOffsetPolicy(options, "reject"), isRounded: false };
  const chooser = readChooser(options, refusal);
  const { ms, ns } =
    stated.policy !== "ignore" && zone.offsetAt(instant.ms) === offsetSeconds
      ? instant
      : resolveWithOffset(
          stateAtOffset("PlainDateTime", instant.ms, instant.ns, offsetSeconds | 0, undefined),
          zone,
          stated,
          chooser,
        );
  return zonedDateTimeOf(ms, ns, zone);
}
