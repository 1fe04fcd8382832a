//     struct Point {                  class Point extends $Composite {
//         let x: Int                    constructor(x) { super(); this.$epoch = …; this.x = x; }
//         init(x: Int) {                init(x) { this.x = x; return this; }
//             self.x = x                $copy() { return new Point(this.x).$copied(this); }
//         }                           }
//     }                               $link.define($Point, { fields: [["x", $Int]], class: Point });
//
// The constructor takes the fields, so that every instance has one hidden class however it came to be.

import type * as ES from "estree";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { CompositeType, Type } from "../../frontend/types/model.ts";
import { fieldsOf, isResource } from "../../frontend/types/properties.ts";
import { propertyName } from "../../frontend/types/representation.ts";
import { Context, type ModuleContext } from "../context/context.ts";
import * as js from "../javascript/builders.ts";
import { documented } from "../javascript/comments.ts";
import * as runtime from "../linking/runtime.ts";
import { canBeStale, copy, hasValueSemantics } from "../values/transfers.ts";
import { functionParts } from "./functions.ts";

export type Method = Syntax.FunctionDeclaration | Syntax.SpecialFunctionDeclaration;

export function methodsOf({ members }: Syntax.CompositeDeclaration): Method[] {
  return members.filter((member) => member.kind === "Function" || member.kind === "SpecialFunction");
}

export function propertyOfMethod({ kind, name }: Method): string {
  return kind === "SpecialFunction" ? "init" : propertyName(name.text);
}

export function contextIn(module: ModuleContext, type: CompositeType, name: string): Context {
  return new Context(module, `${type.qualifiedName}.${name}`, { type, value: js.self });
}

/** Of a class's own function, or of an interface's default with the body that is given. */
export function methodParts(context: Context, method: Method, body?: Syntax.FunctionBody): js.FunctionParts {
  context.isInitializer = method.kind === "SpecialFunction" && !context.receiver?.type.isInterface;
  const parts = functionParts(context, method, body);
  parts.body.unshift(...context.probes.detour(method, "body", []).map((each) => context.hidden(each)));
  return parts;
}

function methodOf(module: ModuleContext, type: CompositeType, method: Method): ES.MethodDefinition {
  const context = contextIn(module, type, method.name.text);
  return context.at(method.name, documented(js.method(propertyOfMethod(method), methodParts(context, method)), method));
}

export function classOf(module: ModuleContext, type: CompositeType, name: string, methods: Method[]): js.Statement {
  const context = new Context(module, type.qualifiedName);
  const declared = methods.map((method) => module.printedAhead(() => methodOf(module, type, method)));
  const base = type.keyword === "resource" ? "Resource" : type.keyword === "contract" ? "Contract" : "Composite";
  if (type.keyword === "contract") {
    // Its fields do not exist until `init` sets them, so that an earlier read fails. So it has no constructor.
    return js.classDeclaration(name, context.helper(base), declared);
  }
  const members = [
    constructorOf(context, type),
    ...(type.keyword === "resource" ? [context.hidden(createMethod(context, type, name), methods[0]?.name)] : []),
    ...declared,
    ...copyOrDestroy(context, type, name).map((each) => context.hidden(each, methods[0]?.name)),
  ];
  return js.classDeclaration(name, context.helper(base), members);
}

function constructorOf(context: Context, type: CompositeType): ES.MethodDefinition {
  const fields = fieldsOf(type);
  const parameters = context.names.scoped(() => fields.map(({ name }) => context.names.declare(name)));
  const setField = (property: string, value: js.Expression) =>
    js.statement(js.assign(js.member(js.self(), property), value));
  const set: (property: runtime.RuntimeMember, value: js.Expression) => js.Statement = setField;
  const body = [
    js.statement(js.call({ type: "Super" }, [])),
    set("$epoch", runtime.member(context.helper("journal"), "epoch")),
    ...(isResource(type) ? [set("$parent", js.literal(null)), set("$movedAt", js.literal(0))] : []),
    ...(type.keyword === "resource" ? [set("uuid", context.callHelper("nextUuid"))] : []),
    ...fields.map(({ name }, index) => setField(propertyName(name), js.name(parameters[index] ?? name))),
  ];
  return js.method("constructor", { parameters, body });
}

/**
 * In `create A(<-create B())`, `B` gets its uuid first. `new A().init(…)` would give it to `A`, so `A.create(…)` is
 * used.
 */
function createMethod(context: Context, type: CompositeType, className: string): ES.MethodDefinition {
  const declared = type.initializer?.parameters ?? [];
  const parameters = context.names.scoped(() => declared.map(({ name }) => context.names.declare(name)));
  const created = runtime.invoke(js.construct(js.name(className)), "init", parameters.map(js.name));
  return js.method("create", { parameters, body: [js.returns(created)] }, true);
}

/** A struct copies its fields, and a resource destroys them. */
function copyOrDestroy(context: Context, type: CompositeType, className: string): ES.MethodDefinition[] {
  const fields = fieldsOf(type).map((field) => ({
    value: js.member(js.self(), propertyName(field.name)),
    type: field.type,
  }));
  if (type.keyword === "transaction") return [];
  if (isResource(type)) {
    const each = (helper: runtime.HelperFunction, test: (type: Type) => boolean) =>
      fields.filter((field) => test(field.type)).map(({ value }) => js.statement(context.callHelper(helper, value)));
    const body = [
      ...each("destroyPart", (part) => hasValueSemantics(part) || canBeStale(part)),
      ...each("destroy", isResource),
    ];
    return body.length > 0 ? [js.method("$destroyFields", { parameters: [], body })] : [];
  }
  const copied = js.construct(
    js.name(className),
    fields.map((field) => copy(context, field)),
  );
  return [js.method("$copy", { parameters: [], body: [js.returns(runtime.invoke(copied, "$copied", [js.self()]))] })];
}
