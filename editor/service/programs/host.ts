import type { ImportQuery, UnresolvedImport } from "../../../emulator/compiler/loader.ts";
import type { CheckedProgram } from "../../../frontend/checker/checked-program.ts";
import type { Diagnostic } from "../../../frontend/types/diagnostics/diagnostic.ts";
import type { Location } from "../../../frontend/types/model.ts";
import type { NetworkName } from "../../../runtime-js/world/network.ts";

/** All that the service knows of the world. Whenever an answer changes, call the service's `invalidate`. */
export interface Host {
  /** As the user sees it, saved or not. Absent where there is no such file. */
  textOf(path: string): string | undefined;
  /** The user's own files: those that references are looked for in, and that a rename may change. */
  files(): readonly string[];
  /** @internal Without this, an import means the one of `files` that declares the contract, or else a standard one. */
  rulesFor?(path: string): Rules;
}

/** How a file and all that it imports are checked. Each project has its own, and its tests have others. */
export interface Rules {
  /** Programs that are checked by rules of one name share their types. */
  readonly name: string;
  /** Whose addresses the standard contracts have. */
  readonly network: NetworkName;
  /** The top-level functions that are called by their name from outside, such as a script's `main`. */
  readonly entryPoints: readonly string[];
  /** What a file is taken for where it is not imported. */
  targetOf(path: string): Target;
  /** Where this finds no file, the import may still mean a standard contract. */
  resolve(query: ImportQuery, importer: Location): Target | UnresolvedImport | undefined;
  /** What `import "…"` can name, besides the standard contracts. */
  contractNames(): readonly string[];
  /** Takes what the checker has reported for a file that is not imported, and gives what is to be shown. */
  review?(program: CheckedProgram, diagnostics: readonly Diagnostic[]): readonly Diagnostic[];
}

export type Target = AccountTarget | LibraryTarget;

export interface AccountTarget {
  readonly path: string;
  /** Where it is deployed, if it is a contract. */
  readonly address: string;
}

/** A file that lives in no account and offers its top-level declarations, as a test's helper does. */
export interface LibraryTarget {
  readonly path: string;
  readonly location: Location;
  /** Adds to the checked library what its text cannot declare. */
  complete?(program: CheckedProgram): void;
}
