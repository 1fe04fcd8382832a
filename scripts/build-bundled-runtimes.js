// Builds the runtimes that `cdc build --bundle` puts before the programs, so that the command needs no bundler.

import { build } from "esbuild";

const RUNTIME = 'export * from "cadence-js/runtime";';
const CRYPTOGRAPHY = 'export { default as cryptography } from "cadence-js/cryptography";';
const STANDARD = 'import "cadence-js/standard";';

/** Some standard contracts use the cryptography, so there is no runtime with them and without it. */
const contents = {
  bare: [RUNTIME],
  cryptography: [RUNTIME, CRYPTOGRAPHY],
  standard: [RUNTIME, CRYPTOGRAPHY, STANDARD],
};

export function buildBundledRuntimes() {
  return Promise.all(
    Object.entries(contents).map(([name, lines]) =>
      build({
        stdin: { contents: lines.join("\n"), resolveDir: "." },
        outfile: `dist/bundled-runtimes/${name}.js`,
        bundle: true,
        format: "iife",
        // `codegen/bundle.ts` expects this name.
        globalName: "$cadence",
        target: "es2022",
        minify: true,
        legalComments: "inline",
        logLevel: "warning",
      }),
    ),
  );
}
