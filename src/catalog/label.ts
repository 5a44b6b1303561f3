import type { Database } from "../zone/database.js";
import { foldText } from "./fold.js";
import type { Locality } from "./gazetteer.js";
import type { NameEntry } from "./names.js";
import { countryNamesByCode } from "./places.js";
import type { Term } from "./search-terms.js";
import { cityOf } from "./zone-info.js";

/** The place that was found, after the words that found it if they are others: "Bangalore: Bengaluru, India". */
export function labelOf(entry: NameEntry, term: Term | undefined, database: Database): string {
  const { place } = entry;
  const locality = term?.locality;
  const names = [
    locality?.names[0] ?? (place ? cityOf(entry.preferredName) : entry.name),
    locality && regionAround(entry, locality),
    countryNamesByCode(database).get(locality?.countryCode ?? place?.countryCode ?? ""),
  ].filter((name) => name !== undefined);
  const label = names.filter((name, index) => names.indexOf(name) === index).join(", ");
  const isShown = !term || term.kind === "name" || term.kind === "offset" || hasWords(label, term.folded);
  return isShown ? label : `${term.kind === "alias" ? cityOf(term.text) : term.text}: ${label}`;
}

/** A town's region matters only in a country with several zones, which is where IANA comments on them. */
export function regionAround({ place }: NameEntry, { regionNames }: Locality): string | undefined {
  return place?.comment === undefined ? undefined : regionNames[0];
}

function hasWords(text: string, foldedWords: string): boolean {
  return ` ${foldText(text)} `.includes(` ${foldedWords} `);
}
