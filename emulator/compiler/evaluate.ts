import { type Description, describeProgram } from "../../codegen/analysis/description.ts";
import { LITERALS } from "../../codegen/analysis/literals.ts";
import { COUNTERS } from "../../codegen/coverage/probes.ts";
import { type Functions, type GenerateOptions, generateFunctions } from "../../codegen/generate.ts";
import { inlineMap, placeAt, positionsOf, sourceMapOf } from "../../codegen/maps.ts";
import { METER, meteringProbes } from "../../codegen/metering/probes.ts";
import { combined } from "../../codegen/probes/probes.ts";
import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import type { SourceFile } from "../../frontend/source-file.ts";
import { RUNTIME_VERSION } from "../../frontend/types/representation.ts";
import type { CadenceModule, Place, Positions } from "../../runtime-js/linking/module.ts";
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
  /** The values of the open literals. */
  readonly literals?: readonly unknown[];
}

type Instance = Required<Pick<CadenceModule, "link" | "anchor">>;

/** A program's functions as the engine has compiled them. */
export interface Code extends Pick<Functions, "anchorLine" | "stretches"> {
  /** They take their counters and open literals from outside. */
  instantiate(counters: ProgramCounters | undefined, meter: typeof flowMeter, literals: readonly unknown[]): Instance;
}

const calledAtOnce = ["link", "transaction", "main"];

/** Makes a module without the host's loader, since `contracts.add` compiles in the middle of a transaction. */
export function evaluate(
  program: CheckedProgram,
  description = describeProgram(program),
  options: EvaluateOptions = {},
): CadenceModule {
  const marked = () => generate(program, options, true);
  return new EvaluatedModule(program.file, description, codeOf(program, options), options, marked);
}

export function codeOf(program: CheckedProgram, options: EvaluateOptions): Code {
  const { file } = program;
  const source = debugging.urlOf?.(file.path);
  const functions = generate(program, options, Boolean(source));
  const map = source && sourceMapOf([{ file, source, functions, linesBefore: LINES_BEFORE_BODY }]);
  const comments = `//# sourceURL=cadence-js://module/${++evaluated}\n${map ? inlineMap(map) : ""}`;
  const { code, anchorLine, stretches } = functions;
  const compiled = new Function(
    COUNTERS,
    METER,
    LITERALS,
    `"use strict";\n${code}return { link, anchor };\n${comments}`,
  );
  return { anchorLine, stretches, instantiate: (...values) => compiled(...values) };
}

/** Its code was printed without marks. At a failure, the functions on the stack are translated again, with them. */
export class EvaluatedModule implements CadenceModule {
  readonly runtime = RUNTIME_VERSION;
  readonly kind: Description["kind"];
  readonly name: Description["name"];
  readonly imports: Description["imports"];
  readonly path: string;
  readonly source: string;
  readonly isMetered: boolean;
  readonly link: Instance["link"];
  readonly anchor: Instance["anchor"];
  readonly #file: SourceFile;
  readonly #code: Code;
  readonly #generateMarked: () => Functions;
  #marked: Functions | undefined;
  #positions: Positions | undefined;

  /** `generateMarked` gives the same code again from this file, though `code` may have been made from another. */
  constructor(
    file: SourceFile,
    { kind, name, imports }: Description,
    code: Code,
    { counters, isMetered = false, literals = [] }: EvaluateOptions,
    generateMarked: () => Functions,
  ) {
    const { link, anchor } = code.instantiate(counters, flowMeter, literals);
    this.kind = kind;
    this.name = name;
    this.imports = imports;
    this.path = file.path;
    this.source = file.text;
    this.isMetered = isMetered;
    this.link = link;
    this.anchor = anchor;
    this.#file = file;
    this.#code = code;
    this.#generateMarked = generateMarked;
  }

  get positions(): Positions {
    this.#positions ??= positionsOf(this.#file, this.#whole());
    return this.#positions;
  }

  placeAt(lineFromAnchor: number, column: number): Place | undefined {
    const { anchorLine, stretches } = this.#code;
    const line = anchorLine + lineFromAnchor;
    const stretch = stretches.find(({ firstLine, lastLine }) => firstLine <= line && line <= lastLine);
    return placeAt(this.#file, stretch?.marks() ?? this.#whole().marks, line, column);
  }

  #whole(): Functions {
    this.#marked ??= this.#generateMarked();
    return this.#marked;
  }
}

export function generate(program: CheckedProgram, options: EvaluateOptions, marks: boolean): Functions {
  const { counters, isMetered, patch, openLiterals } = options;
  const probes = combined(counters?.probes, isMetered ? meteringProbes(program, flowTariff) : undefined);
  return generateFunctions(program, { marks, probes, patch, openLiterals, calledAtOnce });
}
