// Bringing names into scope. Only variables and parameters may shadow another name.

import type { Span } from "../../source-file.ts";
import { labelIn } from "../../syntax/parameters.ts";
import type * as Syntax from "../../syntax/tree.ts";
import type { Type } from "../../types/model.ts";
import type { Binding } from "../checked-program.ts";
import { type DeclarationKind, kindOfBinding, kindOfType } from "../declaration-kinds.ts";
import type { Context } from "../state/context.ts";
import { builtInDepth, type Scoped, topLevelDepth } from "../state/scopes.ts";
import { Variable } from "../state/variable.ts";

export function createBinding(
  context: Context,
  name: Syntax.Name,
  kind: Binding["kind"],
  type: Type,
  parameterNames?: readonly string[],
  isPrivate = false,
): Binding {
  const location = context.values.depth === topLevelDepth ? context.location : undefined;
  const labels = parameterNames?.map(labelIn);
  const binding = { name: name.text, kind, type, labels, parameterNames, declaration: name, location, isPrivate };
  context.facts.bindings.set(name, binding);
  return binding;
}

/** Which names of outer scopes a declaration may hide. */
export type Shadowing = "nothing" | "declared names" | "anything";

export function declareValue(context: Context, binding: Binding, shadows: Shadowing): Variable | undefined {
  const variable = new Variable(binding, context.values.depth, binding.declaration);
  const name = binding.declaration ?? { text: binding.name, start: 0, end: 0 };
  return addVariable(context, name, variable, shadows) ? variable : undefined;
}

export function addVariable(context: Context, name: Syntax.Name, variable: Variable, shadows: Shadowing): boolean {
  const existing = context.values.find(name.text);
  if (existing && clashes(existing, variable.depth, shadows)) {
    const isOverload = existing.binding.kind === "function" && variable.binding.kind === "function";
    reportRedeclaration(context, name, existing.span, kindOfBinding(variable.binding), isOverload);
    return false;
  }
  context.values.add(name.text, variable);
  if (variable.isResource) context.frame.resources.push(variable);
  return true;
}

function clashes(existing: Scoped, depth: number, shadows: Shadowing): boolean {
  return (
    shadows === "nothing" || existing.depth === depth || (existing.depth === builtInDepth && shadows !== "anything")
  );
}

export function declareType(context: Context, name: Syntax.Name, type: Type, shadows: Shadowing): void {
  const { depth } = context.types;
  const existing = context.types.find(name.text);
  if (existing && clashes(existing, depth, shadows))
    reportRedeclaration(context, name, existing.span, kindOfType(type));
  else context.types.add(name.text, { type, depth, span: name });
}

export function reportRedeclaration(
  context: Context,
  name: Syntax.Name,
  previous: Span | undefined,
  kind: DeclarationKind,
  isOverload = false,
): void {
  if (isOverload) context.overloadedNames.add(name.text);
  const message = `\`${name.text}\` is already declared${previous ? "" : " by the language"}`;
  context.report("redeclaration", name, message, {
    hint: isOverload
      ? "Cadence has no overloading, even with other labels or types: give each function its own name"
      : "choose another name",
    notes: previous && [{ message: "first declared here", span: previous }],
    details: { name: name.text, kind },
  });
}
