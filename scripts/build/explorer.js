// Bundles the explorer's page into dist/explorer. Every file is at the top, so that it can be served from any path.

import { copyFileSync } from "node:fs";
import { build } from "esbuild";

await build({
  entryPoints: {
    page: "src/explorer/main.ts",
    "map-worker": "src/explorer/map/worker.ts",
    "schedule-worker": "src/explorer/schedule/worker.ts",
    style: "src/explorer/styles/index.css",
    index: "src/explorer/index.html",
    icon: "src/explorer/icon.svg",
  },
  outdir: "dist/explorer",
  bundle: true,
  splitting: true,
  minify: true,
  format: "esm",
  target: "es2023",
  // Leaflet's images are for controls that the page does not use.
  loader: { ".html": "copy", ".svg": "copy", ".png": "empty" },
  logLevel: "warning",
});
copyFileSync("NOTICE.md", "dist/explorer/notices.txt");
