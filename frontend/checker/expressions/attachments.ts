// `attach A() to value`, `value[A]` and `remove A from value`.

import type * as Syntax from "../../syntax/tree.ts";
import { optionalOf, referenceTo } from "../../types/constructors.ts";
import type { Type } from "../../types/model.ts";
import { invalidType } from "../../types/primitives.ts";
import { isInvalid, isResource, supportsAttachments } from "../../types/properties.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { resolveType } from "../annotations/resolve-type.ts";
import { resolveTypeName } from "../annotations/type-names.ts";
import { checkWriteAllowed } from "../flow/purity.ts";
import { checkNotTemporaryResource, requireMoveOperator } from "../flow/resources.ts";
import type { Context } from "../state/context.ts";
import { type Reason, reportMismatch } from "../wording/mismatch.ts";
import { show } from "../wording/phrases.ts";
import { checkInvocation } from "./calls.ts";
import { expect, infer } from "./expression.ts";

function takesAttachments(type: Type): boolean {
  return type.kind === "intersection" || supportsAttachments(type);
}

/** The type for which this is an attachment, if it is one. */
function baseOf(type: Type): Type | undefined {
  return type.kind === "composite" ? type.base : undefined;
}

export function checkAttach(
  context: Context,
  node: Syntax.AttachExpression,
  expected: Type | undefined,
  reason: Reason,
): Type {
  const type = expect(context, node.base, expected, reason);
  const attachment = checkInvocation(context, node.attachment, false);
  if (isInvalid(attachment) || isInvalid(type)) return invalidType;
  requireMoveOperator(context, node.base, attachment);
  const base = baseOf(attachment);
  if (!base) {
    context.report("attach-non-attachment", node.attachment, `${show(attachment)} is not an attachment`, {
      details: { type: attachment },
    });
  } else if (!isSubtype(type, base)) {
    if (base !== invalidType) reportMismatch(context, node.base, type, base, `${show(attachment)} is for that type`);
  } else if (base.kind !== "composite" && !takesAttachments(type)) {
    context.report("attach-to-invalid-type", node.attachment, `${show(type)} cannot have attachments`, {
      hint: "only structs and resources can",
      details: { type },
    });
  } else {
    return type;
  }
  return invalidType;
}

export function checkAttachmentAccess(context: Context, node: Syntax.IndexExpression, receiver: Type): Type {
  const name = asTypeName(node.index);
  const attachment = name && resolveTypeName(context, name);
  if (attachment === invalidType) return invalidType;
  const holder = receiver.kind === "reference" ? receiver.referenced : receiver;
  const base = attachment && baseOf(attachment);
  if (
    attachment?.kind !== "composite" ||
    !base ||
    !isSubtype(holder, base) ||
    isResource(base) !== isResource(holder)
  ) {
    const message = base
      ? `${show(attachment)} is an attachment for ${show(base)}, not for ${show(holder)}`
      : `${show(receiver)} can be indexed only by the name of an attachment`;
    if (base !== invalidType)
      context.report("invalid-type-indexing", node.index, message, {
        details: { type: receiver, index: context.file.text.slice(node.index.start, node.index.end) },
      });
    return invalidType;
  }
  context.facts.attachmentAccesses.set(node, attachment);
  checkNotTemporaryResource(context, node.receiver, receiver);
  const authorization = receiver.kind === "reference" ? receiver.authorization : context.ownerAuthorization(attachment);
  return optionalOf(referenceTo(attachment, authorization));
}

function asTypeName(expression: Syntax.Expression): Syntax.NominalTypeNode | undefined {
  const { start, end } = expression;
  if (expression.kind === "Identifier") return { kind: "NominalType", name: expression, nested: [], start, end };
  if (expression.kind !== "Member") return undefined;
  const outer = asTypeName(expression.receiver);
  return outer && { ...outer, nested: [...outer.nested, expression.name], end };
}

export function checkRemove(context: Context, statement: Syntax.RemoveStatement): void {
  const attachment = resolveType(context, statement.attachment);
  const type = infer(context, statement.base);
  checkNotTemporaryResource(context, statement.base, type);
  if (attachment === invalidType) return;
  const base = baseOf(attachment);
  if (!base) {
    context.report("invalid-attachment-remove", statement.attachment, `${show(attachment)} is not an attachment`, {
      details: { type: attachment },
    });
    return;
  }
  if (!(takesAttachments(type) && isSubtype(type, base)) && !isInvalid(type) && base !== invalidType) {
    context.report("invalid-attachment-remove", statement, `cannot remove ${show(attachment)} from ${show(type)}`, {
      hint:
        type.kind === "reference"
          ? "only the owner of a value can remove its attachments"
          : `it is an attachment for ${show(base)}`,
      details: { type: attachment, base: type },
    });
  }
  checkWriteAllowed(context, statement, statement.base);
}
