// Real Chromium, and a static host to load pages from.

import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { type Browser, chromium as launcher } from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";
import { systemTool } from "./needs.js";

export const chromium = systemTool("chromium");

const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

/**
 * Opens a URL with nothing cached. The test fails if the page logs an error, opens a dialog or asks another
 * origin for anything.
 */
export async function openPage(url, { now, expectedErrors = /^$/, ...options } = {}) {
  browser ??= launcher.launch({ executablePath: chromium, args: ["--disable-gpu", "--disable-quic"] });
  const context = await (await browser).newContext({ viewport: { width: 1100, height: 700 }, ...options });
  const page = await context.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.stack));
  page.on("dialog", (dialog) => faults.push(`a dialog: ${dialog.message()}`));
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("request", (request) => {
    if (new URL(request.url()).origin !== new URL(url).origin) faults.push(`a request: ${request.url()}`);
  });
  onTestFinished(async () => {
    await context.close();
    expect(faults.filter((fault) => !expectedErrors.test(fault))).toEqual([]);
  });
  if (now) await page.clock.setFixedTime(now);
  await page.goto(url);
  return page;
}

/** Serves a folder under /some/path/ until the test ends. Like the plainest of hosts, it ignores ranges. */
export async function hostFolder(folder) {
  const server = createServer(({ url }, response) => {
    const [, name] = /^\/some\/path\/([\w.-]*)$/.exec(url) ?? [];
    const path = join(folder, name || "index.html");
    if (name === undefined || !existsSync(path)) return response.writeHead(404).end();
    response.writeHead(200, { "content-type": TYPES[extname(path)] ?? "application/octet-stream" });
    response.end(readFileSync(path));
  });
  return `${await listenForTest(server)}some/path/`;
}

/** Starts a server on a free port until the test ends, and gives its URL. */
export async function listenForTest(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${server.address().port}/`;
}
