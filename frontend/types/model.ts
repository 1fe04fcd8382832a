// Types are interned, so `===` is type equality (`isSameType` has the two exceptions). Build structural types with
// `constructors.ts`, never with `new`.

export type Type =
  | SimpleType
  | NumberType
  | OptionalType
  | ArrayType
  | DictionaryType
  | FunctionType
  | ReferenceType
  | IntersectionType
  | CapabilityType
  | RangeType
  | CompositeType
  | EntitlementType
  | EntitlementMappingType
  | TypeParameter;

/** Counts the changes to the hierarchy of declared types. What was worked out at an earlier revision is stale. */
export const hierarchy = { revision: 0 };

let lastSerial = 0;

/**
 * The fields of this class are caches, private to this folder. They are on the type so that they are collected with it.
 */
export abstract class TypeBase {
  readonly serial = ++lastSerial;
  optional: OptionalType | undefined = undefined;
  array: ArrayType | undefined = undefined;
  reference: ReferenceType | undefined = undefined;
  cachedId: string | undefined = undefined;
  supertypes: SubtypeAnswers | undefined = undefined;
}

interface SubtypeAnswers {
  readonly revision: number;
  readonly answers: WeakMap<Type, boolean>;
  /**
   * The `serial` of the supertype that was last asked about. Programs repeat a question often, and this is quicker than
   * the map. Unlike the type itself, its serial does not keep it from being collected.
   */
  lastAsked: number;
  lastAnswer: boolean;
}

/** A built-in type without structure: `Bool`, `String`, `AnyStruct`, `Integer`, `Path`, `Never`, … */
export class SimpleType extends TypeBase {
  readonly kind = "simple";
  readonly name: string;

  constructor(name: string) {
    super();
    this.name = name;
  }
}

export interface NumberFormat {
  /** Words wrap around where integers fail. */
  readonly family: "integer" | "word" | "fixed";
  readonly isSigned: boolean;
  /** Absent for `Int` and `UInt`. */
  readonly bits: number | undefined;
  /** Decimal places: 0, 8 or 24. */
  readonly scale: number;
}

/** A concrete number type. The bounds of fixed-point types are scaled. */
export class NumberType extends TypeBase {
  readonly kind = "number";
  readonly name: string;
  readonly family: NumberFormat["family"];
  readonly isSigned: boolean;
  readonly bits: number | undefined;
  readonly scale: number;
  readonly minimum: bigint | undefined;
  readonly maximum: bigint | undefined;

  constructor(name: string, { family, isSigned, bits, scale }: NumberFormat) {
    super();
    this.name = name;
    this.family = family;
    this.isSigned = isSigned;
    this.bits = bits;
    this.scale = scale;
    const limit = bits === undefined ? undefined : 1n << BigInt(isSigned ? bits - 1 : bits);
    this.minimum = isSigned ? limit && -limit : 0n;
    this.maximum = limit && limit - 1n;
  }
}

export class OptionalType extends TypeBase {
  readonly kind = "optional";
  readonly inner: Type;

  constructor(inner: Type) {
    super();
    this.inner = inner;
  }
}

export class ArrayType extends TypeBase {
  readonly kind = "array";
  readonly element: Type;
  /** Present for a constant-sized array. */
  readonly size: number | undefined;

  constructor(element: Type, size: number | undefined) {
    super();
    this.element = element;
    this.size = size;
  }
}

export class DictionaryType extends TypeBase {
  readonly kind = "dictionary";
  readonly key: Type;
  readonly value: Type;

  constructor(key: Type, value: Type) {
    super();
    this.key = key;
    this.value = value;
  }
}

/** What only built-in functions and constructors have. A function type with any of it is not interned. */
export interface FunctionTraits {
  readonly typeParameters?: readonly TypeParameter[];
  /** Arguments past this count may be left out. */
  readonly requiredArguments?: number;
  /** Any number of further arguments, of any type and with any labels, may follow the parameters. */
  readonly isVariadic?: boolean;
  /** The type whose name this function is, and whose static members and nested types it carries. */
  readonly constructs?: Type;
}

/** Argument labels belong to a declaration, not to its type. */
export class FunctionType extends TypeBase {
  readonly kind = "function";
  readonly isView: boolean;
  readonly parameters: readonly Type[];
  readonly result: Type;
  readonly traits: FunctionTraits | undefined;

  constructor(isView: boolean, parameters: readonly Type[], result: Type, traits?: FunctionTraits) {
    super();
    this.isView = isView;
    this.parameters = parameters;
    this.result = result;
    this.traits = traits;
  }
}

export class TypeParameter extends TypeBase {
  readonly kind = "parameter";
  readonly name: string;
  readonly bound: Type | undefined;
  /** Whether a call may leave it unbound. */
  readonly isOptional: boolean;

  constructor(name: string, bound: Type | undefined, isOptional = false) {
    super();
    this.name = name;
    this.bound = bound;
    this.isOptional = isOptional;
  }
}

/** `auth(E, F)` holds all of its entitlements, `auth(E | F)` an unknown one. Never empty. */
export interface EntitlementSet {
  readonly kind: "entitlements";
  readonly needs: "all" | "any";
  readonly entitlements: readonly EntitlementType[];
}

/** Absent for a reference without entitlements. */
export type Authorization = EntitlementSet | undefined;

export type Access =
  { readonly kind: "self" | "contract" | "account" | "all" } | EntitlementSet | EntitlementMappingType;

export class ReferenceType extends TypeBase {
  readonly kind = "reference";
  readonly authorization: Authorization;
  readonly referenced: Type;

  constructor(referenced: Type, authorization: Authorization) {
    super();
    this.authorization = authorization;
    this.referenced = referenced;
  }
}

export class IntersectionType extends TypeBase {
  readonly kind = "intersection";
  readonly interfaces: readonly CompositeType[];

  constructor(interfaces: readonly CompositeType[]) {
    super();
    this.interfaces = interfaces;
  }
}

export class CapabilityType extends TypeBase {
  readonly kind = "capability";
  /** Absent for a plain `Capability`. */
  readonly borrowed: Type | undefined;

  constructor(borrowed: Type | undefined) {
    super();
    this.borrowed = borrowed;
  }
}

/** `InclusiveRange<T>`. */
export class RangeType extends TypeBase {
  readonly kind = "range";
  readonly element: Type | undefined;

  constructor(element: Type | undefined) {
    super();
    this.element = element;
  }
}

/** The program that declares a type. Built-in types have none. */
export interface Location {
  /** What identifiers start with: `A.0000000000000001`, `s.<64 digits>`, `t.<64 digits>`, `I.Test`, `flow`. */
  readonly prefix: string;
  /** For a deployed contract: its account, as `0x` and 16 digits, and its name. */
  readonly address?: string;
  readonly name?: string;
}

/** A library has a name but no account. It offers its top-level declarations, as a test's helper file does. */
export function isLibrary(location: Location | undefined): location is Location & { readonly name: string } {
  return location?.name !== undefined && location.address === undefined;
}

export type NominalType = CompositeType | EntitlementType | EntitlementMappingType;

/** A declared type. It is equal only to itself, and filled in after it is made, since declarations refer to each other. */
abstract class DeclaredType extends TypeBase {
  readonly location: Location | undefined;
  readonly container: CompositeType | undefined;
  readonly name: string;
  /** `Token.Vault`. */
  readonly qualifiedName: string;
  /** `A.0000000000000001.Token.Vault`. */
  readonly id: string;

  constructor(name: string, location: Location | undefined, container: CompositeType | undefined) {
    super();
    this.location = location;
    this.container = container;
    this.name = name;
    this.qualifiedName = container ? `${container.qualifiedName}.${name}` : name;
    this.id = location ? `${location.prefix}.${this.qualifiedName}` : this.qualifiedName;
  }
}

export type CompositeKeyword = "struct" | "resource" | "contract" | "event" | "enum" | "attachment" | "transaction";

/** A composite, an attachment or an interface; also built-ins with members of their own, such as `Account.Storage`. */
export class CompositeType extends DeclaredType {
  readonly kind = "composite";
  readonly keyword: CompositeKeyword;
  readonly isInterface: boolean;
  #conformances: readonly CompositeType[] = [];
  #base: Type | undefined = undefined;
  /** As declared and in that order, without inherited ones. At run time, only the fields. */
  readonly members = new Map<string, Member>();
  readonly nested = new Map<string, NominalType>();
  /** For the checker, of a declared type: the constructors of its nested types, or an enum's cases. */
  readonly statics = new Map<string, Member>();
  /** The parameters of `init`, or of an event. */
  initializer: { readonly isView: boolean; readonly parameters: readonly LabelledParameter[] } | undefined = undefined;
  /** Of an enum. */
  rawType: Type | undefined = undefined;
  cases: readonly string[] = [];

  constructor(
    keyword: CompositeKeyword,
    isInterface: boolean,
    name: string,
    location: Location | undefined,
    container: CompositeType | undefined,
  ) {
    super(name, location, container);
    this.keyword = keyword;
    this.isInterface = isInterface;
  }

  /** As declared, without those that they inherit. Assign a whole list: that is what refreshes the caches. */
  get conformances(): readonly CompositeType[] {
    return this.#conformances;
  }

  set conformances(interfaces: readonly CompositeType[]) {
    if (interfaces.length + this.#conformances.length > 0) hierarchy.revision++;
    this.#conformances = interfaces;
  }

  /** What an attachment is for. */
  get base(): Type | undefined {
    return this.#base;
  }

  set base(type: Type | undefined) {
    if (type !== this.#base) hierarchy.revision++;
    this.#base = type;
  }
}

export interface LabelledParameter {
  /** Only where one is written, `_` included. */
  readonly label: string | undefined;
  readonly name: string;
  readonly type: Type;
}

export interface Member {
  readonly name: string;
  readonly kind: "let" | "var" | "function";
  readonly type: Type;
  readonly access: Access;
  /** The type that declares it. */
  readonly container: Type;
  /** Of a function: the label that each argument needs, if any. */
  readonly labels?: readonly (string | undefined)[];
  /** Of a function: each parameter as it is declared, `label name` or `name`. */
  readonly parameterNames?: readonly string[];
  /** Of an interface's function or a composite's: whether it has statements, and whether it has conditions. */
  readonly hasImplementation?: boolean;
  readonly hasConditions?: boolean;
  /** An interface's field without `let` or `var`: an implementation may choose either. */
  readonly isKindOpen?: boolean;
  /** Declared by the language: `uuid`, `owner`, `getType`, and every member of a built-in type. */
  readonly isBuiltIn?: boolean;
}

export class EntitlementType extends DeclaredType {
  readonly kind = "entitlement";
}

export class EntitlementMappingType extends DeclaredType {
  readonly kind = "mapping";
  /** With those of included mappings. */
  relations: readonly { readonly input: EntitlementType; readonly output: EntitlementType }[] = [];
  includesIdentity = false;
}
