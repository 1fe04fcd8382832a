// Builds the runtimes that `cdc build --bundle` puts before the programs, so that the command needs no bundler.

import { build } from "esbuild";
import { replaceModules } from "./replace-modules.js";

const RUNTIME = { names: "CadenceError, createChain", from: "./runtime-js/index.ts" };
const CRYPTOGRAPHY = { names: "cryptography", from: "./runtime-js/cryptography/index.ts", isDefault: true };
const NETWORK = { names: "provideContracts", from: "./network/provide.ts" };
const EVM = { names: "connectEvm", from: "./network/evm/connect.ts" };

/** `cli/build/bundle.ts` chooses one, and adds the standard contracts that the programs can reach. */
const contents = {
  lean: [RUNTIME],
  bare: [RUNTIME],
  "bare-cryptography": [RUNTIME, CRYPTOGRAPHY],
  network: [RUNTIME, NETWORK],
  "network-cryptography": [RUNTIME, NETWORK, CRYPTOGRAPHY],
  evm: [RUNTIME, NETWORK, CRYPTOGRAPHY, EVM],
};

const leanParts = replaceModules(
  [/^@noble\/hashes\/sha3\.js$/, "./cli/build/lean-runtime/sha3.ts"],
  [/^\.\.\/errors\/frames\.ts$/, "./cli/build/lean-runtime/frames.ts"],
  [/^\.\/storage-size\.ts$/, "./cli/build/lean-runtime/storage-size.ts"],
);

export function buildBundledRuntimes() {
  return Promise.all(
    Object.entries(contents).map(([name, parts]) => {
      const outfile = `dist/bundled-runtimes/${name}.js`;
      return build({
        stdin: { contents: entryOf(parts), resolveDir: "." },
        outfile,
        bundle: true,
        format: "iife",
        banner: { js: "var $cadence;" },
        target: "es2022",
        minify: true,
        legalComments: "inline",
        plugins: name === "lean" ? [leanParts] : [],
        logLevel: "warning",
      });
    }),
  );
}

/** `codegen/bundle.ts` expects the name `$cadence`. With `export`, esbuild would add helpers to every bundle. */
function entryOf(parts) {
  const imports = parts.map(
    ({ names, from, isDefault }) => `import ${isDefault ? names : `{ ${names} }`} from "${from}";`,
  );
  return `${imports.join("\n")}\n$cadence = { ${parts.map(({ names }) => names).join(", ")} };`;
}
