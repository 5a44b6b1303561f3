import { spawn } from "node:child_process";
import { once } from "node:events";
import { afterAll, expect } from "vitest";
import { openPage } from "../support/browser.js";
import { CLI } from "../support/command.js";
import { scratchFolder } from "../support/scratch.js";

const NOW = "2024-07-01T12:00:30Z";
const PATIENCE = { timeout: 30_000 };

const servers = [];
afterAll(() => {
  for (const server of servers) server.kill();
});

/** Runs `zonekit explore` until the test file ends, and gives the address that it prints. */
export async function explore(...args) {
  const env = { ...process.env, ZONEKIT_HOME: scratchFolder() };
  servers.push(spawn(process.execPath, [CLI, "explore", "--port", "0", ...args], { env }));
  const [line] = await once(servers.at(-1).stdout, "data");
  return String(line).trim();
}

/** Opens the explorer in some state, as someone in Paris would in July 2024. */
export async function openExplorer(url, state = {}, options = {}) {
  const settings = { now: NOW, timezoneId: "Europe/Paris", reducedMotion: "reduce", ...options };
  const page = await openPage(`${url}#${new URLSearchParams(state)}`, settings);
  await page.locator("#clock-time").waitFor();
  await settled(page);
  return page;
}

/** Waits until no tile or schedule is being worked on. */
export function settled(page) {
  return page.locator("[aria-busy=true]").waitFor({ state: "detached" });
}

export function eventually(read) {
  return expect.poll(read, PATIENCE);
}

/** What can be read in each element that fits the selector, with all white space as single spaces. */
export async function textsOf(page, selector) {
  return (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, " ").trim());
}

export function expectText(page, selector) {
  return eventually(async () => (await textsOf(page, selector)).join(" | "));
}

export function stateOf(page) {
  return Object.fromEntries(new URLSearchParams(new URL(page.url()).hash.slice(1)));
}
