import fc from "fast-check";
import { expect, it } from "vitest";
import { interned, splitAt, standsAt } from "../../src/base/strings.js";

const texts = fc.string({ unit: fc.constantFrom("a", "b", ";"), maxLength: 8 });

it("splits as String.prototype.split does", () => {
  fc.assert(
    fc.property(texts, fc.constantFrom(";", ";;", "ab"), (text, separator) => {
      expect(splitAt(text, separator)).toEqual(text.split(separator));
    }),
  );
});

it.each(["", "0", "__proto__", "DTSTART"])("interns %j as the same text", (text) => {
  expect(interned(text)).toBe(text);
});

it("finds a word only where it fills the range", () => {
  const ranges = [
    [6, 12],
    [6, 11],
    [5, 11],
    [6, 13],
  ];
  const found = ranges.map(([start, end]) => standsAt("VEVENT", "BEGIN:VEVENTS", start, end));
  expect(found).toEqual([true, false, false, false]);
});
