import { configDefaults, defineConfig } from "vitest/config";

/** The build does the same for `import … with { type: "text" }`. */
const cadenceAsText = {
  name: "cadence-as-text",
  transform: (text, id) => (id.endsWith(".cdc") ? `export default ${JSON.stringify(text)}` : undefined),
};

export default defineConfig({
  plugins: [cadenceAsText],
  test: {
    // That example is a project of its own, which `examples/vitest.test.ts` installs and runs.
    exclude: [...configDefaults.exclude, "examples/vitest/**"],
    // The limits only end what hangs: many tests start processes, and the machine may be busy.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
