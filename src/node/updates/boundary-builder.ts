// Boundaries come from timezone-boundary-builder's releases, through GitHub's API.

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { crc32 } from "node:zlib";
import { isZonekitError, ZonekitError } from "../../errors.js";
import type { BoundaryIndex } from "../../geo/boundary-index.js";
import { printable } from "../../messages/quote.js";
import { fileError, quotePath } from "../file-error.js";
import { MEGABYTE } from "../read-file.js";
import { versionInName } from "../zone-data/recognize.js";
import { shownUrl } from "./download.js";
import type { Archive, Build, Publisher } from "./publisher.js";
import { isVersion } from "./versions.js";

/** Which zones are kept apart: all, those that differ since 1970, or those that differ from now on. */
export type BoundaryVariant = "full" | "1970" | "now";

interface Release {
  readonly tag_name?: unknown;
  readonly assets?: readonly { readonly name?: unknown; readonly browser_download_url?: unknown }[];
}

export function boundaryBuilder(variant: BoundaryVariant): Publisher<BoundaryIndex> {
  return {
    defaultMirror: "https://api.github.com/repos/evansiroky/timezone-boundary-builder/",
    maxArchiveBytes: 500 * MEGABYTE,

    async locate(mirror, wanted, fetchText) {
      const suffix = /-(?:1970|now)$/.exec(wanted ?? "")?.[0] ?? (variant === "full" ? "" : `-${variant}`);
      const path = wanted === undefined ? "latest" : `tags/${wanted.replace(/-(?:1970|now)$/, "")}`;
      const url = `${mirror.replace(/releases\/(?:latest\/)?$/, "")}releases/${path}`;
      const { tag_name: tag, assets } = parseRelease(await fetchText(url));
      if (typeof tag !== "string" || !isVersion(tag) || !Array.isArray(assets)) {
        throw new ZonekitError(
          "INVALID_RELEASE",
          `${shownUrl(url)} does not describe a release; check the mirror and any proxy`,
        );
      }
      // An index works out the sea for itself, so the two files give the same answers and the first is smaller.
      const names = [`timezones${suffix}.geojson.zip`, `timezones-with-oceans${suffix}.geojson.zip`];
      const links = names.map((name) => assets.find((asset) => asset?.name === name)?.browser_download_url);
      const link = links.find((each) => typeof each === "string");
      if (link === undefined)
        throw new ZonekitError("INVALID_RELEASE", `the release ${tag} has no ${names[0]}`);
      return { version: tag + suffix, url: link };
    },

    build: buildIndex,
  };
}

async function buildIndex(archive: Archive, onProgress: (share: number | undefined) => void): Promise<Build> {
  const { bytes, origin } = archive;
  if (/^\s*</.test(new TextDecoder().decode(bytes.subarray(0, 200)))) {
    throw new ZonekitError(
      "INVALID_RELEASE",
      `${quotePath(origin)} is a web page, not an archive of boundaries`,
    );
  }
  const version = archive.version ?? versionInOrigin(origin) ?? `file-${crc32(bytes).toString(16)}`;
  const { buildBoundaryFile } = await import("../boundaries/build.js");
  let folder: string | undefined;
  let input = "";
  try {
    folder = mkdtempSync(join(tmpdir(), "zonekit-"));
    input = join(folder, basename(origin).replace(/[^\w.-]/g, "_"));
    writeFileSync(input, bytes);
    await buildBoundaryFile(input, `${input}.zkb`, {
      origin: { source: basename(origin), ...(isVersion(version) && { release: version }) },
      onProgress: ({ stage, share = 0 }) => onProgress((stage === "reading" ? share : 1 + share) / 2),
    });
    return { version, bytes: readFileSync(`${input}.zkb`) };
  } catch (error) {
    if (!isZonekitError(error)) throw fileError("write", folder ?? tmpdir(), error);
    if (error.code !== "WRITE_FAILED")
      error.message = error.message.replace(printable(input), () => printable(origin));
    throw error;
  } finally {
    if (folder !== undefined) rmSync(folder, { recursive: true, force: true });
  }
}

/** The archives hold no version, but their links do: `…/download/2026b/timezones-now.geojson.zip`. */
function versionInOrigin(origin: string): string | undefined {
  const version = versionInName(origin) ?? origin.split(/[/\\]/).slice(-2, -1).find(isVersion);
  return version && version + (/-(?:1970|now)(?=[.-])/.exec(basename(origin))?.[0] ?? "");
}

function parseRelease(text: string): Release {
  try {
    return JSON.parse(text) ?? {};
  } catch {
    return {};
  }
}
