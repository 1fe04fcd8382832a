import type { CostFindings } from "../../cost/review.ts";
import type { Totals } from "../../coverage/totals.ts";
import type { ExplainedResult } from "../file/explain.ts";
import type { FileReport } from "../file/run-file.ts";

/** Hears of results as they come. The results of one file come together, and then its report. */
export interface Reporter {
  test(path: string, result: ExplainedResult): void;
  file(report: FileReport): void;
}

/** All that one call found. */
export interface Outcome {
  readonly files: readonly FileReport[];
  /** Absent where tests ran in the order of their source. */
  readonly seed: number | undefined;
  /** Absent where keys were not shuffled. */
  readonly keySeed: number | undefined;
  readonly coverage: Totals | undefined;
  readonly gas: CostFindings | undefined;
  readonly milliseconds: number;
}

export const WHY_SKIPPED = "the file forks a network";
