//     items[i]        items.get(i)
//     table[key]      table.get(key)
//
// A container whose real type may be narrower than its static one is told that type, and converts.

import type * as Syntax from "../../frontend/syntax/tree.ts";
import { optionalOf } from "../../frontend/types/constructors.ts";
import type { Type } from "../../frontend/types/model.ts";
import { characterType, voidType } from "../../frontend/types/primitives.ts";
import { unwrapOptional } from "../../frontend/types/properties.ts";
import { acceptsSubtypesAsTheyAre, canBeNil } from "../../frontend/types/representation.ts";
import type { Context, Operand } from "../context.ts";
import * as js from "../javascript/builders.ts";
import { bareNumber, convert, heldDuring } from "../transfers.ts";
import { attachmentAccess } from "./attachments.ts";
import { operand, uncheckedOperand } from "./expression.ts";
import { open, referTo } from "./references.ts";

export function indexExpression(context: Context, node: Syntax.IndexExpression): js.Expression {
  const receiver = uncheckedOperand(context, node.receiver);
  const container = heldDuring(context, open(context, receiver), node.receiver, [node.index]);
  if (context.facts.attachmentAccesses.has(node)) return attachmentAccess(context, node, container);
  const element = readElement(context, container, keyFor(context, container.type, node.index));
  const type = context.typeOf(node);
  const yieldsReference = receiver.type.kind === "reference" && unwrapOptional(type).kind === "reference";
  if (yieldsReference) return referTo(context, element, type, "referToPart");
  // A dictionary's nil value is read as if the key were absent.
  const holdsOptionals = container.type.kind === "dictionary" && container.type.value.kind === "optional";
  return holdsOptionals ? convert(context, element, type) : element.value;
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
    value: js.invoke(value, "get", view ? [key, context.typeValue(view)] : [key]),
    type: elementTypeOf(type),
  });
  if (type.kind === "array") return get(acceptsSubtypesAsTheyAre(type.element) ? undefined : type.element);
  if (type.kind !== "dictionary") {
    return { value: js.invoke(context.helper("Strings"), "get", [value, key]), type: characterType };
  }
  const isPlain = [type.key, type.value].every(acceptsSubtypesAsTheyAre);
  return get(isPlain && !canBeNil(type.value) && type.value !== voidType ? undefined : type);
}
