// A doc comment may come from anyone's contract. It keeps its paragraphs, lists and code, and the rest of it is text:
// no link, image, heading or HTML reaches the editor.

import type * as Protocol from "vscode-languageserver/node";

export interface Description {
  /** Cadence. */
  readonly declaration?: string | undefined;
  readonly documentation?: string | undefined;
  readonly notes?: readonly string[];
}

/** `formats` are those that the editor says it can show. */
export function markupOf(
  { declaration, documentation, notes = [] }: Description,
  formats: readonly Protocol.MarkupKind[] = [],
): Protocol.MarkupContent {
  const texts = [...notes, documentation ?? ""];
  const isMarkdown = formats.includes("markdown");
  const parts = isMarkdown
    ? [declaration && codeBlock(declaration), ...texts.map(asMarkdown)]
    : [declaration, ...texts];
  return { kind: isMarkdown ? "markdown" : "plaintext", value: parts.filter(Boolean).join("\n\n") };
}

function codeBlock(code: string): string {
  const longestRun = (code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longestRun + 1);
  return `${fence}cadence\n${code}\n${fence}`;
}

function asMarkdown(text: string): string {
  // The odd pieces are those between fences.
  const pieces = text.replace(/\r\n?/g, "\n").split(/^[ \t]*```\w*[ \t]*$/m);
  const written = pieces.map((piece, index) =>
    index % 2 === 1 ? codeBlock(piece.replace(/^\n|\n$/g, "")) : piece.split("\n").map(escapeLine).join("\n").trim(),
  );
  return written.filter(Boolean).join("\n\n");
}

/** A line such as `@param amount: …` becomes an item of a list, or it would run on from the line before. */
function escapeLine(line: string): string {
  const [, bullet, rest = ""] = /^\s*([-*] +)?(.*)$/s.exec(line) ?? [];
  const escaped = rest.replace(/(?<!`)(`[^`]+`)(?!`)|[\\`*_[\]<>&~|#]|^[-+=]/g, (found, code) => code ?? `\\${found}`);
  return bullet || rest.startsWith("@") ? `- ${escaped}` : escaped;
}
