import type * as Syntax from "../../syntax/tree.ts";
import { isOpaque } from "../../types/built-in-types.ts";
import { allConformances, interfacesOf } from "../../types/conformances.ts";
import { optionalOf } from "../../types/constructors.ts";
import type { Type } from "../../types/model.ts";
import { anyResourceType, anyStructType, anyType } from "../../types/primitives.ts";
import { isInvalid, isResource } from "../../types/properties.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { resolveAnnotation } from "../annotations/annotation.ts";
import { consume } from "../flow/resources.ts";
import type { Context } from "../state/context.ts";
import { show } from "../wording/phrases.ts";
import { expect } from "./expression.ts";

/** `isBound` says that the cast is the whole value of an `if let` or a `guard let`. */
export function checkCast(context: Context, node: Syntax.CastExpression, isBound: boolean): Type {
  const { operator, operand } = node;
  const target = resolveAnnotation(context, node.annotation);
  const source = expect(context, operand, operator === "as" ? target : undefined, "`as` only widens a type");
  if (operator !== "as?") consume(context, operand, source);
  else if (isResource(source)) checkFailureKeepsResource(context, node, isBound);
  if (operator !== "as" && !isInvalid(source) && !isInvalid(target)) checkCanSucceed(context, node, source, target);
  return operator === "as?" ? optionalOf(target) : target;
}

function checkFailureKeepsResource(context: Context, node: Syntax.CastExpression, isBound: boolean): void {
  const message = "the resource would be lost if this cast failed";
  if (!isBound) {
    context.report("invalid-failable-resource-downcast-outside-optional-binding", node, message, {
      hint: "write `if let name <- value as? @T { … } else { … }`, or use `as!`",
    });
  } else if (node.operand.kind !== "Identifier") {
    context.report("invalid-non-identifier-failable-resource-downcast", node.operand, message, {
      hint: "move it into a variable first, and cast that",
    });
  }
}

function checkCanSucceed(context: Context, node: Syntax.CastExpression, source: Type, target: Type): void {
  const message = `a cast from ${show(source)} to ${show(target)} can never succeed`;
  if (isResource(source) !== isResource(target)) {
    const code = isResource(source)
      ? "always-failing-non-resource-casting-type"
      : "always-failing-resource-casting-type";
    context.report(code, node.annotation, message, {
      hint: "only one of them is a resource type",
      details: { source, target },
    });
  } else if (!mayCastSucceed(source, target)) {
    context.report("type-mismatch", node.operand, message, { details: { expected: target, actual: source } });
  }
}

/** Cadence refuses few casts statically: most that can never succeed fail only at run time. */
function mayCastSucceed(source: Type, target: Type): boolean {
  if (source.kind === "reference" && target.kind === "reference")
    return mayCastSucceed(source.referenced, target.referenced);
  if (target.kind === "intersection" && source.kind === "composite" && !source.isInterface && !isOpaque(source)) {
    const held = allConformances(source);
    return interfacesOf(target).every((required) => held.includes(required));
  }
  return (target !== anyStructType && target !== anyResourceType) || source === anyType || isSubtype(source, target);
}
