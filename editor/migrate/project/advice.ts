// What a migration leaves to a person, and what to do about each kind.

import type { CheckerCode } from "../../../frontend/checker/codes.ts";
import { withoutReference } from "../../../frontend/checker/names/member-lookup.ts";
import type { SyntaxCode } from "../../../frontend/syntax/errors/codes.ts";
import { accountType } from "../../../frontend/types/built-in-types.ts";
import type { Diagnostic } from "../../../frontend/types/diagnostics/diagnostic.ts";
import { describeType } from "../../../frontend/types/identifiers.ts";
import { publicPathType } from "../../../frontend/types/primitives.ts";
import { unwrapOptional } from "../../../frontend/types/properties.ts";
import { detailsOf } from "./details.ts";

/** What a migration itself reports, with its advice. */
export const migrationAdvice = {
  "reachable-member":
    "A reference can now be cast to its concrete type, so interfaces hide nothing. If the member is not for everyone, " +
    "declare an entitlement, as in `access(all) entitlement Owner`, and write `access(Owner)` on the member and in its " +
    "interfaces. Then delete the TODO comment.",
  "unproven-account":
    "An `AuthAccount` proved that its owner had signed, but anyone can get an `&Account` from `getAccount`. " +
    "If the code relies on that proof, ask for an entitlement, as in `auth(BorrowValue) &Account`.",
  "dropped-restriction":
    "These references now reach every `access(all)` member of their type, and pass wherever that type is asked for. " +
    "Guard with entitlements what the restriction kept out, and add `auth(…)` where a holder needs one.",
  "granted-entitlement":
    "Each reference has the least that its uses need. Check that whoever gets hold of it should have that.",
  "removed-destructor":
    "No code runs any more when a resource is destroyed. For an event, declare `event ResourceDestroyed(id: UInt64 = self.id)`. " +
    "Other work, such as lowering a total supply, goes in `access(contract) fun burnCallback()` of `Burner.Burnable`, " +
    "which runs only in `Burner.burn`. Then delete the TODO comment.",
  "changed-access": "These members are open to fewer callers than before. Code elsewhere may need to follow.",
  "changed-behaviour": "The new form does not do quite the same. Check that the difference does no harm here.",
  "changed-name": "Change the code that uses the old name. A deployed contract cannot rename a field in an update.",
  "replaced-placeholder":
    "The address now comes from flow.json, so list the contracts there, and give that file to FCL.",
  "added-member": "Today's token standards require these. Each got the simplest body that fits, so read it.",
  "old-standard":
    "Flow has replaced this contract with a new version, which a migrated copy is not. Delete the copy and its entry " +
    'in flow.json, write `import "Name"` for it, and migrate the original files again.',
  "not-migrated":
    "Mend the syntax error, or name the imported file too, and migrate again. Fetch an old dependency anew with `cdc install --update`.",
} as const;

export type MigrationCode = keyof typeof migrationAdvice;

const rewrittenLater = "The migration rewrites this, in a file that it is given and that has no other syntax errors.";
const missingImport =
  "Without the contract, its uses could not be migrated or checked. Add it to the project, and migrate the original files again.";
const changedSignature = "The function's parameters have changed, as many did in the token standards.";

/** Why old code has an error of this kind. Each error's own hint says the rest. */
const errorAdvice: Partial<Record<CheckerCode | SyntaxCode, string>> = {
  "syntax-removed-access": rewrittenLater,
  "syntax-restricted-type": rewrittenLater,
  "syntax-missing-entitlements": rewrittenLater,
  "syntax-custom-destructor": rewrittenLater,
  "syntax-function-type": rewrittenLater,
  "imported-program": missingImport,
  "not-exported": missingImport,
  "not-declared": "The name was removed, or belongs to an older version of an imported contract.",
  "not-declared-member": "The member was removed, or belongs to an older version of an imported contract.",
  "invalid-access":
    "A reference now has only the entitlements that its type names, and a field that is read through one has none. " +
    "Borrow from storage with `auth(…)`, or give the owning type a function that makes the change. Never publish an entitlement.",
  "unauthorized-reference-assignment":
    "A container that is read through a reference can no longer be changed. Give the owning type a function that makes the change.",
  "invalid-assignment-access":
    "`pub(set)` is gone. Give the type a function that sets the field, with the narrowest access that works.",
  conformance:
    "A member must now have exactly the access that its interface gives it, and the token standards require more members.",
  purity: "A condition may now call only `view` functions, and those may change nothing.",
  "insufficient-arguments": changedSignature,
  "excessive-arguments": changedSignature,
  "invalid-nested-declaration":
    "A contract interface can no longer require a concrete type. Move the type to a contract.",
  "unreachable-statement": "The checker now sees that this never runs. Delete it.",
  "resource-use-after-invalidation":
    "`if let` now moves an optional resource in both branches. Delete a `destroy` that only served the old checker.",
  "invalidated-resource-reference":
    "A reference now ends when its resource moves. Read what you need before the move, or take a new reference after it.",
};

const adviceByCode = new Map<string, string>(Object.entries({ ...errorAdvice, ...migrationAdvice }));

const privateLinks =
  "There are no private links. Call `account.capabilities.storage.issue<&T>(storagePath)`, and pass the capability on " +
  "or save it in storage. Only a `PublicPath` can be published to, and `capabilities.get<&T>` needs the type.";
const linkMembers = [
  "link",
  "linkAccount",
  "unlink",
  "getCapability",
  "getLinkTarget",
  "forEachPrivate",
  "privatePaths",
];
const providerMembers = ["providerPath", "providerLinkedType"];

export function adviceOn(diagnostic: Diagnostic): string {
  const general =
    adviceByCode.get(diagnostic.code) ?? "No rewrite is known for this. `cdc check` shows it in its place.";
  return adviceOnMember(diagnostic) ?? adviceOnMismatch(diagnostic) ?? general;
}

function adviceOnMember(diagnostic: Diagnostic): string | undefined {
  const { name, type } = detailsOf(diagnostic, "not-declared-member") ?? {};
  const owner = type && withoutReference(unwrapOptional(type));
  if (!name || owner?.kind !== "composite") return undefined;
  if ((owner === accountType && linkMembers.includes(name)) || providerMembers.includes(name)) return privateLinks;
  if (owner.qualifiedName !== "Test") return undefined;
  return "The test framework has changed too: call `Test.createAccount()`, `Test.deployContract(…)` and the rest on `Test` itself.";
}

function adviceOnMismatch(diagnostic: Diagnostic): string | undefined {
  const { expected, actual } = detailsOf(diagnostic, "type-mismatch") ?? {};
  if (!expected || !actual) return undefined;
  if (expected === publicPathType) return privateLinks;
  if (describeType(expected) === describeType(actual)) {
    return "Two versions of one contract meet here, such as Flow's own and an old copy of it. Use only one.";
  }
  if (unwrapOptional(actual).kind !== "reference") return undefined;
  return unwrapOptional(expected).kind === "reference"
    ? "A reference must now name its entitlements. Add them where it is borrowed, but never to a published capability."
    : "What is read through a reference, or from another contract, is now a reference itself. Accept `&T`, or add a function that returns a copy.";
}
