// The second pass: composites get their fields, functions and initializers, and their names become values.

import { builtInMember } from "../../built-ins/index.ts";
import { fixable, insert, write } from "../../diagnostics/hints.ts";
import { labelIn, parameterNamesOf } from "../../syntax/parameters.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { functionOf, optionalOf } from "../../types/constructors.ts";
import { permits } from "../../types/entitlements.ts";
import type { CompositeType, Member } from "../../types/model.ts";
import { invalidType } from "../../types/primitives.ts";
import { isInvalid } from "../../types/properties.ts";
import { isStorable } from "../../types/storability.ts";
import { isPrivate, publicAccess, resolveAccess } from "../annotations/access.ts";
import { resolveAnnotation } from "../annotations/annotation.ts";
import { supportsInterfaces } from "../annotations/intersections.ts";
import type { Binding } from "../checked-program.ts";
import { describeDeclaration, describeKind } from "../declaration-kinds.ts";
import { createBinding, reportRedeclaration } from "../names/declare.ts";
import type { Context } from "../state/context.ts";
import { show, withArticle } from "../wording/phrases.ts";
import { resolveConformances } from "./declare-types.ts";
import { resolveSignature } from "./functions.ts";
import { type Composite, enterNestedTypes, initializersOf } from "./outline.ts";

export function resolveInterfaceConformances(context: Context, composites: readonly Composite[]): void {
  for (const { declaration, type } of composites) if (type.isInterface) resolveConformances(context, declaration, type);
}

/** Returns the value that the composite's name stands for; an interface has none. */
export function declareMembers(context: Context, composite: Composite): Binding | undefined {
  const { declaration, type, nested } = composite;
  enterNestedTypes(context, composite);
  resolveInterfaceConformances(context, nested);
  if (type.base === invalidType || hasUnresolvedConformance(composite)) context.incompleteTypes.add(type);
  declareInitializer(context, declaration, type);
  if (type.isInterface) declareOwnMembers(context, composite);
  for (const each of nested) {
    const binding = declareMembers(context, each);
    if (!binding || type.isInterface) continue;
    const { name, labels, parameterNames = [] } = binding;
    const access = context.constructorAccess.get(each.type) ?? publicAccess;
    const member = { name, kind: "function", type: binding.type, access, container: type } as const;
    type.statics.set(name, labels ? { ...member, labels, parameterNames } : member);
  }
  if (!type.isInterface) declareOwnMembers(context, composite);
  context.types.leave();
  return type.isInterface ? undefined : bindName(context, composite);
}

/** What follows the colon of an enum is its raw type, and an attachment has no conformances. */
function hasUnresolvedConformance({ declaration, type }: Composite): boolean {
  return supportsInterfaces(type) && type.conformances.length < declaration.conformances.length;
}

function declareInitializer(context: Context, declaration: Syntax.CompositeDeclaration, type: CompositeType): void {
  const [initializer, second] = initializersOf(declaration);
  if (!initializer) return;
  if (second) reportRedeclaration(context, second.name, initializer.name, "initializer", true);
  const signature = resolveSignature(context, initializer);
  const parameters = initializer.parameters.map(({ label, name }, index) => ({
    label: label?.text,
    name: name.text,
    type: signature.parameters[index] ?? invalidType,
  }));
  type.initializer = { isView: initializer.isView || type.keyword === "event", parameters };
  const access = resolveAccess(context, initializer.access);
  if (!permits(access, publicAccess) && type.keyword !== "event") context.constructorAccess.set(type, access);
}

function bindName(context: Context, { declaration, type }: Composite): Binding {
  const { name, keyword } = declaration;
  if (keyword === "contract") return createBinding(context, name, "contract", type);
  const traits = { constructs: type };
  if (keyword === "enum") {
    const lookUp = functionOf([type.rawType ?? invalidType], optionalOf(type), true, traits);
    return createBinding(context, name, "constructor", lookUp, ["rawValue"]);
  }
  const { parameters = [], isView = true } = type.initializer ?? {};
  const constructs = functionOf(
    parameters.map((parameter) => parameter.type),
    type,
    isView,
    traits,
  );
  const names = parameterNamesOf(initializersOf(declaration)[0]?.parameters ?? []);
  return createBinding(context, name, "constructor", constructs, names, context.constructorAccess.has(type));
}

function declareOwnMembers(context: Context, { declaration, type }: Composite): void {
  if (type.keyword === "event" && !type.isInterface) {
    for (const { name, type: fieldType } of type.initializer?.parameters ?? []) {
      type.members.set(name, { name, kind: "let", type: fieldType, access: publicAccess, container: type });
    }
  } else if (type.keyword === "enum" && !type.isInterface) {
    declareCases(context, declaration, type);
  } else {
    declareFieldsAndFunctions(context, declaration.members, type);
  }
}

function declareCases(context: Context, declaration: Syntax.CompositeDeclaration, type: CompositeType): void {
  for (const member of declaration.members) {
    if (member.kind !== "EnumCase") {
      const message = `an enum holds only cases, and cannot have ${withArticle(describeDeclaration(member))}`;
      context.report("invalid-non-enum-case", member, message);
      continue;
    }
    if (!member.access || isPrivate(member.access)) {
      context.report("invalid-access-modifier", member, "the cases of an enum must be public", {
        hint: write(member, `access(all) case ${member.name.text}`),
        details: { kind: "enum case", access: member.access, rule: "case" },
      });
    }
    const name = member.name.text;
    type.statics.set(name, { name, kind: "let", type, access: publicAccess, container: type, isBuiltIn: true });
  }
  type.cases = [...type.statics.keys()];
}

export function declareFieldsAndFunctions(
  context: Context,
  declarations: readonly Syntax.Declaration[],
  type: CompositeType,
): void {
  const enumCase = declarations.find(({ kind }) => kind === "EnumCase");
  if (enumCase) {
    context.report(
      "invalid-enum-case",
      enumCase,
      `${withArticle(describeKind(type))} cannot have cases; only an enum can`,
      { details: { kind: describeKind(type) } },
    );
  }
  // The members are added to the type only at the end. If a signature in the interface `I` mentions `{I}`, that
  // intersection must not yet find them, or it would report a clash with inherited ones.
  const members: Member[] = [];
  for (const declaration of declarations) {
    if (declaration.kind !== "Field" && declaration.kind !== "Function") continue;
    const { name, access } = declaration;
    const member =
      declaration.kind === "Field"
        ? fieldMember(context, declaration, type)
        : functionMember(context, declaration, type);
    if (builtInMember(type, name.text)) {
      context.report("invalid-declaration", name, `every ${type.keyword} already has \`${name.text}\``, {
        hint: "choose another name",
        details: { kind: describeDeclaration(declaration), name: name.text },
      });
      if (declaration.kind === "Function") continue;
    }
    if (type.isInterface && access && member.access.kind === "self") {
      context.report("invalid-access-modifier", access, "a private member of an interface could never be used", {
        hint: "use `access(contract)` or wider",
        details: { kind: describeDeclaration(declaration), access, rule: "requirement" },
      });
    }
    members.push(member);
    if (type.keyword === "contract" && declaration.kind === "Field") checkStorable(context, name, member);
  }
  for (const member of members) type.members.set(member.name, member);
}

function fieldMember(context: Context, field: Syntax.FieldDeclaration, container: CompositeType): Member {
  const { name, keyword } = field;
  const access = resolveAccess(context, field.access);
  const written = resolveAnnotation(context, field.annotation);
  // Without its mapping, nobody can tell which entitlements reading the field gives.
  const type = field.access?.kind === "Mapping" && access.kind !== "mapping" ? invalidType : written;
  if (!keyword && !container.isInterface) {
    context.report("invalid-field-variable-kind", name, `the field \`${name.text}\` needs \`let\` or \`var\``, {
      hint: fixable("only an interface may leave that open", insert(name.start, "let "), insert(name.start, "var ")),
    });
  }
  return { name: name.text, kind: keyword ?? "let", type, access, container, isKindOpen: !keyword };
}

function functionMember(context: Context, node: Syntax.FunctionDeclaration, container: CompositeType): Member {
  const { body } = node;
  return {
    name: node.name.text,
    kind: "function",
    type: resolveSignature(context, node),
    access: resolveAccess(context, node.access),
    container,
    labels: parameterNamesOf(node.parameters).map(labelIn),
    parameterNames: parameterNamesOf(node.parameters),
    hasImplementation: body !== undefined && body.statements.length > 0,
    hasConditions: body !== undefined && body.preConditions.length + body.postConditions.length > 0,
  };
}

function checkStorable(context: Context, name: Syntax.Name, { type }: Member): void {
  if (isInvalid(type) || isStorable(type)) return;
  context.report("field-type-not-storable", name, `a contract's fields are stored, and ${show(type)} cannot be`, {
    hint: "references and functions cannot be stored, even inside other values; a capability can",
    details: { name: name.text, type },
  });
}
