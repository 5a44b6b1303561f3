// Bundles the entry points into dist/lib. Node spends about half a millisecond on each module that it
// loads, so a few shared chunks start much faster than the source's many small files would.

import { chmodSync, existsSync } from "node:fs";
import { build } from "rolldown";

const ENTRY_POINTS = {
  index: "src/index.ts",
  compiler: "src/compiler.ts",
  catalog: "src/catalog/index.ts",
  geo: "src/geo/index.ts",
  "geo-node": "src/node/geo.ts",
  recur: "src/recur/index.ts",
  ical: "src/ical/index.ts",
  diff: "src/diff/index.ts",
  node: "src/node/index.ts",
  "index-worker": "src/node/updates/index-worker.ts",
  cli: "src/cli/main.ts",
};

/** One character past Latin-1 makes V8 keep a whole file at two bytes for each, and decode it slowly. */
const asciiOnly = {
  name: "ascii-only",
  generateBundle(_, files) {
    const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
    for (const file of Object.values(files)) {
      if (file.name === "core") file.code = file.code.replace(/[\u0080-\uffff]/g, escaped);
    }
  },
};

await build({
  input: Object.fromEntries(Object.entries(ENTRY_POINTS).filter(([, path]) => existsSync(path))),
  platform: "neutral",
  plugins: [asciiOnly],
  external: (id) => /^[@a-z]/.test(id) && !id.startsWith("src/"),
  // V8 does not fold a constant from another module, and would divide by it the slow way.
  optimization: { inlineConst: { mode: "all", pass: 2 } },
  output: {
    dir: "dist/lib",
    cleanDir: true,
    chunkFileNames: "[name]-[hash].js",
    minifyInternalExports: false,
    // All that the main entry point needs is in one chunk.
    codeSplitting: { groups: [{ name: "core", test: /src[\\/]index\.ts$/ }] },
    comments: { jsdoc: false, annotation: true, legal: true },
  },
});
chmodSync("dist/lib/cli.js", 0o755);
