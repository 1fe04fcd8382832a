// The old forms that can be told from their tokens alone, in a file that does not parse.

import { Gap, type Token, type TokenKind } from "../../../frontend/syntax/tokens.ts";
import { type Change, type Draft, notice, replace } from "../project/draft.ts";

/** Gives the token at a distance from the one in question. */
type Peek = (distance: number) => Token;
type Rule = (peek: Peek) => Omit<Change, "draft"> | undefined;

const rules: readonly Rule[] = [removedAccess, bareAuth, restrictedType, functionType];

export function rewriteOldTokens(draft: Draft): Omit<Change, "draft">[] {
  const { tokens } = draft.parsed;
  const end = tokens.at(-1);
  if (!end) return [];
  return tokens.flatMap((_, index) =>
    rules.flatMap((rule) => rule((distance) => tokens[index + distance] ?? end) ?? []),
  );
}

const declarationWords: readonly TokenKind[] = [
  ...(["let", "var", "fun", "view", "init", "case"] as const),
  ...(["contract", "struct", "resource", "event", "enum", "attachment"] as const),
];

/** `pub`, `priv` and `pub(set)`. The first two could be names as well. */
function removedAccess(peek: Peek): ReturnType<Rule> {
  const token = peek(0);
  if ((token.kind !== "pub" && token.kind !== "priv") || peek(-1).kind === ".") return undefined;
  if (token.kind === "pub" && peek(1).kind === "(" && peek(2).text === "set" && peek(3).kind === ")") {
    const message = "this field was `pub(set)`, and can now be assigned only inside its type";
    const edits = [replace({ start: token.start, end: peek(3).end }, "access(all) ")];
    return { edits, marks: [notice("changed-access", token, message)] };
  }
  // An interface's field needs no keyword.
  const isField = peek(1).kind === "identifier" && peek(2).kind === ":" && !["(", ","].includes(peek(-1).kind);
  const isOperand = ["=", "<-", "return"].includes(peek(-1).kind);
  if (isOperand || !(isField || declarationWords.includes(peek(1).kind))) return undefined;
  return { edits: [replace(token, token.kind === "pub" ? "access(all)" : "access(self)")] };
}

/** `auth &T` allowed a downcast, which every reference now does. */
function bareAuth(peek: Peek): ReturnType<Rule> {
  if (peek(0).kind !== "auth" || peek(1).kind !== "&") return undefined;
  return { edits: [replace({ start: peek(0).start, end: peek(1).end }, "&")] };
}

const beforeTypes: readonly TokenKind[] = ["&", "@", ":", "<", "[", "(", ",", "as", "as?", "as!"];

/** `Vault{Receiver}` becomes `Vault`, as Flow's own migration had it, and `AnyResource{Receiver}` `{Receiver}`. */
function restrictedType(peek: Peek): ReturnType<Rule> {
  const base = qualifiedNameAt(peek, 0);
  const open = base && peek(base.length);
  if (!base || open?.kind !== "{" || open.gap !== Gap.none || !beforeTypes.includes(peek(-1).kind)) return undefined;
  const interfaces: string[] = [];
  let distance = base.length;
  do {
    const name = qualifiedNameAt(peek, ++distance);
    if (!name) return undefined;
    interfaces.push(name.text);
    distance += name.length;
  } while (peek(distance).kind === ",");
  if (peek(distance).kind !== "}") return undefined;
  if (base.text === "AnyResource" || base.text === "AnyStruct") return { edits: [replace(peek(0), "")] };
  // The owner of a value, and the holder of an `auth` reference, could always cast the restriction away.
  const didRestrict = peek(-1).kind === "&" && peek(-2).kind !== "auth";
  return {
    edits: [replace({ start: open.start, end: peek(distance).end }, "")],
    marks: didRestrict ? [{ kind: "restriction", offset: peek(0).start, interfaces }] : [],
  };
}

/** `length` counts tokens. */
function qualifiedNameAt(peek: Peek, start: number): { text: string; length: number } | undefined {
  if (peek(start).kind !== "identifier") return undefined;
  let [text, length] = [peek(start).text, 1];
  for (; peek(start + length).kind === "." && peek(start + length + 1).isWord; length += 2) {
    text += `.${peek(start + length + 1).text}`;
  }
  return { text, length };
}

/** `((Int): Bool)` becomes `(fun(Int): Bool)`. The outer parentheses matter only before a `?` or after a `&`. */
function functionType(peek: Peek): ReturnType<Rule> {
  if (peek(0).kind !== "(" || peek(1).kind !== "(" || peek(closerOf(peek, 1) + 1).kind !== ":") return undefined;
  const closer = closerOf(peek, 0);
  const [open, close] = [peek(0), peek(closer)];
  if (close.kind !== ")") return undefined;
  const needsParentheses = peek(-1).kind === "&" || peek(closer + 1).kind.startsWith("?");
  return { edits: needsParentheses ? [replace(open, "(fun")] : [replace(open, "fun"), replace(close, "")] };
}

function closerOf(peek: Peek, opener: number): number {
  let distance = opener;
  for (let depth = 1; depth > 0 && peek(distance).kind !== "end"; ) {
    const { kind } = peek(++distance);
    depth += kind === "(" ? 1 : kind === ")" ? -1 : 0;
  }
  return distance;
}
