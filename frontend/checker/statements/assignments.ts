import { fixable, type Hint, replace } from "../../diagnostics/hints.ts";
import type * as Syntax from "../../syntax/tree.ts";
import type { Member, Type } from "../../types/model.ts";
import { invalidType } from "../../types/primitives.ts";
import { containsReference, isResource } from "../../types/properties.ts";
import type { Binding } from "../checked-program.ts";
import { expect, infer, recordType, requireSubtype } from "../expressions/expression.ts";
import { findVariable } from "../expressions/identifiers.ts";
import { checkIndex } from "../expressions/indexing.ts";
import { accessMember, checkFieldNotCaptured } from "../expressions/members.ts";
import { initializeField, initializeIntendedField } from "../flow/initialization.ts";
import { isPlace, isSelf, ownMember, type Place } from "../flow/places.ts";
import { checkWriteAllowed } from "../flow/purity.ts";
import { trackReferents } from "../flow/referents.ts";
import { checkNotCaptured, checkTransfer, consume, variableNamedBy } from "../flow/resources.ts";
import type { Context } from "../state/context.ts";
import { show } from "../wording/phrases.ts";

const assigned = "that is the type of what is assigned to";
const placeHint = "only a variable, or a field or an element reached from one, can be written; use a variable";

export function checkAssignment(context: Context, statement: Syntax.Assignment): void {
  assign(context, statement, statement.target, statement.transfer, statement.value);
}

/** Also the second half of `let old <- target <- value`. */
export function assign(
  context: Context,
  statement: Syntax.Assignment | Syntax.VariableDeclaration,
  target: Syntax.Expression,
  transfer: Syntax.Transfer,
  value: Syntax.Expression,
): void {
  const targetType = isPlace(target) ? checkTarget(context, target) : reportInvalidTarget(context, target);
  const isOwnField = ownMember(context, target) !== undefined;
  // `&value` takes its entitlements from the expected type. The target's type is therefore withheld if it holds
  // references, unless the target is a field of `self`.
  const expected = isOwnField || !containsReference(targetType) ? targetType : undefined;
  const actual = infer(context, value, expected, assigned);
  const valueType = requireSubtype(context, value, actual, targetType, assigned);
  checkTransfer(context, transfer, targetType);

  const isEmpty = statement.kind === "Variable" || (isOwnField && context.frame.fields !== undefined);
  if (isResource(targetType) && (transfer.operator === "<-!" ? targetType.kind !== "optional" : !isEmpty)) {
    context.report("invalid-resource-assignment", target, "this assignment would lose the resource that is there", {
      hint:
        targetType.kind === "optional"
          ? "use `<-!`, which fails unless it is nil, or take the old value with `let old <- target <- new`"
          : "take the old value with `let old <- target <- new`, or swap with `<->`",
    });
  }
  checkWriteAllowed(context, statement, target);
  consume(context, value, expected ? valueType : actual);
  const variable = variableNamedBy(context, target);
  if (variable) trackReferents(context, variable, value);
}

export function reportInvalidTarget(context: Context, target: Syntax.Expression): Type {
  context.report("invalid-assignment-target", target, "this cannot be assigned to", { hint: placeHint });
  return invalidType;
}

export function checkSwap(context: Context, swap: Syntax.Swap): void {
  const { left, right } = swap;
  const leftType = checkSwapSide(context, swap, "left");
  const rightType = checkSwapSide(context, swap, "right");
  const reason = "that is the type of the other side of the swap";
  expect(context, left, rightType, reason);
  expect(context, right, leftType, reason);
  checkWriteAllowed(context, swap, left);
  checkWriteAllowed(context, swap, right);
  recordType(context, left, leftType);
  recordType(context, right, rightType);
}

function checkSwapSide(context: Context, swap: Syntax.Swap, side: "left" | "right"): Type {
  const target = swap[side];
  if (isPlace(target)) return checkTarget(context, target);
  context.report("invalid-swap-expression", target, "this cannot be swapped", { hint: placeHint, details: { side } });
  return invalidType;
}

function checkTarget(context: Context, target: Place): Type {
  if (target.kind === "Identifier") return recordType(context, target, checkVariableTarget(context, target));
  if (target.kind === "Member") return recordType(context, target, checkMemberTarget(context, target));
  return recordType(context, target, checkIndex(context, target, true));
}

function checkVariableTarget(context: Context, target: Syntax.Identifier): Type {
  const variable = findVariable(context, target);
  if (!variable) {
    initializeIntendedField(context, target.text);
    return invalidType;
  }
  if (variable.isResource) checkNotCaptured(context, variable, target);
  const { kind, declaration } = variable.binding;
  const isImported = declaration !== variable.span;
  if (kind !== "var" || isImported) {
    context.report("assignment-to-constant", target, `\`${target.text}\` is a constant`, {
      hint: isImported ? undefined : constantHint(context, variable.binding),
      notes: variable.span && [{ message: isImported ? "imported here" : "declared here", span: variable.span }],
      details: { name: target.text },
    });
  }
  return variable.type;
}

function constantHint({ file }: Context, { kind, declaration }: Binding): Hint | undefined {
  if (kind === "parameter") return "copy the parameter into a `var` first";
  if (kind !== "let") return undefined;
  // A loop's variable has no keyword.
  const keyword = declaration && { start: declaration.start - "let ".length, end: declaration.start - 1 };
  const fixes = keyword && file.text.slice(keyword.start, keyword.end) === "let" ? [replace(keyword, "var")] : [];
  return fixable("declare it with `var` instead of `let`", ...fixes);
}

function checkMemberTarget(context: Context, target: Syntax.MemberExpression): Type {
  const type = accessMember(context, target, "write");
  const member = context.facts.members.get(target)?.member;
  if (!member) {
    if (isSelf(context, target.receiver)) initializeIntendedField(context, target.name.text);
    return invalidType;
  }
  if (target.isOptional) {
    context.report("unsupported-optional-chaining-assignment", target, "cannot assign through `?.`", {
      hint: "unwrap the optional with `if let` first",
    });
  }
  const { container } = member;
  if (container.kind !== "composite" || !context.containers.has(container)) {
    const message = `\`${member.name}\` can be assigned only inside ${show(container)}, whatever its access`;
    context.report("invalid-assignment-access", target.name, message, {
      hint: member.kind === "var" ? `give ${show(container)} a function that sets it` : undefined,
      details: { member },
    });
    return type;
  }
  const isInitializing = context.frame.fields !== undefined && ownMember(context, target) !== undefined;
  const isWritable = isInitializing ? initializeField(context, member, target.name) : member.kind === "var";
  if (!isWritable) reportConstantMember(context, member, target.name);
  checkFieldNotCaptured(context, target, type);
  return type;
}

function reportConstantMember(context: Context, member: Member, name: Syntax.Name): void {
  const what = member.kind === "function" ? "a function" : "a constant";
  context.report("assignment-to-constant-member", name, `\`${name.text}\` is ${what} and cannot be assigned`, {
    hint: member.kind === "let" && !member.isBuiltIn ? "declare the field with `var`" : undefined,
    details: { name: name.text },
  });
}
