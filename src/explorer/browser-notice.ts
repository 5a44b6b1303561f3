// Tells when the browser's own zone data, which `Date` and `Intl` use, disagrees with the page's.

import { type DifferenceSpan, diffZones } from "../diff/index.js";
import {
  type Database,
  getDefaultDatabase,
  Instant,
  intlDatabase,
  Now,
  strftime,
  type TimeZone,
} from "../index.js";
import { byId, fill, html } from "./dom.js";
import { lengthText, utcText } from "./wording.js";

/** Before this, builds of the same release differ by design. */
const FIRST_YEAR = 1970;
const YEARS_AHEAD = 5;

let browserData: Database | undefined;

export function renderBrowserNotice(zone: TimeZone): void {
  const [heading, text] = findFault(zone) ?? [];
  fill(byId("notice"), heading && html("b", {}, heading), text && html("p", {}, text));
}

function findFault(zone: TimeZone): [heading: string, text: string] | undefined {
  const now = Now.zonedDateTimeISO(zone);
  const toYear = now.year + YEARS_AHEAD;
  browserData ??= intlDatabase({ fromYear: FIRST_YEAR, toYear });
  if (!browserData.has(zone.name)) {
    return [
      "Your browser lacks this zone",
      `Pages that rely on its own data cannot show times in ${zone.name}.`,
    ];
  }
  const window = { from: `${FIRST_YEAR}-01-01T00:00Z`, to: `${toYear}-01-01T00:00Z` };
  const spans = diffZones(browserData.get(zone.name), zone, { ...window, offsetsOnly: true });
  const span = spans.find(({ end }) => !end || Instant.compare(end, now) > 0) ?? spans.at(-1);
  // The release is named because one day it may be the older of the two.
  const { version } = getDefaultDatabase();
  return (
    span && [
      `Your browser disagrees with ${version ? `tzdata ${version}` : "this data"}`,
      describeSpan(span, zone, toYear),
    ]
  );
}

function describeSpan(span: DifferenceSpan, zone: TimeZone, toYear: number): string {
  const { previous, current, offsetChangeSeconds } = span;
  // Outside the years that were probed, nothing is known of the browser.
  const [from, to] = [span.start, span.end].map((instant) => {
    const time = instant?.toZonedDateTimeISO(zone);
    return time && time.year >= FIRST_YEAR && time.year < toYear && strftime(time, "%-d %b %Y");
  });
  const when =
    from && to ? `From ${from} to ${to}, it` : from ? `From ${from}, it` : to ? `Until ${to}, it` : "It";
  return (
    `${when} gives ${utcText(previous.offset)} in place of ${utcText(current.offset)}, so pages that rely on it ` +
    `are ${lengthText(offsetChangeSeconds)} ${offsetChangeSeconds > 0 ? "behind" : "ahead"}. This page has its own data.`
  );
}
