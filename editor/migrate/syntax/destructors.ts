// A resource's fields are now destroyed with it, so a destructor that does no more than that can go. Any other stays
// as a comment, since its work needs a new home.

import type * as Syntax from "../../../frontend/syntax/tree.ts";
import { nodesWithin } from "../../indexing/indexed-program.ts";
import { type Change, type Draft, replace } from "../project/draft.ts";
import { todoComment } from "../project/todo.ts";

export function removeDestructors(draft: Draft): Omit<Change, "draft">[] {
  const composites = nodesWithin(draft.parsed.program).filter((node) => node.kind === "Composite");
  return composites.flatMap(({ name, members }) =>
    members.flatMap((node) => {
      if (node.kind !== "SpecialFunction" || node.name.text !== "destroy") return [];
      return { edits: [replace(node, onlyDestroysFields(node) ? "" : asComment(draft, node, name.text))] };
    }),
  );
}

function onlyDestroysFields({ body }: Syntax.FunctionParts): boolean {
  return [...(body?.preConditions ?? []), ...(body?.postConditions ?? []), ...(body?.statements ?? [])].every(
    (each) => {
      if (each.kind !== "ExpressionStatement" || each.expression.kind !== "Destroy") return false;
      const { operand } = each.expression;
      return operand.kind === "Member" && operand.receiver.kind === "Identifier" && operand.receiver.text === "self";
    },
  );
}

function asComment(draft: Draft, destructor: Syntax.SpecialFunctionDeclaration, owner: string): string {
  const indent = new RegExp(`^[ \\t]{0,${draft.file.positionAt(destructor.start).column - 1}}`);
  const lines = draft.textOf(destructor).split(/\r?\n/);
  const todo = todoComment("removed-destructor", `the destructor of \`${owner}\` no longer runs`);
  return `${[todo, ...lines.map((line) => `// ${line.replace(indent, "")}`.trimEnd())].join("\n")}\n`;
}
