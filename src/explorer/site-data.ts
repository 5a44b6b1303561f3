import { parseSource, sourceDatabase } from "../compiler.js";
import { setDefaultDatabase } from "../index.js";

/** What `zonekit explore` writes beside the page. Files are named relative to it. */
export interface SiteData {
  readonly boundaries: string;
  readonly lightBoundaries?: string;
  /** IANA source text, when the command was given other zone data than the embedded. */
  readonly zoneSource?: string;
}

export async function fetchSiteData(): Promise<SiteData> {
  const response = await fetch("data.json");
  if (!response.ok) throw new Error(`cannot load data.json: HTTP status ${response.status}`);
  return response.json();
}

export function useZoneSource({ zoneSource: text }: SiteData): void {
  if (text !== undefined) setDefaultDatabase(sourceDatabase(parseSource([{ name: "data.json", text }])));
}
