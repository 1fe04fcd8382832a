// Writes an expression of a given type, after any statements that it needs.

import { chooseType } from "../model/choose-types.ts";
import { type Composite, localName, ownerOf } from "../model/contracts.ts";
import { annotated, isResource, moved, printed, type ReferenceType, type Type, type TypeOf } from "../model/types.ts";
import { RESOURCE_PATHS, type Slot, STRUCT_PATHS } from "../model/world.ts";
import type { Body } from "./body.ts";

/** From this depth on, containers are empty. */
const DEEPEST = 4;

export function value(body: Body, type: Type, depth = 0): string {
  const { random, world } = body;
  const known = body.variables.filter((each) => printed(each.type) === printed(type) && type.kind !== "abstract");
  if (known.length > 0 && random.chance(0.3)) return random.pick(known).name;
  const part = (inner: Type) => moved(inner, value(body, inner, depth + 1));
  const count = depth >= DEEPEST || random.chance(0.1) ? 0 : random.between(1, depth === 0 ? 3 : depth === 1 ? 2 : 1);
  const typed = (text: string) => `(${text} as ${annotated(type)})`;
  switch (type.kind) {
    case "scalar":
      return scalarValue(body, type.name);
    case "enum":
      return key(body, type);
    case "optional":
      return typed(count === 0 ? "nil" : value(body, type.inner, depth + 1));
    case "array":
      return typed(`[${Array.from({ length: type.size ?? count }, () => part(type.inner)).join(", ")}]`);
    case "dictionary": {
      const keys = new Set(Array.from({ length: count }, (_, index) => key(body, type.key, index)));
      return typed(`{${[...keys].map((each) => `${each}: ${part(type.inner)}`).join(", ")}}`);
    }
    case "abstract": {
      const isOpen = type.name.startsWith("Any") && depth < 3 && random.chance(0.3);
      const other = isOpen && chooseType(body, { isResource: isResource(type), isStorable: true }, 0);
      return typed(value(body, other && isResource(other) === isResource(type) ? other : type.inner, depth + 1));
    }
    case "composite": {
      const composite = world.composite(type.name);
      const maker = type.isResource ? `${ownerOf(type.name)}.make${localName(type.name)}` : type.name;
      const made = `${maker}(${composite ? argumentsOf(body, composite, depth) : ""})`;
      const attachment = depth < 2 && random.chance(0.25) && random.pickIfAny(world.attachmentsFor(type.name));
      return attachment ? `(${attached(body, attachment, made)})` : made;
    }
    case "capability":
      return issue(body, type.inner, slotFor(body, type.inner.inner, depth));
    case "reference": {
      if (!isResource(type.inner) && (!world.isStorable(type.inner) || random.chance(0.8)))
        return typed(`&${body.hold(value(body, type.inner, depth + 1), type.inner)}`);
      const { account, path } = slotFor(body, type.inner, depth);
      return `a${account}.storage.borrow<${printed(type)}>(from: /storage/${path})!`;
    }
    case "function":
      return functionValue(body, type, depth);
  }
}

export function attached(body: Body, attachment: Composite, base: string): string {
  return `attach ${attachment.name}(${argumentsOf(body, attachment, 1)}) to ${attachment.isResource ? "<- " : ""}${base}`;
}

function argumentsOf(body: Body, { fields }: Composite, depth: number): string {
  const given = fields.filter((field) => field.isParameter);
  return given.map(({ type }) => moved(type, value(body, type, depth + 1))).join(", ");
}

/** Keys come from a small set, so that later statements find them. */
export function key(body: Body, type: Type, index = body.random.pick([0, 0, 0, 1, 1, 2, 3])): string {
  if (type.kind !== "enum") return printed(type) === "String" ? `"k${index}"` : String(index);
  const cases = body.world.declared("enum").find(({ name }) => name === type.name)?.cases ?? [];
  return `${type.name}.${cases[index % cases.length]}`;
}

function scalarValue(body: Body, name: string): string {
  const { random } = body;
  const number = random.between(0, 99);
  if (name === "String") return `"t${number}"`;
  if (name === "Bool") return String(random.chance(0.5));
  if (name === "UFix64") return `${number}.5`;
  if (name === "StoragePath") return `/storage/${random.pick(STRUCT_PATHS)}`;
  if (name === "Type")
    return `Type<${annotated(chooseType(body, { isResource: random.chance(0.4), isStorable: true }, 1))}>()`;
  return name === "Int" ? String(number) : `${name}(${number})`;
}

/** It shows what it is given, and calls that if it is a function. */
function functionValue(body: Body, type: TypeOf<"function">, depth: number): string {
  const result = body.hold(value(body, type.inner, depth + 1), type.inner);
  const name = body.name();
  const parameters = type.parameters.map((each) => ({ name: body.name("p"), type: each }));
  const list = parameters.map((each) => `${each.name}: ${printed(each.type)}`).join(", ");
  body.block(`let ${name} = fun (${list}): ${printed(type.inner)}`, () => {
    for (const each of parameters) {
      body.line(`log(${each.name}.getType())`);
      if (each.type.kind === "function") body.line(`log(${call(body, each.name, each.type)}.getType())`);
    }
    body.line(`return ${result}`);
  });
  return name;
}

export function call(body: Body, callee: string, { parameters }: TypeOf<"function">): string {
  return `${callee}(${parameters.map((each) => value(body, each, 2)).join(", ")})`;
}

export function issue(body: Body, type: ReferenceType, { account, path }: Slot): string {
  const { world } = body;
  const id = world.controllers.filter((each) => each.account === account).length + 1;
  world.controllers = [...world.controllers, { account, id, type }];
  return body.bind(`a${account}.capabilities.storage.issue<${printed(type)}>(/storage/${path})`, {
    kind: "capability",
    inner: type,
  }).name;
}

function slotFor(body: Body, type: Type, depth: number): Slot {
  const fitting = body.world.slots.filter((slot) => printed(slot.type) === printed(type));
  return body.random.pickIfAny(fitting) ?? save(body, value(body, type, depth + 2), type);
}

/** Saves at a free path if one turns up, and otherwise throws away what is there. */
export function save(body: Body, expression: string, type: Type, place?: Slot): Slot {
  const { random, world } = body;
  const isTaken = (slot: Slot) =>
    world.slots.some(({ account, path }) => account === slot.account && path === slot.path);
  const paths = isResource(type) ? RESOURCE_PATHS : STRUCT_PATHS;
  const candidates = random.several(4, 4, () => ({ account: body.account(), path: random.pick(paths), type }));
  const slot = { ...(place ?? candidates.find((each) => !isTaken(each)) ?? random.pick(candidates)), type };
  const name = /^\w+$/.test(expression) ? expression : body.hold(expression, type);
  if (!place && random.chance(0.98)) discard(body, slot);
  world.clear(slot);
  world.slots = [...world.slots, slot];
  body.line(`a${slot.account}.storage.save(${moved(type, name)}, to: /storage/${slot.path})`);
  return slot;
}

export function discard(body: Body, slot: Slot): true {
  const load = RESOURCE_PATHS.includes(slot.path) ? "destroy $.load<@AnyResource>" : "$.load<AnyStruct>";
  body.world.clear(slot);
  return body.line(`${load.replace("$", `a${slot.account}.storage`)}(from: /storage/${slot.path})`);
}
