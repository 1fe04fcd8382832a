// Prefix and postfix operators, and the conditional.

import { fixable, remove } from "../../diagnostics/hints.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { optionalOf } from "../../types/constructors.ts";
import type { Type } from "../../types/model.ts";
import { boolType, invalidType, voidType } from "../../types/primitives.ts";
import { isInvalid, isPrimitiveOrContainerOfPrimitives, isResource, isSignedNumber } from "../../types/properties.ts";
import { isSameType } from "../../types/subtyping.ts";
import { checkEffectAllowed } from "../flow/purity.ts";
import { consume } from "../flow/resources.ts";
import type { Context } from "../state/context.ts";
import { checkTest } from "../statements/branches.ts";
import type { Reason } from "../wording/mismatch.ts";
import { show, unwrapHint } from "../wording/phrases.ts";
import { commonType } from "./containers.ts";
import { expect, infer } from "./expression.ts";

export function checkUnary(
  context: Context,
  node: Syntax.UnaryExpression,
  expected: Type | undefined,
  reason: Reason,
): Type {
  if (node.operator === "<-") return checkMove(context, node, infer(context, node.operand, expected, reason));
  const type = infer(context, node.operand);
  if (node.operator === "*") return checkDereference(context, node, type);
  if (isInvalid(type) || (node.operator === "!" ? type === boolType : isSignedNumber(type))) return type;
  return reportOperand(context, node, node.operator === "!" ? "a `Bool`" : "a signed number", type);
}

function checkMove(context: Context, node: Syntax.UnaryExpression, type: Type): Type {
  if (!isResource(type) && !isInvalid(type)) {
    context.report("invalid-move-operation", node, `${show(type)} is not a resource, so it cannot be moved`, {
      hint: fixable("remove the `<-`", remove(context.file, { start: node.start, end: node.start + "<-".length })),
    });
  }
  consume(context, node.operand, type);
  return type;
}

function checkDereference(context: Context, node: Syntax.UnaryExpression, type: Type): Type {
  if (isInvalid(type)) return invalidType;
  const reference = type.kind === "optional" ? type.inner : type;
  if (reference.kind !== "reference") return reportOperand(context, node, "a reference", type);
  if (!isPrimitiveOrContainerOfPrimitives(reference.referenced)) {
    reportOperand(context, node, "a reference to a primitive, or to a container of primitives", reference);
  }
  return type.kind === "optional" ? optionalOf(reference.referenced) : reference.referenced;
}

function reportOperand(context: Context, node: Syntax.UnaryExpression, wanted: string, type: Type): Type {
  // `x--` followed by a line `y` parses as `x - (-y)`, so the error arrives here.
  const isDecrement = context.file.text.startsWith("--", node.start - 1);
  context.report(
    "invalid-unary-operand",
    node.operand,
    `\`${node.operator}\` needs ${wanted}, but this is ${show(type)}`,
    {
      hint: isDecrement ? "Cadence has no `--`: write `x = x - 1`" : unwrapHint(type),
      details: { operator: node.operator },
    },
  );
  return invalidType;
}

/** Forcing a value that is not optional is allowed, and does nothing. */
export function checkForce(
  context: Context,
  { operand }: Syntax.ForceExpression,
  expected: Type | undefined,
  reason: Reason,
): Type {
  const type = expect(context, operand, expected && optionalOf(expected), reason);
  if (isInvalid(type)) return type;
  consume(context, operand, type);
  return type.kind === "optional" ? type.inner : type;
}

export function checkDestroy(context: Context, node: Syntax.DestroyExpression): Type {
  const type = infer(context, node.operand);
  checkEffectAllowed(context, node, "destroy a resource");
  consume(context, node.operand, type, "destroyed");
  if (!isResource(type) && !isInvalid(type)) {
    context.report("invalid-destruction", node, `only resources are destroyed, and ${show(type)} is not one`, {
      hint: type.kind === "reference" ? "only the owner of a resource can destroy it" : "remove this",
    });
  }
  return voidType;
}

export function checkConditional(
  context: Context,
  node: Syntax.ConditionalExpression,
  expected: Type | undefined,
  reason: Reason,
): Type {
  checkTest(context, node.test);
  const { flow } = context.frame;
  const fork = flow.fork();
  const whenTrue = checkArm(context, node.whenTrue, expected, reason);
  const first = flow.rewind(fork);
  const whenFalse = checkArm(context, node.whenFalse, expected, reason);
  flow.join(fork, first, flow.rewind(fork));
  return expected ?? (isSameType(whenTrue, whenFalse) ? whenTrue : commonType(context, node, [whenTrue, whenFalse]));
}

function checkArm(context: Context, arm: Syntax.Expression, expected: Type | undefined, reason: Reason): Type {
  const type = expect(context, arm, expected, reason);
  if (isResource(type)) {
    context.report("invalid-conditional-resource-operand", arm, "`? :` cannot choose between resources", {
      hint: "use an `if` statement",
    });
  }
  return type;
}
