// What the place of an expression says about its type. A literal takes its type from there:
//
//     let small: UInt8 = 1
//     small + 2

import type * as Syntax from "../../../frontend/syntax/tree.ts";
import type { Type } from "../../../frontend/types/model.ts";
import { addressType, boolType, numberTypes, stringType } from "../../../frontend/types/primitives.ts";
import { unwrapOptional } from "../../../frontend/types/properties.ts";
import type { IndexedProgram } from "../../indexing/indexed-program.ts";
import { builtInCalled } from "./calls.ts";

const arithmetic = new Set<Syntax.BinaryOperator>(["+", "-", "*", "/", "%", "|", "^", "&", "<<", ">>"]);

/** The type that a literal would get in this place, where that is certain. */
export function typeOfPlace(program: IndexedProgram, node: Syntax.Expression): Type | undefined {
  const expected = expectedType(program, node);
  return expected && unwrapOptional(expected);
}

function expectedType(program: IndexedProgram, node: Syntax.Expression): Type | undefined {
  const parent = program.parentOf(node);
  switch (parent?.kind) {
    case "Variable":
      return program.writtenType(parent.annotation);
    case "Assignment":
      return parent.value === node ? program.typeOf(parent.target) : undefined;
    case "Return":
      return program.writtenType(program.enclosing(parent, "Function", "FunctionExpression")?.returnType);
    case "Cast":
      return parent.operator === "as" ? program.writtenType(parent.annotation) : undefined;
    case "Invocation":
      return parameterType(program, parent, node);
    case "Binary":
      if (parent.right === node) return program.typeOf(parent.left);
      return arithmetic.has(parent.operator) ? expectedType(program, parent) : undefined;
    case "ArrayLiteral": {
      const array = typeOfPlace(program, parent);
      return array?.kind === "array" ? array.element : undefined;
    }
    default:
      return undefined;
  }
}

/** The arguments of a generic function, or of a conversion, decide what it does. */
function parameterType(program: IndexedProgram, call: Syntax.Invocation, node: Syntax.Expression): Type | undefined {
  const facts = program.facts.calls.get(call);
  if (!facts || facts.typeArguments.length > 0 || builtInCalled(program, call)) return undefined;
  return facts.parameters[call.arguments.findIndex(({ value }) => value === node)];
}

/** The type that a literal has where nothing is expected of it. */
export function defaultTypeOf(node: Syntax.Expression): Type | undefined {
  if (node.kind === "IntegerLiteral") return numberTypes.Int;
  if (node.kind === "FixedPointLiteral") return node.isNegative ? numberTypes.Fix64 : numberTypes.UFix64;
  if (node.kind === "StringLiteral") return stringType;
  return node.kind === "BooleanLiteral" ? boolType : undefined;
}

/** Whether a literal alone, in the place of `node`, would have this type. */
export function literalWouldHave(
  program: IndexedProgram,
  node: Syntax.Expression,
  literal: Syntax.Expression,
  type: Type,
): boolean {
  // Nothing but `as Address` shows a reader that a number is an address.
  if (type === addressType) return false;
  const parent = program.parentOf(node);
  const isInferred = parent?.kind === "Variable" && !parent.annotation;
  return type === (isInferred ? defaultTypeOf(literal) : typeOfPlace(program, node));
}

/** Whether its type is the same in any place. */
export function hasOwnType(node: Syntax.Expression): boolean {
  switch (node.kind) {
    case "Identifier":
    case "Member":
    case "Index":
    case "Invocation":
    case "Create":
    case "Cast":
    case "BooleanLiteral":
    case "StringTemplate":
    case "PathLiteral":
      return true;
    case "Force":
    case "Unary":
      return hasOwnType(node.operand);
    case "Binary":
      return !arithmetic.has(node.operator) || hasOwnType(node.left);
    default:
      return false;
  }
}

/** In `UInt256(1) << 200` or `role == UInt8(5)`, the written type tells a reader how wide the numbers are. */
export function showsWidth(program: IndexedProgram, number: Syntax.Expression): boolean {
  const parent = program.parentOf(number);
  return parent?.kind === "Binary" && !["+", "-", "*", "/", "%", "??"].includes(parent.operator);
}
