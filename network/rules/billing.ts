// What Flow does around a transaction: it checks the payer, runs the body, checks storage, and takes the fee. If any of
// that fails, all of it is undone, and the fee is taken by itself. Of this work, only the check of storage
// counts as computation.

import { unmetered } from "../../runtime-js/core/meter.ts";
import { parseAddress } from "../../runtime-js/import/arguments.ts";
import type { Execution } from "../../runtime-js/world/execution.ts";
import type { Terms } from "../../runtime-js/world/metering.ts";
import type { Billing } from "../../runtime-js/world/rules.ts";
import type { Run } from "../../runtime-js/world/run.ts";
import type { World } from "../../runtime-js/world/world.ts";
import { charge, gauge, withGauge } from "../computation/gauge.ts";
import { networkLimits } from "../computation/metering.ts";
import { PARTS_PER_UNIT } from "../computation/weights.ts";
import { FlowNetwork } from "../flow-network.ts";
import { StorageLimit } from "./storage-limit.ts";
import { deductFee, feeFor, requireSolvent, setMainnetPrices } from "./transaction-fees.ts";

export const feeModes = ["flat", "mainnet"] as const;

export class FlowBilling implements Billing {
  readonly #world: World;
  readonly #hasFees: boolean;
  readonly #storageLimit: StorageLimit | undefined;

  /** Takes a world in which nothing has run. */
  constructor(world: World, fees: (typeof feeModes)[number] | undefined, limitsStorage: boolean) {
    this.#world = world;
    this.#hasFees = fees !== undefined;
    this.#storageLimit = limitsStorage ? new StorageLimit(world) : undefined;
    const { network } = world;
    if (!(network instanceof FlowNetwork)) return;
    if (fees === "mainnet") network.amend("FlowFees", () => setMainnetPrices(world));
    this.#storageLimit?.setUp(network);
  }

  transact<Result>(action: (execution: Execution) => Result, terms: Terms): Run<Result> {
    let payer: string | undefined;
    const done = this.#world.ledger.transaction((execution) => {
      payer = this.#payerOf(terms);
      if (this.#world.metering) execution.computation = 0;
      unmetered(() => this.#begin(payer));
      execution.afterCommit = () => unmetered(() => this.#settle(execution, terms, payer));
      return action(execution);
    });
    // A call that the API refuses would never have reached the network.
    if (payer && "error" in done && done.error.code !== "invalid-option") this.#chargeFailure(done.execution, payer);
    return done;
  }

  #payerOf({ payer = this.#world.network.serviceAddress, isPrepaid }: Terms): string | undefined {
    return this.#hasFees && !isPrepaid ? parseAddress(payer, "`payer`") : undefined;
  }

  #begin(payer: string | undefined): void {
    if (payer) requireSolvent(this.#world, payer);
    this.#storageLimit?.begin();
  }

  #settle(execution: Execution, { gasLimit = networkLimits.transaction }: Terms, payer: string | undefined): void {
    const world = this.#world;
    const liability = payer ? { payer, amount: feeFor(world, gasLimit) } : undefined;
    this.#storageLimit?.check(liability, (cost) => addComputation(execution, cost, gasLimit));
    if (payer) deductFee(world, payer, execution.computation ?? 0);
  }

  #chargeFailure(failed: Execution, payer: string): void {
    const world = this.#world;
    world.ledger.transaction(() => unmetered(() => deductFee(world, payer, failed.computation ?? 0)));
  }
}

/** For work that comes after the body of a transaction has been counted. */
function addComputation(execution: Execution, cost: number, gasLimit: number): void {
  const { metering } = execution.world;
  if (!metering) return;
  const total = (execution.computation ?? 0) + cost;
  const limit = metering.isEnforced ? gasLimit : Infinity;
  execution.computation = Math.min(total, limit);
  withGauge({ ...gauge, used: 0, most: limit * PARTS_PER_UNIT }, () => charge(total * PARTS_PER_UNIT));
}
