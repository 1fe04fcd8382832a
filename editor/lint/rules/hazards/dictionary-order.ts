// Cadence promises no order for a dictionary's keys, and on Flow it looks random:
//
//     let first = bids.keys[0]
//     for bidder in bids.keys { if bids[bidder]! > 10.0 { return bidder } }

import type * as Syntax from "../../../../frontend/syntax/tree.ts";
import type { Node } from "../../../../frontend/syntax/walk.ts";
import { stringType } from "../../../../frontend/types/primitives.ts";
import { type IndexedProgram, isKind, liesWithin, type Named, nodesWithin } from "../../../indexing/indexed-program.ts";
import { builtInAccess, functionAround } from "../../analysis/calls.ts";
import { hasUnknownEffects, holdersOf, placesChangedIn } from "../../analysis/effects.ts";
import { isTestCode, testFunctionCalled } from "../../analysis/purpose.ts";
import { allLocalSources } from "../../analysis/sources.ts";
import { isUnordered, type UnorderedLoop, unorderedLoops } from "../../analysis/unordered.ts";
import type { Rule } from "../rule.ts";

const hint = "keep the order in an array of its own, or choose by comparing the keys";

export const dictionaryOrder: Rule = {
  code: "dictionary-order",
  category: "security",
  *check(program) {
    const reported = new Set<Node | undefined>();
    for (const node of program.all("Index", "Invocation", "Binary")) {
      const list = listsReadInOrder(program, node).find((each) => isUnordered(program, each));
      if (!list || isKnownToBeShort(program, list)) continue;
      // A test that takes some keys to work with is told so once.
      const test = isTestCode(program) ? functionAround(program, node) : undefined;
      if (test && reported.has(test)) continue;
      reported.add(test);
      yield { node, message: "this depends on the order of a dictionary, which is arbitrary", hint };
    }
    for (const loop of unorderedLoops(program)) {
      const node = nodesWithin(loop.body).find((each) => dependsOnOrder(program, loop, each));
      if (!node || isKnownToBeShort(program, loop.source)) continue;
      const notes = [{ message: "these come in an arbitrary order", span: loop.source }];
      yield { node, message: "the outcome of this depends on which key the loop meets first", hint, notes };
    }
  },
};

/** The arrays of which the node takes a certain position, or which it compares element by element. */
function listsReadInOrder(program: IndexedProgram, node: Syntax.Expression): Syntax.Expression[] {
  if (node.kind === "Index")
    return isFixedPosition(program, node.index) && !isDrained(program, node, node.receiver) ? [node.receiver] : [];
  if (node.kind === "Binary")
    return node.operator === "==" || node.operator === "!=" ? comparedLists(program, [node.left, node.right]) : [];
  if (node.kind !== "Invocation" || node.callee.kind !== "Member") return [];
  const values = node.arguments.map(({ value }) => value);
  const { receiver } = node.callee;
  if (testFunctionCalled(program, node) === "assertEqual") return comparedLists(program, values);
  const access = builtInAccess(program, node);
  if (access?.name === "join") return values.slice(0, 1);
  const takesPosition =
    /^(remove|removeFirst|removeLast|slice)$/.test(access?.name ?? "") &&
    values.every((value) => isLiteralPosition(program, value));
  return takesPosition && !isDrained(program, node, receiver) ? [receiver] : [];
}

function comparedLists(program: IndexedProgram, sides: Syntax.Expression[]): Syntax.Expression[] {
  const isShort = (node: Syntax.Expression): boolean =>
    node.kind === "NilLiteral" || (node.kind === "ArrayLiteral" && node.elements.length < 2);
  return sides.some((side) => allLocalSources(program, side).some(isShort) && !isUnordered(program, side)) ? [] : sides;
}

/** `0`, or `list.length - 1`. */
function isLiteralPosition(program: IndexedProgram, node: Syntax.Expression): boolean {
  if (node.kind !== "Binary") return node.kind === "IntegerLiteral";
  return (
    node.operator === "-" &&
    builtInAccess(program, node.left)?.name === "length" &&
    node.right.kind === "IntegerLiteral"
  );
}

/** A counter visits all positions, and a random one favours none. */
function isFixedPosition(program: IndexedProgram, index: Syntax.Expression): boolean {
  const named = program.named(index);
  const declaration = program.declarationOf(named);
  const value = named?.kind === "let" && declaration?.kind === "Variable" ? declaration.value : index;
  return isLiteralPosition(program, value) || program.named(value)?.kind === "parameter";
}

/** `while keys.length > 0 { keys.removeFirst() }` takes them all. */
function isDrained(program: IndexedProgram, node: Node, list: Syntax.Expression): boolean {
  return program
    .ancestorsOf(node)
    .some((outer) => outer.kind === "While" && lengthsIn(program, outer.test, list).length > 0);
}

/** Whether the function compares the length with 1, as in `assert(bids.length == 1)`. */
function isKnownToBeShort(program: IndexedProgram, list: Syntax.Expression): boolean {
  const scope = functionAround(program, list);
  return (scope ? lengthsIn(program, scope, list) : []).some((length) => {
    const user = program.parentOf(length);
    const isOne = (node: Node): boolean => node.kind === "IntegerLiteral" && node.value === 1n;
    if (user?.kind === "Invocation") return user.arguments.some(({ value }) => isOne(value));
    return user?.kind === "Binary" && /^(==|!=|<=|>)$/.test(user.operator) && [user.left, user.right].some(isOne);
  });
}

/** Each `.length` in the code that is of the list, or of the dictionary from which that came. */
function lengthsIn(program: IndexedProgram, code: Node, list: Syntax.Expression): Node[] {
  const spellings = (node: Syntax.Expression): string[] =>
    allLocalSources(program, node).map((source) => program.textOf(builtInAccess(program, source)?.receiver ?? source));
  const own = spellings(list);
  return nodesWithin(code).filter((node) => {
    const access = builtInAccess(program, node);
    return access?.name === "length" && spellings(access.receiver).some((text) => own.includes(text));
  });
}

function dependsOnOrder(program: IndexedProgram, loop: UnorderedLoop, node: Node): boolean {
  if (node.kind !== "Return" && node.kind !== "Break" && node.kind !== "Assignment") return false;
  const around = program.ancestorsOf(node).filter(({ start }) => start > loop.body.start);
  if (around.some((outer) => isKind(outer, "FunctionExpression", "Function"))) return false;
  const tests = around.flatMap((outer) => (isKind(outer, "If", "Guard") ? outer.test : []));
  const varies = (code: Node): boolean => mentions(program, code, loop.varying);
  // A search for an equal value is taken to have one match.
  if (tests.some((test) => nodesWithin(test).some((part) => isSearch(part) && varies(part)))) return false;
  if (node.kind === "Assignment") return varies(node.value) && keepsOneTurn(program, loop, node, tests);
  // The `return` of a visitor ends only one turn, and an inner loop or `switch` has its own `break`.
  if (
    loop.body.kind !== "Block" ||
    (node.kind === "Break" && around.some((outer) => isKind(outer, "For", "While", "Switch")))
  )
    return false;
  if (node.kind === "Return" && node.value && varies(node.value)) return true;
  // The loop acts on its first match, or until something is used up.
  const block = program.parentOf(node);
  const acts =
    block?.kind === "Block" &&
    block.statements.some(
      (each) => each.kind === "ExpressionStatement" && hasUnknownEffects(program, each.expression) && varies(each),
    );
  const changed = new Set(
    placesChangedIn(program, loop.body).flatMap((place) => (place.kind === "Identifier" && program.named(place)) || []),
  );
  return acts || tests.some((test) => varies(test) && mentions(program, test, changed));
}

/** Whether the assignment leaves something behind that tells the turns apart. */
function keepsOneTurn(
  program: IndexedProgram,
  loop: UnorderedLoop,
  { target, value }: Syntax.Assignment,
  tests: readonly Node[],
): boolean {
  const kept = program.named(target);
  const isOfTurn = holdersOf(target).some((holder) => {
    const declaration = program.declarationOf(program.named(holder));
    return holder.kind === "Index" || (declaration !== undefined && liesWithin(declaration, loop.body));
  });
  if (!kept || isOfTurn) return false;
  const isAbout = (code: Node): boolean => mentions(program, code, new Set([kept]));
  // A sum is the same in any order, but a text is not.
  if (isAbout(value))
    return (
      kept.type === stringType && (value.kind === "StringTemplate" || builtInAccess(program, value)?.name === "concat")
    );
  // `if bid > highest { highest = bid }` finds the same in any order. Who made that bid depends on it, if two tie.
  if (tests.some((test) => isAbout(test) && !isNilTest(test))) return false;
  return target.kind === "Member" || program.usesOf(kept).some((use) => use.start > loop.body.end);
}

function isSearch(node: Node): boolean {
  return node.kind === "Binary" && node.operator === "==" && !isKind(node.right, "NilLiteral", "BooleanLiteral");
}

function isNilTest(node: Node): boolean {
  return node.kind === "Binary" && node.right.kind === "NilLiteral";
}

function mentions(program: IndexedProgram, code: Node, names: ReadonlySet<Named>): boolean {
  return nodesWithin(code).some((node) => {
    const named = program.named(node);
    return named !== undefined && names.has(named);
  });
}
