import type * as Syntax from "../../syntax/tree.ts";
import type { Type } from "../../types/model.ts";
import { boolType, invalidType, stringType } from "../../types/primitives.ts";
import {
  isAbstractNumber,
  isComparable,
  isEquatable,
  isInteger,
  isInvalid,
  isNil,
  isNumeric,
  isResource,
  unwrapOptional,
} from "../../types/properties.ts";
import { isSameType, isSubtype } from "../../types/subtyping.ts";
import { checkNotTemporaryResource, consume } from "../flow/resources.ts";
import type { Context } from "../state/context.ts";
import { conversionHint, type Reason } from "../wording/mismatch.ts";
import { show, unwrapHint } from "../wording/phrases.ts";
import { commonType } from "./containers.ts";
import { infer } from "./expression.ts";

interface Operands {
  readonly accepts: (type: Type) => boolean;
  readonly noun: string;
}

const numbers: Operands = { accepts: isNumeric, noun: "numbers" };
const integers: Operands = { accepts: isInteger, noun: "integers" };
const booleans: Operands = { accepts: (type) => type === boolType, noun: "booleans" };

export function checkBinary(
  context: Context,
  node: Syntax.BinaryExpression,
  expected: Type | undefined,
  reason: Reason,
): Type {
  switch (node.operator) {
    case "+":
    case "-":
    case "*":
    case "/":
    case "%":
      return checkArithmetic(context, node, numbers, expected, reason);
    case "|":
    case "^":
    case "&":
    case "<<":
    case ">>":
      return checkArithmetic(context, node, integers, expected, reason);
    case "&&":
    case "||": {
      const left = infer(context, node.left);
      checkOperands(context, node, booleans, left, inferRightIfNeeded(context, node, left));
      return boolType;
    }
    case "??":
      return checkCoalescing(context, node);
    default:
      return checkComparison(context, node);
  }
}

/** The expected type reaches both operands, unless the left one turns out to be more precise. */
function checkArithmetic(
  context: Context,
  node: Syntax.BinaryExpression,
  operands: Operands,
  expected: Type | undefined,
  reason: Reason,
): Type {
  const wanted = expected && unwrapOptional(expected);
  const left = infer(context, node.left, wanted, reason);
  const right = infer(
    context,
    node.right,
    !wanted || wanted === invalidType || isSubtype(left, wanted) ? left : wanted,
  );
  const areNumbers = checkOperands(context, node, operands, left, right);
  if (areNumbers && (left !== right || isAbstractNumber(left))) reportOperands(context, node, left, right);
  return left;
}

function checkOperands(
  context: Context,
  node: Syntax.BinaryExpression,
  operands: Operands,
  left: Type,
  right: Type,
): boolean {
  const isLeftFit = operands.accepts(left);
  const isRightFit = operands.accepts(right);
  if (isLeftFit && isRightFit) return true;
  if (isInvalid(left) || isInvalid(right)) return false;
  if (!isLeftFit && !isRightFit) {
    reportOperands(context, node, left, right);
    return false;
  }
  const [operand, type] = isLeftFit ? [node.right, right] : [node.left, left];
  const message = `\`${node.operator}\` works on ${operands.noun}, but this is ${show(type)}`;
  context.report("invalid-binary-operand", operand, message, {
    hint: operandsHint(node, left, right),
    details: { operator: node.operator, side: isLeftFit ? "right" : "left" },
  });
  return false;
}

function checkComparison(context: Context, node: Syntax.BinaryExpression): Type {
  const left = infer(context, node.left);
  const right = infer(context, node.right, left);
  const isEquality = node.operator === "==" || node.operator === "!=";
  const areFit = isEquality ? areEquatable(left, right) : left === right && isComparable(left);
  if (!areFit && !isInvalid(left) && !isInvalid(right)) reportOperands(context, node, left, right);
  if (isEquality) {
    checkNotTemporaryResource(context, node.left, left);
    checkNotTemporaryResource(context, node.right, right);
  }
  return boolType;
}

function areEquatable(left: Type, right: Type): boolean {
  const inner = unwrapOptional(left);
  return isNil(left) || isNil(right) || (isSameType(inner, unwrapOptional(right)) && isEquatable(inner));
}

function inferRightIfNeeded(context: Context, node: Syntax.BinaryExpression, left: Type): Type {
  const { flow } = context.frame;
  const fork = flow.fork();
  const right = infer(
    context,
    node.right,
    isInvalid(left) ? invalidType : left.kind === "optional" ? left.inner : undefined,
  );
  flow.joinOptional(fork);
  return right;
}

function checkCoalescing(context: Context, node: Syntax.BinaryExpression): Type {
  const left = infer(context, node.left);
  const right = inferRightIfNeeded(context, node, left);
  if (isInvalid(left)) return invalidType;
  consume(context, node.left, left);
  if (left.kind !== "optional") {
    context.report(
      "invalid-binary-operand",
      node.left,
      `\`??\` needs an optional on its left, but this is ${show(left)}`,
      {
        hint: "this is never nil: remove the `??` and what follows it",
        details: { operator: node.operator, side: "left" },
      },
    );
    return invalidType;
  }
  if (isResource(right)) {
    const message = "the right side of `??` cannot be a resource, since it may never be evaluated";
    context.report("invalid-nil-coalescing-right-resource-operand", node.right, message, { hint: "use `if let`" });
  }
  return commonType(context, node, [left.inner, right]);
}

function reportOperands(context: Context, node: Syntax.BinaryExpression, left: Type, right: Type): void {
  const types = left === right ? show(left) : `${show(left)} and ${show(right)}`;
  context.report("invalid-binary-operands", node, `\`${node.operator}\` cannot be applied to ${types}`, {
    hint: operandsHint(node, left, right),
    details: { operator: node.operator, left, right },
  });
}

function operandsHint({ operator }: Syntax.BinaryExpression, left: Type, right: Type): string | undefined {
  if (operator === "+" && (left === stringType || right === stringType || left.kind === "array")) {
    return left.kind === "array" ? "join arrays with `a.concat(b)`" : 'join strings with `a.concat(b)` or "\\(a)\\(b)"';
  }
  if (left === right && isAbstractNumber(left)) return "give the first operand a concrete type, as in `(1 as Int)`";
  if (isNumeric(left) && isNumeric(right)) return left === right ? undefined : conversionHint(right, left);
  return operator === "==" || operator === "!=" ? undefined : (unwrapHint(left) ?? unwrapHint(right));
}
