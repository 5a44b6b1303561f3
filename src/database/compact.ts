import { compileZone } from "../source/compile.js";
import type { SourceFile } from "../source/lines.js";
import { parseExcerpts, versionComment } from "../source/parse.js";
import type { Database } from "../zone/database.js";
import { createDatabase } from "./create.js";

/**
 * A database over source text in the compact form of `tzdata.zi`, which is known to be valid: single spaces,
 * no quotes, the keywords R, Z and L, and the lines of each rule set together. That form can be searched
 * without being parsed, so the first zone costs a few dozen lines and not four thousand.
 */
export function compactDatabase(file: SourceFile): Database {
  const text = `\n${file.text}`;
  /** The lines that a pattern matches from where `head` first starts a line, with their place in the file. */
  const excerpt = (head: string, lines: RegExp) => {
    lines.lastIndex = text.indexOf(`\n${head} `) + 1;
    const start = lines.lastIndex - 1;
    return { file, start, end: lines.test(text) ? lines.lastIndex - 1 : start };
  };

  return createDatabase({
    version: versionComment(file.text),
    zones: text.match(/(?<=\nZ )\S+/g) ?? [],
    links: Array.from(text.matchAll(/\nL (\S+) (\S+)/g), (match) => [match[2]!, match[1]!]),
    load(name) {
      const zone = parseExcerpts([excerpt(`Z ${name}`, /.*(?:\n[-\d].*)*/y)]).zones.get(name)!;
      const ruleSets = new Set(zone.eras.flatMap((era) => era.ruleSet ?? []));
      const { rules } = parseExcerpts(
        [...ruleSets].map((set) => excerpt(`R ${set}`, /(R \S+ ).*(?:\n\1.*)*/y)),
      );
      return compileZone(zone, rules);
    },
  });
}
