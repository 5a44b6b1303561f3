// Objects that look like values, and are not quite.

import { type Bag, isObject, wrongType } from "../../base/arguments.js";
import { ZonekitTypeError } from "../../base/errors.js";
import { Value } from "../types/value.js";
import { type BareState, textOfState } from "./state.js";

/** An object whose fields can be read. `what` is what it is to stand for. */
export function readObject(item: unknown, what: string): Bag {
  if (!isObject(item)) throw wrongType(what, "text or an object", item);
  checkIsWhole(item);
  return item;
}

/** A class's prototype has every getter of a value, and nothing for them to read. */
export function checkIsWhole(item: unknown): void {
  if (item instanceof Value) checkHasState(item);
}

function checkHasState(value: Value): void {
  const { state, amounts } = value as Value & Bag;
  if (state !== undefined || amounts !== undefined) return;
  throw new ZonekitTypeError("a prototype is not a value; make one with from() or new");
}

/** The state of a value that went through `structuredClone`, which keeps own properties and drops the class. */
export function stateOfClone(item: Bag): BareState | undefined {
  const { state } = item;
  if (!isObject(state) || Symbol.toStringTag in item) return undefined;
  const isState =
    typeof state.type === "string" &&
    Number.isInteger(state.ms ?? state.msOfDay) &&
    Number.isInteger(state.ns);
  return isState ? (state as Bag & BareState) : undefined;
}

/** The name of such a value's type. */
export function typeOfClone(item: Bag): string | undefined {
  const { amounts } = item;
  const isDuration = isObject(amounts) && typeof amounts.nanoseconds === "number";
  return isDuration ? "Duration" : stateOfClone(item)?.type;
}

/** Such a value as text, so that it is checked as all text is. */
export function textOfClone(item: Bag): string | undefined {
  const state = stateOfClone(item);
  return state && textOfState(state);
}
