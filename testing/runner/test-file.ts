import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import { propertyName } from "../../frontend/types/representation.ts";
import { unmetered } from "../../runtime-js/core/meter.ts";
import type { Unit } from "../../runtime-js/linking/unit.ts";
import type { Version } from "../../runtime-js/state/history.ts";
import { running } from "../../runtime-js/world/execution.ts";
import { Mismatch } from "../failures/mismatch.ts";
import { Problems } from "../failures/problems.ts";
import { assertions } from "../framework/assertions.ts";
import { blockchain } from "../framework/blockchain.ts";
import { LogCollector } from "../framework/log-collector.ts";
import {
  type Recorders,
  TestChain,
  type TestChainOptions,
  type TestChainState,
  usedFuel,
} from "../framework/test-chain.ts";
import { TestTypes } from "../framework/test-types.ts";
import type { Source, TestHost, Unreadable } from "../host.ts";
import type { FileResult, TestProblem } from "../results.ts";
import { Sandbox } from "../sandbox/sandbox.ts";
import { functionNamesOf, isTestName, refuseFork, requireCallable } from "./file-rules.ts";
import { Libraries, type Library } from "./libraries.ts";
import { isReplay, SEARCH_TIME, stopTime } from "./search-conditions.ts";
import { restoreVariables, type SavedVariable, saveVariables } from "./variables.ts";

/** The account of the contract `Test`, which is deployed nowhere. */
const NO_ADDRESS = "0x0000000000000000";

/** A test file between two of its steps. */
export interface FileState {
  readonly chain: TestChainState;
  readonly sandbox: Version;
  readonly variables: readonly SavedVariable[];
  readonly logs: readonly string[];
}

/** A test file with a fresh chain. Its steps give the problem that ended them, if any. */
export class TestFile {
  readonly logs = new LogCollector();
  readonly chain: TestChain;
  readonly sandbox: Sandbox;
  readonly #source: Source;
  readonly #host: TestHost;
  readonly #problems: Problems;
  readonly #options: TestChainOptions;
  readonly #recorders: Recorders;
  #libraries: readonly Library[] = [];

  constructor(source: Source, host: TestHost, options: TestChainOptions = {}, recorders: Recorders = {}) {
    this.#problems = new Problems(recorders.quoted);
    // A report quotes the files that were read.
    const remember = <Read extends Source | Unreadable | undefined>(read: Read): Read => {
      if (read && "text" in read) this.#problems.files.set(read.path, read.text);
      return read;
    };
    this.#source = remember(source);
    this.#host = {
      aliases: host.aliases,
      supplies: host.supplies,
      readContract: (name) => remember(host.readContract(name)),
      readFile: (path, origin) => remember(host.readFile(path, origin)),
    };
    this.chain = new TestChain(host.aliases, options, recorders, host.supplies);
    this.sandbox = new Sandbox(this.chain.world, this.#host, recorders.recorder);
    this.#options = options;
    this.#recorders = recorders;
  }

  /** In the order of the source. */
  get testNames(): string[] {
    const [file] = this.#libraries;
    return file ? functionNamesOf(file.program.syntax).filter(isTestName) : [];
  }

  /** The file itself comes first. */
  get libraries(): readonly Library[] {
    return this.#libraries;
  }

  /** Those of the file and of the libraries that it imports. */
  get programs(): CheckedProgram[] {
    return this.#libraries.map(({ program }) => program);
  }

  /** Compiles the file and what it imports, and gives their top-level variables their values. */
  load(): TestProblem | undefined {
    return this.attempt("load", () => {
      const libraries = unmetered(() => this.#compile());
      running().units.push(...this.#libraries.map(({ unit }) => unit));
      const framework = libraries.loaded.get("Test");
      if (framework) unmetered(() => this.#install(framework.unit));
      for (const { unit } of libraries.loaded.values()) unit.initialize?.();
    });
  }

  /** Only compiles. */
  check(): TestProblem | undefined {
    return this.attempt("load", () => this.#compile());
  }

  /** A hook may come from a helper file, or be absent. */
  call(name: string): TestProblem | undefined {
    const [file] = this.#libraries;
    if (file && isReplay(file.program, name) && !this.sandbox.followsChain) return this.#replay(name);
    const imported = this.#libraries.filter(({ unit }) => file?.unit.imports.includes(unit));
    const owner = [file, ...imported].find((library) => library?.program.values.get(name)?.kind === "function");
    const action = owner?.unit.exports[propertyName(name)];
    return typeof action === "function" ? this.attempt(name, () => action()) : undefined;
  }

  /** Brings a new file, whose chain starts at `SEARCH_TIME`, to where each run of `cdc fuzz` starts. */
  prepareSearch(): FileResult["abort"] {
    const refusal = this.load();
    if (refusal) return { stage: "load", problem: refusal };
    const problem = this.call("setup") ?? this.attempt("setup", () => stopTime(this.chain));
    this.sandbox.followChain();
    return problem && { stage: "setup", problem };
  }

  /** Of a file that is loaded. It leaves out the variables that a closure has captured: see `keepsStateInClosures`. */
  snapshot(): FileState {
    return {
      chain: this.chain.snapshot(),
      sandbox: this.sandbox.snapshot(),
      variables: saveVariables(this.#libraries),
      logs: this.logs.snapshot(),
    };
  }

  /** Any snapshot of this file, earlier or later, as often as wanted. */
  restore({ chain, sandbox, variables, logs }: FileState): void {
    this.sandbox.restore(sandbox);
    this.chain.restore(chain);
    restoreVariables(variables);
    this.logs.restore(logs);
    this.#problems.forgetAll();
  }

  /** For each run from now on, on the chain and in test code. */
  limitFuel(compute: number): void {
    for (const world of [this.chain.world, this.sandbox]) world.limits = { ...world.limits, compute };
  }

  #replay(name: string): TestProblem | undefined {
    const options = { ...this.#options, startTime: SEARCH_TIME, computeLimit: this.chain.world.limits.compute };
    const file = new TestFile(this.#source, this.#host, options, this.#recorders);
    const problem = file.prepareSearch()?.problem ?? file.call(name);
    this.logs.collect({ logs: file.logs.takeNew() });
    return problem;
  }

  #compile(): Libraries {
    refuseFork(this.#source);
    const libraries = new Libraries(this.sandbox, this.#host, this.#recorders.testRecorder);
    requireCallable(libraries.loadTestFile(this.#source).program);
    this.#libraries = [...libraries.loaded.values()].reverse();
    return libraries;
  }

  #install(unit: Unit): void {
    const types = new TestTypes(unit);
    const readFile = (path: string) => this.#host.readFile(path, this.#source.path);
    const context = { chain: this.chain, problems: this.#problems, logs: this.logs, readFile };
    const instance = unit.instantiate(this.sandbox.accountAt(NO_ADDRESS), () => []);
    Object.assign(instance ?? {}, assertions(types), blockchain(types, context));
  }

  /** Runs `action` as test code, in the name of a function of the file. */
  attempt(name: string, action: () => void): TestProblem | undefined {
    const { costs, onFuel } = this.#recorders;
    if (costs) costs.sender = { path: this.#source.path, name };
    this.#problems.forgetLast();
    this.sandbox.copies.forgetReads();
    let mismatch: Mismatch | undefined;
    const done = this.sandbox.keep(({ units }) => {
      units.push(...this.#libraries.map(({ unit }) => unit));
      try {
        action();
      } catch (error) {
        if (error instanceof Mismatch) mismatch = error;
        throw error;
      } finally {
        onFuel?.(usedFuel());
      }
    });
    this.logs.collect(done.execution);
    if (!("error" in done)) return undefined;
    const problem = this.#problems.inTest(done.error, done.execution, mismatch);
    return this.sandbox.followsChain ? problem : { ...problem, hint: this.sandbox.copies.hint() ?? problem.hint };
  }
}
