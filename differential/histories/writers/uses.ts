// Does something with a variable, and then with what that gives. Chains of these reach far into a value.

import type { Option } from "../../base/random.ts";
import { chooseReferenceTo, narrowed, widened } from "../model/choose-types.ts";
import { type Authorization, canBeReferenced, printed, type Type } from "../model/types.ts";
import { act } from "./actions.ts";
import type { Body, Variable } from "./body.ts";
import { capabilityUses } from "./capabilities.ts";
import { compositeUses } from "./composites.ts";
import { arrayUses, dictionaryUses } from "./containers.ts";
import { call, save } from "./values.ts";

export type Use = Option<true>;

/** Other actions come in between, so that references are kept across changes. */
export function explore(body: Body, variable: Variable): true {
  const { random } = body;
  const { type } = variable;
  const holdsReference = printed(type.kind === "reference" ? type.inner : type).includes("&");
  if (holdsReference || !body.hasRoom) show(body, variable);
  for (let left = random.between(1, 2); left > 0 && body.hasRoom; left--) {
    if (random.chance(0.12)) act(body);
    random.choose([...generalUses(body, variable), ...specialUses(body, variable)]);
  }
  return true;
}

export function follow(body: Body, expression: string, type: Type): true {
  return explore(body, body.bind(expression, type));
}

export function unwrap(body: Body, expression: string, type: Type): true {
  const name = body.name();
  return body.block(
    `if var ${name} = ${expression}`,
    () => explore(body, body.declare(type, name)),
    "} else { log(nil) }",
  );
}

function show(body: Body, { name, type }: Variable): true {
  const target = () => printed(narrowed(body, type));
  const shown = body.random.choose([
    [3, () => `${name}.getType()`],
    [2, () => name],
    // The literal's type shows what the checker took the variable for.
    [2, () => `[${name}].getType()`],
    [1, () => `${name}.isInstance(Type<${target()}>())`],
    [3, () => `(${name} as? ${target()}) != nil`],
  ]);
  return body.line(`log(${shown})`);
}

function generalUses(body: Body, variable: Variable): Use[] {
  const { name, type } = variable;
  const isLeaf = type.kind === "scalar" || type.kind === "enum";
  const isAbstract = (type.kind === "reference" ? type.inner : type).kind === "abstract";
  const cast = () => {
    const target = narrowed(body, type);
    if (body.random.chance(0.04)) return follow(body, `${name} as! ${printed(target)}`, target);
    return unwrap(body, `${name} as? ${printed(target)}`, target);
  };
  const convert = (wider: Type, expression: string) => explore(body, body.declare(wider, body.hold(expression, wider)));
  const refer = () => {
    const reference = chooseReferenceTo(body, type);
    return follow(body, `&${name} as ${printed(reference)}`, reference);
  };
  return [
    [isLeaf ? 12 : 2, () => show(body, variable)],
    [isAbstract ? 8 : isLeaf ? 0 : 1.5, cast],
    [isLeaf ? 0 : 1.5, () => convert(widened(body, type), name)],
    // An attachment cannot be made by itself, so there would be nothing to add to such an array.
    [/\.A\d/.test(printed(type)) ? 0 : 0.5, () => convert({ kind: "array", inner: widened(body, type) }, `[${name}]`)],
    [canBeReferenced(type) && !isLeaf ? (type.kind === "capability" ? 1 : 5) : 0, refer],
    [body.world.isStorable(type) ? 1 : 0, () => save(body, name, type) && true],
    [0.4, () => body.line(`results.append(${name})`)],
  ];
}

/** A variable, with a reference seen through. `limit` is that reference's authorization. */
export interface Receiver<Target extends Type = Type> {
  readonly name: string;
  readonly type: Target;
  readonly limit: Authorization | undefined;
}

function specialUses(body: Body, variable: Variable): Use[] {
  const { name } = variable;
  const type = variable.type.kind === "reference" ? variable.type.inner : variable.type;
  const limit = variable.type.kind === "reference" ? variable.type.authorization : undefined;
  switch (type.kind) {
    case "optional":
      return [
        [10, () => unwrap(body, name, type.inner)],
        [1, () => body.line(`log(${name}?.getType())`)],
        [1, () => body.line(`log(${name}.map(fun (p0: ${printed(type.inner)}): Type { return p0.getType() }))`)],
      ];
    case "function":
      return [[10, () => follow(body, call(body, name, type), type.inner)]];
    case "enum":
      return [[6, () => body.line(`log([${name}.rawValue, ${type.name}(rawValue: ${name}.rawValue)])`)]];
    case "capability":
      return capabilityUses(body, { name, type, limit });
    case "array":
      return arrayUses(body, { name, type, limit });
    case "dictionary":
      return dictionaryUses(body, { name, type, limit });
    case "composite":
      return compositeUses(body, { name, type, limit });
    case "abstract": {
      const [, local] = /^\{\w\.(\w+)\}$/.exec(type.name) ?? [];
      return [[local ? 4 : 0, () => body.line(`log(${name}.default_${local}())`)]];
    }
    default:
      return [[limit && printed(type) === "Int" ? 3 : 0, () => body.line(`log(*${name})`)]];
  }
}
