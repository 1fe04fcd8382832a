// A broken line starts with its operator:
//
//     let vault = account.storage.borrow<&Vault>(from: path)
//         ?? panic("There is no vault")

import { precedenceOf } from "../../../frontend/syntax/parser/expressions.ts";
import { Precedence } from "../../../frontend/syntax/parser/precedence.ts";
import type { BinaryExpression, ConditionalExpression, Expression } from "../../../frontend/syntax/tree.ts";
import { BreakGroup } from "../layout/break-group.ts";
import { type Doc, ifBreak, line } from "../layout/builders.ts";
import type { TokenReader } from "../layout/token-reader.ts";
import { isConstant, printExpression } from "./expressions.ts";

export function printBinary(reader: TokenReader, node: BinaryExpression): Doc {
  const [first = node.left, ...others] = operandsOf(node);
  const start = printExpression(reader, first);
  if (isComparisonWithConstant(node) && others.length === 1 && !reader.startsLine() && !reader.startsLine(1))
    return [start, reader.space(), reader.word(), printExpression(reader, node.right)];
  const breaks = new BreakGroup(reader);
  reader.groups.set(node, breaks.id);
  const isLoneDefault = node.operator === "??" && others.length === 1;
  const rest = isLoneDefault ? printDefault(reader, breaks, node.right) : printOperations(reader, breaks, others);
  return breaks.finish([start, rest]);
}

export function printConditional(reader: TokenReader, { test, whenTrue, whenFalse }: ConditionalExpression): Doc {
  const breaks = new BreakGroup(reader);
  return breaks.finish([printExpression(reader, test), printOperations(reader, breaks, [whenTrue, whenFalse])]);
}

/** The operands of all operators of one precedence, up to parentheses. */
function operandsOf(node: BinaryExpression): Expression[] {
  const { left, right } = node;
  const expand = (operand: Expression, isBare: boolean) =>
    isBare && operand.kind === "Binary" && precedenceOf(operand.operator) === precedenceOf(node.operator)
      ? operandsOf(operand)
      : [operand];
  return [...expand(left, left.start === node.start), ...expand(right, right.end === node.end)];
}

/** An `== nil` does not deserve a line. */
function isComparisonWithConstant({ operator, right }: BinaryExpression): boolean {
  return isConstant(right) && precedenceOf(operator) === Precedence.comparison;
}

function printOperations(reader: TokenReader, breaks: BreakGroup, operands: readonly Expression[]): Doc {
  return breaks.indent(operands.map((operand) => [printOperator(reader, breaks), printExpression(reader, operand)]));
}

function printOperator(reader: TokenReader, breaks: BreakGroup): Doc {
  // `>>` is two tokens.
  const length = reader.at(">") && reader.peek(1).kind === ">" ? 2 : 1;
  const { end } = reader.peek(length - 1);
  breaks.followAuthor();
  breaks.followAuthor(length);
  // Comments stay on their side of the operator, so the line is broken where they break it.
  const breaksAfter = reader.startsLine(length) && reader.hasComments(length);
  return [reader.gap(breaksAfter ? " " : line), reader.tokensUpTo(end), reader.gap(breaksAfter ? line : " ")];
}

/** After arguments that are broken, `??` stays on the line of their closing parenthesis. */
function printDefault(reader: TokenReader, breaks: BreakGroup, value: Expression): Doc {
  const groupId = reader.previous && reader.groups.get(reader.previous);
  if (!groupId || reader.hasComments() || reader.hasComments(1)) return printOperations(reader, breaks, [value]);
  breaks.followAuthor();
  breaks.followAuthor(1);
  const operation = [reader.gap(""), reader.word(), printExpression(reader, value)];
  return ifBreak([" ", operation], breaks.indent([line, operation]), { groupId });
}
