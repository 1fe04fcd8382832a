// The members of the built-in composites.

import * as types from "../types/built-in-types.ts";
import type { Type } from "../types/model.ts";
import { Declarations } from "./signatures.ts";

const account = `
  let address: Address
  let balance: UFix64
  let availableBalance: UFix64
  access(mapping AccountMapping) let storage: Account.Storage
  access(mapping AccountMapping) let contracts: Account.Contracts
  access(mapping AccountMapping) let keys: Account.Keys
  access(mapping AccountMapping) let inbox: Account.Inbox
  access(mapping AccountMapping) let capabilities: Account.Capabilities
`;

const storage = `
  let used: UInt64
  let capacity: UInt64
  let publicPaths: [PublicPath]
  let storagePaths: [StoragePath]
  view fun type(at: StoragePath): Type?
  view fun check<T: Any>(from: StoragePath): Bool
  fun forEachPublic(_ visit: fun(PublicPath, Type): Bool)
  fun forEachStored(_ visit: fun(StoragePath, Type): Bool)
  access(Storage | SaveValue) fun save<T: Storable>(_ value: T, to: StoragePath)
  access(Storage | LoadValue) fun load<T: Storable>(from: StoragePath): T?
  access(Storage | CopyValue) view fun copy<T: AnyStruct>(from: StoragePath): T?
  access(Storage | BorrowValue) view fun borrow<T: &Any>(from: StoragePath): T?
`;

const contracts = `
  let names: [String]
  view fun get(name: String): DeployedContract?
  view fun borrow<T: &Any>(name: String): T?
  access(Contracts | AddContract) fun add(name: String, code: [UInt8], ...): DeployedContract
  access(Contracts | UpdateContract) fun update(name: String, code: [UInt8]): DeployedContract
  access(Contracts | UpdateContract) fun tryUpdate(name: String, code: [UInt8]): DeploymentResult
  access(Contracts | RemoveContract) fun remove(name: String): DeployedContract?
`;

const keys = `
  let count: UInt64
  view fun get(keyIndex: Int): AccountKey?
  fun forEach(_ visit: fun(AccountKey): Bool)
  access(Keys | AddKey) fun add(publicKey: PublicKey, hashAlgorithm: HashAlgorithm, weight: UFix64): AccountKey
  access(Keys | RevokeKey) fun revoke(keyIndex: Int): AccountKey?
`;

const inbox = `
  access(Inbox | PublishInboxCapability) fun publish(_ value: Capability, name: String, recipient: Address)
  access(Inbox | UnpublishInboxCapability) fun unpublish<T: &Any>(_ name: String): Capability<T>?
  access(Inbox | ClaimInboxCapability) fun claim<T: &Any>(_ name: String, provider: Address): Capability<T>?
`;

const capabilities = `
  access(mapping CapabilitiesMapping) let storage: Account.StorageCapabilities
  access(mapping CapabilitiesMapping) let account: Account.AccountCapabilities
  view fun get<T: &Any>(_ path: PublicPath): Capability<T>
  view fun borrow<T: &Any>(_ path: PublicPath): T?
  view fun exists(_ path: PublicPath): Bool
  access(Capabilities | PublishCapability) fun publish(_ capability: Capability, at: PublicPath)
  access(Capabilities | UnpublishCapability) fun unpublish(_ path: PublicPath): Capability?
`;

const issueStorage = "access(Capabilities | StorageCapabilities | IssueStorageCapabilityController)";
const getStorage = "access(Capabilities | StorageCapabilities | GetStorageCapabilityController)";
const storageCapabilities = `
  ${issueStorage} fun issue<T: &Any>(_ path: StoragePath): Capability<T>
  ${issueStorage} fun issueWithType(_ path: StoragePath, type: Type): Capability
  ${getStorage} view fun getController(byCapabilityID: UInt64): &StorageCapabilityController?
  ${getStorage} view fun getControllers(forPath: StoragePath): [&StorageCapabilityController]
  ${getStorage} fun forEachController(forPath: StoragePath, _ visit: fun(&StorageCapabilityController): Bool)
`;

const issueAccount = "access(Capabilities | AccountCapabilities | IssueAccountCapabilityController)";
const getAccount = "access(Capabilities | AccountCapabilities | GetAccountCapabilityController)";
const accountCapabilities = `
  ${issueAccount} fun issue<T: &Account>(): Capability<T>
  ${issueAccount} fun issueWithType(_ type: Type): Capability
  ${getAccount} view fun getController(byCapabilityID: UInt64): &AccountCapabilityController?
  ${getAccount} view fun getControllers(): [&AccountCapabilityController]
  ${getAccount} fun forEachController(_ visit: fun(&AccountCapabilityController): Bool)
`;

const controller = `
  let capabilityID: UInt64
  let capability: Capability
  let borrowType: Type
  var tag: String
  fun setTag(_ tag: String)
  fun delete()
`;

const storageController = `
  ${controller}
  fun target(): StoragePath
  fun retarget(_ target: StoragePath)
`;

const accountKey = `
  let keyIndex: Int
  let publicKey: PublicKey
  let hashAlgorithm: HashAlgorithm
  let weight: UFix64
  let isRevoked: Bool
`;

const publicKey = `
  let publicKey: [UInt8]
  let signatureAlgorithm: SignatureAlgorithm
  view fun verify(signature: [UInt8], signedData: [UInt8], domainSeparationTag: String, hashAlgorithm: HashAlgorithm): Bool
  view fun verifyPoP(_ proof: [UInt8]): Bool
`;

const hashAlgorithm = `
  view fun hash(_ data: [UInt8]): [UInt8]
  view fun hashWithTag(_ data: [UInt8], tag: String): [UInt8]
`;

const block = `
  let id: [UInt8; 32]
  let height: UInt64
  let view: UInt64
  let timestamp: UFix64
`;

const deployedContract = `
  let address: Address
  let name: String
  let code: [UInt8]
  view fun publicTypes(): [Type]
`;

const stringBuilder = `
  let length: Int
  view fun toString(): String
  fun append(_ string: String)
  fun appendCharacter(_ character: Character)
  fun clear()
`;

const rlp = `
  view fun decodeString(_ input: [UInt8]): [UInt8]
  view fun decodeList(_ input: [UInt8]): [[UInt8]]
`;

const bls = `
  view fun aggregateSignatures(_ signatures: [[UInt8]]): [UInt8]?
  view fun aggregatePublicKeys(_ keys: [PublicKey]): PublicKey?
`;

const declared: [Type, string][] = [
  [types.accountType, account],
  [types.accountStorageType, storage],
  [types.accountContractsType, contracts],
  [types.accountKeysType, keys],
  [types.accountInboxType, inbox],
  [types.accountCapabilitiesType, capabilities],
  [types.accountStorageCapabilitiesType, storageCapabilities],
  [types.accountAccountCapabilitiesType, accountCapabilities],
  [types.storageCapabilityControllerType, storageController],
  [types.accountCapabilityControllerType, controller],
  [types.accountKeyType, accountKey],
  [types.publicKeyType, publicKey],
  [types.hashAlgorithmType, hashAlgorithm],
  [types.blockType, block],
  [types.deployedContractType, deployedContract],
  [types.deploymentResultType, "let deployedContract: DeployedContract?"],
  [types.stringBuilderType, stringBuilder],
  [types.rlpType, rlp],
  [types.blsType, bls],
];

export const libraryMembers: ReadonlyMap<Type, Declarations> = new Map(
  declared.map(([type, text]) => [type, new Declarations(text)]),
);
