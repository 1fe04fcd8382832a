// An account may store in proportion to its FLOW. As on Flow, only the accounts that a transaction has changed are checked.

import { narrow } from "../../frontend/types/representation.ts";
import { storageUsedBy } from "../../runtime-js/accounts/storage-size.ts";
import { fail } from "../../runtime-js/core/failure.ts";
import { callOn } from "../../runtime-js/values/composites/host-calls.ts";
import type { World } from "../../runtime-js/world/world.ts";
import { type FlowNetwork, UNITS_PER_BYTE } from "../flow-network.ts";
import { ChangedAccounts } from "./changed-accounts.ts";
import { amountOf, standardInstance, storedByService } from "./standard-state.ts";

/** As `UFix64`: 100 MB, and 0.001 FLOW. */
const MEGABYTES_PER_FLOW = 100 * 100_000_000;
const RESERVATION = 100_000;

/** In units of computation, as measured on Flow's virtual machine. The service account has more to read. */
const COST_OF_CHECK = 10;
const COST_OF_ACCOUNT = 13;
const COST_OF_SERVICE = 23;

/** The most that a transaction can cost its payer. */
export interface Liability {
  readonly payer: string;
  readonly amount: bigint;
}

export class StorageLimit {
  readonly #world: World;
  readonly #changed: ChangedAccounts;

  constructor(world: World) {
    this.#world = world;
    this.#changed = new ChangedAccounts(world);
  }

  /** Sets the price of storage, and gives each account that the chain starts with its reservation. */
  setUp(network: FlowNetwork): void {
    const world = this.#world;
    const accounts = world.accounts.values();
    network.amend("FlowStorageFees", () => {
      const prices = storedByService(world, "storageFeesAdmin");
      callOn(prices, "setStorageMegaBytesPerReservedFLOW", MEGABYTES_PER_FLOW);
      callOn(prices, "setMinimumStorageReservation", RESERVATION);
    });
    network.amend("FlowServiceAccount", () => {
      callOn(storedByService(world, "flowServiceAdmin"), "setAccountCreationFee", RESERVATION);
    });
    network.amend("FlowToken", () => {
      const source = storedByService(world, "flowTokenVault");
      for (const { stored } of accounts) {
        const vault = stored.get("/storage/flowTokenVault");
        if (vault !== source) callOn(vault, "deposit", callOn(source, "withdraw", RESERVATION));
      }
    });
  }

  /** What has changed before a transaction is not its doing. */
  begin(): void {
    this.#changed.take();
  }

  /** The payer counts as having paid the most that it might. `count` hears what the check costs on Flow. */
  check(liability: Liability | undefined, count: (computation: number) => void): void {
    const world = this.#world;
    const usages = this.#changed.take();
    if (liability && !usages.some(({ address }) => address === liability.payer)) {
      usages.push({ address: liability.payer, used: storageUsedBy(world.accountAt(liability.payer)) });
    }
    const costOf = (address: string) => (address === world.network.serviceAddress ? COST_OF_SERVICE : COST_OF_ACCOUNT);
    count(usages.reduce((cost, { address }) => cost + costOf(address), COST_OF_CHECK));
    for (const { address, used } of usages) {
      const capacity = this.#capacityOf(address, address === liability?.payer ? liability.amount : 0n);
      if (used <= capacity) continue;
      const phrase = `uses ${used} bytes of storage which is over its capacity (${capacity} bytes)`;
      fail(
        "storage-capacity-exceeded",
        `[Error Code: 1103] The account with address (${address.slice(2)}) ${phrase}: it needs more FLOW`,
      );
    }
  }

  #capacityOf(address: string, owed: bigint): bigint {
    const balance = BigInt(this.#world.network.balanceOf(address)) - owed;
    const prices = standardInstance(this.#world, "FlowStorageFees");
    const megabytes = callOn(prices, "accountBalanceToAccountStorageCapacity", balance > 0n ? narrow(balance) : 0);
    return amountOf(megabytes) / UNITS_PER_BYTE;
  }
}
