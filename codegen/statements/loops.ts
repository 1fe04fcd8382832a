//     for i, item in items { … }      let $i = 0;
//                                     for (const item of items.elements($Item)) { $spend(3); const i = $i++; … }

import type * as Syntax from "../../frontend/syntax/tree.ts";
import { stringType } from "../../frontend/types/primitives.ts";
import { canMoveOthers, contains } from "../analysis/effects.ts";
import type { Context } from "../context/context.ts";
import { metered, payment } from "../context/fuel.ts";
import { nameFor } from "../context/temporary-names.ts";
import { expression, uncheckedOperand } from "../expressions/expression.ts";
import { open } from "../expressions/references.ts";
import * as js from "../javascript/builders.ts";
import * as runtime from "../linking/runtime.ts";
import { iteratedBy } from "../values/emptied.ts";
import { hasValueSemantics } from "../values/transfers.ts";
import { statements } from "./statement.ts";

export function whileStatement(context: Context, node: Syntax.WhileStatement): js.Statement {
  anticipateMoves(context, node);
  const [{ test, body }, units] = metered(context, () => ({
    test: expression(context, node.test),
    body: statements(context, node.body.statements),
  }));
  return {
    type: "WhileStatement",
    test,
    body: js.block([payment(context, "spend", units), ...turn(context, node), ...body]),
  };
}

export function forStatement(context: Context, node: Syntax.ForStatement): js.Statement[] {
  const right = elementsOf(context, node);
  anticipateMoves(context, node);
  const counter = node.index && context.names.declare(`$${node.index.text}`);
  const loop = context.names.scoped((): js.Statement => {
    const left = js.declare("const", context.declare(node.element));
    const count =
      node.index && counter ? [js.declare("const", context.declare(node.index), js.increment(js.name(counter)))] : [];
    const [body, units] = metered(context, () => statements(context, node.body.statements));
    const block = js.block([payment(context, "spend", units + 1), ...turn(context, node), ...count, ...body]);
    return { type: "ForOfStatement", await: false, left, right, body: block };
  });
  return counter ? [js.declare("let", counter, js.literal(0)), loop] : [loop];
}

function turn(context: Context, node: Syntax.WhileStatement | Syntax.ForStatement): js.Statement[] {
  return context.probes.turn(node).map((each) => context.at(node, each));
}

function elementsOf(context: Context, node: Syntax.ForStatement): js.Expression {
  const view = context.typeValue(context.bindingOf(node.element).type);
  const iterable = uncheckedOperand(context, node.iterable);
  if (iterable.type.kind === "reference" && iterable.type.referenced !== stringType) {
    const { first, again } = context.reuseAtOnce(iterable.value, nameFor(context, node.iterable));
    return runtime.invoke(runtime.member(first, "target"), "elements", [view, again]);
  }
  const opened = open(context, iterable);
  if (opened.type === stringType) return context.callIn("Strings", "elements", [opened.value, view]);
  const isUnchanging = opened.isFresh || context.isBorrowed(node.iterable);
  if (isUnchanging && opened.type.kind === "array" && hasValueSemantics(opened.type.element)) {
    return runtime.invoke(opened.value, "borrowedElements", [view]);
  }
  return runtime.invoke(iteratedBy(context, node, opened), "elements", [view]);
}

/** A move anywhere in a loop has happened by its next turn, so all of the loop must reckon with it. */
function anticipateMoves(context: Context, loop: Syntax.Statement): void {
  if (context.receiver) context.mayHaveMoved ||= contains(loop, (node) => canMoveOthers(context.facts, node));
}
