// Builds `cdc`. A call loads one CommonJS file, since Node keeps compiled code only for scripts, and takes most of a
// millisecond for each module that it loads.

import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { build, transform } from "esbuild";
import { loadOnDemand } from "./build-on-demand.js";
import { usePackagesApart } from "./build-packages.js";
import { appendLicences } from "./bundled-licences.js";

/** Required by the few parts that use them. */
const LARGE = ["chokidar", "get-tsconfig", "istanbul-*", "ws"];

/** The launcher answers the import of `on-demand.ts` itself, and SHA3 may come from Node. */
const standIns = {
  name: "stand-ins",
  setup({ onResolve }) {
    onResolve({ filter: /^\.\/on-demand\.ts$/ }, ({ path }) => ({ path, external: true }));
    const sha3 = resolve("cli/node/sha3.ts");
    onResolve({ filter: /^@noble\/hashes\/sha3\.js$/ }, ({ importer }) =>
      importer === sha3 ? undefined : { path: sha3 },
    );
  },
};

const commands = await readTable();

const common = { bundle: true, format: "cjs", platform: "node", target: "es2022", logLevel: "warning" };

export async function buildCommands() {
  const apart = commands.filter(({ launch }) => launch?.isBundledApart);
  const [{ metafile }] = await Promise.all([
    bundle("commands", { entryPoints: ["cli/main.ts"] }),
    ...apart.map(({ name }) => bundle(`command-${name}`, { stdin: { contents: mainOf(name), resolveDir: "cli" } })),
  ]);
  appendLicences(metafile, "dist/commands.cjs", "dist/commands.licences.txt");
}

/** The scripts that it loads must have been built. */
export function buildLauncher() {
  const hash = createHash("sha256");
  const scripts = readdirSync("dist", { recursive: true }).filter((path) => /^(command|on-demand).*\.cjs$/.test(path));
  for (const path of scripts.sort()) hash.update(path).update(readFileSync(`dist/${path}`));
  const launches = commands.map(({ name, launch = {} }) => [name, launch]);
  const define = { BUILD: JSON.stringify({ hash: hash.digest("hex").slice(0, 16), launches }) };
  return build({
    ...common,
    entryPoints: ["cli/cdc.ts", "cli/thread.ts"],
    outdir: "dist",
    outExtension: { ".js": ".cjs" },
    define,
  });
}

async function readTable() {
  const { code } = await transform(readFileSync("cli/commands/table.ts", "utf8"), { loader: "ts" });
  return (await import(`data:text/javascript,${encodeURIComponent(code)}`)).commands;
}

function bundle(name, entry) {
  return build({
    ...common,
    ...entry,
    outfile: `dist/${name}.cjs`,
    mainFields: ["module", "main"],
    minifyWhitespace: true,
    lineLimit: 200,
    banner: { js: "(function (module, require, importMeta) {" },
    footer: { js: "return module.exports;\n})" },
    supported: { "dynamic-import": false },
    define: { "import.meta": "importMeta" },
    external: LARGE,
    plugins: [loadOnDemand, usePackagesApart, standIns],
    metafile: true,
  });
}

/** Stands in for `main.ts`. It has no `import()`, for which esbuild would wrap each module in a function. */
function mainOf(name) {
  return `
    import { command } from "./commands/${name}.ts";
    import { processIo } from "./shell/io.ts";
    import { runCommand } from "./shell/run-command.ts";
    export const runThread = command.runThread;
    export const main = ([name, ...words]) => runCommand(name, command, words, processIo());`;
}
