// Each Flow block commits one EVM block. Until the first EVM transaction they are all empty, so we make none: their
// heights and times follow from Flow's blocks, and their hashes from the seed. A chain that never uses the EVM pays nothing.

import { change } from "../../../runtime-js/core/journal.ts";
import type { World } from "../../../runtime-js/world/world.ts";
import { concatBytes, keccak, keccakOfText } from "../base/bytes.ts";
import type { Log, OpenBlock } from "../base/engine.ts";
import { encodeRlp } from "../base/rlp.ts";
import type { CommittedBlock, EvmState, Receipt } from "./state.ts";
import { rootOfList } from "./trie.ts";

/** As far back as Solidity's `blockhash` sees. */
const KEPT_HASHES = 256;

const BLOOM_BYTES = 256;

export interface BlockHeader extends CommittedBlock {
  readonly parentHash: Uint8Array;
  readonly receiptRoot: Uint8Array;
  readonly transactionRoot: Uint8Array;
  readonly gasUsed: bigint;
  readonly randomness: Uint8Array;
}

export function lastBlockOf(state: EvmState, { blocks, seed }: World): CommittedBlock {
  if (state.lastBlock) return state.lastBlock;
  const { height } = blocks;
  const [timestamp, committedAt] = [blocks.secondsAt(height - 1), blocks.secondsAt(height)];
  return { height, hash: hashOfEmptyBlock(seed, height), timestamp, totalSupply: 0n, committedAt };
}

export function openBlockOf(state: EvmState, world: World): OpenBlock {
  const { height, committedAt } = lastBlockOf(state, world);
  return {
    height: height + 1,
    timestamp: committedAt,
    get randomness() {
      return keccakOfText(`randomness ${world.seed} ${height + 1}`);
    },
    hashAt: (earlier) => state.blockHashes.get(earlier % KEPT_HASHES) ?? hashOfEmptyBlock(world.seed, earlier),
  };
}

/** `gasUsed` is the transaction's own. Gives its index in the open block. */
export function addReceipt(state: EvmState, world: World, receipt: Omit<Receipt, "index" | "earlier">): number {
  const earlier = state.lastReceipt;
  const index = earlier ? earlier.index + 1 : 0;
  change(state).lastBlock = lastBlockOf(state, world);
  change(state).lastReceipt = { ...receipt, index, gasUsed: (earlier?.gasUsed ?? 0n) + receipt.gasUsed, earlier };
  return index;
}

export function commitBlock(state: EvmState, world: World): BlockHeader {
  const { height, timestamp, randomness } = openBlockOf(state, world);
  const { totalSupply, lastReceipt } = state;
  const receipts: Receipt[] = [];
  for (let receipt = lastReceipt; receipt; receipt = receipt.earlier) receipts[receipt.index] = receipt;
  const parentHash = lastBlockOf(state, world).hash;
  const receiptRoot = rootOfList(receipts.map(encodeReceipt));
  const transactionRoot = rootOfList(receipts.map((receipt) => receipt.hash));
  const gasUsed = lastReceipt?.gasUsed ?? 0n;
  const hash = keccak(
    encodeRlp([parentHash, height, timestamp, totalSupply, receiptRoot, transactionRoot, gasUsed, randomness]),
  );
  const block = {
    height,
    hash,
    timestamp,
    totalSupply,
    committedAt: world.blocks.secondsAt(world.blocks.currentHeight),
  };
  state.blockHashes.set(height % KEPT_HASHES, hash);
  change(state).lastBlock = block;
  change(state).lastReceipt = undefined;
  return { ...block, parentHash, receiptRoot, transactionRoot, gasUsed, randomness };
}

function hashOfEmptyBlock(seed: number, height: number): Uint8Array {
  return keccakOfText(`block ${seed} ${height}`);
}

function encodeReceipt({ type, hasSucceeded, gasUsed, logs }: Receipt): Uint8Array {
  const fields = encodeRlp([Number(hasSucceeded), gasUsed, bloomOf(logs), logs]);
  return type === 0 ? fields : concatBytes(Uint8Array.of(type), fields);
}

/** Each address and topic sets three bits, which the first six bytes of its hash choose. */
function bloomOf(logs: readonly Log[]): Uint8Array {
  const bloom = new Uint8Array(BLOOM_BYTES);
  for (const item of logs.flatMap(([address, topics]) => [address, ...topics])) {
    const hash = new DataView(keccak(item).buffer);
    for (const offset of [0, 2, 4]) {
      const bit = hash.getUint16(offset) % (8 * BLOOM_BYTES);
      const index = BLOOM_BYTES - 1 - (bit >> 3);
      bloom[index] = (bloom[index] ?? 0) | (1 << (bit & 7));
    }
  }
  return bloom;
}
