// Storage outlives code. Where no contract declares a saved type, or its contract does not check, a type without code
// stands in for it. Migration then treats its values as it does those of any removed type, and so they stay whole.

import type { Location, NominalType } from "../../frontend/types/model.ts";
import { RUNTIME_VERSION } from "../../frontend/types/representation.ts";
import { Contract, DeclaredComposite, Resource } from "../../runtime-js/accounts/composite-classes.ts";
import { journal } from "../../runtime-js/core/journal.ts";
import type { Definition } from "../../runtime-js/linking/composition.ts";
import { Unit } from "../../runtime-js/linking/unit.ts";
import { contractLocation } from "../../runtime-js/world/linker.ts";
import type { World } from "../../runtime-js/world/world.ts";
import type { SavedDeclaration } from "./format.ts";

export interface StandIns {
  readonly unit: Unit;
  /** One for each declaration. */
  readonly types: readonly NominalType[];
}

/** The declarations are of one contract, each after the one that it is nested in. */
export function standInsFor(world: World, declarations: readonly SavedDeclaration[], location: Location): StandIns {
  const types: NominalType[] = [];
  const link = (_: unknown, unit: Unit): undefined => {
    for (const { kind, name } of declarations) {
      for (const { index } of name.matchAll(/\./g)) {
        if (!unit.types.has(name.slice(0, index))) unit.declare("contract", name.slice(0, index));
      }
      const type = unit.declare(kind, name);
      if (type.kind === "composite") unit.define(type, definitionFor(kind));
      types.push(type);
    }
  };
  const module = { runtime: RUNTIME_VERSION, kind: "other", path: `${location.name}.cdc`, imports: [], link } as const;
  return { unit: new Unit(module, location, [], world), types };
}

export function locationOf({ location, name }: SavedDeclaration): Location {
  return location.startsWith("A.")
    ? contractLocation(`0x${location.slice(2)}`, name.split(".")[0])
    : { prefix: location };
}

const bases = new Map<SavedDeclaration["kind"], typeof DeclaredComposite>([
  ["resource", Resource],
  ["contract", Contract],
  ["struct", DeclaredComposite],
  ["attachment", DeclaredComposite],
]);

function definitionFor(kind: SavedDeclaration["kind"]): Definition {
  const Base = bases.get(kind);
  if (!Base) return {};
  return {
    class: class extends Base {
      override readonly $epoch = journal.epoch;
    },
  };
}
