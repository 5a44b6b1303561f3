import { defineConfig } from "vitest/config";

const PACKAGE_TESTS = "test/package/*.test.ts";

export default defineConfig(({ mode }) => ({
  test: {
    include: [mode === "package" ? PACKAGE_TESTS : "test/**/*.test.ts"],
    exclude: mode === "package" ? [] : [PACKAGE_TESTS],
    setupFiles: ["test/support/seed.ts"],
    maxWorkers: "100%",
    // Only a guard against hangs: some tests wait for slow reference tools, and none measures time.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
}));
