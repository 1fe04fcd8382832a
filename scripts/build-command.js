// Builds `cdc`. It is CommonJS and one file, since Node keeps compiled code only for scripts, and takes most of a
// millisecond for each module that it loads.

import { build } from "esbuild";
import { loadOnDemand } from "./build-on-demand.js";
import { usePackagesApart } from "./build-packages.js";
import { appendLicences } from "./bundled-licences.js";

/** Required by the few parts that use them. */
const LARGE = ["chokidar", "get-tsconfig", "istanbul-*", "ws"];

export async function buildCommand() {
  const { metafile } = await build({
    entryPoints: { cdc: "cli/cdc.ts", commands: "cli/main.ts" },
    outdir: "dist",
    outExtension: { ".js": ".cjs" },
    bundle: true,
    format: "cjs",
    platform: "node",
    mainFields: ["module", "main"],
    target: "es2022",
    minifyWhitespace: true,
    lineLimit: 200,
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "moduleUrl" },
    external: LARGE,
    plugins: [loadOnDemand, usePackagesApart],
    metafile: true,
    logLevel: "warning",
  });
  appendLicences(metafile, "dist/commands.cjs", "dist/commands.licences.txt");
}
