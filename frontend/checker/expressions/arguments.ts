// Matching the arguments of a call to the parameters of its function.

import { checkBuiltInCall } from "../../built-ins/index.ts";
import { fixable, replace } from "../../diagnostics/hints.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { accountType } from "../../types/built-in-types.ts";
import { containsTypeParameter, satisfiesBound, substitute, type TypeArguments, unify } from "../../types/generics.ts";
import { describeType } from "../../types/identifiers.ts";
import type { FunctionType, Type, TypeParameter } from "../../types/model.ts";
import { addressType, characterType, invalidType } from "../../types/primitives.ts";
import { containsReference, isFixedPoint, isInteger, isInvalid, unwrapOptional } from "../../types/properties.ts";
import { isSubtype } from "../../types/subtyping.ts";
import { resolveAnnotation } from "../annotations/annotation.ts";
import { resolveType } from "../annotations/resolve-type.ts";
import { requireMoveOperator } from "../flow/resources.ts";
import type { Context } from "../state/context.ts";
import { type Reason, reportMismatch } from "../wording/mismatch.ts";
import { counted, show } from "../wording/phrases.ts";
import { checkLiteralSize } from "./containers.ts";
import { expect, infer, recordType, requireSubtype } from "./expression.ts";
import { checkArgumentCount, checkLabels, intendedParameters } from "./labels.ts";
import { checkLiteralFits } from "./literals.ts";

const noTypeParameters: readonly TypeParameter[] = [];

export function calleeName({ callee }: Syntax.Invocation): string {
  if (callee.kind === "Identifier") return `\`${callee.text}\``;
  return callee.kind === "Member" ? `\`${callee.name.text}\`` : "this function";
}

/** Returns the type of the call's result. */
export function checkArguments(context: Context, node: Syntax.Invocation, callee: FunctionType): Type {
  const typeParameters = callee.traits?.typeParameters ?? noTypeParameters;
  const isGeneric = typeParameters.length > 0 || node.typeArguments.length > 0;
  const bindings = isGeneric ? bindTypeArguments(context, node, typeParameters) : undefined;
  const isCountRight = checkArgumentCount(context, node, callee);
  const intended = intendedParameters(context, node);

  node.arguments.forEach(({ value }, index) => {
    const position = intended[index];
    const declared = position === undefined ? undefined : callee.parameters[position];
    const reason = (): string => `that is the type of argument ${index + 1} of ${calleeName(node)}`;
    let type: Type;
    if (!declared) {
      type = infer(context, value);
    } else if (bindings && bindings.size < typeParameters.length) {
      type = checkGenericArgument(context, value, declared, bindings, reason);
    } else {
      type = checkArgument(context, value, (bindings && substitute(declared, bindings)) ?? declared, reason);
    }
    requireMoveOperator(context, value, type);
  });
  if (isCountRight) checkLabels(context, node);
  checkConvertedLiteral(context, node, callee);

  if (!bindings) {
    if (containsTypeParameter(callee.result)) {
      context.report(
        "invocation-type-inference",
        node,
        "a call cannot give a generic function, or a container of them",
      );
    }
    context.facts.calls.set(node, {
      parameters: callee.parameters,
      result: callee.result,
      typeArguments: noTypeParameters,
    });
    return callee.result;
  }
  const typeArguments = typeParameters.map((parameter) => bindings.get(parameter));
  const result = substitute(callee.result, bindings);
  checkTypeArguments(context, node, callee, typeArguments, result !== undefined);
  context.facts.calls.set(node, {
    parameters: callee.parameters.map((parameter) => substitute(parameter, bindings) ?? parameter),
    result: result ?? invalidType,
    typeArguments,
  });
  return result ?? invalidType;
}

function checkArgument(context: Context, value: Syntax.Expression, parameter: Type, reason: Reason): Type {
  if (!containsReference(parameter) || isInvalid(parameter)) return expect(context, value, parameter, reason);
  // `&value` takes its entitlements from the expected type. The parameter's type is therefore withheld, or the callee
  // would choose what `f(&value)` grants it.
  const type = infer(context, value);
  checkInferredArgument(context, value, type, parameter, reason);
  return type;
}

function checkGenericArgument(
  context: Context,
  value: Syntax.Expression,
  parameter: Type,
  bindings: TypeArguments,
  reason: Reason,
): Type {
  const type = infer(context, value);
  const isBound = unify(parameter, type, bindings, ({ expected, actual }) => {
    if (!isInvalid(actual) && !isInvalid(expected)) reportMismatch(context, value, actual, expected, reason);
  });
  const resolved = isBound ? substitute(parameter, bindings) : parameter;
  if (resolved) checkInferredArgument(context, value, type, resolved, reason);
  else context.report("invocation-type-inference", value, "cannot infer the type of this argument's parameter");
  return type;
}

/**
 * Checks that an argument whose type was inferred without its parameter fits that parameter. A literal may still take
 * the parameter's type.
 */
function checkInferredArgument(
  context: Context,
  value: Syntax.Expression,
  type: Type,
  parameter: Type,
  reason: Reason,
): void {
  const wanted = unwrapOptional(parameter);
  const isAdaptable =
    (value.kind === "IntegerLiteral" && (isInteger(wanted) || wanted === addressType)) ||
    (value.kind === "FixedPointLiteral" && isFixedPoint(wanted)) ||
    (value.kind === "StringLiteral" && wanted === characterType);
  if (isAdaptable) {
    infer(context, value, parameter);
  } else if (
    value.kind === "ArrayLiteral" &&
    type.kind === "array" &&
    parameter.kind === "array" &&
    parameter.size !== undefined &&
    isSubtype(type.element, parameter.element)
  ) {
    checkLiteralSize(context, value, parameter.size);
    recordType(context, value, parameter);
  } else {
    requireSubtype(context, value, type, parameter, reason);
  }
}

/** `UInt8(300)` is refused as `300 as UInt8` is. */
function checkConvertedLiteral(context: Context, node: Syntax.Invocation, callee: FunctionType): void {
  const target = callee.traits?.constructs;
  const value = target && node.arguments[0]?.value;
  if (!target || (value?.kind !== "IntegerLiteral" && value?.kind !== "FixedPointLiteral")) return;
  checkLiteralFits(context, value, target);
}

function bindTypeArguments(
  context: Context,
  node: Syntax.Invocation,
  typeParameters: readonly TypeParameter[],
): TypeArguments {
  const bindings: TypeArguments = new Map();
  for (const [index, annotation] of node.typeArguments.entries()) {
    const parameter = typeParameters[index];
    if (!parameter) {
      const message = `${calleeName(node)} takes ${counted(typeParameters.length, "type argument")}`;
      context.report("invalid-type-argument-count", annotation, message);
      break;
    }
    bindings.set(parameter, resolveTypeArgument(context, node, parameter, annotation));
  }
  return bindings;
}

function resolveTypeArgument(
  context: Context,
  node: Syntax.Invocation,
  parameter: TypeParameter,
  annotation: Syntax.TypeAnnotation,
): Type {
  const { bound } = parameter;
  const type = resolveType(context, annotation.type);
  // A type argument that misses its bound gets only that error, and none for a missing `@` or missing braces.
  if (!bound || isInvalid(type) || satisfiesBound(parameter, type)) return resolveAnnotation(context, annotation);
  const lacksAmpersand = bound.kind === "reference" && type.kind !== "reference";
  const wanted = lacksAmpersand ? "a reference type" : `a subtype of ${show(bound)}`;
  context.report("type-mismatch", annotation, `${calleeName(node)} needs ${wanted}, not ${show(type)}`, {
    hint: lacksAmpersand
      ? fixable(
          `write \`&${describeType(type)}\``,
          replace({ start: annotation.start, end: annotation.type.start }, "&"),
        )
      : undefined,
    details: { expected: bound, actual: type },
  });
  return invalidType;
}

function checkTypeArguments(
  context: Context,
  node: Syntax.Invocation,
  callee: FunctionType,
  typeArguments: readonly (Type | undefined)[],
  isResultKnown: boolean,
): void {
  const isMissing = callee.traits?.typeParameters?.some(
    ({ isOptional }, index) => !isOptional && !typeArguments[index],
  );
  if (isMissing || !isResultKnown) {
    const message = `cannot infer the type argument of ${calleeName(node)}`;
    const hint = `write it between angle brackets, before the arguments: \`<${exampleFor(callee)}>(…)\``;
    if (isMissing) context.report("type-parameter-type-inference", node, message, { hint, details: { isResultKnown } });
    else context.report("invocation-type-inference", node, message, { hint });
  }
  const problem = checkBuiltInCall(callee, typeArguments);
  if (problem)
    context.report(problem.code, (problem.at === "type-argument" && node.typeArguments[0]) || node, problem.message);
}

function exampleFor({ traits }: FunctionType): string {
  const bound = traits?.typeParameters?.[0]?.bound;
  if (bound?.kind !== "reference") return "T";
  return bound.referenced === accountType ? "auth(Storage) &Account" : "&T";
}
