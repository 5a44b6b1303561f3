import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { getZone } from "../../src/index.js";

describe("a wall time given as fields", () => {
  const paris = getZone("Europe/Paris");

  it("is read as Date reads it, or refused where Date would roll over", () => {
    const upTo = (max) => fc.integer({ min: 0, max });
    const year = fc.constantFrom(-400, 1900, 2000, 2023, 2024, 9999, 10_000);
    const day = fc.constantFrom(0, 1, 28, 29, 30, 31, 32);
    fc.assert(
      fc.property(fc.record({ year, month: upTo(13), day, hour: upTo(24), minute: upTo(60) }), (time) => {
        const date = new Date(Date.UTC(time.year, time.month - 1, time.day, time.hour, time.minute));
        const isReal =
          date.getUTCMonth() === time.month - 1 && date.getUTCHours() === time.hour && time.minute < 60;
        if (isReal) expect(getZone("UTC").epochMsAt(time)).toBe(date.getTime());
        else expect(() => getZone("UTC").epochMsAt(time)).toThrow(/no such date and time/);
      }),
      { numRuns: 1000 },
    );
  });

  it("takes the later reading in a gap, and the earlier in a fold", () => {
    expect(paris.epochMsAt({ year: 2024, month: 3, day: 31, hour: 2 })).toBe(Date.UTC(2024, 2, 31, 1));
    expect(paris.epochMsAt({ year: 2024, month: 10, day: 27, hour: 2 })).toBe(Date.UTC(2024, 9, 27, 0));
  });
});
