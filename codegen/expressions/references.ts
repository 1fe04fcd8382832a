//     &vault as &Vault     new $Reference(vault, $VaultReference)
//     reference.balance    reference.target.balance

import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { Type } from "../../frontend/types/model.ts";
import { isResource, unwrapOptional } from "../../frontend/types/properties.ts";
import { canBeNil, isBare } from "../../frontend/types/representation.ts";
import { hasEffects } from "../analysis/effects.ts";
import type { Context } from "../context/context.ts";
import { ALLOCATION } from "../context/fuel.ts";
import * as js from "../javascript/builders.ts";
import * as runtime from "../linking/runtime.ts";
import type { Operand } from "../values/operand.ts";
import { canBeStale, copy, tagContent } from "../values/transfers.ts";
import { inspect } from "../values/unconverted.ts";
import { operand } from "./expression.ts";
import { unlessNil } from "./optionals.ts";

export function referenceExpression(context: Context, node: Syntax.ReferenceExpression): js.Expression {
  const [target, type] = [operand(context, node.operand), context.typeOf(node)];
  // In `let old <- list[0] <- f()` the element is absent while `f` runs, and `&list[0]` must fail there. `open` would
  // drop a plain `new $Reference`, so the helper makes this one.
  const mayBeAbsent = node.operand.kind === "Index" && isResource(target.type) && target.type.kind !== "optional";
  return mayBeAbsent
    ? context.callHelper("refer", target.value, context.typeValue(type))
    : referTo(context, target, type, "refer");
}

/** `helper` is called for nested optionals, and for targets that may be references themselves. */
export function referTo(context: Context, target: Operand, type: Type, helper: "refer" | "referToPart"): js.Expression {
  const isDirect = (from: Type, to: Type) => to.kind === "reference" && !canBeNil(from) && from.kind !== "reference";
  const construct = (content: Operand, to: Type) =>
    js.construct(context.helper("Reference"), [tagContent(context, content), context.typeValue(to)]);
  context.work += ALLOCATION / 2;
  if (isDirect(target.type, type)) return construct(target, type);
  if (target.type.kind === "optional" && type.kind === "optional" && isDirect(target.type.inner, type.inner)) {
    return unlessNil(context, target, (content) => construct(content, type.inner));
  }
  return context.callHelper(helper, tagContent(context, target), context.typeValue(type));
}

/** What a member access or an index works on: the target of a reference, or else the value itself. */
export function open(context: Context, receiver: Operand): Operand {
  if (receiver.type.kind !== "reference") return receiver;
  const type = receiver.type.referenced;
  // A reference that is made only to be read through is left out.
  const reference = inspect(receiver, ({ value }) => value);
  const target = targetOfNew(context, reference) ?? runtime.member(reference, "target");
  return { value: isBare(type) ? context.callHelper("unbox", target) : target, type };
}

/** Whether a reference could find another value, or go stale, between being evaluated and being followed. */
export function isFollowedLate(
  context: Context,
  receiver: Syntax.Expression,
  between: readonly Syntax.Expression[],
): boolean {
  const type = context.typeOf(receiver);
  return type.kind === "reference" && canBeStale(type) && between.some((each) => hasEffects(context.facts, each));
}

/** Whether it gives nil or makes a reference, which cannot be stale yet. */
export function isNewReference(context: Context, value: js.Expression): boolean {
  const isOptional = value.type === "ConditionalExpression" && value.consequent.type === "Literal";
  return targetOfNew(context, isOptional ? value.alternate : value) !== undefined;
}

/** The `target` of `new $Reference(target, …)`, and nothing for any other expression. */
function targetOfNew(context: Context, reference: js.Expression): js.Expression | undefined {
  if (reference.type !== "NewExpression" || !context.module.prologue.isHelper(reference.callee, "Reference")) {
    return undefined;
  }
  const [target] = reference.arguments;
  return target?.type === "SpreadElement" ? undefined : target;
}

/** `*reference`. */
export function dereference(context: Context, reference: Operand): js.Expression {
  const read = (content: Operand): js.Expression => copy(context, open(context, content));
  return unwrapOptional(reference.type) === reference.type ? read(reference) : unlessNil(context, reference, read);
}
