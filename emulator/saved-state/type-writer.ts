import type { NominalType, Type } from "../../frontend/types/model.ts";
import { anyType } from "../../frontend/types/primitives.ts";
import type { SavedDeclaration, SavedType, TypeIndex } from "./format.ts";

/** Lists each type once. */
export class TypeWriter {
  readonly saved: SavedType[] = [];
  readonly #indices = new Map<Type, TypeIndex>();

  readonly write = (type: Type): TypeIndex => {
    const known = this.#indices.get(type);
    if (known !== undefined) return known;
    const index = this.#indices.size;
    this.#indices.set(type, index);
    this.saved.push("");
    this.saved[index] = this.#describe(type);
    return index;
  };

  #describe(type: Type): SavedType {
    const { write } = this;
    switch (type.kind) {
      case "simple":
      case "number":
        return type.name;
      // Only the type of a built-in function has one, which Flow would not store at all.
      case "parameter":
        return this.#describe(type.bound ?? anyType);
      case "optional":
        return { kind: "optional", of: write(type.inner) };
      case "array":
        return { kind: "array", of: write(type.element), size: type.size };
      case "dictionary":
        return { kind: "dictionary", key: write(type.key), of: write(type.value) };
      case "capability":
        return { kind: "capability", of: type.borrowed && write(type.borrowed) };
      case "range":
        return { kind: "range", of: type.element && write(type.element) };
      case "intersection":
        return { kind: "intersection", of: type.interfaces.map(write) };
      case "reference": {
        const { needs = "all", entitlements = [] } = type.authorization ?? {};
        return { kind: "reference", of: write(type.referenced), needs, entitlements: entitlements.map(write) };
      }
      case "function": {
        const { parameters, result, isView } = type;
        return { kind: "function", parameters: parameters.map(write), result: write(result), isView };
      }
      default:
        return type.location ? this.#declaration(type, type.location.prefix) : type.id;
    }
  }

  #declaration(type: NominalType, location: string): SavedDeclaration {
    const identity = { kind: declarationKindOf(type), location, name: type.qualifiedName };
    if (type.kind !== "composite") return identity;
    const { conformances, base, rawType } = type;
    return {
      ...identity,
      conformances: conformances.length > 0 ? conformances.map(this.write) : undefined,
      base: base && this.write(base),
      rawType: rawType && this.write(rawType),
    };
  }
}

export function declarationKindOf(type: NominalType): SavedDeclaration["kind"] {
  if (type.kind !== "composite") return type.kind;
  return type.isInterface ? `${type.keyword} interface` : type.keyword;
}
