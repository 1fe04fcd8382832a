// Members, calls, indexes and `!`. A long chain is broken after its calls:
//
//     getAccount(address)
//         .capabilities.get<&Vault>(path)
//         .borrow()

import { Gap } from "../../../frontend/syntax/tokens.ts";
import type * as Syntax from "../../../frontend/syntax/tree.ts";
import { BreakGroup } from "../layout/break-group.ts";
import { type Doc, hardline, indent, softline } from "../layout/builders.ts";
import { compactList } from "../layout/lists.ts";
import type { TokenReader } from "../layout/token-reader.ts";
import { printArguments } from "./calls.ts";
import { isString, printExpression } from "./expressions.ts";

type Link = Syntax.Invocation | Syntax.MemberExpression | Syntax.IndexExpression | Syntax.ForceExpression;

/** The links from one place where the line may be broken up to the next. */
interface Segment {
  readonly startsLine: boolean;
  readonly docs: Doc[];
}

export function printChain(reader: TokenReader, last: Link): Doc {
  const { head, links } = flatten(last);
  const places = placesToBreak(head, links);
  const start = [printExpression(reader, head)];
  const keepsFirstGap = needsGap(reader, head);
  if (keepsFirstGap) start.push(indent(reader.gap(reader.startsLine() ? hardline : " ")));
  const breaks = new BreakGroup(reader);
  const segments: Segment[] = [];
  for (const link of links) {
    const mayBreak = link.kind === "Member" && !(keepsFirstGap && link === links[0]);
    const startsLine = reader.startsLine();
    if (mayBreak && (startsLine || places.has(link))) segments.push({ startsLine, docs: [breaks.gap(softline)] });
    (segments.at(-1)?.docs ?? start).push(printLink(reader, link));
  }
  if (segments.length === 0) return start;
  // An author who breaks a chain often pairs its calls, as in `.concat("id: ").concat(id)`. Such lines stay if they fit.
  const isLaidOut = segments.some(({ startsLine }) => startsLine);
  const rest = segments.map(({ startsLine, docs }) =>
    isLaidOut && !startsLine ? new BreakGroup(reader).finish(docs) : docs,
  );
  return breaks.finish([start, breaks.indent(rest)]);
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

/** The members that lead from one call to another. A lone call without arguments is not worth a line. */
function placesToBreak(head: Syntax.Expression, links: readonly Link[]): ReadonlySet<Link> {
  const lastCall = links.findLast((link) => link.kind === "Invocation");
  const places = new Set<Link>();
  let followsCall = isString(head);
  for (const link of lastCall ? links.slice(0, links.indexOf(lastCall)) : []) {
    if (link.kind === "Member" && followsCall) places.add(link);
    if (link.kind === "Member" || link.kind === "Invocation") followsCall = link.kind === "Invocation";
  }
  return places.size > 1 || lastCall?.arguments.length ? places : new Set();
}

/** Without its gap, the suffix in `a as T .b` would join the type, and one after `attach A() to b` would join `b`. */
function needsGap({ previous, token }: TokenReader, head: Syntax.Expression): boolean {
  return (head.kind === "Cast" || head.kind === "Attach") && previous?.end === head.end && token.gap !== Gap.none;
}

function printLink(reader: TokenReader, link: Link): Doc {
  switch (link.kind) {
    case "Member":
    case "Force":
      return reader.tokensUpTo(link.end);
    case "Index":
      return compactList(reader, [link.index], printExpression);
    case "Invocation":
      return printArguments(reader, link);
  }
}
