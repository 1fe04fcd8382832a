// Where an expression needs parentheses.

import type * as ES from "estree";

type Infix = ES.BinaryExpression | ES.LogicalExpression;

/** Loosest first. */
const infixLevels: readonly (readonly Infix["operator"][])[] = [
  ["||", "??"],
  ["&&"],
  ["|"],
  ["^"],
  ["&"],
  ["==", "!=", "===", "!=="],
  ["<", "<=", ">", ">=", "in", "instanceof"],
  ["<<", ">>", ">>>"],
  ["+", "-"],
  ["*", "/", "%"],
];

/** A higher one binds more tightly. Those of the infix operators lie between `test` and `unary`. */
export const Precedence = { any: 0, test: 1, unary: 20, literal: 21, member: 22 } as const;

const infixPrecedences = new Map(
  infixLevels.flatMap((operators, level) => operators.map((operator) => [operator, Precedence.test + level] as const)),
);

export function precedenceOf(node: ES.Node): number {
  switch (node.type) {
    case "Identifier":
    case "MemberExpression":
    case "CallExpression":
    case "NewExpression":
    case "ThisExpression":
    case "Super":
    case "ArrayExpression":
    // A sequence is always printed in parentheses.
    case "SequenceExpression":
      return Precedence.member;
    case "Literal":
      return Precedence.literal;
    case "UnaryExpression":
    case "UpdateExpression":
      return Precedence.unary;
    case "BinaryExpression":
    case "LogicalExpression":
      return infixPrecedence(node);
    default:
      return Precedence.any;
  }
}

/** The least with which an operand goes without parentheses. JavaScript does not mix `??` with `&&` or `||`. */
export function neededBy(parent: Infix, operand: ES.Node, isRight: boolean): number {
  const areLogical = parent.type === "LogicalExpression" && operand.type === "LogicalExpression";
  if (areLogical && (parent.operator === "??" || operand.operator === "??")) return Precedence.member;
  return infixPrecedence(parent) + Number(isRight);
}

/** A statement that starts with `{` or `function` is no expression. */
export function neededAtStart({ type }: ES.Node): number {
  return type === "ObjectExpression" || type === "FunctionExpression" ? Precedence.member : Precedence.any;
}

/** `new f().g()` would construct `f`. */
export function neededByNew(callee: ES.Node): number {
  if (callee.type === "MemberExpression") return neededByNew(callee.object);
  return callee.type === "CallExpression" ? Number.POSITIVE_INFINITY : Precedence.member;
}

function infixPrecedence({ operator }: Infix): number {
  const precedence = infixPrecedences.get(operator);
  if (precedence === undefined) throw new Error(`the generator is not known to use \`${operator}\``);
  return precedence;
}
