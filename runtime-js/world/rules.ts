// What a chain may add to the language in order to be as strict as Flow. `network/rules/` has the rules themselves.

import type { Execution } from "./execution.ts";
import type { Terms } from "./metering.ts";
import type { Run } from "./run.ts";

/** Without these, every address is an account. */
export interface AccountRules {
  nextAddress(): string;
  exists(address: string): boolean;
  /** Makes the address an account. One that nobody pays for is the host's, and gets a key. */
  open(address: string, payer: string | undefined): void;
  /** For an account that the host sets up, unless it has a key. */
  giveKey(address: string): void;
  requireAccount(address: string): void;
  requireRightToRemove(): void;
  /** As on Flow's emulator, where an account needs nobody's leave to remove its own contract. */
  allowAnyRemoval(): void;
}

/** Fees, and the limit on storage. */
export interface Billing {
  /** Stands in for `Ledger.transaction`. */
  transact<Result>(action: (execution: Execution) => Result, terms: Terms): Run<Result>;
}
