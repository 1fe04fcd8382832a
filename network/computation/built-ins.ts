// What each built-in function and field costs, besides the call itself. One that is not listed costs nothing more.

import type { MeasureName } from "./measures.ts";
import type { Counts } from "./weights.ts";

export interface BuiltInCost {
  readonly counts?: Counts;
  /** What is added unless the result is nil. */
  readonly ifFound?: Counts;
  readonly receiver?: readonly MeasureName[];
  /** By position, what is done with an argument besides passing it. */
  readonly arguments?: readonly (MeasureName | undefined)[];
  /** The position of the argument that goes into the receiver. */
  readonly inserts?: number;
  readonly result?: readonly MeasureName[];
}

/** A new composite of two fields, one of which is a key's 64 bytes. */
const ACCOUNT_KEY: Counts = {
  CreateCompositeValue: 1,
  AtreeMapConstruction: 1,
  AtreeMapSet: 2,
  CreateArrayValue: 1,
  AtreeArraySingleSlabConstruction: 128,
  AtreeArrayPopIteration: 64,
};
/** An account's first entry of a kind makes the map for it. */
const NEW_MAP: Counts = { AllocateSlabIndex: 1, AtreeMapConstruction: 1 };
/** The event holds the code's hash. */
const CODE_EVENT: Counts = { EncodeEvent: 1, CreateArrayValue: 1, AtreeArraySingleSlabConstruction: 32 };
/** A look at whether a path is taken pays for each entry of its domain. An account has about this many. */
const PATHS = 2;

const newArray: BuiltInCost = { receiver: ["scanned"], result: ["built"] };
const listing: BuiltInCost = { receiver: ["scanned"], result: ["built", "listed"] };
const bytes: BuiltInCost = { result: ["bytes"] };
const removal: BuiltInCost = { receiver: ["extended"], result: ["removed"] };
const search: BuiltInCost = { receiver: ["searched"], arguments: ["sought"] };
const storageRead: BuiltInCost = { counts: { AtreeMapGet: 1 }, receiver: ["storage"] };
const block: BuiltInCost = { counts: { CreateArrayValue: 1, AtreeArraySingleSlabConstruction: 32 } };
const hash: BuiltInCost = { counts: { Hash: 1 }, result: ["bytes"] };
const update: BuiltInCost = { counts: { UpdateAccountContractCode: 1, ...CODE_EVENT } };
const issue: BuiltInCost = {
  counts: { ...NEW_MAP, AtreeMapGet: 2, AtreeMapSet: 3, GenerateAccountLocalID: 1, EncodeEvent: 1 },
  receiver: ["controllers"],
};
const controller: BuiltInCost = { counts: { AtreeMapGet: 1 }, receiver: ["controllers"] };
const controllers: BuiltInCost = { counts: { AtreeMapGet: 3, AtreeMapReadIteration: 1 }, receiver: ["controllers"] };
const deletion: BuiltInCost = {
  counts: { ...NEW_MAP, AtreeMapGet: 3, AtreeMapRemove: 4, AtreeMapSet: 1, EncodeEvent: 1 },
};
const tagging: BuiltInCost = { counts: { ...NEW_MAP, AtreeMapGet: 1, AtreeMapSet: 2 } };
const inboxRemoval: BuiltInCost = {
  counts: { AtreeMapGet: 1 },
  ifFound: { AtreeMapRemove: 1, EncodeEvent: 1 },
  receiver: ["inbox"],
};
const borrowing: BuiltInCost = { counts: { AtreeMapGet: 2 }, receiver: ["targets"] };

/** By the name of the type, or of its kind, and then of the member. Global functions have no type. */
const costs: Readonly<Record<string, Readonly<Record<string, BuiltInCost>>>> = {
  "": {
    Account: { counts: { CreateAccount: 1, EncodeEvent: 1 } },
    PublicKey: { counts: { CreateCompositeValue: 1, AtreeMapConstruction: 1, AtreeMapSet: 2 }, arguments: ["removed"] },
    InclusiveRange: { counts: { CreateCompositeValue: 1, AtreeMapConstruction: 1, AtreeMapSet: 3, AtreeMapGet: 3 } },
    getCurrentBlock: block,
    getBlock: block,
  },
  Array: {
    append: { counts: { AtreeArrayAppend: 1 }, receiver: ["extended"], inserts: 0 },
    appendAll: { receiver: ["extended"], arguments: ["appended"] },
    insert: { counts: { AtreeArrayInsert: 1 }, receiver: ["indexed"], inserts: 1 },
    remove: { receiver: ["indexed"], result: ["removed"] },
    removeFirst: removal,
    removeLast: removal,
    contains: { receiver: ["scanned"] },
    firstIndex: { receiver: ["scanned"] },
    concat: newArray,
    slice: { receiver: ["indexed"], result: ["built"] },
    filter: newArray,
    map: newArray,
    reverse: { receiver: ["scanned"], result: ["built", "readBackwards"] },
    toConstantSized: newArray,
    toVariableSized: newArray,
  },
  Dictionary: {
    containsKey: { counts: { AtreeMapHas: 1 }, receiver: ["indexed"] },
    insert: { counts: { AtreeMapSet: 1 }, receiver: ["indexed"], inserts: 1, result: ["removed"] },
    remove: { counts: { AtreeMapRemove: 1 }, receiver: ["indexed"], result: ["removed"] },
    keys: listing,
    values: listing,
    forEachKey: { receiver: ["scanned", "listed"] },
  },
  String: {
    length: { receiver: ["characters"] },
    slice: { receiver: ["characters"], arguments: [undefined, "position"] },
    concat: { result: ["joined"] },
    toLower: { receiver: ["lowered"] },
    contains: search,
    index: search,
    count: { receiver: ["searched", "divided"], arguments: ["sought"] },
    split: { receiver: ["searched", "divided"], arguments: ["sought"], result: ["built"] },
    replaceAll: { receiver: ["searched", "divided", "joined"], arguments: ["sought"] },
    join: { arguments: ["joined"] },
    decodeHex: { result: ["built"] },
    utf8: bytes,
  },
  Character: { utf8: bytes },
  Number: { fromString: { arguments: ["parsed"] }, toBigEndianBytes: bytes },
  Address: { toBytes: bytes },
  Capability: { borrow: borrowing, check: borrowing },
  Account: {
    balance: { counts: { GetAccountBalance: 1, AtreeMapGet: 3, GetValue: 2300 }, receiver: ["storage"] },
    availableBalance: {
      counts: {
        GetAccountAvailableBalance: 1,
        GetStorageUsed: 1,
        AtreeMapGet: 12,
        FunctionInvocation: 11,
        Statement: 16,
        GetValue: 3736,
      },
    },
  },
  "Account.Storage": {
    used: { counts: { GetStorageUsed: 1 } },
    capacity: {
      counts: { GetStorageCapacity: 1, AtreeMapGet: 12, FunctionInvocation: 6, Statement: 9, GetValue: 3736 },
    },
    save: { counts: { AtreeMapHas: PATHS, AtreeMapSet: 1 }, receiver: ["storage"], inserts: 0 },
    load: { ...storageRead, ifFound: { AtreeMapRemove: 1 }, result: ["removed"] },
    copy: { ...storageRead, result: ["copied"] },
    borrow: storageRead,
    check: storageRead,
    type: storageRead,
    storagePaths: { receiver: ["storage"], result: ["built", "listed"] },
    publicPaths: { receiver: ["published"], result: ["built", "listed"] },
    forEachStored: { counts: { AtreeMapReadIteration: PATHS }, receiver: ["storage"] },
    forEachPublic: { counts: { AtreeMapReadIteration: PATHS, AtreeMapGet: 2 * PATHS }, receiver: ["publishedTargets"] },
  },
  "Account.Capabilities": {
    get: { counts: { AtreeMapGet: 2 }, receiver: ["publishedControllers"] },
    borrow: { counts: { AtreeMapGet: 1 }, ifFound: { AtreeMapGet: 2 }, receiver: ["publishedTargets"] },
    exists: { counts: { AtreeMapHas: PATHS }, receiver: ["published"] },
    publish: { counts: { AtreeMapHas: PATHS, AtreeMapSet: 1, EncodeEvent: 1 }, receiver: ["published"] },
    unpublish: { counts: { AtreeMapGet: 1 }, ifFound: { AtreeMapRemove: 1, EncodeEvent: 1 }, receiver: ["published"] },
  },
  "Account.StorageCapabilities": {
    issue,
    issueWithType: issue,
    getController: controller,
    getControllers: { ...controllers, result: ["built"] },
    forEachController: controllers,
  },
  "Account.AccountCapabilities": {
    issue,
    issueWithType: issue,
    getController: controller,
    getControllers: { ...controllers, result: ["built"] },
    forEachController: controllers,
  },
  StorageCapabilityController: {
    delete: deletion,
    setTag: tagging,
    retarget: { counts: { ...NEW_MAP, AtreeMapGet: 3, AtreeMapRemove: 2, AtreeMapSet: 3, EncodeEvent: 1 } },
  },
  AccountCapabilityController: { delete: deletion, setTag: tagging },
  "Account.Inbox": {
    publish: { counts: { ...NEW_MAP, AtreeMapSet: 2, EncodeEvent: 1 }, receiver: ["inbox"] },
    unpublish: inboxRemoval,
    claim: inboxRemoval,
  },
  "Account.Keys": {
    count: { counts: { AccountKeysCount: 1 } },
    get: { ifFound: ACCOUNT_KEY },
    forEach: { counts: { ...ACCOUNT_KEY, AccountKeysCount: 1 } },
    add: { counts: { ...ACCOUNT_KEY, AtreeMapGet: 4, AtreeArraySingleSlabConstruction: 256, EncodeEvent: 1 } },
    revoke: { ifFound: { ...ACCOUNT_KEY, EncodeEvent: 1 } },
  },
  "Account.Contracts": {
    names: { counts: { GetAccountContractNames: 1 }, result: ["built"] },
    get: { result: ["code"] },
    borrow: { counts: { AtreeMapGet: 1 }, receiver: ["contracts"] },
    add: {
      // The service account says who may deploy, so its values are read too.
      counts: { ...update.counts, ...NEW_MAP, CreateCompositeValue: 1, AtreeMapGet: 2, AtreeMapSet: 1, GetValue: 3046 },
      receiver: ["contracts"],
    },
    update,
    tryUpdate: update,
    remove: { counts: { ...CODE_EVENT, AtreeMapGet: 2, AtreeMapRemove: 1 }, receiver: ["contracts"] },
  },
  HashAlgorithm: { hash, hashWithTag: hash },
  PublicKey: {
    verify: { counts: { VerifySignature: 1, AtreeMapGet: 2, AtreeArraySingleSlabConstruction: 64 } },
    verifyPoP: { counts: { BLSVerifyPOP: 1 } },
  },
  BLS: {
    aggregateSignatures: { counts: { BLSAggregateSignatures: 1 }, result: ["bytes"] },
    aggregatePublicKeys: { counts: { BLSAggregatePublicKeys: 1 } },
  },
  RLP: {
    decodeString: { arguments: ["decoded"], result: ["bytes"] },
    decodeList: { arguments: ["decoded"], result: ["built"] },
  },
};

export function builtInCost(owner: string, name: string): BuiltInCost | undefined {
  const members = Object.hasOwn(costs, owner) ? costs[owner] : undefined;
  return members && Object.hasOwn(members, name) ? members[name] : undefined;
}
