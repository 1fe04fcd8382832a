// Changes a value from the form of one static type to that of another: see `frontend/types/representation.ts`.
//
//     let b: AnyStruct = a      const b = $box(a, $UInt8);

import type { Type } from "../../frontend/types/model.ts";
import { anyType, neverType } from "../../frontend/types/primitives.ts";
import { isNil } from "../../frontend/types/properties.ts";
import { canBeNil, carriesEntitlements, isAbstract, isBare, isTagged } from "../../frontend/types/representation.ts";
import type { Context } from "../context/context.ts";
import type * as js from "../javascript/builders.ts";
import type { Operand } from "./operand.ts";

export function convertValue(context: Context, value: js.Expression, type: Type, target: Type): js.Expression {
  if (staysAsItIs(type, target)) return value;
  const inner = target.kind === "optional" && !canBeNil(target.inner) ? target.inner : target;
  const onlyTags = inner.kind !== "optional" && (inner === target || type.kind !== "optional");
  if (target === anyType || (onlyTags && !carriesEntitlements(type))) return tagValue(context, value, type);
  // The result of `resolveView` and the like: a plain value becomes an `AnyStruct?`.
  if (inner.kind === "optional" && inner.inner.kind !== "optional" && !canBeNil(type) && !carriesEntitlements(type)) {
    return wrap(context, { value: tagValue(context, value, type), type: inner.inner });
  }
  return context.callHelper("convert", value, context.typeValue(type), context.typeValue(target));
}

export function staysAsItIs(type: Type, target: Type): boolean {
  if (type === neverType || isNil(type)) return true;
  if (target.kind !== "optional") {
    return type === target || (!carriesEntitlements(type) && (isTagged(type) || !isAbstract(target)));
  }
  // A transfer turns a nil inside an optional into a plain nil.
  if (target.inner.kind === "optional") return false;
  if (canBeNil(target.inner)) return type === target;
  return staysAsItIs(type.kind === "optional" ? type.inner : type, target.inner);
}

export function tagValue(context: Context, value: js.Expression, type: Type): js.Expression {
  return isTagged(type) ? value : context.callHelper(isBare(type) ? "box" : "tag", value, context.typeValue(type));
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
