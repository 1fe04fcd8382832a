// What Cadence calls each kind of declaration. Messages use these nouns, and the details of errors carry them.

import type * as Syntax from "../syntax/tree.ts";
import type { CompositeKeyword, CompositeType, Member, Type } from "../types/model.ts";
import { constructedBy } from "../types/properties.ts";
import type { Binding } from "./checked-program.ts";

export type DeclarationKind =
  | CompositeKeyword
  | `${CompositeKeyword} interface`
  | (typeof declarationNouns)[keyof typeof declarationNouns]
  | "constant"
  | "variable"
  | "parameter"
  | "argument label"
  | "initializer"
  | "type";

export function describeKind({ keyword, isInterface }: CompositeType | Syntax.CompositeDeclaration): DeclarationKind {
  return isInterface ? `${keyword} interface` : keyword;
}

const declarationNouns = {
  Function: "function",
  SpecialFunction: "function",
  Field: "field",
  EnumCase: "enum case",
  Entitlement: "entitlement",
  EntitlementMapping: "entitlement mapping",
  Transaction: "transaction",
  Import: "import",
  Pragma: "pragma",
} as const;

export function describeDeclaration(declaration: Syntax.Declaration): DeclarationKind {
  if (declaration.kind === "Composite") return describeKind(declaration);
  if (declaration.kind === "Variable") return declaration.isConstant ? "constant" : "variable";
  return declarationNouns[declaration.kind];
}

export function kindOfType(type: Type): DeclarationKind {
  if (type.kind === "composite") return describeKind(type);
  return type.kind === "mapping" ? "entitlement mapping" : type.kind === "entitlement" ? "entitlement" : "type";
}

export function kindOfMember({ kind, type }: Member): DeclarationKind {
  const constructed = constructedBy(type);
  return kind !== "function" ? "field" : constructed ? kindOfType(constructed) : "function";
}

export function kindOfBinding({ kind, type }: Binding): DeclarationKind {
  const constructed = constructedBy(type);
  if (kind === "constructor" && constructed) return kindOfType(constructed);
  if (kind === "parameter" || kind === "function" || kind === "contract") return kind;
  return kind === "var" ? "variable" : "constant";
}
