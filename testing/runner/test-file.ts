import { SourceFile } from "../../frontend/source-file.ts";
import { parse } from "../../frontend/syntax/parser/parse.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { Diagnostic } from "../../frontend/types/diagnostics/diagnostic.ts";
import { propertyName } from "../../frontend/types/representation.ts";
import type { LimitOptions } from "../../runtime-js/chain/options.ts";
import { unmetered } from "../../runtime-js/core/meter.ts";
import { Refusal } from "../../runtime-js/errors/error.ts";
import type { Unit } from "../../runtime-js/linking/unit.ts";
import { running } from "../../runtime-js/world/execution.ts";
import { run } from "../../runtime-js/world/run.ts";
import type { Recorder } from "../coverage/recorder.ts";
import { Mismatch } from "../failures/mismatch.ts";
import { Problems } from "../failures/problems.ts";
import { assertions } from "../framework/assertions.ts";
import { blockchain } from "../framework/blockchain.ts";
import { LogBook } from "../framework/log-book.ts";
import { TestChain } from "../framework/test-chain.ts";
import { TestTypes } from "../framework/test-types.ts";
import type { Source, TestHost, Unreadable } from "../host.ts";
import type { Hook, TestProblem } from "../results.ts";
import { Sandbox } from "../sandbox/sandbox.ts";
import { Libraries, type Library } from "./libraries.ts";

const TEST_PREFIX = "test";
const HOOKS: readonly string[] = ["setup", "beforeEach", "afterEach", "tearDown"] satisfies Hook[];

/** A test file with a fresh chain. Its steps give the problem that ended them, if any. */
export class TestFile {
  readonly logBook = new LogBook();
  readonly #source: Source;
  readonly #host: TestHost;
  readonly #problems = new Problems();
  readonly #chain: TestChain;
  readonly #sandbox: Sandbox;
  /** The file itself comes first. */
  #libraries: readonly Library[] = [];

  constructor(source: Source, host: TestHost, limits: LimitOptions, recorder: Recorder | undefined) {
    const noted = <Read extends Source | Unreadable | undefined>(read: Read): Read => {
      if (read && "text" in read) this.#problems.files.set(read.path, read.text);
      return read;
    };
    this.#source = noted(source);
    this.#host = {
      aliases: host.aliases,
      readContract: (name) => noted(host.readContract(name)),
      readFile: (path, origin) => noted(host.readFile(path, origin)),
    };
    this.#chain = new TestChain(host.aliases, limits, recorder);
    this.#sandbox = new Sandbox(this.#chain.world, this.#host, recorder);
  }

  /** In the order of the source. */
  get testNames(): string[] {
    const functions = this.#libraries[0]?.program.syntax.declarations.filter((node) => node.kind === "Function") ?? [];
    return functions.map(({ name }) => name.text).filter((name) => name.startsWith(TEST_PREFIX));
  }

  /** Compiles the file and what it imports, and gives their top-level variables their values. */
  load(): TestProblem | undefined {
    return this.#attempt(() => {
      const libraries = unmetered(() => this.#compile());
      this.#libraries = [...libraries.loaded.values()].reverse();
      running().units.push(...this.#libraries.map(({ unit }) => unit));
      const framework = libraries.loaded.get("Test");
      if (framework) unmetered(() => this.#install(framework.unit));
      for (const { unit } of libraries.loaded.values()) unit.initialize?.();
    });
  }

  /** Only compiles. */
  check(): TestProblem | undefined {
    return this.#attempt(() => this.#compile());
  }

  /** A hook may come from a helper file, or be absent. */
  call(name: string): TestProblem | undefined {
    const [file] = this.#libraries;
    const imported = this.#libraries.filter(({ unit }) => file?.unit.imports.includes(unit));
    const owner = [file, ...imported].find((library) => library?.program.values.get(name)?.kind === "function");
    const action = owner?.unit.exports[propertyName(name)];
    return typeof action === "function" ? this.#attempt(() => action()) : undefined;
  }

  #compile(): Libraries {
    refuseFork(this.#source);
    const libraries = new Libraries(this.#sandbox, this.#host);
    requireCallable(libraries.loadTestFile(this.#source));
    return libraries;
  }

  #install(unit: Unit): void {
    const types = new TestTypes(unit);
    const readFile = (path: string) => this.#host.readFile(path, this.#source.path);
    const surroundings = { chain: this.#chain, problems: this.#problems, logBook: this.logBook, readFile };
    const instance = unit.instantiate(this.#sandbox.accountAt(NO_ADDRESS), () => []);
    Object.assign(instance ?? {}, assertions(types), blockchain(types, surroundings));
  }

  /** Unlike a transaction, a step that fails keeps what it has changed. */
  #attempt(action: () => void): TestProblem | undefined {
    this.#problems.forgetLast();
    this.#sandbox.copies.forgetReads();
    let mismatch: Mismatch | undefined;
    const done = run(this.#sandbox, "keep", ({ units }) => {
      units.push(...this.#libraries.map(({ unit }) => unit));
      try {
        action();
      } catch (error) {
        if (error instanceof Mismatch) mismatch = error;
        throw error;
      }
    });
    this.logBook.collect(done.execution);
    if (!("error" in done)) return undefined;
    const problem = this.#problems.inTest(done.error, done.execution, mismatch);
    return { ...problem, hint: this.#sandbox.copies.hint() ?? problem.hint };
  }
}

const NO_ADDRESS = "0x0000000000000000";

/** Comes before the imports are followed, which in such a file name contracts that only the network has. */
function refuseFork({ text, path }: Source): void {
  if (!text.includes("test_fork")) return;
  const file = new SourceFile(text, path);
  const pragma = parse(file).program.declarations.find((node) => {
    const callee = node.kind === "Pragma" && node.expression.kind === "Invocation" && node.expression.callee;
    return callee && callee.kind === "Identifier" && callee.text === "test_fork";
  });
  const message = "`#test_fork` is not supported: cdc test runs on its own chain, and never reaches a network";
  if (pragma) throw new Refusal([diagnosticAt(file, pragma, "not-supported", message)]);
}

function requireCallable({ program: { syntax, file } }: Library): void {
  const diagnostics = syntax.declarations.flatMap((node) => {
    if (node.kind !== "Function") return [];
    const isTest = node.name.text.startsWith(TEST_PREFIX);
    const complain = (message: string) => [diagnosticAt(file, node.name, "invalid-test", message)];
    if (node.parameters.length > 0 && (isTest || HOOKS.includes(node.name.text))) {
      return complain(`${isTest ? "test functions" : "hooks"} should have no arguments`);
    }
    return isTest && node.returnType ? complain("test functions should have no return values") : [];
  });
  if (diagnostics.length > 0) throw new Refusal(diagnostics);
}

function diagnosticAt(
  file: SourceFile,
  node: Syntax.Name | Syntax.Declaration,
  code: string,
  message: string,
): Diagnostic {
  const [start, end] = [file.positionAt(node.start), file.positionAt(node.end)];
  return { severity: "error", code, message, path: file.path, start, end };
}
