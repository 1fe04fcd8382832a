import { basename, dirname, isAbsolute, join } from "node:path";
import { contractsOf } from "../../../codegen/analysis/description.ts";
import { LanguageService } from "../../../editor/service/language-service.ts";
import type { Host, Rules } from "../../../editor/service/programs/host.ts";
import { DEFAULT_ADDRESS } from "../../../emulator/compiler/loader.ts";
import type * as Syntax from "../../../frontend/syntax/tree.ts";
import { standardAddress } from "../../../network/genesis.ts";
import { liesIn } from "../../files/find.ts";
import { importsOf } from "../../project/locator.ts";
import { isTestProgram } from "../../project/workspace.ts";
import { Files } from "./files.ts";
import { OpenProject, type ProjectSettings } from "./open-project.ts";
import { projectRules } from "./project-rules.ts";
import { frameworkTarget, frameworkTexts, testRules } from "./test-rules.ts";

const NO_SYNTAX: Syntax.Program = { kind: "Program", start: 0, end: 0, declarations: [] };

/** For the standard contracts and the libraries of tests, which import only each other. */
const builtInRules: Rules = {
  name: "built-in",
  network: "testing",
  entryPoints: [],
  targetOf(path) {
    const name = basename(path, ".cdc");
    if (frameworkTexts.has(path)) return frameworkTarget(name);
    return { path, address: standardAddress("testing", name) ?? DEFAULT_ADDRESS };
  },
  resolve: ({ name }) => (name === "Test" ? frameworkTarget(name) : undefined),
  contractNames: () => [],
};

/** The user's files have absolute paths. Ours have paths such as `cadence-js/standard/FungibleToken.cdc`. */
export const isBuiltIn = (path: string): boolean => !isAbsolute(path);

export const isConfiguration = (path: string): boolean => basename(path) === "flow.json";

/** The projects in an editor's folders, as the host of one service. A file belongs to the nearest `flow.json`. */
export class Projects implements Host {
  readonly texts = new Files();
  readonly service: LanguageService = new LanguageService(this);
  readonly #settings: ProjectSettings;
  #folders: readonly string[] = [];
  /** By root. */
  readonly #opened = new Map<string, { project: OpenProject; rules: Rules; testRules: Rules }>();
  /** By root: the last text of `flow.json` that could be used. */
  readonly #configurations = new Map<string, string | undefined>();
  #files: readonly string[] | undefined;

  constructor({ env, network }: Pick<ProjectSettings, "env" | "network">) {
    this.#settings = { env, network, files: this.texts, syntaxOf: (file) => this.#syntaxOf(file) };
  }

  get folders(): readonly string[] {
    return this.#folders;
  }

  set folders(folders: readonly string[]) {
    this.#folders = folders;
    this.#reopen();
  }

  /** Takes the editor's text of a file, or `undefined` when it closes the file. */
  setText(path: string, text: string | undefined): void {
    const { open } = this.texts;
    const isEdit = open.has(path) && text !== undefined && !isConfiguration(path);
    const outline = isEdit && this.#outlineOf(path);
    if (text === undefined) open.delete(path);
    else open.set(path, text);
    if (isEdit && outline === this.#outlineOf(path)) this.service.invalidate();
    else this.#reopen();
  }

  /** Follows the changes on the disk, and tells whether there were any. */
  refresh(): boolean {
    const hasChanged = this.texts.refresh();
    if (hasChanged) this.#reopen();
    return hasChanged;
  }

  /** For the service, `flow.json` is no file. */
  textOf(path: string): string | undefined {
    if (isConfiguration(path)) return undefined;
    return isBuiltIn(path) ? frameworkTexts.get(path) : this.texts.textOf(path);
  }

  files(): readonly string[] {
    if (this.#files) return this.#files;
    const roots = new Set([...this.#folders, ...this.activeRoots]);
    this.#files = [...new Set([...roots].flatMap((root) => this.filesUnder(root)))];
    return this.#files;
  }

  rulesFor(path: string): Rules {
    if (isBuiltIn(path)) return builtInRules;
    const { rules, testRules } = this.#open(this.rootOf(path));
    return isTestProgram(this.#syntaxOf(path)) ? testRules : rules;
  }

  /** Of the projects in which a file is open. */
  get activeRoots(): string[] {
    return [...new Set(Array.from(this.texts.open.keys(), (path) => this.rootOf(path)))];
  }

  projectAt(root: string): OpenProject {
    return this.#open(root).project;
  }

  /** The folder of the nearest `flow.json`. For a loose file it is the editor's folder, or else the file's own. */
  rootOf(path: string): string {
    for (let folder = dirname(path); ; folder = dirname(folder)) {
      if (this.#isConfigured(folder)) return folder;
      if (dirname(folder) === folder) return this.#folders.find((each) => liesIn(each, path)) ?? dirname(path);
    }
  }

  /** The Cadence files that `cdc check` would take there, and the open ones that were never saved. */
  filesUnder(root: string): string[] {
    // A stray file may lie in a folder as large as the user's home.
    const saved = this.#isConfigured(root) || this.#folders.includes(root) ? this.texts.listed(root) : [];
    const isOwn = (path: string) => this.rootOf(path) === root && !liesIn(join(root, "imports"), path);
    const open = [...this.texts.open.keys()].filter((path) => !isConfiguration(path) && isOwn(path));
    return [...new Set([...saved, ...open])];
  }

  #isConfigured(folder: string): boolean {
    return this.texts.disk.isFile(join(folder, "flow.json"));
  }

  #open(root: string) {
    let opened = this.#opened.get(root);
    if (!opened) {
      const project = new OpenProject(root, this.filesUnder(root), this.#settings, this.#configurations.get(root));
      this.#configurations.set(root, project.configuration);
      opened = { project, rules: projectRules(project), testRules: testRules(project) };
      this.#opened.set(root, opened);
    }
    return opened;
  }

  #reopen(): void {
    this.#opened.clear();
    this.#files = undefined;
    this.texts.forgetAbsent();
    this.service.invalidate();
  }

  #syntaxOf(path: string): Syntax.Program {
    return this.service.programs.documents.get(path)?.syntax ?? NO_SYNTAX;
  }

  /** All that a project's `Locator` learns from a file. */
  #outlineOf(path: string): string {
    const syntax = this.#syntaxOf(path);
    return JSON.stringify([contractsOf(syntax)[0]?.name.text, importsOf(syntax, "")]);
  }
}
