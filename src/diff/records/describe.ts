// Records and values as short, printable text.

import { printable, quote } from "../../messages/quote.js";
import { isStructure, isValueObject } from "./equality.js";
import type { Fields } from "./schema.js";

const MAX_ITEMS = 8;
const MAX_LEVELS = 2;

/** `Line (id 7)`, after the field that holds it if that says more. */
export function describeRecord(type: string, key: Fields, field?: string): string {
  const parts = Object.entries(key).map(([name, value]) => `${name} ${textOf(value, 0)}`);
  const holder = field === undefined || field === type ? "" : `${field}: `;
  return printable(`${holder}${type}${parts.length > 0 ? ` (${parts.join(", ")})` : ""}`);
}

export function describeValue(value: unknown, field?: string): string {
  return printable(`${field === undefined ? "" : `${field}: `}${textOf(value, 0)}`);
}

function textOf(value: unknown, level: number): string {
  if (typeof value !== "object" || value === null) return quote(value);
  if (value instanceof Date) return value.toJSON() ?? "Invalid Date";
  const list = (texts: string[]) =>
    [...texts.slice(0, MAX_ITEMS), ...(texts.length > MAX_ITEMS ? ["…"] : [])].join(", ");
  if (
    isValueObject(value) &&
    !(Symbol.iterator in value && "length" in value) &&
    value.toString !== Object.prototype.toString
  ) {
    return String(value);
  }
  if (isStructure(value)) {
    const fields = level < MAX_LEVELS ? Object.entries(value).slice(0, MAX_ITEMS + 1) : undefined;
    return `{${fields ? list(fields.map(([name, item]) => `${name}: ${textOf(item, level + 1)}`)) : "…"}}`;
  }
  if (!(Symbol.iterator in value)) return String(value);
  const items = level < MAX_LEVELS ? [...(value as Iterable<unknown>)].slice(0, MAX_ITEMS + 1) : undefined;
  return `[${items ? list(items.map((item) => textOf(item, level + 1))) : "…"}]`;
}
