// The parameters, conditions and bodies of functions.

import { isMakeable } from "./choose-types.ts";
import { argument, exact, fitting } from "./expressions.ts";
import { find, isValue } from "./operands.ts";
import { destroyAll, resource } from "./resources.ts";
import { isEquatable } from "./rules.ts";
import { Scope } from "./scope.ts";
import { observations, statements, untraced } from "./statements.ts";
import * as T from "./types.ts";

export function closure(outer: Scope, signature: T.Signature, depth: number, name = ""): string {
  const scope = outer.closure(signature);
  const count = depth > 0 ? scope.random.between(0, 2) : 0;
  return `${header(scope, signature, name)} {\n${body(scope, count, depth - 1)}}`;
}

/** Declares the parameters in `scope`. */
export function header(scope: Scope, { parameters, result, isView }: T.Signature, name: string): string {
  const declared = parameters.map(
    (type) => `_ ${scope.declare("p", { type, isUntraced: true })}: ${T.annotation(type)}`,
  );
  const returned = result === T.voidType ? "" : `: ${T.annotation(result)}`;
  return `${isView ? "view " : ""}fun${name && ` ${name}`}(${declared.join(", ")})${returned}`;
}

export function body(scope: Scope, count: number, depth: number): string {
  const { result, isView } = scope.setting;
  const steps = isView ? "" : statements(scope, count, depth) + observations(scope, 0.4);
  if (result === T.voidType) return steps + destroyAll(scope);
  if (T.isResource(result)) {
    const value = resource(scope, result, depth);
    if (scope.movable.length === 0) return `${steps}return <-${value}\n`;
    return `${steps}let last: ${T.annotation(result)} <- ${value}\n${destroyAll(scope)}return <-last\n`;
  }
  const value = fitting(scope, result, depth);
  if (scope.movable.length === 0) return `${steps}return ${value}\n`;
  return `${steps}let last: ${result.text} = ${untraced(result, value)}\n${destroyAll(scope)}return last\n`;
}

/** They nearly always hold. The events show how often they ran, and what they saw. */
export function conditions(inner: Scope): string {
  const { random, program, setting } = inner;
  const viewing = (variables = inner.variables) => new Scope(program, { ...setting, isView: true }, variables);
  const condition = (scope: Scope): string => {
    const event = random.pick(program.events);
    const excuse = random.chance(0.95) ? " || true" : "";
    const text = random.chance(0.5)
      ? `emit ${event.name}(${labelled(scope, event)})`
      : `true && ${exact(scope, T.bool, 0)}${excuse}: "no"`;
    // A condition cannot hold a function.
    return text.includes("\n") ? condition(scope) : `${text}\n`;
  };
  // The body has disposed of the resources that it was given.
  const kept = inner.variables.filter(({ type, name }) => name === "self" || !T.isResource(type));
  const returned = isMakeable(setting.result) ? [{ name: "result", type: setting.result }] : [];
  const earlier = find(viewing(), 0, (each) => isValue(each) && isEquatable(each.type) && each.root !== undefined);
  const value = earlier && random.chance(0.5) ? earlier.text() : "\n";
  const remembered = value.includes("\n") ? "" : `before(${value}) != nil || true\n`;
  const pre = random.chance(0.7) ? `pre {\n${condition(viewing())}}\n` : "";
  const hasPost = pre === "" || random.chance(0.5);
  return pre + (hasPost ? `post {\n${remembered}${condition(viewing([...kept, ...returned]))}}\n` : "");
}

/** The arguments of an event. */
export function labelled(scope: Scope, { parameters }: T.Method): string {
  return parameters
    .map((type, index) => `a${index}: ${argument(scope, type, scope.setting.isView ? 0 : 1)}`)
    .join(", ");
}
