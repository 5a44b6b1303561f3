/** A folder may import from itself and from the rows above its own. */
const LAYERS = [
  ["civil/", "errors.ts", "messages/", "generated/"],
  ["zone/"],
  ["source/", "tzif/"],
  ["database/"],
  ["text/", "compiler.ts"],
  ["values/"],
  ["catalog/", "index.ts"],
  ["geo/"],
  ["recur/"],
  ["ical/"],
  ["diff/"],
  ["node/"],
  ["cli/", "explorer/"],
];

const anyOf = (paths) => `^src/(${paths.join("|")})`;
const BOTTOM_ROW = LAYERS[0];
const ALL = LAYERS.flat();

const layerRules = LAYERS.flatMap((row, index) =>
  row.map((folder) => ({
    name: `layer-${folder.replace(/\W.*/, "")}`,
    severity: "error",
    from: { path: anyOf([folder]) },
    to: { path: "^src/", pathNot: anyOf([folder, ...BOTTOM_ROW, ...LAYERS.slice(0, index).flat()]) },
  })),
);

export default {
  forbidden: [
    ...layerRules,
    { name: "belongs-to-a-layer", severity: "error", from: { pathNot: anyOf(ALL) }, to: {} },
    { name: "no-circles", severity: "error", from: {}, to: { circular: true } },
    { name: "resolves", severity: "error", from: {}, to: { couldNotResolve: true } },
    {
      name: "browser-safe",
      comment: "Only node/ and cli/ import Node's own modules.",
      severity: "error",
      from: { pathNot: anyOf(["node/", "cli/"]) },
      to: { dependencyTypes: ["core"] },
    },
    {
      name: "no-run-time-dependencies",
      comment: "The browser-safe entry points use no package at run time.",
      severity: "error",
      from: { pathNot: anyOf(["node/", "cli/", "explorer/"]) },
      to: { path: "node_modules", dependencyTypesNot: ["type-only"] },
    },
    {
      name: "explorer-uses-public-names",
      comment: "The page is built as a user's would be: from the browser-safe entry points alone.",
      severity: "error",
      from: { path: anyOf(["explorer/"]) },
      to: {
        path: "^src/",
        pathNot: anyOf(["explorer/", "index.ts", "compiler.ts", "(catalog|geo|recur|ical|diff)/index.ts"]),
      },
    },
  ],
  options: {
    doNotFollow: { path: "node_modules" },
    tsPreCompilationDeps: true,
    enhancedResolveOptions: { exportsFields: ["exports"], conditionNames: ["import", "node", "default"] },
  },
};
