//     attach A(x) to <-r     const $r = $attachmentBase($move(r));
//                            $attach($r, $attaching(new A(), $r).init(x))
//     r[A]                   $attachmentOf(r, $AReference)

import type * as Syntax from "../../frontend/syntax/tree.ts";
import { type Context, known } from "../context/context.ts";
import { nameFor } from "../context/temporary-names.ts";
import * as js from "../javascript/builders.ts";
import type { Operand } from "../values/operand.ts";
import { compositeConstructedBy, construction } from "./construction.ts";
import { expression, operand } from "./expression.ts";
import { innerOf } from "./optionals.ts";

export function attachExpression(context: Context, node: Syntax.AttachExpression): js.Expression {
  const { first, again } = context.reuse(
    context.callHelper("attachmentBase", expression(context, node.base)),
    nameFor(context, node.base),
  );
  const { callee, arguments: given } = node.attachment;
  const type = known(compositeConstructedBy(context.typeOf(callee)), node);
  const values = given.map(({ value }) => operand(context, value));
  const attachment = construction(context, type, values, (blank) => context.callHelper("attaching", blank, again));
  context.mayHaveMoved = true;
  return context.callHelper("attach", first, attachment);
}

export function attachmentAccess(context: Context, node: Syntax.IndexExpression, base: Operand): js.Expression {
  return context.callHelper("attachmentOf", base.value, context.typeValue(innerOf(context.typeOf(node))));
}

export function removeStatement(context: Context, node: Syntax.RemoveStatement): js.Statement {
  const type = known(context.facts.writtenTypes.get(node.attachment), node);
  return js.statement(context.callHelper("detach", expression(context, node.base), context.typeValue(type)));
}
