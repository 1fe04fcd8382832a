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
  switch (type.kind) {
    case "simple":
    case "number":
    case "parameter":
      return type.name;
    case "composite":
    case "entitlement":
    case "mapping":
      return type.qualifiedName;
    case "optional": {
      const { inner } = type;
      const isAmbiguous = inner.kind === "function" || (inner.kind === "reference" && inner.authorization);
      return isAmbiguous ? `(${describeType(inner)})?` : `${describeType(inner)}?`;
    }
    case "array":
      return `[${describeType(type.element)}${type.size === undefined ? "" : `; ${type.size}`}]`;
    case "dictionary":
      return `{${describeType(type.key)}: ${describeType(type.value)}}`;
    case "reference": {
      const referenced = describeType(type.referenced);
      const prefix = type.authorization ? `auth(${describeAuthorization(type.authorization)}) &` : "&";
      return type.referenced.kind === "optional" ? `${prefix}(${referenced})` : prefix + referenced;
    }
    case "intersection":
      return `{${type.interfaces.map(describeType).join(", ")}}`;
    case "capability":
      return type.borrowed ? `Capability<${describeType(type.borrowed)}>` : "Capability";
    case "range":
      return type.element ? `InclusiveRange<${describeType(type.element)}>` : "InclusiveRange";
    case "function":
      return formatFunction(type, describeAnnotation, " ");
  }
}

/** With the `@` of a resource type. */
export function describeAnnotation(type: Type): string {
  return (isResource(type) ? "@" : "") + describeType(type);
}

/** What stands inside `auth(…)`: `E, F` or `E | F`. Empty where there is no entitlement. */
export function describeAuthorization(authorization: Authorization): string {
  return authorization?.entitlements.map(describeType).join(authorization.needs === "all" ? ", " : " | ") ?? "";
}

/** The whole modifier: `access(contract)`, `access(E | F)`, `access(mapping M)`. */
export function describeAccess(access: Access): string {
  if (access.kind === "mapping") return `access(mapping ${access.qualifiedName})`;
  return `access(${access.kind === "entitlements" ? describeAuthorization(access) : access.kind})`;
}
