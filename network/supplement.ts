import type { Deployment } from "../runtime-js/state/account-state.ts";

/** Further contracts that a chain starts with. Like the standard ones, they are deployed at their first use. */
export interface Supplement {
  /** Loads the contract of this name, at this address if one is given. */
  contract(name: string, address: string | undefined): Deployment | undefined;
  unloadedContractsAt(address: string): string[];
  /** Comes before a look at a path that holds nothing, in an account that the chain started with. */
  fill(address: string, path: string): void;
  /** Comes before a contract is updated or removed. `affected` has its name, and the standard ones that import it. */
  beforeReplacing(address: string, name: string, affected: ReadonlySet<string>): void;
  /** Called where an import finds nothing. It fails if it knows why. */
  explainMissing(name: string): void;
}
