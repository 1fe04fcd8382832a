import { fixable, type Hint, replace } from "../../diagnostics/hints.ts";
import { nearestNames } from "../../diagnostics/nearest-names.ts";
import type { Name } from "../../syntax/tree.ts";
import { describeType } from "../../types/identifiers.ts";
import type { Type } from "../../types/model.ts";
import { isInvalid, isNil } from "../../types/properties.ts";
import type { Context } from "../state/context.ts";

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

export function suggest(context: Context, name: Name, candidates: () => Iterable<string>): Hint | undefined {
  if (context.errorCount > mostSuggestions) return undefined;
  const nearest = nearestNames(name.text, candidates());
  return nearest.length > 0 ? didYouMean(name, nearest) : undefined;
}

export function didYouMean(name: Name, meant: readonly string[]): Hint {
  const quoted = meant.map((each) => `\`${each}\``);
  return fixable(`did you mean ${listed(quoted, "or")}?`, ...meant.map((each) => replace(name, each)));
}

export function unwrapHint(type: Type): string | undefined {
  if (type.kind !== "optional" || isNil(type)) return undefined;
  return "this may be nil: unwrap it with `if let`, `??` or `!`";
}
