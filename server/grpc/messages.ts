// The messages of Flow's Access API that several methods share. Only the fields that we read or fill are declared.

import { bool, bytes, converted, message, repeated, string, uint32, uint64 } from "./protobuf.ts";

/** An ID, a key or a signature, as its hexadecimal digits. */
export const hex = converted(
  bytes,
  (wire) => wire.toString("hex"),
  (digits) => Buffer.from(digits, "hex"),
);

/** With `0x`. Clients may leave out leading zeros, and an absent one is the zero address. */
export const address = converted(
  hex,
  (digits) => `0x${digits.padStart(16, "0")}`,
  (text) => text.slice(2),
);

/** For heights and counts. One beyond 2^53 is rounded, and is out of any range all the same. */
export const count = converted(uint64, Number, BigInt);

/** Milliseconds since 1970. */
export const timestamp = converted(
  message({ seconds: [1, count], nanos: [2, uint32] }),
  ({ seconds, nanos }) => seconds * 1000 + Math.floor(nanos / 1e6),
  (time) => ({ seconds: Math.floor(time / 1000), nanos: (time % 1000) * 1e6 }),
);

export const Empty = message({});

export const BLOCK_SEALED = 2;

export const BlockHeader = message({
  id: [1, hex],
  parentId: [2, hex],
  height: [3, count],
  timestamp: [4, timestamp],
  view: [6, count],
  chainId: [11, string],
});

export const Block = message({
  id: [1, hex],
  parentId: [2, hex],
  height: [3, count],
  timestamp: [4, timestamp],
  collectionGuarantees: [5, repeated(message({ collectionId: [1, hex] }))],
  blockHeader: [10, BlockHeader],
});

export const LatestBlockRequest = message({ isSealed: [1, bool] });
export const BlockResponse = message({ block: [1, Block], blockStatus: [2, uint32] });

const Signature = message({
  address: [1, address],
  keyIndex: [2, uint32],
  signature: [3, hex],
  extensionData: [4, hex],
});

export const Transaction = message({
  script: [1, bytes],
  arguments: [2, repeated(bytes)],
  referenceBlockId: [3, hex],
  gasLimit: [4, count],
  proposalKey: [5, message({ address: [1, address], keyIndex: [2, uint32], sequenceNumber: [3, count] })],
  payer: [6, address],
  authorizers: [7, repeated(address)],
  payloadSignatures: [8, repeated(Signature)],
  envelopeSignatures: [9, repeated(Signature)],
});

export const TransactionRequest = message({ transaction: [1, Transaction] });

/** The payload is JSON-Cadence even where a client asks for CCF: the SDKs tell the two apart by their first bytes. */
export const Event = message({
  type: [1, string],
  transactionId: [2, hex],
  transactionIndex: [3, uint32],
  eventIndex: [4, uint32],
  payload: [5, string],
});

export const BlockEvents = message({
  blockId: [1, hex],
  blockHeight: [2, count],
  events: [3, repeated(Event)],
  blockTimestamp: [4, timestamp],
});

export const TransactionResult = message({
  status: [1, uint32],
  statusCode: [2, uint32],
  errorMessage: [3, string],
  events: [4, repeated(Event)],
  blockId: [5, hex],
  transactionId: [6, hex],
  collectionId: [7, hex],
  blockHeight: [8, count],
  computationUsage: [10, count],
});

export const AccountKey = message({
  index: [1, uint32],
  publicKey: [2, hex],
  signatureAlgorithm: [3, uint32],
  hashAlgorithm: [4, uint32],
  weight: [5, uint32],
  sequenceNumber: [6, uint32],
  isRevoked: [7, bool],
});

export const Account = message({
  address: [1, address],
  balance: [2, uint64],
  keys: [4, repeated(AccountKey)],
  // On the wire, a map is a list of its entries.
  contracts: [5, repeated(message({ name: [1, string], code: [2, bytes] }))],
});

export const AccountRequest = message({ address: [1, address] });
export const AccountAtHeightRequest = message({ address: [1, address], height: [2, count] });
export const AccountResponse = message({ account: [1, Account] });

export const NodeVersionResponse = message({
  info: [
    1,
    message({
      semver: [1, string],
      commit: [2, string],
      sporkId: [3, hex],
      protocolVersion: [4, count],
      sporkRootBlockHeight: [5, count],
      nodeRootBlockHeight: [6, count],
      compatibleRange: [7, message({ startHeight: [1, count], endHeight: [2, count] })],
    }),
  ],
});
