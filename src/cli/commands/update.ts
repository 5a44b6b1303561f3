import { type Command, Option } from "commander";
import type { DatabaseDiff, ZoneChange } from "../../diff/databases.js";
import { isZonekitError } from "../../errors.js";
import { quote } from "../../messages/quote.js";
import { MEGABYTE, readFileUpTo } from "../../node/read-file.js";
import type { BoundaryVariant } from "../../node/updates/boundary-builder.js";
import type { UpdateRequest } from "../../node/updates/operations.js";
import { type UpdateResult, Updater } from "../../node/updates/updater.js";
import { EXIT_CHECK_FAILED, UsageError } from "../exit.js";
import { addExamples, print, printJson, printTable, warn } from "../output.js";
import { progressBar } from "../progress.js";

interface Options extends UpdateRequest {
  readonly check?: boolean;
  readonly status?: boolean;
  readonly list?: boolean;
  readonly rollback?: boolean;
  readonly unpin?: boolean;
  readonly boundaries?: boolean;
  readonly variant?: BoundaryVariant;
  readonly mirror?: string;
  readonly ca?: string;
  readonly timeout?: number;
  readonly verbose?: boolean;
  readonly json?: boolean;
}

const MODES = ["check", "status", "list", "rollback", "unpin"];

export function define(command: Command): void {
  const mode = (name: string, description: string, conflicts = ["from"]) =>
    new Option(`--${name}`, description).conflicts([
      ...MODES.filter((other) => other !== name),
      "to",
      "force",
      "sha256",
      ...conflicts,
    ]);
  command
    .addOption(mode("check", "only look for a newer release; exit 3 if there is one"))
    .addOption(mode("status", "show what is in use and what is stored"))
    .addOption(mode("list", "list the releases of tzdata", ["boundaries", "variant"]))
    .addOption(mode("rollback", "go back to the data that was in use before"))
    .addOption(mode("unpin", "end a pin, and use the newest data at hand"))
    .option("--to <version>", "use this release, even an older one, and pin it")
    .option("--force", "take the release even if it is older, in use already, or another is pinned")
    .option("--from <file|url>", "take this archive, as on a machine with no network")
    .option("--sha256 <hex>", "refuse an archive that does not have this checksum")
    .option("--boundaries", "update the boundaries in place of the zone data")
    .addOption(
      new Option(
        "--variant <name>",
        "which boundaries: every zone, or those that differ since 1970 or from now on",
      )
        .choices(["full", "1970", "now"])
        .implies({ boundaries: true }),
    )
    .option("--mirror <url>", "a server to use in place of https://data.iana.org/time-zones/")
    .option("--ca <file>", "certificates to trust, in PEM")
    .option("--timeout <seconds>", "how long a server may stay silent (default: 30)", parseSeconds)
    .option("--verbose", "tell each step")
    .option("--json", "print JSON")
    .action(run);
  addExamples(command, [
    "update",
    "update --check",
    "update --to 2026c",
    "update --from tzdata2027a.tar.gz",
    "update --boundaries",
  ]);
}

async function run(options: Options): Promise<void> {
  const { mirror, ca, timeout, verbose } = options;
  const updater = new Updater({
    boundaries: options.boundaries ? (options.variant ?? "full") : undefined,
    mirror,
    ca: ca === undefined ? undefined : readFileUpTo(ca, MEGABYTE).toString(),
    timeoutMs: timeout && Math.ceil(timeout * 1000),
  });
  const bar = await progressBar();
  const tell = (message: string) => {
    bar.clear();
    warn(message);
  };
  let lastStep = "";
  updater.on("warning", ({ message }) => tell(message));
  updater.on("progress", ({ stage, subject, share }) => {
    const step = stage === "retrying" ? `${subject}; trying again` : `${stage} ${subject}`;
    if (verbose && step !== lastStep) tell(step);
    lastStep = step;
    bar.update(stage, share);
  });
  const report = await perform(updater, options).finally(bar.clear);
  if (options.json) return printJson(report.json);
  if (report.headline !== undefined) print(report.headline);
  printTable(report.rows ?? []);
}

interface Report {
  readonly json: unknown;
  readonly headline?: string;
  readonly rows?: readonly (readonly string[])[];
}

async function perform(updater: Updater, options: Options): Promise<Report> {
  const name = options.boundaries ? "boundaries" : "tzdata";
  if (options.check) return check(updater, name);
  if (options.status) return status(updater, name);
  if (options.list) {
    const releases = await updater.releases(options);
    return { json: { releases }, rows: releases.map(({ version, date }) => [version, date]) };
  }
  if (options.rollback) return reportOf(await updater.rollback(), name, "is in use");
  if (options.unpin) return reportOf(await updater.unpin(), name, "is in use, and not pinned");
  try {
    return reportOf(await updater.update(options), name, "is up to date");
  } catch (error) {
    if (isZonekitError(error) && !error.message.includes("in use")) {
      const { version } = await updater.status().catch(() => ({ version: updater.version }));
      error.message += ` (${name} ${version} stays in use)`;
    }
    throw error;
  }
}

async function check(updater: Updater, name: string): Promise<Report> {
  const json = await updater.check();
  const { version, latestVersion, isNewer, isPinned } = json;
  if (!isNewer)
    return {
      json,
      headline: `${name} ${version} is up to date; the latest release on offer is ${latestVersion}`,
    };
  process.exitCode = EXIT_CHECK_FAILED;
  return {
    json,
    headline: `${name} ${latestVersion} is available; ${version} is ${isPinned ? "pinned" : "in use"}`,
  };
}

async function status(updater: Updater, name: string): Promise<Report> {
  const json = await updater.status();
  const rows = [
    ["in use", `${name} ${json.version}${json.isPinned ? ", pinned" : ""}`],
    ...(json.origin === undefined ? [] : [["from", `${json.origin}, at ${json.storedAt}`]]),
    ...(name === "tzdata" ? [["embedded", json.packagedVersion]] : []),
    ["stored", json.storedVersions.join(", ") || "none"],
    ["folder", json.location],
  ];
  return { json, rows };
}

function reportOf(result: UpdateResult, name: string, whenUnchanged: string): Report {
  const { previousVersion, version, isPinned, changes } = result;
  if (previousVersion === version && !changes?.zones.length) {
    const state = isPinned ? "is pinned; --unpin ends that" : result.isChanged ? "is in use" : whenUnchanged;
    return { json: result, headline: `${name} ${version} ${state}` };
  }
  const headline = `${name} ${version} is now ${isPinned ? "pinned" : "in use"}, in place of ${previousVersion}`;
  return { json: result, headline, rows: changes && rowsOf(changes) };
}

function rowsOf({ zones, links }: DatabaseDiff): string[][] {
  const names = new Set(zones.map(({ name }) => name));
  const rows = [
    ...zones.map((zone) => [`  ${zone.name}`, describe(zone)]),
    ...links
      .filter(({ name }) => !names.has(name))
      .map(({ name, currentTarget }) => [
        `  ${name}`,
        currentTarget ? `now a link to ${currentTarget}` : "deleted",
      ]),
  ];
  return rows.length > 0 ? rows : [["  no zone changed"]];
}

function describe({ effect, spans }: ZoneChange): string {
  const [start, end] = [spans[0]?.start, spans.at(-1)?.end].map((instant) =>
    instant?.toString().replace(/T.*/, ""),
  );
  const isEndless = end === undefined || spans.some((span) => span.repeats);
  return [effect, start && `from ${start}`, !isEndless && `until ${end}`].filter(Boolean).join(" ");
}

function parseSeconds(text: string): number {
  if (Number(text) > 0 && Number(text) <= 86_400) return Number(text);
  throw new UsageError(`--timeout takes a number of seconds up to a day, not ${quote(text)}`);
}
