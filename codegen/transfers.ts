// What happens to a value on its way into a variable, a parameter or a container.
//
//     let b: AnyStruct = a      const b = $box(a, $UInt8);
//     let q = p                 const q = p.$copy();
//     let s <- r                const s = $move(r);

import type { Type } from "../frontend/types/model.ts";
import { anyStructType, metaType, neverType } from "../frontend/types/primitives.ts";
import { isNil, isResource, unwrapOptional } from "../frontend/types/properties.ts";
import { canBeNil, carriesAuthority, isAbstract, isBare, isTagged } from "../frontend/types/representation.ts";
import type { Context, Operand } from "./context.ts";
import * as js from "./javascript/builders.ts";

/** Copies a struct, and converts. A resource has been moved by its `<-`. */
export function transfer(context: Context, operand: Operand, target: Type): js.Expression {
  return convert(context, { value: copy(context, operand), type: operand.type }, target);
}

/** For a value that is about to go into a field, an array or a dictionary. */
export function asPart(context: Context, operand: Operand): Operand {
  if (unwrapOptional(operand.type) !== metaType) return operand;
  return { ...operand, value: context.callHelper("storableType", operand.value) };
}

export function convert(context: Context, operand: Operand, target: Type): js.Expression {
  const { value, type } = operand;
  if (staysAsItIs(type, target)) return value;
  const inner = target.kind === "optional" && !canBeNil(target.inner) ? target.inner : target;
  const onlyTags = inner.kind !== "optional" && (inner === target || type.kind !== "optional");
  if (onlyTags && !carriesAuthority(type)) return tag(context, operand);
  return context.callHelper("convert", value, context.typeValue(type), context.typeValue(target));
}

export function staysAsItIs(type: Type, target: Type): boolean {
  if (type === neverType || isNil(type)) return true;
  if (target.kind !== "optional") {
    return type === target || (!carriesAuthority(type) && (isTagged(type) || !isAbstract(target)));
  }
  // A transfer turns a nil inside an optional into a plain nil.
  if (target.inner.kind === "optional") return false;
  if (canBeNil(target.inner)) return type === target;
  return staysAsItIs(type.kind === "optional" ? type.inner : type, target.inner);
}

export function tag(context: Context, { value, type }: Operand): js.Expression {
  if (isTagged(type)) return value;
  return context.callHelper(isBare(type) ? "box" : "tag", value, context.typeValue(type));
}

/** Tags the content only, for an operation that looks through optionals anyway. */
export function tagContent(context: Context, { value, type }: Operand): js.Expression {
  return isTagged(type) ? value : tag(context, { value, type: unwrapOptional(type) });
}

/** An index, whatever its integer type. */
export function bareNumber(context: Context, { value, type }: Operand): js.Expression {
  return isAbstract(type) && value.type !== "Literal" ? context.callHelper("unbox", value) : value;
}

export function wrap(context: Context, { value, type }: Operand): js.Expression {
  return canBeNil(type) ? context.callHelper("optional", value, context.typeValue(type)) : value;
}

/** The content of an optional that is not nil. */
export function unwrap(context: Context, value: js.Expression, inner: Type): js.Expression {
  return canBeNil(inner) ? context.callHelper("unwrap", value, context.typeValue(inner)) : value;
}

export function copy(context: Context, operand: Operand): js.Expression {
  const { value, type } = operand;
  if (!needsCopy(operand)) return value;
  return canBeNil(type) || isAbstract(type) ? context.callHelper("copy", value) : js.invoke(value, "$copy");
}

export function needsCopy({ type, isFresh }: Operand): boolean {
  return !isFresh && hasValueSemantics(type);
}

export function move(context: Context, { value, type, isFresh }: Operand): Operand {
  return { value: isFresh || !isResource(type) ? value : context.callHelper("move", value), type, isFresh: true };
}

/** Whether a value of this type may have parts that change, and is no resource. */
export function hasValueSemantics(type: Type): boolean {
  const content = unwrapOptional(type);
  switch (content.kind) {
    case "array":
    case "dictionary":
    case "intersection":
      return !isResource(content);
    case "composite":
      return content.keyword === "struct" && (content.location !== undefined || content.isInterface);
    default:
      return content === anyStructType;
  }
}
