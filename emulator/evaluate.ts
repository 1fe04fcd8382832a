import { describeProgram } from "../codegen/description.ts";
import { generateBody, LINK_PARAMETERS, positionsOfBody } from "../codegen/generate.ts";
import type { CheckedProgram } from "../frontend/checker/checked-program.ts";
import { RUNTIME_VERSION } from "../frontend/types/representation.ts";
import type { CadenceModule, Positions } from "../runtime-js/linking/module.ts";

/** The two that `new Function` puts before its body, and the directive. */
const LINES_BEFORE_BODY = 3;

let evaluated = 0;

/** Makes a module without the host's loader, since `contracts.add` compiles in the middle of a transaction. */
export function evaluate(program: CheckedProgram): CadenceModule {
  const url = `cadence-js://module/${++evaluated}`;
  const link = new Function(...LINK_PARAMETERS, `"use strict";\n${generateBody(program)}//# sourceURL=${url}`);
  let positions: Positions | undefined;
  return {
    runtime: RUNTIME_VERSION,
    ...describeProgram(program),
    path: program.file.path,
    source: program.file.text,
    url,
    get positions() {
      positions ??= positionsOfBody(program, LINES_BEFORE_BODY);
      return positions;
    },
    link: (runtime, unit) => link(runtime, unit),
  };
}
