import { rmSync } from "node:fs";
import { basename } from "node:path";
import { build } from "esbuild";
import { loadOnDemand } from "./build-on-demand.js";

/** Imports a module that the package does not export. It stands in `dist/` while it loads, to find what is built. */
export async function importSource(entry) {
  const outfile = `dist/${basename(entry, ".ts")}.js`;
  const options = { bundle: true, format: "esm", platform: "node", packages: "external", plugins: [loadOnDemand] };
  await build({ ...options, entryPoints: [entry], outfile, logLevel: "warning" });
  const exported = await import(`../${outfile}`);
  rmSync(outfile);
  return exported;
}
