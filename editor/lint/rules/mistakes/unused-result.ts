//     names.concat(["Ada"])
//     total == 0.0

import { show } from "../../../../frontend/checker/wording/phrases.ts";
import type * as Syntax from "../../../../frontend/syntax/tree.ts";
import { neverType, voidType } from "../../../../frontend/types/primitives.ts";
import { isResource, unwrapOptional } from "../../../../frontend/types/properties.ts";
import { changedCollection } from "../../analysis/effects.ts";
import type { IndexedProgram } from "../../analysis/indexed-program.ts";
import type { Rule } from "../rule.ts";

export const unusedResult: Rule = {
  code: "unused-result",
  category: "unused-result-hint",
  *check(program) {
    for (const node of program.all("ExpressionStatement")) {
      const type = program.typeOf(node.expression);
      const inner = type && unwrapOptional(type);
      // To lose a resource is an error already.
      if (!type || inner === voidType || inner === neverType || isResource(type)) continue;
      if (isThereForEffect(program, node.expression)) continue;
      yield {
        node,
        message: `nothing uses this ${show(type)}`,
        hint: "use it, or write `let _ = …` to show that it is not needed",
      };
    }
  },
};

function isThereForEffect(program: IndexedProgram, node: Syntax.Expression): boolean {
  if (node.kind === "Force" || (node.kind === "Cast" && node.operator === "as!")) return true;
  if (node.kind === "Binary") return program.typeOf(node.right) === neverType;
  return changedCollection(program, node) !== undefined;
}
