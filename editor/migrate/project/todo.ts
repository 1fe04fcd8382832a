// What no error would remind a person of is written into the file, and listed by each run until they delete it:
//
//     // TODO(reachable-member): any reference to `Vault` can now call `withdraw`

import type { Span } from "../../../frontend/source-file.ts";
import { commentsOf } from "../../text/comments.ts";
import type { TextEdit } from "../../text/edits.ts";
import type { MigrationCode } from "./advice.ts";
import { type Draft, insert, type Mark, notice } from "./draft.ts";

const todoCodes = ["reachable-member", "unproven-account", "removed-destructor"] as const satisfies MigrationCode[];

export type TodoCode = (typeof todoCodes)[number];

export function todoComment(code: TodoCode, message: string): string {
  return `// TODO(${code}): ${message}`;
}

export function todosIn({ file, parsed }: Draft): Mark[] {
  return commentsOf(file.text, parsed.tokens).flatMap((comment) => {
    const [, written, message = ""] = /^\/\/ TODO\(([a-z-]+)\): (.*)/.exec(comment.text) ?? [];
    const code = todoCodes.find((each) => each === written);
    return code ? notice(code, comment, message) : [];
  });
}

/** No edit where the file says so already. */
export function todoAbove(draft: Draft, declaration: Span, code: TodoCode, message: string): TextEdit[] {
  const comment = todoComment(code, message);
  return draft.file.text.includes(comment) ? [] : [insert(startOfComments(draft, declaration), `${comment}\n`)];
}

/** Of those on the lines right above a declaration, since a doc comment must stay next to it. */
function startOfComments({ file: { text }, parsed }: Draft, { start }: Span): number {
  let first = start;
  for (const comment of commentsOf(text, parsed.tokens).reverse()) {
    if (comment.end > first) continue;
    const isOnOwnLine = text.slice(text.lastIndexOf("\n", comment.start) + 1, comment.start).trim() === "";
    if (!isOnOwnLine || !/^[ \t\r]*\n?[ \t]*$/.test(text.slice(comment.end, first))) break;
    first = comment.start;
  }
  return first;
}
