import { expect, it } from "vitest";
import { compileZone, parseSource } from "../../src/compiler.js";

const rule = (year) => `R X ${year} o - Ja 1 0 0 -\n`;
const lines = (count, lineOf) => Array.from({ length: count }, (_, index) => lineOf(index)).join("");

it.each([
  ["lines", "L a b\n".repeat(200_001), "big:200001: the source is over the limit of 200000 lines"],
  [
    "a line's length",
    `\nZ ${"a".repeat(2048)} 0 - UTC`,
    "big:2: the line is over the limit of 2048 characters",
  ],
  ["years", rule(100_000), "±99999 for years"],
  [
    "years of rules",
    "R X -99999 99999 - Ja 1 0 0 -\nR X -99999 99999 - Jul 1 0 1 -\nZ A 0 X AAA",
    "200000 changes",
  ],
  [
    "eras times rules",
    `${lines(1000, rule)}Z A ${lines(1000, (year) => `0 X AAA ${year}\n`)}0 - AAA`,
    "200000 changes",
  ],
])("refuses source text past the limit on %s", (_, text, message) => {
  const compile = () => {
    const { zones, rules } = parseSource([{ name: "big", text }]);
    for (const zone of zones.values()) compileZone(zone, rules);
  };
  expect(compile).toThrow(
    expect.objectContaining({ code: "LIMIT_EXCEEDED", message: expect.stringContaining(message) }),
  );
});
