// Declarations, statements and conditions, each on a line of its own.

import { Gap, type Token, type TokenKind } from "../../../frontend/syntax/tokens.ts";
import { forEachChild, type Node } from "../../../frontend/syntax/walk.ts";
import { type Doc, group, hardline, indent, line } from "./builders.ts";
import type { Printer } from "./lists.ts";
import type { TokenReader } from "./token-reader.ts";

export interface Sequence<Item extends Node> {
  readonly items: readonly Item[];
  readonly print: Printer<Item>;
  /** Prints a part that is no item, such as `pre { … }`, if one starts at the token. */
  readonly printOther?: () => Doc | undefined;
  /** Where it ends, if not at a closing brace or with the file. */
  readonly end?: number;
  /** A single item that the author wrote on the line of its block may stay there. */
  readonly mayShareLine?: boolean;
}

/** Words that go on with what stands before them, even across a line break. */
const continuingWords: ReadonlySet<TokenKind> = new Set(["as", "else", "pre", "post"]);
const safeStarts: ReadonlySet<TokenKind> = new Set(["}", "#", "end"]);

/** What `head` has printed, then `{`, the sequence and `}`. They share a line only if all of that fits on it. */
export function braces<Item extends Node>(reader: TokenReader, head: Doc, sequence: Sequence<Item>): Doc {
  // Where `fun()` is tried as a type, as in `f(a < b, fun() { })`, a `{}` after it would be a restricted type.
  const emptyGap = reader.peek(1).gap !== Gap.none && reader.followsNamelessFunction() ? " " : "";
  const opener = reader.next();
  const { body, count, isBroken } = lines(reader, sequence);
  const shouldBreak = isBroken || (reader.startsLine() && (count > 0 || reader.hasComments()));
  const separator = count > 0 || reader.hasComments() ? line : emptyGap;
  const block = [opener, indent(body), reader.takeGap().printBeforeCloser(separator), reader.next()];
  return shouldBreak ? [head, group(block, { shouldBreak })] : group([head, block]);
}

/** The body starts with a `line`, which the enclosing group must break if `isBroken` says so. */
export function lines<Item extends Node>(reader: TokenReader, sequence: Sequence<Item>) {
  const { items, print, printOther, end = Number.POSITIVE_INFINITY, mayShareLine = false } = sequence;
  const body = [semicolons(reader, false)];
  let count = 0;
  let isBroken = false;
  let index = 0;
  const isOver = () => reader.at("}") || reader.at("end") || reader.token.start >= end;
  for (; !isOver(); count++) {
    isBroken ||= count > 0 || !mayShareLine || reader.startsLine();
    body.push(reader.previous ? reader.gapBetweenItems(count > 0 ? hardline : line) : reader.gap(""));
    const item = items[index];
    if (item && item.start <= reader.token.start) {
      index++;
      body.push(print(reader, item), semicolons(reader, index < items.length && endsInVoid(item)));
    } else body.push(printOther?.() ?? ignoredWords(reader, item?.start ?? end), semicolons(reader, false));
  }
  return { body, count, isBroken };
}

/** A semicolon stays only where a line break would not do, as before `-a`. */
function semicolons(reader: TokenReader, isRequired: boolean): Doc {
  const before = reader.previous?.kind;
  const kept: Doc[] = [];
  let isWritten = false;
  for (; reader.at(";"); isWritten = true) if (!reader.drop()) kept.push(reader.gap(""), reader.next());
  if (kept.length > 0) return kept;
  return isRequired || (isWritten && mayContinue(before, reader.token)) ? ";" : "";
}

function mayContinue(before: TokenKind | undefined, { kind, isWord }: Token): boolean {
  if (before === "view" || continuingWords.has(kind)) return true;
  return !isWord && !safeStarts.has(kind) && before !== undefined && before !== "{" && before !== ":";
}

/** The white space after `()` is part of it, so a line break there separates nothing. */
function endsInVoid(node: Node): boolean {
  let last: Node | undefined;
  forEachChild(node, (child) => {
    if (child.end === node.end) last = child;
  });
  return last ? endsInVoid(last) : node.kind === "VoidLiteral";
}

/** The parser passes over modifiers that no declaration follows. */
function ignoredWords(reader: TokenReader, end: number): Doc {
  const docs = [reader.next()];
  while (reader.token.start < end && !reader.at(";") && !reader.at("}") && !reader.at("end"))
    docs.push(reader.token.gap === Gap.none ? "" : reader.space(), reader.next());
  return docs;
}
