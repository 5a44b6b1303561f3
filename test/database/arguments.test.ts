import { expect, it } from "vitest";
import { androidDatabase, parseSource, sourceDatabase, tzifDatabase } from "../../src/compiler.js";
import { embeddedDatabase, fixedZone, getZone, posixTzOf } from "../../src/index.js";

const paris = getZone("Europe/Paris");

it.each([
  ["options for a database", () => getZone("UTC", { database: embeddedDatabase() })],
  ["one instant for many", () => paris.offsetsAt(0)],
  ["null for an open bound", () => paris.transitions(null, 0).next()],
  ["text for seconds", () => fixedZone("+05:30")],
  ["a name for a zone", () => posixTzOf("Europe/Paris")],
  ["an ArrayBuffer for bytes", () => androidDatabase(new ArrayBuffer(99))],
  ["an object for a Map", () => tzifDatabase({})],
  ["text for parsed source", () => sourceDatabase("Z A 1 - AAA")],
  ["a file without a name", () => parseSource([{ text: "Z A 1 - AAA" }])],
])("gives a typed error for %s", (_, call) => {
  expect(call).toThrow(expect.objectContaining({ code: "INVALID_TYPE" }));
});

it("does not take `links: false` to mean all names", () => {
  expect(() => embeddedDatabase().names({ links: false })).toThrow('"exclude" or "only", not false');
});

it("lets nobody reorder or empty the changes of a shared zone", () => {
  expect(() => paris.definition.changes.reverse()).toThrow(TypeError);
});
