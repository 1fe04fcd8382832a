// What happens to a value on its way into a variable, a parameter or a container.
//
//     let b: AnyStruct = a      const b = $box(a, $UInt8);
//     let q = p                 const q = p.$copy();
//     let s <- r                const s = $move(r);

import type * as Syntax from "../frontend/syntax/tree.ts";
import { componentsOf } from "../frontend/types/constructors.ts";
import type { Type } from "../frontend/types/model.ts";
import { anyStructType, anyType, hashableStructType, metaType, neverType } from "../frontend/types/primitives.ts";
import { isDeclaredEnum, isNil, isResource, unwrapOptional } from "../frontend/types/properties.ts";
import { canBeNil, carriesAuthority, isAbstract, isBare, isTagged } from "../frontend/types/representation.ts";
import { hasEffects } from "./analysis/effects.ts";
import type { Context, Operand } from "./context.ts";
import * as js from "./javascript/builders.ts";
import { asItIs, passOn, through } from "./unconverted.ts";

/** For an operation that relies on its operand's static type: `check` sees, tagged, each value that may not have it. */
export function fitted(context: Context, operand: Operand, check: (tagged: js.Expression) => js.Expression): Operand {
  if (!operand.mayMisfit) return operand;
  const { type } = operand;
  const checked = passOn(operand, (each) =>
    each.type.kind === "optional" ? each : { value: check(tag(context, each)), type: anyType },
  );
  return { ...checked, type, value: asItIs(checked, (each) => convert(context, each, type)) };
}

/** Copies a struct, and converts. A resource has been moved by its `<-`. */
export function transfer(context: Context, operand: Operand, target: Type): js.Expression {
  const copied = needsCopy(operand) ? passOn(operand, (each) => ({ ...each, value: copy(context, each) })) : operand;
  return convert(context, copied, target);
}

/** For a value that is about to go into a field or into storage. Arrays and dictionaries check their own. */
export function asPart(context: Context, operand: Operand): Operand {
  return canNameFunction(operand.type) ? through(context, "storableType", operand) : operand;
}

/** Whether a value of this type may be a type or a capability that cannot be stored, since it names a function's type. */
export function canNameFunction(type: Type): boolean {
  const content = unwrapOptional(type);
  if (content.kind === "capability") return !content.borrowed || mayCoverFunction(content.borrowed);
  return content === metaType || content === anyStructType || content === hashableStructType;
}

function mayCoverFunction(type: Type): boolean {
  return type.kind === "function" || type === anyStructType || componentsOf(type).some(mayCoverFunction);
}

export function convert(context: Context, operand: Operand, target: Type): js.Expression {
  const { value, type, unconverted } = operand;
  if (unconverted) return type === target ? value : unconverted((each) => convert(context, each, target));
  if (staysAsItIs(type, target)) return value;
  const inner = target.kind === "optional" && !canBeNil(target.inner) ? target.inner : target;
  const onlyTags = inner.kind !== "optional" && (inner === target || type.kind !== "optional");
  if (target === anyType || (onlyTags && !carriesAuthority(type))) return tag(context, operand);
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

export function tag(context: Context, operand: Operand): js.Expression {
  return asItIs(operand, ({ value, type }) => {
    return isTagged(type) ? value : context.callHelper(isBare(type) ? "box" : "tag", value, context.typeValue(type));
  });
}

/** Tags the content only, for an operation that looks through optionals anyway. */
export function tagContent(context: Context, operand: Operand): js.Expression {
  return asItIs(operand, ({ value, type }) => {
    return isTagged(type) ? value : tag(context, { value, type: unwrapOptional(type) });
  });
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

/** A fresh resource moves too: it may hold a reference to itself, which one move makes stale and the next fails at. */
export function move(context: Context, operand: Operand): Operand {
  const { type } = operand;
  return isResource(type) && !isNil(type) ? { ...through(context, "move", operand), isFresh: true } : operand;
}

/** A part of some container, which is used after `later` has run. That could displace it, and so leave it empty. */
export function heldDuring(
  context: Context,
  operand: Operand,
  node: Syntax.Expression,
  later: readonly Syntax.Expression[],
): Operand {
  const isPart = node.kind !== "Identifier" || context.typeOf(node).kind === "reference";
  if (!isPart || operand.isFresh || !hasValueSemantics(operand.type)) return operand;
  if (!later.some((each) => hasEffects(context.facts, each))) return operand;
  return { ...through(context, "inUse", operand), isHeld: true };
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
