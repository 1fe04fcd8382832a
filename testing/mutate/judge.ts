// Gives each mutant the verdict of `cdc test` on the changed project, by the shortest way that is sure to:
//
//   a change in a function's body    The function is patched into chains that are set up already.
//   a change to a declaration        Programs are checked again, and only a file with one that is affected runs.
//   a contract that is used as text  The file runs from its start.

import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import type { TestChainOptions } from "../framework/test-chain.ts";
import type { Source, TestHost } from "../host.ts";
import { applyEdit, type Mutant } from "./mutants/mutant.ts";
import { Patcher } from "./patcher.ts";
import { Rechecker } from "./rechecker.ts";
import { type FailedStep, Recording } from "./recording.ts";
import { Subject } from "./subject.ts";
import type { Detection, Verdict } from "./verdict.ts";

export interface Suite {
  readonly tests: readonly Source[];
  readonly contracts: readonly Source[];
  readonly host: TestHost;
  readonly chain: TestChainOptions;
  /** Checks a contract that no test has compiled. */
  check(path: string): CheckedProgram | undefined;
  /** Gives the same for all paths of one file, as there are through a symbolic link. */
  identify(path: string): string;
}

/** Runs the suite once as it is made. */
export class Judge {
  readonly subjects: ReadonlyMap<string, Subject>;
  readonly recordings: ReadonlyMap<string, Recording>;
  /** The first in each file that fails unmutated. If there are any, no verdict means anything. */
  readonly failures: readonly FailedStep[];
  readonly #patcher: Patcher;
  /** For each subject that checks, the version on which its mutants are checked. */
  readonly #programs = new Map<Subject, CheckedProgram>();

  constructor({ tests, contracts, host, chain, check, identify }: Suite) {
    const subjects = contracts.map((source, index) => new Subject(source, index));
    this.subjects = new Map(subjects.map((subject) => [subject.path, subject]));
    this.#patcher = new Patcher(subjects);
    const byIdentity = new Map(subjects.map((subject) => [identify(subject.path), subject]));
    const subjectAt = (path: string) => byIdentity.get(identify(path));
    const surroundings = { host, chain, patcher: this.#patcher, subjectAt };
    this.recordings = new Map(tests.map((source) => [source.path, Recording.of(source, surroundings)]));
    const recordings = [...this.recordings.values()];
    this.failures = recordings.flatMap(({ failure }) => failure ?? []);
    const compiled = recordings.flatMap(({ programs }) => [...programs].filter((each) => this.#patcher.canPatch(each)));
    for (const subject of subjects) {
      const program = compiled.find((each) => subject.isOriginOf(each)) ?? check(subject.path);
      if (program?.diagnostics.length === 0) this.#programs.set(subject, program);
    }
  }

  /** Whether it type-checks unmutated. Only then can its mutants be judged. */
  canJudge(subject: Subject): boolean {
    return this.#programs.has(subject);
  }

  isUsed(subject: Subject): boolean {
    return this.#recordingsOf(subject).length > 0;
  }

  verdictOn(mutant: Mutant): Verdict {
    const subject = this.subjects.get(mutant.path);
    const program = subject && this.#programs.get(subject);
    if (!subject || !program) throw new Error(`${mutant.path} cannot be judged`);
    const change = new Rechecker(subject, mutant);
    const { site } = mutant;
    if (change.isBroken(program) || (!site && this.#breaksContract(change))) {
      return { status: "CompileError", coveredBy: [] };
    }
    const recordings = this.#recordingsOf(subject);
    const coveredBy = site ? recordings.flatMap((each) => each.stepsReaching(subject, site.trigger)) : [];
    for (const recording of recordings) {
      const detection = this.#run(recording, change);
      if (detection) return { ...detection, coveredBy };
    }
    const isReached = coveredBy.length > 0 || recordings.some((each) => !site || !each.canPatch(subject));
    return { status: isReached ? "Survived" : "NoCoverage", coveredBy };
  }

  #recordingsOf(subject: Subject): Recording[] {
    return [...this.recordings.values()].filter((recording) => recording.reads(subject));
  }

  /** As an interface does that no longer fits its implementations. No test is needed to find that. */
  #breaksContract(change: Rechecker): boolean {
    const compiled = [...this.recordings.values()].flatMap(({ programs }) => [...programs]);
    return [...this.#programs.values(), ...compiled].some((each) => each.location.address && change.isBroken(each));
  }

  #run(recording: Recording, change: Rechecker): Detection | undefined {
    const { subject, mutant } = change;
    const { site } = mutant;
    if (recording.canPatch(subject)) {
      if (site) return this.#patcher.during(change, () => recording.runPatched(subject, site.trigger));
      if (![...recording.programs].some((program) => change.isAffected(program))) return undefined;
    }
    return recording.runWith(subject, applyEdit(subject.text, mutant));
  }
}
