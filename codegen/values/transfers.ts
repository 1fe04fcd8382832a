// What happens to a value on its way into a variable, a parameter or a container.
//
//     let b: AnyStruct = a      const b = $box(a, $UInt8);
//     let q = p                 const q = p.$copy();
//     let s <- r                const s = $move(r);

import { componentsOf } from "../../frontend/types/constructors.ts";
import type { Type } from "../../frontend/types/model.ts";
import { anyStructType, anyType, hashableStructType, metaType } from "../../frontend/types/primitives.ts";
import { isDeclaredEnum, isNil, isResource, unwrapOptional } from "../../frontend/types/properties.ts";
import { canBeNil, isAbstract, isTagged } from "../../frontend/types/representation.ts";
import type { Context } from "../context/context.ts";
import type * as js from "../javascript/builders.ts";
import type { HelperFunction } from "../linking/runtime.ts";
import * as runtime from "../linking/runtime.ts";
import { tagValue } from "./forms.ts";
import { asFresh, type Operand, withValue } from "./operand.ts";
import { convert, inspect, mapOperand } from "./unconverted.ts";

export { convert, mapOperand };

/** Copies a struct, and converts. A resource has been moved by its `<-`. */
export function transfer(context: Context, operand: Operand, target: Type): js.Expression {
  const copied = needsCopy(operand) ? mapOperand(operand, (each) => withValue(each, copy(context, each))) : operand;
  return convert(context, copied, target);
}

/** Checks that a value can be stored, as it goes into a field or into storage. Containers check their own elements. */
export function asPart(context: Context, operand: Operand): Operand {
  return canNameFunction(operand.type) ? through(context, "storableType", operand) : operand;
}

/**
 * Whether a value of this type may be a type or a capability that cannot be stored, since it names a function's type.
 */
export function canNameFunction(type: Type): boolean {
  const content = unwrapOptional(type);
  if (content.kind === "capability") return !content.borrowed || mayCoverFunction(content.borrowed);
  return content === metaType || content === anyStructType || content === hashableStructType;
}

function mayCoverFunction(type: Type): boolean {
  return type.kind === "function" || type === anyStructType || componentsOf(type).some(mayCoverFunction);
}

/** Gives the value in a form from which its type can be read. */
export function tag(context: Context, operand: Operand): js.Expression {
  return inspect(operand, ({ value, type }) => tagValue(context, value, type));
}

/** Tags the content only, for an operation that looks through optionals anyway. */
export function tagContent(context: Context, operand: Operand): js.Expression {
  return inspect(operand, ({ value, type }) =>
    isTagged(type) ? value : tagValue(context, value, unwrapOptional(type)),
  );
}

/** Passes an operand on through a helper that returns its argument. */
export function through(context: Context, helper: HelperFunction, operand: Operand): Operand {
  return mapOperand(operand, (each) => withValue(each, context.callHelper(helper, each.value)));
}

export function copy(context: Context, operand: Operand): js.Expression {
  const { value, type } = operand;
  if (!needsCopy(operand)) return value;
  return canBeNil(type) || isAbstract(type) ? context.callHelper("copy", value) : runtime.invoke(value, "$copy");
}

/** Stands in for the copy of a value that is only read, and does not change meanwhile. */
export function borrow(context: Context, operand: Operand): Operand {
  return needsCopy(operand) ? { ...through(context, "borrow", operand), isFresh: true } : operand;
}

export function needsCopy({ type, isFresh }: Operand): boolean {
  return !isFresh && hasValueSemantics(type);
}

/** Even a new resource is moved, since it may hold a reference to itself: its first move makes that stale. */
export function move(context: Context, operand: Operand): Operand {
  const { type } = operand;
  return isResource(type) && !isNil(type) ? asFresh(through(context, "move", operand)) : operand;
}

/** Whether a value of this type may be a reference to a resource, or to a part of one. */
export function canBeStale(type: Type): boolean {
  const content = unwrapOptional(type);
  if (content.kind !== "reference") return content === anyStructType;
  return isResource(content.referenced) || hasValueSemantics(content.referenced);
}

/** Whether a value of this type is copied when it is transferred. */
export function hasValueSemantics(type: Type): boolean {
  const content = unwrapOptional(type);
  switch (content.kind) {
    case "array":
    case "dictionary":
    case "intersection":
      return !isResource(content);
    case "composite":
      return (
        isDeclaredEnum(content) ||
        (content.keyword === "struct" && (content.location !== undefined || content.isInterface))
      );
    default:
      return content === anyStructType || content === hashableStructType || content === anyType;
  }
}
