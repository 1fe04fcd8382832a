// The unmutated run of one test file: what each step reaches, and the state before it.

import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import { defaultLimits } from "../../runtime-js/core/meter.ts";
import type { Recorders, TestChainOptions } from "../framework/test-chain.ts";
import type { Source, TestHost } from "../host.ts";
import type { TestProblem } from "../results.ts";
import { type FileState, TestFile } from "../runner/test-file.ts";
import { keepsStateInClosures } from "../runner/variables.ts";
import { changedHost, type HostChanges } from "./changed-host.ts";
import { FuelBudget } from "./fuel.ts";
import type { Patcher } from "./patcher.ts";
import type { Subject } from "./subject.ts";
import type { Detection, StepName } from "./verdict.ts";

export interface Surroundings {
  readonly host: TestHost;
  readonly chain: TestChainOptions;
  readonly patcher: Patcher;
  subjectAt(path: string): Subject | undefined;
}

export interface FailedStep extends StepName {
  readonly problem: TestProblem;
}

interface Step extends StepName {
  readonly run: (file: TestFile) => TestProblem | undefined;
  /** The triggers of each subject. */
  readonly reached: Map<Subject, Set<number>>;
  /** Absent where only a new run leads to the state. */
  before: FileState | undefined;
  /** Whether some of its code has run to pre-deploy a contract, and so would not run again after a snapshot. */
  predeploys: boolean;
}

export class Recording {
  /** Present if the file fails unmutated. */
  readonly failure: FailedStep | undefined;
  /** All that the run has compiled or tried to. */
  readonly programs = new Set<CheckedProgram>();
  readonly #source: Source;
  readonly #surroundings: Surroundings;
  readonly #isMarked: boolean;
  readonly #fuel: FuelBudget;
  readonly #read = new Set<Subject>();
  readonly #steps: Step[] = [];
  readonly #file: TestFile;
  /** The step that is being recorded. */
  #openStep: Step | undefined;

  /** A file that passes only without the subjects' marks depends on their very text, as through a code hash. */
  static of(source: Source, surroundings: Surroundings): Recording {
    const marked = new Recording(source, surroundings, true);
    return marked.failure ? new Recording(source, surroundings, false) : marked;
  }

  private constructor(source: Source, surroundings: Surroundings, isMarked: boolean) {
    this.#source = source;
    this.#surroundings = surroundings;
    this.#isMarked = isMarked;
    this.#fuel = new FuelBudget(surroundings.chain.computeLimit ?? defaultLimits.compute);
    this.#file = this.#openPatchable(() => this.#notePredeploy());
    this.failure = this.#record();
    this.#fuel.endMeasuring();
    this.#file.limitFuel(this.#fuel.runLimit);
  }

  get steps(): readonly StepName[] {
    return this.#steps;
  }

  get testNames(): string[] {
    return this.#file.testNames;
  }

  reads(subject: Subject): boolean {
    return this.#read.has(subject);
  }

  /** Whether the file uses the subject only as a contract that has detours. If not, a mutant must go in as text. */
  canPatch(subject: Subject): boolean {
    const versions = [...this.programs].filter((program) => subject.isOriginOf(program));
    return this.#isMarked && versions.length > 0 && versions.every((each) => this.#surroundings.patcher.canPatch(each));
  }

  stepsReaching(subject: Subject, trigger: number): StepName[] {
    return this.#reaching(subject, trigger).map(({ file, name }) => ({ file, name }));
  }

  /** With the patcher's mutant. Up to the first step that reaches it, all goes as it did without. */
  runPatched(subject: Subject, trigger: number): Detection | undefined {
    const steps = this.#reaching(subject, trigger);
    const [first] = steps;
    if (!first) return undefined;
    if (!first.before || steps.some(({ predeploys }) => predeploys)) return this.#run(this.#openPatchable(), 0);
    this.#file.restore(first.before);
    return this.#run(this.#file, this.#steps.indexOf(first));
  }

  /** From the start, as `cdc test` would if the subject's file held `text`. */
  runWith(subject: Subject, text: string): Detection | undefined {
    const textOf = (path: string) => (this.#surroundings.subjectAt(path) === subject ? text : undefined);
    return this.#run(this.#open({ textOf }), 0);
  }

  #reaching(subject: Subject, trigger: number): Step[] {
    return this.#steps.filter(({ reached }) => reached.get(subject)?.has(trigger));
  }

  #openPatchable(onPredeploy = () => {}): TestFile {
    const { subjectAt, patcher } = this.#surroundings;
    const textOf = (path: string) => {
      const subject = subjectAt(path);
      if (subject && this.#openStep) this.#read.add(subject);
      return this.#isMarked ? subject?.markedText : undefined;
    };
    return this.#open({ textOf, onPredeploy }, { recorder: patcher, quoted: patcher.quoted });
  }

  #open(changes: HostChanges, recorders?: Recorders): TestFile {
    const { host, chain } = this.#surroundings;
    const { onFuel, runLimit } = this.#fuel;
    const file = new TestFile(this.#source, changedHost(host, changes), chain, { ...recorders, onFuel });
    file.limitFuel(runLimit);
    return file;
  }

  /** What a mutant has pre-deployed would stay for the next one, so the snapshots are of no more use then. */
  #notePredeploy(): void {
    if (this.#openStep) this.#openStep.predeploys = true;
    else for (const step of this.#steps) step.before = undefined;
  }

  #record(): FailedStep | undefined {
    const file = this.#file;
    const failure = this.#recordStep("load", (each) => each.load());
    if (failure) return failure;
    for (const program of file.programs) this.programs.add(program);
    const isRestorable = !file.programs.some(keepsStateInClosures);
    for (const name of ["setup", ...file.testNames, "tearDown"]) {
      const isHook = name === "setup" || name === "tearDown";
      const run = (each: TestFile) =>
        isHook ? each.call(name) : (each.call("beforeEach") ?? each.call(name) ?? each.call("afterEach"));
      const failure = this.#recordStep(name, run, isRestorable ? file.snapshot() : undefined);
      if (failure) return failure;
    }
    return undefined;
  }

  #recordStep(name: string, run: Step["run"], before?: FileState): FailedStep | undefined {
    const { patcher } = this.#surroundings;
    const file = this.#source.path;
    const reached: Step["reached"] = new Map();
    this.#fuel.beginStep(this.#steps.length);
    this.#openStep = { file, name, run, reached, before, predeploys: false };
    this.#steps.push(this.#openStep);
    patcher.listener = {
      program: (program) => this.programs.add(program),
      reach: (subject, trigger) => reached.set(subject, (reached.get(subject) ?? new Set<number>()).add(trigger)),
    };
    const problem = run(this.#file);
    patcher.listener = undefined;
    this.#openStep = undefined;
    return problem && { file, name, problem };
  }

  #run(testFile: TestFile, first: number): Detection | undefined {
    for (const [index, { file, name, run }] of this.#steps.entries()) {
      if (index < first) continue;
      this.#fuel.beginStep(index);
      const problem = run(testFile);
      if (!problem) continue;
      const status = problem.code === "internal" ? "RuntimeError" : this.#fuel.hasRunOut ? "Timeout" : "Killed";
      const reason = problem.cause?.isQuoted ? problem.cause.message : problem.summary;
      return { status, killedBy: { file, name }, reason };
    }
    return undefined;
  }
}
