// Builds the library as CommonJS, for loaders whose `require` cannot load an ES module, such as Jest's. Node's own can,
// so it gets the ES modules either way.

import { cpSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { loadOnDemand } from "./build-on-demand.js";
import { usePackagesApart } from "./build-packages.js";
import { appendLicences } from "./bundled-licences.js";

/** Takes the source of each entry by its name. The ES modules and the declarations must have been built. */
export async function buildCommonJs(entries) {
  cpSync("dist/types", "dist/commonjs-types", { recursive: true });
  writeFileSync("dist/commonjs-types/package.json", '{ "type": "commonjs" }\n');

  // esbuild cannot split CommonJS. So that the entries share a runtime, one file holds them all and runs each on request.
  const outfile = "dist/library.cjs";
  const loaders = Object.entries(entries).map(([name, source]) => `exports.${name} = () => require("./${source}");`);
  const { metafile } = await build({
    stdin: { contents: loaders.join("\n"), resolveDir: ".", sourcefile: "library.cjs" },
    outfile,
    bundle: true,
    format: "cjs",
    platform: "node",
    mainFields: ["module", "main"],
    target: "es2022",
    banner: { js: '"use strict";' },
    define: { "import.meta.url": "__filename" },
    external: ["ws"],
    plugins: [loadOnDemand, usePackagesApart],
    metafile: true,
    logLevel: "warning",
  });
  appendLicences(metafile, outfile);
  for (const name of Object.keys(entries)) writeFileSync(`dist/${name}.cjs`, await entryFile(name));
}

/** Each export is named, since tools find those of CommonJS by reading its text. */
async function entryFile(name) {
  const exported = Object.keys(await import(`../dist/${name}.js`));
  return [
    'Object.defineProperty(exports, "__esModule", { value: true });',
    `const entry = require("./library.cjs").${name}();`,
    ...exported.map((each) => `exports.${each} = entry.${each};`),
    "",
  ].join("\n");
}
