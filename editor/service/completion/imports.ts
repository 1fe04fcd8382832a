import type { Span } from "../../../frontend/source-file.ts";
import { standardContracts } from "../../../network/genesis.ts";
import type { Document } from "../programs/documents.ts";
import type { Rules } from "../programs/host.ts";
import { type Completion, plainCompletion } from "./completion.ts";

/** After `import` and after `import "`. Gives nothing where the word is no contract's name in an import. */
export function importCompletions({ text, syntax }: Document, word: Span, rules: Rules): Completion[] | undefined {
  const lineStart = text.slice(0, word.start).lastIndexOf("\n") + 1;
  const match = /^\s*import(?: +|(?: +[\w, ]+ from)? *("))$/.exec(text.slice(lineStart, word.start));
  if (!match) return undefined;
  const isInString = match[1] !== undefined;
  const hasOrigin = /^ *(,|as\b|from\b)/.test(text.slice(word.end, word.end + "   from ".length));
  const opening = isInString || hasOrigin ? "" : '"';
  const closing = hasOrigin || (isInString && text[word.end] === '"') ? "" : '"';

  const taken = syntax.declarations.flatMap((node) => {
    if (node.kind === "Composite") return node.name.text;
    if (node.kind !== "Import" || (node.start < word.start && node.end > lineStart)) return [];
    return [node.origin.text, ...node.names.map(({ name }) => name.text)];
  });
  return [...new Set([...rules.contractNames(), ...standardContracts.keys()])]
    .filter((name) => !taken.includes(name))
    .map((name) => ({ ...plainCompletion(word, name, "contract"), text: opening + name + closing }));
}
