// Code that still checks, but no longer means quite what it did.

import { isResource, unwrapOptional } from "../../../frontend/types/properties.ts";
import { standardContracts } from "../../../network/genesis.ts";
import type { CheckedDraft } from "../project/checked-draft.ts";
import { type Change, notice } from "../project/draft.ts";
import { todoAbove } from "../project/todo.ts";
import { parametersOf, typesWithin } from "../project/written-types.ts";
import { partsUsedAsValues } from "../rewrites/references.ts";

/** A parameter that was an `AuthAccount`, and whose uses need no entitlement. */
export function flagUnprovenAccounts(checked: CheckedDraft): Change[] {
  const { draft } = checked;
  return checked.nodes.flatMap((node) => {
    const isSigning = node.kind === "SpecialFunction" && node.name.text === "prepare";
    if (isSigning || (node.kind !== "Function" && node.kind !== "SpecialFunction")) return [];
    const unproven = parametersOf(node).filter(({ annotation }) =>
      typesWithin(annotation.type).some(
        (type) =>
          type.kind === "ReferenceType" &&
          !type.authorization &&
          draft.marksIn(type).some(({ kind }) => kind === "AuthAccount"),
      ),
    );
    if (unproven.length === 0) return [];
    const names = unproven.map(({ name }) => `\`${name.text}\``).join(" and ");
    const message = `anyone can now pass any account to \`${node.name.text}\` as ${names}`;
    return checked.change(todoAbove(draft, node, "unproven-account", message));
  });
}

export function listChangedBehaviour(checked: CheckedDraft): Change[] {
  const shared = partsUsedAsValues(checked).flatMap((part) => {
    const [holder, type] = [checked.parentOf(part), unwrapOptional(checked.typeOf(part))];
    if (holder?.kind !== "Variable" || holder.annotation || type.kind !== "reference" || isResource(type.referenced))
      return [];
    return notice(
      "changed-behaviour",
      holder.name,
      `\`${holder.name.text}\` was a copy, and is now a reference to the original`,
    );
  });
  const padded = checked.all("Member").flatMap(({ receiver, name }) => {
    const type = checked.typeOf(receiver);
    if (name.text !== "toBigEndianBytes" || type.kind !== "number" || (type.bits ?? 0) < 128) return [];
    return notice("changed-behaviour", name, `\`toBigEndianBytes\` of \`${type.name}\` now keeps the leading zeros`);
  });
  const copies = checked.all("Composite").flatMap(({ keyword, name }) => {
    const isCopy = keyword === "contract" && standardContracts.has(name.text);
    return isCopy
      ? notice("old-standard", name, `this is an old version of the standard contract \`${name.text}\``)
      : [];
  });
  return [checked.change([], ...shared, ...padded, ...copies)];
}
