import type * as Syntax from "../../syntax/tree.ts";
import { optionalOf } from "../../types/constructors.ts";
import type { Type } from "../../types/model.ts";
import { isInvalid, isResource } from "../../types/properties.ts";
import { isSameType } from "../../types/subtyping.ts";
import { checkModifier, isPrivate } from "../annotations/access.ts";
import { resolveAnnotation } from "../annotations/annotation.ts";
import { checkCast } from "../expressions/casts.ts";
import { infer, recordType, requireSubtype } from "../expressions/expression.ts";
import { isPlace } from "../flow/places.ts";
import { trackReferents } from "../flow/referents.ts";
import { checkTransfer, consume, variableNamedBy } from "../flow/resources.ts";
import { createBinding, declareValue } from "../names/declare.ts";
import type { Context } from "../state/context.ts";
import { show } from "../wording/phrases.ts";
import { assign, reportInvalidTarget } from "./assignments.ts";

const annotated = "the variable is declared with that type";

export function checkVariableDeclaration(context: Context, declaration: Syntax.VariableDeclaration): void {
  const { annotation, value } = declaration;
  const written = annotation && resolveAnnotation(context, annotation);
  const valueType = requireSubtype(context, value, infer(context, value, written, annotated), written, annotated);
  const type = written ?? valueType;
  transferValue(context, declaration, type, valueType);
  declareVariable(context, declaration, type);
}

/** Checks the test of `if let` or `guard let`, and returns the type of its variable. */
export function checkOptionalBinding(context: Context, declaration: Syntax.VariableDeclaration): Type {
  const { annotation, value } = declaration;
  const written = annotation && resolveAnnotation(context, annotation);
  const expected = written && optionalOf(written);
  const actual =
    value.kind === "Cast"
      ? recordType(context, value, checkCast(context, value, true))
      : infer(context, value, expected, annotated);
  const valueType = requireSubtype(context, value, actual, expected, annotated);
  if ((valueType.kind !== "optional" || (written && isSameType(valueType, written))) && !isInvalid(valueType)) {
    const wanted = expected ? show(expected) : "an optional";
    context.report("type-mismatch", value, `expected ${wanted} to unwrap, but this is ${show(valueType)}`, {
      hint: "there is nothing to test here: use a plain `let`",
      details: { expected, actual: valueType },
    });
  }
  const type = written ?? (valueType.kind === "optional" ? valueType.inner : valueType);
  transferValue(context, declaration, type, valueType);
  return type;
}

export function declareOptionalBinding(context: Context, declaration: Syntax.VariableDeclaration, type: Type): void {
  const { value } = declaration;
  // `as?` takes a resource only where it succeeds.
  if (value.kind === "Cast" && value.operator === "as?") {
    const operandType = context.facts.expressionTypes.get(value.operand);
    if (operandType) consume(context, value.operand, operandType);
  }
  declareVariable(context, declaration, type);
}

function transferValue(context: Context, declaration: Syntax.VariableDeclaration, type: Type, valueType: Type): void {
  const { value, transfer, replacement } = declaration;
  checkModifier(context, declaration);
  checkTransfer(context, transfer, type);
  if (!replacement) {
    consume(context, value, type);
    return;
  }
  if (!isPlace(value)) {
    reportInvalidTarget(context, value);
    return;
  }
  if (!isInvalid(valueType) && !isResource(valueType)) {
    const message = `only a resource can be replaced as it is taken, but this is ${show(valueType)}`;
    context.report("non-resource-type", value, message, { hint: "read it and assign to it in two statements" });
  }
  // In `let old <- place <- new`, `place` counts as moved while `new` is checked. Afterwards it is checked again, since
  // `new` must not have moved what contains it.
  const source = isResource(type) ? variableNamedBy(context, value) : undefined;
  const invalidation = source?.invalidation;
  if (source) source.invalidation ??= { verb: "moved", isDefinite: false, span: value };
  assign(context, declaration, value, replacement.transfer, replacement.value);
  if (source) source.invalidation = invalidation;
  infer(context, value);
}

function declareVariable(context: Context, declaration: Syntax.VariableDeclaration, type: Type): void {
  const { name, isConstant, access, value } = declaration;
  const binding = createBinding(context, name, isConstant ? "let" : "var", type, undefined, isPrivate(access));
  const variable = declareValue(context, binding, "declared names");
  if (variable) trackReferents(context, variable, value);
}
