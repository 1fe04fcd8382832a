//     a + b      Int.add(a, b)
//     a < b      a < b
//     a == b     a === b, or $equal(a, b) where values have parts

import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { Type } from "../../frontend/types/model.ts";
import { characterType, stringType } from "../../frontend/types/primitives.ts";
import { isDeclaredEnum, isNil, isPath, unwrapOptional } from "../../frontend/types/properties.ts";
import { canBeNil, isAbstract, isAlwaysBigInt } from "../../frontend/types/representation.ts";
import type { Context } from "../context/context.ts";
import { WIDE_ARITHMETIC } from "../context/fuel.ts";
import * as js from "../javascript/builders.ts";
import * as runtime from "../linking/runtime.ts";
import { boundedOperation } from "../values/bounds.ts";
import { usedAfter } from "../values/emptied.ts";
import type { Operand } from "../values/operand.ts";
import { move, tagContent } from "../values/transfers.ts";
import { choice } from "../values/unconverted.ts";
import { expression, operand, type Translation, uncheckedOperand } from "./expression.ts";
import { coalescing } from "./optionals.ts";
import { dereference } from "./references.ts";

const operationNames: Record<Syntax.ArithmeticOperator | Syntax.BitwiseOperator, runtime.NumberOperation> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  "%": "remainder",
  "&": "and",
  "|": "or",
  "^": "xor",
  "<<": "shiftLeft",
  ">>": "shiftRight",
};

export function binaryExpression(context: Context, node: Syntax.BinaryExpression): Translation {
  const { operator } = node;
  if (operator === "??") return coalescing(context, node);
  const left = usedAfter(context, operand(context, node.left), node.left, [node.right]);
  const right = operand(context, node.right);
  switch (operator) {
    case "&&":
    case "||":
      return { value: js.logical(context.probes.decision(node, left.value), operator, right.value) };
    case "==":
      return { value: equality(context, left, right) };
    case "!=":
      return { value: js.not(equality(context, left, right)) };
    case "<":
    case "<=":
    case ">":
    case ">=": {
      if (left.type !== stringType && left.type !== characterType) {
        return { value: js.binary(left.value, operator, right.value) };
      }
      const order = context.callIn("Strings", "compare", [left.value, right.value]);
      return { value: js.binary(order, operator, js.literal(0)) };
    }
    default: {
      const checked = () => arithmetic(context, operationNames[operator], left.type, [left.value, right.value]);
      return { value: boundedOperation(context, left, operator, right, checked) };
    }
  }
}

function arithmetic(
  context: Context,
  operation: runtime.NumberOperation,
  type: Type,
  values: js.Expression[],
): js.Expression {
  if (type.kind !== "number") return js.invoke(context.helper("Abstract"), operation, values);
  if (isAlwaysBigInt(type)) context.work += WIDE_ARITHMETIC;
  return js.invoke(context.module.prologue.operations(type), operation, values);
}

export function equality(context: Context, left: Operand, right: Operand): js.Expression {
  if (isComparedByIdentity(left, right.type)) return js.binary(identityOf(left), "===", identityOf(right));
  return context.callHelper("equal", tagContent(context, left), tagContent(context, right));
}

export function identityOf({ value, type }: Operand): js.Expression {
  return isDeclaredEnum(type) ? runtime.member(value, "$case") : value;
}

/** Whether `===` decides: equal scalars have one form, and a type or an enum's case is one object. */
export function isComparedByIdentity({ type: left, mayBeEmptied }: Operand, right: Type): boolean {
  if (mayBeEmptied) return false;
  if ([left, right].some((type) => (type.kind === "optional" ? canBeNil(type.inner) : canBeNil(type)))) return false;
  if (isNil(left) || isNil(right)) return true;
  const [first, second] = [unwrapOptional(left), unwrapOptional(right)];
  if (isAbstract(first) || isAbstract(second)) return false;
  if (first !== second) return isPath(first) && isPath(second);
  return first.kind === "simple" || first.kind === "number" || [left, right].every(isDeclaredEnum);
}

export function unaryExpression(context: Context, node: Syntax.UnaryExpression): Translation {
  const inner = (node.operator === "*" ? uncheckedOperand : operand)(context, node.operand);
  switch (node.operator) {
    case "!":
      return { value: js.not(inner.value) };
    case "-":
      return { value: arithmetic(context, "negate", inner.type, [inner.value]) };
    case "<-":
      return move(context, inner);
    case "*":
      return { value: dereference(context, inner), isFresh: true };
  }
}

export function conditionalExpression(context: Context, node: Syntax.ConditionalExpression): Translation {
  const type = context.typeOf(node);
  const test = context.probes.decision(node, expression(context, node.test));
  const arms = [operand(context, node.whenTrue), operand(context, node.whenFalse)] as const;
  return { ...choice(context, test, arms, type), isFresh: arms.every((arm) => arm.isFresh) };
}
