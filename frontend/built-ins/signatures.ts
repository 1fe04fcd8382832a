// Reads the declarations of built-in members and functions. They are Cadence, one to a line, with three additions:
//
//     fun map<U>(_ transform: fun(Element): U): [U; size]     type parameters (`<T?>` if it may stay unbound)
//     fun assert(_ condition: Bool, message?: String)         an argument that may be left out
//     fun add(name: String, code: [UInt8], ...)               any further arguments
//
// Without a modifier, access is `all`.

import { builtInTypeNamed } from "../types/built-in-types.ts";
import {
  arrayOf,
  capabilityOf,
  dictionaryOf,
  entitlementSet,
  functionOf,
  intersectionOf,
  optionalOf,
  rangeOf,
  referenceTo,
} from "../types/constructors.ts";
import {
  type Access,
  type EntitlementSet,
  type FunctionTraits,
  type Member,
  type Type,
  TypeParameter,
} from "../types/model.ts";
import { voidType } from "../types/primitives.ts";

/** What the names in a declaration mean, beyond the built-in types. */
export interface SignatureScope {
  /** By the name as it is written, dots included. */
  readonly types?: Readonly<Record<string, Type | undefined>>;
  /** What `size` stands for in `[T; size]`. Without it, that array is variable-sized. */
  readonly size?: number | undefined;
  /** Makes the declared function the name of this type. */
  readonly constructs?: Type | undefined;
}

export type Signature = Omit<Member, "container">;

/** A list of declarations. Each is read only when it is asked for. */
export class Declarations {
  readonly #text: string;
  #lines: Map<string, string> | undefined = undefined;

  constructor(text: string) {
    this.#text = text;
  }

  names(): string[] {
    return [...this.#index().keys()];
  }

  has(name: string): boolean {
    return this.#index().has(name);
  }

  read(name: string, scope: SignatureScope = {}): Signature | undefined {
    const line = this.#index().get(name);
    return line === undefined ? undefined : readSignature(line, scope);
  }

  #index(): Map<string, string> {
    this.#lines ??= new Map(
      Array.from(this.#text.matchAll(/^.*?\b(?:fun|let|var) (\w+).*$/gm), ([line, name = ""]) => [name, line]),
    );
    return this.#lines;
  }
}

export function readSignature(declaration: string, scope: SignatureScope = {}): Signature {
  return new SignatureReader(declaration, scope).read();
}

class SignatureReader {
  readonly #text: string;
  readonly #scope: SignatureScope;
  /** In reverse order, so that `pop` gives the next one. */
  readonly #tokens: string[];
  readonly #typeParameters: TypeParameter[] = [];

  constructor(text: string, scope: SignatureScope) {
    this.#text = text;
    this.#scope = scope;
    this.#tokens = [...(text.match(/[\w.]+|[^\s@]/g) ?? [])].reverse();
  }

  read(): Signature {
    const access: Access = this.#accept("access") ? this.#access() : { kind: "all" };
    const isView = this.#accept("view");
    const keyword = this.#next();
    const name = this.#next();
    let signature: Signature;
    if (keyword === "let" || keyword === "var") {
      this.#expect(":");
      signature = { name, kind: keyword, access, isBuiltIn: true, type: this.#type() };
    } else {
      signature = { name, kind: "function", access, isBuiltIn: true, ...this.#function(isView) };
    }
    if (this.#tokens.length > 0) this.#fail(`unexpected \`${this.#next()}\``);
    return signature;
  }

  #access(): Access {
    this.#expect("(");
    if (this.#accept("mapping")) {
      const mapping = this.#named("mapping");
      this.#expect(")");
      return mapping;
    }
    const kind = (["self", "contract", "account", "all"] as const).find((scope) => this.#accept(scope));
    if (!kind) return this.#entitlements();
    this.#expect(")");
    return { kind };
  }

  #entitlements(): EntitlementSet {
    const needs = this.#tokens.at(-2) === "|" ? "any" : "all";
    return entitlementSet(
      needs,
      this.#list(")", () => this.#named("entitlement"), needs === "any" ? "|" : ","),
    );
  }

  #function(isView: boolean): Pick<Signature, "type" | "labels" | "parameterNames"> {
    if (this.#accept("<")) this.#list(">", () => this.#typeParameter());
    const labels: (string | undefined)[] = [];
    const parameterNames: string[] = [];
    const parameters: Type[] = [];
    const { constructs } = this.#scope;
    let traits: FunctionTraits | undefined = constructs && { constructs };
    if (this.#typeParameters.length > 0) traits = { ...traits, typeParameters: this.#typeParameters };
    this.#expect("(");
    this.#list(")", () => {
      const label = this.#next();
      if (label === "...") {
        traits = { requiredArguments: parameters.length, ...traits, isVariadic: true };
        return;
      }
      parameterNames.push(/\w/.test(this.#tokens.at(-1) ?? "") ? `${label} ${this.#next()}` : label);
      if (this.#accept("?")) traits = { requiredArguments: parameters.length, ...traits };
      this.#expect(":");
      labels.push(label === "_" ? undefined : label);
      parameters.push(this.#type());
    });
    return { labels, parameterNames, type: functionOf(parameters, this.#result(), isView, traits) };
  }

  #typeParameter(): void {
    const name = this.#next();
    const isOptional = this.#accept("?");
    this.#typeParameters.push(new TypeParameter(name, this.#accept(":") ? this.#type() : undefined, isOptional));
  }

  #result(): Type {
    return this.#accept(":") ? this.#type() : voidType;
  }

  #type(): Type {
    let type = this.#typeWithoutOptional();
    while (this.#accept("?")) type = optionalOf(type);
    return type;
  }

  #typeWithoutOptional(): Type {
    if (this.#accept("(")) {
      const type = this.#type();
      this.#expect(")");
      return type;
    }
    if (this.#accept("[")) return this.#array();
    if (this.#accept("{")) return this.#braces();
    if (this.#accept("&")) return referenceTo(this.#typeWithoutOptional());
    if (this.#accept("auth")) {
      this.#expect("(");
      const authorization = this.#entitlements();
      this.#expect("&");
      return referenceTo(this.#typeWithoutOptional(), authorization);
    }
    const isView = this.#accept("view");
    if (this.#accept("fun")) {
      this.#expect("(");
      return functionOf(
        this.#list(")", () => this.#type()),
        this.#result(),
        isView,
      );
    }
    const type = this.#lookUp(this.#next());
    if (!this.#accept("<")) return type;
    const [argument] = this.#list(">", () => this.#type());
    return type.kind === "range" ? rangeOf(argument) : capabilityOf(argument);
  }

  #array(): Type {
    const element = this.#type();
    let size: number | undefined;
    if (this.#accept(";")) size = this.#accept("size") ? this.#scope.size : Number(this.#next());
    this.#expect("]");
    return arrayOf(element, size);
  }

  #braces(): Type {
    if (this.#tokens.at(-2) !== ":") return intersectionOf(this.#list("}", () => this.#named("composite")));
    const key = this.#type();
    this.#expect(":");
    const value = this.#type();
    this.#expect("}");
    return dictionaryOf(key, value);
  }

  #named<Kind extends Type["kind"]>(kind: Kind): Extract<Type, { kind: Kind }> {
    const name = this.#next();
    const type = this.#lookUp(name);
    return isOfKind(type, kind) ? type : this.#fail(`\`${name}\` is no ${kind}`);
  }

  #lookUp(name: string): Type {
    return (
      this.#typeParameters.find((parameter) => parameter.name === name) ??
      this.#scope.types?.[name] ??
      builtInTypeNamed(name) ??
      this.#fail(`unknown type \`${name}\``)
    );
  }

  #list<Item>(closer: string, readItem: () => Item, separator = ","): Item[] {
    const items: Item[] = [];
    while (!this.#accept(closer)) {
      if (items.length > 0) this.#expect(separator);
      items.push(readItem());
    }
    return items;
  }

  #next(): string {
    return this.#tokens.pop() ?? this.#fail("it ends too soon");
  }

  #accept(token: string): boolean {
    const isNext = this.#tokens.at(-1) === token;
    if (isNext) this.#tokens.pop();
    return isNext;
  }

  #expect(token: string): void {
    if (!this.#accept(token)) this.#fail(`expected \`${token}\``);
  }

  #fail(reason: string): never {
    throw new Error(`cannot read the built-in declaration \`${this.#text.trim()}\`: ${reason}`);
  }
}

function isOfKind<Kind extends Type["kind"]>(type: Type, kind: Kind): type is Extract<Type, { kind: Kind }> {
  return type.kind === kind;
}
