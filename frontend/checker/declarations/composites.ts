// The third pass over a composite or an interface: its modifiers, its code and its conformances.

import { write } from "../../diagnostics/hints.ts";
import type * as Syntax from "../../syntax/tree.ts";
import type { CompositeType, Type } from "../../types/model.ts";
import { anyResourceType, anyStructType, invalidType } from "../../types/primitives.ts";
import { isResource } from "../../types/properties.ts";
import { checkMappingModifier, checkModifier, hasUnknownEntitlement } from "../annotations/access.ts";
import { describeDeclaration, describeKind } from "../declaration-kinds.ts";
import { fieldsToInitialize } from "../flow/initialization.ts";
import { declareValue, reportRedeclaration } from "../names/declare.ts";
import type { Context } from "../state/context.ts";
import { isIncomplete } from "../state/incomplete-types.ts";
import { show, withArticle } from "../wording/phrases.ts";
import { checkConformances } from "./conformance.ts";
import { checkDestructionEvent, checkEventParameters, isDestructionEvent } from "./events.ts";
import { checkFunction } from "./functions.ts";
import { checkInheritance } from "./inheritance.ts";
import { resolveInclusions } from "./mappings.ts";
import { type Composite, enterNestedTypes, initializersOf } from "./outline.ts";
import { declareReceivers } from "./receivers.ts";

export function checkComposite(context: Context, composite: Composite): void {
  const { declaration, type } = composite;
  const { isInInterface } = context;
  context.isInInterface ||= type.isInterface;
  context.containers.add(type);
  checkModifier(context, declaration);
  checkMemberNames(context, declaration);

  enterNestedTypes(context, composite);
  context.values.enter();
  for (const nested of composite.nested) {
    const binding = context.facts.bindings.get(nested.declaration.name);
    if (binding) declareValue(context, binding, "nothing");
  }
  checkInitializer(context, composite);
  for (const member of declaration.members) checkMember(context, member, type);
  if (type.isInterface) checkInheritance(context, composite);
  else checkConformances(context, composite);
  if (type.base) checkAttachment(context, composite, type.base);
  checkNestedTypes(context, composite);
  context.values.leave();
  context.types.leave();

  context.containers.delete(type);
  context.isInInterface = isInInterface;
}

function checkMemberNames(context: Context, { members }: Syntax.CompositeDeclaration): void {
  const seen = new Map<string, Extract<Syntax.Declaration, Syntax.NamedDeclaration>>();
  for (const member of members) {
    if (!("name" in member) || member.kind === "SpecialFunction") continue;
    const { name } = member;
    if (name.text === "init") {
      context.report("invalid-name", name, "`init` is the name of the initializer", {
        hint: "choose another name",
      });
    }
    const previous = seen.get(name.text);
    if (previous)
      reportRedeclaration(
        context,
        name,
        previous.name,
        describeDeclaration(member),
        previous.kind === "Function" && member.kind === "Function",
      );
    else seen.set(name.text, member);
  }
}

function checkInitializer(context: Context, { declaration, type }: Composite): void {
  const [initializer] = initializersOf(declaration);
  const fields = type.isInterface ? undefined : fieldsToInitialize(type, declaration.members);
  if (!initializer) {
    const field = fields && declaration.members.find((member) => member.kind === "Field");
    if (!field) return;
    context.report("missing-initializer", field.name, `${show(type)} has fields but no initializer`, {
      hint: `add \`init(…) { self.${field.name.text} = … }\``,
      details: { name: field.name.text, type },
    });
    return;
  }
  const isEvent = type.keyword === "event";
  if (isEvent) checkEventParameters(context, initializer.parameters);
  else checkMappingModifier(context, initializer, type);
  if (!isEvent && !type.isInterface) requireBody(context, initializer);
  context.values.enter();
  declareReceivers(context, type, type.base && context.ownerAuthorization(type), undefined);
  checkFunction(context, initializer, fields ? { initializes: { name: "init", fields } } : { isRequirement: true });
  context.values.leave();
}

function checkMember(context: Context, member: Syntax.Declaration, container: CompositeType): void {
  if (member.kind === "Field") {
    checkModifier(context, member, container);
    checkMayHold(context, container, member);
  } else if (member.kind === "Function") {
    checkModifier(context, member, container);
    checkMethod(context, member, container);
  } else if (member.kind === "SpecialFunction") {
    checkSpecialFunction(context, member, container);
  }
}

function checkMayHold(context: Context, container: CompositeType, { name }: Syntax.FieldDeclaration): void {
  const type = container.members.get(name.text)?.type;
  if (!type || !isResource(type) || isResource(container) || container.keyword === "contract") return;
  if (container.base === invalidType) return;
  const message = `${withArticle(describeKind(container))} can be copied, so it cannot hold the resource ${show(type)}`;
  context.report("invalid-resource-field", name, message, {
    hint: `make ${show(container)} a resource`,
    details: { name: name.text, container },
  });
}

function checkMethod(context: Context, node: Syntax.FunctionDeclaration, container: CompositeType): void {
  const { body } = node;
  const isRequirement = container.isInterface && !body?.statements.length;
  if (!container.isInterface) requireBody(context, node);
  if (isRequirement && body && body.preConditions.length + body.postConditions.length === 0) {
    context.report("invalid-implementation", body, "an interface's function cannot have an empty body", {
      hint: "remove the braces, or add conditions or a default implementation",
      details: { kind: describeKind(container) },
    });
  }
  // In an attachment's `access(E) fun`, `self` and `base` are `auth(E)` references.
  const access = container.members.get(node.name.text)?.access;
  const authorization = access?.kind === "entitlements" ? access : undefined;
  context.values.enter();
  declareReceivers(context, container, authorization, authorization);
  checkFunction(context, node, { isRequirement });
  context.values.leave();
}

function requireBody(
  context: Context,
  { body, end, name }: Syntax.FunctionDeclaration | Syntax.SpecialFunctionDeclaration,
): void {
  if (body) return;
  context.report("missing-function-body", { start: end - 1, end }, `\`${name.text}\` needs a body`, {
    hint: "only an interface may leave it out",
  });
}

function checkSpecialFunction(
  context: Context,
  node: Syntax.SpecialFunctionDeclaration,
  container: CompositeType,
): void {
  const { name, body } = node;
  if (name.text !== "init") {
    context.report("unknown-special-function", name, `only \`init\` is declared without \`fun\``, {
      hint: write(name, `fun ${name.text}`),
    });
  } else if (container.isInterface && body?.statements.length) {
    context.report("special-function-default-implementation", name, "an interface cannot implement `init`", {
      hint: "keep only its conditions",
      details: { type: container },
    });
  }
}

function checkAttachment(context: Context, { declaration, type }: Composite, base: Type): void {
  if (base === invalidType) return;
  const isDeclared = base.kind === "composite" && (base.isInterface || base.location !== undefined);
  const isValid = isDeclared
    ? base.keyword === "struct" || base.keyword === "resource"
    : base === anyStructType || base === anyResourceType;
  if (!isValid) {
    context.report("invalid-base-type", declaration.base ?? declaration, `${show(base)} cannot have attachments`, {
      hint: "an attachment is for a struct or a resource that a program declares, or for an interface of those",
      details: { type, base },
    });
  }
  if (isIncomplete(context, base)) return;
  const supported = context.ownerAuthorization(base)?.entitlements ?? [];
  for (const member of declaration.members) {
    if (member.kind !== "Field" && member.kind !== "Function") continue;
    const access = type.members.get(member.name.text)?.access;
    if (access?.kind !== "entitlements") continue;
    const written = context.facts.writtenOrders.get(access) ?? access.entitlements;
    const foreign = written.find((each) => !supported.some((own) => own === each));
    if (!foreign || hasUnknownEntitlement(context, access)) continue;
    const message = `an attachment can require only the entitlements of its base, and ${show(base)} does not use ${show(foreign)}`;
    context.report("invalid-attachment-entitlement", member.name, message, { details: { type, entitlement: foreign } });
  }
}

function checkNestedTypes(context: Context, { declaration, type, nested }: Composite): void {
  for (const member of declaration.members) {
    // An oddity of Cadence: a mapping inside an interface is never checked, nor are its inclusions merged.
    if (member.kind === "Entitlement" || (member.kind === "EntitlementMapping" && !type.isInterface)) {
      checkEntitlementDeclaration(context, member);
    }
  }
  for (const each of nested) {
    if (isDestructionEvent(each.declaration)) {
      checkDestructionEvent(context, type, declaration, initializersOf(each.declaration)[0]?.parameters ?? []);
    }
    const isRefused = type.isInterface && !each.type.isInterface && each.type.keyword !== "event";
    if (!isRefused) checkComposite(context, each);
  }
}

export function checkEntitlementDeclaration(
  context: Context,
  declaration: Syntax.EntitlementDeclaration | Syntax.EntitlementMappingDeclaration,
): void {
  checkModifier(context, declaration);
  const type = context.facts.declaredTypes.get(declaration);
  if (type?.kind === "mapping") resolveInclusions(context, type);
}
