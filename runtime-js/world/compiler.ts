import type { UpdateReason } from "../../frontend/types/diagnostics/update-reason.ts";
import type { Location } from "../../frontend/types/model.ts";
import type { CadenceModule } from "../linking/module.ts";
import type { Deployment } from "../state/account-state.ts";

/** What a chain needs in order to take source. It resolves imports against that chain, and throws a `Refusal`. */
export interface Compiler {
  compile(source: string, path: string | undefined, location: Location): CadenceModule;
  /** The contract's code for the present versions of what it imports. */
  recompile(deployment: Deployment): CadenceModule;
  /** The same program with the counters that the chain needs, if it needs any. */
  withCounters(module: CadenceModule, location: Location): CadenceModule;
  reasonsAgainstUpdate(previous: CadenceModule, next: CadenceModule, address: string): UpdateReason[];
}
