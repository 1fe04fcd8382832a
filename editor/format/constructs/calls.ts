import type { Argument, Expression, Invocation } from "../../../frontend/syntax/tree.ts";
import type { Doc } from "../layout/builders.ts";
import { compactList, list } from "../layout/lists.ts";
import type { TokenReader } from "../layout/token-reader.ts";
import { isNumber, isString, printColonAndValue, printExpression } from "./expressions.ts";
import { printAnnotation } from "./types.ts";

const SHORT_ARGUMENT = 20;

/** The `A.B(arguments)` after `create`, `emit` or `attach`. */
export function printConstruction(reader: TokenReader, invocation: Invocation): Doc {
  return [reader.tokensUpTo(invocation.callee.end), printArguments(reader, invocation)];
}

/** With the type arguments before them. */
export function printArguments(reader: TokenReader, call: Invocation): Doc {
  return [
    reader.at("<") ? compactList(reader, call.typeArguments, printAnnotation) : "",
    (isCompact(call.arguments) ? compactList : list)(reader, call.arguments, printArgument),
  ];
}

function printArgument(reader: TokenReader, { label, value }: Argument): Doc {
  if (!label) return printExpression(reader, value);
  return [printExpression(reader, { kind: "Identifier", ...label }), printColonAndValue(reader, value)];
}

/** A lone message or short name gains little on a line of its own, and a lone collection has its own brackets. */
function isCompact([first, second]: readonly Argument[]): boolean {
  if (!first || second) return false;
  const { label, value } = first;
  if (widthOfName(value) <= SHORT_ARGUMENT) return true;
  return !label && (isString(value) || value.kind === "ArrayLiteral" || value.kind === "DictionaryLiteral");
}

/** Of a name, path or number, such as `self.id` or `<-vault`. Anything else counts as endless. */
function widthOfName(node: Expression): number {
  switch (node.kind) {
    case "Identifier":
      return node.text.length;
    case "PathLiteral":
      return node.domain.text.length + node.name.text.length + 2;
    case "Member":
      return widthOfName(node.receiver) + 1 + node.name.text.length;
    case "Force":
    case "Unary":
      return widthOfName(node.operand) + 1;
    default:
      return isNumber(node) ? 1 : Number.POSITIVE_INFINITY;
  }
}
