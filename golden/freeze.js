// Builds the cases of `released/<release>/` with this checkout, and writes down what they print.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { compileCase, findCases, RELEASED } from "./cases.js";
import { runAsModules } from "./modules.js";

const cases = findCases(RELEASED)
  .filter(({ name }) => name.startsWith(`${process.argv[2]}/`))
  .map(compileCase);
if (cases.length === 0) throw new Error("name a folder of golden/released that has cases");

for (const { name, steps } of cases) {
  for (const { path, code, diagnostics } of steps) {
    if (!code) throw new Error(`${name}/${path}:${diagnostics[0].start.line}: ${diagnostics[0].message}`);
    writeFileSync(join(RELEASED, name, path.replace(/\.cdc$/, ".js")), code);
  }
}
for (const [name, text] of Object.entries(runAsModules(cases))) writeFileSync(join(RELEASED, name, "output.txt"), text);
