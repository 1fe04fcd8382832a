// One generator, two wrappers: a function body that the emulator evaluates, and an ES module (`module.ts`).

import type { CheckedProgram } from "../frontend/checker/checked-program.ts";
import { ModuleContext } from "./context.ts";
import type { Probes } from "./coverage.ts";
import { linkFunction } from "./declarations/program.ts";
import * as js from "./javascript/builders.ts";
import { type Mark, print, printMarked } from "./javascript/print.ts";
import { anchorOrigin } from "./maps.ts";

/** Two declarations, on which `runtime-js/chain/frames.ts` relies to be next to each other. */
export interface Functions {
  readonly code: string;
  readonly marks: readonly Mark[];
  readonly linkLength: number;
  readonly usesCryptography: boolean;
}

/** The functions `link` and `anchor`, whose names end in `suffix`. Marks cost time, so they are made only on request. */
export function generateFunctions(
  program: CheckedProgram,
  wanted: "code" | "marks",
  suffix = "",
  probes?: Probes,
): Functions {
  const module = new ModuleContext(program, wanted === "marks", probes);
  const link = js.functionDeclaration(`link${suffix}`, linkFunction(module));
  const anchor = js.declare(
    "const",
    `anchor${suffix}`,
    js.arrow(["probe"], js.unary("void", js.call(js.name("probe"), []))),
  );
  anchor.origin = anchorOrigin;
  const { code, marks } = wanted === "marks" ? printMarked([link, anchor]) : { code: print([link, anchor]), marks: [] };
  return { code, marks, linkLength: code.lastIndexOf("}") + 1, usesCryptography: module.usesCryptography };
}
