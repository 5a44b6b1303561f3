import * as zonekit from "../../src/index.js";

/** The value classes, by name. */
export const TYPES = Object.fromEntries(Object.entries(zonekit).filter(([, type]) => type.tryFrom));

/** What a call throws. */
export function errorOf(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error("the call did not throw");
}

/** A database in which one name has one offset for all time, as if its government had so decided. */
export function databaseWith(name, offset) {
  const initial = { offset, standardOffset: offset, isDst: false, abbreviation: "TST" };
  return zonekit.createDatabase({ version: "test", zones: [name], load: () => ({ initial }) });
}

/** Text for a value of each type. */
export const SAMPLES = {
  Duration: "P1DT12H",
  Instant: "2026-12-21T08:30:00.000000001Z",
  OffsetDate: "2026-12-21+01:00",
  OffsetDateTime: "2026-12-21T09:30:00+01:00",
  OffsetTime: "09:30:00+01:00",
  PlainDate: "2026-12-21",
  PlainDateTime: "2026-12-21T09:30:00",
  PlainMonthDay: "12-21",
  PlainTime: "09:30:00",
  PlainYearMonth: "2026-12",
  ZonedDateTime: "2026-12-21T09:30:00+01:00[Europe/Paris]",
};
