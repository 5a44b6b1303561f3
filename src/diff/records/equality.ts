// Whether two field values are the same.

import { ZonekitRangeError } from "../../errors.js";
import { classNameOf, type Fields, own } from "./schema.js";

/** How deep records, and the values in them, may nest. */
export const MAX_DEPTH = 1000;

export function checkDepth(depth: number): void {
  if (depth <= MAX_DEPTH) return;
  throw new ZonekitRangeError("LIMIT_EXCEEDED", `the records nest more than ${MAX_DEPTH} levels deep`);
}

/** Pairs of objects that have been met. */
export class PairSet {
  readonly #partners = new Map<object, Set<object>>();

  has(a: object, b: object): boolean {
    return this.#partners.get(a)?.has(b) ?? false;
  }

  /** False if the pair was there already. */
  add(a: object, b: object): boolean {
    if (this.has(a, b)) return false;
    this.#partners.set(a, (this.#partners.get(a) ?? new Set<object>()).add(b));
    return true;
  }
}

/** An object that is its properties, unlike a Date, a Map or a Temporal value. */
export function isStructure(value: unknown): value is Fields {
  return Object.prototype.toString.call(value) === "[object Object]";
}

/** An instance of a class that says how it compares or prints, as those for money and ids do. */
export function isValueObject(value: object): boolean {
  const { equals, toJSON } = value as Fields;
  return classNameOf(value) !== undefined && (typeof equals === "function" || typeof toJSON === "function");
}

/**
 * Deep, and in order. The pairs in `compared` are records whose differences are told elsewhere, so they count
 * as the same here. So does a pair that is met a second time, which ends every cycle.
 */
export function isSameValue(one: unknown, other: unknown, compared: PairSet): boolean {
  let met: PairSet | undefined;
  const isSame = (a: unknown, b: unknown, depth: number): boolean => {
    if (a === b || Object.is(a, b)) return true;
    if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
    checkDepth(depth);
    met ??= new PairSet();
    return compared.has(a, b) || !met.add(a, b) || isSameObject(a, b, (x, y) => isSame(x, y, depth + 1));
  };
  return isSame(one, other, 0);
}

type Sameness = (a: unknown, b: unknown) => boolean;

function isSameObject(a: object, b: object, same: Sameness): boolean {
  if (Object.prototype.toString.call(a) !== Object.prototype.toString.call(b)) return false;
  if (a instanceof Date) return Object.is(a.getTime(), (b as Date).getTime());
  const [itemsA, itemsB] = [itemsOf(a), itemsOf(b)];
  if (itemsA && itemsB) {
    return itemsA.length === itemsB.length && itemsA.findIndex((item, i) => !same(item, itemsB[i])) < 0;
  }
  if (a instanceof Set && b instanceof Set) {
    return same(
      [...a].filter((x) => !b.has(x)),
      [...b].filter((x) => !a.has(x)),
    );
  }
  if (a instanceof Map && b instanceof Map) {
    return a.size === b.size && [...a].every(([key, value]) => b.has(key) && same(value, b.get(key)));
  }
  if (isValueObject(a) && isValueObject(b)) return isSameValueObject(a, b, same);
  if (!isStructure(a)) return String(a) === String(b);
  return fieldNames(a, b as Fields).every((name) => same(own(a, name), own(b as Fields, name)));
}

/** The fields of either record, in the order of the first. */
export function fieldNames(a: Fields, b: Fields): string[] {
  return [...Object.keys(a), ...Object.keys(b).filter((name) => !Object.hasOwn(a, name))];
}

function itemsOf(value: object): readonly unknown[] | Uint8Array | undefined {
  if (Array.isArray(value)) return value;
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  return ArrayBuffer.isView(value)
    ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    : undefined;
}

/** What is stored counts before `equals`, for which a zone's new name would be no change. */
function isSameValueObject(a: object, b: object, same: Sameness): boolean {
  const [x, y] = [a, b] as { toJSON?(): unknown; equals?(other: unknown): unknown }[];
  if (classNameOf(a) !== classNameOf(b)) return false;
  return x!.toJSON && y!.toJSON ? same(x!.toJSON(), y!.toJSON()) : x!.equals?.(y) === true;
}
