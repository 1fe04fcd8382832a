// Members of an account that have moved: `signer.save(…)` is now `signer.storage.save(…)`.

import { withoutReference } from "../../../frontend/checker/names/member-lookup.ts";
import { movedToStorage } from "../../../frontend/checker/wording/old-forms.ts";
import type * as Syntax from "../../../frontend/syntax/tree.ts";
import { accountContractsType, accountType } from "../../../frontend/types/built-in-types.ts";
import { unwrapOptional } from "../../../frontend/types/properties.ts";
import type { CheckedDraft } from "../project/checked-draft.ts";
import { type Change, replace } from "../project/draft.ts";
import { rewriteGetCapability, rewriteLink, rewriteUnlink } from "./links.ts";

const newPaths = new Map<string, readonly string[]>([
  ...[...movedToStorage, "storagePaths", "publicPaths"].map((name) => [name, ["storage", name]] as const),
  ["storageUsed", ["storage", "used"]],
  ["storageCapacity", ["storage", "capacity"]],
  ["removePublicKey", ["keys", "revoke"]],
]);

const linkRewrites = new Map([
  ["link", rewriteLink],
  ["unlink", rewriteUnlink],
  ["getCapability", rewriteGetCapability],
]);

export function rewriteAccountMembers(checked: CheckedDraft): Change[] {
  return checked.all("Member").flatMap((member) => rewriteMember(checked, member) ?? []);
}

function rewriteMember(checked: CheckedDraft, member: Syntax.MemberExpression): Change | undefined {
  const { name, isOptional } = member;
  const receiver = withoutReference(unwrapOptional(checked.typeOf(member.receiver)));
  if (receiver === accountContractsType && name.text === "update__experimental") {
    return checked.change([replace(name, "update")]);
  }
  if (receiver !== accountType) return undefined;
  const path = newPaths.get(name.text);
  if (path) return checked.change([replace(name, path.join(isOptional ? "?." : "."))]);
  const call = checked.callOf(member);
  return call && linkRewrites.get(name.text)?.(checked, member, call);
}
