import type { JsonEvent } from "../export/json-cadence.ts";
import type { Unit } from "../linking/unit.ts";
import type { Deployment } from "../state/account-state.ts";
import type { Terms } from "./metering.ts";
import type { OpenLoops } from "./open-loops.ts";
import type { World } from "./world.ts";

/** One run of a transaction or a script. */
export class Execution {
  readonly world: World;
  readonly logs: string[] = [];
  readonly events: JsonEvent[] = [];
  /** Code that runs here but is not deployed: the program itself first, then the contracts that it adds. */
  readonly units: Unit[] = [];
  /** Changes of code show only once the transaction has ended. */
  readonly codeChanges: { address: string; name: string; deployment: Deployment | undefined }[] = [];
  /** Both are absent before the first such loop. A write to any account disturbs a loop over any account's storage. */
  storageLoops: OpenLoops | undefined = undefined;
  controllerLoops: OpenLoops | undefined = undefined;
  /** Says why the last look into storage or through a capability gave nil, if it did. */
  whyLastNil: (() => string) | undefined = undefined;
  /** Says where and why the last EVM call failed, if it did. */
  declare whyEvmFailed?: (() => string) | undefined;
  /** The chain's count of random draws, if this run has raised it. */
  declare draws?: number;

  /** Those of a run that is metered. */
  declare terms?: Terms;
  signers: readonly string[] = [];
  /** The last step of a transaction, which sees its changes of code and may still fail it. */
  declare afterCommit?: () => void;
  /** In Flow's units, once a run that is metered has ended. */
  computation: number | undefined = undefined;

  constructor(world: World) {
    this.world = world;
  }
}

/** Runs are synchronous. They nest only where a test drives a chain. */
export const current: { execution: Execution | undefined } = { execution: undefined };

export function running(): Execution {
  if (current.execution === undefined) throw new Error("Cadence code runs outside of a chain");
  return current.execution;
}
