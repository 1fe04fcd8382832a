// One step from an operand to another: a field, an element, a call, a cast.

import type { Option } from "../base/random.ts";
import { entitledReference, familiarType, isMakeable, narrower, wider } from "./choose-types.ts";
import { arrayMembers, dictionaryMembers } from "./container-members.ts";
import { exact, listOf } from "./expressions.ts";
import { closure } from "./functions.ts";
import { attachmentFor } from "./literals.ts";
import { isCallable, isValue, type Operand } from "./operands.ts";
import { isNumber, isPlainData, isSubtype, throughReference } from "./rules.ts";
import { isAttachment, type Scope } from "./scope.ts";
import * as T from "./types.ts";

/** What follows a receiver: `.name`, `.name(…)` or `[…]`. */
export interface Suffix extends Omit<Operand, "root"> {
  /** It is a field or an element. */
  readonly isPart?: boolean;
  /** It is two members, which one `?.` does not cover. */
  readonly isTwofold?: boolean;
}

export function step(scope: Scope, operand: Operand, depth: number): Operand | undefined {
  const { type, text } = operand;
  if (type === T.voidType) return undefined;
  const canCall = type.kind === "function" && depth >= 0 && isCallable(scope, type);
  return scope.random.attempt<Operand>([
    [10, () => member(scope, operand, depth)],
    [isValue(operand) ? 3 : 0, () => cast(scope, operand)],
    [T.isResource(type) ? 4 : 1, () => reference(scope, operand)],
    [
      12,
      () =>
        canCall ? { type: type.result, text: () => `${text()}(${listOf(scope, type.parameters, depth)})` } : undefined,
    ],
    [8, () => (type.kind === "optional" && isValue(operand) ? unwrapped(scope, operand, type, depth) : undefined)],
    [
      2,
      () =>
        type.kind === "reference" && isPlainData(type.target)
          ? { type: type.target, text: () => `(*${text()})` }
          : undefined,
    ],
  ]);
}

function member(scope: Scope, operand: Operand, depth: number): Operand | undefined {
  const { type } = operand;
  const receiver = type.kind === "optional" ? { type: type.inner, text: operand.text } : operand;
  const suffix = scope.random.attempt(membersOf(scope, receiver, depth));
  if (!suffix) return undefined;
  // The checker takes any other container of resources for a temporary one, which indexing would lose.
  const target = type.kind === "reference" ? type.target : type;
  if (suffix.isPart && !operand.root && target.kind !== "declared" && T.isResource(target)) return undefined;
  if (type.kind !== "optional") {
    const root = suffix.isPart ? operand.root : undefined;
    const isAssignable = root && suffix.isAssignable;
    return { type: suffix.type, text: () => operand.text() + suffix.text(), root, isAssignable };
  }
  // A field that is optional already stays as it is. A call's result gains a level.
  if (suffix.isPart && receiver.type.kind !== "declared" && !isReferenceToDeclared(receiver.type)) return undefined;
  if (suffix.isTwofold || (suffix.type.kind === "optional" && !suffix.isPart)) return undefined;
  const chained = suffix.type.kind === "optional" ? suffix.type : T.optionalOf(suffix.type);
  return { type: chained, text: () => `(${operand.text()}?${suffix.text()})` };
}

function isReferenceToDeclared(type: T.Type): boolean {
  return type.kind === "reference" && type.target.kind === "declared";
}

function membersOf(scope: Scope, receiver: Operand, depth: number): Option<Suffix>[] {
  const through = receiver.type.kind === "reference" ? receiver.type : undefined;
  const type = through?.target ?? receiver.type;
  const plain = (weight: number, result: T.Type, text: string): Option<Suffix> => [
    weight,
    () => ({ type: result, text: () => text }),
  ];
  const tested = () => T.annotation(wider(scope.program, receiver.likely ?? (isAttachment(type) ? T.int : type)));
  const common: Option<Suffix>[] = [
    plain(type.kind === "function" ? 0.03 : 0.5, T.metaType, ".getType()"),
    [0.3, () => ({ type: T.bool, text: () => `.isInstance(Type<${tested()}>())` })],
  ];
  if (type.kind === "array") return [...common, ...arrayMembers(scope, type, through, depth)];
  if (type.kind === "dictionary") return [...common, ...dictionaryMembers(scope, type, through, depth)];
  if (type.kind === "declared") return [...common, ...declaredMembers(scope, receiver, type, depth)];
  const isNumeric = isNumber(type) || (type.kind === "simple" && type.supertypes.includes("Number"));
  return [
    ...common,
    plain(isNumeric || type === T.address ? 1 : type === T.anyStringer ? 0.2 : 0, T.string, ".toString()"),
    plain(isNumeric ? 0.3 : 0, T.arrayOf(T.uint8), ".toBigEndianBytes()"),
    plain(type === T.string ? 1 : 0, T.int, ".length"),
    plain(type === T.metaType ? 1 : 0, T.bool, ".isSubtype(of: Type<AnyStruct?>())"),
  ];
}

function declaredMembers(scope: Scope, receiver: Operand, type: T.DeclaredType, depth: number): Option<Suffix>[] {
  const { random } = scope;
  const through = receiver.type.kind === "reference" ? receiver.type.entitlements : undefined;
  const isSelf = receiver.root?.name === "self" && receiver.isWhole === true;
  const inheritsFields = type.isInterface && type.conformances.length > 0;
  const field = random.pickIfAny(type.fields);
  const method = random.pickIfAny(methodsOf(receiver.type).filter((each) => isCallable(scope, each)));
  const read = ({ name, type, isMapped }: T.Field): Suffix => ({
    type: through ? throughReference(type, through, isMapped ? through : []) : type,
    text: () => `.${name}`,
    isPart: true,
    isAssignable: isSelf && !inheritsFields,
  });
  const call = ({ name, parameters, result }: T.Method): Suffix => ({
    type: result,
    text: () => `.${name}(${listOf(scope, parameters, depth)})`,
  });
  const canBind = !T.isResource(receiver.type) && !isAttachment(receiver.type);
  return [
    [6, () => field && read(field)],
    [depth >= 0 ? 8 : 0, () => method && call(method)],
    [canBind ? 0.7 : 0, () => method && { type: T.functionOf(method), text: () => `.${method.name}` }],
    [type.keyword === "enum" ? 2 : 0, () => ({ type: T.uint8, text: () => ".rawValue" })],
    [type.keyword === "resource" ? 1 : 0, () => ({ type: T.uint64, text: () => ".uuid" })],
    [type.keyword === "resource" ? 0.5 : 0, () => ({ type: T.optionalOf(T.address), text: () => ".owner?.address" })],
  ];
}

/** Those that a receiver of this type is entitled to. */
export function methodsOf(receiver: T.Type): T.Method[] {
  const type = receiver.kind === "reference" ? receiver.target : receiver;
  if (type.kind !== "declared") return [];
  return type.methods.filter(
    ({ entitlement }) => !entitlement || receiver.kind !== "reference" || receiver.entitlements.includes(entitlement),
  );
}

function reference(scope: Scope, operand: Operand): Operand | undefined {
  const { type, text } = operand;
  const attachment = attachmentFor(scope, type.kind === "reference" ? type.target : type);
  if (attachment && scope.random.chance(0.7)) {
    const found = T.optionalOf(T.referenceTo(attachment));
    return { type: found, text: () => `(${text()}[${attachment.name}] as ${found.text})` };
  }
  if (T.withoutOptionals(type).kind === "reference" || isAttachment(type)) return undefined;
  const made = entitledReference(scope.program, type);
  return { type: made, text: () => `(&${text()} as ${made.text})` };
}

function cast({ random, program }: Scope, { type, text, likely }: Operand): Operand | undefined {
  const to = (operator: string, target: T.Type): Operand => ({
    type: operator === "as?" ? T.optionalOf(target) : target,
    text: () => `(${text()} ${operator} ${target.text})`,
    likely: likely ?? type,
  });
  // The checker refuses a few casts that can never succeed. Those to a subtype or a supertype are not among them.
  const related = (target: T.Type) => (isSubtype(target, type) || isSubtype(type, target) ? target : type);
  return random.choose([
    [4, () => to("as", wider(program, type))],
    [1, () => to(random.pick(["as?", "as!"]), wider(program, type))],
    [2, () => to("as?", related(narrower(program, type)))],
    [4, () => likely && to("as?", related(random.chance(0.5) ? likely : wider(program, likely)))],
    [1.5, () => likely && to("as!", related(likely))],
  ]);
}

function unwrapped(scope: Scope, { text }: Operand, { inner }: T.OptionalType, depth: number): Operand | undefined {
  const mapped = (result: T.Type): Operand => ({
    type: T.optionalOf(result),
    text: () => `${text()}.map(${closure(scope, { parameters: [inner], result, isView: false }, depth)})`,
  });
  // The common supertype of two `AnyStruct?` is `AnyStruct`.
  const isOpen = inner.kind === "optional" && T.withoutOptionals(inner) === T.anyStruct;
  const coalesced = () => `((${text()} ?? ${exact(scope, inner, depth)})${isOpen ? ` as! ${inner.text}` : ""})`;
  return scope.random.attempt<Operand>([
    [0.5, () => (scope.random.chance(0.1) ? { type: inner, text: () => `(${text()}!)` } : undefined)],
    [isMakeable(inner) && depth >= 0 ? 6 : 0, () => ({ type: inner, text: coalesced })],
    [
      depth >= 0 && !scope.setting.isView ? 1 : 0,
      () => (scope.random.chance(0.5) ? mapped(familiarType(scope)) : undefined),
    ],
  ]);
}
