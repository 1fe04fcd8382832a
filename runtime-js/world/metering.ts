import type { Execution } from "./execution.ts";

export type RunKind = "script" | "transaction";

/** What a user has sent with a script or a transaction. The host's own runs have no terms, and cost nothing. */
export interface Terms {
  readonly gasLimit?: number | undefined;
  /** Who pays a transaction's fee, as the user wrote it. By default the service account. */
  readonly payer?: unknown;
  /** Whether the fee has been paid before, as that of a scheduled transaction has. */
  readonly isPrepaid?: boolean;
  /** Whether it is counted, but neither charged nor held to the limit on storage, as a server's own transaction. */
  readonly isExempt?: boolean;
  /** The number that the scheduler gave to a scheduled transaction. */
  readonly scheduledId?: string;
}

/** Counts Flow's computation. Only a chain with a compiler can, since the counters are part of the code. */
export interface Metering {
  /** Whether the chain refuses what Flow refuses. */
  readonly isEnforced: boolean;
  /** Leaves the cost of `action` in `execution.computation`, whether or not it fails. */
  count<Result>(execution: Execution, kind: RunKind, terms: Terms, action: () => Result): Result;
}
