import type { TestProblem } from "../../../testing/results.ts";
import { percentage } from "../../coverage/totals.ts";
import type { Outcome } from "./reporter.ts";

/** As `flow test -o json` has it: file, test, status. What ended a file early stands among its tests. */
export function jsonReport({ files, seed, keySeed, coverage, gas }: Outcome): string {
  const entries = files.map(({ path, tests, abort, isSkipped, notRun }) => {
    if (isSkipped) return [path, Object.fromEntries(notRun.map((name) => [name, "SKIP"]))];
    const statuses = tests.map(({ name, problem }) => [name, statusOf(problem)]);
    return [path, Object.fromEntries(abort ? [...statuses, [abort.stage, statusOf(abort.problem)]] : statuses)];
  });
  const skipped = files.filter(({ isSkipped }) => isSkipped).map(({ path }) => path);
  const meta = {
    coverage: coverage && percentage(coverage.lines),
    seed: (seed ?? keySeed)?.toString(),
    gas,
    skipped: skipped.length > 0 ? skipped : undefined,
  };
  return `${JSON.stringify({ ...Object.fromEntries(entries), meta }, undefined, 2)}\n`;
}

function statusOf(problem: TestProblem | undefined): string {
  if (!problem) return "PASS";
  const places = problem.frames.slice(0, 1).map(({ path, line, column }) => `\n --> ${path}:${line}:${column}`);
  return `FAIL: Execution failed:\nerror: ${problem.message}${places.join("")}\n`;
}
