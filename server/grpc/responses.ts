// The service's answers as messages.

import {
  type Account,
  type AccountKey,
  type BlockEvents,
  type TransactionResult,
  transactionStatuses,
} from "../model/answers.ts";
import type { HashAlgorithm, SignatureAlgorithm } from "../model/keys.ts";
import type { Block, BlockHeader, Signature, Submission } from "../model/records.ts";
import type { Service } from "../service/service.ts";
import type * as messages from "./messages.ts";
import type { ValueOf } from "./protobuf.ts";

/** The numbers of Flow's library of cryptography, which are not those of Cadence's enums. */
const algorithmNumbers: Readonly<Record<SignatureAlgorithm | HashAlgorithm, number>> = {
  BLS_BLS12_381: 1,
  ECDSA_P256: 2,
  ECDSA_secp256k1: 3,
  SHA2_256: 1,
  SHA2_384: 2,
  SHA3_256: 3,
  SHA3_384: 4,
  KMAC128_BLS_BLS12_381: 5,
  KECCAK_256: 6,
};

export function headerMessage(header: BlockHeader, { chainId }: Service): ValueOf<typeof messages.BlockHeader> {
  return { ...header, view: header.height, chainId };
}

export function blockMessage(block: Block, service: Service): ValueOf<typeof messages.Block> {
  const collectionGuarantees = service.collectionsOf(block).map(({ id }) => ({ collectionId: id }));
  return { ...block, collectionGuarantees, blockHeader: headerMessage(block, service) };
}

export function transactionMessage({ transaction }: Submission): ValueOf<typeof messages.Transaction> {
  const signatureMessage = (signature: Signature) => ({ ...signature, extensionData: signature.extensionData ?? "" });
  return {
    ...transaction,
    script: Buffer.from(transaction.script),
    arguments: transaction.arguments.map((argument) => Buffer.from(argument)),
    authorizers: [...transaction.authorizers],
    payloadSignatures: transaction.payloadSignatures.map(signatureMessage),
    envelopeSignatures: transaction.envelopeSignatures.map(signatureMessage),
  };
}

export function resultMessage(result: TransactionResult): ValueOf<typeof messages.TransactionResult> {
  return {
    status: transactionStatuses.indexOf(result.status),
    statusCode: result.error ? 1 : 0,
    errorMessage: result.error?.message ?? "",
    events: [...result.events],
    blockId: result.block?.id ?? "",
    transactionId: result.transactionId,
    collectionId: result.collectionId ?? "",
    blockHeight: result.block?.height ?? 0,
    computationUsage: result.computation,
  };
}

export function eventsMessage({ block, events }: BlockEvents): ValueOf<typeof messages.BlockEvents> {
  return { blockId: block.id, blockHeight: block.height, events: [...events], blockTimestamp: block.timestamp };
}

export function keyMessage(key: AccountKey): ValueOf<typeof messages.AccountKey> {
  return {
    ...key,
    signatureAlgorithm: algorithmNumbers[key.signatureAlgorithm],
    hashAlgorithm: algorithmNumbers[key.hashAlgorithm],
  };
}

export function accountMessage(account: Account): ValueOf<typeof messages.Account> {
  const contracts = Array.from(account.contracts, ([name, code]) => ({ name, code: Buffer.from(code) }));
  return { ...account, keys: account.keys.map(keyMessage), contracts };
}
