import { configDefaults, defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    // That example is a project of its own, which `examples/vitest.test.ts` installs and runs.
    exclude: [...configDefaults.exclude, "examples/vitest/**"],
    // The limits only end what hangs: many tests start processes, and the machine may be busy.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
