// Compiles `Test` and `BlockchainHelpers` into `dist/test-framework/`, which the commands' scripts then take in.

import { mkdirSync, writeFileSync } from "node:fs";
import { importSource } from "./import-source.js";

const FOLDER = "dist/test-framework";
const NAMES = ["Test", "BlockchainHelpers"];

export async function buildFramework() {
  const { compileFramework } = await importSource("testing/framework/compile-framework.ts");
  mkdirSync(FOLDER);
  const entries = NAMES.map((name) => {
    const { code, declarations } = compileFramework(name);
    writeFileSync(`${FOLDER}/${name}.js`, code);
    return `${name}: { module: ${name}, declarations: ${JSON.stringify(declarations)} }`;
  });
  const imports = NAMES.map((name) => `import ${name} from "./${name}.js";\n`);
  writeFileSync(`${FOLDER}/index.js`, `${imports.join("")}export default { ${entries.join(", ")} };\n`);
}
