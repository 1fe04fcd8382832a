// Checks and compiles without a chain. Imports come from the caller's `resolve`.

import { contractsOf } from "../codegen/description.ts";
import { generateModule } from "../codegen/module.ts";
import { generateDeclarations } from "../codegen/typings/declarations.ts";
import { checkProgram } from "../frontend/checker/check-program.ts";
import type { CheckedProgram, ImportFailure, ImportRequest } from "../frontend/checker/checked-program.ts";
import { SourceFile } from "../frontend/source-file.ts";
import { parse } from "../frontend/syntax/parse.ts";
import type { Diagnostic } from "../frontend/types/diagnostic.ts";
import type { Location } from "../frontend/types/model.ts";
import { CadenceError } from "../runtime-js/chain/error.ts";
import { contractLocation, entryLocations } from "../runtime-js/linking/linker.ts";
import { addressOf, contractNameOf } from "./import-names.ts";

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
  /** Identifies the file: imports that resolve to one path share its types. */
  path: string;
  address?: string | undefined;
}

export type Resolver = (query: ImportQuery) => ResolvedImport | undefined;

export interface CheckOptions {
  path?: string | undefined;
  resolve?: Resolver | undefined;
}

export interface CompileOptions extends CheckOptions {
  /** Where a contract is taken to be in messages. The module can be deployed anywhere. */
  address?: string | undefined;
}

export interface Compiled {
  /** These three are absent where a diagnostic is an error. */
  code?: string;
  map?: string;
  declarations?: string;
  diagnostics: Diagnostic[];
}

export const DEFAULT_ADDRESS = "0x0000000000000006";

export function check(source: string, options: CheckOptions = {}): Diagnostic[] {
  return [...new Loader(options.resolve).load(source, options.path ?? "main.cdc", DEFAULT_ADDRESS).diagnostics];
}

export function compile(source: string, options: CompileOptions = {}): Compiled {
  const address = options.address ?? DEFAULT_ADDRESS;
  const program = new Loader(options.resolve).load(source, options.path ?? "main.cdc", address);
  const diagnostics = [...program.diagnostics];
  if (diagnostics.length > 0) return { diagnostics };
  return { ...generateModule(program), declarations: generateDeclarations(program), diagnostics };
}

/** Checks programs and what they import, each file once. */
export class Loader {
  readonly #resolve: Resolver | undefined;
  readonly #loaded = new Map<string, CheckedProgram>();
  /** The paths whose imports are being followed, outermost first. */
  readonly #open: string[] = [];

  constructor(resolve: Resolver | undefined) {
    this.#resolve = resolve;
  }

  load(source: string, path: string, address: string): CheckedProgram {
    if (typeof source !== "string") throw new CadenceError("invalid-option", "expected Cadence source as a string");
    const loaded = this.#loaded.get(path);
    if (loaded) return loaded;
    const file = new SourceFile(source, path);
    this.#open.push(path);
    try {
      const resolveImport = (request: ImportRequest) => this.#import(request, path);
      const program = checkProgram(file, { location: locationOf(file, address), resolveImport });
      this.#loaded.set(path, program);
      return program;
    } finally {
      this.#open.pop();
    }
  }

  #import(request: ImportRequest, importer: string): CheckedProgram | ImportFailure {
    const name = contractNameOf(request);
    const address = addressOf(request);
    const where = address ? { address } : request.origin.kind === "string" ? { specifier: request.origin.text } : {};
    const found = this.#resolve?.({ name, importer, ...where });
    if (!found)
      return { failure: "not-found", message: `cannot find contract \`${name}\`${address ? ` at ${address}` : ""}` };
    if (this.#open.includes(found.path)) {
      const cycle = [...this.#open.slice(this.#open.indexOf(found.path)), found.path];
      return { failure: "cycle", message: `these files import each other: ${cycle.join(" → ")}` };
    }
    const program = this.load(found.source, found.path, address ?? found.address ?? DEFAULT_ADDRESS);
    const [first] = program.diagnostics;
    if (!first) return program;
    return { failure: "refused", message: `${first.path}:${first.start.line}:${first.start.column}: ${first.message}` };
  }
}

/** A program that is neither a contract nor a transaction is a script. */
function locationOf(file: SourceFile, address: string): Location {
  const { program } = parse(file);
  const [contract, ...others] = contractsOf(program);
  const isDeployable = program.declarations.every(
    (node) => node === contract || node.kind === "Import" || node.kind === "Pragma",
  );
  if (contract && others.length === 0 && isDeployable) return contractLocation(address, contract.name.text);
  return entryLocations[program.declarations.some(({ kind }) => kind === "Transaction") ? "transaction" : "script"];
}
