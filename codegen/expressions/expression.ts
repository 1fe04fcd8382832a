import { parameterNamesOf } from "../../frontend/syntax/parameters.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { Context } from "../context/context.ts";
import { closure } from "../declarations/functions.ts";
import type * as js from "../javascript/builders.ts";
import { type Operand, withValue } from "../values/operand.ts";
import { canBeStale, mapOperand } from "../values/transfers.ts";
import { attachExpression } from "./attachments.ts";
import { invocation } from "./calls.ts";
import { functionValue } from "./function-values.ts";
import { indexExpression } from "./indexing.ts";
import { arrayLiteral, dictionaryLiteral, scalarLiteral, stringTemplate } from "./literals.ts";
import { memberExpression } from "./members.ts";
import { binaryExpression, conditionalExpression, unaryExpression } from "./operators.ts";
import { castExpression, forceExpression } from "./optionals.ts";
import { isNewReference, referenceExpression } from "./references.ts";
import { identifier } from "./variables.ts";

/** What a translation gives besides the type, which the checker knows. */
export type Translation = Omit<Operand, "type">;

/** Reading a variable, a field or an element fails if it holds a reference to a resource that has moved. */
export function operand(context: Context, node: Syntax.Expression): Operand {
  const result = uncheckedOperand(context, node);
  const isRead = node.kind === "Identifier" || node.kind === "Member" || node.kind === "Index";
  if (!isRead || !canBeStale(result.type) || isNewReference(context, result.value)) return result;
  return mapOperand(result, (each) => withValue(each, context.at(node, context.callHelper("valid", each.value))));
}

/** Leaves that check out, for a use that follows the reference, and so makes it anyway. */
export function uncheckedOperand(context: Context, node: Syntax.Expression): Operand {
  context.work++;
  const { value, isFresh: isNew, unconverted, mayBeEmptied } = translate(context, node);
  const isFresh = isNew === true || context.sharing.uncopied.has(node);
  return mapOperand({ value, type: context.typeOf(node), isFresh, unconverted, mayBeEmptied }, (each) => {
    const probed = context.probes.operand(node, context.at(node, each.value));
    return probed === each.value ? each : withValue(each, context.at(node, probed));
  });
}

export function expression(context: Context, node: Syntax.Expression): js.Expression {
  return operand(context, node).value;
}

function translate(context: Context, node: Syntax.Expression): Translation {
  switch (node.kind) {
    case "VoidLiteral":
    case "NilLiteral":
    case "BooleanLiteral":
    case "IntegerLiteral":
    case "FixedPointLiteral":
    case "StringLiteral":
    case "PathLiteral":
      return { value: scalarLiteral(context, node), isFresh: true };
    case "StringTemplate":
      return { value: stringTemplate(context, node) };
    case "ArrayLiteral":
      return { value: arrayLiteral(context, node), isFresh: true };
    case "DictionaryLiteral":
      return { value: dictionaryLiteral(context, node), isFresh: true };
    case "Identifier":
      return identifier(context, node);
    case "Invocation":
      return invocation(context, node);
    case "Member":
      return memberExpression(context, node);
    case "Index":
      return indexExpression(context, node);
    case "Conditional":
      return conditionalExpression(context, node);
    case "Unary":
      return unaryExpression(context, node);
    case "Binary":
      return binaryExpression(context, node);
    case "FunctionExpression":
      return {
        value: functionValue(context, context.typeOf(node), parameterNamesOf(node.parameters), closure(context, node)),
      };
    case "Cast":
      return castExpression(context, node);
    case "Force":
      return forceExpression(context, node);
    case "Create":
      // Not fresh: `init` may have handed out a reference to `self`.
      return { value: expression(context, node.invocation) };
    case "Destroy":
      return { value: context.callHelper("destroy", expression(context, node.operand)) };
    case "Attach":
      return { value: attachExpression(context, node), isFresh: true };
    case "Reference":
      return { value: referenceExpression(context, node) };
  }
}
