// What a transaction's signers sign, and what its ID is the hash of. Each layer wraps the one before:
//
//     payload  = [script, arguments, reference block, limit, proposer, key index, sequence number, payer, authorizers]
//     envelope = [payload, payload signatures]
//     whole    = [payload, payload signatures, envelope signatures]

import { createHash } from "node:crypto";
import { encodeRlp, listOfEncoded } from "../../network/evm/base/rlp.ts";
import type { Address, Identifier, Signature, Transaction } from "../model/records.ts";

export interface Encoding {
  readonly payload: Uint8Array;
  readonly envelope: Uint8Array;
  readonly whole: Uint8Array;
}

export function encodeTransaction(transaction: Transaction): Encoding {
  const { script, referenceBlockId, gasLimit, proposalKey, payer, authorizers } = transaction;
  const payload = encodeRlp([
    Buffer.from(script),
    transaction.arguments.map((text) => Buffer.from(text)),
    Buffer.from(referenceBlockId, "hex"),
    gasLimit,
    bytesOfAddress(proposalKey.address),
    proposalKey.keyIndex,
    proposalKey.sequenceNumber,
    bytesOfAddress(payer),
    authorizers.map(bytesOfAddress),
  ]);
  const signers = signersOf(transaction);
  const envelope = [payload, encodeSignatures(transaction.payloadSignatures, signers)];
  const whole = [...envelope, encodeSignatures(transaction.envelopeSignatures, signers)];
  return { payload, envelope: listOfEncoded(envelope), whole: listOfEncoded(whole) };
}

export function idOf({ whole }: Encoding): Identifier {
  return createHash("sha3-256").update(whole).digest("hex");
}

/** The number of each account that takes part. */
export function signersOf({ proposalKey, payer, authorizers }: Transaction): Map<Address, number> {
  return new Map(
    Array.from(new Set([proposalKey.address, payer, ...authorizers]), (address, index) => [address, index]),
  );
}

/** Flow sorts them, in whatever order they were sent. */
function encodeSignatures(signatures: readonly Signature[], signers: ReadonlyMap<Address, number>): Uint8Array {
  const numbered = signatures.map((signature) => ({ signer: signers.get(signature.address) ?? 0, ...signature }));
  numbered.sort((left, right) => left.signer - right.signer || left.keyIndex - right.keyIndex);
  return encodeRlp(
    numbered.map(({ signer, keyIndex, signature, extensionData }) => {
      const parts = isPlain(extensionData) ? [signature] : [signature, extensionData];
      return [signer, keyIndex, ...parts.map((part) => Buffer.from(part, "hex"))];
    }),
  );
}

/** Whether a signature's extension data is absent, or only names the ordinary scheme. */
export function isPlain(extensionData: string | undefined): extensionData is undefined | "" | "00" {
  return !extensionData || extensionData === "00";
}

function bytesOfAddress(address: Address): Buffer {
  return Buffer.from(address.slice(2), "hex");
}
