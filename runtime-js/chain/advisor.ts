import type { CadenceError } from "../errors/error.ts";
import type { World } from "../world/world.ts";

/** Says what a doubtful call probably means. A chain from `cadence-js/runtime` has none, which keeps bundles small. */
export interface Advisor {
  /** Gives its warning, if there is one, since that may also explain a failure. */
  warnOfUnknownOptions(
    callee: "deploy" | "transaction" | "script" | "contract" | "events",
    options: unknown,
    world?: World,
  ): string | undefined;
  /** For a query that has found nothing. */
  warnOfUnknownEvent(world: World, type: string): void;
  hintFor(error: CadenceError): string | undefined;
}
