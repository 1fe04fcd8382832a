// Works out the shape of each type, or why no value of it can be made.

import type { CheckedProgram } from "../../../frontend/checker/checked-program.ts";
import { builtInTypeNamed } from "../../../frontend/types/built-in-types.ts";
import { describeAnnotation } from "../../../frontend/types/identifiers.ts";
import type { CompositeType, LabelledParameter, NominalType, Type } from "../../../frontend/types/model.ts";
import * as primitives from "../../../frontend/types/primitives.ts";
import { isResource } from "../../../frontend/types/properties.ts";
import { isSubtype } from "../../../frontend/types/subtyping.ts";
import { isEmptyChoice, type Parameter, type Shape } from "./shape.ts";

export const TEST_ACCOUNT_ID = "I.Test.Test.TestAccount";

/** How often a struct may be an argument of its own `init`, directly or not. */
const MOST_NESTED = 2;

const NIL_SHAPE: Shape = { kind: "nil" };

const scalarShapes = new Map<Type, Shape>([
  ...Object.values(primitives.numberTypes).map((type): [Type, Shape] => [type, { kind: "number", type }]),
  [primitives.boolType, { kind: "bool" }],
  [primitives.stringType, { kind: "string" }],
  [primitives.characterType, { kind: "character" }],
  [primitives.addressType, { kind: "address" }],
  [primitives.metaType, { kind: "type" }],
  [primitives.storagePathType, { kind: "path", domain: "storage" }],
  [primitives.publicPathType, { kind: "path", domain: "public" }],
  [primitives.privatePathType, { kind: "path", domain: "private" }],
]);

/** Its message names the type, and says why. */
class Unmakeable extends Error {
  constructor(type: Type, reason: string) {
    super(`\`${describeAnnotation(type)}\` ${reason}`);
  }
}

/** The composite types of some programs, and of all that those import. */
export class DeclaredTypes {
  readonly byId = new Map<string, CompositeType>();

  constructor(programs: Iterable<CheckedProgram>) {
    const add = (type: NominalType): void => {
      if (type.kind !== "composite") return;
      this.byId.set(type.id, type);
      type.nested.forEach(add);
    };
    const reached = new Set(programs);
    for (const program of reached) {
      program.types.forEach(add);
      for (const imported of program.imports) reached.add(imported.program);
    }
  }

  named(id: string): CompositeType {
    const type = this.byId.get(id) ?? builtInTypeNamed(id);
    if (type?.kind === "composite") return type;
    throw new TypeError(`no program declares ${id}`);
  }

  parametersFor(declared: readonly LabelledParameter[]): Parameter[] | { readonly problem: string } {
    const parameters: Parameter[] = [];
    for (const { name, label, type } of declared) {
      try {
        const shape = this.#shapeOf(type, []);
        if (isEmptyChoice(shape)) throw new Unmakeable(type, "needs a value of its own type for its `init`");
        parameters.push({ name, label, shape });
      } catch (error) {
        if (!(error instanceof Unmakeable)) throw error;
        return { problem: `its parameter \`${name}\` cannot be made: ${error.message}` };
      }
    }
    return parameters;
  }

  /** `outer` has the structs for whose `init` the value is needed. */
  #shapeOf(type: Type, outer: readonly CompositeType[]): Shape {
    if (isResource(type)) throw new Unmakeable(type, "is a resource, which only its contract can create");
    const part = (inner: Type) => this.#shapeOf(inner, outer);
    switch (type.kind) {
      case "optional":
        return { kind: "choice", options: [NIL_SHAPE, part(type.inner)].filter(isInhabited) };
      case "array": {
        const element = part(type.element);
        return type.size && isEmptyChoice(element) ? element : { kind: "array", type, element };
      }
      case "dictionary":
        return { kind: "dictionary", type, key: part(type.key), value: part(type.value) };
      case "composite":
        return this.#compositeShape(type, outer);
      case "intersection": {
        const structs = [...this.byId.values()].filter((each) => !each.isInterface && isSubtype(each, type));
        const options = structs.flatMap((each) => this.#shapeIfAny(each, outer));
        if (options.length === 0) throw new Unmakeable(type, "is implemented by no struct that can be made");
        return { kind: "choice", options: options.filter(isInhabited) };
      }
      case "reference":
        throw new Unmakeable(type, "is a reference, which needs a value to point to");
      case "capability":
        throw new Unmakeable(type, "is a capability, which only an account can issue");
      case "function":
        throw new Unmakeable(type, "is a function");
      default:
        return scalarShapes.get(type) ?? abstractShape(type);
    }
  }

  #compositeShape(type: CompositeType, outer: readonly CompositeType[]): Shape {
    if (type.id === TEST_ACCOUNT_ID) return { kind: "account" };
    if (type.keyword === "enum" && type.cases.length > 0) return { kind: "enum", type };
    if (type.keyword !== "struct" || !type.location)
      throw new Unmakeable(type, "has no `init` that the search can call");
    const nothing: Shape = { kind: "choice", options: [] };
    if (outer.filter((each) => each === type).length >= MOST_NESTED) return nothing;
    const parameters = (type.initializer?.parameters ?? []).map(({ name, label, type: inner }) => {
      return { name, label, shape: this.#shapeOf(inner, [...outer, type]) };
    });
    return parameters.some(({ shape }) => isEmptyChoice(shape)) ? nothing : { kind: "struct", type, parameters };
  }

  #shapeIfAny(type: CompositeType, outer: readonly CompositeType[]): Shape[] {
    try {
      return [this.#compositeShape(type, outer)];
    } catch (error) {
      if (error instanceof Unmakeable) return [];
      throw error;
    }
  }
}

function isInhabited(shape: Shape): boolean {
  return !isEmptyChoice(shape);
}

/** Such as `Integer`, `Path` or `AnyStruct`. All numbers together count as one option. */
function abstractShape(type: Type): Shape {
  const shapes = [...scalarShapes].filter(([scalar]) => isSubtype(scalar, type)).map(([, shape]) => shape);
  if (shapes.length === 0) throw new Unmakeable(type, "is a type that the search has no values of");
  const numbers: Shape = { kind: "choice", options: shapes.filter(({ kind }) => kind === "number") };
  return { kind: "choice", options: [numbers, ...shapes.filter(({ kind }) => kind !== "number")].filter(isInhabited) };
}
