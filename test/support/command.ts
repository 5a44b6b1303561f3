import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { scratchFolder } from "./scratch.js";

export const CLI = fileURLToPath(new URL("../../dist/cli/zonekit.cjs", import.meta.url));

const emptyHome = scratchFolder();

/** Runs the built command as a user would, away from any updates stored on this machine. */
export function zonekit(args, { env, ...options } = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    env: { ...process.env, ZONEKIT_HOME: emptyHome, ...env },
    ...options,
  });
  return { status, stdout, stderr };
}
