// A phrase is text with types in it, and Flow writes those in a way of its own.

import type { NameList } from "../../frontend/checker/details.ts";
import { formatOptional, typeId } from "../../frontend/types/identifiers.ts";
import type { EntitlementSet, FunctionType, NominalType, Type } from "../../frontend/types/model.ts";
import { isResource } from "../../frontend/types/properties.ts";

/** Flow lists entitlements and interfaces as the program has written them, where our types keep them sorted. */
export type WrittenOrder = (list: NameList) => readonly NominalType[] | undefined;

export type Phrase = string | ((order: WrittenOrder) => string);

type Part = Phrase | number | Type;

interface Style {
  readonly order: WrittenOrder;
  /** `Token.Vault`, and not `Vault`. */
  readonly isQualified: boolean;
}

/** A template tag. It puts types in backquotes. */
export function phrase(texts: TemplateStringsArray, ...parts: Part[]): Phrase {
  return (order) => texts.reduce((whole, text, index) => whole + writePart(parts[index - 1] ?? "", order) + text);
}

export function write(given: Phrase, order: WrittenOrder = () => undefined): string {
  return typeof given === "string" ? given : given(order);
}

export function quoted(text: string): string {
  return `\`${text}\``;
}

/** A type without the backquotes. */
export function bare(type: Type): Phrase {
  return (order) => writeType(type, { order, isQualified: true });
}

/** Without the backquotes, and without the names of contracts. */
export function unqualified(subject: Type | EntitlementSet): Phrase {
  return (order) => {
    const style = { order, isQualified: false };
    return subject.kind === "entitlements" ? writeEntitlements(subject, style) : writeType(subject, style);
  };
}

/** "expected A, got B". Two types with the same name are written as their identifiers. */
export function mismatch(expected: Type, actual: Type, noun = ""): Phrase {
  return (order) => {
    const areAlike = write(bare(expected), order) === write(bare(actual), order);
    const name = (type: Type) => quoted(areAlike ? typeId(type) : write(bare(type), order));
    return `expected ${noun}${name(expected)}, got ${name(actual)}`;
  };
}

/** For a kind of declaration, as our messages name it. */
export function nounFor(kind: string): string {
  return kind === "struct" ? "structure" : kind === "struct interface" ? "structure interface" : kind;
}

function writePart(part: Part, order: WrittenOrder): string {
  if (typeof part === "number") return String(part);
  return typeof part === "object" ? quoted(write(bare(part), order)) : write(part, order);
}

function writeType(type: Type, style: Style): string {
  const part = (inner: Type): string => writeType(inner, style);
  switch (type.kind) {
    case "simple":
    case "number":
    case "parameter":
      return type.name;
    case "composite":
    case "entitlement":
    case "mapping":
      if (type.kind === "composite" && type.keyword === "transaction") return type.keyword;
      return style.isQualified ? type.qualifiedName : type.name;
    case "optional":
      return formatOptional(type.inner, part);
    case "array":
      return `[${part(type.element)}${type.size === undefined ? "" : `; ${type.size}`}]`;
    case "dictionary":
      return `{${part(type.key)}: ${part(type.value)}}`;
    case "reference": {
      const { authorization, referenced } = type;
      const prefix = authorization ? `auth(${writeEntitlements(authorization, style)}) &` : "&";
      return prefix + (referenced.kind === "optional" ? `(${part(referenced)})` : part(referenced));
    }
    case "intersection":
      return `{${(style.order(type) ?? type.interfaces).map(part).join(", ")}}`;
    case "capability":
      return type.borrowed ? `Capability<${part(type.borrowed)}>` : "Capability";
    case "range":
      return type.element ? `InclusiveRange<${part(type.element)}>` : "InclusiveRange";
    case "function":
      return writeFunction(type, part, constructorParameters(type));
  }
}

/** Flow writes the type of a function value with the names of its parameters. Without the backquotes. */
export function withParameterNames(type: FunctionType, names: readonly string[]): Phrase {
  return (order) => writeFunction(type, (part) => write(bare(part), order), names);
}

function writeFunction(
  { isView, parameters, result, traits }: FunctionType,
  part: (type: Type) => string,
  names: readonly string[],
): string {
  const annotation = (type: Type) => (isResource(type) ? "@" : "") + part(type);
  const generics = traits?.typeParameters?.map(({ name, bound }) => (bound ? `${name}: ${part(bound)}` : name));
  const list = parameters.map((type, index) => (names[index] ? `${names[index]}: ` : "") + annotation(type));
  const head = `${isView ? "view " : ""}fun${generics?.length ? `<${generics.join(", ")}>` : ""}`;
  return `${head}(${list.join(", ")}): ${annotation(result)}`;
}

function constructorParameters({ traits }: FunctionType): string[] {
  const made = traits?.constructs;
  if (made?.kind !== "composite") return [];
  if (made.keyword === "enum") return ["rawValue"];
  return made.initializer?.parameters.map(({ label, name }) => (label ? `${label} ${name}` : name)) ?? [];
}

function writeEntitlements(set: EntitlementSet, style: Style): string {
  const entitlements = style.order(set) ?? set.entitlements.toSorted((left, right) => rankOf(left) - rankOf(right));
  return entitlements.map((each) => writeType(each, style)).join(set.needs === "all" ? ", " : " | ");
}

/** The built-in members of an account name the widest entitlement first, and those of a container last. */
const ranks: ReadonlyMap<string, number> = new Map([
  ...["Storage", "Contracts", "Keys", "Inbox", "Capabilities"].map((id) => [id, -2] as const),
  ...["StorageCapabilities", "AccountCapabilities"].map((id) => [id, -1] as const),
  ["Mutate", 1],
]);

function rankOf({ id }: NominalType): number {
  return ranks.get(id) ?? 0;
}
