// The lexer keeps no comments, since compiling needs none. They are whatever is not white space between two tokens.

import type { Span } from "../../frontend/source-file.ts";
import type { Token } from "../../frontend/syntax/tokens.ts";

export interface Comment extends Span {
  readonly kind: "line" | "block";
  /** With its markers, and without the end of its line. */
  readonly text: string;
}

/** In source order. `tokens` are all those of `text`. */
export function commentsOf(text: string, tokens: readonly Token[]): Comment[] {
  return tokens.flatMap(({ start }, index) => commentsBetween(text, tokens[index - 1]?.end ?? 0, start));
}

/** The text from `start` to `end` must hold no token. */
export function commentsBetween(text: string, start: number, end: number): Comment[] {
  const comments: Comment[] = [];
  for (let offset = start; offset < end; offset++) {
    if (text[offset] !== "/") continue;
    const comment = commentAt(text, offset);
    comments.push(comment);
    offset = comment.end - 1;
  }
  return comments;
}

/** One must start there. A block comment that is never closed reaches to the end of the text. */
export function commentAt(text: string, start: number): Comment {
  const kind = text[start + 1] === "/" ? "line" : "block";
  const end = kind === "line" ? endOfLine(text, start) : endOfBlockComment(text, start);
  return { kind, start, end, text: text.slice(start, end) };
}

function endOfLine(text: string, start: number): number {
  const lineFeed = text.indexOf("\n", start);
  const end = lineFeed < 0 ? text.length : lineFeed;
  return text[end - 1] === "\r" ? end - 1 : end;
}

/** Block comments nest. */
function endOfBlockComment(text: string, start: number): number {
  const markers = /\/\*|\*\//g;
  markers.lastIndex = start;
  let depth = 0;
  for (const { 0: marker, index } of text.matchAll(markers)) {
    depth += marker === "/*" ? 1 : -1;
    if (depth === 0) return index + marker.length;
  }
  return text.length;
}
