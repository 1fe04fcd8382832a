// A test file, its helper files, `Test` and `BlockchainHelpers` are libraries: they offer their top-level
// declarations, and live in the sandbox and not in an account.

import built from "#test-framework";
import { toImportFailure } from "../../emulator/compiler/chain-compiler.ts";
import { type Compilation, Compilations } from "../../emulator/compiler/compilations.ts";
import { evaluate } from "../../emulator/compiler/evaluate.ts";
import { contractNameOf } from "../../emulator/compiler/import-names.ts";
import type { Instrumentation } from "../../emulator/compiler/instrumentation.ts";
import { addressWithoutAlias } from "../../emulator/predeployed/catalogue.ts";
import type { CheckedProgram, ImportFailure, ImportRequest } from "../../frontend/checker/checked-program.ts";
import { checkProgram } from "../../frontend/checker/program/check-program.ts";
import { SourceFile } from "../../frontend/source-file.ts";
import type { Location } from "../../frontend/types/model.ts";
import { Refusal } from "../../runtime-js/core/failure.ts";
import { Unit } from "../../runtime-js/linking/unit.ts";
import { checkFramework, type FrameworkName, isFrameworkName } from "../framework/sources.ts";
import type { Source, TestHost } from "../host.ts";
import type { Sandbox } from "../sandbox/sandbox.ts";

export interface Library {
  readonly program: CheckedProgram;
  readonly unit: Unit;
}

/** As `flow test` names the test file in the identifiers of its types: "test" in hexadecimal. */
const TEST_FILE_PREFIX = `s.${"74657374".padEnd(64, "0")}`;
export const HELPER_MARK = "_helper";

const sharedCompilations = new Compilations();
const frameworkPrograms: Partial<Record<FrameworkName, CheckedProgram>> = {};

function frameworkProgram(name: FrameworkName): CheckedProgram {
  frameworkPrograms[name] ??= checkFramework(name, () => frameworkProgram("Test"), built[name].declarations);
  return frameworkPrograms[name];
}

/** The libraries of one test file. */
export class Libraries {
  /** By name. Each comes after those that it imports. */
  readonly loaded = new Map<string, Library>();
  readonly #sandbox: Sandbox;
  readonly #host: TestHost;
  readonly #recorder: Instrumentation | undefined;
  readonly #units = new Map<CheckedProgram, Unit>();
  readonly #compiling = new Set<string>();

  constructor(sandbox: Sandbox, host: TestHost, recorder?: Instrumentation) {
    this.#recorder = recorder;
    this.#sandbox = sandbox;
    this.#host = host;
  }

  loadTestFile(source: Source): Library {
    return this.#load(source, { prefix: TEST_FILE_PREFIX, name: source.path });
  }

  #load(source: Source, location: Location & { readonly name: string }): Library {
    const known = this.loaded.get(location.name);
    if (known) return known;
    this.#compiling.add(source.path);
    const compilation = this.#compile(source, location);
    this.#compiling.delete(source.path);
    return this.#link(location.name, compilation);
  }

  #loadFramework(name: FrameworkName): Library {
    const known = this.loaded.get(name);
    if (known) return known;
    if (name !== "Test") this.#loadFramework("Test");
    return this.#link(name, { program: frameworkProgram(name), module: built[name].module });
  }

  #link(name: string, { program, module }: Compilation): Library {
    const imports = program.imports.flatMap((imported) => this.#units.get(imported.program) ?? []);
    const library = { program, unit: new Unit(module, program.location, imports, this.#sandbox) };
    this.#units.set(program, library.unit);
    this.loaded.set(name, library);
    return library;
  }

  #compile({ path, text }: Source, location: Location): Compilation {
    const resolver = (requiresHelpers: boolean) => (request: ImportRequest) =>
      this.#resolve(request, path, requiresHelpers);
    const recorder = this.#recorder;
    const compilations = recorder?.compilations ?? sharedCompilations;
    const kept = compilations.find(text, path, location, resolver(false));
    if (kept) return kept;
    const check = (requiresHelpers: boolean) =>
      checkProgram(new SourceFile(text, path), { location, resolveImport: resolver(requiresHelpers) });
    const program = check(false);
    if (program.diagnostics.length > 0) throw new Refusal(check(true).diagnostics);
    const compilation = { program, module: evaluate(program, undefined, { counters: recorder?.countersFor(program) }) };
    compilations.keep(text, compilation);
    return compilation;
  }

  /** A missing helper file counts as empty. If the check then fails, a second one with `requiresHelpers` says so. */
  #resolve(request: ImportRequest, importer: string, requiresHelpers: boolean): CheckedProgram | ImportFailure {
    const { kind, text } = request.origin;
    if (kind === "identifier" && isFrameworkName(text)) return this.#loadFramework(text).program;
    const name = contractNameOf(request);
    if (kind !== "string" || this.#host.aliases.has(name) || addressWithoutAlias(name)) {
      return this.#contract(request);
    }
    const isHelper = text.includes(HELPER_MARK);
    const source = isHelper ? this.#host.readFile(text, importer) : this.#host.readContract(text);
    if (!source) return this.#contract(request);
    if ("problem" in source && (requiresHelpers || !isHelper || !source.isMissing)) {
      return { failure: "not-found", message: source.problem };
    }
    const found = "problem" in source ? { path: text, text: "" } : source;
    if (this.#compiling.has(found.path))
      return { failure: "cycle", message: `${found.path} imports itself, by way of others` };
    return this.#load(found, { prefix: `S.${text}`, name: isHelper ? found.path : name }).program;
  }

  #contract(request: ImportRequest): CheckedProgram | ImportFailure {
    try {
      const { program, unit } = this.#sandbox.compiler.requireImport(request);
      this.#units.set(program, unit);
      return program;
    } catch (error) {
      // A contract's own errors say more than that it cannot be imported.
      if (error instanceof Refusal) throw error;
      return toImportFailure(error);
    }
  }
}
