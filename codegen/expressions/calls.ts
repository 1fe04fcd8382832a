//     f(a, b)            f(a, b.$copy())
//     vault.deposit(x)   vault.deposit(x)
//     callback(a)        callback.as($Signature)(a)

import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { Node } from "../../frontend/syntax/walk.ts";
import { structStringerType } from "../../frontend/types/built-in-types.ts";
import { functionOf, referenceTo } from "../../frontend/types/constructors.ts";
import type { FunctionType, Member, ReferenceType, Type } from "../../frontend/types/model.ts";
import { anyType } from "../../frontend/types/primitives.ts";
import { isNil, isResource, unwrapOptional } from "../../frontend/types/properties.ts";
import {
  acceptsSubtypesAsTheyAre,
  bridgeName,
  carriesEntitlements,
  propertyName,
} from "../../frontend/types/representation.ts";
import { canMoveOthers, contains } from "../analysis/effects.ts";
import { rootsOf } from "../analysis/variables.ts";
import { type Context, known } from "../context/context.ts";
import { nameFor, withoutLabels } from "../context/temporary-names.ts";
import * as js from "../javascript/builders.ts";
import * as runtime from "../linking/runtime.ts";
import { usedAfter } from "../values/emptied.ts";
import { wrap } from "../values/forms.ts";
import { asFresh, type Operand } from "../values/operand.ts";
import { copy, needsCopy, transfer } from "../values/transfers.ts";
import { isConverted } from "../values/unconverted.ts";
import { builtInFunction, builtInMethod, staticBuiltIn } from "./built-ins.ts";
import { compositeConstructedBy, construction } from "./construction.ts";
import { operand, type Translation } from "./expression.ts";
import { accessOf, isStatic, receiverOf, staticOwnerOf } from "./members.ts";
import { unlessNil } from "./optionals.ts";
import { open } from "./references.ts";
import { variable } from "./variables.ts";

/** What a call passes, and what it expects. */
export interface Arguments {
  readonly given: readonly Operand[];
  readonly parameters: readonly Type[];
  readonly typeArguments: js.Expression[];
  readonly result: Type;
}

export function invocation(context: Context, node: Syntax.Invocation): Translation {
  const earlier = context.earlierValues.get(node);
  if (earlier) return { value: js.name(earlier) };
  const value = call(context, node);
  context.mayHaveMoved ||= canMoveOthers(context.facts, node);
  return { value, isFresh: true };
}

function call(context: Context, node: Syntax.Invocation): js.Expression {
  const { callee } = node;
  const named = asNamedFunction(context, callee);
  if (named) return callNamed(context, named, argumentsOf(context, node));
  if (callee.kind !== "Member") return callValue(context, operand(context, callee), argumentsOf(context, node));

  const { result } = known(context.facts.calls.get(node), node);
  const lifted = (value: js.Expression): js.Expression => {
    const placed = context.at(callee.name, value);
    return callee.isOptional ? wrap(context, { value: placed, type: result }) : placed;
  };
  const access = accessOf(context, callee);
  if (access.member.kind === "function" && !isStatic(access)) {
    return receiverOf(context, callee)((receiver) => lifted(callOnReceiver(context, node, callee, receiver)));
  }
  const apply = (value: Operand): js.Expression => lifted(callValue(context, value, argumentsOf(context, node)));
  const value = operand(context, callee);
  return callee.isOptional ? unlessNil(context, value, apply) : apply(value);
}

export function argumentsOf(context: Context, node: Syntax.Invocation): Arguments {
  const { parameters, typeArguments, result } = known(context.facts.calls.get(node), node);
  return {
    given: node.arguments.map(({ value }, index) => {
      const given = operand(context, value);
      return needsCopy(given) && isOnlyRead(context, node, index) ? asFresh(given) : given;
    }),
    parameters,
    typeArguments: typeArguments.map((type) => (type ? context.typeValue(type) : js.nothing())),
    result,
  };
}

/** In a program with lazy variables no argument counts as such, since reading one of those may run any code. */
function isOnlyRead({ module }: Context, node: Syntax.Invocation, index: number): boolean {
  return module.lazyVariables.size === 0 && module.readOnlyArguments.includes(node, index);
}

/** A callee that is known without evaluating anything. */
function asNamedFunction(context: Context, callee: Syntax.Expression): NamedFunction | undefined {
  if (callee.kind === "Member") return !callee.isOptional && isStatic(accessOf(context, callee)) ? callee : undefined;
  if (callee.kind !== "Identifier") return undefined;
  return ["function", "constructor", "built-in"].includes(context.bindingOf(callee).kind) ? callee : undefined;
}

export type NamedFunction = Syntax.Identifier | Syntax.MemberExpression;

export function callNamed(context: Context, callee: NamedFunction, values: Arguments): js.Expression {
  const constructed = compositeConstructedBy(unwrapOptional(context.typeOf(callee)));
  if (constructed) return construction(context, constructed, values.given);
  if (callee.kind === "Member") {
    const owner = known(staticOwnerOf(accessOf(context, callee)), callee);
    return staticBuiltIn(context, owner, callee.name.text, values);
  }
  const binding = context.bindingOf(callee);
  if (binding.kind === "built-in") return builtInFunction(context, binding, values);
  return js.call(variable(context, callee), transferred(context, values));
}

/**
 * Cadence looks the receiver up before it evaluates the arguments, which may move it, or store another value in its
 * place. Where they could, the call goes through a reference that is taken first, and that fails if they have.
 */
function callOnReceiver(
  context: Context,
  node: Syntax.Invocation,
  callee: Syntax.MemberExpression,
  receiver: Operand,
): js.Expression {
  const { member } = accessOf(context, callee);
  const through = receiver.type.kind === "reference" ? receiver.type : undefined;
  const couldMove = (step: Syntax.Expression): boolean =>
    contains(
      step,
      (part) =>
        canMoveOthers(context.facts, part) ||
        (through ? movesVariable(part) : movesOutOf(context, part, callee.receiver)),
    );
  const target = receiver.type.kind === "reference" ? receiver.type.referenced : receiver.type;
  const staysInPlace = target.kind === "composite" && (target.location === undefined || target.keyword === "contract");
  const canMove = isResource(target) || (through && !staysInPlace);
  if (!canMove || !node.arguments.some(({ value }) => couldMove(value))) {
    const later = node.arguments.map(({ value }) => value);
    const opened = usedAfter(context, open(context, receiver), callee.receiver, later);
    return callMethod(context, member, opened, argumentsOf(context, node), through);
  }
  const reference = context.reuse(
    context.callHelper(through ? "withExactType" : "referToReceiver", receiver.value),
    nameFor(context, callee.receiver),
  );
  const values = argumentsOf(context, node);
  const names = withoutLabels(member.parameterNames);
  const kept = values.given.map((each, index) => {
    const { first, again } = context.reuse(copy(context, each), names[index] ?? "argument");
    return { first, again, type: each.type };
  });
  const given = kept.map(({ type, again }) => ({ value: again, type, isFresh: true }));
  const opened = open(context, { value: runtime.invoke(reference.again, "requireStored"), type: referenceTo(target) });
  const result = callMethod(context, member, opened, { ...values, given }, through);
  return js.sequence(reference.first, ...kept.map(({ first }) => first), result);
}

/**
 * Whether `node` moves something out of the variable that `place` is a part of: `list[0].merge(<-list.removeLast())`.
 */
function movesOutOf({ facts }: Context, node: Node, place: Syntax.Expression): boolean {
  if (!movesVariable(node)) return false;
  const roots = rootsOf(place).flatMap((root) => (root.kind === "Identifier" ? [facts.bindings.get(root)] : []));
  return contains(node, (part) => part.kind === "Identifier" && roots.includes(facts.bindings.get(part)));
}

function movesVariable(node: Node): boolean {
  return node.kind === "Unary" && node.operator === "<-" && node.operand.kind !== "Create";
}

export function callMethod(
  context: Context,
  member: Member,
  receiver: Operand,
  values: Arguments,
  through: ReferenceType | undefined,
): js.Expression {
  const { container, name } = member;
  const isOfInterface = receiver.type.kind !== "composite" || receiver.type.isInterface;
  if (member.isBuiltIn || (container === structStringerType && isOfInterface)) {
    return builtInMethod(context, name, receiver, values, through);
  }
  const mayBeNarrower = isOfInterface && container.kind === "composite" && !acceptsSubtypesAsTheyAre(values.result);
  const property = mayBeNarrower ? bridgeName(propertyName(name), container) : propertyName(name);
  return js.invoke(receiver.value, property, transferred(context, values));
}

function callValue(context: Context, { value, type }: Operand, values: Arguments): js.Expression {
  if (type.kind !== "function" || isExact(type)) {
    return runtime.invoke(value, "call", [...transferred(context, values), ...values.typeArguments]);
  }
  const parameters = values.parameters.map((parameter, index) => passedAs(values.given[index], parameter));
  const view = parameters.includes(anyType) ? functionOf(parameters, type.result) : type;
  return js.call(
    runtime.invoke(value, "as", [context.typeValue(view)]),
    transferred(context, { ...values, parameters }),
  );
}

/**
 * The type in which to pass an argument to a function value or a container, whose real parameter or element type may
 * differ from the declared one. Cadence converts to the real type. Where a conversion to the declared type would show
 * (it would add an optional, or strip entitlements), the argument is passed tagged, and the callee converts it.
 */
export function passedAs(given: Operand | undefined, declared: Type): Type {
  if (!given || isNil(given.type) || (given.type === declared && isConverted(given))) return declared;
  return declared.kind === "optional" || carriesEntitlements(given.type) || !isConverted(given) ? anyType : declared;
}

/** Whether every function of this type takes and gives values in the same forms. */
function isExact({ parameters, result, traits }: FunctionType): boolean {
  return Boolean(traits?.typeParameters?.length) || (parameters.length === 0 && acceptsSubtypesAsTheyAre(result));
}

/** Copies and converts the arguments. One that the call leaves out becomes `undefined` if type arguments follow it. */
export function transferred(context: Context, { given, parameters, typeArguments }: Arguments): js.Expression[] {
  const values = given.map((value, index) => transfer(context, value, parameters[index] ?? value.type));
  return typeArguments.length > 0 ? [...values, ...parameters.slice(given.length).map(js.nothing)] : values;
}
