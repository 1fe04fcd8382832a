import type * as Syntax from "../../syntax/tree.ts";
import { insertEntitlement, mutateEntitlement, removeEntitlement } from "../../types/built-in-types.ts";
import { entitlementSet, optionalOf } from "../../types/constructors.ts";
import { permits } from "../../types/entitlements.ts";
import type { Authorization, Type } from "../../types/model.ts";
import { characterType, integerType, invalidType, stringType } from "../../types/primitives.ts";
import { isInvalid, supportsAttachments } from "../../types/properties.ts";
import { typeThroughReference } from "../../types/references.ts";
import { checkSelfIsInitialized } from "../flow/initialization.ts";
import { isSelf } from "../flow/places.ts";
import { checkNotTemporaryResource } from "../flow/resources.ts";
import { withoutReference } from "../names/member-lookup.ts";
import type { Context } from "../state/context.ts";
import { show, unwrapHint } from "../wording/phrases.ts";
import { checkAttachmentAccess } from "./attachments.ts";
import { expect, inferReceiver } from "./expression.ts";

export function checkIndex(context: Context, node: Syntax.IndexExpression, isWrite: boolean): Type {
  const receiver = inferReceiver(context, node.receiver);
  if (isSelf(context, node.receiver)) checkSelfIsInitialized(context, node.receiver);
  if (isInvalid(receiver)) return invalidType;
  const container = withoutReference(receiver);
  const element = elementType(container);
  const holdsAttachments = container.kind === "intersection" || supportsAttachments(container);
  if (!element && !holdsAttachments) {
    context.report("not-indexable-type", node.receiver, `${show(receiver)} cannot be indexed`, {
      hint: unwrapHint(receiver),
      details: { type: receiver },
    });
    return invalidType;
  }
  if (isWrite && (!element || container === stringType)) {
    context.report("not-indexing-assignable-type", node.receiver, `cannot assign to an index of ${show(receiver)}`, {
      hint: element ? "strings do not change: build a new one" : "attachments are added with `attach`",
      details: { type: receiver },
    });
  }
  if (!element) return isWrite ? invalidType : checkAttachmentAccess(context, node, receiver);

  if (container.kind === "dictionary") expect(context, node.index, container.key, "that is the dictionary's key type");
  else expect(context, node.index, integerType, "this is an index");
  checkNotTemporaryResource(context, node.receiver, element);
  if (!isWrite) return elementThrough(receiver, element);
  if (receiver.kind === "reference" && !mayWriteElements(receiver.authorization)) {
    context.report("unauthorized-reference-assignment", node, `cannot assign to an element through ${show(receiver)}`, {
      hint: "the reference needs `auth(Mutate)` or `auth(Insert, Remove)`",
      details: { held: receiver.authorization },
    });
  }
  return element;
}

function elementType(container: Type): Type | undefined {
  if (container.kind === "array") return container.element;
  if (container.kind === "dictionary") return optionalOf(container.value);
  return container === stringType ? characterType : undefined;
}

/** What reading an element gives, where the container may be a reference. */
export function elementThrough(container: Type, element: Type): Type {
  return container.kind === "reference" ? typeThroughReference(element, container.authorization) : element;
}

function mayWriteElements(held: Authorization): boolean {
  return (
    permits(entitlementSet("all", [mutateEntitlement]), held) ||
    permits(entitlementSet("all", [insertEntitlement, removeEntitlement]), held)
  );
}
