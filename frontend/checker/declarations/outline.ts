// Cadence reads the declarations of a program or a contract kind by kind, and that order decides what a
// conformance list, an attachment's base or a mapping can name.

import type * as Syntax from "../../syntax/tree.ts";
import type { CompositeType } from "../../types/model.ts";
import { declareType } from "../names/declare.ts";
import type { Context } from "../state/context.ts";

export type TypeDeclaration =
  Syntax.CompositeDeclaration | Syntax.EntitlementDeclaration | Syntax.EntitlementMappingDeclaration;

export interface Composite {
  readonly declaration: Syntax.CompositeDeclaration;
  readonly type: CompositeType;
  /** Its interfaces, then its other composites, then its attachments. */
  readonly nested: readonly Composite[];
}

function rank(declaration: TypeDeclaration): number {
  if (declaration.kind !== "Composite") return declaration.kind === "Entitlement" ? 0 : 1;
  if (declaration.isInterface) return 2;
  return declaration.keyword === "attachment" ? 4 : 3;
}

export function isTypeDeclaration(declaration: Syntax.Declaration): declaration is TypeDeclaration {
  const { kind } = declaration;
  return kind === "Composite" || kind === "Entitlement" || kind === "EntitlementMapping";
}

export function typeDeclarationsInOrder(declarations: readonly Syntax.Declaration[]): TypeDeclaration[] {
  return declarations.filter(isTypeDeclaration).sort((left, right) => rank(left) - rank(right));
}

export function initializersOf({ members }: Syntax.CompositeDeclaration): Syntax.SpecialFunctionDeclaration[] {
  return members.filter((member) => member.kind === "SpecialFunction").filter(({ name }) => name.text === "init");
}

/** Opens a scope of types in which a composite's nested types go by their plain names. */
export function enterNestedTypes(context: Context, { declaration }: Composite): void {
  context.types.enter();
  for (const member of declaration.members) {
    if (!isTypeDeclaration(member)) continue;
    const type = context.facts.declaredTypes.get(member);
    if (type) declareType(context, member.name, type, declaration.isInterface ? "nothing" : "declared names");
  }
}
