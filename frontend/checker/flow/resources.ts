// Linearity: each resource is moved or destroyed exactly once, and not used afterwards.

import { fixable, insert, replace } from "../../diagnostics/hints.ts";
import type { Span } from "../../source-file.ts";
import type * as Syntax from "../../syntax/tree.ts";
import type { Member, Type } from "../../types/model.ts";
import { isInvalid, isResource } from "../../types/properties.ts";
import type { Context } from "../state/context.ts";
import { Exit, type Invalidation, mayHaveJumped, type ResourceHolder } from "../state/flow-state.ts";
import type { Variable } from "../state/variable.ts";
import { show } from "../wording/phrases.ts";
import { isPlace, ownMember } from "./places.ts";

/** Records that the value of an expression is consumed. Does nothing unless it is a resource. */
export function consume(
  context: Context,
  expression: Syntax.Expression,
  type: Type,
  verb: Invalidation["verb"] = "moved",
): void {
  if (!isResource(type)) return;
  if (context.isInCondition && context.isInInterface) {
    const message = `a resource cannot be ${verb} in a condition of an interface`;
    context.report("invalid-interface-condition-resource-invalidation", expression, message, {
      hint: "pass a reference instead",
    });
  }
  const variable = variableNamedBy(context, expression);
  const field = context.isInExecute ? ownMember(context, expression) : undefined;
  if (variable) consumeVariable(context, variable, expression, verb);
  else if (field) consumeField(context, field, expression, verb);
  else if (expression.kind === "Member" || expression.kind === "Index") reportNestedMove(context, expression, verb);
}

export function variableNamedBy(context: Context, expression: Syntax.Expression): Variable | undefined {
  return expression.kind === "Identifier" ? context.values.find(expression.text) : undefined;
}

function consumeVariable(context: Context, variable: Variable, span: Span, verb: Invalidation["verb"]): void {
  if (variable.binding.kind === "self") {
    context.report("invalid-self-invalidation", span, `\`self\` cannot be ${verb}`, {
      hint: "only the code that owns a resource can give it up; use `&self` to pass a reference",
      details: { verb },
    });
  }
  const { flow } = context.frame;
  if (flow.has(Exit.exited)) return;
  context.facts.forEditors?.moves.push({ holder: variable.binding, verb, span });
  // A `break` or a `continue` since the variable's declaration may skip this move.
  const isDefinite = !variable.span || Math.max(flow.lastLoopJump, flow.lastSwitchJump) < variable.span.start;
  flow.invalidate(variable, { verb, isDefinite, span });
}

function consumeField(context: Context, field: Member, span: Span, verb: Invalidation["verb"]): void {
  const { flow } = context.frame;
  if (flow.has(Exit.exited)) return;
  context.facts.forEditors?.moves.push({ holder: field, verb, span });
  const holder = context.movedFields.get(field) ?? { invalidation: undefined, isInScope: true };
  context.movedFields.set(field, holder);
  flow.invalidate(holder, { verb, isDefinite: !flow.has(Exit.mayHaveReturned | mayHaveJumped), span });
}

function reportNestedMove(context: Context, place: Syntax.Expression, verb: Invalidation["verb"]): void {
  const isField = place.kind === "Member";
  const message = `a resource cannot be ${verb} out of ${isField ? "a field" : "its container"}, which would leave a hole`;
  context.report("invalid-nested-resource-move", place, message, {
    hint: isField
      ? "put another value in its place, with `let old <- x.field <- new` or `<->`, or take a reference with `&`"
      : "take it out with `remove(at:)` or `remove(key:)`, swap it with `<->`, or take a reference with `&`",
  });
}

export function invalidationNote({ verb, isDefinite, span }: Invalidation): { message: string; span: Span } {
  return { message: isDefinite ? `${verb} here` : `${verb} here, on some paths`, span };
}

export function checkNotInvalidated(context: Context, holder: ResourceHolder | undefined, use: Syntax.Name): void {
  const invalidation = holder?.invalidation;
  if (!invalidation || !context.isFirstReportOf(invalidation.span)) return;
  const message = `\`${use.text}\` is used after it ${invalidation.isDefinite ? "was" : "may have been"} ${invalidation.verb}`;
  context.report("resource-use-after-invalidation", use, message, {
    hint: "a resource is in one place at a time: use it before that point",
    notes: [invalidationNote(invalidation)],
    details: { verb: invalidation.verb },
  });
}

export function checkNotCaptured(context: Context, variable: Variable, use: Syntax.Name): void {
  if (variable.depth > context.frame.depth) return;
  context.report("resource-capturing", use, `a function cannot capture the resource \`${use.text}\``, {
    hint: "pass it as an argument, or capture a reference to it",
    details: { name: use.text },
  });
}

/** Reports the resources of this depth or more that are still held where control leaves their scope. */
export function checkNoneLost(context: Context, depth: number, exit?: Span): void {
  const { flow, resources } = context.frame;
  if (flow.has(Exit.exited) && !flow.has(mayHaveJumped)) return;
  for (let index = resources.length - 1; index >= 0; index--) {
    const variable = resources[index];
    if (!variable || variable.depth < depth) return;
    if (variable.invalidation?.isDefinite || variable.isReportedLost) continue;
    variable.isReportedLost = true;
    reportLostVariable(context, variable, exit);
  }
}

function reportLostVariable(context: Context, { span, binding, invalidation }: Variable, exit?: Span): void {
  if (!span) return;
  const notes = invalidation ? [invalidationNote(invalidation)] : [];
  if (exit) notes.push({ message: "still held at this return", span: exit });
  const message = `the resource in \`${binding.name}\` ${invalidation || exit ? "may be" : "is"} lost`;
  context.report("resource-loss", span, message, {
    hint: `on every path, move it somewhere with \`<-\` or end it with \`destroy ${binding.name}\``,
    notes,
  });
}

export function leaveScope(context: Context, checksLoss = true): void {
  const { resources } = context.frame;
  if (resources.length > 0) {
    const { depth } = context.values;
    if (checksLoss) checkNoneLost(context, depth);
    for (let last = resources.at(-1); last && last.depth >= depth; last = resources.at(-1)) {
      last.isInScope = false;
      resources.pop();
    }
  }
  context.values.leave();
}

/**
 * A resource that is used without being moved must be in a variable, a field or an element: `makeVault().balance` loses
 * the vault.
 */
export function checkNotTemporaryResource(context: Context, expression: Syntax.Expression, type: Type): void {
  if (isResource(type) && !isPlace(expression)) reportLostValue(context, expression);
}

export function reportLostValue(context: Context, expression: Syntax.Expression): void {
  context.report("resource-loss", expression, "the resource that this expression gives is lost", {
    hint: "move it into a variable with `let name <- …`, or `destroy` it",
  });
}

/** Arguments, elements and returned values need `<-` before a resource. */
export function requireMoveOperator(context: Context, expression: Syntax.Expression, type: Type): void {
  if (!isResource(type) || (expression.kind === "Unary" && expression.operator === "<-")) return;
  context.report("missing-move-operation", expression, `${show(type)} is a resource, so it must be moved here`, {
    hint: fixable("write `<-` before it", insert(expression.start, "<-")),
  });
  suppressLossError(context, expression);
}

/** After an error in the move of a variable, keeps its resource from being reported as lost too. */
export function suppressLossError(context: Context, expression: Syntax.Expression): void {
  const variable = variableNamedBy(context, expression);
  if (variable) variable.isReportedLost = true;
}

export function checkTransfer(context: Context, transfer: Syntax.Transfer, type: Type): void {
  const isMove = transfer.operator !== "=";
  if (isMove === isResource(type) || (isMove && isInvalid(type))) return;
  const message = isMove
    ? `${show(type)} is not a resource, so it cannot be moved`
    : `${show(type)} is a resource, so it cannot be copied`;
  const operator = isMove ? "=" : "<-";
  const hint = fixable(`write \`${operator}\` instead of \`${transfer.operator}\``, replace(transfer, operator));
  context.report("incorrect-transfer-operation", transfer, message, { hint });
}
