import { androidDatabase, writeTzif } from "../../../src/compiler.js";
import { getZone } from "../../../src/database/index.js";

function fileOf(names) {
  const zones = names.map((name) => writeTzif(getZone(name)));
  const head = Buffer.alloc(24 + 52 * names.length);
  head.write("tzdata2024a");
  head.writeUInt32BE(24, 12);
  head.writeUInt32BE(head.length, 16);
  let start = 0;
  for (const [index, name] of names.entries()) {
    const entry = 24 + 52 * index;
    head.write(name, entry);
    head.writeUInt32BE(start, entry + 40);
    head.writeUInt32BE(zones[index].length, entry + 44);
    start += zones[index].length;
  }
  return new Uint8Array(Buffer.concat([head, ...zones]));
}

export const seeds = [fileOf(["UTC"]), fileOf(["Asia/Tokyo", "Etc/GMT+5", "Asia/Dubai"])];

export function run(input) {
  const database = androidDatabase(input);
  for (const name of database.names()) database.get(name).offsetAt(0);
}
