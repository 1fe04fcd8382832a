//     point.x          point.x
//     text.length      $Strings.length(text)
//     Colour.red       Colour$red

import type { MemberAccess } from "../../frontend/checker/checked-program.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import { allConformances } from "../../frontend/types/conformances.ts";
import type { Member, Type } from "../../frontend/types/model.ts";
import { numberTypes } from "../../frontend/types/primitives.ts";
import { propertyName } from "../../frontend/types/representation.ts";
import { lastingProperty } from "../analysis/lasting-fields.ts";
import { type Context, known } from "../context/context.ts";
import * as js from "../javascript/builders.ts";
import { withBounds } from "../values/bounds.ts";
import type { Operand, Use } from "../values/operand.ts";
import { convert } from "../values/transfers.ts";
import { asReceiver, requiredFunction, withOwnContent } from "../values/unconverted.ts";
import { namespaceOf } from "./built-ins.ts";
import { compositeConstructedBy } from "./construction.ts";
import { type Translation, uncheckedOperand } from "./expression.ts";
import { boundFunctionValue, implementationValue, namedFunctionValue } from "./function-values.ts";
import { numberLiteral } from "./literals.ts";
import { unlessNil } from "./optionals.ts";
import { open, referTo } from "./references.ts";

/** No engine has a longer array, map or string. */
const LONGEST = 2 ** 32;

export function accessOf(context: Context, node: Syntax.MemberExpression): MemberAccess {
  return known(context.facts.members.get(node), node);
}

/** The type whose name the receiver is, as in `String.join` and `Colour.red`. */
export function staticOwnerOf({ accessedType, member }: MemberAccess): Type | undefined {
  return accessedType.kind === "function" && !asksForType(member) ? accessedType.traits?.constructs : undefined;
}

/** Whether it is `getType` or `isInstance`, the two functions that every value has. */
function asksForType({ isBuiltIn, name }: Member): boolean {
  return isBuiltIn === true && (name === "getType" || name === "isInstance");
}

/** Whether the member does not depend on the receiver's value, as in `String.join` and `Market.Offer`. */
export function isStatic(access: MemberAccess): boolean {
  return staticOwnerOf(access) !== undefined || compositeConstructedBy(access.member.type) !== undefined;
}

export function propertyOf({ name, isBuiltIn }: Member): string {
  return isBuiltIn ? name : propertyName(name);
}

/** Translates the receiver, and gives a function that applies `use` to it. After `?.`, nil skips `use`. */
export function receiverOf(context: Context, node: Syntax.MemberExpression): (use: Use) => js.Expression {
  const receiver = asReceiver(context, uncheckedOperand(context, node.receiver));
  if (!node.isOptional) return (use) => use(receiver);
  const optional = asksForType(accessOf(context, node).member) ? withOwnContent(context, receiver) : receiver;
  const { type } = optional;
  const value = context.probes.decision(node, optional.value);
  return (use) => unlessNil(context, { value, type }, use);
}

export function memberExpression(context: Context, node: Syntax.MemberExpression): Translation {
  const access = accessOf(context, node);
  const { member, resultType } = access;
  const isFunction = member.kind === "function" || compositeConstructedBy(member.type) !== undefined;
  const type = context.typeOf(node);
  const lifted = (value: js.Expression): js.Expression =>
    node.isOptional && type !== resultType ? convert(context, { value, type: resultType }, type) : value;
  const staticValue = (): js.Expression =>
    isFunction ? namedFunctionValue(context, node) : staticField(context, access);
  if (isStatic(access)) return { value: node.isOptional ? receiverOf(context, node)(staticValue) : staticValue() };
  const onReceiver = receiverOf(context, node);
  if (isFunction) {
    const value = onReceiver((receiver) => lifted(boundFunctionValue(context, node, receiver)));
    if (!isRequired(member)) return { value };
    const implementation = () => onReceiver((receiver) => implementationValue(context, node, receiver));
    return requiredFunction(context, { value, type }, implementation);
  }
  const value = onReceiver((receiver) => {
    // After `?.`, a field of `AnyStruct` that holds nil gives nil, where no reference to it could be made.
    if (access.yieldsReference) return field(context, { ...access, resultType: type }, open(context, receiver));
    const owner = open(context, receiver);
    return lifted(field(context, access, dictionaryOfCountedKeys(context, node, owner) ?? owner));
  });
  // The fields of built-in types are worked out on each read.
  return { value, isFresh: member.isBuiltIn === true && !lastingProperty(member) };
}

/** `table.keys.length` is `table.length`, which needs no array. A meter has to see the array, and wraps it in a call. */
function dictionaryOfCountedKeys(
  context: Context,
  { name, receiver }: Syntax.MemberExpression,
  { value }: Operand,
): Operand | undefined {
  if (name.text !== "length" || receiver.kind !== "Member" || receiver.name.text !== "keys") return undefined;
  const { accessedType: type } = accessOf(context, receiver);
  if (type.kind !== "dictionary" || receiver.isOptional || value.type !== "MemberExpression") return undefined;
  const isKeys = value.property.type === "Identifier" && value.property.name === "keys";
  return isKeys && value.object.type !== "Super" ? { value: value.object, type } : undefined;
}

/** Whether an interface declares the member. */
function isRequired({ isBuiltIn, container, name }: Member): boolean {
  if (isBuiltIn || container.kind !== "composite") return false;
  return container.isInterface || allConformances(container).some(({ members }) => members.has(name));
}

function field(context: Context, { member, resultType, yieldsReference }: MemberAccess, owner: Operand): js.Expression {
  const namespace = member.isBuiltIn ? namespaceOf(context, owner.type) : undefined;
  const value = namespace
    ? js.invoke(namespace, member.name, [owner.value])
    : js.member(owner.value, lastingProperty(member) ?? propertyOf(member));
  if (member.isBuiltIn && member.name === "length") withBounds(context, value, 0, LONGEST);
  const read = { value, type: member.type };
  if (yieldsReference) return referTo(context, read, resultType, "referToPart");
  return resultType === member.type ? value : convert(context, read, resultType);
}

function staticField(context: Context, access: MemberAccess): js.Expression {
  const owner = staticOwnerOf(access);
  const { name } = access.member;
  if (owner?.kind === "number") return numberLiteral((name === "min" ? owner.minimum : owner.maximum) ?? 0n, owner);
  if (owner?.kind !== "composite" || !owner.rawType) throw new Error(`unknown static field ${name}`);
  // The raw values of built-in enums count from 1. Those of an enum of `Integer` or the like are of type `Int`.
  const rawValue = owner.cases.indexOf(name) + (owner.location ? 0 : 1);
  const rawType = owner.rawType.kind === "number" ? owner.rawType : numberTypes.Int;
  return context.module.prologue.enumValue(owner, name, numberLiteral(BigInt(rawValue), rawType));
}
