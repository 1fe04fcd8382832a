import type { Expression } from "../../../frontend/syntax/tree.ts";
import type { Doc } from "../layout/builders.ts";
import { continuation } from "../layout/continuations.ts";
import { list, parenthesized } from "../layout/lists.ts";
import type { TokenReader } from "../layout/token-reader.ts";
import { printConstruction } from "./calls.ts";
import { printChain } from "./chains.ts";
import { printSignatureAndBody } from "./functions.ts";
import { printBinary, printConditional } from "./operators.ts";
import { printAnnotation } from "./types.ts";

export function printExpression(reader: TokenReader, expression: Expression): Doc {
  return parenthesized(reader, expression, printBareExpression);
}

/** The `: value` after a label or a key. */
export function printColonAndValue(reader: TokenReader, value: Expression): Doc {
  return [reader.next(), continuation(reader, () => printExpression(reader, value))];
}

export function isString({ kind }: Expression): boolean {
  return kind === "StringLiteral" || kind === "StringTemplate";
}

export function isNumber({ kind }: Expression): boolean {
  return kind === "IntegerLiteral" || kind === "FixedPointLiteral";
}

export function isConstant(node: Expression): boolean {
  return isNumber(node) || node.kind === "NilLiteral" || node.kind === "BooleanLiteral";
}

function printBareExpression(reader: TokenReader, node: Expression): Doc {
  switch (node.kind) {
    case "Identifier":
    case "VoidLiteral":
    case "NilLiteral":
    case "BooleanLiteral":
    case "IntegerLiteral":
    case "FixedPointLiteral":
    case "StringLiteral":
    case "PathLiteral":
      return reader.tokensUpTo(node.end);
    case "StringTemplate":
      return reader.verbatim(node);
    case "ArrayLiteral":
      return list(reader, node.elements, printExpression, node.elements.every(isNumber));
    case "DictionaryLiteral":
      return list(reader, node.entries, (_, { key, value }) => [
        printExpression(reader, key),
        printColonAndValue(reader, value),
      ]);
    case "Invocation":
    case "Member":
    case "Index":
    case "Force":
      return printChain(reader, node);
    case "Binary":
      return printBinary(reader, node);
    case "Conditional":
      return printConditional(reader, node);
    case "Unary":
    case "Reference":
      return [reader.next(), printExpression(reader, node.operand)];
    case "Cast":
      return [
        printExpression(reader, node.operand),
        continuation(reader, () => [reader.word(), printAnnotation(reader, node.annotation)]),
      ];
    case "FunctionExpression":
      return [node.isView ? reader.word() : "", reader.next(), printSignatureAndBody(reader, node)];
    case "Create":
      return [reader.word(), printConstruction(reader, node.invocation)];
    case "Destroy":
      return [reader.word(), printExpression(reader, node.operand)];
    case "Attach":
      return [
        [reader.word(), printConstruction(reader, node.attachment), reader.space()],
        [reader.word(), printExpression(reader, node.base)],
      ];
  }
}
