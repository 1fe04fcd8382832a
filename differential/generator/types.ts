// The generator's own small model of Cadence's types. Two types are the same if they are written alike.

interface Written {
  readonly text: string;
}

export interface SimpleType extends Written {
  readonly kind: "simple";
  /** Besides `AnyStruct`. */
  readonly supertypes: readonly string[];
}

export interface ArrayType extends Written {
  readonly kind: "array";
  readonly element: Type;
  readonly size: number | undefined;
}

export interface DictionaryType extends Written {
  readonly kind: "dictionary";
  readonly key: Type;
  readonly value: Type;
}

export interface ReferenceType extends Written {
  readonly kind: "reference";
  readonly target: Type;
  readonly entitlements: readonly string[];
}

export interface Signature {
  readonly parameters: readonly Type[];
  readonly result: Type;
  readonly isView: boolean;
}

export interface Field {
  readonly name: string;
  readonly type: Type;
  /** Has `access(mapping Identity)`. */
  readonly isMapped: boolean;
}

export interface Method extends Signature {
  readonly name: string;
  readonly entitlement?: string | undefined;
}

/** A composite, or for an interface its intersection type. */
export interface DeclaredType extends Written {
  readonly kind: "declared";
  readonly name: string;
  readonly keyword: "struct" | "resource" | "attachment" | "enum";
  readonly isInterface: boolean;
  /** The inherited ones too. */
  readonly conformances: readonly DeclaredType[];
  readonly fields: readonly Field[];
  /** Grows as bodies are written, so that no function can call itself. */
  readonly methods: Method[];
  readonly base?: DeclaredType;
}

export type FunctionType = Written & Signature & { readonly kind: "function" };
export type OptionalType = Written & { readonly kind: "optional"; readonly inner: Type };
export type Type = SimpleType | OptionalType | ArrayType | DictionaryType | ReferenceType | FunctionType | DeclaredType;

function simple(text: string, ...supertypes: string[]): SimpleType {
  return { kind: "simple", text, supertypes };
}

const [hashable, stringer] = ["HashableStruct", "{StructStringer}"];
const ofUnsigned = ["Integer", "Number", hashable, stringer];
const ofSigned = ["SignedInteger", "SignedNumber", ...ofUnsigned];
const ofFixed = ["FixedPoint", "Number", hashable];

export const anyStruct = simple("AnyStruct");
export const anyResource = simple("AnyResource");
export const voidType = simple("Void");
export const anyStringer = simple(stringer);
export const anyNumber = simple("Number", hashable);
export const int = simple("Int", ...ofSigned);
export const uint8 = simple("UInt8", ...ofUnsigned);
export const uint64 = simple("UInt64", ...ofUnsigned);
export const bool = simple("Bool", hashable, stringer);
export const string = simple("String", hashable, stringer);
export const character = simple("Character", hashable, stringer);
export const address = simple("Address", hashable);
export const metaType = simple("Type", hashable);

export const numberTypes: readonly SimpleType[] = [
  int,
  uint8,
  uint64,
  ...["Int8", "Int32", "Int64", "Int128"].map((name) => simple(name, ...ofSigned)),
  ...["UInt", "UInt32", "UInt256", "Word8", "Word32", "Word64"].map((name) => simple(name, ...ofUnsigned)),
  ...["UFix64", "UFix128"].map((name) => simple(name, ...ofFixed)),
  ...["Fix64", "Fix128"].map((name) => simple(name, "SignedNumber", ...ofFixed)),
];

export const scalarTypes: readonly SimpleType[] = [
  ...numberTypes,
  ...[bool, string, character, address, metaType],
  ...["StoragePath", "PublicPath"].map((name) => simple(name, "Path", hashable, stringer)),
];

export const abstractTypes: readonly SimpleType[] = [
  simple("SignedInteger", "Integer", "SignedNumber", "Number", hashable),
  simple("Integer", "Number", hashable),
  simple("FixedPoint", "Number", hashable),
  simple("SignedNumber", "Number", hashable),
  anyNumber,
  simple("Path", hashable),
  simple(hashable),
  anyStringer,
];

export function optionalOf(inner: Type): OptionalType {
  return { kind: "optional", text: inner.kind === "reference" ? `(${inner.text})?` : `${inner.text}?`, inner };
}

export function arrayOf(element: Type, size?: number): ArrayType {
  return { kind: "array", text: `[${element.text}${size === undefined ? "" : `; ${size}`}]`, element, size };
}

export function dictionaryOf(key: Type, value: Type): DictionaryType {
  return { kind: "dictionary", text: `{${key.text}: ${value.text}}`, key, value };
}

export function referenceTo(target: Type, entitlements: readonly string[] = []): ReferenceType {
  const authorization = entitlements.length > 0 ? `auth(${entitlements.toSorted().join(", ")}) ` : "";
  return { kind: "reference", text: `${authorization}&${target.text}`, target, entitlements };
}

export function functionOf({ parameters, result, isView }: Signature): FunctionType {
  const text = `(${isView ? "view " : ""}fun(${parameters.map(annotation).join(", ")}): ${annotation(result)})`;
  return { kind: "function", text, parameters, result, isView };
}

export function annotation(type: Type): string {
  return isResource(type) ? `@${type.text}` : type.text;
}

/** What an optional or a container holds. */
export function contentOf(type: Type): Type | undefined {
  if (type.kind === "optional") return type.inner;
  if (type.kind === "array") return type.element;
  return type.kind === "dictionary" ? type.value : undefined;
}

export function withoutOptionals(type: Type): Type {
  return type.kind === "optional" ? withoutOptionals(type.inner) : type;
}

export function isResource(type: Type): boolean {
  if (type.kind === "declared") return (type.base ?? type).keyword === "resource";
  const content = contentOf(type);
  return content ? isResource(content) : type === anyResource;
}
