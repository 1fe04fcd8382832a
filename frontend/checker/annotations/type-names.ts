import { builtInTypeNames } from "../../built-ins/index.ts";
import { fixable, type Hint, insert, replace } from "../../diagnostics/hints.ts";
import type * as Syntax from "../../syntax/tree.ts";
import type { Type } from "../../types/model.ts";
import { invalidType } from "../../types/primitives.ts";
import { typesInScope, typesNestedIn, valuesInScope } from "../names/candidates.ts";
import type { Context } from "../state/context.ts";
import { formerTypeHint } from "../wording/old-forms.ts";
import { didYouMean, show, suggest } from "../wording/phrases.ts";

export function resolveTypeName(context: Context, node: Syntax.NominalTypeNode): Type {
  let type = context.types.find(node.name.text)?.type ?? reportUnknownType(context, node.name);
  const typeNames = context.facts.forEditors?.typeNames;
  typeNames?.set(node.name, type);
  for (const name of node.nested) {
    if (type === invalidType) break;
    type = nestedType(context, node, type, name);
    typeNames?.set(name, type);
  }
  return type;
}

function reportUnknownType(context: Context, name: Syntax.Name): Type {
  const hint =
    formerTypeHint(name) ??
    qualifiedNameHint(context, name) ??
    suggest(context, name, () => [...context.types.names(), ...builtInTypeNames()]);
  reportUndeclared(context, name, "type", hint);
  return invalidType;
}

/**
 * Reports a name that is not in scope. With a hint, this use is probably misspelt, and is always reported. Without one,
 * the declaration is probably missing, and only the first use is.
 */
export function reportUndeclared(
  context: Context,
  name: Syntax.Name,
  kind: "variable" | "type",
  hint: Hint | undefined,
): void {
  context.options.onUnknownName?.(name, () => (kind === "type" ? typesInScope(context) : valuesInScope(context)));
  if (context.hasUnknownNames || (!hint && !context.isFirstReportOf(name.text))) return;
  const remedy = /^[A-Z]/.test(name.text) ? importHint(context, name.text) : undefined;
  const message = `cannot find ${kind === "type" ? "the type " : ""}\`${name.text}\``;
  context.report("not-declared", name, message, { hint: hint ?? remedy, details: { name: name.text, kind } });
}

function importHint({ imports, file }: Context, name: string): Hint {
  const line = `import "${name}"`;
  const last = imports.at(-1)?.request.origin;
  const offset = last ? file.text.indexOf("\n", last.end) + 1 : 0;
  return fixable(`declare it or, if it is a contract, add \`${line}\``, insert(offset, `${line}\n`));
}

/** Suggests `Token.Vault` for `Vault`, if an imported contract declares that name. */
export function qualifiedNameHint(context: Context, name: Syntax.Name): Hint | undefined {
  for (const program of context.imports) {
    for (const container of program.program.types.values()) {
      const nested = container.kind === "composite" ? container.nested.get(name.text) : undefined;
      if (nested) return didYouMean(name, [nested.qualifiedName]);
    }
  }
  return undefined;
}

function nestedType(context: Context, node: Syntax.NominalTypeNode, container: Type, name: Syntax.Name): Type {
  if (container.kind !== "composite" || (!container.location && container.nested.size === 0)) {
    context.report("invalid-nested-type", node, `${show(container)} has no nested types`, {
      details: { name: pathTo(node, node.nested[node.nested.indexOf(name) - 1] ?? node.name) },
    });
    return invalidType;
  }
  const nested = container.nested.get(name.text);
  if (nested) return nested;
  context.options.onUnknownName?.(name, () => typesNestedIn(container));
  // While a contract's types are still being declared, only their plain names are known.
  const isEarly = container.location === context.location && context.types.find(name.text) !== undefined;
  context.report("not-declared", node, `cannot find the type \`${name.text}\` in ${show(container)}`, {
    hint: isEarly
      ? fixable(`write just \`${name.text}\` here`, replace({ start: node.start, end: name.end }, name.text))
      : suggest(context, name, () => container.nested.keys()),
    details: { name: pathTo(node, name), kind: "type" },
  });
  return invalidType;
}

/** `A.B` for the `B` of `A.B.C`. */
function pathTo({ name, nested }: Syntax.NominalTypeNode, last: Syntax.Name): string {
  return [name, ...nested].flatMap(({ start, text }) => (start <= last.start ? text : [])).join(".");
}
