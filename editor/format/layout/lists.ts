// Items in brackets: on one line, or each on its own.

import type { Span } from "../../../frontend/source-file.ts";
import { BreakGroup } from "./break-group.ts";
import { type Doc, fill, hardline, indent, line, softline } from "./builders.ts";
import type { TokenReader } from "./token-reader.ts";

export type Printer<Item> = (reader: TokenReader, item: Item) => Doc;

/** Reads from the opening bracket to the closing one. With `fillsRows`, a line takes as many items as fit. */
export function list<Item>(reader: TokenReader, items: readonly Item[], print: Printer<Item>, fillsRows = false): Doc {
  if (items.length === 0) return unbrokenList(reader, items, print);
  const breaks = new BreakGroup(reader);
  const opener = reader.next();
  const start = breaks.gap(softline);
  const parts = items.flatMap((item, index) => {
    const isLast = index === items.length - 1;
    const printed = [print(reader, item), delimiter(reader, isLast)];
    if (isLast) return [printed];
    breaks.followAuthor();
    return [printed, reader.gapBetweenItems(fillsRows && reader.startsLine() ? hardline : line)];
  });
  if (reader.hasComments()) breaks.followAuthor();
  reader.groups.set(reader.token, breaks.id);
  const body = breaks.indent([start, fillsRows ? fill(parts) : parts]);
  return breaks.finish([opener, body, reader.takeGap().printBeforeCloser(softline), reader.next()]);
}

/** A list that reads better too wide than broken. It is broken only if the author did so after the opening bracket. */
export function compactList<Item>(reader: TokenReader, items: readonly Item[], print: Printer<Item>): Doc {
  return reader.startsLine(1) ? list(reader, items, print) : unbrokenList(reader, items, print);
}

/** Prints a node within the parentheses that the author put around it, which are no part of its span. */
export function parenthesized<Node extends Span>(reader: TokenReader, node: Node, print: Printer<Node>): Doc {
  if (reader.token.start >= node.start) return print(reader, node);
  return compactList(reader, [node], () => parenthesized(reader, node, print));
}

function unbrokenList<Item>(reader: TokenReader, items: readonly Item[], print: Printer<Item>): Doc {
  const opener = reader.next();
  const parts = items.map((item, index) => [
    index > 0 ? reader.space() : indent(reader.gap("")),
    print(reader, item),
    delimiter(reader, index === items.length - 1),
  ]);
  return [opener, parts, reader.takeGap().printBeforeCloser(""), reader.next()];
}

/** Only some lists may end in a comma, so none does. */
function delimiter(reader: TokenReader, isLast: boolean): Doc {
  if (reader.at("|")) return [reader.space(), reader.next()];
  return !reader.at(",") || (isLast && reader.drop()) ? "" : reader.next();
}
