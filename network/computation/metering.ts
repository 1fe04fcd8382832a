// Counts the computation of each script and transaction that a user sends to one chain.

import { journal } from "../../runtime-js/core/journal.ts";
import { sourceSize } from "../../runtime-js/linking/source.ts";
import type { Unit } from "../../runtime-js/linking/unit.ts";
import { tracking } from "../../runtime-js/values/ownership/tracking.ts";
import type { Execution } from "../../runtime-js/world/execution.ts";
import type { Metering, RunKind, Terms } from "../../runtime-js/world/metering.ts";
import { builtInCost } from "./built-ins.ts";
import { charge, gauge, withGauge } from "./gauge.ts";
import { forgetStrings } from "./measures.ts";
import { Profile } from "./profile.ts";
import { StorageReads } from "./storage-reads.ts";
import { changeOfOwner } from "./values.ts";
import { PARTS_PER_UNIT, weigh } from "./weights.ts";

/** The most that mainnet allows. */
export const networkLimits: Readonly<Record<RunKind, number>> = { transaction: 9999, script: 100_000 };

export interface RunCost {
  readonly kind: RunKind;
  /** Of the script or the transaction, or of the contract that the host has deployed. */
  readonly path: string | undefined;
  readonly computation: number;
  readonly limit: number;
  /** Whether the run has failed, at the limit or for another reason. */
  readonly hasFailed: boolean;
  /** Its `root` is built on request, since few runs are ever looked into. */
  readonly profile: Pick<Profile, "root">;
}

/** Hears of each run as it ends. Only a chain that has one keeps profiles. */
export type CostObserver = (cost: RunCost) => void;

export class FlowMetering implements Metering {
  readonly isEnforced: boolean;
  readonly #observer: CostObserver | undefined;

  constructor(isEnforced: boolean, observer?: CostObserver) {
    this.isEnforced = isEnforced;
    this.#observer = observer;
  }

  count<Result>(execution: Execution, kind: RunKind, terms: Terms, action: () => Result): Result {
    const limit = terms.gasLimit ?? networkLimits[kind];
    const most = this.isEnforced ? limit * PARTS_PER_UNIT : Infinity;
    const profile = this.#observer && new Profile();
    const reads = new StorageReads(execution.world);
    tracking.run.onChangeOfOwner = changeOfOwner;
    forgetStrings();
    return withGauge({ used: 0, most, encodesEvents: kind === "transaction", profile, reads }, () => {
      let hasFailed = true;
      try {
        const result = withLoading(execution, action);
        if (kind === "transaction" && journal.changes.length > 0) reads.writeBack();
        // Loading was added without a look at the limit.
        charge(0);
        hasFailed = false;
        return result;
      } finally {
        profile?.unwind(gauge.used);
        const computation = Math.floor(Math.min(gauge.used, most) / PARTS_PER_UNIT);
        execution.computation = computation;
        const path = execution.units[0]?.module.path;
        if (profile) this.#observer?.({ kind, path, computation, limit, hasFailed, profile });
      }
    });
  }
}

/** Flow makes the cases of each enum as it loads a program. Which programs a run has is known only once it has started. */
function withLoading<Result>(execution: Execution, action: () => Result): Result {
  try {
    return action();
  } finally {
    gauge.profile?.unwind(gauge.used);
    for (const unit of execution.units) gauge.used += weightOfLoading(unit);
    gauge.used += weightOfDeploying(execution);
  }
}

/** What the host deploys without a transaction is priced as one that gets the code as an argument, and adds it. */
function weightOfDeploying({ units, codeChanges: [change] }: Execution): number {
  if (!change?.deployment || units[0]?.entryPoint) return 0;
  const code = 2 * sourceSize(change.deployment.module);
  return weigh(builtInCost("Account.Contracts", "add")?.counts ?? {}) + weigh({ AtreeArrayBatchConstruction: code });
}

const ENUM_CASE = weigh({ CreateCompositeValue: 1, AtreeMapConstruction: 1, AtreeMapSet: 1 });

const loadingWeights = new WeakMap<Unit, number>();
const enumWeights = new WeakMap<Unit, number>();

function weightOfLoading(unit: Unit): number {
  let weight = loadingWeights.get(unit);
  if (weight === undefined) {
    weight = weightOfEnums(unit);
    for (const imported of unit.reachable()) weight += weightOfEnums(imported);
    loadingWeights.set(unit, weight);
  }
  return weight;
}

function weightOfEnums(unit: Unit): number {
  let weight = enumWeights.get(unit);
  if (weight === undefined) {
    weight = 0;
    for (const type of unit.types.values()) if (type.kind === "composite") weight += type.cases.length * ENUM_CASE;
    enumWeights.set(unit, weight);
  }
  return weight;
}
