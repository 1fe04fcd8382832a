import { narrow } from "../../frontend/types/representation.ts";
import { emit } from "../../runtime-js/world/events.ts";
import { chargeEvent } from "../computation/gauge.ts";
import { checksummed, NO_BYTES } from "./base/bytes.ts";
import { encodeRlp } from "./base/rlp.ts";
import { constantBytes, evmType, variableBytes } from "./contract-values.ts";
import type { BlockHeader } from "./ledger/blocks.ts";
import type { Envelope } from "./ledger/direct-calls.ts";
import type { Outcome } from "./ledger/transition.ts";

export function emitTransaction(
  { hash, type, payload }: Envelope,
  { problem, gasUsed, deployed, logs, data }: Outcome,
  { index, height, reason }: { index: number; height: number; reason: string | undefined },
): void {
  chargeEvent();
  emit(evmType("TransactionExecuted"), [
    constantBytes(hash),
    index,
    type,
    variableBytes(payload),
    problem?.code ?? 0,
    reason === undefined ? (problem?.message ?? "") : `${problem?.message}: ${reason.normalize()}`,
    narrow(gasUsed),
    deployed ? checksummed(deployed) : "",
    variableBytes(logs.length > 0 ? encodeRlp(logs) : NO_BYTES),
    height,
    variableBytes(data),
    // These two let a gateway replay the transaction on Flow's own engine and state, which it cannot do with ours.
    variableBytes(NO_BYTES),
    constantBytes(new Uint8Array(4)),
  ]);
}

export function emitBlock(block: BlockHeader): void {
  emit(evmType("BlockExecuted"), [
    block.height,
    constantBytes(block.hash),
    block.timestamp,
    narrow(block.totalSupply),
    narrow(block.gasUsed),
    ...[block.parentHash, block.receiptRoot, block.transactionRoot, block.randomness].map(constantBytes),
  ]);
}
