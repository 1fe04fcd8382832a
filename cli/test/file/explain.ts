// Adds to a test's problem the hints that need the project: files that were not fetched, libraries not imported.

import type { TestProblem, TestResult } from "../../../testing/results.ts";
import { withLibraryHints } from "../../project/library-hints.ts";
import { describeUnfetched, type Unfetched } from "../../project/unfetched.ts";

export interface ExplainedProblem extends TestProblem {
  /** The files that it is due to, which a command would fetch. */
  readonly unfetched: readonly Unfetched[];
}

export interface ExplainedResult extends TestResult {
  readonly problem?: ExplainedProblem | undefined;
}

/** `missing` is all that the test file looked for in vain. Only what the messages name is a cause of this problem. */
export function explain(problem: TestProblem, missing: Iterable<Unfetched>): ExplainedProblem {
  const textOf = (path: string) => problem.sources.find((source) => source.path === path)?.text;
  const diagnostics = withLibraryHints(problem.diagnostics, textOf, true);
  const messages = [problem, ...diagnostics].map(({ message }) => message);
  const isNamed = (unfetched: Unfetched) => messages.some((message) => message.includes(describeUnfetched(unfetched)));
  return { ...problem, diagnostics, unfetched: [...missing].filter(isNamed) };
}
