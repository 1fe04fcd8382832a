import { Failure } from "../../runtime-js/core/failure.ts";
import type { Comparison } from "../results.ts";

/** A failed assertion that can say more than its message. */
export class Mismatch extends Failure {
  readonly summary: string;
  readonly comparison: Comparison | undefined;

  constructor(message: string, summary: string, comparison?: Comparison) {
    super("assertion", message);
    this.summary = summary;
    this.comparison = comparison;
  }
}
