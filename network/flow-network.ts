import { narrow } from "../frontend/types/representation.ts";
import { accountReference } from "../runtime-js/accounts/account.ts";
import { fail } from "../runtime-js/core/failure.ts";
import type { Unit } from "../runtime-js/linking/unit.ts";
import type { CadenceNumber } from "../runtime-js/numbers/index.ts";
import type { Deployment } from "../runtime-js/state/account-state.ts";
import type { Value } from "../runtime-js/values/base/value.ts";
import { callOn } from "../runtime-js/values/composites/host-calls.ts";
import { current } from "../runtime-js/world/execution.ts";
import type { Network, NetworkName } from "../runtime-js/world/network.ts";
import type { World } from "../runtime-js/world/world.ts";
import { uncounted } from "./computation/gauge.ts";
import type { EvmHost } from "./evm/settings.ts";
import { addressOfRole, type calledByNetwork, standardAddress, standardContracts, whyUnsupported } from "./genesis.ts";
import type { Library } from "./library.ts";
import { StandardLoader } from "./loader.ts";
import { catchUp } from "./randomness/beacon.ts";
import { runDueTransactions } from "./scheduler.ts";
import type { Supplement } from "./supplement.ts";

/** A `UFix64` counts in hundred-millionths, and a megabyte has a million bytes. */
export const UNITS_PER_BYTE = 100n;

type CalledContract = (typeof calledByNetwork)[number];

/** Flow as `flow test` has it. The standard contracts give most of the answers. */
export class FlowNetwork implements Network {
  readonly serviceAddress: string;
  /** Absent until the contract `EVM` is first used. */
  evm: EvmHost | undefined;
  readonly #world: World;
  readonly #name: NetworkName;
  readonly #loader: StandardLoader;
  #hasBeacon = false;
  #hasScheduler = false;

  constructor(world: World, name: NetworkName, library: Library, connectEvm: (contract: Unit) => EvmHost) {
    this.serviceAddress = addressOfRole(name, "service");
    this.#world = world;
    this.#name = name;
    this.#loader = new StandardLoader(world, name, library, {
      argumentsFor: (contract, unit) => {
        if (contract !== "EVM") return [];
        this.evm = connectEvm(unit);
        return this.evm.parts;
      },
      onLoaded: (loaded) => {
        if (loaded === "FlowTransactionScheduler") this.#hasScheduler = true;
        if (loaded !== "RandomBeaconHistory") return;
        this.#hasBeacon = true;
        if (current.execution?.world === world) this.beginRun();
      },
    });
  }

  supplementWith(supplement: Supplement): void {
    this.#loader.supplement = supplement;
  }

  /** Call it before anything runs on the chain. `action` runs as that standard contract is deployed, if it ever is. */
  amend(name: string, action: () => void): void {
    this.#loader.amendments.set(name, action);
  }

  standardContract(name: string, address: string | undefined): Deployment | undefined {
    if (!standardContracts.has(name)) return this.#loader.supplement?.contract(name, address);
    return address && address !== standardAddress(this.#name, name) ? undefined : this.#loader.load(name);
  }

  unloadedContractsAt(address: string, onlyCompiled?: boolean): string[] {
    const names = [...standardContracts.keys()];
    const own = names.filter((name) => standardAddress(this.#name, name) === address && this.#loader.isPending(name));
    return onlyCompiled ? own : [...own, ...(this.#loader.supplement?.unloadedContractsAt(address) ?? [])];
  }

  /** A standard contract that is loaded later must not build on a version that a rollback could take away. */
  beforeReplacing(address: string, name: string): void {
    const isStandard = standardAddress(this.#name, name) === address;
    const affected = isStandard ? this.#loader.withImporters(name) : new Set([name]);
    this.#loader.supplement?.beforeReplacing(address, name, affected);
    if (isStandard) for (const each of affected) this.#loader.load(each);
  }

  explainMissing(name: string): void {
    this.#loader.supplement?.explainMissing(name);
    const reason = whyUnsupported(name);
    if (reason) fail("not-supported", reason);
    if (this.#loader.isLeftOut(name)) {
      const remedy = "import it in one of the bundle's programs";
      fail("contract-not-found", `this bundle does not hold the standard contract \`${name}\`: ${remedy}`);
    }
  }

  setUpAccount(address: string, payer?: string): void {
    const account = accountReference(address);
    this.#world.accountRules?.open(address, payer);
    if (payer) this.#call("FlowServiceAccount", "setupNewAccount", account, accountReference(payer));
    else if (!this.#world.accountAt(address).stored.has("/storage/flowTokenVault")) {
      this.#call("FlowToken", "setUpAccount", account);
    }
  }

  balanceOf(address: string): CadenceNumber {
    return this.#amount("FlowToken", "balanceOf", address);
  }

  availableBalanceOf(address: string): CadenceNumber {
    return this.#amount("FlowStorageFees", "defaultTokenAvailableBalance", address);
  }

  storageCapacityOf(address: string): CadenceNumber {
    return narrow(BigInt(this.#amount("FlowStorageFees", "calculateAccountCapacity", address)) / UNITS_PER_BYTE);
  }

  mint(address: string, amount: CadenceNumber): void {
    this.#call("FlowToken", "mint", amount, address);
  }

  beginRun(): void {
    const beacon = this.#hasBeacon && this.#loader.load("RandomBeaconHistory")?.instance;
    if (beacon) catchUp(beacon, this.#world);
  }

  closeBlock(): void {
    if (this.#hasScheduler) runDueTransactions(this.#world, this.serviceAddress);
    this.evm?.closeBlock();
  }

  #call(contract: CalledContract, name: string, ...values: Value[]): Value {
    return uncounted(() => callOn(this.#loader.load(contract)?.instance, name, ...values));
  }

  #amount(contract: CalledContract, name: string, address: string): CadenceNumber {
    const amount = this.#call(contract, name, address);
    return typeof amount === "bigint" ? amount : Number(amount);
  }
}
