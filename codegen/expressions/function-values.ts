// A function that is used as a value carries its type. A named or a bound one is wrapped in a call to itself.
//
//     let f = double           const f = new $Function($Type, ["_ n"], ($n) => double($n));
//     let g = list.append      const g = $bind($referToReceiver(list), $Type, ["_ element"],
//                                ($self, $element) => $self.append($element, $Int));

import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { Type } from "../../frontend/types/model.ts";
import { unwrapOptional } from "../../frontend/types/properties.ts";
import { isTagged, propertyName } from "../../frontend/types/representation.ts";
import { Context } from "../context/context.ts";
import { ALLOCATION } from "../context/fuel.ts";
import { withoutLabels } from "../context/temporary-names.ts";
import * as js from "../javascript/builders.ts";
import * as runtime from "../linking/runtime.ts";
import type { Operand } from "../values/operand.ts";
import { tag } from "../values/transfers.ts";
import { type Arguments, callMethod, callNamed, type NamedFunction } from "./calls.ts";
import { accessOf } from "./members.ts";

export function functionValue(
  context: Context,
  type: Type,
  names: readonly string[],
  call: js.Expression,
): js.Expression {
  context.work += 2 * ALLOCATION;
  return js.construct(context.helper("Function"), [context.typeValue(type), js.strings(names), call]);
}

export function namedFunctionValue(context: Context, node: NamedFunction): js.Expression {
  const type = unwrapOptional(context.typeOf(node));
  const { parameterNames = [] } = node.kind === "Identifier" ? context.bindingOf(node) : accessOf(context, node).member;
  const call = forwarding(context, type, parameterNames, [], (inner, values) => callNamed(inner, node, values));
  return functionValue(context, type, parameterNames, call);
}

export function boundFunctionValue(context: Context, node: Syntax.MemberExpression, receiver: Operand): js.Expression {
  const { member, resultType } = accessOf(context, node);
  if (member.isBuiltIn || member.container.kind !== "composite" || !member.container.isInterface) {
    return context.callHelper("bind", ...binding(context, node, receiver));
  }
  return runtime.invoke(implementationValue(context, node, receiver), "$as", [context.typeValue(resultType)]);
}

/** A bound function that an interface declares, with the type that it has at run time. */
export function implementationValue(context: Context, node: Syntax.MemberExpression, receiver: Operand): js.Expression {
  const property = js.literal(propertyName(node.name.text));
  return context.callHelper("bindImplementation", ...binding(context, node, receiver), property);
}

function binding(context: Context, node: Syntax.MemberExpression, receiver: Operand): js.Expression[] {
  const { member, accessedType, resultType } = accessOf(context, node);
  const through = receiver.type.kind === "reference" ? receiver.type : undefined;
  const reference = through ? receiver.value : context.callHelper("referToReceiver", tag(context, receiver));
  const method = forwarding(context, resultType, member.parameterNames ?? [], ["$self"], (inner, values) => {
    const tagged = js.name("$self");
    const value = isTagged(accessedType) ? tagged : inner.callHelper("fitTo", tagged, inner.typeValue(accessedType));
    return callMethod(inner, member, { value, type: accessedType }, values, through);
  });
  context.work += 2 * ALLOCATION;
  return [reference, context.typeValue(resultType), js.strings(member.parameterNames ?? []), method];
}

/** An arrow function that passes its arguments, and then any type arguments, on to `call`. */
function forwarding(
  context: Context,
  type: Type,
  parameterNames: readonly string[],
  leading: readonly string[],
  call: (context: Context, values: Arguments) => js.Expression,
): js.Expression {
  if (type.kind !== "function") throw new Error("a function has no function type");
  const wanted = withoutLabels(parameterNames);
  return context.names.scoped(() => {
    const declare = (name = "value") => js.name(context.names.declare(`$${name}`));
    const given = type.parameters.map((each, index) => ({ value: declare(wanted[index]), type: each, isFresh: true }));
    const typeArguments = (type.traits?.typeParameters ?? []).map(({ name }) => declare(name));
    const inner = new Context(context.module, context.frame);
    const body = call(inner, { given, parameters: type.parameters, typeArguments, result: type.result });
    const names = [...given.map(({ value }) => value), ...typeArguments].map(({ name }) => name);
    return js.arrow([...leading, ...names], context.hidden(body));
  });
}
