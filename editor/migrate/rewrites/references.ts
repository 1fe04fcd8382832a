// What has changed about making a reference, and about reading through one.

import type * as Syntax from "../../../frontend/syntax/tree.ts";
import { accountType } from "../../../frontend/types/built-in-types.ts";
import { isPrimitiveOrContainerOfPrimitives, unwrapOptional } from "../../../frontend/types/properties.ts";
import type { CheckedDraft } from "../project/checked-draft.ts";
import { type Change, insert, replace } from "../project/draft.ts";

export function rewriteReferenceExpressions(checked: CheckedDraft): Change[] {
  return checked.all("Cast").flatMap((cast) => {
    const { operand: reference, operator, annotation } = cast;
    if (reference.kind !== "Reference") return [];
    // `&value as! &T` meant `&value as &T`.
    if (operator !== "as") {
      const token = checked.draft.parsed.tokens.find(({ start, kind }) => start >= reference.end && kind === operator);
      return token ? checked.change([replace(token, "as")]) : [];
    }
    const type = checked.typeOf(reference.operand);
    // An account, and a field that is read through a reference, now come as references by themselves.
    const isAccount = type.kind === "reference" && type.referenced === accountType;
    if (isAccount || isPartThroughReference(checked, reference.operand)) {
      return checked.change([replace({ start: reference.start, end: reference.start + 1 }, "")]);
    }
    // `&dictionary[key] as &T` aborted without the key.
    if (type.kind !== "optional" || annotation.type.kind !== "ReferenceType") return [];
    return checked.change([insert(cast.start, "("), insert(cast.end, "?)!")]);
  });
}

/** `let ids = collection.ids` made a copy, and now makes a reference. `*` copies containers of primitive values. */
export function copyThroughReferences(checked: CheckedDraft): Change[] {
  return partsUsedAsValues(checked).flatMap((part) => {
    const type = unwrapOptional(checked.typeOf(part));
    const canCopy = type.kind === "reference" && isPrimitiveOrContainerOfPrimitives(type.referenced);
    return canCopy ? checked.change([insert(part.start, "*")]) : [];
  });
}

/** The fields and elements that now come as references, and that are stored, passed, compared or returned. */
export function partsUsedAsValues(checked: CheckedDraft): Syntax.Expression[] {
  return [...checked.all("Member"), ...checked.all("Index")].flatMap((part) => {
    if (!isPartThroughReference(checked, part)) return [];
    const parent = checked.parentOf(part);
    const value = parent?.kind === "Force" ? parent : part;
    return isUsedAsValue(checked, value) ? value : [];
  });
}

function isUsedAsValue(checked: CheckedDraft, value: Syntax.Expression): boolean {
  const use = checked.parentOf(value);
  switch (use?.kind) {
    case "Assignment":
      return use.value === value;
    case "Binary":
      return use.left.kind !== "NilLiteral" && use.right.kind !== "NilLiteral";
    case "Cast":
      return !checked.draft.textOf(use.annotation).startsWith("&");
    default:
      return ["Variable", "Return", "Invocation", "Conditional", "ArrayLiteral", "DictionaryLiteral"].includes(
        use?.kind ?? "",
      );
  }
}

/** Whether it is a reference only because it is read through one. */
function isPartThroughReference(checked: CheckedDraft, part: Syntax.Expression): boolean {
  if (part.kind === "Member") {
    const access = checked.facts.members.get(part);
    return !!access?.yieldsReference && unwrapOptional(access.member.type).kind !== "reference";
  }
  const container = part.kind === "Index" ? checked.typeOf(part.receiver) : undefined;
  if (container?.kind !== "reference") return false;
  const { referenced } = container;
  const element =
    referenced.kind === "array" ? referenced.element : referenced.kind === "dictionary" && referenced.value;
  return (
    !!element &&
    unwrapOptional(element).kind !== "reference" &&
    unwrapOptional(checked.typeOf(part)).kind === "reference"
  );
}
