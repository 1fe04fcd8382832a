// Statements that move resources.

import { narrower, resourceType, wider } from "./choose-types.ts";
import { block } from "./control-flow.ts";
import { attachmentFor, construction, key } from "./literals.ts";
import { find, type Operand } from "./operands.ts";
import { containerOf, removal, resource, resourceCall } from "./resources.ts";
import { isSubtype } from "./rules.ts";
import type { Scope, Variable } from "./scope.ts";
import * as T from "./types.ts";

export function resourceStatement(scope: Scope, depth: number): string | undefined {
  const { random, program } = scope;
  const variable = random.pickIfAny(scope.movable);
  const fresh = resourceType(program);
  return random.attempt([
    [variable ? 3 : 8, () => declare(scope, fresh, resource(scope, fresh, depth))],
    [
      2,
      () =>
        variable &&
        declare(scope, wider(program, variable.type), scope.move(variable), variable.likely ?? variable.type),
    ],
    [0.7, () => variable && `destroy ${scope.move(variable)}`],
    [
      3,
      () =>
        kept(
          scope,
          resourceCall(scope, depth, () => true),
        ),
    ],
    [
      0.7,
      () =>
        kept(
          scope,
          removal(scope, () => true),
        ),
    ],
    [3, () => insertion(scope, depth)],
    [3, () => replacement(scope, depth)],
    [2, () => swap(scope, depth)],
    [depth > 1 ? 2 : 0, () => variable && binding(scope, variable, depth - 1)],
    [1, () => variable && attachment(scope, variable)],
    [0.7, () => storing(scope, depth)],
  ]);
}

function declare(scope: Scope, type: T.Type, value: string, likely?: T.Type): string {
  return `var ${scope.declare("r", { type, isAssignable: true, likely })}: @${type.text} <- ${value}`;
}

function kept(scope: Scope, operand: Operand | undefined): string | undefined {
  if (!operand) return undefined;
  return T.isResource(operand.type) ? declare(scope, operand.type, operand.text()) : `log(${operand.text()})`;
}

function insertion(scope: Scope, depth: number): string | undefined {
  const found = find(scope, 1, (each) => containerOf(scope, each) !== undefined);
  const container = found && containerOf(scope, found);
  if (!found || !container) return undefined;
  const receiver = found.text();
  const value = (type: T.Type) => `<-${resource(scope.pinning(receiver), type, depth - 1)}`;
  if (container.kind === "array") return `log(${receiver}.append(${value(container.element)}))`;
  const inserted = `${receiver}.insert(key: ${key(scope, container.key)}, ${value(container.value)})`;
  return declare(scope, T.optionalOf(container.value), inserted);
}

function isPlace({ type, isAssignable }: Operand): boolean {
  return isAssignable === true && T.isResource(type);
}

function replacement(scope: Scope, depth: number): string | undefined {
  const found = find(scope, depth, isPlace);
  if (!found) return undefined;
  const place = found.text();
  const value = (): string => {
    // A variable counts as moved while its replacement is worked out.
    const away = found.isWhole ? found.root : undefined;
    if (away) scope.move(away);
    const text = resource(scope.pinning(place), found.type, depth - 1);
    if (away) away.isGone = false;
    return text;
  };
  if (found.type.kind !== "optional" || scope.random.chance(0.6)) {
    return declare(scope, found.type, `${place} <- ${value()}`);
  }
  const later = value();
  return `${declare(scope, found.type, `${place} <- nil`)}\n${place} <-! ${later}`;
}

function swap(scope: Scope, depth: number): string | undefined {
  const left = find(scope, depth, isPlace);
  if (!left) return undefined;
  const right = find(
    scope,
    depth,
    (each) => isPlace(each) && each.type.text === left.type.text && each.root !== left.root,
  );
  if (right || scope.random.chance(0.03)) return `${left.text()} <-> ${(right ?? left).text()}`;
  const place = left.text();
  const other = declare(scope, left.type, resource(scope.pinning(place), left.type, 0));
  return `${other}\n${place} <-> ${scope.own.at(-1)?.name}`;
}

/** `if let`, on an optional or on a cast. Where a cast fails, the resource stays where it was. */
function binding(scope: Scope, variable: Variable, depth: number): string {
  const { type, likely } = variable;
  const name = scope.move(variable);
  const inner = scope.block();
  if (type.kind === "optional" && scope.random.chance(0.6)) {
    return `if let ${inner.declare("r", { type: type.inner })} <- ${name} ${block(inner, depth)}`;
  }
  const target = likely && isSubtype(likely, type) && scope.random.chance(0.7) ? likely : narrower(scope.program, type);
  const bound = inner.declare("r", { type: target });
  return `if let ${bound} <- ${name} as? @${target.text} ${block(inner, depth)} else {\nlog(${name}.getType())\ndestroy ${name}\n}`;
}

function attachment(scope: Scope, variable: Variable): string | undefined {
  const type = attachmentFor(scope, variable.type);
  if (!type) return undefined;
  const name = scope.move(variable);
  const attached = declare(scope, variable.type, `attach ${construction(scope, type, 1)} to <-${name}`);
  return `remove ${type.name} from ${name}\n${attached}`;
}

function storing(scope: Scope, depth: number): string | undefined {
  const { random, program } = scope;
  const slot = random.pickIfAny(program.slots.filter(({ type }) => T.isResource(type)));
  if (!slot) return undefined;
  const storage = `${program.account}.storage`;
  const name = program.name("r");
  const next = `let ${name}: @${slot.type.text} <- ${resource(scope, slot.type, depth)}`;
  const previous = declare(scope, slot.type, `${storage}.load<@${slot.type.text}>(from: ${slot.path})!`);
  return `${next}\n${previous}\n${storage}.save(<-${name}, to: ${slot.path})`;
}
