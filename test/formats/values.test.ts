import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { decodeValue, encodeValue } from "../../src/index.js";
import { TYPES } from "../values/support.js";

// The samples were written from docs/formats.md by a separate program. They must never change.
const FOLDER = new URL("v1/values/", import.meta.url);
const SAMPLES = {
  Duration: "-P1Y2DT90M0.000000005S",
  Instant: "2020-02-29T08:30:00.123456789Z",
  OffsetDate: "2026-12-21+05:30",
  OffsetDateTime: "1883-11-18T12:03:57-04:56:02",
  OffsetTime: "09:30:00-08:00",
  PlainDate: "2026-12-21",
  PlainDateTime: "1969-07-20T20:17:40",
  PlainMonthDay: "02-29",
  PlainTime: "23:59:59.999999999",
  PlainYearMonth: "2026-12",
  ZonedDateTime: "2020-10-25T02:30:00+01:00[Europe/Paris]",
};

describe("values in format 1", () => {
  it("has a sample of each type", () => {
    const types = Object.keys(TYPES);
    expect(readdirSync(FOLDER).sort()).toEqual(types.map((type) => `${type}.bin`).sort());
  });

  it.each(Object.entries(SAMPLES))("reads and writes the stored %s", (type, text) => {
    const bytes = readFileSync(new URL(`${type}.bin`, FOLDER));
    const value = decodeValue(bytes);
    expect(value).toBeInstanceOf(TYPES[type]);
    expect(value.toString()).toBe(text);
    expect([...encodeValue(TYPES[type].from(text))]).toEqual([...bytes]);
  });
});
