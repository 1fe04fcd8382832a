import { bytesToHex } from "@noble/hashes/utils.js";
import type { AccountState, KeyState } from "../../runtime-js/state/account-state.ts";
import type { BlocksState } from "../../runtime-js/state/blocks.ts";
import type { World } from "../../runtime-js/world/world.ts";
import { predeployers } from "../predeployed/predeployer.ts";
import { saveEvm } from "./evm.ts";
import { type SavedAccount, type SavedBlocks, type SavedKey, type SavedState, STATE_VERSION } from "./format.ts";
import { asHost } from "./host-run.ts";
import { deployedStandardContracts, saveContracts } from "./save-contracts.ts";
import { TypeWriter } from "./type-writer.ts";
import { ValueWriter } from "./value-writer.ts";

/** All that later runs depend on, but for the chain's options. Past events and snapshots are not part of it. */
export function saveState(world: World): SavedState {
  return asHost(world, () => {
    const types = new TypeWriter();
    const values = new ValueWriter(types);
    const { resources, accounts, draws } = world.counters;
    return {
      version: STATE_VERSION,
      blocks: saveBlocks(world.blocks.state),
      counters: { uuids: resources, accounts, randomDraws: draws },
      standardContracts: deployedStandardContracts(world),
      predeployedContracts: predeployers.get(world)?.deployed ?? [],
      contracts: saveContracts(world, types, values),
      contractHomes: world.homes.entries(),
      accounts: world.accounts.values().map((account) => saveAccount(world, account, types, values)),
      containers: values.finish(),
      types: types.saved,
      evm: saveEvm(world),
    };
  });
}

function saveBlocks({ height, stamps, openedAt, transactionCount, offset, frozenAt }: BlocksState): SavedBlocks {
  const times: [number, number][] = [];
  for (let stamp: typeof stamps.earlier = stamps; stamp; stamp = stamp.earlier) {
    times.push([stamp.height, stamp.seconds]);
  }
  return { height, times: times.reverse(), open: { seconds: openedAt, transactionCount }, clock: { offset, frozenAt } };
}

/** Unlike `keys` and `values`, a table's `entries` do not deploy the standard contracts that would add to it. */
function saveAccount(world: World, account: AccountState, types: TypeWriter, values: ValueWriter): SavedAccount {
  const { address, keys, stored, lastCapabilityId, controllers, inbox } = account;
  return {
    address,
    exists: world.accountRules?.exists(address) ?? true,
    keys: keys.map(saveKey),
    stored: stored.entries().map(([path, value]) => [path, values.write(value)]),
    lastCapabilityId,
    controllers: controllers.entries().map(([id, { $borrowed, $tag, $target }]) => ({
      id,
      borrows: types.write($borrowed),
      tag: $tag,
      target: $target,
    })),
    inbox: inbox.entries().map(([name, { recipient, capability }]) => [name, recipient, values.capability(capability)]),
  };
}

function saveKey(key: KeyState): SavedKey {
  return {
    publicKey: bytesToHex(key.publicKey),
    signatureAlgorithm: Number(key.signatureAlgorithm.rawValue),
    hashAlgorithm: Number(key.hashAlgorithm.rawValue),
    weight: String(key.weight),
    isRevoked: key.isRevoked,
    sequenceNumber: key.sequenceNumber ?? 0,
  };
}
