//     if owner != nil { pay(owner!) }

import type * as Syntax from "../../../../frontend/syntax/tree.ts";
import { isResource } from "../../../../frontend/types/properties.ts";
import { isKind, nodesWithin } from "../../../indexing/indexed-program.ts";
import { changesPlace, hasUnknownEffects, holdersOf } from "../../analysis/effects.ts";
import type { Rule } from "../rule.ts";

export const ifLet: Rule = {
  code: "if-let",
  category: "if-let-hint",
  skipsTests: true,
  *check(program) {
    for (const { test, whenTrue } of program.all("If")) {
      const optional = test.kind === "Binary" && test.operator === "!=" ? comparedWithNil(test) : undefined;
      const type = optional && program.typeOf(optional);
      // `if let` would move a resource, and would go on with the old value of a place that changes.
      if (!optional || type?.kind !== "optional" || isResource(type) || changesPlace(program, whenTrue, optional))
        continue;
      const text = program.textOf(optional);
      const inside = nodesWithin(whenTrue);
      const forces = inside.filter((node) => node.kind === "Force" && program.textOf(node.operand) === text);
      const [node] = forces;
      // A struct that is bound is a copy, so a call on it or a reference to it would no longer reach the original.
      const isBorrowed = forces.some((force) => program.parentOf(force)?.kind === "Reference");
      const isChangedByCall = inside.some(
        (call) =>
          call.kind === "Invocation" &&
          hasUnknownEffects(program, call) &&
          holdersOf(call.callee).some((holder) => forces.includes(holder)),
      );
      if (!node || isBorrowed || (isChangedByCall && type.inner.kind !== "reference")) continue;
      yield {
        node,
        message: "this unwraps by force what the `if` has already tested",
        hint: `write \`if let ${optional.kind === "Identifier" ? text : "value"} = ${text}\`, and use that`,
        notes: [{ message: "tested here", span: test }],
      };
    }
  },
};

function comparedWithNil({ left, right }: Syntax.BinaryExpression): Syntax.Expression | undefined {
  const other = right.kind === "NilLiteral" ? left : left.kind === "NilLiteral" ? right : undefined;
  return isKind(other, "Identifier", "Member", "Index") ? other : undefined;
}
