import type * as Syntax from "../../frontend/syntax/tree.ts";
import { canMoveOthers } from "../analysis/effects.ts";
import { type Context, known } from "../context/context.ts";
import { ALLOCATION } from "../context/fuel.ts";
import { closure } from "../declarations/functions.ts";
import { removeStatement } from "../expressions/attachments.ts";
import { argumentsOf, transferred } from "../expressions/calls.ts";
import { compositeConstructedBy } from "../expressions/construction.ts";
import { expression, operand } from "../expressions/expression.ts";
import * as js from "../javascript/builders.ts";
import { documented } from "../javascript/comments.ts";
import { effectsOf } from "../javascript/temporaries.ts";
import { usedAfter } from "../values/emptied.ts";
import { forgetChecks } from "../values/moved-self.ts";
import { asFresh } from "../values/operand.ts";
import { transfer } from "../values/transfers.ts";
import { assignment, swap, variableDeclaration } from "./assignments.ts";
import { guardStatement, ifStatement, switchStatement } from "./branches.ts";
import { forStatement, whileStatement } from "./loops.ts";

/** The statements of a block, whose names are free again after it. */
export function statements(context: Context, nodes: readonly Syntax.Statement[]): js.Statement[] {
  return context.names.scoped(() => {
    const steps: js.Statement[] = [];
    for (const node of nodes) steps.push(...statement(context, node));
    forgetChecks(context);
    return steps;
  });
}

export function statement(context: Context, node: Syntax.Statement): js.Statement[] {
  context.step = node;
  const counting = context.probes.statement(node);
  const steps = context.withTemporaries(() => translate(context, node));
  const result = counting.length > 0 ? [...counting, ...steps] : steps;
  for (const each of result) context.at(node, each);
  context.mayHaveMoved ||= canMoveOthers(context.facts, node);
  return result;
}

function translate(context: Context, node: Syntax.Statement): js.Statement[] {
  switch (node.kind) {
    case "ExpressionStatement":
      return effectsOf(expression(context, node.expression));
    case "Variable":
      return variableDeclaration(context, node);
    case "Assignment":
      return assignment(context, node);
    case "Swap":
      return swap(context, node);
    case "Return":
      return context.exit(node.value && transfer(context, operand(context, node.value), context.resultType));
    case "Break":
      return [js.breaks()];
    case "Continue":
      return [{ type: "ContinueStatement" }];
    case "If":
      return ifStatement(context, node);
    case "Guard":
      return guardStatement(context, node);
    case "Switch":
      return switchStatement(context, node);
    case "While":
      return [whileStatement(context, node)];
    case "For":
      return forStatement(context, node);
    case "Emit":
      return [emitStatement(context, node)];
    case "Remove":
      return [removeStatement(context, node)];
    case "Function":
      context.work += ALLOCATION;
      return [documented(context.declareLocal(node.name, true).as(closure(context, node, node.name.text)), node)];
    case "Pragma":
      return [];
    default:
      throw new Error(`the checker let a declaration of kind ${node.kind} into a function`);
  }
}

/** An event is exported at once, so its arguments need no copies. */
function emitStatement(context: Context, { invocation }: Syntax.EmitStatement): js.Statement {
  const type = known(compositeConstructedBy(context.typeOf(invocation.callee)), invocation);
  const values = argumentsOf(context, invocation);
  const nodes = invocation.arguments.map(({ value }) => value);
  const given = values.given.map((each, index) =>
    asFresh(usedAfter(context, each, known(nodes[index], invocation), nodes.slice(index + 1))),
  );
  const fields = transferred(context, { ...values, given });
  return js.statement(context.callHelper("emit", context.typeValue(type), js.array(fields)));
}
