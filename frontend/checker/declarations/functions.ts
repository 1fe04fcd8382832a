import { parameterNamesOf } from "../../syntax/parameters.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { functionOf } from "../../types/constructors.ts";
import type { FunctionType, Member } from "../../types/model.ts";
import { invalidType, voidType } from "../../types/primitives.ts";
import { checkModifier, isPrivate } from "../annotations/access.ts";
import { resolveAnnotation } from "../annotations/annotation.ts";
import { checkAllFieldsSet } from "../flow/initialization.ts";
import { leaveScope } from "../flow/resources.ts";
import { createBinding, declareValue, reportRedeclaration } from "../names/declare.ts";
import { type Context, Frame } from "../state/context.ts";
import { Exit } from "../state/flow-state.ts";
import { checkStatements } from "../statements/statements.ts";
import { describeResult } from "../wording/phrases.ts";
import { checkBeforeCalls, checkConditions, checkPostConditions, declareResult } from "./conditions.ts";

export interface BodyOptions {
  /** A function of an interface that only states conditions: it need not return, nor dispose of its resources. */
  readonly isRequirement?: boolean;
  /** For `init` and `prepare`. */
  readonly initializes?: { readonly name: string; readonly fields: ReadonlyMap<Member, Syntax.FieldDeclaration> };
}

export function resolveSignature(context: Context, node: Syntax.FunctionParts): FunctionType {
  const parameters = node.parameters.map(({ annotation }) => resolveAnnotation(context, annotation));
  const result = node.returnType ? resolveAnnotation(context, node.returnType) : voidType;
  const type = functionOf(parameters, result, node.isView);
  context.facts.functionTypes.set(node, type);
  return type;
}

export function declareFunction(context: Context, node: Syntax.FunctionDeclaration): void {
  const type = resolveSignature(context, node);
  const binding = createBinding(
    context,
    node.name,
    "function",
    type,
    parameterNamesOf(node.parameters),
    isPrivate(node.access),
  );
  declareValue(context, binding, "nothing");
}

export function checkLocalFunction(context: Context, node: Syntax.FunctionDeclaration): void {
  declareFunction(context, node);
  checkModifier(context, node);
  checkFunction(context, node);
}

export function checkFunctionExpression(context: Context, node: Syntax.FunctionExpression): FunctionType {
  const known = context.facts.functionTypes.get(node);
  if (known) return known;
  const type = resolveSignature(context, node);
  checkFunction(context, node);
  if (context.isInCondition) {
    context.report("function-expression-in-condition", node, "a condition cannot contain a function", {
      hint: "declare a `view` function elsewhere, and call it",
    });
  }
  return type;
}

export function checkFunction(context: Context, node: Syntax.FunctionParts, options: BodyOptions = {}): void {
  if (context.options.declarationsOnly) return;
  const { result, isView } = context.facts.functionTypes.get(node) ?? resolveSignature(context, node);
  const { frame, viewDepth } = context;
  const { isRequirement = false, initializes } = options;
  context.frame = new Frame(result, context.values.depth, initializes?.fields);
  const { flow } = context.frame;
  context.values.enter();
  declareParameters(context, node.parameters);
  if (node.body) {
    context.viewDepth = isView ? context.values.depth : undefined;
    checkBody(context, node.body, !isRequirement);
    if (!isRequirement && result !== voidType && !flow.has(Exit.exited)) {
      context.report(
        "missing-return-statement",
        node.body,
        `this function can end without returning ${describeResult(result)}`,
        {
          hint: "end every path with `return` or `panic(…)`",
        },
      );
    }
  }
  if (initializes) checkAllFieldsSet(context, initializes.name);
  leaveScope(context, !isRequirement && !flow.has(Exit.halted));
  context.frame = frame;
  context.viewDepth = viewDepth;
}

function checkBody(context: Context, body: Syntax.FunctionBody, checksLoss: boolean): void {
  context.values.enter();
  checkConditions(context, body.preConditions);
  checkBeforeCalls(context, body.postConditions);
  checkStatements(context, body.statements);
  if (body.hasPostBlock) declareResult(context);
  checkPostConditions(context, body.postConditions);
  leaveScope(context, checksLoss);
}

/** The types of the parameters must have been resolved. */
export function declareParameters(context: Context, parameters: readonly Syntax.Parameter[]): void {
  let labels: Map<string, Syntax.Name> | undefined;
  for (const { label, name, annotation } of parameters) {
    const type = context.facts.writtenTypes.get(annotation.type) ?? invalidType;
    declareValue(context, createBinding(context, name, "parameter", type), "anything");
    if (!label || label.text === "_") continue;
    labels ??= new Map();
    const previous = labels.get(label.text);
    if (previous) reportRedeclaration(context, label, previous, "argument label");
    labels.set(label.text, label);
  }
}
