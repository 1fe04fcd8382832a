// A program is checked in three passes, so that types and functions may be used before they are declared:
// first the names of types, then members and signatures, and last the code, in the order written.

import type * as Syntax from "../../syntax/tree.ts";
import { checkModifier } from "../annotations/access.ts";
import { describeDeclaration } from "../declaration-kinds.ts";
import { checkComposite, checkEntitlementDeclaration } from "../declarations/composites.ts";
import { declareMembers, resolveInterfaceConformances } from "../declarations/declare-members.ts";
import { declareTypes } from "../declarations/declare-types.ts";
import { checkFunction, declareFunction } from "../declarations/functions.ts";
import type { Composite } from "../declarations/outline.ts";
import { checkPragma } from "../declarations/pragmas.ts";
import { checkTransaction } from "../declarations/transactions.ts";
import { declareValue } from "../names/declare.ts";
import { declareImports } from "../names/imports.ts";
import type { Context } from "../state/context.ts";
import { checkVariableDeclaration } from "../statements/variables.ts";
import { withArticle } from "../wording/phrases.ts";

export function checkTopLevel(context: Context, { declarations }: Syntax.Program): void {
  declareImports(context, declarations);
  const composites = declareTypes(context, declarations, undefined);
  resolveInterfaceConformances(context, composites);

  for (const composite of composites) {
    const binding = declareMembers(context, composite);
    if (binding) declareValue(context, binding, "nothing");
  }
  for (const declaration of declarations) if (declaration.kind === "Function") declareFunction(context, declaration);

  const outlines = new Map<Syntax.Declaration, Composite>(composites.map((each) => [each.declaration, each]));
  for (const declaration of declarations) {
    checkAllowedAtTopLevel(context, declaration);
    const composite = outlines.get(declaration);
    if (composite) checkComposite(context, composite);
    else checkDeclaration(context, declaration);
  }
}

function checkDeclaration(context: Context, declaration: Syntax.Declaration): void {
  if (declaration.kind === "Function") {
    checkModifier(context, declaration);
    checkFunction(context, declaration);
  } else if (declaration.kind === "Variable") {
    checkVariableDeclaration(context, declaration);
  } else if (declaration.kind === "Transaction") {
    checkTransaction(context, declaration);
  } else if (declaration.kind === "Entitlement" || declaration.kind === "EntitlementMapping") {
    checkEntitlementDeclaration(context, declaration);
  } else if (declaration.kind === "Pragma") {
    checkPragma(context, declaration);
  }
}

function checkAllowedAtTopLevel(context: Context, declaration: Syntax.Declaration): void {
  const { programKind } = context;
  const { kind } = declaration;
  if (programKind === "script" || kind === "Import" || kind === "Pragma") return;
  const isContract = programKind === "contract";
  if (
    isContract
      ? kind === "Composite" && declaration.keyword === "contract"
      : kind === "Function" || kind === "Transaction"
  ) {
    return;
  }
  const message = `${withArticle(describeDeclaration(declaration))} cannot be declared beside a ${programKind}`;
  context.report("invalid-top-level-declaration", "name" in declaration ? declaration.name : declaration, message, {
    hint: isContract ? "move it into the contract" : "only imports and functions can; types belong in a contract",
    details: { kind: describeDeclaration(declaration) },
  });
}
