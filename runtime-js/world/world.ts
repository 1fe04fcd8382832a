import { fail } from "../core/failure.ts";
import { change, type Journaled, journal } from "../core/journal.ts";
import { allocate, defaultLimits, type Limits } from "../core/meter.ts";
import { Table } from "../core/table.ts";
import type { Cryptography } from "../cryptography/cryptography.ts";
import type { CadenceModule, RuntimeInterface } from "../linking/module.ts";
import type { Host, Unit } from "../linking/unit.ts";
import { AccountState, type Deployment } from "../state/account-state.ts";
import { Blocks } from "../state/blocks.ts";
import { addressFromNumber } from "../text/addresses.ts";
import type { Shuffle } from "../values/base/key-order.ts";
import type { Value } from "../values/base/value.ts";
import type { Composite } from "../values/composites/composite.ts";
import type { Compiler } from "./compiler.ts";
import { running } from "./execution.ts";
import { Ledger } from "./ledger.ts";
import { contractLocation, Linker } from "./linker.ts";
import type { Metering } from "./metering.ts";
import { bareNetwork, type Network } from "./network.ts";
import type { AccountRules, Billing } from "./rules.ts";

/** Flow's test network has made the accounts up to this one. */
export const LAST_GIVEN_ACCOUNT = 0x19;

const ACCOUNT_BYTES = 2048;

interface Counters extends Journaled {
  readonly resources: number;
  readonly accounts: number;
  readonly draws: number;
}

/** The state of one chain, and the services that programs reach through it. */
export class World implements Host {
  readonly runtime: RuntimeInterface;
  readonly accounts = new Table<string, AccountState>();
  /** The addresses that hold a contract of each name. */
  readonly homes = new Table<string, readonly string[]>();
  /** In tests, these say which address an import by name means, in place of `homes`. */
  aliases: ReadonlyMap<string, string> | undefined;
  readonly counters: Counters = { $epoch: journal.epoch, resources: 0, accounts: LAST_GIVEN_ACCOUNT, draws: 0 };
  readonly linker = new Linker(this);
  limits: Limits = defaultLimits;
  seed = 0;
  shuffle: Shuffle | undefined;
  readonly ledger = new Ledger(this);
  blocks = new Blocks(1);
  /** On a bare chain a transaction makes no block of its own. */
  isBare = true;
  network: Network = bareNetwork;
  compiler: Compiler | undefined;
  metering: Metering | undefined;
  accountRules: AccountRules | undefined;
  billing: Billing | undefined;
  loadCryptography: (() => Cryptography) | undefined;

  constructor(runtime: RuntimeInterface) {
    this.runtime = runtime;
  }

  /** Every address has a state, even one that `accountRules` takes for no account. */
  accountAt(address: string): AccountState {
    let account = this.accounts.get(address);
    if (!account) {
      allocate(ACCOUNT_BYTES);
      account = new AccountState(address);
      this.accounts.set(address, account);
    }
    return account;
  }

  nextAddress(): string {
    return this.accountRules?.nextAddress() ?? addressFromNumber(++change(this.counters).accounts);
  }

  /** Only what is in the state already, where `contractAt` also brings in a standard contract. */
  deployedAt(address: string, name: string): Deployment | undefined {
    return this.accounts.get(address)?.contracts.get(name);
  }

  contractAt(address: string, name: string): Deployment | undefined {
    return this.deployedAt(address, name) ?? this.network.standardContract(name, address);
  }

  /** With `onlyCompiled`, leaves out those that are still to be deployed from a project's files. */
  contractNamesAt(address: string, onlyCompiled?: boolean): string[] {
    const unloaded = this.network.unloadedContractsAt(address, onlyCompiled);
    return [...this.accountAt(address).contracts.keys(), ...unloaded].sort();
  }

  /** Without an address: the contract that the user deployed under that name, else the standard one. */
  requireContract(name: string, address: string | undefined): Deployment {
    const homes = address ? [address] : this.#homesOf(name);
    if (homes.length > 1) {
      fail(
        "ambiguous-import",
        `there is a contract \`${name}\` at each of ${homes.join(" and ")}: import it by address`,
      );
    }
    const deployment = homes[0] ? this.contractAt(homes[0], name) : this.network.standardContract(name, undefined);
    if (deployment) return deployment;
    // A project that gives a name an account of its own means its own contract.
    if (!this.aliases?.has(name) || homes[0] === this.network.serviceAddress) this.network.explainMissing(name);
    if (this.aliases && !homes[0])
      fail("contract-not-found", `contract \`${name}\` has no \`testing\` alias in flow.json`);
    const [home] = homes;
    fail(
      "contract-not-found",
      `no contract \`${name}\` is deployed${home ? ` at ${home}` : ""}`,
      home ? { name, address: home } : undefined,
    );
  }

  #homesOf(name: string): readonly string[] {
    if (!this.aliases) return this.homes.get(name) ?? [];
    const alias = this.aliases.get(name);
    return alias ? [alias] : [];
  }

  /** Absent for a contract interface. The world of test code copies it from the chain when it is asked. */
  instanceOf(unit: Unit): Composite | undefined {
    return unit.instance;
  }

  setContract(address: string, name: string, deployment: Deployment | undefined): void {
    const { contracts } = this.accountAt(address);
    const isNew = !contracts.has(name);
    const others = (this.homes.get(name) ?? []).filter((home) => home !== address);
    if (!isNew) this.network.beforeReplacing(address, name);
    if (isNew || !deployment) this.homes.set(name, deployment ? [...others, address] : others);
    if (deployment) contracts.set(name, deployment);
    else contracts.delete(name);
  }

  moduleOf(deployment: Deployment): CadenceModule {
    return this.compiler?.recompile(deployment) ?? deployment.module;
  }

  /** Without a name, the contract has the one that it declares. */
  compileContract(source: string, address: string, name: string | undefined, path?: string): CadenceModule {
    return this.requireCompiler().compile(source, path, contractLocation(address, name));
  }

  requireCompiler(): Compiler {
    if (this.compiler) return this.compiler;
    const advice = 'pass a module from `cdc build`, or import `createChain` from "cadence-js"';
    fail("no-compiler", `a chain from "cadence-js/runtime" cannot compile source: ${advice}`);
  }

  cryptography(): Cryptography {
    const units = this.loadCryptography ? [] : [...running().units, ...this.linker.units];
    const found = this.loadCryptography?.() ?? units.find(({ module }) => module.cryptography)?.module.cryptography;
    return found ?? fail("no-cryptography", "no module on this chain uses keys or hashes, so their code is not loaded");
  }

  /** What the accounts hold at their paths and in their contracts. */
  storedValues(): Value[] {
    return this.accounts.values().flatMap(({ stored, contracts }) => {
      return [...stored.entries().map(([, value]) => value), ...contracts.values().map(({ instance }) => instance)];
    });
  }
}
