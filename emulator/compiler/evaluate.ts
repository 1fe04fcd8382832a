import { type Description, describeProgram } from "../../codegen/analysis/description.ts";
import { LITERALS } from "../../codegen/analysis/literals.ts";
import { COUNTERS } from "../../codegen/coverage/probes.ts";
import { type Functions, type GenerateOptions, generateFunctions } from "../../codegen/generate.ts";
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
export interface EvaluateOptions extends Pick<GenerateOptions, "patch" | "openLiterals"> {
  /** Of coverage. */
  readonly counters?: ProgramCounters | undefined;
  /** Whether it counts Flow's computation. */
  readonly isMetered?: boolean;
}

/** A program's functions as the engine has compiled them. They take their counters and open literals from outside. */
export type Code = (
  counters: ProgramCounters | undefined,
  meter: typeof flowMeter,
  literals: readonly unknown[],
) => Required<Pick<CadenceModule, "link" | "anchor">>;

/** Makes a module without the host's loader, since `contracts.add` compiles in the middle of a transaction. */
export function evaluate(
  program: CheckedProgram,
  description = describeProgram(program),
  options: EvaluateOptions = {},
): CadenceModule {
  return moduleOf(program, description, codeOf(program, options), options, []);
}

export function codeOf(program: CheckedProgram, options: EvaluateOptions): Code {
  const { file } = program;
  const source = debugging.urlOf?.(file.path);
  const functions = generate(program, options, Boolean(source));
  const map = source && sourceMapOf([{ file, source, functions, linesBefore: LINES_BEFORE_BODY }]);
  const comments = `//# sourceURL=cadence-js://module/${++evaluated}\n${map ? inlineMap(map) : ""}`;
  // The parentheses have the engine compile `link` at once, where it would otherwise parse it twice.
  const { code, linkLength } = functions;
  const body = `const link = (${code.slice(0, linkLength)});${code.slice(linkLength)}return { link, anchor };`;
  const instantiate = new Function(COUNTERS, METER, LITERALS, `"use strict";\n${body}\n${comments}`);
  return (...values) => instantiate(...values);
}

/** `code` is what `program` gives with these options, though it may have been made from another program. */
export function moduleOf(
  program: CheckedProgram,
  { kind, name, imports }: Description,
  code: Code,
  options: EvaluateOptions,
  literals: readonly unknown[],
): CadenceModule {
  const { file } = program;
  const { link, anchor } = code(options.counters, flowMeter, literals);
  let positions: Positions | undefined;
  return {
    runtime: RUNTIME_VERSION,
    kind,
    name,
    imports,
    path: file.path,
    source: file.text,
    isMetered: options.isMetered ?? false,
    link,
    anchor,
    get positions() {
      positions ??= positionsOf(file, generate(program, options, true));
      return positions;
    },
  };
}

function generate(program: CheckedProgram, options: EvaluateOptions, marks: boolean): Functions {
  const { counters, isMetered, patch, openLiterals } = options;
  const probes = combined(counters?.probes, isMetered ? meteringProbes(program, flowTariff) : undefined);
  return generateFunctions(program, { marks, probes, patch, openLiterals });
}
