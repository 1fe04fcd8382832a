// Statements. Each ends with a line break.

import { familiarType, isMakeable, narrower, valueType, wider } from "./choose-types.ts";
import { mayMutate } from "./container-members.ts";
import { controlFlow } from "./control-flow.ts";
import { anyValue, argument, exact, fitting, inferred, listOf } from "./expressions.ts";
import { closure, labelled } from "./functions.ts";
import { attachmentFor, construction, key } from "./literals.ts";
import { find, isCallable, isValue, type Operand } from "./operands.ts";
import { resourceStatement } from "./resource-statements.ts";
import { destroyAll } from "./resources.ts";
import { hasParts, isStorable } from "./rules.ts";
import { isAttachment, type Scope } from "./scope.ts";
import { methodsOf } from "./steps.ts";
import * as T from "./types.ts";

export function statements(scope: Scope, count: number, depth: number): string {
  return Array.from({ length: count }, () => `${statement(scope, Math.max(depth, 1))}\n`).join("");
}

function statement(scope: Scope, depth: number): string {
  const { random, program } = scope;
  const hasResources = program.types.some(T.isResource);
  const event = random.pick(program.events);
  return random.choose([
    [scope.own.length < 3 ? 12 : 6, () => declaration(scope, depth)],
    [5, () => assignment(scope, depth)],
    [1, () => swap(scope, depth)],
    [3, () => effect(scope, depth)],
    [4, () => call(scope, depth)],
    [2, () => observation(scope, anyValue(scope, depth).text())],
    [0.7, () => observation(scope, inferred(scope, depth - 1))],
    [program.isContract ? 0.7 : 0, () => `emit ${event.name}(${labelled(scope, event)})`],
    [depth > 1 ? 4 : 0, () => controlFlow(scope, depth - 1)],
    [depth > 1 ? 1.5 : 0, () => localFunction(scope, depth)],
    [depth > 1 ? 3 : 0, () => interference(scope, depth)],
    [1, () => attachmentChange(scope, depth)],
    [0.5, () => storageChange(scope, depth)],
    [hasResources ? 10 : 0, () => resourceStatement(scope, depth)],
  ]);
}

function observation({ random }: Scope, text: string): string {
  return random.chance(0.3)
    ? `log([${text}].getType())`
    : random.chance(0.3)
      ? `log(${text}.getType())`
      : `log(${text})`;
}

/** Shows what became of a block's variables. */
export function observations(scope: Scope, share: number): string {
  const shown = scope.random.subset(scope.own, share).filter(({ isGone }) => !isGone);
  const lines = shown.map(({ name, type }) => {
    if (!T.isResource(type))
      return scope.random.chance(0.3) ? `log(${name})\nlog(${name}.getType())\n` : `log(${name})\n`;
    const levels = type.text.length - T.withoutOptionals(type).text.length;
    return `log(&${name} as &${T.withoutOptionals(type).text}${"?".repeat(levels)})\nlog(${name}.getType())\n`;
  });
  return lines.join("");
}

/** Hides from the checker what a reference points into, so that only the run can tell that it is stale. */
export function untraced(type: T.Type, text: string): string {
  return T.withoutOptionals(type).kind === "reference" ? `([${text}] as [${type.text}])[0]` : text;
}

function declaration(scope: Scope, depth: number): string {
  const { random, program } = scope;
  const source = anyValue(scope, depth);
  const isAssignable = random.chance(0.6);
  const isUntraced = !scope.variables.some(({ type }) => T.isResource(type)) ? random.chance(0.1) : random.chance(0.7);
  const declare = (type: T.Type, written: boolean, value: string, likely?: T.Type): string => {
    const name = scope.declare("v", { type, isAssignable, likely, isUntraced });
    return `${isAssignable ? "var" : "let"} ${name}${written ? `: ${type.text}` : ""} = ${isUntraced ? untraced(type, value) : value}`;
  };
  const fresh = familiarType(scope);
  return random.choose([
    [3, () => declare(source.type, false, source.text(), source.likely)],
    [3, () => declare(wider(program, source.type), true, source.text(), source.likely ?? source.type)],
    [3, () => declare(fresh, true, fitting(scope, fresh, depth))],
  ]);
}

function isTarget(operand: Operand): boolean {
  return operand.isAssignable === true && isMakeable(operand.type);
}

function assignment(scope: Scope, depth: number): string | undefined {
  const { random } = scope;
  const valueFor = (type: T.Type) => argument(scope, type, depth);
  const through = find(
    scope,
    0,
    ({ type, root }) => root !== undefined && type.kind === "reference" && mayMutate(scope, type),
  );
  const container = through?.type.kind === "reference" && random.chance(0.5) ? through.type.target : undefined;
  if (container?.kind === "array" && isMakeable(container))
    return `${through?.text()}[0] = ${valueFor(container.element)}`;
  if (container?.kind === "dictionary" && isMakeable(container)) {
    return `${through?.text()}[${key(scope, container.key)}] = ${valueFor(T.optionalOf(container.value))}`;
  }
  const target = find(scope, depth, isTarget);
  if (!target) return undefined;
  const [place, value] = [target.text(), valueFor(target.type)];
  return `${place} = ${place === target.root?.name && target.root.isUntraced ? untraced(target.type, value) : value}`;
}

function swap(scope: Scope, depth: number): string | undefined {
  const left = find(scope, depth, isTarget);
  const right = left && find(scope, depth, (each) => isTarget(each) && each.type.text === left.type.text);
  const [first, second] = right ? [left.text(), right.text()] : [];
  // A field cannot be swapped with itself.
  return first === second && (!first || scope.random.chance(0.9)) ? undefined : `${first} <-> ${second}`;
}

function call(scope: Scope, depth: number): string | undefined {
  const callable = ({ type }: Operand) => methodsOf(type).filter((method) => isCallable(scope, method));
  const receiver = find(scope, depth, (each) => callable(each).length > 0);
  if (!receiver) return undefined;
  const { name, parameters } = scope.random.pick(callable(receiver));
  return `log(${receiver.text()}.${name}(${listOf(scope, parameters, depth)}))`;
}

/** It can change the variables around it, in the middle of an expression that reads them. */
function localFunction(scope: Scope, depth: number): string {
  const { random, program } = scope;
  const parameters = random.several(0, 2, () => familiarType(scope));
  const result = random.chance(0.4) ? T.int : random.chance(0.7) ? familiarType(scope) : valueType(program);
  const type = T.functionOf({ parameters, result, isView: false });
  const name = program.name("g");
  const text = closure(scope, type, depth, name);
  scope.own.push({ name, type });
  return text;
}

/** Changes a value between two uses of it: with a reference into it, or in the middle of an expression. */
function interference(outer: Scope, depth: number): string | undefined {
  const { random, program } = outer;
  const subject = random.pickIfAny(
    outer.variables.filter(({ type }) => isMakeable(type) && hasParts(T.withoutOptionals(type))),
  );
  if (!subject) return undefined;
  const scope = outer.focusedOn([subject]);
  const inner = scope.closure({ parameters: [], result: T.int, isView: false });
  const changes = random.several(1, 2, () =>
    random.choose([
      [3, () => assignment(inner, 1)],
      [2, () => call(inner, 1)],
      [2, () => effect(inner, 1)],
      [1, () => swap(inner, 1)],
      [0.01, () => "log(0)"],
    ]),
  );
  const name = program.name("g");
  const changer = `fun ${name}(): Int {\n${changes.join("\n")}\nreturn 0\n}`;
  scope.own.push({ name, type: T.functionOf({ parameters: [], result: T.int, isView: false }) });
  const reference = find(scope, 1, ({ type }) => T.withoutOptionals(type).kind === "reference");
  const value = reference?.text();
  const held = reference && `let ${scope.declare("v", { type: reference.type })} = ${value}\n`;
  const uses = statements(scope, 2, depth - 1);
  const around = `log([${anyValue(scope, 1).text()}, ${name}(), ${subject.name}] as [AnyStruct])`;
  return `if true {\n${changer}\n${held ?? ""}${uses}${around}\n${observations(scope, 1)}${destroyAll(scope)}}`;
}

function effect(scope: Scope, depth: number): string | undefined {
  const text = find(scope, depth, ({ type }) => type === T.voidType)?.text();
  // A statement that starts with a bracket would continue the one before it.
  return text?.replace(/^[([]/, `let ${scope.program.name("u")} = $&`);
}

function attachmentChange(scope: Scope, depth: number): string | undefined {
  const base = find(
    scope,
    0,
    (each) => each.root !== undefined && !isAttachment(each.type) && !!attachmentFor(scope, each.type),
  );
  const attachment = base && attachmentFor(scope, base.type);
  if (!base || !attachment) return undefined;
  const removal = `remove ${attachment.name} from ${base.text()}`;
  if (!isValue(base) || scope.random.chance(0.3)) return removal;
  const value = `attach ${construction(scope, attachment, depth)} to ${base.text()}`;
  return `${removal}\nvar ${scope.declare("v", { type: base.type, isAssignable: true })} = ${value}`;
}

function storageChange(scope: Scope, depth: number): string | undefined {
  const { random, program } = scope;
  const slot = random.pickIfAny(program.slots.filter(({ type }) => !T.isResource(type)));
  if (!slot) return undefined;
  const narrow = narrower(program, slot.type);
  const type = isStorable(narrow) ? narrow : slot.type;
  const value = exact(scope, type, depth);
  const name = scope.declare("v", { type });
  const storage = `${program.account}.storage`;
  return `let ${name} = ${value}\nlog(${storage}.load<${slot.type.text}>(from: ${slot.path}))\n${storage}.save(${name}, to: ${slot.path})`;
}
