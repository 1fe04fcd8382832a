// Decides whether a case shows a difference, or why it cannot tell.

import { isDeepStrictEqual } from "node:util";
import type { Fault, Result, Step } from "../base/steps.ts";
import { type Case, type Run, run } from "./cases.ts";
import { type Difference, differenceOf } from "./difference.ts";
import { knownDifference } from "./known-differences.ts";
import { Engine } from "./reference.ts";

/** A mutant may never end. Only where the reference does end is it given the default limit. */
const QUICK_LIMIT = 2_000_000;

/** How many other hash seeds the reference is asked with before a difference stands. */
const OTHER_ORDERS = 12;

export type Verdict =
  /** Why the reference has no answer. */
  | { readonly skipped: string }
  | {
      /** The steps that were compared, with the reference's results. */
      readonly theirs: Run;
      /** It lies in the last of those steps. */
      readonly difference?: Difference;
      readonly known?: string | undefined;
    };

export const runQuickly = (subject: Case): Run => run(subject, QUICK_LIMIT);

export class Judge {
  readonly #interpreter: Engine;
  readonly #machine: Engine;

  constructor(path: string) {
    this.#interpreter = new Engine(path);
    this.#machine = new Engine(path, "-vm");
  }

  async verdict(subject: Case, quickly = runQuickly(subject)): Promise<Verdict> {
    const verdict = await this.#compare(subject, quickly);
    if ("skipped" in verdict || !verdict.difference || !(await this.#agreesInAnotherOrder(subject))) return verdict;
    return { skipped: "the reference's answer depends on an open order" };
  }

  close(): void {
    this.#interpreter.close();
    this.#machine.close();
  }

  async #compare(subject: Case, quickly: Run): Promise<Verdict> {
    const { steps } = quickly;
    const results = await this.#interpreter.run(steps);
    if (!results) return { skipped: "the reference fails by itself" };
    if (results.some(reachesLimit)) return { skipped: "the reference reaches a limit" };
    const ours = (quickly.results.some(reachesLimit) ? run(subject) : quickly).results;
    let others: readonly Result[] | undefined;
    for (const [index, theirs] of results.entries()) {
      const soFar = () => ({ steps: steps.slice(0, index + 1), results: results.slice(0, index + 1) });
      const mine = ours[index] ?? {};
      let difference = differenceOf(mine, theirs);
      // What it has logged before its own failure still counts.
      if (difference && difference.kind !== "logs" && theirs.error && isOwnFailure(theirs.error))
        return { skipped: "the reference fails by itself" };
      if (difference) {
        // After a known difference, the two chains may no longer be alike.
        const known = subject.isHistory && knownDifference(mine, theirs);
        if (known) return { theirs: soFar(), known };
        others ??= (await this.#machine.run(steps)) ?? [];
        const standing = confirmed(difference, mine, theirs, others[index] ?? {});
        if (standing === "disagree") return { skipped: "the reference's engines disagree" };
        difference = standing;
      }
      if (difference) return { theirs: soFar(), difference };
      // Without the contract, the later steps of a program have nothing to run.
      if (!subject.isHistory && index === 0 && (theirs.diagnostics || theirs.error)) return { theirs: soFar() };
    }
    return { theirs: { steps, results } };
  }

  /** The reference orders fields and entries by a hash, whose seed depends on how many values it has made before. */
  async #agreesInAnotherOrder(subject: Case): Promise<boolean> {
    for (let count = 1; count <= OTHER_ORDERS && !subject.isHistory; count++) {
      const other = { ...subject, steps: subject.steps.map((step) => padded(step, count)) };
      const theirs = await this.#interpreter.run(other.steps);
      const ours = run(other).results;
      if (theirs?.every((result, index) => !differenceOf(ours[index] ?? {}, result))) return true;
    }
    return false;
  }
}

/** What is left of a difference from the interpreter once the VM has been heard. */
function confirmed(
  difference: Difference,
  ours: Result,
  theirs: Result,
  others: Result,
): Difference | "disagree" | undefined {
  // The interpreter often blames the call of a function for a failure inside it. The VM has the right line.
  if (!differenceOf(withoutLine(others), withoutLine(theirs))) return differenceOf(ours, others) && difference;
  const [first, second] = [theirs, others].map((each) => differenceOf(withoutLine(ours), withoutLine(each)));
  return first && isDeepStrictEqual(first, second) ? difference : "disagree";
}

function padded(step: Step, count: number): Step {
  const pad = (source: string) => source.replace(/fun main\(\): \[AnyStruct\] \{$/m, `$& ${"[0];".repeat(count)}`);
  if ("deploy" in step) return { ...step, deploy: pad(step.deploy) };
  return "script" in step && !step.script.startsWith("import") ? { script: pad(step.script) } : step;
}

function reachesLimit({ error }: Result): boolean {
  return /limit|metering/.test(error?.code ?? "");
}

/** The codes `user` and `fatal` come from its storage library, as when a container is replaced while a loop reads it. */
function isOwnFailure({ code }: Fault): boolean {
  return code === "unexpected" || code === "user" || code === "fatal";
}

function withoutLine(result: Result): Result {
  return result.error ? { ...result, error: { ...result.error, line: undefined, endLine: undefined } } : result;
}
