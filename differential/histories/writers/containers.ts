// What can be done with an array or a dictionary, owned or through a reference.

import {
  capped,
  granted,
  isResource,
  moved,
  optional,
  printed,
  readThrough,
  referenceTo,
  type Type,
  type TypeOf,
  transfer,
} from "../model/types.ts";
import { act } from "./actions.ts";
import type { Body } from "./body.ts";
import { dispose, rework } from "./owned-values.ts";
import { explore, follow, type Receiver, type Use, unwrap } from "./uses.ts";
import { key, value } from "./values.ts";

/** Logged before the type of an array's function, which is a known difference. */
export const BOUND_TYPE = "the type of a bound built-in";

/** The types of an element that is read in place, and of one that is copied out; and whether the container may change. */
function accessTo({ type, limit }: Receiver<TypeOf<"array" | "dictionary">>) {
  return {
    element: limit ? readThrough(type.inner, limit) : type.inner,
    copy: limit ? capped(type.inner, limit) : type.inner,
    changes: !limit || granted(limit).includes("Mutate") ? 1 : 0,
    copies: isResource(type) ? 0 : 1,
  };
}

const arrayOf = (inner: Type): Type => ({ kind: "array", inner });

export function arrayUses(body: Body, receiver: Receiver<TypeOf<"array">>): Use[] {
  const { random } = body;
  const { name, type } = receiver;
  const { element, copy, changes, copies } = accessTo(receiver);
  const isVariable = type.size === undefined ? 1 : 0;
  const grows = changes * isVariable;
  // An element that lost entitlements on its way out does not fit back in.
  const fitsBack = printed(copy) === printed(type.inner) ? 1 : 0;
  const fresh = () => moved(type.inner, value(body, type.inner, 1));
  const unlessEmpty = (write: () => unknown) => () => body.block(`if ${name}.length > 0`, write);
  const place = () => `${name}[${random.pick(["0", `${name}.length - 1`])}]`;
  const removal = () => `${name}.${random.pick(["removeFirst()", "removeLast()", "remove(at: 0)"])}`;
  const takes = `(p0: ${printed(element)})`;
  const loop = () => {
    const item = body.name();
    return body.block(`for ${item} in ${name}`, () => {
      follow(body, item, element);
      if (random.chance(0.3))
        random.choose([
          [1, () => act(body)],
          [1, () => explore(body, outerOf(receiver))],
        ]);
      if (random.chance(0.5)) body.line("break");
    });
  };
  const method = () =>
    random.pick(["reverse", "filter", "slice", "concat", "append", "removeFirst"].slice(0, changes ? 6 : 4));
  return [
    [6, unlessEmpty(() => follow(body, place(), element))],
    [2, loop],
    [3 * grows, () => body.line(`${name}.append(${fresh()})`)],
    [grows, () => body.line(`${name}.insert(at: 0, ${fresh()})`)],
    [0.5 * grows * copies, () => body.line(`${name}.appendAll(${value(body, type, 1)})`)],
    [2 * grows, unlessEmpty(() => dispose(body, removal(), copy))],
    [
      2 * grows * fitsBack,
      unlessEmpty(() => body.line(`${name}.append(${moved(copy, rework(body, removal(), copy))})`)),
    ],
    [2 * changes * copies, unlessEmpty(() => body.line(`${place()} = ${fresh()}`))],
    [
      0.5 * changes * copies * (printed(element) === printed(type.inner) ? 1 : 0),
      unlessEmpty(() => body.line(`${name}[0] <-> ${place()}`)),
    ],
    [0.6 * copies * isVariable, () => follow(body, `${name}.slice(from: 0, upTo: ${name}.length)`, arrayOf(element))],
    [0.4 * copies * isVariable, () => follow(body, `${name}.concat(${value(body, type, 2)})`, arrayOf(element))],
    [0.6 * copies, () => follow(body, `${name}.reverse()`, { ...type, inner: element })],
    [0.6 * copies, () => follow(body, `${name}.filter(view fun ${takes}: Bool { return true })`, arrayOf(element))],
    [0.6 * copies, () => body.line(`log(${name}.map(fun ${takes}: Type { return p0.getType() }))`)],
    [0.4 * copies * (1 - isVariable), () => follow(body, `${name}.toVariableSized()`, arrayOf(element))],
    [0.3 * copies * isVariable, () => body.line(`log("${BOUND_TYPE}"); log(${name}.${method()}.getType().identifier)`)],
  ];
}

export function dictionaryUses(body: Body, receiver: Receiver<TypeOf<"dictionary">>): Use[] {
  const { random } = body;
  const { name, type } = receiver;
  const { element, copy, changes, copies } = accessTo(receiver);
  const chosen = key(body, type.key);
  const fresh = () => moved(type.inner, value(body, type.inner, 1));
  // The order of keys is open, so only one turn does anything.
  const inOneTurn = (item: string) => body.block(`if ${item} == ${chosen}`, () => explore(body, outerOf(receiver)));
  const eachKey = () => {
    const item = body.name("p");
    const write = () => inOneTurn(item) && body.line(`return ${random.pick(["true", `${item} != ${chosen}`])}`);
    return body.block(`${name}.forEachKey(fun (${item}: ${printed(type.key)}): Bool`, write, "})");
  };
  const takeAndReturn = () => {
    const item = body.name();
    return body.block(`if let ${item} ${transfer(copy)} ${name}.remove(key: ${chosen})`, () =>
      body.line(`${name}[${chosen}] ${copies ? "=" : "<-!"} ${rework(body, item, copy)}`),
    );
  };
  return [
    [6, () => unwrap(body, `${name}[${chosen}]`, element)],
    [1, () => follow(body, `${name}[${chosen}]`, optional(element))],
    [1, () => body.line(`log([${name}.length, ${name}.containsKey(${chosen})])`)],
    [1, eachKey],
    [0.7 * copies, () => body.block(`if ${name}.length == 1`, () => follow(body, `${name}.values[0]`, element))],
    [3 * changes, () => dispose(body, `${name}.insert(key: ${chosen}, ${fresh()})`, optional(copy))],
    [2 * changes, () => dispose(body, `${name}.remove(key: ${chosen})`, optional(copy))],
    [2 * changes * copies, () => body.line(`${name}[${chosen}] = ${random.chance(0.2) ? "nil" : fresh()}`)],
    [printed(copy) === printed(type.inner) ? 2 * changes : 0, takeAndReturn],
  ];
}

function outerOf({ name, type, limit }: Receiver) {
  return { name, type: limit ? referenceTo(type, limit) : type };
}
