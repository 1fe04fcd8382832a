// One generator, two wrappers: a function body that the emulator evaluates, and an ES module (`module.ts`).

import type { CheckedProgram } from "../frontend/checker/checked-program.ts";
import { ModuleContext, type TranslationOptions } from "./context/context.ts";
import { type PatchedMethod, patchFunction } from "./declarations/patch.ts";
import { linkFunction } from "./declarations/program.ts";
import * as js from "./javascript/builders.ts";
import type { Mark, Stretch } from "./javascript/output.ts";
import { printWith } from "./javascript/print.ts";
import { anchorOrigin } from "./maps.ts";

/** Two declarations, on which `runtime-js/errors/frames.ts` relies to be next to each other. */
export interface Functions {
  readonly code: string;
  readonly marks: readonly Mark[];
  /** Of code without marks: its functions, but for the entry point. */
  readonly stretches: readonly Stretch[];
  readonly linkLength: number;
  /** From 0. */
  readonly anchorLine: number;
  readonly usesCryptography: boolean;
}

export interface GenerateOptions extends TranslationOptions {
  /** Ends the names of the two functions, so that one file can hold several programs. */
  readonly suffix?: string;
  /** Translates only this function, as a patch. */
  readonly patch?: PatchedMethod | undefined;
}

/** The functions `link` and `anchor`. */
export function generateFunctions(program: CheckedProgram, options: GenerateOptions): Functions {
  const { suffix = "", patch } = options;
  const module = new ModuleContext(program, options);
  const link = js.functionDeclaration(`link${suffix}`, patch ? patchFunction(module, patch) : linkFunction(module));
  const anchor = js.declare(
    "const",
    `anchor${suffix}`,
    js.arrow(["probe"], js.unary("void", js.call(js.name("probe"), []))),
  );
  anchor.origin = anchorOrigin;
  const { code, marks, stretches, line } = printWith([link, anchor], options);
  const { usesCryptography } = module;
  return { code, marks, stretches, linkLength: code.lastIndexOf("}") + 1, anchorLine: line - 1, usesCryptography };
}
