import { nearestNames } from "../../diagnostics/nearest-names.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { describeType } from "../../types/identifiers.ts";
import type { CompositeKeyword, CompositeType, Member, Type } from "../../types/model.ts";
import { isInvalid, isNil } from "../../types/properties.ts";
import type { Binding } from "../checked-program.ts";
import type { Context } from "../context.ts";

/** Past this many errors, nobody reads the hints, and looking for them would take quadratic time. */
const mostSuggestions = 100;

export function show(type: Type): string {
  return isNil(type) ? "`nil`" : `\`${describeType(type)}\``;
}

export function describeResult(type: Type): string {
  return isInvalid(type) ? "a value" : show(type);
}

export function withArticle(noun: string): string {
  return `${/^[aeiou]/.test(noun) ? "an" : "a"} ${noun}`;
}

export function counted(count: number, noun: string): string {
  return `${count === 0 ? "no" : count} ${noun}${count === 1 ? "" : "s"}`;
}

export function listed(items: readonly string[], conjunction: "and" | "or"): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${conjunction} ${items.at(-1)}`;
}

export function suggest(context: Context, name: string, candidates: () => Iterable<string>): string | undefined {
  if (context.errorCount > mostSuggestions) return undefined;
  const nearest = nearestNames(name, candidates()).map((candidate) => `\`${candidate}\``);
  return nearest.length > 0 ? `did you mean ${listed(nearest, "or")}?` : undefined;
}

export function unwrapHint(type: Type): string | undefined {
  if (type.kind !== "optional" || isNil(type)) return undefined;
  return "this may be nil: unwrap it with `if let`, `??` or `!`";
}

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
  const made = type.kind === "function" && type.traits?.constructs;
  return kind !== "function" ? "field" : made ? kindOfType(made) : "function";
}

export function kindOfBinding({ kind, type }: Binding): DeclarationKind {
  const made = type.kind === "function" && type.traits?.constructs;
  if (kind === "constructor" && made) return kindOfType(made);
  if (kind === "parameter" || kind === "function" || kind === "contract") return kind;
  return kind === "var" ? "variable" : "constant";
}
