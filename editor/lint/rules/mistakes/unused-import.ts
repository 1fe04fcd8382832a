//     import "FungibleToken"
//
//     access(all) fun main(): Int { return 1 }

import type { CheckedProgram } from "../../../../frontend/checker/checked-program.ts";
import type { Fix } from "../../../../frontend/diagnostics/hints.ts";
import type * as Syntax from "../../../../frontend/syntax/tree.ts";
import { type IndexedProgram, liesWithin } from "../../../indexing/indexed-program.ts";
import { type Report, type Rule, removingLine, replacing } from "../rule.ts";

export const unusedImport: Rule = {
  code: "unused-import",
  category: "unused-import-hint",
  *check(program) {
    const imports = program.all("Import");
    if (imports.length === 0) return;
    const inExpressions = new Set(program.all("Identifier").map(({ text }) => text));
    const isUsed = (name: string): boolean => inExpressions.has(name) || isWrittenOutside(program, name, imports);
    for (const node of imports) {
      const imported = program.checked.imports.find(({ request }) => request.origin === node.origin)?.program;
      // Only a contract's import does nothing but bring a name. A test's helper may also bring `setup`, or run code.
      if (!imported?.location.address) continue;
      const unused = node.names.filter(({ name, alias }) => !isUsed((alias ?? name).text));
      if (unused.length < node.names.length) {
        for (const item of unused) yield report(node, item.alias ?? item.name, withoutName(program, node, item));
        continue;
      }
      const names =
        node.names.length > 0 ? unused.map(({ name, alias }) => (alias ?? name).text) : [nameBroughtBy(node, imported)];
      if (names.some(isUsed)) continue;
      const text = names.join("`, `");
      yield report(node, { ...node, text }, removingLine("Remove the import", program, node));
    }
  },
};

function report(node: Syntax.ImportDeclaration, name: Syntax.Name, fix: Fix | undefined): Report {
  return { node, span: name, message: `nothing here uses \`${name.text}\``, hint: "remove it from the imports", fix };
}

/** The names in types, conformances and access modifiers are no nodes of the walk. */
function isWrittenOutside(
  program: IndexedProgram,
  name: string,
  imports: readonly Syntax.ImportDeclaration[],
): boolean {
  // Most are the start of a type's name, which needs no tokens to be found.
  for (const type of program.facts.writtenTypes.keys())
    if (type.kind === "NominalType" && type.name.text === name) return true;
  const { all } = program.tokens;
  return all.some(
    (token, index) =>
      token.isWord &&
      token.text === name &&
      !all[index - 1]?.kind.endsWith(".") &&
      !imports.some((node) => liesWithin(token, node)),
  );
}

/** `import "Name"` brings that name, even if the contract has another, and `import "./Name.cdc"` the contract's. */
function nameBroughtBy({ origin }: Syntax.ImportDeclaration, { location }: CheckedProgram): string {
  return /^\w+$/.test(origin.text) ? origin.text : (location.name ?? origin.text);
}

function withoutName(
  program: IndexedProgram,
  { names, origin }: Syntax.ImportDeclaration,
  item: Syntax.ImportDeclaration["names"][number],
): Fix | undefined {
  const position = names.indexOf(item);
  const previous = names[position - 1];
  const { end } = item.alias ?? item.name;
  const title = `Remove \`${program.textOf({ start: item.name.start, end })}\``;
  if (previous) return replacing(title, { start: (previous.alias ?? previous.name).end, end }, "");
  // In `import A, B from "A"`, it is the first name that finds the account.
  return origin.kind === "address"
    ? replacing(title, { start: item.name.start, end: names[1]?.name.start ?? end }, "")
    : undefined;
}
