// Changes that ask less of a caller: wider access, and fewer entitlements.

import type * as Syntax from "../../../frontend/syntax/tree.ts";
import { type Edit, replacing } from "./mutant.ts";

/** A mapping is left alone: without it a field would give out less, and not more. */
export function accessEdits(access: Syntax.AccessNode | undefined, text: string): Edit[] {
  if (access?.kind === "ScopeAccess") return access.scope === "all" ? [] : replacing(access, "Access", "access(all)");
  if (access?.kind !== "Entitlements") return [];
  return replacing(access, "Entitlement", ...weakerLists(access, text).map((list) => `access(${list || "all"})`));
}

/** For each `auth` in the types. */
export function authorizationEdits(annotations: readonly Syntax.TypeAnnotation[], text: string): Edit[] {
  return annotations.flatMap(({ type }) => editsIn(type, text));
}

function editsIn(type: Syntax.TypeNode, text: string): Edit[] {
  switch (type.kind) {
    case "ReferenceType": {
      const { authorization, start, referenced } = type;
      if (authorization?.kind !== "Entitlements") return editsIn(referenced, text);
      const span = { start, end: text.indexOf("&", authorization.end) };
      const weaker = weakerLists(authorization, text).map((list) => list && `auth(${list}) `);
      return [...replacing(span, "Entitlement", ...weaker), ...editsIn(referenced, text)];
    }
    case "OptionalType":
      return editsIn(type.inner, text);
    case "ArrayType":
      return editsIn(type.element, text);
    case "DictionaryType":
      return editsIn(type.value, text);
    case "InstantiationType":
      return authorizationEdits(type.typeArguments, text);
    default:
      return [];
  }
}

/** `E, F` loses each in turn. `E` and `E | F` become the empty list. */
function weakerLists({ needs, entitlements }: Syntax.EntitlementsNode, text: string): string[] {
  const names = entitlements.map(({ start, end }) => text.slice(start, end));
  return needs === "any" ? [""] : names.map((_, index) => names.toSpliced(index, 1).join(", "));
}
