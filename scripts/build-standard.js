// Compiles the standard contracts into `dist/standard/` and `dist/on-demand/`, with counters and without.

import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { writeContractOnDemand } from "./build-on-demand.js";
import { importSource } from "./import-source.js";

const SOURCES = "network/contracts";

export async function buildStandard() {
  const names = readdirSync(SOURCES).flatMap((file) => file.match(/^\w+(?=\.cdc$)/) ?? []);
  mkdirSync("dist/standard", { recursive: true });
  writeFileSync("dist/standard/all.js", all(names));

  const { compileStandard } = await importSource("emulator/compile-standard.ts");
  const built = new Set();
  // A contract's imports are answered by the modules that have been written before it.
  const buildContract = (name) => {
    if (built.has(name)) return;
    built.add(name);
    const source = readFileSync(`${SOURCES}/${name}.cdc`, "utf8").replaceAll("\r\n", "\n");
    for (const [, imported] of source.matchAll(/^import "(\w+)"/gm)) buildContract(imported);
    const { plain, metered, declarations } = compileStandard(source, `cadence-js/standard/${name}.cdc`);
    writeFileSync(`dist/standard/${name}.js`, plain);
    writeContractOnDemand(name, plain, declarations);
    writeContractOnDemand(`${name}.metered`, metered);
  };
  names.forEach(buildContract);
}

function all(names) {
  return `${names.map((name) => `import ${name} from "./${name}.js";`).join("\n")}
const contracts = { ${names.join(", ")} };
export default { contract: (name) => contracts[name] };
`;
}
