// The identities of the built-in nominal types. Their members are in `frontend/built-ins`, which the runtime leaves out.

import { capabilityOf, entitlementSet, rangeOf, referenceTo } from "./constructors.ts";
import { type CompositeKeyword, CompositeType, EntitlementMappingType, EntitlementType, type Type } from "./model.ts";
import { numberTypes, simpleTypes } from "./primitives.ts";

const typesById = new Map<string, Type>([
  ...[...simpleTypes, ...Object.values(numberTypes)].map((type) => [type.name, type] as const),
  ["Capability", capabilityOf()],
  ["InclusiveRange", rangeOf()],
]);

/** Finds a built-in type without structure, such as `Int`, `Account.Storage`, `Mutate` or a plain `Capability`. */
export function builtInTypeNamed(id: string): Type | undefined {
  return typesById.get(id);
}

export function builtInTypeIds(): string[] {
  return [...typesById.keys()];
}

function composite(keyword: CompositeKeyword, name: string, container?: CompositeType, isInterface = false) {
  const type = new CompositeType(keyword, isInterface, name, undefined, container);
  container?.nested.set(name, type);
  typesById.set(type.id, type);
  return type;
}

/** The raw values of the built-in enums count from 1. */
function enumeration(name: string, cases: readonly string[]): CompositeType {
  const type = composite("enum", name);
  type.rawType = numberTypes.UInt8;
  type.cases = cases;
  return type;
}

export const accountType = composite("struct", "Account");
export const accountStorageType = composite("struct", "Storage", accountType);
export const accountContractsType = composite("struct", "Contracts", accountType);
export const accountKeysType = composite("struct", "Keys", accountType);
export const accountInboxType = composite("struct", "Inbox", accountType);
export const accountCapabilitiesType = composite("struct", "Capabilities", accountType);
export const accountStorageCapabilitiesType = composite("struct", "StorageCapabilities", accountType);
export const accountAccountCapabilitiesType = composite("struct", "AccountCapabilities", accountType);
export const storageCapabilityControllerType = composite("struct", "StorageCapabilityController");
export const accountCapabilityControllerType = composite("struct", "AccountCapabilityController");
export const accountKeyType = composite("struct", "AccountKey");
export const publicKeyType = composite("struct", "PublicKey");
export const blockType = composite("struct", "Block");
export const deployedContractType = composite("struct", "DeployedContract");
export const deploymentResultType = composite("struct", "DeploymentResult");
export const stringBuilderType = composite("struct", "StringBuilder");
export const structStringerType = composite("struct", "StructStringer", undefined, true);
export const rlpType = composite("contract", "RLP");
export const blsType = composite("contract", "BLS");
export const signatureAlgorithmType = enumeration("SignatureAlgorithm", [
  "ECDSA_P256",
  "ECDSA_secp256k1",
  "BLS_BLS12_381",
]);
export const hashAlgorithmType = enumeration("HashAlgorithm", [
  "SHA2_256",
  "SHA2_384",
  "SHA3_256",
  "SHA3_384",
  "KMAC128_BLS_BLS12_381",
  "KECCAK_256",
]);

const opaqueTypes: ReadonlySet<Type> = new Set([
  storageCapabilityControllerType,
  accountCapabilityControllerType,
  blockType,
  deployedContractType,
  stringBuilderType,
]);

/**
 * Whether it is a built-in such as `Block`, which has members but is no composite to Cadence: it takes no attachments,
 * and a script cannot return it.
 */
export function isOpaque(type: Type): boolean {
  return opaqueTypes.has(type);
}

function entitlement(name: string): EntitlementType {
  const type = new EntitlementType(name, undefined, undefined);
  typesById.set(name, type);
  return type;
}

export const mutateEntitlement = entitlement("Mutate");
export const insertEntitlement = entitlement("Insert");
export const removeEntitlement = entitlement("Remove");
export const storageEntitlement = entitlement("Storage");
export const contractsEntitlement = entitlement("Contracts");
export const keysEntitlement = entitlement("Keys");
export const inboxEntitlement = entitlement("Inbox");
export const capabilitiesEntitlement = entitlement("Capabilities");
const storageCapabilities = entitlement("StorageCapabilities");
const accountCapabilities = entitlement("AccountCapabilities");
entitlement("PublishCapability");
entitlement("UnpublishCapability");

/** Each built-in mapping includes `Identity`, and takes a coarse entitlement to the fine ones that it stands for. */
function mapping(name: string, ...groups: [EntitlementType, EntitlementType[]][]): EntitlementMappingType {
  const type = new EntitlementMappingType(name, undefined, undefined);
  type.includesIdentity = true;
  type.relations = groups.flatMap(([input, outputs]) => outputs.map((output) => ({ input, output })));
  typesById.set(name, type);
  return type;
}

mapping("Identity");
export const accountMapping = mapping(
  "AccountMapping",
  [storageEntitlement, ["SaveValue", "LoadValue", "CopyValue", "BorrowValue"].map(entitlement)],
  [contractsEntitlement, ["AddContract", "UpdateContract", "RemoveContract"].map(entitlement)],
  [keysEntitlement, ["AddKey", "RevokeKey"].map(entitlement)],
  [inboxEntitlement, ["PublishInboxCapability", "UnpublishInboxCapability", "ClaimInboxCapability"].map(entitlement)],
  [capabilitiesEntitlement, [storageCapabilities, accountCapabilities]],
);
mapping(
  "CapabilitiesMapping",
  [storageCapabilities, ["GetStorageCapabilityController", "IssueStorageCapabilityController"].map(entitlement)],
  [accountCapabilities, ["GetAccountCapabilityController", "IssueAccountCapabilityController"].map(entitlement)],
);

/** The type of a contract's `account`, and of what `Account(payer:)` gives. */
export const fullyEntitledAccountType = referenceTo(
  accountType,
  entitlementSet("all", [
    storageEntitlement,
    contractsEntitlement,
    keysEntitlement,
    inboxEntitlement,
    capabilitiesEntitlement,
  ]),
);
