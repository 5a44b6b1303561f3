import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { packedDatabase } from "../../src/database/packed.js";
import { ZONES } from "../../src/generated/zones.js";
import { getZone } from "../../src/index.js";

const unused = (name) => packedDatabase(ZONES).get(name);

describe("a zone's first lookups, which need no table", () => {
  it("agree with the table, in any order and on both sides of a transition", () => {
    const near = fc.oneof(fc.integer({ min: -4e12, max: 5e12 }), fc.integer({ min: -8e15, max: 8e15 }));
    const lookups = fc.array(fc.tuple(near, fc.constantFrom(-1, 0)), {
      minLength: 3,
      maxLength: 24,
      size: "max",
    });
    fc.assert(
      fc.property(fc.constantFrom(...ZONES.zones.split(" ")), lookups, (name, list) => {
        const [fresh, known] = [unused(name), getZone(name)];
        for (const [nearMs, shiftMs] of list) {
          const epochMs = (known.nextTransition(nearMs)?.epochMs ?? nearMs) + shiftMs;
          expect(fresh.offsetAt(epochMs)).toBe(known.periodAt(epochMs).offset);
        }
      }),
      { numRuns: 150 },
    );
  });

  it("leave the definition whole", () => {
    const zone = unused("America/New_York");
    expect(zone.offsetAt(Date.UTC(2026, 6))).toBe(-14_400);
    expect(zone.definition.changes[0].epochMs).toBe(Date.parse("1883-11-18T17:00Z"));
  });

  it.each([NaN, 9e15, "0", undefined])("refuse %s as an instant", (value) => {
    expect(() => unused("Europe/Paris").offsetAt(value)).toThrow(/epoch milliseconds/);
  });
});
