// The answers in the shapes of Flow's `openapi/access.yaml`. Integers are strings, and hexadecimal has no `0x`.

import type {
  Account,
  AccountEvents,
  AccountKey,
  BlockEvents,
  Collection,
  Event,
  NodeVersion,
  TransactionResult,
} from "../model/answers.ts";
import type { BlockHeader, Signature, Submission } from "../model/records.ts";

/** The names in a request's `expand`. What is not expanded is given as a link. */
export type Expanded = ReadonlySet<string>;

export function base64(text: string): string {
  return Buffer.from(text).toString("base64");
}

export function timeOf({ timestamp }: BlockHeader): string {
  return new Date(timestamp).toISOString();
}

export function headerJson(header: BlockHeader): object {
  const { id, parentId, height } = header;
  return { id, parent_id: parentId, height: String(height), timestamp: timeOf(header), parent_voter_signature: "" };
}

export function blockJson(header: BlockHeader, payload: object | undefined): object {
  const link = `/v1/blocks/${header.id}`;
  return {
    header: headerJson(header),
    payload,
    _expandable: payload ? {} : { payload: `${link}/payload` },
    _links: { _self: link },
    block_status: "BLOCK_SEALED",
  };
}

/** Nobody signs or seals anything here. */
export function payloadJson(collections: readonly Collection[]): object {
  const guarantees = collections.map(({ id, block }) => {
    return { collection_id: id, signer_indices: "", signature: "", reference_block_id: block.parentId };
  });
  return { collection_guarantees: guarantees, block_seals: [] };
}

/** The Go SDK reads the IDs from `transactions`, but does not ask to expand them. So they are always there. */
export function collectionJson({ id, transactions }: Collection, expanded: Expanded): object {
  const isExpanded = expanded.has("transactions");
  return {
    id,
    transactions: transactions.map((each) => (isExpanded ? transactionJson(each, undefined) : { id: each.id })),
    _expandable: isExpanded ? {} : { transactions: transactions.map((each) => `/v1/transactions/${each.id}`) },
    _links: { _self: `/v1/collections/${id}` },
  };
}

export function transactionJson(
  { id, transaction }: Pick<Submission, "id" | "transaction">,
  result: TransactionResult | undefined,
): object {
  const { address, keyIndex, sequenceNumber } = transaction.proposalKey;
  return {
    id,
    script: base64(transaction.script),
    arguments: transaction.arguments.map(base64),
    reference_block_id: transaction.referenceBlockId,
    gas_limit: String(transaction.gasLimit),
    payer: transaction.payer.slice(2),
    proposal_key: { address: address.slice(2), key_index: String(keyIndex), sequence_number: String(sequenceNumber) },
    authorizers: transaction.authorizers.map((each) => each.slice(2)),
    payload_signatures: transaction.payloadSignatures.map(signatureJson),
    envelope_signatures: transaction.envelopeSignatures.map(signatureJson),
    result: result && resultJson(result),
    _expandable: result ? {} : { result: `/v1/transaction_results/${id}` },
    _links: { _self: `/v1/transactions/${id}` },
  };
}

function signatureJson({ address, keyIndex, signature, extensionData }: Signature): object {
  return {
    address: address.slice(2),
    key_index: String(keyIndex),
    signature: Buffer.from(signature, "hex").toString("base64"),
    extension_data: extensionData && Buffer.from(extensionData, "hex").toString("base64"),
  };
}

export function resultJson(result: TransactionResult): object {
  const { transactionId, status, block, collectionId = "", error, events, computation } = result;
  return {
    block_id: block?.id ?? "",
    collection_id: collectionId,
    execution: error || status === "Expired" ? "Failure" : status === "Sealed" ? "Success" : "Pending",
    status,
    status_code: error ? 1 : 0,
    error_message: error?.message ?? "",
    computation_used: String(computation),
    events: events.map(eventJson),
    _links: { _self: `/v1/transaction_results/${transactionId}` },
  };
}

export function eventJson({ type, transactionId, transactionIndex, eventIndex, payload }: Event): object {
  return {
    type,
    transaction_id: transactionId,
    transaction_index: String(transactionIndex),
    event_index: String(eventIndex),
    payload: base64(payload),
  };
}

export function blockEventsJson({ block, events }: BlockEvents): object {
  return {
    block_id: block.id,
    block_height: String(block.height),
    block_timestamp: timeOf(block),
    events: events.map(eventJson),
  };
}

export function accountEventsJson({ block, byAccount }: AccountEvents): object {
  const entries = Array.from(byAccount, ([address, events]) => [address, events.map(eventJson)]);
  return { block_id: block.id, height: String(block.height), account_events: Object.fromEntries(entries) };
}

export function accountJson({ address, balance, keys, contracts }: Account, expanded: Expanded): object {
  const encoded = () => Object.fromEntries(Array.from(contracts, ([name, code]) => [name, base64(code)]));
  return {
    address: address.slice(2),
    balance: String(balance),
    keys: expanded.has("keys") ? keys.map(keyJson) : undefined,
    contracts: expanded.has("contracts") ? encoded() : undefined,
    _expandable: Object.fromEntries(
      ["keys", "contracts"].filter((name) => !expanded.has(name)).map((name) => [name, name]),
    ),
    _links: { _self: `/v1/accounts/${address.slice(2)}` },
  };
}

export function keyJson(key: AccountKey): object {
  return {
    index: String(key.index),
    public_key: `0x${key.publicKey}`,
    signing_algorithm: key.signatureAlgorithm,
    hashing_algorithm: key.hashAlgorithm,
    sequence_number: String(key.sequenceNumber),
    weight: String(key.weight),
    revoked: key.isRevoked,
  };
}

export function versionJson(version: NodeVersion): object {
  return {
    semver: version.semver,
    commit: version.commit,
    spork_id: version.sporkId,
    protocol_version: String(version.protocolVersion),
    protocol_state_version: String(version.protocolVersion),
    spork_root_block_height: String(version.sporkRootBlockHeight),
    node_root_block_height: String(version.nodeRootBlockHeight),
  };
}
