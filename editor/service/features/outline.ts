import type { Span } from "../../../frontend/source-file.ts";
import type * as Syntax from "../../../frontend/syntax/tree.ts";
import type { Document, Documents } from "../programs/documents.ts";

export type SymbolKind =
  | Syntax.CompositeDeclaration["keyword"]
  | "interface"
  | "transaction"
  | "function"
  | "initializer"
  | "field"
  | "constant"
  | "variable"
  | "enum case"
  | "entitlement";

/** A declaration outside any function. Its span is the whole of it. */
export interface OutlineItem extends Span {
  readonly name: Syntax.Name;
  readonly kind: SymbolKind;
  /** Its parameters or its type, as written. */
  readonly detail: string;
  readonly children: readonly OutlineItem[];
}

export interface FoundSymbol extends Pick<OutlineItem, "name" | "kind"> {
  readonly path: string;
  /** The qualified name of the declaration around it. Empty at the top level. */
  readonly container: string;
}

/** An editor asks again at each keystroke, and nobody reads further. */
const MOST_FOUND = 500;

export function outlineOf({ syntax, text }: Document): OutlineItem[] {
  return itemsOf(syntax.declarations, text);
}

export function flatten(items: readonly OutlineItem[], path: string, container = ""): FoundSymbol[] {
  return items.flatMap(({ name, kind, children }) => [
    { name, kind, path, container },
    ...flatten(children, path, container ? `${container}.${name.text}` : name.text),
  ]);
}

/** Those whose names have the query's letters in order, whatever their case. The closest come first. */
export function findSymbols(query: string, documents: Documents, files: readonly string[]): FoundSymbol[] {
  const wanted = query.toLowerCase().replace(/\s/g, "");
  const ranked = files.flatMap((path) => {
    const document = documents.get(path);
    return (document ? flatten(outlineOf(document), path) : []).flatMap((symbol) => {
      const name = (wanted.includes(".") ? `${symbol.container}.${symbol.name.text}` : symbol.name.text).toLowerCase();
      const rank = [name === wanted, name.startsWith(wanted), name.includes(wanted), hasInOrder(name, wanted)].indexOf(
        true,
      );
      return rank < 0 ? [] : { symbol, rank };
    });
  });
  return ranked
    .sort((left, right) => left.rank - right.rank)
    .slice(0, MOST_FOUND)
    .map(({ symbol }) => symbol);
}

function hasInOrder(text: string, letters: string): boolean {
  let found = 0;
  for (const character of text) if (character === letters[found]) found++;
  return found === letters.length;
}

function itemsOf(declarations: readonly (Syntax.Declaration | undefined)[], text: string): OutlineItem[] {
  return declarations.flatMap((node) => {
    if (!node || node.kind === "Import" || node.kind === "Pragma") return [];
    // A declaration that is being typed has a made-up name.
    if ("name" in node && node.name.text === "") return [];
    const { start, end } = node;
    const name = "name" in node ? node.name : { text: "transaction", start, end: start + "transaction".length };
    return {
      start,
      end,
      name,
      kind: kindOf(node),
      detail: detailOf(node, text),
      children: itemsOf(partsOf(node), text),
    };
  });
}

function partsOf(node: Syntax.Declaration): readonly (Syntax.Declaration | undefined)[] {
  if (node.kind === "Transaction") return [...node.fields, node.prepare, node.execute];
  return node.kind === "Composite" && node.keyword !== "event" ? node.members : [];
}

const kinds = {
  Transaction: "transaction",
  Function: "function",
  SpecialFunction: "initializer",
  Field: "field",
  EnumCase: "enum case",
  Entitlement: "entitlement",
  EntitlementMapping: "entitlement",
} as const;

function kindOf(node: Exclude<Syntax.Declaration, Syntax.ImportDeclaration | Syntax.PragmaDeclaration>): SymbolKind {
  if (node.kind === "Composite") return node.isInterface ? "interface" : node.keyword;
  return node.kind === "Variable" ? (node.isConstant ? "constant" : "variable") : kinds[node.kind];
}

function detailOf(node: Syntax.Declaration, text: string): string {
  const written = (span: Span | undefined) => (span ? text.slice(span.start, span.end).replace(/\s+/g, " ") : "");
  if (node.kind === "Composite") return node.isInterface ? `${node.keyword} interface` : node.keyword;
  if ("annotation" in node) return written(node.annotation);
  if (!("parameters" in node)) return "";
  const result = "returnType" in node && node.returnType ? `: ${written(node.returnType)}` : "";
  return `(${node.parameters.map(written).join(", ")})${result}`;
}
