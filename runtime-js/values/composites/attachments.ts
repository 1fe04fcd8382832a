import { functionOf, referenceTo } from "../../../frontend/types/constructors.ts";
import { describeType } from "../../../frontend/types/identifiers.ts";
import type { CompositeType, ReferenceType } from "../../../frontend/types/model.ts";
import { voidType } from "../../../frontend/types/primitives.ts";
import { isResource } from "../../../frontend/types/properties.ts";
import { fail } from "../../core/failure.ts";
import { change } from "../../core/journal.ts";
import { valid } from "../base/value.ts";
import type { FunctionValue } from "../operations/function.ts";
import { destroy, move } from "../ownership/container.ts";
import { discard, markAliased } from "../ownership/emptied-values.ts";
import { Reference, referToReceiver } from "../ownership/reference.ts";
import { tracking } from "../ownership/tracking.ts";
import type { Composite } from "./composite.ts";

/** Begins an `attach` expression. */
export function attachmentBase(base: Composite): Composite {
  requireNotIterating(base);
  markAliased(base);
  return base;
}

/** Gives an attachment its base, which its initializer may use. */
export function attaching(attachment: Composite, base: Composite): Composite {
  change(attachment).$parent = base;
  return attachment;
}

/** Ends an `attach` expression, once the attachment is initialized. A struct is copied only now, and the original goes without. */
export function attach(original: Composite, attachment: Composite): Composite {
  const base = original.$copy();
  change(attachment).$parent = base;
  const type = attachment.$type;
  if (find(base, type)) {
    fail("duplicate-attachment", `this \`${describeType(base.$type)}\` already has a \`${describeType(type)}\``, {
      attachment: type,
      base: base.$type,
    });
  }
  change(base).$attachments = [...(base.$attachments ?? []), attachment];
  tracking.run.hasNewAttachments = true;
  if (isResource(type)) move(base);
  // The attachment moves too, which names any reference that its initializer kept to the base.
  for (const [, field] of attachment.$fields()) valid(field);
  return base;
}

export function detach(base: Composite, type: CompositeType): void {
  requireNotIterating(base);
  const attachment = find(base, type);
  if (!attachment) return;
  change(base).$attachments = base.$attachments?.filter((other) => other !== attachment);
  if (isResource(type)) destroy(attachment);
  else discard(base, attachment);
}

/** `base[Attachment]`. */
export function attachmentOf(base: Composite, type: ReferenceType): Reference | null {
  const attachment = base.$attachments?.find(({ $type }) => $type === type.referenced);
  return attachment ? new Reference(attachment, type) : null;
}

export function forEachAttachment(base: Composite, visitor: FunctionValue): void {
  const { inAttachmentLoops } = tracking.run;
  const receiver = referToReceiver(base);
  inAttachmentLoops.push(base);
  try {
    for (const attachment of base.$attachments ?? []) {
      const type = referenceTo(attachment.$type);
      visitor.as(functionOf([type], voidType))(new Reference(attachment, type));
      receiver.$validate();
    }
  } finally {
    inAttachmentLoops.pop();
  }
}

function find(base: Composite, type: CompositeType): Composite | undefined {
  return base.$attachments?.find(({ $type }) => $type === type);
}

function requireNotIterating(base: Composite): void {
  if (tracking.run.inAttachmentLoops.includes(base)) {
    fail("attachment-iteration-mutation", "attachments cannot change while they are being iterated over", {
      type: base.$type,
    });
  }
}
