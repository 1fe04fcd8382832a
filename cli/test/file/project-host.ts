import { realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import type { Source, TestHost, Unreadable } from "../../../testing/host.ts";
import { liesIn } from "../../files/find.ts";
import { kindOf } from "../../files/read.ts";
import type { Project } from "../../project/project.ts";
import { ProjectSupplies } from "../../project/supplies.ts";
import { describeUnfetched, type Unfetched, whyUnfetched } from "../../project/unfetched.ts";
import { UsageError } from "../../shell/usage-error.ts";

/** The contracts' addresses on `testing`, by name. Throws `UsageError` where an alias is malformed. */
export function testingAliases(project: Project): Map<string, string> {
  const aliases = new Map<string, string>();
  for (const name of project.contracts.keys()) {
    const address = project.aliasOf(name, "testing");
    if (address) aliases.set(name, address);
  }
  return aliases;
}

/** Gives one test file the files of its project. */
export class ProjectHost implements TestHost {
  readonly aliases: ReadonlyMap<string, string>;
  /** The absolute paths that were read or looked for. Creating a missing one would change the outcome too. */
  readonly inputs = new Set<string>();
  /** Why some of those files are missing. */
  readonly unfetched: Unfetched[] = [];
  readonly supplies: ProjectSupplies;
  readonly #project: Project;
  readonly #allowed = new Set<string>();
  /** Helpers read the same few transactions again and again. By the origin and the path. */
  readonly #found = new Map<string, Source>();

  constructor(project: Project) {
    this.#project = project;
    this.aliases = testingAliases(project);
    this.supplies = new ProjectSupplies(project, "testing", this.inputs);
  }

  readContract(name: string): Source | Unreadable | undefined {
    const entry = this.#project.contracts.get(name);
    if (!entry) return undefined;
    if (this.#exists(entry.file)) return this.read(entry.file);
    const problem = this.#project.describeMissingSource(entry);
    return { problem: this.#explainMissing([entry.file]) ?? problem, isMissing: true };
  }

  readFile(path: string, origin: string): Source | Unreadable {
    const key = `${origin}\0${path}`;
    const source = this.#found.get(key) ?? this.#find(path, origin);
    if ("text" in source) this.#found.set(key, source);
    return source;
  }

  #find(path: string, origin: string): Source | Unreadable {
    const { sources, folders } = this.#project;
    const bases = [dirname(sources.fileOf(origin)), ...folders];
    const candidates = [...new Set(bases.map((folder) => resolve(folder, path)))];
    const file = candidates.find((each) => this.#exists(each));
    if (file && this.#isInProject(file)) return this.read(file);
    if (file) return { problem: `${sources.pathOf(file)} lies outside the project`, isMissing: false };
    const problem = `there is no file ${candidates.map((each) => sources.pathOf(each)).join(" or ")}`;
    return { problem: this.#explainMissing(candidates) ?? problem, isMissing: true };
  }

  /** For a file that the user named, in the command or in flow.json. */
  read(file: string): Source | Unreadable {
    this.inputs.add(file);
    try {
      const { path, text, diagnostics } = this.#project.sources.read(file);
      const flaw = diagnostics.find(({ severity }) => severity === "error");
      if (!flaw) return { path, text };
      return { problem: `${path}:${flaw.start.line}:${flaw.start.column}: ${flaw.message}`, isMissing: false };
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      return { problem: error.message, isMissing: false };
    }
  }

  #explainMissing(candidates: readonly string[]): string | undefined {
    const unfetched = candidates.map((file) => whyUnfetched(file, this.#project)).find(Boolean);
    if (unfetched) this.unfetched.push(unfetched);
    return unfetched && describeUnfetched(unfetched);
  }

  #exists(file: string): boolean {
    if (this.#allowed.has(file)) return true;
    this.inputs.add(file);
    return this.#project.sources.reader.isFile(file);
  }

  /** A symbolic link is judged by its target. What flow.json lists belongs to the project wherever it lies. */
  #isInProject(file: string): boolean {
    if (this.#allowed.has(file)) return true;
    // An editor's file may not be on the disk yet.
    const real = kindOf(file) ? realpathSync.native : (path: string) => path;
    const isInside = this.#project.folders.some((folder) => liesIn(real(folder), real(file)));
    if (isInside || this.#project.contractsIn(file).length > 0) this.#allowed.add(file);
    return this.#allowed.has(file);
  }
}
