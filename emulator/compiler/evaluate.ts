import { describeProgram } from "../../codegen/analysis/description.ts";
import { COUNTERS } from "../../codegen/coverage/probes.ts";
import type { PatchedMethod } from "../../codegen/declarations/patch.ts";
import { generateFunctions } from "../../codegen/generate.ts";
import { inlineMap, positionsOf, sourceMapOf } from "../../codegen/maps.ts";
import { METER, meteringProbes } from "../../codegen/metering/probes.ts";
import { combined } from "../../codegen/probes/probes.ts";
import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import { RUNTIME_VERSION } from "../../frontend/types/representation.ts";
import type { CadenceModule, Positions } from "../../runtime-js/linking/module.ts";
import { flowMeter, flowTariff } from "./flow-tariff.ts";
import type { ProgramCounters } from "./instrumentation.ts";

/** The two that `new Function` puts before its body, and the directive. */
const LINES_BEFORE_BODY = 3;

/** Whoever knows that a debugger may attach sets `urlOf`, which tells it where a program's file is, if it has one. */
export const debugging: { urlOf?: (path: string) => string | undefined } = {};

let evaluated = 0;

/** Which counters the code gets, and how much of it there is. */
export interface EvaluateOptions {
  /** Of coverage. */
  readonly counters?: ProgramCounters | undefined;
  /** Whether it counts Flow's computation. */
  readonly isMetered?: boolean;
  /** Translates only this function, as a patch. */
  readonly patch?: PatchedMethod;
}

/** Makes a module without the host's loader, since `contracts.add` compiles in the middle of a transaction. */
export function evaluate(
  program: CheckedProgram,
  description = describeProgram(program),
  { counters, isMetered = false, patch }: EvaluateOptions = {},
): CadenceModule {
  const { file } = program;
  const source = debugging.urlOf?.(file.path);
  const probes = combined(counters?.probes, isMetered ? meteringProbes(program, flowTariff) : undefined);
  const generate = (marks: boolean) => generateFunctions(program, { marks, probes, patch });
  const functions = generate(Boolean(source));
  const map = source && sourceMapOf([{ file, source, functions, linesBefore: LINES_BEFORE_BODY }]);
  const comments = `//# sourceURL=cadence-js://module/${++evaluated}\n${map ? inlineMap(map) : ""}`;
  // The parentheses have the engine compile `link` at once, where it would otherwise parse it twice.
  const { code, linkLength } = functions;
  const body = `const link = (${code.slice(0, linkLength)});${code.slice(linkLength)}return { link, anchor };`;
  const { link, anchor } = new Function(COUNTERS, METER, `"use strict";\n${body}\n${comments}`)(counters, flowMeter);
  let positions: Positions | undefined;
  return {
    runtime: RUNTIME_VERSION,
    ...description,
    path: file.path,
    source: file.text,
    isMetered,
    link,
    anchor,
    get positions() {
      positions ??= positionsOf(file, source ? functions : generate(true));
      return positions;
    },
  };
}
