import type { Source } from "../source/model.js";
import type { Database } from "../zone/database.js";

const sources = /* @__PURE__ */ new WeakMap<Database, () => Source>();

/** Records the source that a database was made from, which is no part of the `Database` interface. */
export function withSource(source: () => Source, database: Database): Database {
  sources.set(database, source);
  return database;
}

/** Undefined for a database that was not made from source text. */
export function sourceOf(database: Database): Source | undefined {
  return sources.get(database)?.();
}
