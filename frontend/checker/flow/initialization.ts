// `init` and `prepare` must set every field, before reading it and before using `self` as a whole.

import { nearestNames } from "../../diagnostics/nearest-names.ts";
import type * as Syntax from "../../syntax/tree.ts";
import type { CompositeType, Member } from "../../types/model.ts";
import { isResource } from "../../types/properties.ts";
import type { Context } from "../state/context.ts";
import { Exit } from "../state/flow-state.ts";

export function fieldsToInitialize(
  type: CompositeType,
  declarations: readonly Syntax.Declaration[],
): Map<Member, Syntax.FieldDeclaration> {
  const fields = new Map<Member, Syntax.FieldDeclaration>();
  for (const declaration of declarations) {
    if (declaration.kind !== "Field") continue;
    const member = type.members.get(declaration.name.text);
    if (member) fields.set(member, declaration);
  }
  return fields;
}

export function checkSelfIsInitialized(context: Context, use: Syntax.Expression): void {
  const { fields, flow } = context.frame;
  if (!fields || flow.initializedCount === fields.size) return;
  const missing = [...fields.keys()].find((field) => !flow.isInitialized(field));
  context.report("uninitialized-use", use, "`self` is used before all of its fields are initialized", {
    hint: `assign \`self.${missing?.name}\` first`,
  });
}

export function checkFieldIsSet(context: Context, member: Member, name: Syntax.Name): void {
  const { fields, flow } = context.frame;
  if (!fields?.has(member) || flow.isInitialized(member)) return;
  context.report("uninitialized-field-access", name, `\`self.${name.text}\` is read before it is initialized`, {
    hint: "assign it first, on every path",
    details: { name: name.text },
  });
}

/** Records `self.member = …` in an initializer. Returns false where the member is no field that it may set. */
export function initializeField(context: Context, member: Member, name: Syntax.Name): boolean {
  const { fields, flow } = context.frame;
  // An assignment that an earlier `return` may skip does not initialize the field.
  if (flow.has(Exit.mayHaveReturned)) return true;
  if (!fields?.has(member)) return false;
  if (flow.isInitialized(member) && (member.kind !== "var" || isResource(member.type))) {
    context.report("field-reinitialization", name, `\`self.${name.text}\` is already initialized`, {
      hint: "a constant or a resource field is assigned only once",
      details: { name: name.text },
    });
  }
  if (!flow.isInitialized(member)) context.facts.firstAssignments.add(name);
  flow.initialize(member);
  return true;
}

/**
 * Counts an assignment to a misspelt name for the field that it most likely means, so that the field is not also
 * reported as uninitialized.
 */
export function initializeIntendedField(context: Context, name: string): void {
  const { fields, flow } = context.frame;
  const unset = [...(fields?.keys() ?? [])].filter((field) => !flow.isInitialized(field));
  const names = unset.map((field) => field.name);
  const intended = unset[names.indexOf(names.includes(name) ? name : (nearestNames(name, names)[0] ?? ""))];
  if (intended) flow.initialize(intended);
}

export function checkAllFieldsSet(context: Context, initializer: string): void {
  const { fields, flow } = context.frame;
  for (const [member, { name }] of fields ?? []) {
    if (flow.isInitialized(member)) continue;
    const assignment = `self.${name.text} ${isResource(member.type) ? "<-" : "="} …`;
    context.report("field-uninitialized", name, `the field \`${name.text}\` is not always initialized`, {
      hint: `write \`${assignment}\` on every path through \`${initializer}\`, before any \`return\``,
      details: { name: name.text, type: member.container },
    });
  }
}
