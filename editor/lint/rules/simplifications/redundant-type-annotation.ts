//     let vault: @Vault <- create Vault()
//     let name: String = "Ada"

import { show } from "../../../../frontend/checker/wording/phrases.ts";
import type * as Syntax from "../../../../frontend/syntax/tree.ts";
import { isConstructor } from "../../../../frontend/types/properties.ts";
import { type IndexedProgram, isKind } from "../../../indexing/indexed-program.ts";
import { convertedNumber } from "../../analysis/calls.ts";
import { defaultTypeOf } from "../../analysis/contexts.ts";
import { type Rule, replacing } from "../rule.ts";

export const redundantTypeAnnotation: Rule = {
  code: "redundant-type-annotation",
  category: "unnecessary-type-annotation-hint",
  skipsTests: true,
  *check(program) {
    for (const node of program.all("Variable")) {
      const { name, annotation, value } = node;
      const type = program.writtenType(annotation);
      if (!annotation || !type || program.typeOf(value) !== type || !showsItsType(program, value)) continue;
      if (isKind(program.parentOf(node), "If", "Guard")) continue;
      // In `var count: Int = 0` it speaks of later values, and on a public constant it is part of an interface.
      if (defaultTypeOf(value) && (!node.isConstant || node.access)) continue;
      yield {
        node,
        span: annotation,
        message: `the value already shows that \`${name.text}\` is ${show(type)}`,
        hint: "remove the annotation",
        fix: replacing("Remove the annotation", { start: name.end, end: annotation.end }, ""),
      };
    }
  },
};

/** Otherwise the annotation tells a reader something: what a function returns, or which kind of number `0.0` is. */
function showsItsType(program: IndexedProgram, value: Syntax.Expression): boolean {
  if (value.kind === "Create" || value.kind === "Cast") return true;
  if (value.kind !== "Invocation")
    return value.kind !== "FixedPointLiteral" && defaultTypeOf(value) === program.typeOf(value);
  const callee = program.named(value.callee)?.type;
  return convertedNumber(program, value) !== undefined || (callee?.kind === "function" && isConstructor(callee));
}
