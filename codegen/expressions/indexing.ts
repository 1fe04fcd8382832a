//     items[i]        items.get(i)
//     table[key]      table.get(key)
//
// An `[AnyStruct]` may really be a `[UInt8]`, whose elements have another form. Where that can happen, `get` is given
// the static type, and converts the element to it.

import type * as Syntax from "../../frontend/syntax/tree.ts";
import { arrayOf, dictionaryOf, optionalOf } from "../../frontend/types/constructors.ts";
import type { Type } from "../../frontend/types/model.ts";
import { anyType, characterType, voidType } from "../../frontend/types/primitives.ts";
import { containsReference, isDeclaredEnum, unwrapOptional } from "../../frontend/types/properties.ts";
import { hidesEntitlements, isConversionObservable } from "../../frontend/types/representation.ts";
import type { Context } from "../context/context.ts";
import { nameFor } from "../context/temporary-names.ts";
import * as js from "../javascript/builders.ts";
import * as runtime from "../linking/runtime.ts";
import { usedAfter } from "../values/emptied.ts";
import { bareNumber } from "../values/forms.ts";
import { type Operand, withValue } from "../values/operand.ts";
import { convert, mapOperand } from "../values/transfers.ts";
import { referencedElement } from "../values/unconverted.ts";
import { attachmentAccess } from "./attachments.ts";
import { operand, type Translation, uncheckedOperand } from "./expression.ts";
import { isFollowedLate, open, referTo } from "./references.ts";

export function indexExpression(context: Context, node: Syntax.IndexExpression): Translation {
  if (isFollowedLate(context, node.receiver, [node.index])) return lateIndexExpression(context, node);
  const receiver = uncheckedOperand(context, node.receiver);
  const container = usedAfter(context, open(context, receiver), node.receiver, [node.index]);
  if (context.facts.attachmentAccesses.has(node)) return { value: attachmentAccess(context, node, container) };
  return elementAt(context, node, container, keyFor(context, container.type, node.index));
}

/** For `reference[f()]`: `f` may change what the reference finds, so that is followed only after the call. */
function lateIndexExpression(context: Context, node: Syntax.IndexExpression): Translation {
  const { value, type } = operand(context, node.receiver);
  const reference = context.reuse(value, nameFor(context, node.receiver));
  const container = open(context, { value: reference.again, type });
  const key = context.reuse(
    keyFor(context, container.type, node.index),
    container.type.kind === "dictionary" ? "key" : "index",
  );
  const element = elementAt(context, node, container, key.again);
  return mapOperand(element, (each) => withValue(each, js.sequence(reference.first, key.first, each.value)));
}

function elementAt(context: Context, node: Syntax.IndexExpression, container: Operand, key: js.Expression): Operand {
  const type = context.typeOf(node);
  const isThroughReference = context.typeOf(node.receiver).kind === "reference";
  if (isThroughReference && unwrapOptional(type).kind === "reference") {
    // A conversion would leave the reference pointing at a copy, and make a plain nil of one inside an optional.
    const isConverted =
      hidesEntitlements(container.type) || (type.kind === "optional" && type.inner.kind === "optional");
    const view = isConverted ? withElements(container.type, () => anyType) : container.type;
    return {
      value: referTo(context, readElement(context, { ...container, type: view }, key), type, "referToPart"),
      type,
    };
  }
  const readAs = (view: Type): Operand => {
    const element = readElement(context, { ...container, type: view }, key);
    // A dictionary's nil value is read as if the key were absent.
    const holdsOptionals = view.kind === "dictionary" && view.value.kind === "optional";
    return holdsOptionals ? withValue(element, convert(context, element, element.type)) : element;
  };
  if (containsReference(type)) {
    // Through a reference, a capability or a function may have fewer entitlements than the container's type gives it.
    const element = container.type.kind === "dictionary" && type.kind === "optional" ? type.inner : type;
    return readAs(isThroughReference ? withElements(container.type, () => element) : container.type);
  }
  const element = readAs(container.type);
  if (!isThroughReference) return element;
  return referencedElement(element, type, (widen) => readAs(withElements(container.type, widen)));
}

function withElements(type: Type, change: (element: Type) => Type): Type {
  return type.kind === "dictionary" ? dictionaryOf(type.key, change(type.value)) : arrayOf(change(elementTypeOf(type)));
}

export function keyFor(context: Context, container: Type, index: Syntax.Expression): js.Expression {
  const key = operand(context, index);
  return container.kind === "dictionary" ? convert(context, key, container.key) : bareNumber(context, key);
}

export function elementTypeOf(container: Type): Type {
  if (container.kind === "dictionary") return optionalOf(container.value);
  return container.kind === "array" ? container.element : characterType;
}

export function readElement(context: Context, { value, type }: Operand, key: js.Expression): Operand {
  const get = (view: Type | undefined): Operand => ({
    value: runtime.invoke(value, "get", view ? [key, context.typeValue(view)] : [key]),
    type: elementTypeOf(type),
  });
  if (type.kind === "array") return get(isConversionObservable(type.element) ? type.element : undefined);
  if (type.kind !== "dictionary") {
    return { value: context.callIn("Strings", "get", [value, key]), type: characterType };
  }
  const needsView =
    [type.key, type.value].some(isConversionObservable) || isDeclaredEnum(type.key) || type.value === voidType;
  return get(needsView ? type : undefined);
}
