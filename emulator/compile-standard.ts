// For the package's build. The commands meter by default, and compiling the standard contracts again at each start
// would take longer than most test files. So each is built twice.

import { meteringProbes } from "../codegen/metering/probes.ts";
import { generateMeteredModule, generateModule } from "../codegen/module.ts";
import { writeDeclarations } from "./compiler/declarations.ts";
import { flowTariff } from "./compiler/flow-tariff.ts";
import { DEFAULT_ADDRESS, Loader } from "./compiler/loader.ts";

export function compileStandard(source: string, path: string): Record<"plain" | "metered" | "declarations", string> {
  const program = new Loader(undefined).load(source, path, DEFAULT_ADDRESS);
  const errors = program.diagnostics.map(({ start, message }) => `${path}:${start.line}: ${message}`);
  if (errors.length > 0) throw new Error(errors.join("\n"));
  return {
    plain: generateModule(program).code,
    metered: generateMeteredModule(program, meteringProbes(program, flowTariff)),
    declarations: writeDeclarations(program.syntax),
  };
}
