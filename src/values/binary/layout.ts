// The first byte of an encoded value: the format's version in the high four bits, and the type in the low.

export const FORMAT_VERSION = 1;

/** A type's number is its place in this list, from 1. Stored data depends on the order. */
export const TYPE_NAMES = [
  "Instant",
  "ZonedDateTime",
  "PlainDateTime",
  "PlainDate",
  "PlainTime",
  "PlainYearMonth",
  "PlainMonthDay",
  "Duration",
  "OffsetDateTime",
  "OffsetDate",
  "OffsetTime",
] as const;

export type TypeName = (typeof TYPE_NAMES)[number];

export const MAX_ZONE_NAME_BYTES = 255;
