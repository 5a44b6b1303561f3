import { ZonekitError, ZonekitRangeError } from "../base/errors.js";
import { quote } from "../base/quote.js";
import { type Database, UnknownZoneError } from "../zone/database.js";
import type { ZoneDefinition } from "../zone/definition.js";
import { TimeZone } from "../zone/time-zone.js";
import type { Timeline } from "../zone/timeline.js";

/** What `createDatabase` makes a database of. */
export interface DatabaseContents {
  /** The IANA release. By default `unknown`. */
  readonly version?: string | undefined;
  /** The names of the zones, without links. */
  readonly zones: Iterable<string>;
  /** Each link's name, and the zone or other link that it points at. */
  readonly links?: Iterable<readonly [name: string, target: string]>;
  /** Called with one of `zones`, when that zone or a link to it is first asked for. */
  load(zone: string): ZoneDefinition;
}

/** @internal */
interface Contents {
  readonly version?: string | undefined;
  readonly zones: Iterable<string>;
  /** A function is called only once a name is no zone's own, which in most programs none is. */
  readonly links?: Links | (() => Links);
  load(zone: string): ZoneDefinition | Timeline;
}

type Links = NonNullable<DatabaseContents["links"]>;

/** A `Database` over any store of zones. It adds letter case, links, caching and the error for unknown names. */
export function createDatabase(contents: DatabaseContents): Database;
/** @internal */
export function createDatabase(contents: Contents): Database;
export function createDatabase(contents: Contents): Database {
  const zones = new Set(contents.zones);
  let targets = typeof contents.links === "function" ? undefined : new Map(contents.links);
  const loaded = new Map<string, TimeZone>();
  let byLowerCase: Map<string, string> | undefined;

  function links(): Map<string, string> {
    targets ??= new Map((contents.links as () => Links)());
    return targets;
  }

  function spelling(name: string): string | undefined {
    return zones.has(name) || links().has(name) ? name : spellingInAnyCase(name);
  }

  function spellingInAnyCase(name: string): string | undefined {
    byLowerCase ??= new Map([...links().keys(), ...zones].map((known) => [known.toLowerCase(), known]));
    return byLowerCase.get(String(name).toLowerCase());
  }

  function zoneBehind(name: string): string {
    let target: string | undefined = name;
    for (let hops = 0; target !== undefined && hops <= links().size; hops++) {
      if (zones.has(target)) return target;
      target = links().get(target);
    }
    throw new ZonekitError("INVALID_LINK", `the link ${quote(name)} leads to no zone`);
  }

  function load(asked: string): TimeZone {
    const name = spelling(asked);
    if (name === undefined) throw new UnknownZoneError(String(asked), database);
    if (name !== asked) return database.get(name);
    const target = zones.has(name) ? name : zoneBehind(name);
    const zone = new TimeZone(
      name,
      target === name ? contents.load(name) : database.get(target).timeline,
      target,
    );
    loaded.set(name, zone);
    return zone;
  }

  const database: Database = {
    version: contents.version ?? "unknown",
    get: (name) => loaded.get(name) ?? load(name),
    has: (name) => spelling(name) !== undefined,
    names({ links: which = "include" } = {}) {
      if (!["include", "exclude", "only"].includes(which))
        throw new ZonekitRangeError(
          "INVALID_OPTION",
          `links must be "include", "exclude" or "only", not ${quote(which)}`,
        );
      return [...(which === "only" ? [] : zones), ...(which === "exclude" ? [] : links().keys())].sort();
    },
    linkTarget(asked) {
      const name = spelling(asked);
      return name === undefined || zones.has(name) ? undefined : zoneBehind(name);
    },
  };
  return Object.freeze(database);
}
