//     for name in scores.keys { log(name) }

import type * as Syntax from "../../../../frontend/syntax/tree.ts";
import { isResource } from "../../../../frontend/types/properties.ts";
import { type IndexedProgram, nodesWithin } from "../../../indexing/indexed-program.ts";
import { builtInAccess } from "../../analysis/calls.ts";
import { changesPlace, hasUnknownEffects, holdersOf, placesChangedIn } from "../../analysis/effects.ts";
import { type Rule, replacing } from "../rule.ts";

export const dictionaryKeysIteration: Rule = {
  code: "dictionary-keys-iteration",
  category: "replacement-hint",
  skipsTests: true,
  *check(program) {
    for (const node of program.all("For")) {
      const { iterable, index, body } = node;
      if (index || iterable.kind !== "Member" || builtInAccess(program, iterable)?.name !== "keys") continue;
      // A dictionary must not change during a loop over it, and the copy of its keys is the way around that.
      if (program.typeOf(iterable.receiver)?.kind !== "dictionary" || mayChange(program, body, iterable.receiver))
        continue;
      const dot = program.textOf(iterable).search(/\s*\.\s*keys$/);
      const span = { start: iterable.start + dot, end: iterable.end };
      yield {
        node,
        span: iterable.name,
        message: "`keys` copies all keys into an array, which this loop does not need",
        hint: "loop over the dictionary itself",
        fix: dot < 0 ? undefined : replacing("Remove `.keys`", span, ""),
      };
    }
  },
};

function mayChange(program: IndexedProgram, body: Syntax.Block, dictionary: Syntax.Expression): boolean {
  if (changesPlace(program, body, dictionary)) return true;
  const nodes = nodesWithin(body);
  const type = program.typeOf(dictionary);
  if (type && !isResource(type) && isOutOfReach(program, dictionary)) return false;
  const isShared = (holder: Syntax.Expression): boolean => program.typeOf(holder)?.kind === "reference";
  const changed = placesChangedIn(program, body);
  // Through a reference, the same dictionary may have another name.
  if (changed.some((place) => holdersOf(place).some(isShared))) return true;
  if (holdersOf(dictionary).some(isShared) && changed.some((place) => place.kind !== "Identifier")) return true;
  return nodes.some(
    (node) =>
      hasUnknownEffects(program, node) || node.kind === "Destroy" || (node.kind === "Unary" && node.operator === "<-"),
  );
}

/** Whether it is a call's result, or a local variable that no reference or other function can reach. */
function isOutOfReach(program: IndexedProgram, dictionary: Syntax.Expression): boolean {
  if (dictionary.kind !== "Identifier") return dictionary.kind === "Invocation";
  const named = program.named(dictionary);
  const functionOf = (use: Syntax.Expression) =>
    program.enclosing(use, "Function", "SpecialFunction", "FunctionExpression");
  const isLocal = named !== undefined && "location" in named && !named.location;
  return (
    isLocal &&
    program
      .usesOf(named)
      .every((use) => !program.enclosing(use, "Reference") && functionOf(use) === functionOf(dictionary))
  );
}
