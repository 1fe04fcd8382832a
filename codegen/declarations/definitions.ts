// What a module tells the runtime about each composite and interface. `runtime-js/linking/composition.ts` reads it.

import type * as Syntax from "../../frontend/syntax/tree.ts";
import { allConformances } from "../../frontend/types/conformances.ts";
import type { CompositeType, LabelledParameter, Member, Type } from "../../frontend/types/model.ts";
import { voidType } from "../../frontend/types/primitives.ts";
import { fieldsOf } from "../../frontend/types/properties.ts";
import { isConversionObservable, propertyName } from "../../frontend/types/representation.ts";
import type { Definition, PublicMember } from "../../runtime-js/interface/runtime-interface.ts";
import { crossableMembersOf } from "../analysis/public-members.ts";
import { Context, known, type ModuleContext } from "../context/context.ts";
import { withoutLabels } from "../context/temporary-names.ts";
import { operand } from "../expressions/expression.ts";
import * as js from "../javascript/builders.ts";
import { type Documented, documented } from "../javascript/comments.ts";
import * as runtime from "../linking/runtime.ts";
import { convert } from "../values/transfers.ts";
import { contextIn, type Method, methodParts, methodsOf, propertyOfMethod } from "./composites.ts";
import { conditionsWrapper } from "./functions.ts";

type Slot = Pick<LabelledParameter, "name" | "type"> & { readonly label?: string | undefined };

export function slots(context: Context, list: readonly Slot[]): js.Expression {
  return js.array(list.map((each) => slot(context, each)));
}

function slot(context: Context, { name, type, label }: Slot): js.Expression {
  const parts = [js.literal(name), context.typeValue(type)];
  return js.array(label ? [...parts, js.literal(label)] : parts);
}

function fieldList(context: Context, fields: readonly Slot[], owner?: Syntax.CompositeDeclaration): js.Expression {
  const members = documentedMembersOf(owner);
  return js.array(fields.map((field) => documented(slot(context, field), members.get(field.name))));
}

function cases(type: CompositeType, owner?: Syntax.CompositeDeclaration): js.Expression {
  const members = documentedMembersOf(owner);
  return js.array(type.cases.map((name) => documented(js.literal(name), members.get(name))));
}

/** The fields and the cases that have doc comments, by name. */
function documentedMembersOf(owner: Syntax.CompositeDeclaration | undefined): Map<string, Documented> {
  const found = new Map<string, Documented>();
  for (const member of owner?.members ?? []) {
    const isData = member.kind === "Field" || member.kind === "EnumCase";
    if (isData && member.documentation) found.set(member.name.text, member);
  }
  return found;
}

export function definitionOf(
  module: ModuleContext,
  type: CompositeType,
  className: string | undefined,
  node: Syntax.CompositeDeclaration | undefined,
): js.Statement {
  const context = new Context(module, type.qualifiedName);
  const { keyword, conformances, base, rawType } = type;
  const parameters = type.initializer?.parameters ?? [];
  const fields = keyword === "event" ? parameters : rawType ? [{ name: "rawValue", type: rawType }] : fieldsOf(type);
  const results = type.isInterface ? promisedResults(type) : narrowerResults(type);
  const members = keyword === "contract" ? crossableMembersOf(type) : [];
  const definition = runtime.record<Definition>({
    conformances: conformances.length > 0 ? js.array(conformances.map((each) => context.typeValue(each))) : undefined,
    base: base && context.typeValue(base),
    fields: fields.length > 0 ? fieldList(context, fields, node) : undefined,
    class: className === undefined ? undefined : js.name(className),
    initializer: keyword === "contract" && parameters.length > 0 ? slots(context, parameters) : undefined,
    members: members.length > 0 ? js.array(members.map((member) => publicMember(context, member))) : undefined,
    rawType: rawType && context.typeValue(rawType),
    cases: rawType && cases(type, node),
    results: table(results.map(([name, result]) => [propertyName(name), context.typeValue(result)])),
    ...(node?.isInterface ? interfaceCode(module, type, node) : undefined),
    destructionEvent: node && destructionEvent(module, type, node),
  });
  return js.statement(runtime.callLink("define", context.typeValue(type), definition));
}

function publicMember(context: Context, { name, kind, type, parameterNames = [] }: Member): js.Expression {
  if (kind !== "function" || type.kind !== "function") {
    return runtime.record<PublicMember>({ name: js.literal(name), type: context.typeValue(type) });
  }
  const names = withoutLabels(parameterNames);
  const parameters = type.parameters.map((each, index) => ({
    name: names[index] ?? "value",
    type: each,
  }));
  return runtime.record<PublicMember>({
    name: js.literal(name),
    type: context.typeValue(type.result),
    parameters: slots(context, parameters),
    isView: type.isView ? js.literal(true) : undefined,
  });
}

function table(entries: readonly (readonly [string, js.Expression])[]): js.Expression | undefined {
  return entries.length > 0 ? js.object(entries) : undefined;
}

function resultOf(member: Member | undefined): Type | undefined {
  return member?.kind === "function" && member.type.kind === "function" ? member.type.result : undefined;
}

function promisedResults(type: CompositeType): [string, Type][] {
  const promised: [string, Type][] = [];
  for (const member of type.members.values()) {
    const result = member.isBuiltIn ? undefined : resultOf(member);
    const isNeeded = result && (isConversionObservable(result) || (member.hasConditions && result !== voidType));
    if (isNeeded) promised.push([member.name, result]);
  }
  return promised;
}

function narrowerResults(type: CompositeType): [string, Type][] {
  const interfaces = allConformances(type);
  const defaultOf = (name: string): Member | undefined =>
    interfaces.findLast(({ members }) => members.get(name)?.hasImplementation)?.members.get(name);
  const narrower = new Map<string, Type>();
  for (const { members } of interfaces) {
    for (const required of members.values()) {
      const { name } = required;
      const own = resultOf(type.members.get(name) ?? defaultOf(name));
      if (own && own !== resultOf(required)) narrower.set(name, own);
    }
  }
  return [...narrower];
}

function interfaceCode(
  module: ModuleContext,
  type: CompositeType,
  node: Syntax.CompositeDeclaration,
): Record<"defaults" | "conditions", js.Expression | undefined> {
  const defaults: [string, js.Expression][] = [];
  const wrappers: [string, js.Expression][] = [];
  for (const method of methodsOf(node)) {
    const { body, conditions } = interfaceMethod(module, type, method);
    if (conditions) wrappers.push([propertyOfMethod(method), conditions]);
    if (body) defaults.push([propertyOfMethod(method), body]);
  }
  return { defaults: table(defaults), conditions: table(wrappers) };
}

/** The conditions surround every implementation, the default one included, so the two are translated apart. */
export function interfaceMethod(
  module: ModuleContext,
  type: CompositeType,
  method: Method,
): { conditions?: js.Expression; body?: js.Expression } {
  const { body, name } = method;
  if (!body) return {};
  const parts: ReturnType<typeof interfaceMethod> = {};
  if (body.preConditions.length + body.postConditions.length > 0) {
    parts.conditions = module.printedAhead(() => {
      const context = contextIn(module, type, name.text);
      const wrapper = conditionsWrapper(context, method, body);
      return context.at(name, body.statements.length > 0 ? wrapper : documented(wrapper, method));
    });
  }
  if (body.statements.length > 0) {
    parts.body = module.printedAhead(() => {
      const context = contextIn(module, type, name.text);
      const code = methodParts(context, method, { ...body, preConditions: [], postConditions: [] });
      return context.at(name, documented(js.functionExpression(code), method));
    });
  }
  return parts;
}

function destructionEvent(
  module: ModuleContext,
  type: CompositeType,
  { members }: Syntax.CompositeDeclaration,
): js.Expression | undefined {
  const node = members.find((member) => member.kind === "Composite" && member.name.text === "ResourceDestroyed");
  const event = node && module.facts.declaredTypes.get(node);
  if (node?.kind !== "Composite" || event?.kind !== "composite" || event.keyword !== "event") return undefined;
  const context = contextIn(module, type, event.name);
  const values = () =>
    (methodsOf(node)[0]?.parameters ?? []).map((parameter, index) => {
      const value = operand(context, known(parameter.defaultValue, parameter));
      return convert(context, value, event.initializer?.parameters[index]?.type ?? value.type);
    });
  const steps = module.names.scoped(() => context.withTemporaries(() => [js.returns(js.array(values()))]));
  const body = [...context.preamble(), ...steps];
  return runtime.record<Definition["destructionEvent"]>({
    type: context.typeValue(event),
    values: js.functionExpression({ parameters: [], body }),
  });
}
