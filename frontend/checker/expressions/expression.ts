import type * as Syntax from "../../syntax/tree.ts";
import type { Type } from "../../types/model.ts";
import { boolType, invalidType, voidType } from "../../types/primitives.ts";
import { isInvalid } from "../../types/properties.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { checkFunctionExpression } from "../declarations/functions.ts";
import { suppressLossError } from "../flow/resources.ts";
import type { Context } from "../state/context.ts";
import { type Reason, reportMismatch } from "../wording/mismatch.ts";
import { checkAttach } from "./attachments.ts";
import { checkBinary } from "./binary.ts";
import { checkCall, checkCreate } from "./calls.ts";
import { checkCast } from "./casts.ts";
import { checkArrayLiteral, checkDictionaryLiteral } from "./containers.ts";
import { checkIdentifier } from "./identifiers.ts";
import { checkIndex } from "./indexing.ts";
import { checkFixedPoint, checkInteger, checkPath, checkString, checkTemplate, nilType } from "./literals.ts";
import { checkMember } from "./members.ts";
import { checkConditional, checkDestroy, checkForce, checkUnary } from "./operators.ts";
import { checkReference } from "./references.ts";

/** Checks an expression that must fit a type. After a mismatch it counts as having that type. */
export function expect(context: Context, node: Syntax.Expression, expected: Type | undefined, reason: Reason): Type {
  return requireSubtype(context, node, infer(context, node, expected, reason), expected, reason);
}

export function requireSubtype(
  context: Context,
  node: Syntax.Expression,
  actual: Type,
  expected: Type | undefined,
  reason: Reason,
): Type {
  if (!expected || isSubtype(actual, expected) || isInvalid(actual) || isInvalid(expected)) return actual;
  reportMismatch(context, node, actual, expected, reason);
  suppressLossError(context, node);
  return expected;
}

/** Checks an expression and gives its own type. Literals and references take theirs from `expected`. */
export function infer(
  context: Context,
  node: Syntax.Expression,
  expected?: Type,
  reason: Reason = "that is the type of the other operand",
): Type {
  return recordType(context, node, typeOf(context, node, expected, reason));
}

/**
 * Checks what stands before `.` or `[`. Only there may a contract, a transaction or a partly initialized `self` be
 * named.
 */
export function inferReceiver(context: Context, node: Syntax.Expression): Type {
  return node.kind === "Identifier"
    ? recordType(context, node, checkIdentifier(context, node, true))
    : infer(context, node);
}

export function recordType(context: Context, node: Syntax.Expression, type: Type): Type {
  context.facts.expressionTypes.set(node, type);
  return type;
}

function typeOf(context: Context, node: Syntax.Expression, expected: Type | undefined, reason: Reason): Type {
  switch (node.kind) {
    case "Identifier":
      return checkIdentifier(context, node, false);
    case "Member":
      return checkMember(context, node, "read");
    case "Invocation":
      return checkCall(context, node, false);
    case "Binary":
      return checkBinary(context, node, expected, reason);
    case "IntegerLiteral":
      return checkInteger(context, node, expected);
    case "StringLiteral":
      return checkString(context, node, expected);
    case "Unary":
      return checkUnary(context, node, expected, reason);
    case "Index":
      return checkIndex(context, node, false);
    case "FixedPointLiteral":
      return checkFixedPoint(context, node, expected);
    case "BooleanLiteral":
      return boolType;
    case "NilLiteral":
      return nilType;
    case "VoidLiteral":
      return voidType;
    case "StringTemplate":
      return checkTemplate(context, node);
    case "PathLiteral":
      return checkPath(context, node);
    case "ArrayLiteral":
      return expected === invalidType
        ? checkAfterError(context, node.elements)
        : checkArrayLiteral(context, node, expected);
    case "DictionaryLiteral":
      return expected === invalidType
        ? checkAfterError(
            context,
            node.entries.flatMap(({ key, value }) => [key, value]),
          )
        : checkDictionaryLiteral(context, node, expected);
    case "Conditional":
      return checkConditional(context, node, expected, reason);
    case "Force":
      return checkForce(context, node, expected, reason);
    case "Cast":
      return checkCast(context, node, false);
    case "Reference":
      return checkReference(context, node, expected);
    case "Create":
      return checkCreate(context, node);
    case "Destroy":
      return checkDestroy(context, node);
    case "Attach":
      return checkAttach(context, node, expected, reason);
    case "FunctionExpression":
      return checkFunctionExpression(context, node);
  }
}

/**
 * Checks expressions whose expected type is unknown because of an earlier error, without reporting that their types
 * cannot be inferred.
 */
export function checkAfterError(context: Context, nodes: readonly Syntax.Expression[]): Type {
  for (const node of nodes) infer(context, node, invalidType);
  return invalidType;
}
