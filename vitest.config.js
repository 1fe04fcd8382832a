import { configDefaults, defineConfig } from "vitest/config";

/** The build does the same for `import … with { type: "text" }`. */
const filesAsText = {
  name: "files-as-text",
  transform: (text, id) => (/\.(cdc|html)$/.test(id) ? `export default ${JSON.stringify(text)}` : undefined),
};

export default defineConfig({
  plugins: [filesAsText],
  test: {
    // That example is a project of its own, which `examples/vitest.test.ts` installs and runs.
    exclude: [...configDefaults.exclude, "examples/vitest/**"],
    // The limits only end what hangs: many tests start processes, and the machine may be busy.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
