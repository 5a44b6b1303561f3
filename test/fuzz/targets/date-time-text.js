import * as values from "../../../src/values/index.js";

const TYPES = Object.values(values).filter((type) => type.tryFrom);

export const seeds = [
  "2026-12-21T09:30:00.123456789+01:00[Europe/Paris][u-ca=iso8601]",
  "2024-11-03T01:30:00-05:00[America/New_York]",
  "-271821-04-20T00:00:00Z[!UTC]",
  "+275760-09-13T00:00:00+23:59[+23:59]",
  "20261221T240000,0-0530",
  "0044-03-15 12:00:00-04:56:02 BC",
  "2026-12-21+01:00",
  "T09:30:60Z",
  "2026-12",
  "--12-21",
  "-P1Y2M3W4DT5H6M7.008009S",
  "PT9007199254740991.999999999S",
];

/** Whatever a type takes, it prints as text that it takes again, to the same value. */
export function run(input) {
  values.ZonedDateTime.tryFrom({ year: 2026, month: 12, day: 21, timeZone: input });
  const read = TYPES.flatMap((type) => type.tryFrom(input, { endOfDay: true }) ?? []);
  for (const value of read.length > 0 ? read : [values.PlainDateTime.from(input)]) {
    const text = value.toString();
    if (value.constructor.tryFrom(text)?.toString() !== text) throw new Error(`${text} cannot be read back`);
  }
}
