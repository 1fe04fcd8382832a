// Names from before Cadence 1.0 and from other languages, with what to write today.

import { builtInMember } from "../../built-ins/index.ts";
import { fixable, type Hint, replace } from "../../diagnostics/hints.ts";
import type { Name } from "../../syntax/tree.ts";
import { accountContractsType, accountType } from "../../types/built-in-types.ts";
import type { Type } from "../../types/model.ts";

/** With a replacement, it is enough to write that in the place of the name. */
type Advice = string | { readonly text: string; readonly replacement: string };

const write = (replacement: string, text = `write \`${replacement}\``): Advice => ({ text, replacement });

const formerTypes = new Map<string, Advice>([
  ["AuthAccount", "Cadence 1.0 has one account type: write `auth(Storage) &Account`, naming the entitlements needed"],
  ["PublicAccount", write("&Account", "Cadence 1.0 has one account type: write `&Account`")],
  ["Float", "Cadence has no floating point: use `UFix64` or `Fix64`"],
  ["Double", "Cadence has no floating point: use `UFix64` or `Fix64`"],
  ["Boolean", write("Bool")],
  ["Array", "write an array type as `[Element]`"],
  ["Dictionary", "write a dictionary type as `{Key: Value}`"],
  ["Map", "write a dictionary type as `{Key: Value}`"],
  ["Optional", "write an optional type as `Type?`"],
  ["Any", "write `AnyStruct` or `@AnyResource`"],
]);

const formerValues = new Map<string, Advice>([
  ["AuthAccount", "since Cadence 1.0, `Account(payer: signer)` creates an account"],
  ["unsafeRandom", write("revertibleRandom<UInt64>", "since Cadence 1.0, write `revertibleRandom<UInt64>()`")],
  ["RestrictedType", "since Cadence 1.0, write `IntersectionType(types: […])`"],
  ["getAuthAccount", "`getAuthAccount` exists only in scripts; a transaction gets its accounts through `prepare`"],
  ["min", "`min` needs `import Comparison`"],
  ["max", "`max` needs `import Comparison`"],
  ["clamp", "`clamp` needs `import Comparison`"],
  ...["null", "None", "undefined"].map((name) => [name, write("nil")] as const),
  ["True", write("true")],
  ["False", write("false")],
  ["console", "write `log(…)`"],
  ["this", write("self")],
  ["print", write("log")],
  ["self", "`self` exists only inside a composite type or a transaction"],
  ["base", "`base` exists only inside an attachment"],
  ["before", "`before` exists only in post-conditions"],
]);

const issueAndPublish =
  "Cadence 1.0 has no links: write `let capability = account.capabilities.storage.issue<&T>(storagePath)`, " +
  "then `account.capabilities.publish(capability, at: publicPath)`";

export const movedToStorage = ["save", "load", "copy", "borrow", "check", "type", "forEachStored", "forEachPublic"];

const inStorage = (name: string, call = ""): Advice =>
  write(`storage.${name}`, `since Cadence 1.0, write \`account.storage.${name}${call}\``);

const formerAccountMembers = new Map<string, Advice>([
  ...movedToStorage.map((name) => [name, inStorage(name, "(…)")] as const),
  ["storagePaths", inStorage("storagePaths")],
  ["publicPaths", inStorage("publicPaths")],
  ["storageUsed", inStorage("used")],
  ["storageCapacity", inStorage("capacity")],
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

const formerContractsMembers = new Map([
  ["update__experimental", write("update", "since Cadence 1.0, write `update`")],
]);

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
  ...["pub", "public"].map((name) => [name, write("all", "write `access(all)`")] as const),
  ...["priv", "private"].map((name) => [name, write("self", "write `access(self)`")] as const),
]);

export const formerAccessHint = (name: Name): Hint | undefined => hintOf(name, formerAccess.get(name.text));
export const formerTypeHint = (name: Name): Hint | undefined => hintOf(name, formerTypes.get(name.text));
export const formerValueHint = (name: Name): Hint | undefined => hintOf(name, formerValues.get(name.text));

export function formerMemberHint(receiver: Type, name: Name): Hint | undefined {
  if (receiver === accountType) return hintOf(name, formerAccountMembers.get(name.text));
  if (receiver === accountContractsType) return hintOf(name, formerContractsMembers.get(name.text));
  const synonym = synonyms.get(name.text);
  return synonym && builtInMember(receiver, synonym) && hintOf(name, write(synonym));
}

function hintOf(name: Name, advice: Advice | undefined): Hint | undefined {
  return typeof advice === "object" ? fixable(advice.text, replace(name, advice.replacement)) : advice;
}
