// The world in which test code runs. It is not the chain: it links the project's contracts before they are deployed,
// so that their types exist, and copies each part of the chain's state when test code first uses it. Later
// transactions do not reach the copy, and direct calls do not reach the chain. Under `cdc fuzz` a copy is made anew
// once the chain has changed, since an invariant that read an old one could never fail.

import { ChainCompiler } from "../../emulator/compiler/chain-compiler.ts";
import type { Instrumentation } from "../../emulator/compiler/instrumentation.ts";
import { FlowMetering } from "../../network/computation/metering.ts";
import { fail, failAs } from "../../runtime-js/core/failure.ts";
import { type Change, change, journal } from "../../runtime-js/core/journal.ts";
import { unmetered } from "../../runtime-js/core/meter.ts";
import { LazyTable, Table } from "../../runtime-js/core/table.ts";
import { format } from "../../runtime-js/export/format.ts";
import type { CadenceModule } from "../../runtime-js/linking/module.ts";
import type { Unit } from "../../runtime-js/linking/unit.ts";
import { AccountState, type Deployment } from "../../runtime-js/state/account-state.ts";
import { History, type Version } from "../../runtime-js/state/history.ts";
import type { Value } from "../../runtime-js/values/base/value.ts";
import type { Composite } from "../../runtime-js/values/composites/composite.ts";
import type { Execution } from "../../runtime-js/world/execution.ts";
import { bareNetwork } from "../../runtime-js/world/network.ts";
import { type Run, run } from "../../runtime-js/world/run.ts";
import { World } from "../../runtime-js/world/world.ts";
import type { TestHost } from "../host.ts";
import { Copies, type Copy, StartingBlocks } from "./copies.ts";
import { counterpart, transplant, transplantCapability, transplantComposite } from "./transplant.ts";

/** Above those of the chain's resources. */
const FIRST_UUID = 1_000_000_000;

interface DatedCopy extends Copy {
  /** The chain's, when the copy was made. */
  readonly version: Version;
}

interface ContractCopy extends DatedCopy {
  readonly instance: Composite;
}

export class Sandbox extends World {
  override readonly compiler: ChainCompiler;
  readonly copies = new Copies();
  readonly #instances = new Table<Unit, ContractCopy>();
  /** By address. */
  readonly #storages = new Table<string, DatedCopy>();
  readonly #chain: World;
  readonly #host: TestHost;
  /** By `address.name`. */
  readonly #code = new Table<string, Deployment>();
  readonly #compiling = new Set<string>();
  readonly #history = new History();
  /** Those of the innermost run that is going on here. */
  #changes: Change[] | undefined;
  #followsChain = false;

  constructor(chain: World, host: TestHost, recorder: Instrumentation | undefined) {
    super(chain.runtime);
    this.compiler = new SandboxCompiler(this, recorder);
    // Contracts are compiled as the chain compiles them, so that the two share their code. No run here is counted.
    this.metering = chain.metering && new FlowMetering(false);
    this.#chain = chain;
    this.#host = host;
    this.aliases = chain.aliases;
    this.loadCryptography = chain.loadCryptography;
    this.limits = chain.limits;
    this.shuffle = chain.shuffle;
    change(this.counters).resources = FIRST_UUID;
    this.blocks = new StartingBlocks(chain.blocks, this.copies);
    const { network } = chain;
    this.network = {
      ...bareNetwork,
      standardContract: (name, address) => {
        const standard = network.standardContract(name, address);
        return standard && this.contractAt(standard.address, name);
      },
      explainMissing: (name) => {
        network.explainMissing(name);
        if (!host.readContract(name))
          fail("contract-not-found", `cannot find contract \`${name}\`: flow.json does not list it`);
      },
      balanceOf: (address) => this.#ask(() => network.balanceOf(address)),
      availableBalanceOf: (address) => this.#ask(() => network.availableBalanceOf(address)),
      storageCapacityOf: (address) => this.#ask(() => network.storageCapacityOf(address)),
    };
  }

  /** Runs test code. Unlike a transaction, a run that fails keeps what it has changed. */
  keep<Result>(action: (execution: Execution) => Result): Run<Result> {
    const outer = this.#changes;
    let changes: Change[] = [];
    const done = run(this, "keep", (execution) => {
      changes = journal.changes;
      this.#changes = changes;
      return action(execution);
    });
    this.#changes = outer;
    if (outer) for (const each of changes) outer.push(each);
    else this.#history.record(changes);
    return done;
  }

  get followsChain(): boolean {
    return this.#followsChain;
  }

  /** From now on test code sees the chain's present state and block. */
  followChain(): void {
    this.#followsChain = true;
    this.blocks = this.#chain.blocks;
  }

  snapshot(): Version {
    return this.#history.mark();
  }

  restore(version: Version): void {
    this.#history.travelTo(version);
  }

  override accountAt(address: string): AccountState {
    const account = this.#accountAt(address);
    const storage = this.#storages.get(address);
    if (storage) this.copies.noteRead(storage);
    return account;
  }

  #accountAt(address: string): AccountState {
    return (this.#unlessOld(this.#storages.get(address)) && this.accounts.get(address)) ?? this.#copyAccount(address);
  }

  #unlessOld<Kept extends DatedCopy>(copy: Kept | undefined): Kept | undefined {
    return this.#followsChain && copy?.version !== this.#chainVersion() ? undefined : copy;
  }

  #chainVersion(): Version {
    return this.#chain.ledger.snapshot().version;
  }

  #copyAccount(address: string): AccountState {
    const original = () => this.#chain.accounts.get(address);
    const paths: string[] = [];
    const storage: DatedCopy = {
      version: this.#chainVersion(),
      description: `a copy of the storage of ${address}, made at its first use`,
      isStale: () => paths.some((path) => this.#differs(account.stored.get(path), () => original()?.stored.get(path))),
    };
    const account: AccountState = new AccountState(
      address,
      this.#mirror(
        () => original()?.stored,
        (value, path) => {
          paths.push(path);
          return transplant(value, account);
        },
      ),
      this.#mirror(
        () => original()?.controllers,
        (controller) => controller.$copyFor(account, counterpart(controller.$borrowed)),
      ),
    );
    unmetered(() => {
      this.accounts.set(address, account);
      this.#storages.set(address, storage);
    });
    change(account).keys = original()?.keys ?? [];
    change(account).lastCapabilityId = original()?.lastCapabilityId ?? 0;
    for (const [name, { recipient, capability }] of original()?.inbox.entries() ?? []) {
      account.inbox.set(name, { recipient, capability: transplantCapability(capability) });
    }
    return account;
  }

  override deployedAt(address: string, name: string): Deployment | undefined {
    return super.deployedAt(address, name) ?? this.#code.get(`${address}.${name}`);
  }

  /** The code that the chain has by now, or else the project's file of that name, whatever the address. */
  override contractAt(address: string, name: string): Deployment | undefined {
    const known = this.deployedAt(address, name);
    if (known) return known;
    const module = this.#chain.contractAt(address, name)?.module ?? this.#compileOwn(address, name);
    const deployment = module && { address, name, module, instance: undefined };
    if (deployment) unmetered(() => this.#code.set(`${address}.${name}`, deployment));
    return deployment;
  }

  override contractNamesAt(address: string, onlyCompiled?: boolean): string[] {
    return this.#chain.contractNamesAt(address, onlyCompiled);
  }

  override instanceOf(unit: Unit): Composite | undefined {
    const { address, name } = unit.location;
    if (unit.instance || !address || !name) return unit.instance;
    const copy = this.#unlessOld(this.#instances.get(unit)) ?? this.#copyContract(address, name);
    if (!copy) return undefined;
    if (this.#instances.get(unit) !== copy) unmetered(() => this.#instances.set(unit, copy));
    this.copies.noteRead(copy);
    return copy.instance;
  }

  #copyContract(address: string, name: string): ContractCopy | undefined {
    const original = () => this.#chain.contractAt(address, name)?.instance;
    const instance = this.#copy(() => {
      const present = original();
      const copy = present && transplantComposite(present);
      if (copy) change(copy).$parent = this.#accountAt(address);
      return copy;
    });
    if (!instance) return undefined;
    const description = `a copy of \`${name}\`, made at its first use`;
    const isConstant = instance.$type.members.size === 0;
    return {
      instance,
      description,
      isConstant,
      version: this.#chainVersion(),
      isStale: () => this.#differs(instance, original),
    };
  }

  #differs(copy: Value, original: () => Value): boolean {
    const done = this.#chain.ledger.script(() => unmetered(() => format(copy) !== format(original())));
    return "result" in done && done.result;
  }

  #compileOwn(address: string, name: string): Deployment["module"] | undefined {
    const source = this.#host.readContract(name);
    if (!source) return undefined;
    if ("problem" in source) fail("contract-not-found", source.problem);
    if (this.#compiling.has(name)) fail("cyclic-imports", `contract \`${name}\` imports itself, by way of others`);
    this.#compiling.add(name);
    try {
      const module = this.compileContract(source.text, address, name, source.path);
      if (module.name === name) return module;
      return fail("invalid-contract", `${source.path} must declare one contract, with the name \`${name}\``);
    } finally {
      this.#compiling.delete(name);
    }
  }

  /** A table that takes each entry from the chain's once, at the first look that finds it there. */
  #mirror<Key, Item>(
    original: () => Table<Key, Item> | undefined,
    copy: (item: Item, key: Key) => Item,
  ): Table<Key, Item> {
    const taken = new Table<Key, true>();
    const take = (key: Key): void => {
      const item = taken.has(key) ? undefined : original()?.get(key);
      if (item === undefined) return;
      unmetered(() => taken.set(key, true));
      table.set(key, copy(item, key));
    };
    const table: Table<Key, Item> = new LazyTable(take, () => original()?.keys() ?? []);
    return table;
  }

  /** Builds here from the state that a script would see, since the chain brings some of it up to date only for a run. */
  #copy<Result>(build: () => Result): Result {
    return resultOf(this.#ask(() => this.keep(() => unmetered(build))));
  }

  #ask<Result>(question: () => Result): Result {
    return resultOf(this.#chain.ledger.script(() => unmetered(question)));
  }
}

export function resultOf<Result>(done: Run<Result>): Result {
  return "error" in done ? failAs(done.error, done.error.message) : done.result;
}

/** Test code is not metered, and so is linked without counters. */
class SandboxCompiler extends ChainCompiler {
  override withCounters(module: CadenceModule): CadenceModule {
    return module;
  }
}
