// A chain's state as plain data, in Cadence's terms and not in ours: `docs/storage-format.md` describes it. Users keep
// it on disk, so a later release may add to these shapes but never gives one another meaning.

export const STATE_VERSION = 1;

export interface SavedState {
  readonly version: number;
  readonly blocks: SavedBlocks;
  readonly counters: { readonly uuids: number; readonly accounts: number; readonly randomDraws: number };
  /** The standard contracts that have been deployed so far. The others still are at their first use. */
  readonly standardContracts: readonly string[];
  /** The same for those that Flow starts with, and that come from a project's files. They are saved as a user's are. */
  readonly predeployedContracts: readonly string[];
  /** Each comes after those that it imports. */
  readonly contracts: readonly SavedContract[];
  /** For each name, the accounts in which users have deployed a contract of that name, the earliest first. */
  readonly contractHomes: readonly (readonly [name: string, addresses: readonly string[]])[];
  readonly accounts: readonly SavedAccount[];
  readonly types: readonly SavedType[];
  /** Each comes before those that it holds. A list, unlike nested JSON, can be read at any depth. */
  readonly containers: readonly SavedContainer[];
  /** Absent until the contract `EVM` has been deployed. */
  readonly evm?: SavedEvm | undefined;
}

export interface SavedBlocks {
  readonly height: number;
  /** Each time holds from its height up to the next one's. */
  readonly times: readonly (readonly [height: number, seconds: number])[];
  readonly open: { readonly seconds: number; readonly transactionCount: number };
  readonly clock: { readonly offset: number; readonly frozenAt?: number | undefined };
}

export interface SavedContract {
  readonly address: string;
  readonly name: string;
  /** Absent for a standard contract that nobody has updated: each release brings its own. */
  readonly code?: SavedCode | undefined;
  /** Whether it no longer checked, because of a change to what it imports. */
  readonly isBroken?: true | undefined;
  /** The contract's own type, and then all that it declares. */
  readonly declares: readonly TypeIndex[];
  /** Absent for a contract interface. */
  readonly instance?: ContainerIndex | undefined;
}

export interface SavedCode {
  readonly source: string;
  readonly path: string;
  /** What each import without an address has meant. */
  readonly imports: readonly (readonly [name: string, address: string])[];
}

export interface SavedAccount {
  readonly address: string;
  /** False for an address that has a state, but that a chain which enforces Flow's rules takes for no account. */
  readonly exists: boolean;
  readonly keys: readonly SavedKey[];
  readonly stored: readonly (readonly [path: string, value: SavedValue])[];
  readonly lastCapabilityId: number;
  readonly controllers: readonly SavedController[];
  readonly inbox: readonly (readonly [name: string, recipient: string, capability: SavedCapability])[];
}

export interface SavedKey {
  /** In hexadecimal. */
  readonly publicKey: string;
  /** These two are Cadence's raw values. */
  readonly signatureAlgorithm: number;
  readonly hashAlgorithm: number;
  /** In hundred-millionths. */
  readonly weight: string;
  readonly isRevoked: boolean;
  readonly sequenceNumber: number;
}

export interface SavedController {
  readonly id: number;
  readonly borrows: TypeIndex;
  readonly tag: string;
  /** A storage path. Absent where the capability is for the account itself. */
  readonly target?: string | undefined;
}

export type TypeIndex = number;
export type ContainerIndex = number;

/** A string is the name of a built-in type. */
export type SavedType = string | SavedStructure | SavedDeclaration;

export type SavedStructure =
  | { readonly kind: "optional"; readonly of: TypeIndex }
  | { readonly kind: "array"; readonly of: TypeIndex; readonly size?: number | undefined }
  | { readonly kind: "dictionary"; readonly key: TypeIndex; readonly of: TypeIndex }
  | { readonly kind: "capability" | "range"; readonly of?: TypeIndex | undefined }
  | { readonly kind: "intersection"; readonly of: readonly TypeIndex[] }
  | {
      readonly kind: "reference";
      readonly of: TypeIndex;
      readonly needs: "all" | "any";
      readonly entitlements: readonly TypeIndex[];
    }
  | {
      readonly kind: "function";
      readonly parameters: readonly TypeIndex[];
      readonly result: TypeIndex;
      readonly isView: boolean;
    };

type Keyword = "struct" | "resource" | "contract" | "event" | "enum" | "attachment" | "transaction";

/** It says enough for values to keep their place where no contract declares the type any more. */
export interface SavedDeclaration {
  readonly kind: Keyword | `${Keyword} interface` | "entitlement" | "mapping";
  /** The type's identifier is these two, joined by a dot: `A.f8d6e0586b0a20c7` and `Token.Vault`. */
  readonly location: string;
  readonly name: string;
  readonly conformances?: readonly TypeIndex[] | undefined;
  /** Of an attachment. */
  readonly base?: TypeIndex | undefined;
  /** Of an enum. */
  readonly rawType?: TypeIndex | undefined;
}

/** `null` is nil, and a string is a `String`. */
export type SavedValue =
  | null
  | boolean
  | string
  | SavedScalar
  | SavedCapability
  | { readonly some: SavedValue; readonly levels: number }
  | { readonly type: TypeIndex }
  | { readonly enum: TypeIndex; readonly rawValue: SavedValue }
  | { readonly container: ContainerIndex };

/** A number, an address, a character, a path or `()`. Fixed point is written as the count of its smallest unit. */
export type SavedScalar = [type: string, text: string];

export interface SavedCapability {
  readonly capability: number;
  readonly address: string;
  readonly borrows: TypeIndex;
}

export type SavedField = readonly [name: string, value: SavedValue];

export type SavedContainer = SavedComposite | SavedBytes | SavedArray | SavedDictionary;

export interface SavedComposite {
  readonly type: TypeIndex;
  /** A resource's `uuid` is among them. */
  readonly fields: readonly SavedField[];
  /** Those for which its type has no place, since an earlier version of the contract has filled them. */
  readonly formerFields?: readonly SavedField[] | undefined;
  readonly attachments?: readonly ContainerIndex[] | undefined;
  /** Whether it may lack members that a program expects of it. */
  readonly isIrregular?: true | undefined;
}

/** An array of `UInt8`, in hexadecimal. */
export interface SavedBytes {
  readonly type: TypeIndex;
  readonly bytes: string;
}

interface SavedCollection {
  readonly type: TypeIndex;
  /** An oddity of Cadence: an assignment through a wider type can leave a plain `1` in an `[Int?]`. */
  readonly isUnconverted?: true | undefined;
}

export interface SavedArray extends SavedCollection {
  readonly items: readonly SavedValue[];
}

export interface SavedDictionary extends SavedCollection {
  /** In the order of their insertion. */
  readonly entries: readonly (readonly [key: SavedValue, value: SavedValue])[];
}

/** Bytes are in hexadecimal without `0x`. Amounts are in attoflow, and like nonces and gas in decimal. */
export interface SavedEvm {
  readonly accounts: readonly SavedEvmAccount[];
  readonly codes: readonly string[];
  readonly slots: readonly (readonly [address: string, key: string, value: string])[];
  readonly totalSupply: string;
  /** Absent until the first EVM transaction. */
  readonly lastBlock?: SavedEvmBlock | undefined;
  readonly blockHashes: readonly (readonly [heightModulo256: number, hash: string])[];
  /** Of the transactions in the open block. */
  readonly receipts: readonly SavedReceipt[];
}

export interface SavedEvmAccount {
  readonly address: string;
  readonly balance: string;
  readonly nonce: string;
  /** A place in `codes`. Each release brings its own code for the accounts that Cadence owns. */
  readonly code: number | "cadence-owned";
}

export interface SavedEvmBlock {
  readonly height: number;
  readonly hash: string;
  readonly timestamp: number;
  readonly totalSupply: string;
  /** The time of the Flow block that committed it. */
  readonly committedAt: number;
}

export interface SavedReceipt {
  readonly hash: string;
  readonly type: number;
  readonly hasSucceeded: boolean;
  /** By this transaction and the earlier ones of its block. */
  readonly gasUsed: string;
  readonly logs: readonly (readonly [address: string, topics: readonly string[], data: string])[];
}
