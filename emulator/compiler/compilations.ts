import type { CheckedProgram, CheckOptions } from "../../frontend/checker/checked-program.ts";
import type { Location } from "../../frontend/types/model.ts";
import type { CadenceModule } from "../../runtime-js/linking/module.ts";
import type { ProgramInputs } from "./program-inputs.ts";

export interface Compilation {
  readonly program: CheckedProgram;
  readonly module: CadenceModule;
}

/** The limits count characters of source, since what is kept is in proportion to them. */
const CAPACITY = 2_000_000;
const OVERHEAD = 2000;
const VERSIONS_PER_SOURCE = 8;

/** Compiled code for all chains, by its source and the contracts that it was checked against. */
export class Compilations<Kept extends { readonly program: ProgramInputs } = Compilation> {
  /** The most recently used come last. */
  readonly #bySource = new Map<string, Kept[]>();
  #size = 0;

  find(
    source: string,
    path: string | undefined,
    location: Location,
    resolve: CheckOptions["resolveImport"],
  ): Kept | undefined {
    const versions = this.#bySource.get(source);
    if (!versions) return undefined;
    this.#bySource.delete(source);
    this.#bySource.set(source, versions);
    return versions.find(
      ({ program }) =>
        program.location.prefix === location.prefix &&
        program.file.path === path &&
        program.imports.every((imported) => resolve(imported.request) === imported.program),
    );
  }

  keep(source: string, compilation: Kept): void {
    const versions = this.#bySource.get(source) ?? [];
    this.#bySource.set(source, versions);
    versions.unshift(compilation);
    if (versions.length > VERSIONS_PER_SOURCE) versions.pop();
    else this.#size += source.length + OVERHEAD;
    for (const [oldest, { length }] of this.#bySource) {
      if (this.#size <= CAPACITY) break;
      this.#bySource.delete(oldest);
      this.#size -= length * (oldest.length + OVERHEAD);
    }
  }
}
