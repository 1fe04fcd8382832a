import { describeProgram } from "../../codegen/analysis/description.ts";
import type { CheckedProgram, ImportFailure, ImportRequest } from "../../frontend/checker/checked-program.ts";
import { checkProgram } from "../../frontend/checker/program/check-program.ts";
import { SourceFile } from "../../frontend/source-file.ts";
import { parse } from "../../frontend/syntax/parser/parse.ts";
import type { Token } from "../../frontend/syntax/tokens.ts";
import type { UpdateReason } from "../../frontend/types/diagnostics/update-reason.ts";
import type { Location } from "../../frontend/types/model.ts";
import { RUNTIME_VERSION } from "../../frontend/types/representation.ts";
import { validateUpdate } from "../../frontend/update/validate-update.ts";
import { resumeBeacon } from "../../network/randomness/beacon.ts";
import { detailsOf, Failure, Refusal } from "../../runtime-js/core/failure.ts";
import type { CadenceModule } from "../../runtime-js/linking/module.ts";
import { requireSource } from "../../runtime-js/linking/source.ts";
import type { Unit } from "../../runtime-js/linking/unit.ts";
import type { Deployment } from "../../runtime-js/state/account-state.ts";
import type { Compiler } from "../../runtime-js/world/compiler.ts";
import { current } from "../../runtime-js/world/execution.ts";
import { contractLocation } from "../../runtime-js/world/linker.ts";
import type { World } from "../../runtime-js/world/world.ts";
import { Compilations } from "./compilations.ts";
import { debugging, evaluate } from "./evaluate.ts";
import { addressOf, contractNameOf } from "./import-names.ts";
import type { Instrumentation } from "./instrumentation.ts";
import { otherNetworkHint } from "./other-networks.ts";
import { inputsOf, type ProgramInputs } from "./program-inputs.ts";
import { SharedCode } from "./shared-code.ts";
import { meteredStandard, standardProgram } from "./standard-imports.ts";

type Resolve = (request: ImportRequest) => CheckedProgram | ImportFailure;

interface Imported {
  readonly program: CheckedProgram;
  readonly unit: Unit;
}

/** For all chains. */
const plainCaches = newCaches(false);
const meteredCaches = newCaches(true);

function newCaches(isMetered: boolean) {
  const compilations = new Compilations<{ readonly program: ProgramInputs; readonly module: CadenceModule }>();
  return { compilations, entries: new SharedCode(isMetered) };
}

/** Of the contracts that were compiled here, where a built module has only its source. */
const programs = new WeakMap<CadenceModule, CheckedProgram>();

/** The contracts that are known only by their source, each with what its imports without an address have meant. */
const uncompiled = new WeakMap<CadenceModule, ReadonlyMap<string, string>>();

/** A contract of a saved chain, which may no longer check. It is compiled when it is linked. */
export function uncompiledContract(
  name: string,
  { source, path, imports }: { source: string; path: string; imports: Iterable<readonly [string, string]> },
): CadenceModule {
  const link = (): undefined => undefined;
  const module = { runtime: RUNTIME_VERSION, kind: "contract", name, path, source, imports: [], link } as const;
  uncompiled.set(module, new Map(imports));
  return module;
}

/** The contracts that its imports meant when it was deployed. */
export function importsAsChecked(module: CadenceModule): readonly Pick<Location, "address" | "name">[] {
  const locations = programs.get(module)?.imports.map(({ program }) => program.location);
  return locations ?? Array.from(uncompiled.get(module) ?? [], ([name, address]) => ({ name, address }));
}

/** Compiles against the contracts of one chain. */
export class ChainCompiler implements Compiler {
  readonly #world: World;
  readonly #instrumentation: Instrumentation | undefined;

  constructor(world: World, instrumentation?: Instrumentation) {
    this.#world = world;
    this.#instrumentation = instrumentation;
  }

  compile(source: string, path: string | undefined, location: Location): CadenceModule {
    return this.#compile(source, path ?? defaultPath(source, location), location, (request) =>
      this.#addressOf(request),
    );
  }

  withCounters(module: CadenceModule, location: Location): CadenceModule {
    // Every program comes by here as it is linked, even one that was compiled before.
    if (module.imports.some(({ name }) => name === "RandomBeaconHistory")) resumeBeacon(this.#world);
    if (!this.#world.metering || module.isMetered) return module;
    const standard = meteredStandard(module);
    if (standard) return standard;
    const source = requireSource(module, "count its computation");
    return this.#compile(source, module.path, location, (request) => addressIn(module, request));
  }

  #compile(
    source: string,
    name: string,
    location: Location,
    homeOf: (request: ImportRequest) => string | undefined,
  ): CadenceModule {
    const isMetered = this.#world.metering !== undefined;
    const shared = isMetered ? meteredCaches : plainCaches;
    const resolve: Resolve = (request) => this.#import(contractNameOf(request), homeOf(request), location);
    const counted = this.#instrumentation?.compilations.find(source, name, location, resolve);
    if (counted) this.#instrumentation?.noteProgram?.(counted.program);
    const kept = this.#instrumentation ? counted : shared.compilations.find(source, name, location, resolve);
    if (kept) return kept.module;
    const { program, tokens } = this.#check(source, name, location, resolve, false);
    const described = describeProgram(program);
    const imports = described.imports.map(({ name }, index) => {
      const request = program.imports[index]?.request;
      return { name, address: request && homeOf(request) };
    });
    const counters = this.#instrumentation?.countersFor(program);
    const description = { kind: described.kind, name: described.name, imports };
    // Counters and a debugger's map belong to one text.
    const module =
      location.address || counters || debugging.urlOf?.(name)
        ? evaluate(program, description, { counters, isMetered })
        : shared.entries.moduleFor(program, tokens, description, resolve);
    if (location.address) programs.set(module, program);
    if (this.#instrumentation) this.#instrumentation.compilations.keep(source, { program, module });
    else shared.compilations.keep(source, { program: inputsOf(program), module });
    return module;
  }

  recompile({ module, address, name }: Deployment): CadenceModule {
    if (!programs.has(module) && !uncompiled.has(module)) return module;
    return this.compile(requireSource(module, "check it again"), module.path, contractLocation(address, name));
  }

  reasonsAgainstUpdate(previous: CadenceModule, next: CadenceModule, address: string): UpdateReason[] {
    return validateUpdate(this.#programOf(previous, address), this.#programOf(next, address));
  }

  /** Throws where a check would only report. */
  requireImport(request: ImportRequest): Imported {
    return this.#require(contractNameOf(request), this.#addressOf(request));
  }

  #check(
    source: string,
    path: string,
    location: Location,
    resolveImport: Resolve,
    declarationsOnly: boolean,
  ): { program: CheckedProgram; tokens: readonly Token[] } {
    const file = new SourceFile(source, path);
    const parsed = parse(file);
    const program = checkProgram(file, { location, resolveImport, declarationsOnly }, parsed);
    this.#instrumentation?.noteProgram?.(program);
    if (program.diagnostics.length > 0) throw new Refusal(program.diagnostics);
    return { program, tokens: parsed.tokens };
  }

  #programOf(module: CadenceModule, address: string): CheckedProgram {
    const compiled = programs.get(module);
    if (compiled) return compiled;
    const location = contractLocation(address, module.name);
    const resolve: Resolve = (request) => this.#import(contractNameOf(request), addressIn(module, request));
    const source = requireSource(module, "check an update, or source that imports it");
    // An update compares only what is written, and is the way to mend a contract that no longer checks.
    if (uncompiled.has(module)) {
      return checkProgram(new SourceFile(source, module.path), {
        location,
        resolveImport: resolve,
        declarationsOnly: true,
      });
    }
    const kept = declarations.find(source, module.path, location, resolve);
    if (kept) return kept.program;
    const { program } = this.#check(source, module.path, location, resolve, true);
    declarations.keep(source, { program, module });
    return program;
  }

  /** `import Crypto` means the network's contract, whatever else has that name. */
  #addressOf(request: ImportRequest): string | undefined {
    const isBuiltIn = request.origin.kind === "identifier" && request.origin.text === "Crypto";
    return isBuiltIn ? this.#world.network.standardContract("Crypto", undefined)?.address : addressOf(request);
  }

  #require(name: string, address: string | undefined): Imported {
    const deployment = this.#world.requireContract(name, address);
    const unit = this.#world.linker.unitOf(deployment);
    const program = imported.get(unit) ?? standardProgram(unit) ?? this.#programOf(unit.module, deployment.address);
    imported.set(unit, program);
    return { unit, program };
  }

  #import(name: string, address: string | undefined, importer?: Location): CheckedProgram | ImportFailure {
    try {
      const isImporter = (other: Pick<Location, "address" | "name">): boolean =>
        other.address === importer?.address && other.name === importer?.name;
      // The new version of a contract may not import the one that it replaces, directly or not.
      if (importer?.address && isImporter(this.#world.requireContract(name, address)))
        return { failure: "cycle", message: `contract \`${name}\` imports itself` };
      const { unit, program } = this.#require(name, address);
      const closesCircle = importer?.address && [...unit.reachable()].some(({ location }) => isImporter(location));
      if (!closesCircle || isImportedByRunningCode(unit)) return program;
      return {
        failure: "refused",
        message: `it imports \`${importer?.name}\`, directly or not, which would close a circle`,
      };
    } catch (error) {
      return toImportFailure(error);
    }
  }
}

/** A standard contract's module has the addresses that its source leaves open. */
function addressIn(module: CadenceModule, request: ImportRequest): string | undefined {
  const wanted = contractNameOf(request);
  const meant = uncompiled.get(module)?.get(wanted) ?? module.imports.find(({ name }) => name === wanted)?.address;
  return addressOf(request) ?? meant;
}

/** The network does not check such a contract again, and so does not notice a circle of imports through it. */
function isImportedByRunningCode(contract: Unit): boolean {
  return current.execution?.units.some((unit) => [...unit.reachable()].includes(contract)) ?? false;
}

/** Any other error than a `Failure` is thrown on. */
export function toImportFailure(error: unknown): ImportFailure {
  if (!(error instanceof Failure)) throw error;
  const missing = detailsOf(error, "contract-not-found");
  return {
    failure: error instanceof Refusal ? "refused" : (importFailures[error.code] ?? "refused"),
    message: error.message,
    hint: otherNetworkHint(error),
    missing,
  };
}

const declarations = new Compilations();

/** A linked contract has one checked program for as long as it lives, so that its importers agree on its types. */
const imported = new WeakMap<object, CheckedProgram>();

const importFailures: Record<string, ImportFailure["failure"]> = {
  "contract-not-found": "not-found",
  "ambiguous-import": "ambiguous",
  "cyclic-imports": "cycle",
};

/** A contract goes by its name, which is not known for sure before it is parsed. */
function defaultPath(source: string, { prefix, address, name }: Location): string {
  if (!address) return prefix.startsWith("t.") ? "transaction.cdc" : "script.cdc";
  return `${name ?? /^[^/\n]*\bcontract\s+(?:interface\s+)?(\w+)/m.exec(source)?.[1] ?? "contract"}.cdc`;
}
