// Builds the package into `dist/`. The entries share chunks, so that there is one runtime however it is imported.

import { existsSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { buildBundledRuntimes } from "./build-bundled-runtimes.js";
import { buildCommands, buildLauncher } from "./build-command.js";
import { buildCommonJs } from "./build-commonjs.js";
import { buildEvm } from "./build-evm.js";
import { buildFramework } from "./build-framework.js";
import { buildMutationViewer } from "./build-mutation-viewer.js";
import { bundleOnDemand } from "./build-on-demand.js";
import { buildPackages, usePackagesApart } from "./build-packages.js";
import { buildStandard } from "./build-standard.js";
import { buildTypes } from "./build-types.js";
import { appendLicences } from "./bundled-licences.js";

const library = {
  index: "emulator/index.ts",
  runtime: "runtime-js/index.ts",
  standard: "network/index.ts",
  cryptography: "runtime-js/cryptography/index.ts",
  server: "server/index.ts",
};

// Declarations take longer than all the rest, so those that exist are made anew only on request.
const keepsTypes = existsSync("dist/types") && !process.argv.includes("--types");
mkdirSync("dist", { recursive: true });
for (const name of readdirSync("dist"))
  if (name !== "types" || !keepsTypes) rmSync(`dist/${name}`, { recursive: true });
const types = keepsTypes || buildTypes();
const { metafile } = await build({
  entryPoints: {
    ...library,
    editor: "editor/index.ts",
    "load-cryptography": "emulator/load-cryptography.ts",
    "load-cryptography-on-demand": "cli/node/load-cryptography.ts",
    "load-standard-on-demand": "cli/node/load-standard.ts",
    esbuild: "cli/plugins/esbuild.ts",
    vite: "cli/plugins/vite.ts",
    register: "cli/plugins/register.ts",
    hooks: "cli/plugins/hooks.ts",
  },
  outdir: "dist",
  bundle: true,
  splitting: true,
  format: "esm",
  target: "es2022",
  packages: "external",
  // The formatter needs only this small part of a large package, so it is bundled.
  alias: { "prettier/doc": "./node_modules/prettier/doc.mjs" },
  external: ["#standard-library"],
  metafile: true,
  plugins: [{ name: "load-cryptography", setup: leaveCryptographyToHost }, usePackagesApart],
  logLevel: "warning",
});
appendLicences(metafile, "dist/editor.js");
buildMutationViewer();
await bundleOnDemand("cryptography", library.cryptography);
await Promise.all([buildFramework().then(buildCommands), buildPackages(), buildStandard(), buildEvm(), types]);
await Promise.all([buildCommonJs(library), buildBundledRuntimes(), buildLauncher()]);

function leaveCryptographyToHost({ onResolve }) {
  onResolve({ filter: /^\.\/load-cryptography\.ts$/ }, () => ({ path: "#load-cryptography", external: true }));
}
