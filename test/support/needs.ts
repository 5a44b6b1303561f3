// What some tests need from outside the project. Each function gives a path, or undefined so that the
// test skips visibly: `describe.skipIf(!zic)`. Under .ci/run nothing may skip, so there they throw.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export function need(description, found) {
  if (!found && process.env.ZONEKIT_NO_SKIPS) throw new Error(`the tests need ${description}`);
  return found || undefined;
}

export function systemTool(name) {
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"];
  return need(`the tool ${name}`, folders.map((folder) => join(folder, name)).find(existsSync));
}

export function systemPath(path) {
  return need(path, existsSync(path) && path);
}

/** A file of the public test data, which is kept beside the project because of its size. */
export function sharedPath(path) {
  return systemPath(fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url)));
}
