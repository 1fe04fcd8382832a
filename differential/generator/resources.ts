// Expressions that give a resource, which the caller must move somewhere.

import { narrower, wider } from "./choose-types.ts";
import { mayMutate } from "./container-members.ts";
import { listOf } from "./expressions.ts";
import { attachmentFor, construction, key } from "./literals.ts";
import { find, type Operand } from "./operands.ts";
import { isSubtype } from "./rules.ts";
import type { Scope } from "./scope.ts";
import { methodsOf } from "./steps.ts";
import * as T from "./types.ts";

/** May stand only where this type is expected. */
export function resource(scope: Scope, type: T.Type, depth: number): string {
  const { random, program } = scope;
  const variable = random.pickIfAny(scope.movable.filter((each) => isSubtype(each.type, type)));
  const typed = (own: T.Type) => `(${resource(scope, own, depth - 1)} as @${own.text})`;
  const nested = depth > 0 ? 1 : 0;
  return random.choose([
    [4, () => variable && scope.move(variable)],
    [4, () => made(scope, type, depth)],
    [nested, () => typed(narrower(program, type))],
    [nested / 2, () => `(${typed(type)} as @${wider(program, type).text} as! @${type.text})`],
    [nested * 2, () => removal(scope, (taken) => isSubtype(taken, type))?.text()],
    [nested * 2, () => resourceCall(scope, depth, ({ result }) => isSubtype(result, type))?.text()],
  ]);
}

function made(scope: Scope, type: T.Type, depth: number): string {
  const { random, program } = scope;
  const part = (inner: T.Type) => `<-${resource(scope, inner, depth - 1)}`;
  switch (type.kind) {
    case "optional":
      return random.chance(0.25) ? `(nil as @${type.text})` : resource(scope, type.inner, depth);
    case "array":
      return `[${random.several(1, 2, () => part(type.element)).join(", ")}]`;
    case "dictionary":
      return `{${key(scope, type.key)}: ${part(type.value)}}`;
    default: {
      const own = narrower(program, type, depth);
      if (own.kind !== "declared" || own.isInterface) return `(${made(scope, own, depth - 1)} as @${own.text})`;
      const attachment = depth > 0 && random.chance(0.6) ? attachmentFor(scope, own) : undefined;
      const attaching = attachment ? `attach ${construction(scope, attachment, 0)} to <-` : "";
      return `(${attaching}create ${construction(scope.pinning(attaching), own, depth)})`;
    }
  }
}

/** The array or dictionary of resources that may be changed through an operand. */
export function containerOf(scope: Scope, { type }: Operand): T.ArrayType | T.DictionaryType | undefined {
  const through = type.kind === "reference" ? type : undefined;
  const container = through?.target ?? type;
  if (!T.isResource(container) || !mayMutate(scope, through)) return undefined;
  return container.kind === "array" || container.kind === "dictionary" ? container : undefined;
}

export function removal(scope: Scope, fits: (taken: T.Type) => boolean): Operand | undefined {
  const takenFrom = (operand: Operand): T.Type | undefined => {
    const container = containerOf(scope, operand);
    return container?.kind === "dictionary" ? T.optionalOf(container.value) : container?.element;
  };
  const found = find(scope, 1, (each) => [takenFrom(each)].some((taken) => taken && fits(taken)));
  const [container, type] = found ? [containerOf(scope, found), takenFrom(found)] : [];
  if (!found || !container || !type) return undefined;
  const member = () => (container.kind === "array" ? "removeLast()" : `remove(key: ${key(scope, container.key)})`);
  return { type, text: () => `${found.text()}.${member()}` };
}

/** A call that takes or gives resources. */
export function resourceCall(scope: Scope, depth: number, fits: (method: T.Method) => boolean): Operand | undefined {
  const { random, program } = scope;
  const applies = (method: T.Method) => [method.result, ...method.parameters].some(T.isResource) && fits(method);
  const receiver = find(scope, 1, ({ type }) => methodsOf(type).some(applies));
  const method = random.pickIfAny((receiver ? methodsOf(receiver.type) : program.functions).filter(applies));
  if (!method) return undefined;
  const text = () => {
    const callee = receiver ? `${receiver.text()}.${method.name}` : program.qualified(method.name);
    return `${callee}(${listOf(scope.pinning(callee), method.parameters, depth - 1)})`;
  };
  return { type: method.result, text };
}

export function destroyAll(scope: Scope): string {
  return scope.movable.map((variable) => `destroy ${scope.move(variable)}\n`).join("");
}
