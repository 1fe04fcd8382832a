import { builtInTypeNamed } from "../../frontend/types/built-in-types.ts";
import {
  arrayOf,
  authorizationOf,
  capabilityOf,
  dictionaryOf,
  functionOf,
  intersectionOf,
  optionalOf,
  rangeOf,
  referenceTo,
} from "../../frontend/types/constructors.ts";
import type { Location, NominalType, Type } from "../../frontend/types/model.ts";
import { unknownType } from "../../frontend/types/primitives.ts";
import { fail } from "../../runtime-js/core/failure.ts";
import type { Unit } from "../../runtime-js/linking/unit.ts";
import { flowEventType } from "../../runtime-js/world/flow-events.ts";
import type { World } from "../../runtime-js/world/world.ts";
import type { SavedDeclaration, SavedStructure, SavedType, TypeIndex } from "./format.ts";
import { locationOf, standInsFor } from "./stand-ins.ts";
import { declarationKindOf } from "./type-writer.ts";

type OfKind<Kind> = Type & { kind: Kind };

/** Gives each saved type the one that has its name on this chain. */
export class TypeReader {
  /** Whether any type so far has had none. */
  hasStandIns = false;
  readonly #world: World;
  readonly #saved: readonly SavedType[];
  readonly #linked: ReadonlyMap<string, NominalType>;
  readonly #types = new Map<TypeIndex, Type>();
  /** The stand-ins that are still without their conformances, and so on. */
  readonly #declared = new Map<TypeIndex, NominalType>();

  /** Comes once the contracts that check are linked. */
  constructor(world: World, saved: readonly SavedType[]) {
    this.#world = world;
    this.#saved = saved;
    this.#linked = new Map(
      world.linker.units.flatMap(({ types }) => Array.from(types.values(), (each) => [each.id, each])),
    );
  }

  /** Makes the stand-ins for the types of one contract. It must come before any of them is read. */
  standIn(indices: readonly TypeIndex[], location: Location): Unit {
    const declarations = indices.map((index) => this.#saved[index]).filter(isDeclaration);
    const { unit, types } = standInsFor(this.#world, declarations, location);
    for (const [position, index] of indices.entries())
      this.#declared.set(index, types[position] ?? failUnsound("type"));
    this.hasStandIns = true;
    return unit;
  }

  readonly read = (index: TypeIndex): Type => {
    const type = this.#types.get(index) ?? this.#find(index);
    this.#types.set(index, type);
    return type;
  };

  readAs<Kind extends Type["kind"]>(kind: Kind, index: TypeIndex): OfKind<Kind> {
    const type = this.read(index);
    return hasKind(type, kind) ? type : failUnsound(`${kind} type`);
  }

  #find(index: TypeIndex): Type {
    const saved = this.#saved[index] ?? failUnsound("type");
    if (typeof saved === "string") return builtInType(saved);
    if (!isDeclaration(saved)) return this.#structure(saved);
    const declared = this.#declared.get(index);
    if (declared) return this.#completed(index, declared, saved);
    const linked =
      saved.location === "flow" ? flowEventType(saved.name) : this.#linked.get(`${saved.location}.${saved.name}`);
    if (linked && declarationKindOf(linked) === saved.kind) return linked;
    this.standIn([index], locationOf(saved));
    return this.#find(index);
  }

  #completed(index: TypeIndex, type: NominalType, { conformances = [], base, rawType }: SavedDeclaration): Type {
    this.#types.set(index, type);
    if (type.kind !== "composite") return type;
    type.conformances = conformances.map((each) => this.readAs("composite", each));
    if (base !== undefined) type.base = this.read(base);
    if (rawType !== undefined) type.rawType = this.read(rawType);
    return type;
  }

  #structure(saved: SavedStructure): Type {
    const { read } = this;
    switch (saved.kind) {
      case "optional":
        return optionalOf(read(saved.of));
      case "array":
        return arrayOf(read(saved.of), saved.size);
      case "dictionary":
        return dictionaryOf(read(saved.key), read(saved.of));
      case "capability":
      case "range":
        return (saved.kind === "range" ? rangeOf : capabilityOf)(saved.of === undefined ? undefined : read(saved.of));
      case "intersection":
        return intersectionOf(saved.of.map((each) => this.readAs("composite", each)));
      case "reference": {
        const entitlements = saved.entitlements.map((each) => this.readAs("entitlement", each));
        return referenceTo(read(saved.of), authorizationOf(saved.needs, entitlements));
      }
      case "function":
        return functionOf(saved.parameters.map(read), read(saved.result), saved.isView);
    }
  }
}

export function builtInType(name: string): Type {
  return name === unknownType.name ? unknownType : (builtInTypeNamed(name) ?? failUnsound("built-in type"));
}

export function failUnsound(expected: string): never {
  fail("invalid-option", `the saved state is not sound: it refers to a ${expected} that it does not have`);
}

function isDeclaration(saved: SavedType | undefined): saved is SavedDeclaration {
  return typeof saved === "object" && "location" in saved;
}

function hasKind<Kind>(type: Type, kind: Kind): type is OfKind<Kind> {
  return type.kind === kind;
}
