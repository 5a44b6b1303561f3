import { readTzif } from "../tzif/read.js";
import { definitionOfTzif } from "../tzif/zone.js";
import type { Database } from "../zone/database.js";
import { createDatabase, type DatabaseContents } from "./create.js";

/** A database over TZif files, by zone name. Each file is parsed when its zone is first asked for. */
export function tzifDatabase(
  files: ReadonlyMap<string, Uint8Array>,
  { version, links = [] }: Pick<DatabaseContents, "version" | "links"> = {},
): Database {
  const targets = new Map(links);
  return createDatabase({
    version,
    zones: [...files.keys()].filter((name) => !targets.has(name)),
    links: targets,
    load: (name) => definitionOfTzif(readTzif(files.get(name)!, { name })),
  });
}
