// Compiles the standard contracts into `dist/standard/` and `dist/on-demand/`, with counters and without.

import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";
import { loadOnDemand, writeContractOnDemand } from "./build-on-demand.js";

const SOURCES = "network/contracts";

export async function buildStandard() {
  const names = readdirSync(SOURCES).flatMap((file) => file.match(/^\w+(?=\.cdc$)/) ?? []);
  mkdirSync("dist/standard", { recursive: true });
  writeFileSync("dist/standard/all.js", all(names));

  const { compileStandard } = await importCompiler();
  const built = new Set();
  // A contract's imports are answered by the modules that have been written before it.
  const buildContract = (name) => {
    if (built.has(name)) return;
    built.add(name);
    const source = readFileSync(`${SOURCES}/${name}.cdc`, "utf8").replaceAll("\r\n", "\n");
    for (const [, imported] of source.matchAll(/^import "(\w+)"/gm)) buildContract(imported);
    const { plain, metered } = compileStandard(source, `cadence-js/standard/${name}.cdc`);
    writeFileSync(`dist/standard/${name}.js`, plain);
    writeContractOnDemand(name, plain);
    writeContractOnDemand(`${name}.metered`, metered);
  };
  names.forEach(buildContract);
}

/** The package does not export it. It stands in `dist/` while it runs, so that it finds the contracts written so far. */
async function importCompiler() {
  const outfile = "dist/compile-standard.js";
  const options = { bundle: true, format: "esm", platform: "node", packages: "external", plugins: [loadOnDemand] };
  await build({ ...options, entryPoints: ["emulator/compile-standard.ts"], outfile, logLevel: "warning" });
  const compiler = await import(`../${outfile}`);
  rmSync(outfile);
  return compiler;
}

function all(names) {
  return `${names.map((name) => `import ${name} from "./${name}.js";`).join("\n")}
const contracts = { ${names.join(", ")} };
export default { contract: (name) => contracts[name] };
`;
}
