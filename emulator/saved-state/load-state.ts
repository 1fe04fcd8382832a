import { hexToBytes } from "@noble/hashes/utils.js";
import { hashAlgorithmType, signatureAlgorithmType } from "../../frontend/types/built-in-types.ts";
import { referenceTo } from "../../frontend/types/constructors.ts";
import { anyType } from "../../frontend/types/primitives.ts";
import { narrow } from "../../frontend/types/representation.ts";
import { AccountController, StorageController } from "../../runtime-js/accounts/controllers.ts";
import { fail } from "../../runtime-js/core/failure.ts";
import { change } from "../../runtime-js/core/journal.ts";
import { AccountState, type KeyState } from "../../runtime-js/state/account-state.ts";
import type { BlocksState } from "../../runtime-js/state/blocks.ts";
import type { ControllerState } from "../../runtime-js/state/controller-state.ts";
import { storedVoid } from "../../runtime-js/values/base/value.ts";
import { enumCase } from "../../runtime-js/values/composites/enum.ts";
import type { World } from "../../runtime-js/world/world.ts";
import { predeployers } from "../predeployed/predeployer.ts";
import { loadEvm } from "./evm.ts";
import { type SavedAccount, type SavedBlocks, type SavedKey, type SavedState, STATE_VERSION } from "./format.ts";
import { asHost } from "./host-run.ts";
import { ContractLoader } from "./load-contracts.ts";
import { failUnsound, TypeReader } from "./type-reader.ts";
import { ValueReader } from "./value-reader.ts";

/** Takes a world in which nothing has run, and which has the options of the one that was saved. */
export function loadState(world: World, saved: SavedState): void {
  asHost(world, () => {
    if (saved.version > STATE_VERSION) {
      fail(
        "runtime-version",
        `the saved state has version ${saved.version}, but this cadence-js reads ${STATE_VERSION}`,
      );
    }
    predeployers.get(world)?.takeAsDeployed(saved.predeployedContracts);
    const contracts = new ContractLoader(world, saved.standardContracts);
    for (const account of saved.accounts) openAccount(world, account);
    contracts.link(saved.contracts);
    for (const [name, addresses] of saved.contractHomes) world.homes.set(name, addresses);

    const types = new TypeReader(world, saved.types);
    contracts.standInForRefused(types);
    const values = new ValueReader(types, saved.containers, contracts.instances);
    const accounts = new AccountReader(world, types, values);
    for (const account of saved.accounts) accounts.fill(account);
    contracts.finish(types.hasStandIns || values.hasFormerFields);
    if (saved.evm) loadEvm(world, saved.evm);

    const { uuids, accounts: accountCount, randomDraws } = saved.counters;
    Object.assign(change(world.counters), { resources: uuids, accounts: accountCount, draws: randomDraws });
    world.blocks.state = blocksOf(saved.blocks);
  });
}

/** It loses what the standard contracts have put into it at the start. */
function openAccount(world: World, { address, exists }: SavedAccount): void {
  const { stored, controllers } = world.accountAt(address);
  for (const [path] of stored.entries()) stored.delete(path);
  for (const [id] of controllers.entries()) controllers.delete(id);
  if (exists) world.accountRules?.open(address, world.network.serviceAddress);
}

class AccountReader {
  readonly #world: World;
  readonly #types: TypeReader;
  readonly #values: ValueReader;
  /** Their constructors would issue a capability. So these two are issued for nobody, and copied. */
  readonly #storageController: ControllerState;
  readonly #accountController: ControllerState;

  constructor(world: World, types: TypeReader, values: ValueReader) {
    this.#world = world;
    this.#types = types;
    this.#values = values;
    const nobody = new AccountState(world.network.serviceAddress);
    this.#storageController = new StorageController(nobody, referenceTo(anyType), "/storage/nothing");
    this.#accountController = new AccountController(nobody, referenceTo(anyType));
  }

  fill({ address, keys, stored, lastCapabilityId, controllers, inbox }: SavedAccount): void {
    const account = this.#world.accountAt(address);
    Object.assign(change(account), { keys: keys.map(keyOf), lastCapabilityId });
    for (const [path, saved] of stored) {
      const value = this.#values.readInto(account, saved);
      account.stored.set(path, value === undefined ? storedVoid : value);
    }
    for (const { id, borrows, tag, target } of controllers) {
      const model = target === undefined ? this.#accountController : this.#storageController;
      const controller = model.$copyFor(account, this.#types.readAs("reference", borrows));
      account.controllers.set(id, Object.assign(controller, { $id: id, $tag: tag, $target: target }));
    }
    for (const [name, recipient, capability] of inbox) {
      account.inbox.set(name, { recipient, capability: this.#values.capability(capability) });
    }
  }
}

function keyOf(key: SavedKey): KeyState {
  return {
    publicKey: hexToBytes(key.publicKey),
    signatureAlgorithm: enumCase(signatureAlgorithmType, key.signatureAlgorithm),
    hashAlgorithm: enumCase(hashAlgorithmType, key.hashAlgorithm),
    weight: narrow(BigInt(key.weight)),
    isRevoked: key.isRevoked,
    sequenceNumber: key.sequenceNumber,
  };
}

function blocksOf({ height, times, open, clock }: SavedBlocks): BlocksState {
  let stamps: BlocksState["stamps"] | undefined;
  for (const [from, seconds] of times) stamps = { height: from, seconds, earlier: stamps };
  return {
    height,
    stamps: stamps ?? failUnsound("block"),
    openedAt: open.seconds,
    transactionCount: open.transactionCount,
    offset: clock.offset,
    frozenAt: clock.frozenAt,
  };
}
