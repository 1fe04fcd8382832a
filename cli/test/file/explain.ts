// Adds to a test's problem what only the project can tell.

import type { TestProblem, TestResult } from "../../../testing/results.ts";
import { type Absence, describeAbsence } from "../../project/absence.ts";
import { withLibraryHints } from "../../project/library-hints.ts";

export interface ExplainedProblem extends TestProblem {
  /** The files that it is due to, which a command would fetch. */
  readonly absences: readonly Absence[];
}

export interface ExplainedResult extends TestResult {
  readonly problem?: ExplainedProblem | undefined;
}

/** `met` are the absences that the test file has come across. Some are harmless, such as a standard contract's. */
export function explain(problem: TestProblem, met: Iterable<Absence>): ExplainedProblem {
  const textOf = (path: string) => problem.sources.find((source) => source.path === path)?.text;
  const diagnostics = withLibraryHints(problem.diagnostics, textOf, true);
  const messages = [problem, ...diagnostics].map(({ message }) => message);
  const isBehind = (absence: Absence) => messages.some((message) => message.includes(describeAbsence(absence)));
  return { ...problem, diagnostics, absences: [...met].filter(isBehind) };
}
