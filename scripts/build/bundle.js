// Bundles the entry points and the command into dist/lib. Node spends about a millisecond on each module that
// it loads, so a few chunks start much faster than the source's many small files would.

import { chmodSync } from "node:fs";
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
};

/** One character past Latin-1 makes V8 keep a whole file at two bytes for each, and decode it slowly. */
const asciiOnly = {
  name: "ascii-only",
  generateBundle(_, files) {
    const escaped = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
    for (const file of Object.values(files)) file.code = file.code.replace(/[\u0080-\uffff]/g, escaped);
  },
};

/** `core` matches the modules that go into one chunk, with all that they import. */
function bundle({ input, platform, inlined = [], core, output }) {
  return build({
    input,
    platform,
    plugins: [asciiOnly],
    external: (id) => /^[@a-z]/.test(id) && !id.startsWith("src/") && !inlined.includes(id),
    // V8 does not fold a constant from another module, and would divide by it the slow way.
    optimization: { inlineConst: { mode: "all", pass: 2 } },
    output: {
      dir: "dist/lib",
      minifyInternalExports: false,
      codeSplitting: { groups: [{ name: "core", test: core }] },
      comments: { jsdoc: false, annotation: true, legal: true },
      ...output,
    },
  });
}

await bundle({
  input: ENTRY_POINTS,
  platform: "neutral",
  core: /src[\\/]index\.ts$/,
  output: { cleanDir: true, chunkFileNames: "[name]-[hash].js" },
});

// The command has its own copy of what it uses, so that `zonekit at` loads nothing else. commander is inlined
// because every run needs it, and loading its eight files takes a fifth of a run.
await bundle({
  input: { cli: "src/cli/main.ts" },
  platform: "node",
  inlined: ["commander"],
  core: /src[\\/]cli[\\/](program|exit|commands[\\/]at)\.ts$/,
  output: { chunkFileNames: "cli-[name]-[hash].js" },
});
chmodSync("dist/lib/cli.js", 0o755);
