import type { Access, Authorization, EntitlementSet, FunctionType, Type } from "./model.ts";
import { isResource } from "./properties.ts";

/** What `Type.identifier` gives: `{String:[A.0000000000000001.Token.Vault]}`. */
export function typeId(type: Type): string {
  type.cachedId ??= computeId(type);
  return type.cachedId;
}

function computeId(type: Type): string {
  switch (type.kind) {
    case "simple":
    case "number":
    case "parameter":
      return type.name;
    case "composite":
    case "entitlement":
    case "mapping":
      return type.id;
    case "optional":
      return `(${typeId(type.inner)})?`;
    case "array":
      return type.size === undefined ? `[${typeId(type.element)}]` : `[${typeId(type.element)};${type.size}]`;
    case "dictionary":
      return `{${typeId(type.key)}:${typeId(type.value)}}`;
    case "reference":
      return `${type.authorization ? `auth(${entitlementSetId(type.authorization)})` : ""}&${typeId(type.referenced)}`;
    case "intersection":
      return `{${type.interfaces.map(typeId).join(",")}}`;
    case "capability":
      return type.borrowed ? `Capability<${typeId(type.borrowed)}>` : "Capability";
    case "range":
      return type.element ? `InclusiveRange<${typeId(type.element)}>` : "InclusiveRange";
    case "function":
      return formatFunction(type, typeId, "");
  }
}

function entitlementSetId({ needs, entitlements }: EntitlementSet): string {
  return entitlements.map(typeId).join(needs === "all" ? "," : "|");
}

function formatFunction(type: FunctionType, format: (type: Type) => string, space: string): string {
  const typeParameters = type.traits?.typeParameters?.map(({ name, bound }) =>
    bound ? `${name}:${space}${format(bound)}` : name,
  );
  const generics = typeParameters?.length ? `<${typeParameters.join(`,${space}`)}>` : "";
  const parameters = type.parameters.map(format).join(`,${space}`);
  return `${type.isView ? "view " : ""}fun${generics}(${parameters}):${space}${format(type.result)}`;
}

/** As a user writes it, without the `@`: `{String: [Token.Vault]}`. */
export function describeType(type: Type): string {
  return describe(type, qualified);
}

/** Two types that read alike, such as those of one contract at two addresses, go by their identifiers. */
export function describeApart(first: Type, second: Type): [string, string] {
  const name = describeType(first) === describeType(second) ? typeId : describeType;
  return [name(first), name(second)];
}

type Naming = (qualifiedName: string) => string;

const qualified: Naming = (name) => name;

function describe(type: Type, naming: Naming): string {
  const part = (inner: Type): string => describe(inner, naming);
  switch (type.kind) {
    case "simple":
    case "number":
    case "parameter":
      return type.name;
    case "composite":
    case "entitlement":
    case "mapping":
      return naming(type.qualifiedName);
    case "optional":
      return formatOptional(type.inner, part);
    case "array":
      return `[${part(type.element)}${type.size === undefined ? "" : `; ${type.size}`}]`;
    case "dictionary":
      return `{${part(type.key)}: ${part(type.value)}}`;
    case "reference": {
      const referenced = part(type.referenced);
      const prefix = type.authorization ? `auth(${describeAuthorization(type.authorization, naming)}) &` : "&";
      return type.referenced.kind === "optional" ? `${prefix}(${referenced})` : prefix + referenced;
    }
    case "intersection":
      return `{${type.interfaces.map(part).join(", ")}}`;
    case "capability":
      return type.borrowed ? `Capability<${part(type.borrowed)}>` : "Capability";
    case "range":
      return type.element ? `InclusiveRange<${part(type.element)}>` : "InclusiveRange";
    case "function":
      return formatFunction(type, (inner) => describeAnnotation(inner, naming), " ");
  }
}

export function formatOptional(inner: Type, format: (type: Type) => string): string {
  const isAmbiguous = inner.kind === "function" || (inner.kind === "reference" && inner.authorization);
  return isAmbiguous ? `(${format(inner)})?` : `${format(inner)}?`;
}

/** With the `@` of a resource type. */
export function describeAnnotation(type: Type, naming = qualified): string {
  return (isResource(type) ? "@" : "") + describe(type, naming);
}

/** What stands inside `auth(…)`: `E, F` or `E | F`. Empty where there is no entitlement. */
export function describeAuthorization(authorization: Authorization, naming = qualified): string {
  return (
    authorization?.entitlements
      .map((each) => describe(each, naming))
      .join(authorization.needs === "all" ? ", " : " | ") ?? ""
  );
}

/** The whole modifier: `access(contract)`, `access(E | F)`, `access(mapping M)`. */
export function describeAccess(access: Access): string {
  if (access.kind === "mapping") return `access(mapping ${access.qualifiedName})`;
  return `access(${access.kind === "entitlements" ? describeAuthorization(access) : access.kind})`;
}
