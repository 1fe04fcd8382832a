//     pre { n > 0: "too small" }        if (!(n > 0)) $failCondition("pre", "too small");
//     post { total > before(total) }    const $totalBefore = total; …
//                                       if (!(total > $totalBefore)) $failCondition("post");

import type * as Syntax from "../../frontend/syntax/tree.ts";
import { forEachChild, type Node } from "../../frontend/syntax/walk.ts";
import type { Context } from "../context/context.ts";
import { nameFor } from "../context/temporary-names.ts";
import { expression, operand } from "../expressions/expression.ts";
import * as js from "../javascript/builders.ts";
import { statement } from "../statements/statement.ts";
import { transfer } from "../values/transfers.ts";

export interface Conditions {
  readonly preConditions: readonly Syntax.Condition[];
  readonly postConditions: readonly Syntax.Condition[];
}

/** `result` is how the post-conditions reach what the body gave. */
export function withConditions(
  context: Context,
  { preConditions, postConditions }: Conditions,
  body: () => js.Statement[],
  result?: js.Expression,
): js.Statement[] {
  if (preConditions.length + postConditions.length === 0) return body();
  const opening = [
    ...postConditions.flatMap((condition) => earlierValues(context, condition)),
    ...preConditions.flatMap((condition) => checked(context, condition, "pre")),
    ...body(),
  ];
  context.result = result;
  return [...opening, ...postConditions.flatMap((condition) => checked(context, condition, "post"))];
}

function checked(context: Context, condition: Syntax.Condition, kind: "pre" | "post"): js.Statement[] {
  if (condition.kind === "Emit") return statement(context, condition);
  context.step = condition.test;
  return context.withTemporaries(() => {
    const test = context.probes.decision(condition, expression(context, condition.test));
    const message = condition.message ? [expression(context, condition.message)] : [];
    const failure = js.statement(context.callHelper("failCondition", js.literal(kind), ...message));
    return [...context.probes.statement(condition), js.branch(js.not(test), failure)].map((each) =>
      context.at(condition, each),
    );
  });
}

/** Works out the argument of each `before`, innermost first. */
function earlierValues(context: Context, node: Node): js.Statement[] {
  const steps: js.Statement[] = [];
  forEachChild(node, (child) => steps.push(...earlierValues(context, child)));
  if (node.kind !== "Invocation" || node.callee.kind !== "Identifier" || node.callee.text !== "before") return steps;
  const [argument] = node.arguments;
  if (!argument || context.bindingOf(node.callee).kind !== "built-in") return steps;
  const declaration = context.withTemporaries(() => {
    const value = transfer(context, operand(context, argument.value), context.typeOf(node));
    const name = context.names.declare(`$${nameFor(context, argument.value)}Before`);
    context.earlierValues.set(node, name);
    return [context.at(node, js.declare("const", name, value))];
  });
  return [...steps, ...declaration];
}
