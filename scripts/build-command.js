// Builds `cdc`. It is CommonJS and one file, since Node keeps compiled code only for scripts, and takes most of a
// millisecond for each module that it loads.

import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { appendLicences } from "./bundled-licences.js";

/** Nearly every call needs these. The other packages are required by the parts that use them. */
const BUNDLED = ["astring", "source-map", "@jridgewell/sourcemap-codec", "@noble/hashes"];

export async function buildCommand() {
  const { dependencies } = JSON.parse(readFileSync("package.json", "utf8"));
  const { metafile } = await build({
    entryPoints: { cdc: "cli/cdc.ts", commands: "cli/main.ts" },
    outdir: "dist",
    outExtension: { ".js": ".cjs" },
    bundle: true,
    format: "cjs",
    platform: "node",
    mainFields: ["module", "main"],
    target: "es2022",
    supported: { "dynamic-import": false },
    define: { "import.meta.url": "moduleUrl" },
    external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
    plugins: [{ name: "load-on-demand", setup: loadOnDemand }],
    metafile: true,
    logLevel: "warning",
  });
  appendLicences(metafile, "dist/commands.cjs");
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
