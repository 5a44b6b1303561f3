// Past 2^53 nanoseconds (104 days), and past 2^53 milliseconds, one number is no longer exact.

import fc from "fast-check";
import { expect, it } from "vitest";
import { Duration, Instant } from "../../src/index.js";

const NS_PER_UNIT = {
  hour: 3_600_000_000_000n,
  minute: 60_000_000_000n,
  second: 1_000_000_000n,
  millisecond: 1_000_000n,
  microsecond: 1000n,
  nanosecond: 1n,
};
const LIMIT_NS = 8_640_000_000_000_000_000_000n;

const units = fc.constantFrom(...Object.keys(NS_PER_UNIT));
const epochNs = fc
  .tuple(fc.bigInt(-LIMIT_NS, LIMIT_NS), fc.bigInt(0n, 30n), fc.constantFrom(1n, 1_000_000n))
  .map(([ns, shift, step]) => ((ns >> shift) / step) * step);

/** Reading a decimal gives the nearest double, and a hundred places decide any tie. */
const nearestTo = (dividend, divisor) => Number(`${(dividend * 10n ** 100n) / divisor}e-100`);

it("totals the span between any two instants as the nearest double", () => {
  fc.assert(
    fc.property(epochNs, epochNs, units, (start, end, unit) => {
      const total = new Instant(start).until(new Instant(end)).total(unit);
      expect(total).toBe(nearestTo(end - start, NS_PER_UNIT[unit]));
    }),
    { numRuns: 2000 },
  );
});

it("counts whole units in it, and adds it back exactly", () => {
  fc.assert(
    fc.property(epochNs, epochNs, units, (start, end, unit) => {
      const [from, to] = [new Instant(start), new Instant(end)];
      expect(from.until(to, { largestUnit: unit })[`${unit}s`]).toBe(
        Number((end - start) / NS_PER_UNIT[unit]),
      );
      expect(from.add(from.until(to)).epochNanoseconds).toBe(end);
    }),
    { numRuns: 2000 },
  );
});

it("adds an amount of any size in any unit exactly", () => {
  const amounts = fc.tuple(fc.maxSafeInteger(), fc.integer({ min: 0, max: 40 }));
  fc.assert(
    fc.property(amounts, units, ([large, shift], unit) => {
      const amount = Math.trunc(large / 2 ** shift);
      const ns = BigInt(amount) * NS_PER_UNIT[unit];
      const add = () => new Instant(0n).add({ [`${unit}s`]: amount }).epochNanoseconds;
      if (ns >= -LIMIT_NS && ns <= LIMIT_NS) expect(add()).toBe(ns);
      else expect(add).toThrow(RangeError);
    }),
    { numRuns: 2000 },
  );
});

it("holds the longest duration, and nothing longer", () => {
  const longest = Duration.from("PT9007199254740991.999999999S");
  expect(longest.round({ largestUnit: "day" }).toString()).toBe("P104249991374DT7H36M31.999999999S");
  expect(() => longest.add({ nanoseconds: 1 })).toThrow(/under 2\^53 seconds/);
  expect(() => longest.round("second")).toThrow(/under 2\^53 seconds/);
});

it("gives back the nanoseconds on either side of 2^63", () => {
  for (const edge of [2n ** 63n, -(2n ** 63n)]) {
    const around = [-172_800n, -86_400n, 0n, 86_400n].flatMap((seconds) =>
      [-1n, 0n].map((ns) => edge + seconds * 10n ** 9n + ns),
    );
    expect(around.map((ns) => new Instant(ns).epochNanoseconds)).toEqual(around);
  }
});
