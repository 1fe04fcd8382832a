// Pre- and post-conditions, with `before` and `result`.

import type * as Syntax from "../../syntax/tree.ts";
import { forEachChild, type Node } from "../../syntax/walk.ts";
import { functionOf, optionalOf, referenceTo } from "../../types/constructors.ts";
import { type Type, TypeParameter } from "../../types/model.ts";
import { anyStructType, stringType, voidType } from "../../types/primitives.ts";
import { isResource } from "../../types/properties.ts";
import type { Binding } from "../checked-program.ts";
import { kindOfBinding } from "../declaration-kinds.ts";
import { expect, infer, recordType } from "../expressions/expression.ts";
import { checkReferentsValid, trackReferents } from "../flow/referents.ts";
import type { Context } from "../state/context.ts";
import { Exit } from "../state/flow-state.ts";
import { implicitBinding, Variable } from "../state/variable.ts";
import { checkTest } from "../statements/branches.ts";
import { show } from "../wording/phrases.ts";
import { checkEmit } from "./events.ts";

const beforeTypeParameter = new TypeParameter("T", anyStructType);
const beforeBinding = implicitBinding(
  "before",
  "built-in",
  functionOf([beforeTypeParameter], beforeTypeParameter, true, { typeParameters: [beforeTypeParameter] }),
);

export function checkConditions(context: Context, conditions: readonly Syntax.Condition[]): void {
  if (conditions.length === 0) return;
  const { viewDepth, isInCondition } = context;
  context.viewDepth = context.values.depth;
  context.isInCondition = true;
  for (const condition of conditions) checkCondition(context, condition);
  context.viewDepth = viewDepth;
  context.isInCondition = isInCondition;
}

function checkCondition(context: Context, condition: Syntax.Condition): void {
  if (condition.kind === "TestCondition") {
    checkTest(context, condition.test);
    if (condition.message) expect(context, condition.message, stringType, "this is the condition's message");
  } else if (context.beforeValues.has(condition.invocation)) {
    context.report("invalid-emit-condition", condition.invocation, "`before` is not an event", {
      hint: "use it in the event's arguments",
    });
  } else {
    checkEmit(context, condition);
  }
}

/** Checks the argument of each `before(…)` where it is evaluated: ahead of the function's statements. Gives those calls. */
export function checkBeforeCalls(context: Context, postConditions: readonly Syntax.Condition[]): Syntax.Invocation[] {
  const found: Syntax.Invocation[] = [];
  const { viewDepth } = context;
  context.viewDepth = context.values.depth;
  for (const condition of postConditions) {
    if (condition.kind === "Emit") {
      collectBeforeCalls(context, condition.invocation, found);
    } else {
      collectBeforeCalls(context, condition.test, found);
      if (condition.message) collectBeforeCalls(context, condition.message, found);
    }
  }
  context.viewDepth = viewDepth;
  return found;
}

function collectBeforeCalls(context: Context, node: Node, found: Syntax.Invocation[]): void {
  if (node.kind === "FunctionExpression") return;
  forEachChild(node, (child) => collectBeforeCalls(context, child, found));
  if (node.kind !== "Invocation" || node.callee.kind !== "Identifier" || node.callee.text !== "before") return;
  const [argument] = node.arguments;
  if (!argument || node.arguments.length > 1) return;

  // Cadence evaluates each `before` as a statement of its own, so it can be unreachable like one.
  if (context.frame.flow.has(Exit.exited)) {
    context.report("unreachable-statement", argument.value, "this `before` can never be worked out", {
      hint: "a pre-condition or an earlier `before` always panics",
    });
  }
  const type = infer(context, argument.value);
  if (isResource(type)) {
    context.report("incorrect-transfer-operation", argument.value, `\`before\` would copy the resource ${show(type)}`, {
      hint: "apply `before` to the fields that the condition needs",
    });
  }
  const saved = new Variable(implicitBinding("before", "let", type), context.values.depth, undefined);
  trackReferents(context, saved, argument.value);
  context.beforeValues.set(node, saved);
  found.push(node);
  context.facts.bindings.set(node.callee, beforeBinding);
  context.facts.calls.set(node, { parameters: [type], result: type, typeArguments: [type] });
  recordType(context, node.callee, beforeBinding.type);
}

export function useBeforeValue(context: Context, node: Syntax.Invocation, saved: Variable): Type {
  checkReferentsValid(context, saved, node);
  return saved.type;
}

/** Post-conditions are checked after the function's statements, and in their scope. */
export function checkPostConditions(context: Context, conditions: readonly Syntax.Condition[]): void {
  if (conditions.length === 0) return;
  declareImplicit(context, beforeBinding);
  checkConditions(context, conditions);
}

export function declareResult(context: Context): void {
  const { returnType } = context.frame;
  if (returnType !== voidType)
    declareImplicit(context, implicitBinding("result", "result", typeOfResult(context, returnType)));
}

function declareImplicit(context: Context, binding: Binding): void {
  const { name } = binding;
  const existing = context.values.find(name);
  if (!existing?.span) {
    context.values.add(name, new Variable(binding, context.values.depth, undefined));
    return;
  }
  const code = name === "result" ? "result-variable-conflict" : "redeclaration";
  context.report(code, existing.span, `\`${name}\` has a meaning of its own in a function with post-conditions`, {
    hint: "choose another name",
    details: { name, kind: name === "before" ? "function" : kindOfBinding(existing.binding) },
  });
}

/** The type of `result`. For a resource it is a reference, since the resource itself goes to the caller. */
function typeOfResult(context: Context, returnType: Type): Type {
  if (!isResource(returnType)) return returnType;
  const inner = returnType.kind === "optional" ? returnType.inner : returnType;
  const reference = referenceTo(inner, context.ownerAuthorization(inner));
  return returnType.kind === "optional" ? optionalOf(reference) : reference;
}
