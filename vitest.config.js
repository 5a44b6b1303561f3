import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/seed.ts"],
    // Only a guard against hangs: some tests wait for slow reference tools, and none measures time.
    testTimeout: 300_000,
    hookTimeout: 300_000,
  },
});
