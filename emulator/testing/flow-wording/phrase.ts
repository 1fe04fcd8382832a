// A phrase is text with types in it, and Flow writes those in a way of its own.

import type { NameList } from "../../../frontend/checker/details.ts";
import type { DeclarationKind } from "../../../frontend/checker/wording/phrases.ts";
import { formatOptional, typeId } from "../../../frontend/types/identifiers.ts";
import type { EntitlementSet, FunctionType, NominalType, Type } from "../../../frontend/types/model.ts";
import { isResource } from "../../../frontend/types/properties.ts";

/** Flow lists entitlements and interfaces as the program has written them, where our types keep them sorted. */
export type WrittenOrder = (list: NameList) => readonly NominalType[] | undefined;

export type Phrase = string | ((order: WrittenOrder) => string);

type Part = Phrase | number | Type | EntitlementSet;

/** A template tag. It puts types and lists of entitlements in backquotes. */
export function phrase(texts: TemplateStringsArray, ...parts: Part[]): Phrase {
  return (order) => texts.reduce((whole, text, index) => whole + writePart(parts[index - 1] ?? "", order) + text);
}

export function write(given: Phrase, order: WrittenOrder = () => undefined): string {
  return typeof given === "string" ? given : given(order);
}

export function quoted(text: string): string {
  return `\`${text}\``;
}

/** Without the backquotes. */
export function bare(subject: Type | EntitlementSet): Phrase {
  return (order) => (subject.kind === "entitlements" ? writeEntitlements(subject, order) : writeType(subject, order));
}

/** Two types that read alike go by their identifiers. */
export function mismatch(expected: Type, actual: Type, noun = ""): Phrase {
  return (order) => {
    const areAlike = writeType(expected, order) === writeType(actual, order);
    const name = (type: Type) => quoted(areAlike ? typeId(type) : writeType(type, order));
    return `expected ${noun}${name(expected)}, got ${name(actual)}`;
  };
}

export function nounFor(kind: DeclarationKind): string {
  return kind === "struct" ? "structure" : kind === "struct interface" ? "structure interface" : kind;
}

function writePart(part: Part, order: WrittenOrder): string {
  if (typeof part === "number") return String(part);
  return typeof part === "object" ? quoted(write(bare(part), order)) : write(part, order);
}

function writeType(type: Type, order: WrittenOrder): string {
  const part = (inner: Type): string => writeType(inner, order);
  switch (type.kind) {
    case "simple":
    case "number":
    case "parameter":
      return type.name;
    case "composite":
      return type.keyword === "transaction" ? "transaction" : type.qualifiedName;
    case "entitlement":
    case "mapping":
      return type.qualifiedName;
    case "optional":
      return formatOptional(type.inner, part);
    case "array":
      return `[${part(type.element)}${type.size === undefined ? "" : `; ${type.size}`}]`;
    case "dictionary":
      return `{${part(type.key)}: ${part(type.value)}}`;
    case "reference": {
      const { authorization, referenced } = type;
      const prefix = authorization ? `auth(${writeEntitlements(authorization, order)}) &` : "&";
      return prefix + (referenced.kind === "optional" ? `(${part(referenced)})` : part(referenced));
    }
    case "intersection":
      return `{${(order(type) ?? type.interfaces).map(part).join(", ")}}`;
    case "capability":
      return type.borrowed ? `Capability<${part(type.borrowed)}>` : "Capability";
    case "range":
      return type.element ? `InclusiveRange<${part(type.element)}>` : "InclusiveRange";
    case "function":
      return writeFunction(type, part);
  }
}

function writeFunction({ isView, parameters, result, traits }: FunctionType, part: (type: Type) => string): string {
  const annotation = (type: Type) => (isResource(type) ? "@" : "") + part(type);
  const generics = traits?.typeParameters?.map(({ name, bound }) => (bound ? `${name}: ${part(bound)}` : name));
  const head = `${isView ? "view " : ""}fun${generics?.length ? `<${generics.join(", ")}>` : ""}`;
  return `${head}(${parameters.map(annotation).join(", ")}): ${annotation(result)}`;
}

function writeEntitlements(set: EntitlementSet, order: WrittenOrder): string {
  const entitlements = order(set) ?? set.entitlements.toSorted((left, right) => rankOf(left) - rankOf(right));
  return entitlements.map(({ qualifiedName }) => qualifiedName).join(set.needs === "all" ? ", " : " | ");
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
