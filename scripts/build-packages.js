// Builds `dist/packages/`: other people's packages that are large and seldom needed, each as one file with its licences.
// So they load in two thirds of the time, only when they are used, and users do not install what we never call.

import { build } from "esbuild";
import { appendLicences } from "./bundled-licences.js";

/** What our source imports, with the file that holds it. */
const files = {
  "@grpc/grpc-js": "grpc-js",
  "protobufjs/minimal.js": "protobufjs",
  "vscode-languageserver/node": "language-server",
};

/** grpc-js needs it only for its own diagnostic services, which we do not start. */
const UNUSED = ["@grpc/proto-loader"];

const pathOf = (specifier) => `packages/${files[specifier]}.cjs`;

/** An esbuild plugin for the bundles in `dist/`. Node finds no names in such a file, so import its default. */
export const usePackagesApart = {
  name: "use-packages-apart",
  setup({ onResolve }) {
    onResolve({ filter: new RegExp(`^(${Object.keys(files).join("|")})$`) }, ({ path }) => ({
      path: `./${pathOf(path)}`,
      external: true,
    }));
  },
};

export function buildPackages() {
  return Promise.all(Object.keys(files).map(buildPackage));
}

async function buildPackage(specifier) {
  const outfile = `dist/${pathOf(specifier)}`;
  const { metafile } = await build({
    entryPoints: [specifier],
    outfile,
    bundle: true,
    format: "cjs",
    platform: "node",
    target: "es2022",
    minifyWhitespace: true,
    lineLimit: 200,
    external: UNUSED,
    metafile: true,
    logLevel: "warning",
  });
  appendLicences(metafile, outfile);
}
