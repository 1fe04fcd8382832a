/** An esbuild plugin. Takes pairs of a pattern for imports, and the file that stands in, from the project's root. */
export function replaceModules(...replacements) {
  return {
    name: "replace-modules",
    setup({ onResolve, resolve }) {
      for (const [filter, path] of replacements) {
        onResolve({ filter }, ({ kind }) => resolve(path, { kind, resolveDir: "." }));
      }
    },
  };
}
