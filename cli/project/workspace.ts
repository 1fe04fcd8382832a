import { type ImportQuery, Loader, type ResolvedImport, type Resolver } from "../../emulator/compiler/loader.ts";
import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { Diagnostic } from "../../frontend/types/diagnostics/diagnostic.ts";
import type { Source } from "../files/sources.ts";
import { withAccountHint } from "./account-hints.ts";
import { withCopyHint } from "./copy-hints.ts";
import { hasErrors, withoutRepeats } from "./diagnostics.ts";
import { TEST_LIBRARIES, withLibraryHints } from "./library-hints.ts";
import { importsOf, Locator } from "./locator.ts";
import type { Project } from "./project.ts";

export interface WorkspaceOptions {
  /** Whose aliases and deployments give contracts their addresses. */
  readonly network: string;
  /** The files that the user gave. An import finds them by the name of their contract. */
  readonly named: readonly Source[];
  /** Gives a contract that is on a chain already. It comes before any file. */
  readonly deployed?: (query: ImportQuery) => ResolvedImport | undefined;
}

/** A project's programs on one network. Each file is read and checked once: after a change, open the project anew. */
export class Workspace {
  readonly project: Project;
  readonly network: string;
  readonly named: readonly Source[];
  readonly locator: Locator;
  readonly #loader: Loader;

  constructor(project: Project, { network, named, deployed }: WorkspaceOptions) {
    this.project = project;
    this.network = network;
    this.named = named;
    this.locator = new Locator(project, network, named, (source) => this.syntaxOf(source));
    this.#loader = new Loader((query) => deployed?.(query) ?? this.resolve(query), project.baseOf(network));
  }

  /** For `check` and `compile`. */
  readonly resolve: Resolver = (query) => {
    const found = this.locator.locate(query);
    return "message" in found ? found : { source: found.source.text, path: found.source.path, address: found.address };
  };

  /** For the excerpts of diagnostics and failures. */
  readonly textOf = (path: string): string | undefined =>
    this.project.sources.find(path)?.text ?? this.programs.find(({ file }) => file.path === path)?.file.text;

  syntaxOf({ text, path }: Source): Syntax.Program {
    return this.#loader.syntaxOf(text, path);
  }

  isTest(source: Source): boolean {
    return isTestProgram(this.syntaxOf(source));
  }

  /** Checks a file and what it imports. */
  load(source: Source, address = this.locator.addressOf(source)): CheckedProgram {
    return this.#loader.load(source.text, source.path, address);
  }

  /** All loaded programs, each after those that it imports. */
  get programs(): CheckedProgram[] {
    return this.#loader.programs;
  }

  /** The file and all those that it imports, directly or not, whether or not they have errors. */
  reachedFrom(source: Source): Source[] {
    const reached = new Set([source]);
    for (const importer of reached) {
      for (const query of importsOf(this.syntaxOf(importer), importer.path)) {
        const found = this.locator.locate(query);
        if ("source" in found) reached.add(found.source);
      }
    }
    return [...reached];
  }

  /** Of all loaded programs. An error in an imported file is reported once, in that file. */
  get diagnostics(): Diagnostic[] {
    const all = this.programs.flatMap((program) => {
      const ofEncoding = this.project.sources.find(program.file.path)?.diagnostics ?? [];
      if (hasErrors(ofEncoding)) return ofEncoding;
      const own = program.diagnostics.filter((each) => !this.#loader.isEcho(each));
      return [...ofEncoding, ...withProjectHints(own, program, this.project, this.network), ...program.warnings];
    });
    return withoutRepeats(all);
  }
}

/** A test or its helper, which has a library and rules of import that other programs lack. */
export function isTestProgram(syntax: Syntax.Program): boolean {
  const isOfTests = ({ name, specifier }: ImportQuery): boolean =>
    TEST_LIBRARIES.includes(name) || /_helper.*\.cdc$/.test(specifier ?? "");
  return importsOf(syntax, "").some(isOfTests);
}

/** Adds to a program's errors the hints that take a knowledge of its project. */
export function withProjectHints(
  errors: readonly Diagnostic[],
  program: CheckedProgram,
  project: Project,
  network: string,
): Diagnostic[] {
  const hinted = errors.map((each) => withAccountHint(withCopyHint(each, program), program, project, network));
  return withLibraryHints(hinted, () => program.file.text, false);
}
