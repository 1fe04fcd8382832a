//     let count = 3
//     count as Int
//     count as! Int
//     count as? Integer

import { show } from "../../../../frontend/checker/wording/phrases.ts";
import type { Fix } from "../../../../frontend/diagnostics/hints.ts";
import type * as Syntax from "../../../../frontend/syntax/tree.ts";
import type { Type } from "../../../../frontend/types/model.ts";
import { isScalar } from "../../../../frontend/types/properties.ts";
import { isSubtype } from "../../../../frontend/types/subtyping.ts";
import { type IndexedProgram, isKind } from "../../../indexing/indexed-program.ts";
import { defaultTypeOf, hasOwnType, literalWouldHave, showsWidth } from "../../analysis/contexts.ts";
import { parenthesesAround } from "../../analysis/parentheses.ts";
import { isTestCode } from "../../analysis/purpose.ts";
import { type Rule, replacing } from "../rule.ts";

export const redundantCast: Rule = {
  code: "redundant-cast",
  category: "unnecessary-cast-hint",
  *check(program) {
    for (const node of program.all("Cast")) {
      const { operator, operand } = node;
      const source = program.typeOf(operand);
      const target = program.writtenType(node.annotation);
      if (!source || !target) continue;
      if (spellsOutType(program, node) || (defaultTypeOf(operand) && showsWidth(program, node))) continue;
      const isSame = defaultTypeOf(operand)
        ? source === target && literalWouldHave(program, node, operand, target)
        : source === target && hasOwnType(operand);
      if (isSame && operator !== "as?") {
        const message = `this is ${show(target)} without the cast`;
        yield { node, message, hint: "remove the cast", fix: removal(program, node, target) };
      } else if (operator !== "as" && isSubtype(source, target)) {
        const message = `this cast from ${show(source)} to ${show(target)} cannot fail, so it tests nothing`;
        yield { node, message, hint: "remove the cast, or write `as` to widen the type" };
      }
    }
  },
};

function removal(program: IndexedProgram, node: Syntax.CastExpression, type: Type): Fix | undefined {
  const parent = program.parentOf(node);
  // A cast also converts its operand, as the transfer into a variable or a call does. `as!` unwraps an `AnyStruct`.
  const isTransferred = isKind(parent, "Variable", "Assignment", "Return", "Invocation", "Unary");
  const mayUnwrap = node.operator === "as!" && (type.kind === "optional" || type.kind === "simple");
  if (!isScalar(type) && (mayUnwrap || !isTransferred)) return undefined;
  const operand = program.textOf({ start: node.start, end: node.annotation.start }).replace(/\s*as!?\s*$/, "");
  const isTight =
    isKind(node.operand, "Identifier", "Member", "Index", "Invocation", "Force") || parent?.kind === "Binary";
  const group = isTight && isKind(parent, "Member", "Binary") && parenthesesAround(program, node);
  // `return(x as Int) + 1` needs its parentheses to part the words.
  const isRemovable = group && !/\w/.test(program.textOf({ start: group.start - 1, end: group.start }));
  return replacing("Remove the cast", isRemovable ? group : node, operand);
}

/** A test shows the types of the values that it sends and expects, since nothing converts them. */
function spellsOutType(program: IndexedProgram, node: Syntax.CastExpression): boolean {
  return isTestCode(program) && isKind(program.parentOf(node), "ArrayLiteral", "Invocation");
}
