// The constants with which a module's `link` function opens, each declared once and only if it is used:
//
//     const { optionalOf: $optionalOf, numbers: $numbers } = $runtime;
//     const $Coins = $link.declare("resource", "Market.Coins");
//     const $OptionalCoins = $optionalOf($Coins);
//     const UFix64 = $numbers($UFix64);

import type { CheckedProgram } from "../frontend/checker/checked-program.ts";
import { componentsOf } from "../frontend/types/constructors.ts";
import { typeId } from "../frontend/types/identifiers.ts";
import {
  type Authorization,
  type CompositeType,
  isLibrary,
  type NominalType,
  type NumberType,
  type Type,
} from "../frontend/types/model.ts";
import { isConstructor } from "../frontend/types/properties.ts";
import * as js from "./javascript/builders.ts";
import type { Names } from "./javascript/names.ts";

const LONGEST_NAME = 48;

export class Prologue {
  readonly #program: CheckedProgram;
  readonly #names: Names;
  readonly #helpers = new Map<string, string>();
  readonly #globals = new Map<string, string>();
  readonly #constants: js.Statement[] = [];
  readonly #types = new Map<Type, string>();
  readonly #classes = new Map<CompositeType, string>();
  readonly #others = new Map<string, string>();

  constructor(program: CheckedProgram, names: Names) {
    this.#program = program;
    this.#names = names;
  }

  statements(): js.Statement[] {
    const runtime = js.name("$runtime");
    const unpack = (names: Map<string, string>, from: js.Expression): js.Statement[] =>
      names.size > 0 ? [js.declare("const", js.destructuring([...names].sort(byKey)), from)] : [];
    return [
      ...unpack(this.#helpers, runtime),
      ...unpack(this.#globals, js.member(runtime, "globals")),
      ...this.#constants,
    ];
  }

  helper(name: string): js.Expression {
    return this.#once(this.#helpers, name, () => this.#names.permanent(`$${name}`));
  }

  isHelper(node: js.Node, name: string): boolean {
    return node.type === "Identifier" && node.name === this.#helpers.get(name);
  }

  /** A value that every Cadence program has in scope. */
  global(name: string): js.Expression {
    return this.#once(this.#globals, name, () => this.#names.permanent(`$${name}`));
  }

  /** The program's own types are declared before anything refers to them, containers first. */
  declareType(type: NominalType): void {
    const kind = type.kind !== "composite" ? type.kind : type.isInterface ? `${type.keyword} interface` : type.keyword;
    const value = this.#link("declare", js.literal(kind), js.literal(type.qualifiedName));
    this.#types.set(type, this.#constant(`$${type.name || "Transaction"}`, value));
  }

  declareClass(type: CompositeType): string {
    const name = this.#names.permanent(type.name || "Transaction");
    this.#classes.set(type, name);
    return name;
  }

  type(type: Type): js.Expression {
    return this.#once(this.#types, type, () => this.#constant(`$${hintFor(type)}`, this.#build(type)));
  }

  classOf(type: CompositeType): js.Expression {
    const name = type.qualifiedName.replaceAll(".", "$");
    return this.#once(this.#classes, type, () => this.#constant(`${name}$`, this.#link("classOf", this.type(type))));
  }

  operations(type: NumberType): js.Expression {
    return this.#once(this.#others, type.name, () => {
      const value = js.call(this.helper("numbers"), [this.type(type)]);
      this.#constants.push(js.declare("const", type.name, value));
      return type.name;
    });
  }

  enumValue(type: CompositeType, name: string, rawValue: js.Expression): js.Expression {
    return this.#once(this.#others, `${type.id} ${name}`, () =>
      this.#constant(`${type.name}$${name}`, js.call(this.helper("enumValue"), [this.type(type), rawValue])),
    );
  }

  /** The instance is read at each use: it exists only once the contract is deployed. */
  contract(type: CompositeType): js.Expression {
    if (type.location === this.#program.location) return js.member(js.name("$link"), "contract");
    if (isLibrary(type.location)) return js.member(this.library(type.location.name), "contract");
    const unit = this.#once(this.#others, type.id, () =>
      this.#constant(`${type.name}$`, this.#link("import", ...this.#whereabouts(type))),
    );
    return js.member(unit, "contract");
  }

  library(name: string): js.Expression {
    return this.#once(this.#others, `library ${name}`, () =>
      this.#constant(`$${/(\w*)(\.cdc)?$/.exec(name)?.[1]}$`, this.#link("import", js.literal(name))),
    );
  }

  #build(type: Type): js.Expression {
    const built = (name: string, ...parts: (js.Expression | undefined)[]): js.Expression =>
      js.call(
        this.helper(name),
        parts.filter((part) => part !== undefined),
      );
    const components = componentsOf(type).map((component) => this.type(component));
    switch (type.kind) {
      case "optional":
      case "dictionary":
      case "capability":
      case "range":
        return built(`${type.kind}Of`, ...components);
      case "array":
        return built("arrayOf", ...components, type.size === undefined ? undefined : js.literal(type.size));
      case "reference":
        return built("referenceTo", ...components, this.#authorization(type.authorization));
      case "intersection":
        return built("intersectionOf", this.#list(type.interfaces));
      case "function": {
        const { typeParameters, constructs } = type.traits ?? {};
        const generics = typeParameters?.length ? this.#list(typeParameters) : undefined;
        const named = constructs && isConstructor(type) ? this.type(constructs) : undefined;
        const traits = generics || named ? js.record({ typeParameters: generics, constructs: named }) : undefined;
        return built("functionOf", this.#list(type.parameters), components.at(-1), js.literal(type.isView), traits);
      }
      case "parameter":
        return js.construct(this.helper("TypeParameter"), [
          js.literal(type.name),
          type.bound ? this.type(type.bound) : js.nothing(),
        ]);
      case "simple":
      case "number":
        return this.#link("type", js.literal(typeId(type)));
      default:
        if (!isLibrary(type.location)) return this.#link("type", ...this.#whereabouts(type));
        return js.invoke(js.member(this.library(type.location.name), "types"), "get", [js.literal(type.qualifiedName)]);
    }
  }

  #authorization(set: Authorization): js.Expression | undefined {
    return set && js.call(this.helper("entitlementSet"), [js.literal(set.needs), this.#list(set.entitlements)]);
  }

  /** A module names no address unless it must, so that it runs wherever its imports are deployed. */
  #whereabouts({ qualifiedName, location }: NominalType): js.Expression[] {
    const [contractName = ""] = qualifiedName.split(".", 1);
    const reached = new Set([this.#program]);
    for (const { imports } of reached) for (const { program } of imports) reached.add(program);
    const namesakes = [...reached].filter(({ types }) => types.has(contractName));
    const address = namesakes.length > 1 ? location?.address : undefined;
    return address ? [js.literal(qualifiedName), js.literal(address)] : [js.literal(qualifiedName)];
  }

  #list(types: readonly Type[]): js.Expression {
    return js.array(types.map((type) => this.type(type)));
  }

  #link(method: string, ...values: js.Expression[]): js.Expression {
    return js.invoke(js.name("$link"), method, values);
  }

  #constant(wanted: string, value: js.Expression): string {
    const name = this.#names.permanent(wanted);
    this.#constants.push(js.declare("const", name, value));
    return name;
  }

  #once<Key>(names: Map<Key, string>, key: Key, declare: () => string): js.Expression {
    const name = names.get(key) ?? declare();
    names.set(key, name);
    return js.name(name);
  }
}

function byKey([left]: [string, string], [right]: [string, string]): number {
  return left < right ? -1 : 1;
}

function hintFor(type: Type): string {
  const parts = componentsOf(type).map(hintFor);
  const endingIn = (word: string) => `${parts.join("To")}${word}`.slice(-LONGEST_NAME).replace(/^\d+/, "");
  switch (type.kind) {
    case "optional":
      return `Optional${parts[0]}`.slice(0, LONGEST_NAME);
    case "array":
      return endingIn(`Array${type.size ?? ""}`);
    case "reference":
      return endingIn(type.authorization ? "AuthReference" : "Reference");
    case "dictionary":
      return endingIn("Dictionary");
    case "capability":
      return endingIn("Capability");
    case "range":
      return endingIn("Range");
    case "function":
      return endingIn("Function");
    case "intersection":
      return `Any${type.interfaces[0]?.name}`;
    default:
      return type.name;
  }
}
