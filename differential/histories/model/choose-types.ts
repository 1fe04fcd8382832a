// Picks types from what the world declares, and their supertypes and subtypes.

import type { Random } from "../../base/random.ts";
import {
  type Authorization,
  all,
  canBeReferenced,
  erased,
  INT,
  isResource,
  mapInner,
  optional,
  type ReferenceType,
  referenceTo,
  scalar,
  type Type,
} from "./types.ts";
import type { World } from "./world.ts";

export interface Chooser {
  readonly random: Random;
  readonly world: World;
}

export interface Wish {
  readonly isResource: boolean;
  readonly isStorable: boolean;
}

const SCALARS = ["Int", "Int", "Int", "String", "UInt8", "UFix64", "Bool", "Type", "StoragePath"];

export function entitlementsOf(world: World): string[] {
  return [...world.declared("entitlement").map(({ name }) => name), "Mutate"];
}

export function chooseAuthorization({ random, world }: Chooser): Authorization {
  const names = entitlementsOf(world);
  const pair = [...new Set([random.pick(names), random.pick(names)])];
  return random.choose<Authorization>([
    [2, () => all()],
    [4, () => all(random.pick(names))],
    [2, () => all(...random.subset(names))],
    [2, () => all(...names)],
    [1, () => (pair.length === 2 ? { entitlements: pair, separator: " | " } : undefined)],
  ]);
}

export function chooseType(chooser: Chooser, wish: Wish, depth = 2): Type {
  const { random, world } = chooser;
  const inner = () => chooseType(chooser, wish, depth - 1);
  const nested = depth > 0 ? 1 : 0;
  const plain = wish.isResource ? 0 : 1;
  const passing = wish.isStorable ? 0 : plain;
  const composites = world
    .declared("composite")
    .filter((each) => !each.base && each.isResource === wish.isResource)
    .map(({ name, isResource }): Type => ({ kind: "composite", name, isResource }))
    .filter((type) => !wish.isStorable || world.isStorable(type));
  const enums = world.declared("enum").map(({ name }): Type => ({ kind: "enum", name }));
  const key = () => (random.chance(0.2) && random.pickIfAny(enums)) || scalar(random.pick(["String", "Int"]));
  const part = () => chooseType(chooser, { isResource: false, isStorable: false }, depth - 1);
  return (
    random.attempt<Type>([
      [2 * plain, () => scalar(random.pick(SCALARS))],
      [plain, () => random.pickIfAny(enums)],
      [4, () => random.pickIfAny(composites)],
      [3 * nested, () => ({ kind: "array", inner: inner() })],
      [0.4 * nested, () => ({ kind: "array", inner: inner(), size: random.between(1, 2) })],
      [2 * nested, () => ({ kind: "dictionary", key: key(), inner: inner() })],
      [2 * nested, () => optional(inner())],
      [1.5 * nested, () => abstracted(chooser, inner())],
      [depth < 0 ? 0 : 2 * plain, () => ({ kind: "capability", inner: chooseReference(chooser, true, depth) })],
      [depth < 0 ? 0 : 4 * passing, () => chooseReference(chooser, false, depth)],
      [
        depth < 0 ? 0 : 3 * passing,
        () => ({ kind: "function", parameters: random.several(0, 1, part), inner: part() }),
      ],
    ]) ?? INT
  );
}

function chooseReference(chooser: Chooser, isStorable: boolean, depth: number): ReferenceType {
  const isResource = chooser.random.chance(0.35);
  const target = chooseType(chooser, { isResource, isStorable: isStorable || isResource }, depth - 1);
  return referenceTo(canBeReferenced(target) ? target : INT, chooseAuthorization(chooser));
}

function abstracted({ random, world }: Chooser, type: Type): Type {
  if (type.kind === "abstract") return erased(type.inner);
  const name = type.kind === "composite" && random.pickIfAny(world.composite(type.name)?.conformances ?? []);
  return name && random.chance(0.7) ? { kind: "abstract", name: `{${name}}`, inner: type } : erased(type);
}

/** A supertype, which is often the type itself. */
export function widened(chooser: Chooser, type: Type): Type {
  const { random } = chooser;
  let result = mapInner(type, (inner) => widened(chooser, inner));
  if (result.kind === "reference" && random.chance(0.55)) {
    const { entitlements, separator } = result.authorization;
    const authorization = separator === ", " ? all(...random.subset(entitlements, 0.3)) : all();
    result = { ...result, authorization, was: result.was ?? result.authorization };
  }
  if (random.chance(result.kind === "composite" ? 0.2 : 0.08)) return abstracted(chooser, result);
  return random.chance(0.1) ? optional(result) : result;
}

/** A reference that a value of the type can be given. */
export function chooseReferenceTo(chooser: Chooser, type: Type): ReferenceType {
  const { random, world } = chooser;
  const wider = random.chance(0.4) ? widened(chooser, type) : type;
  const target = [wider, type].find(canBeReferenced) ?? erased(type);
  return referenceTo(target, random.chance(0.5) ? all(...entitlementsOf(world)) : chooseAuthorization(chooser));
}

/** A type to cast to: mostly the one that the value had before it was widened. */
export function narrowed(chooser: Chooser, type: Type): Type {
  const { random } = chooser;
  if (type.kind === "abstract" && random.chance(0.9)) return narrowed(chooser, type.inner);
  if (type.kind === "optional" && !isResource(type) && random.chance(0.3)) return narrowed(chooser, type.inner);
  const result = mapInner(type, (inner) => narrowed(chooser, inner));
  if (result.kind === "function" && random.chance(0.3))
    return { ...result, parameters: result.parameters.map((each) => widened(chooser, each)) };
  if (result.kind !== "reference") return result;
  const authorization = random.chance(0.15) ? chooseAuthorization(chooser) : (result.was ?? result.authorization);
  return referenceTo(result.inner, authorization);
}
