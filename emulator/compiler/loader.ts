import { contractsOf } from "../../codegen/analysis/description.ts";
import type { CheckedProgram, ImportFailure, ImportRequest } from "../../frontend/checker/checked-program.ts";
import { checkProgram } from "../../frontend/checker/program/check-program.ts";
import { SourceFile } from "../../frontend/source-file.ts";
import { type Parsed, parse } from "../../frontend/syntax/parser/parse.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { Diagnostic } from "../../frontend/types/diagnostics/diagnostic.ts";
import type { Location } from "../../frontend/types/model.ts";
import { CadenceError } from "../../runtime-js/errors/error.ts";
import { ADDRESS_FORM, addressFromPlain } from "../../runtime-js/import/from-plain.ts";
import { contractLocation, entryLocations } from "../../runtime-js/world/linker.ts";
import type { NetworkName } from "../../runtime-js/world/network.ts";
import { addressOf, contractNameOf } from "./import-names.ts";
import { standardImport } from "./standard-imports.ts";

export interface ImportQuery {
  /** The contract that is asked for. */
  name: string;
  /** Of `import X from 0x01`, as `0x` and 16 digits. */
  address?: string;
  /** The string of `import "X"` or `import X from "./X.cdc"`. */
  specifier?: string;
  /** The path of the importing program. */
  importer: string;
}

export interface ResolvedImport {
  source: string;
  path: string;
  /** Imports that resolve to one path, and to one address or none, share their types. */
  address?: string | undefined;
}

/** Says more than `undefined` does about why nothing was found. */
export interface UnresolvedImport {
  message: string;
  hint?: string | undefined;
}

export type Resolver = (query: ImportQuery) => ResolvedImport | UnresolvedImport | undefined;

export const DEFAULT_ADDRESS = "0x0000000000000006";

/** Checks programs and what they import, each file once. */
export class Loader {
  readonly #resolve: Resolver | undefined;
  readonly #network: NetworkName;
  readonly #parsed = new Map<string, Parsed & { file: SourceFile }>();
  /** By address and path. */
  readonly #loaded = new Map<string, CheckedProgram>();
  /** The paths whose imports are being followed, outermost first. */
  readonly #open: string[] = [];
  /** The messages with which imports of refused programs failed. */
  readonly #echoes = new Set<string>();

  /** Where `resolve` finds nothing, an import may mean a standard contract, which then has that network's address. */
  constructor(resolve: Resolver | undefined, network: NetworkName = "testing") {
    this.#resolve = resolve;
    this.#network = network;
  }

  /** All that were loaded, refused ones too, each after those that it imports. */
  get programs(): CheckedProgram[] {
    return [...this.#loaded.values()];
  }

  /** Whether it only repeats, at an import, an error that one of `programs` has in its own file. */
  isEcho({ code, message }: Diagnostic): boolean {
    return code === "imported-program" && this.#echoes.has(message);
  }

  syntaxOf(source: string, path: string): Syntax.Program {
    return this.#parse(source, path).program;
  }

  load(source: string, path: string, address: string): CheckedProgram {
    return this.#load({ source, path, address }, address);
  }

  #load({ source, path, address }: ResolvedImport, importedFrom: string | undefined): CheckedProgram {
    const home = address === undefined ? undefined : requireAddress(address);
    const key = `${home} ${path}`;
    const loaded = this.#loaded.get(key);
    if (loaded) return loaded;
    const parsed = this.#parse(source, path);
    const location = locationOf(parsed.program, importedFrom ?? home ?? DEFAULT_ADDRESS);
    this.#open.push(path);
    try {
      const resolveImport = (request: ImportRequest) => this.#import(request, path);
      const program = checkProgram(parsed.file, { location, resolveImport }, parsed);
      this.#loaded.set(key, program);
      return program;
    } finally {
      this.#open.pop();
    }
  }

  #parse(source: string, path: string) {
    if (typeof source !== "string") throw new CadenceError("invalid-option", "expected Cadence source as a string");
    let parsed = this.#parsed.get(path);
    if (!parsed) {
      const file = new SourceFile(source, path);
      const { program, diagnostics } = parse(file);
      parsed = { file, program, diagnostics };
      this.#parsed.set(path, parsed);
    }
    return parsed;
  }

  #import(request: ImportRequest, importer: string): CheckedProgram | ImportFailure {
    const query = queryOf(request, importer);
    const found = this.#resolve?.(query);
    if (!found || "message" in found) return standardOrFailure(query, found, this.#network);
    if (this.#open.includes(found.path)) return cycleFailure(this.#open, found.path);
    const program = this.#load(found, query.address);
    const [first] = program.diagnostics;
    if (!first) return program;
    const message = `${first.path}:${first.start.line}:${first.start.column}: ${first.message}`;
    this.#echoes.add(message);
    return { failure: "refused", message };
  }
}

/** For an import that no file answers. */
export function standardOrFailure(
  { name, address }: ImportQuery,
  unresolved: UnresolvedImport | undefined,
  network: NetworkName,
): CheckedProgram | ImportFailure {
  const standard = standardImport(name, address, network);
  if (standard && !("message" in standard)) return standard;
  const cause = unresolved?.message ?? `cannot find contract \`${name}\`${address ? ` at ${address}` : ""}`;
  return { ...unresolved, message: standard ? `${cause}; ${standard.message}` : cause, failure: "not-found" };
}

/** `open` are the paths whose imports are being followed, outermost first, and the last of them imports `path`. */
export function cycleFailure(open: readonly string[], path: string): ImportFailure {
  const cycle = [...open.slice(open.indexOf(path)), path];
  return { failure: "cycle", message: `these files import each other: ${cycle.join(" → ")}` };
}

export function queryOf(request: ImportRequest, importer: string): ImportQuery {
  const address = addressOf(request);
  const where = address ? { address } : request.origin.kind === "string" ? { specifier: request.origin.text } : {};
  return { name: contractNameOf(request), importer, ...where };
}

/** Gives the full form of an address that may be short. */
export function requireAddress(given: unknown): string {
  const address = addressFromPlain(given);
  if (address) return address;
  throw new CadenceError("invalid-option", `\`address\` must be ${ADDRESS_FORM}, got ${String(given)}`);
}

/** A program that is neither a contract nor a transaction is a script. */
export function locationOf(program: Syntax.Program, address: string): Location {
  const [contract, ...others] = contractsOf(program);
  const isDeployable = program.declarations.every(
    (node) => node === contract || node.kind === "Import" || node.kind === "Pragma",
  );
  if (contract && others.length === 0 && isDeployable) return contractLocation(address, contract.name.text);
  return entryLocations[program.declarations.some(({ kind }) => kind === "Transaction") ? "transaction" : "script"];
}
