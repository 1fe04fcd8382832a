// Builds `cdc`. It is CommonJS and one file, since Node keeps compiled code only for scripts, and takes most of a
// millisecond for each module that it loads.

import { build } from "esbuild";
import { appendLicences } from "./bundled-licences.js";

/** Required by the few parts that use them. */
const LARGE = ["esbuild", "chokidar", "get-tsconfig", "istanbul-*", "@noble/curves"];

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
    plugins: [{ name: "load-on-demand", setup: loadOnDemand }],
    metafile: true,
    logLevel: "warning",
  });
  appendLicences(metafile, "dist/commands.cjs", "dist/commands.licences.txt");
}

/** The cryptography has to be the bundle's own, which pays the bundle's meter. esbuild runs it at its `require`. */
function loadOnDemand({ onResolve, onLoad, resolve }) {
  onResolve({ filter: /^#standard-library$/ }, ({ kind }) =>
    resolve("./cli/load-standard.ts", { kind, resolveDir: "." }),
  );
  onLoad({ filter: /emulator[/\\]load-cryptography\.ts$/ }, () => ({
    contents: 'export const loadCryptography = () => require("../runtime-js/cryptography/index.ts").default;',
  }));
}
