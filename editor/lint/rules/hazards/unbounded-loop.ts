// Once enough members have joined, no transaction has the computation for this:
//
//     access(all) fun payAll() { for member in self.members { … } }

import type * as Syntax from "../../../../frontend/syntax/tree.ts";
import type { Node } from "../../../../frontend/syntax/walk.ts";
import { accountStorageType } from "../../../../frontend/types/built-in-types.ts";
import { allConformances } from "../../../../frontend/types/conformances.ts";
import { type IndexedProgram, isKind, type NodeOf, nodesWithin } from "../../../indexing/indexed-program.ts";
import { builtInAccess, builtInCalled } from "../../analysis/calls.ts";
import { unboundedGrowthOf } from "../../analysis/growth.ts";
import { changesChain } from "../../analysis/purpose.ts";
import { allLocalSources } from "../../analysis/sources.ts";
import { collectionSources, measuredCollection, storedCollectionsOf } from "../../analysis/stored-collections.ts";
import type { Report, Rule } from "../rule.ts";

type Loop = NodeOf<"For" | "While" | "Invocation">;

const hint = "work through it in batches of a limited size, or limit its length where it grows";
const iterators = new Set(["forEachKey", "map", "filter"]);
const storageListings = new Set(["forEachStored", "forEachPublic", "storagePaths", "publicPaths"]);

export const unboundedLoop: Rule = {
  code: "unbounded-loop",
  category: "security",
  skipsTests: true,
  *check(program) {
    for (const node of program.all("For", "While", "Invocation")) {
      const collection = collectionOf(program, node);
      if (!collection || !changesChain(program, node) || stopsAtCount(program, node)) continue;
      const cause = causeOf(program, collection);
      if (cause) yield { node, span: headOf(node), hint, ...cause };
    }
  },
};

function headOf(loop: Loop): Node {
  return loop.kind === "For" ? loop.iterable : loop.kind === "While" ? loop.test : loop.callee;
}

/** What decides the number of turns. */
function collectionOf(program: IndexedProgram, loop: Loop): Syntax.Expression | undefined {
  if (loop.kind === "While") return collectionCountedBy(program, loop.test);
  if (loop.kind === "For") {
    const range = allLocalSources(program, loop.iterable).find(
      (source) => builtInCalled(program, source) === "InclusiveRange",
    );
    if (range?.kind !== "Invocation") return loop.iterable;
    return range.arguments.map(({ value }) => measuredCollection(program, value)).find(Boolean);
  }
  const access = builtInAccess(program, loop);
  // A visitor that is handed in can stop when its author wants.
  if (
    access?.name.startsWith("forEach") &&
    loop.arguments.some(({ value }) => program.named(value)?.kind === "parameter")
  )
    return undefined;
  if (access?.on === accountStorageType) return storageListings.has(access.name) ? loop : undefined;
  return access && access.on.kind !== "optional" && iterators.has(access.name) ? access.receiver : undefined;
}

function collectionCountedBy(program: IndexedProgram, test: Syntax.Expression): Syntax.Expression | undefined {
  if (test.kind !== "Binary") return undefined;
  const sides = [test.left, test.right];
  if (test.operator !== "&&") return sides.map((side) => measuredCollection(program, side)).find(Boolean);
  const collections = sides.map((side) => collectionCountedBy(program, side));
  // `index < list.length && index < limit`.
  return sides.some((side, at) => !collections[at] && comparesCount(program, side))
    ? undefined
    : collections.find(Boolean);
}

/** Whether the loop is left once a counter has reached a limit. */
function stopsAtCount(program: IndexedProgram, loop: Loop): boolean {
  return nodesWithin(loop).some((node) => {
    if (node.kind === "Return" && node.value && loop.kind === "Invocation" && comparesCount(program, node.value))
      return true;
    const guard = isKind(node, "Break", "Return") ? program.enclosing(node, "If", "Guard") : undefined;
    return guard !== undefined && guard.start > loop.start && comparesCount(program, guard.test);
  });
}

/** A counter is an integer variable, a loop's index, or the length of a variable that collects results. */
function comparesCount(program: IndexedProgram, test: Node): boolean {
  const isCounter = (side: Syntax.Expression): boolean => {
    const named = program.named(builtInAccess(program, side)?.receiver ?? side);
    const type = program.typeOf(side);
    const isElement = program.declarationOf(named)?.kind === "For";
    const isVariable = named !== undefined && !("container" in named) && named.kind !== "parameter" && !isElement;
    return isVariable && type?.kind === "number" && type.scale === 0;
  };
  return nodesWithin(test).some(
    (node) =>
      node.kind === "Binary" && /^([<>]=?|[=!]=)$/.test(node.operator) && [node.left, node.right].some(isCounter),
  );
}

function causeOf(
  program: IndexedProgram,
  collection: Syntax.Expression,
): Pick<Report, "message" | "notes"> | undefined {
  for (const source of collectionSources(program, collection)) {
    const access = builtInAccess(program, source);
    if (access?.on === accountStorageType && storageListings.has(access.name)) {
      return { message: "this loop runs out of computation in an account that stores enough" };
    }
    if (listsNfts(program, source))
      return { message: "this loop runs out of computation once someone has deposited enough NFTs" };
  }
  for (const stored of storedCollectionsOf(program, collection)) {
    const growth = unboundedGrowthOf(program, stored);
    if (!growth) continue;
    const name = typeof stored.place === "string" ? stored.place : stored.place.name;
    return {
      message: `anyone can add to \`${name}\` through \`${growth.entry.name.text}\`, until this loop runs out of computation`,
      notes: program.parentOf(growth.node) ? [{ message: "it grows here", span: growth.node }] : undefined,
    };
  }
  return undefined;
}

/** The standard lets anyone deposit into a collection. */
function listsNfts(program: IndexedProgram, node: Syntax.Expression): boolean {
  const access =
    node.kind === "Invocation" && node.callee.kind === "Member" ? program.facts.members.get(node.callee) : undefined;
  if (access?.member.name !== "getIDs" || access.member.container.kind !== "composite") return false;
  const { container } = access.member;
  return [container, ...allConformances(container)].some(({ qualifiedName }) =>
    qualifiedName.startsWith("NonFungibleToken.Collection"),
  );
}
