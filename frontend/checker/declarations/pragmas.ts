import type * as Syntax from "../../syntax/tree.ts";
import type { Context } from "../state/context.ts";

const literalKinds: readonly Syntax.Expression["kind"][] = [
  "StringLiteral",
  "IntegerLiteral",
  "FixedPointLiteral",
  "ArrayLiteral",
  "DictionaryLiteral",
  "NilLiteral",
  "BooleanLiteral",
  "PathLiteral",
];

/** A pragma is `#name` or `#name(literals)`. Its meaning is not the checker's concern. */
export function checkPragma(context: Context, { expression }: Syntax.PragmaDeclaration): void {
  if (expression.kind === "Invocation") checkPragmaCall(context, expression);
  else if (expression.kind !== "Identifier")
    context.report("invalid-pragma", expression, "a pragma is `#name` or `#name(…)`");
}

function checkPragmaCall(context: Context, node: Syntax.Invocation): void {
  const [typeArgument] = node.typeArguments;
  if (node.callee.kind !== "Identifier")
    context.report("invalid-pragma", node.callee, "a pragma starts with a plain name");
  if (typeArgument) context.report("invalid-pragma", typeArgument, "a pragma takes no type arguments");
  for (const { value } of node.arguments) {
    if (value.kind === "Invocation") {
      checkPragmaCall(context, value);
    } else if (!literalKinds.includes(value.kind) && !(value.kind === "Unary" && value.operator === "-")) {
      context.report("invalid-pragma", value, "the arguments of a pragma are literals or further pragmas");
    }
  }
}
