import { ZERO_ADDRESS } from "../model/identifiers.ts";
import { limits } from "../model/limits.ts";
import type { BlockHeader, Submission, Transaction } from "../model/records.ts";
import { encodeTransaction, idOf } from "./encoding.ts";

export type Unsigned = Pick<Transaction, "script" | "arguments" | "authorizers" | "payer">;

/**
 * A transaction of the host's or the system's, which no key proposes. Its place in the chain stands in for a sequence
 * number, so that no two have one ID.
 */
export function unsignedSubmission(
  origin: "host" | "system",
  parts: Unsigned,
  place: { readonly parentId: BlockHeader["id"]; readonly index: number },
): Submission {
  const transaction = {
    ...parts,
    referenceBlockId: place.parentId,
    gasLimit: limits.transactionGas,
    proposalKey: { address: ZERO_ADDRESS, keyIndex: 0, sequenceNumber: place.index },
    payloadSignatures: [],
    envelopeSignatures: [],
  };
  return { id: idOf(encodeTransaction(transaction)), origin, transaction };
}
