// Turns the data files into modules under src/generated, one each, so that a bundle holds only those it uses.

import { mkdirSync, readFileSync, writeFileSync } from "node:fs";

const read = (name) => readFileSync(`data/tzdata/${name}`, "utf8");
const withoutComments = (text) => text.replace(/^#.*\n/gm, "");

function writeModule(file, name, text) {
  writeFileSync(`src/generated/${file}.ts`, `export const ${name}: string = ${JSON.stringify(text)};\n`);
}

mkdirSync("src/generated", { recursive: true });
writeModule("zone-tab", "ZONE_TAB", withoutComments(read("zone.tab")));
writeModule("iso3166-tab", "ISO3166_TAB", withoutComments(read("iso3166.tab")));
writeModule("tzdata", "TZDATA", read("tzdata.zi"));
