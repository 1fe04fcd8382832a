// Keywords used to be good names. Each gets a `_`, wherever it is declared or used, so that files agree by themselves.

import { isReserved } from "../../../frontend/syntax/tokens.ts";
import type { Name } from "../../../frontend/syntax/tree.ts";
import type { Node } from "../../../frontend/syntax/walk.ts";
import { nodesWithin } from "../../indexing/indexed-program.ts";
import { type Change, type Draft, insert, notice } from "../project/draft.ts";
import { parametersOf } from "../project/written-types.ts";

export function renameReservedNames({ parsed }: Draft): Omit<Change, "draft">[] {
  const { tokens, program } = parsed;
  const words = new Set(tokens.flatMap(({ isWord, text }) => (isWord ? text : [])));
  const reserved = new Set(tokens.filter(isReserved).map(({ text }) => text));
  const names = nodesWithin(program)
    .flatMap(namesIn)
    .filter((name) => name !== undefined);
  return [...reserved].flatMap((word) => {
    const uses = names.filter(({ text }) => text === word);
    const [first] = uses;
    if (!first || word === "self" || words.has(`${word}_`)) return [];
    const message = `\`${word}\` is now a keyword, so the name became \`${word}_\``;
    return { edits: uses.map(({ end }) => insert(end, "_")), marks: [notice("changed-name", first, message)] };
  });
}

function namesIn(node: Node): (Name | undefined)[] {
  if (node.kind === "Identifier") return [node];
  if (node.kind === "Invocation") return node.arguments.map(({ label }) => label);
  if (node.kind === "For") return [node.index, node.element];
  const hasOwnName = "name" in node && node.kind !== "SpecialFunction" && node.kind !== "PathLiteral";
  return [hasOwnName ? node.name : undefined, ...parametersOf(node).flatMap(({ label, name }) => [label, name])];
}
