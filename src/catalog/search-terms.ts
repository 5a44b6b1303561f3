// The words by which each zone can be found.

import { CITIES_TAB } from "../generated/cities-tab.js";
import { namesOfCountry } from "./countries.js";
import { foldText } from "./fold.js";
import type { NameEntry } from "./names.js";
import { rowsOf } from "./table.js";
import { fromWindowsName, toWindowsName } from "./windows.js";
import { cityOf } from "./zone-info.js";

/** What a query was found in. `region` is IANA's comment on the zone, or its name in Windows. */
export type MatchKind = "name" | "abbreviation" | "country" | "city" | "alias" | "region" | "offset";

export interface Term {
  readonly kind: MatchKind;
  readonly text: string;
  readonly folded: string;
}

export interface SearchTerms {
  readonly terms: readonly Term[];
  /** They may follow any term, as in "Portland, US". */
  readonly countryWords: readonly string[];
  /** 0 for the zone in whose cities most people live. */
  readonly populationRank: number;
}

let termsByEntry: WeakMap<NameEntry, SearchTerms> | undefined;
let citiesByZone: Map<string, { readonly rank: number; readonly cities: string[] }> | undefined;

export function searchTermsOf(entry: NameEntry): SearchTerms {
  termsByEntry ??= new WeakMap();
  const terms = termsByEntry.get(entry) ?? collectTerms(entry);
  termsByEntry.set(entry, terms);
  return terms;
}

export function termOf(kind: MatchKind, text: string): Term {
  return { kind, text, folded: foldText(text) };
}

function collectTerms({ name, class: zoneClass, place, synonyms }: NameEntry): SearchTerms {
  citiesByZone ??= new Map(
    rowsOf(CITIES_TAB).map(([zone = "", ...cities], rank) => [zone, { rank, cities }]),
  );
  const { rank = citiesByZone.size, cities = [] } = citiesByZone.get(name) ?? {};
  const countryNames = place ? [...namesOfCountry(place.countryCode), place.countryCode] : [];
  const windowsName = toWindowsName(name);
  const isWindowsDefault = windowsName !== undefined && fromWindowsName(windowsName) === name;
  const regions = [place?.comment ?? [], isWindowsDefault ? windowsName : []].flat();
  const aliases = synonyms.filter((alias) => alias !== name);

  const terms = namingTerms("name", name);
  if (zoneClass === "civil") {
    terms.push(
      ...countryNames.map((country) => termOf("country", country)),
      ...cities.map((city) => termOf("city", city)),
      ...aliases.flatMap((alias) => namingTerms("alias", alias)),
      ...regions.map((region) => termOf("region", region)),
    );
  }
  return { terms, countryWords: foldText(countryNames.join(" ")).split(" "), populationRank: rank };
}

/** A name is found by its last part, and as a whole. */
function namingTerms(kind: MatchKind, name: string): Term[] {
  return [{ kind, text: name, folded: foldText(cityOf(name)) }, termOf(kind, name)];
}
