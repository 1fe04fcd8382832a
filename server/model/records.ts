// What the network remembers of its past. All of it is plain data that JSON can hold, and none of it ever changes.
// `--persist` writes it as it is, so these shapes are part of the stored format: see `docs/storage-format.md`.

/** 64 hexadecimal digits in lower case, without `0x`. */
export type Identifier = string;

/** As the runtime writes it: `0x` and 16 hexadecimal digits in lower case. */
export type Address = string;

export interface Signature {
  readonly address: Address;
  readonly keyIndex: number;
  /** In hexadecimal: r, and then s. */
  readonly signature: string;
  /** In hexadecimal. Its first byte names a scheme, such as WebAuthn. */
  readonly extensionData?: string;
}

/** As its sender wrote it. */
export interface Transaction {
  readonly script: string;
  /** Each is the text of a value in JSON-Cadence. */
  readonly arguments: readonly string[];
  readonly referenceBlockId: Identifier;
  readonly gasLimit: number;
  readonly proposalKey: { readonly address: Address; readonly keyIndex: number; readonly sequenceNumber: number };
  readonly payer: Address;
  readonly authorizers: readonly Address[];
  readonly payloadSignatures: readonly Signature[];
  readonly envelopeSignatures: readonly Signature[];
}

/**
 * Where a transaction comes from, which decides how it runs.
 * - `signed`: from a client. Its signatures and its sequence number are checked.
 * - `unchecked`: from a client, under `--skip-tx-validation`.
 * - `host`: from the server itself, such as a deployment. It is neither checked nor charged.
 * - `system`: from the chain, such as a scheduled transaction. It is an outcome of its block, and never an input.
 */
export type Origin = "signed" | "unchecked" | "host" | "system";

export interface Submission {
  readonly id: Identifier;
  readonly origin: Origin;
  readonly transaction: Transaction;
}

export interface EmittedEvent {
  /** Such as `A.0ae53cb6e3f42a79.FlowToken.TokensDeposited`. */
  readonly type: string;
  /** The text of the event in JSON-Cadence. */
  readonly payload: string;
}

export interface TransactionError {
  /** Flow's, with which the message starts too, as in `[Error Code: 1101]`. */
  readonly code: number;
  readonly message: string;
}

export interface ExecutedTransaction extends Submission {
  readonly error?: TransactionError;
  readonly events: readonly EmittedEvent[];
  readonly logs: readonly string[];
  readonly computation: number;
  /** The number that the scheduler gave to a scheduled transaction, in decimal. */
  readonly scheduledId?: string;
}

export interface BlockHeader {
  readonly id: Identifier;
  readonly parentId: Identifier;
  readonly height: number;
  /** Milliseconds since 1970. Cadence sees the whole seconds. */
  readonly timestamp: number;
}

/** A block is sealed as soon as it exists. */
export interface Block extends BlockHeader {
  /** In the order in which they ran. Those of the system come last. */
  readonly transactions: readonly ExecutedTransaction[];
}
