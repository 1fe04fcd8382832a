// View functions and conditions may change nothing that outlives them.

import type { Span } from "../../source-file.ts";
import type * as Syntax from "../../syntax/tree.ts";
import type { Type } from "../../types/model.ts";
import { isResource } from "../../types/properties.ts";
import type { Context } from "../state/context.ts";
import { rootVariable } from "./places.ts";

/** `action` completes "a view function cannot …". */
export function checkEffectAllowed(context: Context, span: Span, action: string, hint?: string): void {
  if (context.viewDepth === undefined) return;
  const { isInCondition } = context;
  const remedy = isInCondition ? "do this in the function's body" : "remove `view` from the enclosing function";
  context.report("purity", span, `${isInCondition ? "a condition" : "a view function"} cannot ${action}`, {
    hint: hint ? `${hint}, or ${remedy}` : remedy,
  });
}

/** Reports a write that a view function or a condition may not make. The target must have been checked. */
export function checkWriteAllowed(context: Context, statement: Span, target: Syntax.Expression): void {
  if (context.viewDepth === undefined) return;
  const root = rootVariable(context, target);
  if (root?.binding.kind === "self") {
    if (!context.frame.fields) checkEffectAllowed(context, statement, "change `self`");
  } else if (!root || root.depth < context.viewDepth) {
    checkEffectAllowed(context, statement, "change what was declared outside it");
  } else if (passesSharedValue(context, target)) {
    checkEffectAllowed(context, statement, "write to or through a reference or a resource");
  }
}

function passesSharedValue(context: Context, place: Syntax.Expression): boolean {
  const type = context.facts.expressionTypes.get(place);
  if (type && isShared(type)) return true;
  return (place.kind === "Member" || place.kind === "Index") && passesSharedValue(context, place.receiver);
}

function isShared(type: Type): boolean {
  return type.kind === "reference" || isResource(type);
}
