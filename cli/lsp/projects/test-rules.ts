// Tests import by rules of their own. `testing/runner/libraries.ts` and the sandbox follow them as they compile and
// link, and stop at the first file with an error. Here the same rules only name files.

import type { LibraryTarget, Rules, Target } from "../../../editor/service/programs/host.ts";
import type { ImportQuery, UnresolvedImport } from "../../../emulator/compiler/loader.ts";
import { addressWithoutAlias } from "../../../emulator/predeployed/catalogue.ts";
import type { CheckedProgram } from "../../../frontend/checker/checked-program.ts";
import type { Diagnostic } from "../../../frontend/types/diagnostics/diagnostic.ts";
import { isLibrary, type Location } from "../../../frontend/types/model.ts";
import { standardAddress } from "../../../network/genesis.ts";
import { FRAMEWORK_FOLDER } from "../../../testing/failures/problems.ts";
import { declareNativeMembers, isFrameworkName, frameworkTexts as texts } from "../../../testing/framework/sources.ts";
import type { Source, Unreadable } from "../../../testing/host.ts";
import { forkIn, HOOKS, uncallableIn } from "../../../testing/runner/file-rules.ts";
import { HELPER_MARK } from "../../../testing/runner/libraries.ts";
import { withLibraryHints } from "../../project/library-hints.ts";
import type { Project } from "../../project/project.ts";
import { describeUnfetched } from "../../project/unfetched.ts";
import { ProjectHost } from "../../test/file/project-host.ts";
import type { OpenProject } from "./open-project.ts";
import { unlessRefused, withShortPaths } from "./project-rules.ts";

type Found = Target | UnresolvedImport | undefined;

/** The texts of `Test` and `BlockchainHelpers`, by their paths. */
export const frameworkTexts: ReadonlyMap<string, string> = new Map(
  Object.entries(texts).map(([name, text]) => [frameworkTarget(name).path, text]),
);

export function testRules({ root, project }: OpenProject): Rules {
  let imports: TestImports | undefined;
  return {
    name: `${root} tests`,
    network: "testing",
    entryPoints: HOOKS,
    targetOf: libraryTarget,
    resolve: (query, importer) =>
      unlessRefused(() => {
        imports ??= new TestImports(project);
        return isLibrary(importer) ? imports.ofLibrary(query) : imports.ofContract(query, importer);
      }),
    contractNames: () => [...project.contracts.keys()],
    review: (program, diagnostics) => withShortPaths(reviewTest(program, diagnostics), root),
  };
}

function reviewTest(program: CheckedProgram, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  // A test that forks a network is no mistake; only what it imports is out of reach.
  const fork = forkIn(program.file);
  if (fork) return [{ ...fork, severity: "warning" }];
  const isHelper = /_helper[^/\\]*$/.test(program.file.path);
  return [...withLibraryHints(diagnostics, () => program.file.text, true), ...(isHelper ? [] : uncallableIn(program))];
}

export function frameworkTarget(name: string): LibraryTarget {
  const target = { path: `${FRAMEWORK_FOLDER}${name}.cdc`, location: { prefix: `I.${name}`, name } };
  return name === "Test" ? { ...target, complete: declareNativeMembers } : target;
}

function libraryTarget(path: string): LibraryTarget {
  return { path, location: { prefix: `S.${path}`, name: path } };
}

class TestImports {
  readonly #project: Project;
  readonly #host: ProjectHost;

  constructor(project: Project) {
    this.#project = project;
    this.#host = new ProjectHost(project);
  }

  ofLibrary(query: ImportQuery): Found {
    const { name, address, specifier, importer } = query;
    if (!address && specifier === undefined && isFrameworkName(name)) return frameworkTarget(name);
    if (specifier === undefined || this.#host.aliases.has(name) || addressWithoutAlias(name))
      return this.#contract(query);
    const isHelper = specifier.includes(HELPER_MARK);
    const source = isHelper ? this.#host.readFile(specifier, importer) : this.#host.readContract(specifier);
    return source ? this.#targetIn(source, libraryTarget) : this.#contract(query);
  }

  /** A pre-deployed contract imports Flow's copies, whatever it has written. */
  ofContract(query: ImportQuery, { name = "", address }: Location): Found {
    const { supplies } = this.#host;
    const isPredeployed = address === supplies.addressOf(name) && supplies.fileOf(name) === query.importer;
    const bound = isPredeployed && (standardAddress("testing", query.name) ?? supplies.addressOf(query.name));
    return this.#contract(bound ? { ...query, address: bound } : query);
  }

  /** The chain's own contract where it has one at the address, and else the project's file of that name. */
  #contract({ name, address: written }: ImportQuery): Found {
    const { aliases, supplies } = this.#host;
    const address = written ?? aliases.get(name) ?? addressWithoutAlias(name);
    if (address && address === standardAddress("testing", name)) return undefined;
    const isPredeployed = address !== undefined && address === supplies.addressOf(name);
    const supplied = isPredeployed ? supplies.fileOf(name) : undefined;
    const source = supplied ? this.#host.read(supplied) : this.#host.readContract(name);
    if (source && address) return this.#targetIn(source, (path) => ({ path, address }));
    if (source) return { message: `contract \`${name}\` has no \`testing\` alias in flow.json` };
    if (isPredeployed) return { message: `cannot find contract \`${name}\``, hint: supplies.adviceOn(name) };
    return { message: `cannot find contract \`${name}\`: flow.json does not list it` };
  }

  #targetIn(source: Source | Unreadable, targetOf: (file: string) => Target): Found {
    if ("path" in source) return targetOf(this.#project.sources.fileOf(source.path));
    const unfetched = this.#host.unfetched.find((each) => source.problem === describeUnfetched(each));
    return unfetched ? { message: unfetched.cause, hint: unfetched.remedy } : { message: source.problem };
  }
}
