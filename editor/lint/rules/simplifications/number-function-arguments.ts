//     self.count = self.count + UInt64(1)
//     let fee = UFix64(2)

import type * as Syntax from "../../../../frontend/syntax/tree.ts";
import type { NumberType } from "../../../../frontend/types/model.ts";
import { numberTypes } from "../../../../frontend/types/primitives.ts";
import type { IndexedProgram } from "../../../indexing/indexed-program.ts";
import { convertedNumber } from "../../analysis/calls.ts";
import { defaultTypeOf, showsWidth, typeOfPlace } from "../../analysis/contexts.ts";
import type { Rule } from "../rule.ts";

export const numberFunctionArguments: Rule = {
  code: "number-function-arguments",
  category: "replacement-hint",
  skipsTests: true,
  *check(program) {
    for (const node of program.all("Invocation")) {
      const argument = convertedNumber(program, node);
      const type = program.typeOf(node);
      if (!argument || type?.kind !== "number" || node.arguments.length > 1) continue;
      const literal = literalOf(program, argument, type);
      const parent = program.parentOf(node);
      const unannotated = parent?.kind === "Variable" && !parent.annotation ? parent.name : undefined;
      // Elsewhere, as in `Test.assertEqual(UInt64(1), count)`, the type must be written somehow.
      if (!literal || showsWidth(program, node) || (!unannotated && typeOfPlace(program, node) !== type)) continue;
      const edits = [{ start: node.start, end: node.end, text: literal }];
      let written = literal;
      if (unannotated && !isDefault(argument, literal, type)) {
        edits.push({ start: unannotated.end, end: unannotated.end, text: `: ${type.name}` });
        written = `${unannotated.text}: ${type.name} = ${literal}`;
      }
      yield {
        node,
        message: "this converts a number at run time that could be a literal of its type",
        hint: `write \`${written}\``,
        fix: { title: `Write \`${written}\``, edits },
      };
    }
  },
};

/** The same number as a literal of the type. */
function literalOf(program: IndexedProgram, argument: Syntax.Expression, type: NumberType): string | undefined {
  const text = program.textOf(argument);
  if (argument.kind === "FixedPointLiteral") return type.family === "fixed" ? text : undefined;
  if (argument.kind !== "IntegerLiteral") return undefined;
  if (type.family !== "fixed") return text;
  return argument.base === 10 ? `${text}.0` : undefined;
}

function isDefault(argument: Syntax.Expression, literal: string, type: NumberType): boolean {
  if (type.family !== "fixed") return defaultTypeOf(argument) === type;
  return type === (literal.startsWith("-") ? numberTypes.Fix64 : numberTypes.UFix64);
}
