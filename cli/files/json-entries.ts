import type { Span } from "../../frontend/source-file.ts";

export interface JsonToken extends Span {
  /** As written, with its quotes. */
  readonly text: string;
}

/** A value in a JSON text. */
export interface JsonEntry {
  /** They lead to it. That of an item is its index. */
  readonly keys: readonly string[];
  /** Absent for an item of a list. */
  readonly key: JsonToken | undefined;
  /** Its first token. */
  readonly start: JsonToken;
  /** The same, unless it is an object or a list. */
  readonly scalar: JsonToken | undefined;
}

export const JSON_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\]:,]|[^\s"{}[\]:,]+/g;

/** No setting lies deeper, and the keys of deeper values would take quadratic memory. */
const DEEPEST = 8;

/** In the order of the text. Where that is not valid JSON, the entries are a guess. */
export function entriesOf(text: string): JsonEntry[] {
  const entries: JsonEntry[] = [];
  const open: { readonly isList: boolean; index: number; key: JsonToken | undefined }[] = [];
  for (const { 0: written, index } of text.matchAll(new RegExp(JSON_TOKEN))) {
    const token = { text: written, start: index, end: index + written.length };
    const container = open.at(-1);
    if (written === "}" || written === "]") {
      open.pop();
    } else if (container && written === ",") {
      container.index++;
      container.key = undefined;
    } else if (container && !container.isList && !container.key) {
      container.key = token;
    } else if (written !== ":") {
      const opens = written === "{" || written === "[";
      if (open.length <= DEEPEST) {
        const keys = open.map((each) => each.key?.text.slice(1, -1) ?? String(each.index));
        entries.push({ keys, key: container?.key, start: token, scalar: opens ? undefined : token });
      }
      if (opens) open.push({ isList: written === "[", index: 0, key: undefined });
    }
  }
  return entries;
}
