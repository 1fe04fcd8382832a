// Builds `dist/on-demand/`: what Node loads in the middle of a transaction. These files are CommonJS, which is all that
// Jest can load synchronously. They import nothing of ours: each has a function that takes what it shares with the runtime.

import { mkdirSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { appendLicences } from "./bundled-licences.js";
import { replaceModules } from "./replace-modules.js";

const FOLDER = "dist/on-demand";

/** An esbuild plugin for bundles that only Node runs. For the ES modules, `imports` in `package.json` does the same. */
export const loadOnDemand = replaceModules(
  [/^#standard-library$/, "./cli/node/load-standard.ts"],
  [/^\.\/load-cryptography\.ts$/, "./cli/node/load-cryptography.ts"],
);

/** The module is not printed anew, since it would lose its frames. */
export function writeContractOnDemand(name, code, declarations) {
  const body = code
    .replace(/^import (\S+) from "cadence-js\/cryptography";$/m, "const $1 = loadCryptography();")
    .replace(/^export default /m, "return ");
  mkdirSync(FOLDER, { recursive: true });
  const exported = `instantiate, declarations: () => ${JSON.stringify(declarations)}`;
  writeFileSync(
    `${FOLDER}/${name}.cjs`,
    `"use strict";\nconst instantiate = (loadCryptography, $meter) => {\n${body}};\nmodule.exports = { ${exported} };\n`,
  );
}

/** The function takes a `require` for the imports that leave the entry's folder. */
export async function bundleOnDemand(name, entry) {
  const outfile = `${FOLDER}/${name}.cjs`;
  const leaveToRuntime = ({ onResolve }) =>
    onResolve({ filter: /^\.\.\/.*\.ts$/ }, ({ path }) => ({ path, external: true }));
  const { metafile } = await build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    format: "cjs",
    target: "es2022",
    banner: { js: '"use strict";\nmodule.exports = (require) => {\nconst module = {};' },
    footer: { js: "return module.exports.default;\n};" },
    plugins: [{ name: "leave-to-runtime", setup: leaveToRuntime }],
    metafile: true,
    logLevel: "warning",
  });
  appendLicences(metafile, outfile);
}
