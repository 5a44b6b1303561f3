import { readdirSync, readFileSync } from "node:fs";
import { decodeValue, encodeValue } from "../../../src/values/index.js";

const FOLDER = new URL("../../formats/v1/values/", import.meta.url);

export const seeds = readdirSync(FOLDER).map((name) => new Uint8Array(readFileSync(new URL(name, FOLDER))));

export function run(input) {
  const value = decodeValue(input, { offset: "use" });
  const text = value.toString();
  if (/NaN|undefined/.test(text) || decodeValue(encodeValue(value)).toString() !== text) {
    throw new Error(`${text} does not survive a round trip`);
  }
}
