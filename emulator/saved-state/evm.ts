import { codeOf } from "../../network/evm/base/accounts.ts";
import { fromHex, toHex } from "../../network/evm/base/bytes.ts";
import type { Code } from "../../network/evm/base/engine.ts";
import { ownedAccountCode } from "../../network/evm/ledger/owned-accounts.ts";
import type { EvmState, Receipt } from "../../network/evm/ledger/state.ts";
import { FlowNetwork } from "../../network/flow-network.ts";
import { change } from "../../runtime-js/core/journal.ts";
import type { World } from "../../runtime-js/world/world.ts";
import type { SavedEvm, SavedEvmAccount, SavedReceipt } from "./format.ts";
import { failUnsound } from "./type-reader.ts";

const ADDRESS_DIGITS = 40;

export function saveEvm(world: World): SavedEvm | undefined {
  const state = evmOf(world);
  if (!state) return undefined;
  const { lastBlock } = state;
  const codes = new Map<string, { readonly index: number; readonly bytes: Uint8Array }>();
  const listCode = (code: Code): SavedEvmAccount["code"] => {
    if (code === ownedAccountCode()) return "cadence-owned";
    const hash = toHex(code.hash);
    const listed = codes.get(hash) ?? { index: codes.size, bytes: code.bytes };
    codes.set(hash, listed);
    return listed.index;
  };
  const accounts = state.accounts.entries().map(([address, { balance, nonce, code }]) => {
    return { address, balance: String(balance), nonce: String(nonce), code: listCode(code) };
  });
  const receipts: SavedReceipt[] = [];
  for (let receipt = state.lastReceipt; receipt; receipt = receipt.earlier) receipts.push(saveReceipt(receipt));
  return {
    accounts,
    codes: Array.from(codes.values(), ({ bytes }) => toHex(bytes)),
    slots: state.slots.entries().map(([at, value]) => [at.slice(0, ADDRESS_DIGITS), at.slice(ADDRESS_DIGITS), value]),
    totalSupply: String(state.totalSupply),
    lastBlock: lastBlock && {
      height: lastBlock.height,
      hash: toHex(lastBlock.hash),
      timestamp: lastBlock.timestamp,
      totalSupply: String(lastBlock.totalSupply),
      committedAt: lastBlock.committedAt,
    },
    blockHashes: state.blockHashes.entries().map(([place, hash]) => [place, toHex(hash)]),
    receipts: receipts.reverse(),
  };
}

/** Comes once the contract `EVM` has been deployed, which gives the chain an empty EVM. */
export function loadEvm(world: World, saved: SavedEvm): void {
  const state = evmOf(world) ?? failUnsound("contract `EVM`");
  const codes = saved.codes.map((code) => codeOf(fromHex(code)));
  for (const { address, balance, nonce, code } of saved.accounts) {
    const own = code === "cadence-owned" ? ownedAccountCode() : (codes[code] ?? failUnsound("code"));
    state.accounts.set(address, { balance: BigInt(balance), nonce: BigInt(nonce), code: own });
  }
  for (const [address, key, value] of saved.slots) state.slots.set(address + key, value);
  for (const [place, hash] of saved.blockHashes) state.blockHashes.set(place, fromHex(hash));
  const block = saved.lastBlock;
  const changed = change(state);
  changed.totalSupply = BigInt(saved.totalSupply);
  changed.lastBlock = block && { ...block, hash: fromHex(block.hash), totalSupply: BigInt(block.totalSupply) };
  changed.lastReceipt = saved.receipts.reduce<Receipt | undefined>(loadReceipt, undefined);
}

function evmOf({ network }: World): EvmState | undefined {
  return network instanceof FlowNetwork ? network.evm?.state : undefined;
}

function saveReceipt({ hash, type, hasSucceeded, gasUsed, logs }: Receipt): SavedReceipt {
  return {
    hash: toHex(hash),
    type,
    hasSucceeded,
    gasUsed: String(gasUsed),
    logs: logs.map(([address, topics, data]) => [toHex(address), topics.map(toHex), toHex(data)]),
  };
}

function loadReceipt(earlier: Receipt | undefined, saved: SavedReceipt, index: number): Receipt {
  return {
    ...saved,
    index,
    hash: fromHex(saved.hash),
    gasUsed: BigInt(saved.gasUsed),
    logs: saved.logs.map(([address, topics, data]) => [fromHex(address), topics.map(fromHex), fromHex(data)]),
    earlier,
  };
}
