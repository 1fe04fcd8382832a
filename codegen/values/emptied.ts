// An oddity of Cadence: a struct, an array or a dictionary is emptied when the field or element that holds it is
// overwritten. Code that is in the middle of using it can tell:
//
//     fun reset(): [Int] { self.rows[0] = [9]; return [] }
//     self.rows[0] == self.reset()       // true: the left side is empty by the time it is compared
//
// The runtime empties only values that are marked as aliased. It marks the targets of references by itself, and this
// file marks the others:
//
//     $equal($markAliased(this.rows.get(0)), this.reset())

import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { Node } from "../../frontend/syntax/walk.ts";
import { canChangeOthers, canOutliveSelf, contains, hasEffects } from "../analysis/effects.ts";
import { rootsOf } from "../analysis/variables.ts";
import type { Context } from "../context/context.ts";
import * as js from "../javascript/builders.ts";
import type { Operand } from "./operand.ts";
import { hasValueSemantics, through } from "./transfers.ts";

/** For an operand, the translation of `node`, that is used only after `later` has been evaluated. */
export function usedAfter(
  context: Context,
  operand: Operand,
  node: Syntax.Expression,
  later: readonly Syntax.Expression[],
): Operand {
  const isPart = node.kind !== "Identifier" || context.typeOf(node).kind === "reference";
  if (!isPart || operand.isFresh || !hasValueSemantics(operand.type)) return operand;
  if (!later.some((each) => hasEffects(context.facts, each))) return operand;
  return { ...through(context, "markAliased", operand), mayBeEmptied: true };
}

/** For the container of a loop. The loop fails if its body overwrites the field or element that holds the container. */
export function iteratedBy(
  context: Context,
  { iterable, body }: Syntax.ForStatement,
  { value, type, isFresh }: Operand,
): js.Expression {
  if (isFresh || !hasValueSemantics(type) || !["Member", "Index", "Force"].includes(iterable.kind)) return value;
  const { facts } = context;
  const roots = new Set(rootsOf(iterable).map((root) => root.kind === "Identifier" && facts.bindings.get(root)));
  const isOther = (name: Syntax.Identifier): boolean => !roots.has(facts.bindings.get(name));
  const canOverwrite = contains(body, (step) => canChangeOthers(facts, step, isOther));
  return canOverwrite ? context.callHelper("markAliased", value) : value;
}

/** What opens a function of a struct, if it could overwrite the place that holds its own `self`. */
export function markSelf(context: Context, method: Node): js.Statement[] {
  const { receiver, facts } = context;
  const isNeeded = receiver?.type.keyword === "struct" && method.kind === "Function" && canOutliveSelf(facts, method);
  return isNeeded ? [js.statement(context.callHelper("markAliased", receiver.value()))] : [];
}
