export { sourceDatabase } from "./database/source.js";
export { expandFormat } from "./source/abbreviation.js";
export { compileZone } from "./source/compile.js";
export { parseAmount, parseAt, parseOn, parseSave } from "./source/fields.js";
export { SourceError, type SourceFile, type SourceLine } from "./source/lines.js";
export type { Era, Leap, Link, Rule, Save, Source, Zone } from "./source/model.js";
export { parseSource } from "./source/parse.js";
