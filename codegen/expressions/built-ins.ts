// A built-in is called by its Cadence name, with any type arguments last. Objects have their members as methods; the
// members of scalars and types are in namespaces, and take the receiver first. The exceptions are here.
//
//     account.storage.load<@Vault>(from: path)     account.storage.load(path, $Vault)
//     text.concat(other)                           $Strings.concat(text, other)

import type { Binding } from "../../frontend/checker/checked-program.ts";
import { accountContractsType, hashAlgorithmType, publicKeyType } from "../../frontend/types/built-in-types.ts";
import type { ArrayType, NumberType, ReferenceType, Type } from "../../frontend/types/model.ts";
import { addressType, characterType, metaType, neverType, stringType } from "../../frontend/types/primitives.ts";
import { constructedBy, isPath, unwrapOptional } from "../../frontend/types/properties.ts";
import { hidesEntitlements, isAbstract } from "../../frontend/types/representation.ts";
import type { Context } from "../context/context.ts";
import { ALLOCATION } from "../context/fuel.ts";
import * as js from "../javascript/builders.ts";
import * as runtime from "../linking/runtime.ts";
import { widened } from "../values/bounds.ts";
import { bareNumber } from "../values/forms.ts";
import { asFresh, type Operand } from "../values/operand.ts";
import { asPart, convert, tag } from "../values/transfers.ts";
import { type Arguments, passedAs, transferred } from "./calls.ts";
import { elementTypeOf } from "./indexing.ts";
import { numberLiteral } from "./literals.ts";

const namespaces = new Map<Type, runtime.Helper>([
  [stringType, "Strings"],
  [characterType, "Characters"],
  [addressType, "Addresses"],
  [metaType, "Types"],
  [hashAlgorithmType, "HashAlgorithms"],
]);

/** The built-ins that store an argument. The others only read theirs, and need no copy. */
const storesArgument = new Set(["append", "insert", "save", "add"]);

export function namespaceOf(context: Context, type: Type): js.Expression | undefined {
  if (type.kind === "number") return context.module.prologue.operations(type);
  const name = namespaces.get(type) ?? (isPath(type) ? "Paths" : isAbstract(type) ? "Abstract" : undefined);
  return name === undefined ? undefined : context.helper(name);
}

function passed(context: Context, name: string, values: Arguments): js.Expression[] {
  const given = values.given.map((value) => {
    if (!storesArgument.has(name)) return asFresh(value);
    return name === "save" ? asPart(context, value) : value;
  });
  return [...transferred(context, { ...values, given }), ...values.typeArguments];
}

export function builtInFunction(context: Context, { name, type }: Binding, values: Arguments): js.Expression {
  const [first] = values.given;
  const named = constructedBy(type);
  if (named?.kind === "number" && first) return numberConversion(context, first, named);
  if (name === "Type") return values.typeArguments[0] ?? js.nothing();
  context.module.usesCryptography ||= name === "PublicKey";
  const callee = context.module.prologue.global(name);
  return js.call(callee, named === addressType && first ? [bareNumber(context, first)] : passed(context, name, values));
}

function numberConversion(context: Context, given: Operand, target: NumberType): js.Expression {
  const { value, type } = given;
  if (type === target) return value;
  const isWholeLiteral = value.type === "Literal" && type.kind === "number" && type.scale === 0;
  if (isWholeLiteral && (typeof value.value === "number" || typeof value.value === "bigint")) {
    const scaled = BigInt(value.value) * 10n ** BigInt(target.scale);
    if (scaled <= (target.maximum ?? scaled)) return numberLiteral(scaled, target);
  }
  const unchanged = widened(context, given, target);
  if (unchanged) return unchanged;
  const operations = context.module.prologue.operations(target);
  if (type.kind !== "number") return runtime.invoke(operations, "fromTagged", [value]);
  return runtime.invoke(operations, "from", [value, context.typeValue(type)]);
}

export function staticBuiltIn(context: Context, owner: Type, name: string, values: Arguments): js.Expression {
  const namespace = namespaceOf(context, owner);
  if (!namespace) throw new Error(`unknown static function ${name}`);
  return js.invoke(namespace, name, passed(context, name, values));
}

export function builtInMethod(
  context: Context,
  name: string,
  receiver: Operand,
  values: Arguments,
  through: ReferenceType | undefined,
): js.Expression {
  const { value, type } = receiver;
  if (type === neverType) return value;
  if (name === "getType" || name === "isInstance") {
    const view = through && hidesEntitlements(type) ? [context.typeValue(type)] : [];
    return context.callHelper(name, tag(context, receiver), ...passed(context, name, values), ...view);
  }
  if (name === "forEachAttachment") return context.callHelper(name, value, ...passed(context, name, values));
  context.module.usesCryptography ||= type === publicKeyType || type === hashAlgorithmType;
  switch (type.kind) {
    case "array":
      return arrayMethod(context, name, value, type, values, through);
    case "dictionary": {
      const inserted = name === "insert" ? passedAs(values.given[1], type.value) : type.value;
      const isTagged = inserted !== type.value;
      const views = name === "forEachKey" ? [] : isTagged ? [type, inserted] : [type];
      const given = passed(context, name, isTagged ? { ...values, parameters: [type.key, inserted] } : values);
      const call = js.invoke(value, name, [...given, ...views.map((view) => context.typeValue(view))]);
      const givesValue = name === "insert" || name === "remove";
      return givesValue ? convert(context, { value: call, type: elementTypeOf(type) }, values.result) : call;
    }
    case "optional": {
      const inner = context.typeValue(type.inner);
      const call = context.callHelper("mapOptional", value, inner, ...passed(context, name, values));
      return convert(context, { value: call, type: values.result }, values.result);
    }
    case "capability":
      return type.borrowed && name === "borrow"
        ? runtime.invoke(value, "$borrowAs", [context.typeValue(type.borrowed)])
        : js.invoke(value, name, values.typeArguments);
    default: {
      const namespace = namespaceOf(context, type);
      if (namespace) return js.invoke(namespace, name, [value, ...passed(context, name, values)]);
      context.work += ALLOCATION / 4;
      if (type === accountContractsType && name === "add") return js.invoke(value, name, deploying(context, values));
      return js.invoke(value, name, passed(context, name, values));
    }
  }
}

/** Each argument for the contract's `init` is followed by its static type. */
function deploying(context: Context, values: Arguments): js.Expression[] {
  return passed(context, "add", values).flatMap((value, index) => {
    const isFurther = index >= values.parameters.length;
    return isFurther ? [value, context.typeValue(values.given[index]?.type ?? neverType)] : [value];
  });
}

function arrayMethod(
  context: Context,
  name: string,
  array: js.Expression,
  { element }: ArrayType,
  values: Arguments,
  through: ReferenceType | undefined,
): js.Expression {
  const [first, ...rest] = values.given;
  const takesIndex = first !== undefined && (name === "insert" || name === "remove");
  const index = takesIndex ? [bareNumber(context, first)] : [];
  if (["append", "insert", "contains", "firstIndex"].includes(name)) {
    const given = takesIndex ? rest : values.given;
    const view = passedAs(given[0], element);
    const item = passed(context, name, { ...values, given, parameters: [view] });
    return js.invoke(array, name, [...index, ...item, context.typeValue(view)]);
  }
  if (name.startsWith("remove")) {
    const value = js.invoke(array, name, [...index, context.typeValue(element)]);
    return convert(context, { value, type: element }, values.result);
  }
  const all = passed(context, name, name === "map" ? { ...values, typeArguments: [] } : values);
  if (!through || name === "appendAll") return js.invoke(array, name, all);
  // The array behind a reference may have more entitlements than the reference shows.
  const read = elementAsRead(name, values);
  if (read === element && !hidesEntitlements(element)) return js.invoke(array, name, all);
  const views = [read, through].map((view) => context.typeValue(view));
  return js.invoke(js.construct(context.helper("ReferencedArray"), [array, ...views]), name, all);
}

/** Through a reference, the functions that build a new array see references to the elements. */
function elementAsRead(name: string, { parameters: [callback], result }: Arguments): Type {
  if (name === "map" && callback?.kind === "function") return callback.parameters[0] ?? neverType;
  return elementTypeOf(unwrapOptional(result));
}
