import type { CheckedProgram } from "../../../frontend/checker/checked-program.ts";
import { constantsOf } from "../feedback/constants.ts";
import { addWithIdentifier, Pool } from "../inputs/pool.ts";
import { addScalars } from "../inputs/read.ts";
import type { Variable } from "./variables.ts";

/** What is known before any step: the programs' constants, the file's variables, and what the contracts declare. */
export function knownValues(
  programs: readonly CheckedProgram[],
  contracts: readonly CheckedProgram[],
  variables: readonly Variable[],
): Pool {
  const pool = new Pool();
  for (const value of programs.flatMap(constantsOf)) addWithIdentifier(pool, value);
  for (const { binding, input } of variables) addScalars(pool, input, binding.name);
  for (const { location, facts } of contracts) {
    pool.add({ kind: "string", value: location.name ?? "" }, "contract name");
    for (const type of facts.declaredTypes.values()) {
      if (type.kind !== "composite" || type.keyword !== "resource" || type.isInterface) continue;
      addWithIdentifier(pool, { kind: "type", value: type.id }, `${type.qualifiedName} type`);
    }
  }
  return pool;
}
