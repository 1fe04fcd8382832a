// Checks and compiles without a chain. Imports come from the caller's `resolve`.

import { generateModule } from "../codegen/module.ts";
import { generateDeclarations } from "../codegen/typings/declarations.ts";
import type { Diagnostic } from "../frontend/types/diagnostics/diagnostic.ts";
import { DEFAULT_ADDRESS, Loader, type Resolver, requireAddress } from "./compiler/loader.ts";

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

export function check(source: string, options: CheckOptions = {}): Diagnostic[] {
  const { diagnostics, warnings } = new Loader(options.resolve).load(
    source,
    options.path ?? "main.cdc",
    DEFAULT_ADDRESS,
  );
  // A transaction with types or variables beside it is a sound program, which only cannot be sent.
  return [...diagnostics, ...warnings].map((each) =>
    each.code === "invalid-top-level-declaration" ? { ...each, severity: "warning" } : each,
  );
}

export function compile(source: string, options: CompileOptions = {}): Compiled {
  const address = requireAddress(options.address ?? DEFAULT_ADDRESS);
  const program = new Loader(options.resolve).load(source, options.path ?? "main.cdc", address);
  const diagnostics = [...program.diagnostics, ...program.warnings];
  if (program.diagnostics.length > 0) return { diagnostics };
  return { ...generateModule(program), declarations: generateDeclarations(program), diagnostics };
}
