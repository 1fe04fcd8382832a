// Which stored array or dictionary a value is, or has its length from.

import type * as Syntax from "../../../frontend/syntax/tree.ts";
import { accountStorageType } from "../../../frontend/types/built-in-types.ts";
import type { Member } from "../../../frontend/types/model.ts";
import type { IndexedProgram } from "../../indexing/indexed-program.ts";
import { builtInAccess, convertedNumber, reachable } from "./calls.ts";
import { localSources, sourcesAcrossCalls } from "./sources.ts";

type Expression = Syntax.Expression;

/** What a place holds, or what lies `depth` indexes below it: `self.bids[auction]` has the depth 1. */
export interface StoredCollection {
  /** A field, or a storage path as it is written. */
  readonly place: Member | string;
  readonly depth: number;
}

/** What they give is as long as their receiver, or may be. */
const lengthKeepers = new Set(["keys", "values", "reverse", "map", "filter", "concat"]);

/** The expression, and the collections whose length it may have taken. */
export function collectionSources(program: IndexedProgram, node: Expression): Expression[] {
  return reachable([node], (each) => {
    const access = builtInAccess(program, each);
    return access && lengthKeepers.has(access.name) ? [access.receiver] : sourcesAcrossCalls(program, each);
  });
}

export function storedCollectionsOf(program: IndexedProgram, node: Expression, depth = 0): StoredCollection[] {
  return collectionSources(program, node).flatMap((source): StoredCollection[] => {
    // The limit ends the search through `node = node[0]`.
    if (source.kind === "Index") return depth < 3 ? storedCollectionsOf(program, source.receiver, depth + 1) : [];
    const place = placeOf(program, source);
    return place ? [{ place, depth }] : [];
  });
}

function placeOf(program: IndexedProgram, node: Expression): StoredCollection["place"] | undefined {
  if (node.kind === "Member") {
    const field = program.facts.members.get(node)?.member;
    return field?.isBuiltIn ? undefined : field;
  }
  const isRead = node.kind === "Invocation" && builtInAccess(program, node)?.on === accountStorageType;
  const path = isRead ? node.arguments[0]?.value : undefined;
  return path && (program.named(path)?.name ?? program.textOf(path));
}

/** The `list` of a number that follows `list.length`, and nothing else that could keep it small. */
export function measuredCollection(program: IndexedProgram, number: Expression): Expression | undefined {
  const step = (node: Expression): Expression[] => {
    if (node.kind === "Binary" && (node.operator === "+" || node.operator === "-")) return [node.left];
    const converted = convertedNumber(program, node);
    return converted ? [converted] : localSources(program, node);
  };
  const ends = reachable([number], step).filter((node) => step(node).length === 0);
  const lengths = ends.map((node) => builtInAccess(program, node));
  return lengths.every((access) => access?.name === "length") ? lengths[0]?.receiver : undefined;
}
