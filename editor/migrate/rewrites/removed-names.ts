// Built-in types and functions that have gone. A name counts only where the checker could not resolve it, so a
// program's own `unsafeRandom` stays.

import type * as Syntax from "../../../frontend/syntax/tree.ts";
import { invalidType } from "../../../frontend/types/primitives.ts";
import type { CheckedDraft } from "../project/checked-draft.ts";
import { type Change, insert, notice, replace } from "../project/draft.ts";

/** `AuthAccount` becomes `&Account`, without entitlements. It gets those that its uses turn out to need. */
export function rewriteAccountTypes(checked: CheckedDraft): Change[] {
  const { typeNodes, facts } = checked;
  const referenced = new Set(typeNodes.map((type) => type.kind === "ReferenceType" && type.referenced));
  return typeNodes.flatMap((type) => {
    if (type.kind !== "NominalType" || facts.writtenTypes.get(type) !== invalidType) return [];
    const { name } = type;
    if (name.text !== "AuthAccount" && name.text !== "PublicAccount") return [];
    const edits = [...(referenced.has(type) ? [] : [insert(name.start, "&")]), replace(name, "Account")];
    return checked.change(edits, { kind: name.text, offset: name.start });
  });
}

export function rewriteGlobalCalls(checked: CheckedDraft): Change[] {
  return checked.all("Invocation").flatMap((call) => {
    const { callee } = call;
    if (callee.kind !== "Identifier") return [];
    const isUnknown = checked.facts.expressionTypes.get(callee) === invalidType && !checked.facts.bindings.has(callee);
    if (isUnknown) return renameGlobal(checked, callee) ?? [];
    const typeArgument = newTypeArguments.get(callee.text);
    const lacksIt = checked.facts.bindings.get(callee)?.kind === "built-in" && call.typeArguments.length === 0;
    return typeArgument && lacksIt ? checked.change([insert(callee.end, `<${typeArgument}>`)]) : [];
  });
}

const newTypeArguments = new Map([
  ["getAuthAccount", "&Account"],
  ["revertibleRandom", "UInt64"],
]);

function renameGlobal(checked: CheckedDraft, name: Syntax.Identifier): Change | undefined {
  if (name.text === "AuthAccount") return checked.change([replace(name, "Account")]);
  if (name.text !== "unsafeRandom") return undefined;
  const message = "`unsafeRandom` became `revertibleRandom`: a caller can still abort when it dislikes the result";
  return checked.change([replace(name, "revertibleRandom<UInt64>")], notice("changed-behaviour", name, message));
}
