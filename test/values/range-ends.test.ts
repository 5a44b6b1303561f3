// Values skip the exact check of their range until they are within days of its ends.

import { Temporal } from "temporal-polyfill";
import { describe, expect, it } from "vitest";
import * as zonekit from "../../src/index.js";

const ENDS = {
  Instant: ["-271821-04-20T00:00Z", "+275760-09-13T00:00Z"],
  PlainDate: ["-271821-04-19", "+275760-09-13"],
  PlainDateTime: ["-271821-04-19T00:00:00.000000001", "+275760-09-13T23:59:59.999999999"],
  ZonedDateTime: ["-271821-04-20T05:30[+05:30]", "+275760-09-12T16:00[-08:00]"],
};
const STEPS = ["PT0.000000001S", "PT1H", "PT24H", "PT49H", "P1D", "P3D", "P1M", "P1Y"];

/** What a call gives with our library, and with Temporal. */
function outcomesOf(call) {
  return [zonekit, Temporal].map((library) => {
    try {
      return String(call(library));
    } catch (error) {
      return error instanceof RangeError ? "RangeError" : error;
    }
  });
}

describe.each(Object.entries(ENDS))("%s at the ends of its range", (type, ends) => {
  it("moves inwards and back, but not outwards, as in Temporal", () => {
    const all = ends.flatMap((end) =>
      STEPS.flatMap((step) => [
        outcomesOf((library) => library[type].from(end).add(step)),
        outcomesOf((library) => library[type].from(end).subtract(step)),
        outcomesOf((library) => library[type].from(end).add(step).subtract(step)),
        outcomesOf((library) => library[type].from(end).subtract(step).add(step)),
      ]),
    );
    expect(all.map(([ours]) => ours)).toEqual(all.map(([, theirs]) => theirs));
    expect(all.flat()).toContain("RangeError");
  });

  it("is as far from the other end as in Temporal", () => {
    for (const largestUnit of type === "Instant" ? ["hour", "second"] : ["year", "week", "day"]) {
      const [ours, theirs] = outcomesOf((library) => {
        const [first, last] = ends.map((end) => library[type].from(end.replace(/\[.*/, "[UTC]")));
        return [first.until(last, { largestUnit }), first.since(last, { largestUnit })];
      });
      expect(ours).toBe(theirs);
      expect(ours).toMatch(/^P.*,-P/);
    }
  });
});

it("refuses to write a date-time that is cut to before the range, as Temporal does", () => {
  const write = ({ PlainDateTime }) =>
    PlainDateTime.from(ENDS.PlainDateTime[0]).toString({ fractionalSecondDigits: 3 });
  expect(outcomesOf(write)).toEqual(["RangeError", "RangeError"]);
});
