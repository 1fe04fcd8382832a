// The constants with which a module's `link` function opens, each declared once and only if it is used:
//
//     const { $String, $optionalOf, UFix64, log } = $runtime;
//     const $Coins = $link.declare("resource", "Market.Coins");
//     const $OptionalCoins = $optionalOf($Coins);

import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import { builtInTypeIds, builtInTypeNamed } from "../../frontend/types/built-in-types.ts";
import { componentsOf } from "../../frontend/types/constructors.ts";
import {
  type Authorization,
  type CompositeType,
  isLibrary,
  type NominalType,
  type NumberType,
  type Type,
} from "../../frontend/types/model.ts";
import { isConstructor } from "../../frontend/types/properties.ts";
import * as js from "../javascript/builders.ts";
import type { Names } from "../javascript/names.ts";
import { type Constant, Constants } from "./constants.ts";
import * as runtime from "./runtime.ts";

const LONGEST_NAME = 48;

/** The types without structure that the runtime has ready, such as `Int` and `Account.Storage`. */
const builtInKeys = new Map(builtInTypeIds().map((id) => [builtInTypeNamed(id), `$${id.replaceAll(".", "$")}`]));

export class Prologue {
  readonly #program: CheckedProgram;
  readonly #names: Names;
  /** The local names of the runtime's properties. */
  readonly #imports = new Map<string, string>();
  readonly #helpers = new Map<runtime.Helper, string>();
  readonly #constants = new Constants();
  readonly #types = new Map<Type, string>();
  readonly #classes = new Map<CompositeType, string>();
  readonly #others = new Map<string, string>();
  #sharedNames: ReadonlySet<string> | undefined;

  constructor(program: CheckedProgram, names: Names) {
    this.#program = program;
    this.#names = names;
  }

  /** Call it last, with the code that follows the prologue. */
  linkFunction(code: readonly js.Statement[], entry: string | undefined): js.FunctionParts {
    return this.#constants.bind(code, entry);
  }

  binds(name: string): boolean {
    return this.#constants.has(name);
  }

  helper(name: runtime.Helper): js.Expression {
    return js.name(this.#helpers.get(name) ?? remember(this.#helpers, name, this.#import(`$${name}`)));
  }

  isHelper(node: js.Node, name: runtime.Helper): boolean {
    return node.type === "Identifier" && node.name === this.#helpers.get(name);
  }

  /** A value that every Cadence program has in scope. */
  global(name: string): js.Expression {
    return js.name(this.#import(name));
  }

  /** The program's own types are declared before anything refers to them, containers first. */
  declareType(type: NominalType, documentation?: string): void {
    const kind = type.kind !== "composite" ? type.kind : type.isInterface ? `${type.keyword} interface` : type.keyword;
    const value = runtime.callLink("declare", js.literal(kind), js.literal(type.qualifiedName));
    this.#types.set(type, this.#bind(`$${type.name || "Transaction"}`, { kind: "declaration", value, documentation }));
  }

  declareClass(type: CompositeType): string {
    const name = this.#names.permanent(type.name || "Transaction");
    this.#classes.set(type, name);
    return name;
  }

  declaresClass(type: CompositeType): boolean {
    return this.#classes.has(type);
  }

  type(type: Type): js.Expression {
    return js.name(this.#types.get(type) ?? remember(this.#types, type, this.#bindType(type)));
  }

  classOf(type: CompositeType): js.Expression {
    return this.#once(this.#classes, type, () =>
      this.#constant(`${type.qualifiedName.replaceAll(".", "$")}$`, runtime.callLink("classOf", this.type(type))),
    );
  }

  operations(type: NumberType): js.Expression {
    // `Names` gives the name of a number type to nothing else.
    if (!this.#constants.has(type.name)) this.#constants.add(type.name, { kind: "import", key: type.name });
    return js.name(type.name);
  }

  enumValue(type: CompositeType, name: string, rawValue: js.Expression): js.Expression {
    return this.#once(this.#others, `${type.id} ${name}`, () =>
      this.#constant(`${type.name}$${name}`, js.call(this.helper("enumValue"), [this.type(type), rawValue])),
    );
  }

  /** The instance is read at each use: it exists only once the contract is deployed. */
  contract(type: CompositeType): js.Expression {
    if (type.location === this.#program.location) return runtime.member(js.name(runtime.LINK), "contract");
    if (isLibrary(type.location)) return runtime.member(this.library(type.location.name), "contract");
    const unit = this.#once(this.#others, type.id, () =>
      this.#constant(`${type.name}$`, runtime.callLink("import", ...this.#whereabouts(type))),
    );
    return runtime.member(unit, "contract");
  }

  library(name: string): js.Expression {
    return this.#once(this.#others, `library ${name}`, () =>
      this.#constant(`$${/(\w*)(\.cdc)?$/.exec(name)?.[1]}$`, runtime.callLink("import", js.literal(name))),
    );
  }

  #bindType(type: Type): string {
    const key = builtInKeys.get(type);
    return key ? this.#import(key) : this.#constant(`$${hintFor(type)}`, this.#build(type), isKeptOnComponent(type));
  }

  #build(type: Type): js.Expression {
    const built = (name: runtime.HelperFunction, ...parts: (js.Expression | undefined)[]): js.Expression =>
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
        throw new Error(`the runtime has no type \`${type.name}\``);
      default: {
        const declaredIn = (unit: js.Expression) =>
          js.invoke(runtime.member(unit, "types"), "get", [js.literal(type.qualifiedName)]);
        // Only a patch has not declared its own program's types.
        if (type.location === this.#program.location) return declaredIn(js.name(runtime.LINK));
        if (isLibrary(type.location)) return declaredIn(this.library(type.location.name));
        return runtime.callLink("type", ...this.#whereabouts(type));
      }
    }
  }

  #authorization(set: Authorization): js.Expression | undefined {
    return set && js.call(this.helper("entitlementSet"), [js.literal(set.needs), this.#list(set.entitlements)]);
  }

  /** A module names no address unless it must, so that it runs wherever its imports are deployed. */
  #whereabouts({ qualifiedName, location }: NominalType): js.Expression[] {
    this.#sharedNames ??= namesDeclaredTwice(this.#program);
    const isShared = this.#sharedNames.size > 0 && this.#sharedNames.has(qualifiedName.split(".", 1)[0] ?? "");
    const address = isShared ? location?.address : undefined;
    return address ? [js.literal(qualifiedName), js.literal(address)] : [js.literal(qualifiedName)];
  }

  #list(types: readonly Type[]): js.Expression {
    return js.array(types.map((type) => this.type(type)));
  }

  #import(key: string): string {
    return this.#imports.get(key) ?? remember(this.#imports, key, this.#bind(key, { kind: "import", key }));
  }

  #constant(wanted: string, value: js.Expression, isCheap = false): string {
    return this.#bind(wanted, { kind: "value", value, isCheap });
  }

  #bind(wanted: string, constant: Constant): string {
    const name = this.#names.permanent(wanted);
    this.#constants.add(name, constant);
    return name;
  }

  #once<Key>(names: Map<Key, string>, key: Key, declare: () => string): js.Expression {
    return js.name(names.get(key) ?? remember(names, key, declare()));
  }
}

function remember<Key>(names: Map<Key, string>, key: Key, name: string): string {
  names.set(key, name);
  return name;
}

/** Among the top-level types of a program and of all that it imports, directly or not. */
function namesDeclaredTwice(root: CheckedProgram): Set<string> {
  const [seen, repeated] = [new Set<string>(), new Set<string>()];
  const reached = new Set([root]);
  for (const { imports, types } of reached) {
    for (const { program } of imports) reached.add(program);
    for (const name of types.keys()) (seen.has(name) ? repeated : seen).add(name);
  }
  return repeated;
}

/** `T?`, `[T]` and `&T` are kept in fields of `T`, where other types are looked up in tables. */
function isKeptOnComponent(type: Type): boolean {
  if (type.kind === "array") return type.size === undefined;
  return type.kind === "optional" || (type.kind === "reference" && !type.authorization);
}

function hintFor(type: Type): string {
  const parts = componentsOf(type).map(hintFor);
  const endingIn = (word: string): string => {
    const whole = parts.join("To") + word;
    return whole.length > LONGEST_NAME ? whole.slice(-LONGEST_NAME).replace(/^\d+/, "") : whole;
  };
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
