// Actions on the paths of an account.

import { chooseReferenceTo, chooseType } from "../model/choose-types.ts";
import { annotated, canBeReferenced, erased, INT, isResource, printed, type Type } from "../model/types.ts";
import { PUBLIC_PATHS, RESOURCE_PATHS, type Slot, STRUCT_PATHS } from "../model/world.ts";
import { act } from "./actions.ts";
import type { Body } from "./body.ts";
import { dispose, rework } from "./owned-values.ts";
import { type Use, unwrap } from "./uses.ts";
import { discard, save, value } from "./values.ts";

export function saveNew(body: Body): true {
  const { random, world } = body;
  const types = random.several(1, 2, () =>
    chooseType(body, { isResource: random.chance(0.55), isStorable: true }, random.between(0, 2)),
  );
  const type = types.find((each) => world.takesAttachments(each)) ?? random.pick(types);
  body.focus = save(body, value(body, type), type);
  return true;
}

export function chooseSlot(body: Body): Slot | undefined {
  const { random, world, focus } = body;
  body.focus = focus && world.slots.includes(focus) && random.chance(0.4) ? focus : random.pickIfAny(world.slots);
  return body.focus;
}

export function storageActions(body: Body): Use[] {
  return [
    [body.world.slots.length < 4 ? 12 : 2, () => saveNew(body)],
    [14, () => useSlot(body)],
    [4, () => attachToStored(body)],
    [1.2, () => iterate(body)],
    [
      0.4,
      () =>
        discard(body, {
          account: body.account(),
          path: body.random.pick([...STRUCT_PATHS, ...RESOURCE_PATHS]),
          type: INT,
        }),
    ],
  ];
}

function useSlot(body: Body): true | undefined {
  const { random, world } = body;
  const slot = chooseSlot(body);
  if (!slot) return undefined;
  if (!world.canName(slot.type)) return useOrphan(body, slot);
  const { type } = slot;
  const method = (name: string, wanted: Type) =>
    `a${slot.account}.storage.${name}<${annotated(wanted)}>(from: /storage/${slot.path})`;
  const borrow = () => {
    const reference = chooseReferenceTo(body, type);
    return unwrap(body, method("borrow", reference), reference);
  };
  const load = () => {
    world.clear(slot);
    // `!` takes a stored `nil` for nothing.
    return type.kind === "optional" ? `(${method("load", type)} as! ${annotated(type)})` : `${method("load", type)}!`;
  };
  return body.block(`if ${method("check", type)}`, () =>
    random.choose<unknown>([
      [canBeReferenced(type) ? 7 : 0.3, borrow],
      [isResource(type) ? 0 : 2, () => unwrap(body, method("copy", type), type)],
      [2, () => dispose(body, load(), type)],
      [4, () => putBack(body, rework(body, load(), type), slot)],
    ]),
  );
}

function attachToStored(body: Body): true | undefined {
  const { random, world } = body;
  const slot = random.pickIfAny(
    world.slots.filter(({ type }) => type.kind !== "optional" && world.canName(type) && world.takesAttachments(type)),
  );
  if (!slot) return undefined;
  const call = (method: string) =>
    `a${slot.account}.storage.${method}<${annotated(slot.type)}>(from: /storage/${slot.path})`;
  body.focus = slot;
  world.clear(slot);
  return body.block(`if ${call("check")}`, () => putBack(body, rework(body, `${call("load")}!`, slot.type), slot));
}

function putBack(body: Body, name: string, slot: Slot): Slot {
  const isTaken = body.world.slots.some(({ account, path }) => account === slot.account && path === slot.path);
  return save(body, name, slot.type, isTaken ? undefined : slot);
}

/** A value whose type is gone, or is in a contract that no longer checks. */
function useOrphan(body: Body, slot: Slot): true {
  const any = erased(slot.type);
  const storage = `a${slot.account}.storage`;
  const path = `/storage/${slot.path}`;
  const container = slot.type.kind === "array" ? `[${printed(any)}]` : printed(any);
  const move = (): true => {
    body.world.clear(slot);
    save(body, `${storage}.load<${annotated(any)}>(from: ${path})!`, any);
    return true;
  };
  return body.random.choose<true>([
    [2, () => body.line(`log(${storage}.type(at: ${path}))`)],
    [2, () => body.line(`log(${storage}.check<${annotated(any)}>(from: ${path}))`)],
    [2, () => body.line(`log(${storage}.borrow<&${container}>(from: ${path})?.getType())`)],
    [1, () => body.line(`results.append(${storage}.borrow<&${printed(any)}>(from: ${path}))`)],
    [1, () => discard(body, slot)],
    [1, move],
  ]);
}

/** The order of paths is open, so only one turn does anything. */
function iterate(body: Body): true {
  const { random } = body;
  const slot = chooseSlot(body);
  const isPublic = !slot || random.chance(0.3);
  const [method, pathType] = isPublic ? ["forEachPublic", "PublicPath"] : ["forEachStored", "StoragePath"];
  const chosen = isPublic ? `/public/${random.pick(PUBLIC_PATHS)}` : `/storage/${slot.path}`;
  const [path, type] = [body.name("p"), body.name("p")];
  const write = () => {
    body.block(`if ${path} == ${chosen}`, () => body.line(`log(${type})`) && act(body));
    body.line(`return ${random.chance(0.4) ? "true" : `${path} != ${chosen}`}`);
  };
  const head = `a${body.account()}.storage.${method}(fun (${path}: ${pathType}, ${type}: Type): Bool`;
  return body.visitor("storage", head, write);
}
