// What can be reached from the things in sight: a walk starts at a variable, a function or storage, and takes steps.

import { entitledReference } from "./choose-types.ts";
import { listOf } from "./expressions.ts";
import { isAttachment, type Scope, type Variable } from "./scope.ts";
import { step } from "./steps.ts";
import * as T from "./types.ts";

/** An expression whose type is known before its text, since most are never written. */
export interface Operand {
  readonly type: T.Type;
  readonly text: () => string;
  readonly likely?: T.Type | undefined;
  /** The variable of which it is a part, by fields and indices alone. */
  readonly root?: Variable | undefined;
  /** It is that variable itself. */
  readonly isWhole?: boolean;
  readonly isAssignable?: boolean | undefined;
}

const WALKS = 8;

export function find(scope: Scope, depth: number, test: (operand: Operand) => boolean): Operand | undefined {
  const { variables } = scope;
  for (let walk = 0; walk < WALKS; walk++) {
    let operand = start(scope, variables, depth);
    let found: Operand | undefined;
    for (let steps = 0; operand && steps < 4; steps++) {
      if (test(operand)) found = operand;
      if (found && scope.random.chance(0.45)) break;
      operand = step(scope, operand, depth - 1);
    }
    if (found) return found;
  }
  return undefined;
}

/** Whether it can be copied. */
export function isValue({ type }: Operand): boolean {
  return !T.isResource(type) && !isAttachment(type);
}

export function isCallable({ setting }: Scope, { parameters, result, isView }: T.Signature): boolean {
  return (isView || !setting.isView) && ![result, ...parameters].some(T.isResource);
}

function start(scope: Scope, variables: readonly Variable[], depth: number): Operand | undefined {
  const { random, program } = scope;
  const ofVariable = (root: Variable | undefined): Operand | undefined =>
    root && {
      type: root.type,
      text: () => root.name,
      likely: root.likely,
      root,
      isWhole: true,
      isAssignable: root.isAssignable,
    };
  const method = random.pickIfAny(program.functions.filter((each) => isCallable(scope, each)));
  const call = ({ name, parameters, result }: T.Method): Operand => ({
    type: result,
    text: () => `${program.qualified(name)}(${listOf(scope, parameters, depth - 1)})`,
  });
  return random.attempt<Operand>([
    [8, () => ofVariable(random.pickIfAny(variables))],
    [4, () => ofVariable(random.pickIfAny(variables.slice(-3)))],
    [depth > 0 ? 1.5 : 0, () => method && call(method)],
    [depth > 0 ? 0.2 : 0, () => method && { type: T.functionOf(method), text: () => program.qualified(method.name) }],
    [depth > 0 ? 0.7 : 0, () => stored(scope)],
  ]);
}

function stored({ random, program, setting }: Scope): Operand | undefined {
  const slot = random.pickIfAny(program.slots);
  if (!slot) return undefined;
  const { account } = program;
  const reference = entitledReference(program, slot.type);
  const giving = (type: T.Type, text: string): Operand => ({ type, text: () => `${text}!` });
  return random.choose([
    [4, () => giving(reference, `${account}.storage.borrow<${reference.text}>(from: ${slot.path})`)],
    [
      T.isResource(slot.type) ? 0 : 2,
      () => giving(slot.type, `${account}.storage.copy<${slot.type.text}>(from: ${slot.path})`),
    ],
    [
      setting.isView ? 0 : 1,
      () => giving(reference, `${account}.capabilities.storage.issue<${reference.text}>(${slot.path}).borrow()`),
    ],
  ]);
}
