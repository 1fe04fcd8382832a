// Members, calls, indexes and `!`. A long chain is broken after its calls:
//
//     getAccount(address)
//         .capabilities.get<&Vault>(path)
//         .borrow()

import type * as Syntax from "../../../frontend/syntax/tree.ts";
import { BreakGroup } from "../layout/break-group.ts";
import { type Doc, hardline, indent, softline } from "../layout/builders.ts";
import { compactList, list } from "../layout/lists.ts";
import type { TokenReader } from "../layout/token-reader.ts";
import { isString, printColonAndValue, printExpression } from "./expressions.ts";
import { printAnnotation } from "./types.ts";

type Link = Syntax.Invocation | Syntax.MemberExpression | Syntax.IndexExpression | Syntax.ForceExpression;

export function printChain(reader: TokenReader, last: Link): Doc {
  const { head, links } = flatten(last);
  const places = placesToBreak(head, links);
  const breaks = new BreakGroup(reader);
  const start = [printExpression(reader, head), gapAfterHead(reader, head)];
  const rest: Doc[] = [];
  for (const link of links) {
    const isOpen = link !== links[0] || start[1] === "";
    if (isOpen && link.kind === "Member" && (places.has(link) || reader.startsLine())) rest.push(breaks.gap(softline));
    (rest.length > 0 ? rest : start).push(printLink(reader, link));
  }
  return rest.length > 0 ? breaks.finish([start, breaks.indent(rest)]) : start;
}

/** The `A.B(arguments)` after `create`, `emit` or `attach`. */
export function printConstruction(reader: TokenReader, invocation: Syntax.Invocation): Doc {
  return [reader.tokensUpTo(invocation.callee.end), printLink(reader, invocation)];
}

function flatten(last: Link): { head: Syntax.Expression; links: Link[] } {
  const links = [last];
  let head = receiverOf(last);
  // A receiver in parentheses starts later.
  for (; isLink(head) && head.start === last.start; head = receiverOf(head)) links.push(head);
  return { head, links: links.reverse() };
}

function isLink(node: Syntax.Expression): node is Link {
  return node.kind === "Invocation" || node.kind === "Member" || node.kind === "Index" || node.kind === "Force";
}

function receiverOf(link: Link): Syntax.Expression {
  return link.kind === "Invocation" ? link.callee : link.kind === "Force" ? link.operand : link.receiver;
}

/** The members that lead from one call to another. With fewer than two, it is better to break the arguments. */
function placesToBreak(head: Syntax.Expression, links: readonly Link[]): ReadonlySet<Link> {
  const places = new Set<Link>();
  let followsCall = isString(head);
  for (const link of links.slice(0, links.findLastIndex(({ kind }) => kind === "Invocation") + 1)) {
    if (link.kind === "Member" && followsCall) places.add(link);
    if (link.kind === "Member" || link.kind === "Invocation") followsCall = link.kind === "Invocation";
  }
  return places.size > 1 || isString(head) ? places : new Set();
}

/** Without its gap, the suffix in `a as T .b` would join the type, and one after `attach A() to b` would join `b`. */
function gapAfterHead(reader: TokenReader, head: Syntax.Expression): Doc {
  const isBare = (head.kind === "Cast" || head.kind === "Attach") && reader.previous?.end === head.end;
  if (!isBare || !reader.token.gap) return "";
  return indent(reader.gap(reader.startsLine() ? hardline : " "));
}

function printLink(reader: TokenReader, link: Link): Doc {
  switch (link.kind) {
    case "Member":
    case "Force":
      return reader.tokensUpTo(link.end);
    case "Index":
      return compactList(reader, [link.index], printExpression);
    case "Invocation":
      return [
        reader.at("<") ? compactList(reader, link.typeArguments, printAnnotation) : "",
        (isCompact(link.arguments) ? compactList : list)(reader, link.arguments, printArgument),
      ];
  }
}

/** A lone message gains little on a line of its own, and a lone collection has brackets of its own to break at. */
function isCompact([first, second]: readonly Syntax.Argument[]): boolean {
  if (!first || second || first.label) return false;
  return isString(first.value) || first.value.kind === "ArrayLiteral" || first.value.kind === "DictionaryLiteral";
}

function printArgument(reader: TokenReader, { label, value }: Syntax.Argument): Doc {
  if (!label) return printExpression(reader, value);
  return [printExpression(reader, { kind: "Identifier", ...label }), printColonAndValue(reader, value)];
}
