import type { TypedWord } from "./typed-word.ts";

const words = (list: string): string[] => list.split(" ");

const ofValues = words("true false nil create attach fun");
const ofStatements = words("let var if else guard switch case default for while return break continue");
const ofEffects = words("emit destroy remove attach fun pre post");
const ofDeclarations = words("let var fun view struct resource contract enum case event attachment entitlement");
const ofItems = words("access(all) access(self) access(contract) access(account) init");
const ofFiles = words("import transaction prepare pre execute post");

/** `expected` is what the checker looked for there. Where it looked for nothing, a declaration may be starting. */
export function keywordsAt(typed: TypedWord, expected: "value" | "type" | "member" | undefined): string[] {
  if (typed.follows(".", "?.", "create", "emit", "attach")) return [];
  if (typed.entitledBy)
    return typed.entitledBy === "access" && typed.follows("(") ? words("all self contract account mapping") : [];
  if (typed.followsModifier) return ofDeclarations;
  if (typed.follows("struct", "resource", "contract")) return ["interface"];
  if (typed.follows("entitlement")) return ["mapping"];
  if (expected === "value") return typed.startsItem ? [...ofStatements, ...ofEffects] : ofValues;
  if (expected === "type") return ["auth"];
  return typed.startsItem ? [...ofItems, ...ofFiles, "let", "var", "view"] : [];
}
