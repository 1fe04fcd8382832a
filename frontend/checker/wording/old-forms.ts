// Names from before Cadence 1.0 and from other languages, with what to write today.

import { builtInMember } from "../../built-ins/index.ts";
import { accountContractsType, accountType } from "../../types/built-in-types.ts";
import type { Type } from "../../types/model.ts";

const formerTypes = new Map([
  ["AuthAccount", "Cadence 1.0 has one account type: write `auth(Storage) &Account`, naming the entitlements needed"],
  ["PublicAccount", "Cadence 1.0 has one account type: write `&Account`"],
  ["Float", "Cadence has no floating point: use `UFix64` or `Fix64`"],
  ["Double", "Cadence has no floating point: use `UFix64` or `Fix64`"],
  ["Boolean", "write `Bool`"],
  ["Array", "write an array type as `[Element]`"],
  ["Dictionary", "write a dictionary type as `{Key: Value}`"],
  ["Map", "write a dictionary type as `{Key: Value}`"],
  ["Optional", "write an optional type as `Type?`"],
  ["Any", "write `AnyStruct` or `@AnyResource`"],
]);

const formerValues = new Map([
  ["AuthAccount", "since Cadence 1.0, `Account(payer: signer)` creates an account"],
  ["unsafeRandom", "since Cadence 1.0, write `revertibleRandom<UInt64>()`"],
  ["RestrictedType", "since Cadence 1.0, write `IntersectionType(types: […])`"],
  ["getAuthAccount", "`getAuthAccount` exists only in scripts; a transaction gets its accounts through `prepare`"],
  ["min", "`min` needs `import Comparison`"],
  ["max", "`max` needs `import Comparison`"],
  ["clamp", "`clamp` needs `import Comparison`"],
  ...["null", "None", "undefined"].map((name) => [name, "write `nil`"] as const),
  ["True", "write `true`"],
  ["False", "write `false`"],
  ["console", "write `log(…)`"],
  ["this", "write `self`"],
  ["print", "write `log`"],
  ["self", "`self` exists only inside a composite type or a transaction"],
  ["base", "`base` exists only inside an attachment"],
  ["before", "`before` exists only in post-conditions"],
]);

const issueAndPublish =
  "Cadence 1.0 has no links: write `let capability = account.capabilities.storage.issue<&T>(storagePath)`, " +
  "then `account.capabilities.publish(capability, at: publicPath)`";

const movedToStorage = ["save", "load", "copy", "borrow", "check", "type", "forEachStored", "forEachPublic"];

const formerAccountMembers = new Map([
  ...movedToStorage.map((name) => [name, `since Cadence 1.0, write \`account.storage.${name}(…)\``] as const),
  ["storagePaths", "since Cadence 1.0, write `account.storage.storagePaths`"],
  ["publicPaths", "since Cadence 1.0, write `account.storage.publicPaths`"],
  ["storageUsed", "since Cadence 1.0, write `account.storage.used`"],
  ["storageCapacity", "since Cadence 1.0, write `account.storage.capacity`"],
  ["link", issueAndPublish],
  ["linkAccount", "Cadence 1.0 has no links: write `account.capabilities.account.issue<&Account>()`"],
  ["unlink", "Cadence 1.0 has no links: write `account.capabilities.unpublish(publicPath)`"],
  [
    "getLinkTarget",
    "Cadence 1.0 has no links: ask a controller from `account.capabilities.storage` for its `target()`",
  ],
  ["getCapability", "since Cadence 1.0, write `account.capabilities.get<&T>(publicPath)` or `.borrow<&T>(publicPath)`"],
  ["addPublicKey", "since Cadence 1.0, write `account.keys.add(publicKey:hashAlgorithm:weight:)`"],
  ["removePublicKey", "since Cadence 1.0, write `account.keys.revoke(keyIndex:)`"],
]);

const formerContractsMembers = new Map([["update__experimental", "since Cadence 1.0, write `update`"]]);

/** What other languages call the members of arrays, dictionaries and strings. */
const synonyms = new Map([
  ...["size", "count", "len"].map((name) => [name, "length"] as const),
  ...["includes", "has"].map((name) => [name, "contains"] as const),
  ["push", "append"],
  ["pop", "removeLast"],
  ["shift", "removeFirst"],
  ["indexOf", "firstIndex"],
  ["toLowerCase", "toLower"],
  ["substring", "slice"],
]);

const formerAccess = new Map([
  ...["pub", "public"].map((name) => [name, "write `access(all)`"] as const),
  ...["priv", "private"].map((name) => [name, "write `access(self)`"] as const),
]);

export const formerAccessHint = (name: string): string | undefined => formerAccess.get(name);
export const formerTypeHint = (name: string): string | undefined => formerTypes.get(name);
export const formerValueHint = (name: string): string | undefined => formerValues.get(name);

export function formerMemberHint(receiver: Type, name: string): string | undefined {
  if (receiver === accountType) return formerAccountMembers.get(name);
  if (receiver === accountContractsType) return formerContractsMembers.get(name);
  const synonym = synonyms.get(name);
  return synonym && builtInMember(receiver, synonym) && `write \`${synonym}\``;
}
