// Which stored arrays and dictionaries anyone can make longer, with no limit:
//
//     access(all) fun join(_ member: Address) { self.members.append(member) }

import type * as Syntax from "../../../frontend/syntax/tree.ts";
import type { Node } from "../../../frontend/syntax/walk.ts";

import type { Type } from "../../../frontend/types/model.ts";
import { boolType, neverType } from "../../../frontend/types/primitives.ts";
import { type IndexedProgram, isKind } from "../../indexing/indexed-program.ts";
import { isOpenToAnyone, isPublic } from "./audience.ts";
import { builtInAccess, functionAround, functionsReaching, type NamedFunction } from "./calls.ts";
import { changedCollection } from "./effects.ts";
import {
  collectionSources,
  measuredCollection,
  type StoredCollection,
  storedCollectionsOf,
} from "./stored-collections.ts";

type Expression = Syntax.Expression;

/** A place where a collection grows, and the public function that leads there. */
export interface Growth {
  readonly node: Node;
  readonly entry: NamedFunction;
}

const tables = new WeakMap<IndexedProgram, GrowthTable>();

export function unboundedGrowthOf(user: IndexedProgram, collection: StoredCollection): Growth | undefined {
  const home = typeof collection.place === "string" ? user : user.homeOf(collection.place);
  if (!home) return undefined;
  const table = tables.get(home) ?? new GrowthTable(home);
  tables.set(home, table);
  return table.growthOf(collection);
}

interface Site extends StoredCollection {
  readonly node: Node;
}

class GrowthTable {
  readonly #program: IndexedProgram;
  readonly #additions: Site[];
  /** Where the length of a collection is tested against a limit. */
  readonly #limits: Site[];

  constructor(program: IndexedProgram) {
    this.#program = program;
    const nodes = program.all("Invocation", "Assignment", "Variable", "Swap", "Binary");
    const sitesOf = (collectionIn: (program: IndexedProgram, node: Node) => Expression | undefined): Site[] =>
      nodes.flatMap((node) => {
        const collection = collectionIn(program, node);
        return collection ? storedCollectionsOf(program, collection).map((stored) => ({ ...stored, node })) : [];
      });
    this.#additions = sitesOf(extendedCollection);
    this.#limits = sitesOf(limitedCollection);
  }

  growthOf({ place, depth }: StoredCollection): Growth | undefined {
    const program = this.#program;
    const isSame = (site: Site): boolean => site.place === place && site.depth === depth;
    const limiting = new Set(this.#limits.filter(isSame).map(({ node }) => functionAround(program, node)));
    for (const { node } of this.#additions.filter(isSame)) {
      const functions = functionsReaching(program, node);
      const entry = functions.find((each) =>
        this.#isOpen(each, typeof place === "string" ? undefined : place.container),
      );
      if (entry && !functions.some((each) => limiting.has(each))) return { node, entry };
    }
    return undefined;
  }

  /** Whether anyone can call it on what is stored. What only an administrator adds to is as long as that one wants. */
  #isOpen(node: NamedFunction, holder: Type | undefined): boolean {
    const container = this.#program.containerOf(node);
    if (container?.keyword === "struct") return false;
    // Whoever has an entitlement to a resource fills it only at their own cost.
    return isOpenToAnyone(this.#program, node) && (container !== holder || isPublic(node));
  }
}

/** The collection to which the node adds an element. */
function extendedCollection(program: IndexedProgram, node: Node): Expression | undefined {
  const collection = collectionAddedTo(program, node);
  const type = collection && program.typeOf(collection);
  if (!collection || (type?.kind === "dictionary" && hasFewValues(type.key))) return undefined;
  // A variable holds a copy, which counts only if it is stored again.
  const isCopy = collection.kind === "Identifier" && type?.kind !== "reference";
  const isStored = (use: Expression): boolean => {
    const parent = program.parentOf(use);
    const user = parent?.kind === "Unary" ? program.parentOf(parent) : parent;
    return user?.kind === "Assignment" ? user.target !== use : builtInAccess(program, user)?.name === "save";
  };
  return !isCopy || program.usesOf(program.named(collection)).some(isStored) ? collection : undefined;
}

function collectionAddedTo(program: IndexedProgram, node: Node): Expression | undefined {
  if (node.kind === "Invocation") {
    const access = builtInAccess(program, node);
    const isConcatenation =
      access?.name === "concat" && access.on.kind === "array" && program.parentOf(node)?.kind === "Assignment";
    if (isConcatenation) return access.receiver;
    return access?.name.startsWith("remove") ? undefined : changedCollection(program, node);
  }
  const [place, value] = placeWritten(node);
  if (place?.kind !== "Index" || value?.kind === "NilLiteral") return undefined;
  const type = program.typeOf(place.receiver);
  const isDictionary = (type?.kind === "reference" ? type.referenced : type)?.kind === "dictionary";
  return isDictionary && !isKnownEntry(program, place, node) ? place.receiver : undefined;
}

function placeWritten(node: Node): [place?: Expression, value?: Expression] {
  if (node.kind === "Assignment") return [node.target, node.value];
  if (node.kind === "Swap") return node.left.kind === "Index" ? [node.left, node.right] : [node.right, node.left];
  return node.kind === "Variable" && node.replacement ? [node.value, node.replacement.value] : [];
}

function hasFewValues(key: Type): boolean {
  return (
    key === boolType ||
    (key.kind === "composite" && key.keyword === "enum") ||
    (key.kind === "number" && key.bits === 8)
  );
}

/** Whether the write only replaces an entry: `totals[key] = totals[key]! + 1`, or the same in a loop over the keys. */
function isKnownEntry(program: IndexedProgram, entry: Syntax.IndexExpression, write: Node): boolean {
  const keys = program.declarationOf(program.named(entry.index));
  const collection = program.named(entry.receiver);
  if (
    keys?.kind === "For" &&
    collectionSources(program, keys.iterable).some((source) => collection && program.named(source) === collection)
  ) {
    return true;
  }
  const around = program.ancestorsOf(write);
  return program.usesOf(collection).some((use) => {
    const read = program.parentOf(use);
    if (!read || read === entry || read.start > write.end || program.textOf(read) !== program.textOf(entry))
      return false;
    const scope = program.enclosing(read, "Block", "Function", "SpecialFunction");
    return scope !== undefined && around.includes(scope) && demandsValue(program, read, around);
  });
}

/** Whether the code goes on to the write only if the optional has a value. */
function demandsValue(program: IndexedProgram, optional: Node, aroundWrite: readonly Node[]): boolean {
  const user = program.parentOf(optional);
  if (user?.kind === "Force") return true;
  if (user?.kind === "Binary" && user.operator === "??") return program.typeOf(user.right) === neverType;
  const isTest =
    user?.kind === "Variable" ||
    (user?.kind === "Binary" && user.operator === "!=" && user.right.kind === "NilLiteral");
  const tester = isTest ? program.parentOf(user) : undefined;
  return tester?.kind === "If"
    ? aroundWrite.includes(tester.whenTrue)
    : isKind(tester, "TestCondition", "Guard", "Invocation");
}

const comparisons = new Set<Syntax.BinaryOperator>(["<", "<=", ">", ">=", "==", "!="]);

function limitedCollection(program: IndexedProgram, node: Node): Expression | undefined {
  if (node.kind !== "Binary" || !comparisons.has(node.operator)) return undefined;
  const [left, right] = [node.left, node.right].map((side) => measuredCollection(program, side));
  const limit = left ? node.right : node.left;
  // `index < list.length` and `list.length > 0` are about something else.
  const isIndex = limit.kind === "Identifier" && program.named(limit)?.kind !== "let";
  const isZero = limit.kind === "IntegerLiteral" && limit.value === 0n;
  return isIndex || isZero ? undefined : (left ?? right);
}
