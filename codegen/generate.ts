// One generator, two wrappers: a function body that the emulator evaluates, and an ES module (`module.ts`).

import type { CheckedProgram } from "../frontend/checker/checked-program.ts";
import { ModuleContext } from "./context/context.ts";
import { type PatchedMethod, patchFunction } from "./declarations/patch.ts";
import { linkFunction } from "./declarations/program.ts";
import * as js from "./javascript/builders.ts";
import type { Mark } from "./javascript/output.ts";
import { type PrintOptions, printWith } from "./javascript/print.ts";
import { anchorOrigin } from "./maps.ts";
import type { Probes } from "./probes/probes.ts";

/** Two declarations, on which `runtime-js/errors/frames.ts` relies to be next to each other. */
export interface Functions {
  readonly code: string;
  readonly marks: readonly Mark[];
  readonly linkLength: number;
  readonly usesCryptography: boolean;
}

export interface GenerateOptions extends PrintOptions {
  /** Ends the names of the two functions, so that one file can hold several programs. */
  readonly suffix?: string;
  readonly probes?: Probes | undefined;
  /** Translates only this function, as a patch. */
  readonly patch?: PatchedMethod | undefined;
  /** The code reads each of these from `$literals`, at the index that is given. */
  readonly openLiterals?: ModuleContext["openLiterals"];
}

/** The functions `link` and `anchor`. */
export function generateFunctions(program: CheckedProgram, options: GenerateOptions): Functions {
  const { marks: isMarked = false, suffix = "", probes, patch, openLiterals } = options;
  const module = new ModuleContext(program, isMarked, probes, openLiterals);
  const link = js.functionDeclaration(`link${suffix}`, patch ? patchFunction(module, patch) : linkFunction(module));
  const anchor = js.declare(
    "const",
    `anchor${suffix}`,
    js.arrow(["probe"], js.unary("void", js.call(js.name("probe"), []))),
  );
  anchor.origin = anchorOrigin;
  const { code, marks } = printWith([link, anchor], options);
  return { code, marks, linkLength: code.lastIndexOf("}") + 1, usesCryptography: module.usesCryptography };
}
