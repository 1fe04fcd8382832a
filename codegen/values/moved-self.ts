// `self` is an implicit reference, and the code that a function of a resource calls may move that resource away. So the
// next use of `self` is checked. If that use is sure to run, those after it need no check until the next such call.
//
//     receiver.notify()        receiver.target.notify();
//     self.a + self.b          Int.add($requireUnmoved(this, $start).a, this.b)

import type * as Syntax from "../../frontend/syntax/tree.ts";
import { forEachChild, type Node } from "../../frontend/syntax/walk.ts";
import type { Context } from "../context/context.ts";
import type * as js from "../javascript/builders.ts";

export function unmovedSelf(context: Context, node: Syntax.Identifier, self: js.Expression): js.Expression {
  if (!context.mayHaveMoved) return self;
  if (context.step && surelyEvaluates(context.step, node)) {
    context.mayHaveMoved = false;
    context.hasCheckedSelf = true;
  }
  return context.callHelper("requireUnmoved", self, context.startTime());
}

/** A block may be skipped or left early, so a check inside it says nothing about the code after it. */
export function forgetChecks(context: Context): void {
  context.mayHaveMoved ||= context.hasCheckedSelf;
}

function surelyEvaluates(outer: Node, node: Node): boolean {
  let isSure = outer === node;
  forEachChild(outer, (part) => {
    const holdsNode = part.start <= node.start && node.end <= part.end;
    isSure ||= holdsNode && alwaysEvaluates(outer, part) && surelyEvaluates(part, node);
  });
  return isSure;
}

function alwaysEvaluates(node: Node, part: Node): boolean {
  switch (node.kind) {
    case "ExpressionStatement":
    case "Variable":
    case "Assignment":
    case "Return":
    case "Emit":
    case "Member":
    case "Index":
    case "Force":
    case "Cast":
    case "Unary":
    case "Reference":
      return true;
    case "Binary":
      return part === node.left || !["&&", "||", "??"].includes(node.operator);
    case "Invocation":
      return part === node.callee || node.callee.kind !== "Member" || !node.callee.isOptional;
    case "If":
    case "Conditional":
      return part === node.test;
    default:
      return false;
  }
}
