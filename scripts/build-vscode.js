// Builds the VS Code extension into `vscode/dist/`, as one script with the licences of what it holds.

import { copyFileSync } from "node:fs";
import { build } from "esbuild";
import { appendLicences } from "./bundled-licences.js";

const outfile = "vscode/dist/extension.cjs";

const { metafile } = await build({
  entryPoints: ["vscode/extension.ts"],
  outfile,
  bundle: true,
  format: "cjs",
  platform: "node",
  target: "es2022",
  minifyWhitespace: true,
  external: ["vscode"],
  metafile: true,
  logLevel: "warning",
});
appendLicences(metafile, outfile);
copyFileSync("LICENSE", "vscode/dist/LICENSE.txt");
