/** The terms on which timezone-boundary-builder's data, and so any index of it, may be used. */
export const BUILDER_TERMS = {
  license: "ODbL-1.0",
  attribution: "© OpenStreetMap contributors, timezone-boundary-builder",
} as const;
