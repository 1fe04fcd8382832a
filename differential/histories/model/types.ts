// The types that a history uses. What a contract declares is known by its qualified name, such as `A.S1`.

export interface Authorization {
  readonly entitlements: readonly string[];
  readonly separator: ", " | " | ";
}

export interface ReferenceType {
  readonly kind: "reference";
  readonly authorization: Authorization;
  /** What the reference allowed before it was narrowed. A cast tries to win that back. */
  readonly was?: Authorization;
  readonly inner: Type;
}

export type Type =
  | { readonly kind: "scalar" | "enum"; readonly name: string }
  | { readonly kind: "composite"; readonly name: string; readonly isResource: boolean }
  /** `AnyStruct`, `AnyResource` or an intersection. `inner` is what it probably holds. */
  | { readonly kind: "abstract"; readonly name: string; readonly inner: Type }
  | { readonly kind: "optional"; readonly inner: Type }
  | { readonly kind: "array"; readonly inner: Type; readonly size?: number }
  | { readonly kind: "dictionary"; readonly key: Type; readonly inner: Type }
  | { readonly kind: "capability"; readonly inner: ReferenceType }
  | { readonly kind: "function"; readonly parameters: readonly Type[]; readonly inner: Type }
  | ReferenceType;

export type TypeOf<Kind> = Type & { readonly kind: Kind };

export const scalar = (name: string): Type => ({ kind: "scalar", name });
export const INT = scalar("Int");
export const all = (...entitlements: string[]): Authorization => ({ entitlements, separator: ", " });

export function referenceTo(inner: Type, authorization = all()): ReferenceType {
  return { kind: "reference", authorization, inner };
}

export function optional(inner: Type): Type {
  return { kind: "optional", inner };
}

export function erased(inner: Type): Type {
  return { kind: "abstract", name: isResource(inner) ? "AnyResource" : "AnyStruct", inner };
}

export function isResource(type: Type): boolean {
  if (type.kind === "composite") return type.isResource;
  return "inner" in type && !["reference", "capability", "function"].includes(type.kind) && isResource(type.inner);
}

export function canBeReferenced(type: Type): boolean {
  if (type.kind === "abstract") return canBeReferenced(type.inner);
  return type.kind !== "optional" && type.kind !== "reference" && type.kind !== "function";
}

export function printed(type: Type): string {
  switch (type.kind) {
    case "optional":
      return `${enclosed(type.inner)}?`;
    case "array":
      return `[${printed(type.inner)}${type.size === undefined ? "" : `; ${type.size}`}]`;
    case "dictionary":
      return `{${printed(type.key)}: ${printed(type.inner)}}`;
    case "capability":
      return `Capability<${printed(type.inner)}>`;
    case "function":
      return `fun(${type.parameters.map(printed).join(", ")}): ${enclosed(type.inner)}`;
    case "reference": {
      const { entitlements, separator } = type.authorization;
      return `${entitlements.length > 0 ? `auth(${entitlements.join(separator)}) ` : ""}&${printed(type.inner)}`;
    }
    default:
      return type.name;
  }
}

function enclosed(type: Type): string {
  return type.kind === "reference" || type.kind === "function" ? `(${printed(type)})` : printed(type);
}

export const annotated = (type: Type): string => (isResource(type) ? "@" : "") + printed(type);
export const moved = (type: Type, expression: string): string => (isResource(type) ? "<- " : "") + expression;
export const transfer = (type: Type): string => (isResource(type) ? "<-" : "=");

/** The entitlements that the holder can count on. */
export function granted({ entitlements, separator }: Authorization): readonly string[] {
  return separator === ", " ? entitlements : [];
}

/** Rewrites the type that is directly inside. A reference is left as it is where the result could not be referenced. */
export function mapInner(type: Type, rewrite: (inner: Type) => Type): Type {
  if (!("inner" in type) || type.kind === "abstract") return type;
  const inner = rewrite(type.inner);
  if (type.kind === "capability") return inner.kind === "reference" ? { ...type, inner } : type;
  return type.kind === "reference" && !canBeReferenced(inner) ? type : { ...type, inner };
}

/** The references inside keep only what the reference through which they are read allows. */
export function capped(type: Type, limit: Authorization): Type {
  const result = mapInner(type, (inner) => capped(inner, limit));
  if (result.kind !== "reference") return result;
  const kept = result.authorization.entitlements.filter((name) => granted(limit).includes(name));
  if (kept.length === result.authorization.entitlements.length) return result;
  const authorization = result.authorization.separator === ", " ? all(...kept) : all();
  return { ...result, authorization, was: result.was ?? result.authorization };
}

/** The type of a field or an element that is read through a reference. */
export function readThrough(type: Type, limit: Authorization, own = all()): Type {
  if (type.kind === "optional") return optional(readThrough(type.inner, limit, own));
  const hasParts = ["composite", "abstract", "array", "dictionary"].includes(type.kind);
  return hasParts ? referenceTo(capped(type, limit), own) : capped(type, limit);
}
