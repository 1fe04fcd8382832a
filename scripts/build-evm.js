// Builds `dist/evm/engine.js`: `@ethereumjs/evm` and our files around it, as one script with no imports or exports.
// The library is under the MPL 2.0, and this file holds every change that we make to it.

import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { parse } from "acorn";
import { build, transform } from "esbuild";
import { appendLicences } from "./bundled-licences.js";

const FOLDER = "dist/evm";

const NOTICE = `/*! The EVM of cadence-js. It holds a changed copy of @ethereumjs/evm and its packages, which are under the Mozilla
Public License 2.0 (https://mozilla.org/MPL/2.0/). Their source is at https://github.com/ethereumjs/ethereumjs-monorepo,
and the changes are made by the script at the end of this file. */`;

/** The library imports these for features that we do not use. */
const standIns = {
  debug: "export default () => () => {};",
  "@ethereumjs/statemanager": "export const SimpleStateManager = undefined;",
};

/** Each replaces a text that must occur once in the library's file. */
const patches = {
  // Its only promise that is not an `async` function's waits for listeners, of which we have none.
  "evm.js": [/await new Promise\(\(resolve\) => \{\s*listener\(data, resolve\);\s*\}\);/, "listener(data);"],
  // It would look for the jump destinations of a contract anew in every call, which takes longer than most calls.
  "interpreter.js": [
    /_getValidJumpDestinations\(code\) \{/,
    `_getValidJumpDestinations(code) {
      const known = (this._evm.jumpTables ??= new WeakMap());
      if (!known.has(code)) known.set(code, this._findJumpDestinations(code));
      return known.get(code);
    }
    _findJumpDestinations(code) {`,
  ],
};

export async function buildEvm() {
  const outfile = `${FOLDER}/engine.js`;
  const { metafile, outputFiles } = await build({
    entryPoints: ["network/evm/engine/index.ts"],
    outfile,
    bundle: true,
    format: "iife",
    target: "es2022",
    legalComments: "none",
    plugins: [{ name: "adapt-library", setup: adaptLibrary }],
    metafile: true,
    write: false,
    logLevel: "warning",
  });
  const { code } = await transform(withoutAsync(outputFiles[0].text), { minify: true, lineLimit: 500 });
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(outfile, `${NOTICE}\n${code}`);
  appendLicences(metafile, outfile);
  const script = readFileSync(new URL(import.meta.url), "utf8");
  appendFileSync(outfile, script.replace(/^/gm, "// "));
  // It is a module to a browser, and CommonJS to Node, which can load only that in the middle of a transaction.
  writeFileSync(`${FOLDER}/package.json`, '{ "type": "commonjs", "sideEffects": true }\n');
  writeFileSync(`${FOLDER}/engine.d.ts`, "export {};\n");
}

function adaptLibrary({ onResolve, onLoad }) {
  onResolve({ filter: new RegExp(`^(${Object.keys(standIns).join("|")})$`) }, ({ path }) => ({
    path,
    namespace: "stand-in",
  }));
  onLoad({ filter: /./, namespace: "stand-in" }, ({ path }) => ({ contents: standIns[path] }));
  onLoad({ filter: /@ethereumjs.evm.dist.esm.(evm|interpreter)\.js$/ }, ({ path }) => {
    const [pattern, replacement] = patches[path.split(/[/\\]/).at(-1)];
    const source = readFileSync(path, "utf8");
    if (source.split(pattern).length !== 2) throw new Error(`${path} no longer has one ${pattern}`);
    return { contents: source.replace(pattern, replacement) };
  });
}

/** Sound because nothing in the script waits for anything but our state, which answers at once. */
function withoutAsync(code) {
  const tokens = [];
  parse(code, { ecmaVersion: 2022, onToken: tokens });
  const parts = [];
  let copied = 0;
  for (const [index, { type, value, start, end }] of tokens.entries()) {
    if (type.label !== "name") continue;
    if (value === "Promise" || value === "then")
      throw new Error(`the engine uses a promise: ${code.slice(start, end + 80)}`);
    const isProperty = tokens[index - 1].type.label === "." || tokens[index + 1].type.label === ":";
    if ((value !== "async" && value !== "await") || isProperty) continue;
    parts.push(code.slice(copied, start));
    copied = end;
  }
  return parts.join("") + code.slice(copied);
}
