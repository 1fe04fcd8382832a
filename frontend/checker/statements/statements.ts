import type * as Syntax from "../../syntax/tree.ts";
import { voidType } from "../../types/primitives.ts";
import { isResource } from "../../types/properties.ts";
import { describeDeclaration } from "../declaration-kinds.ts";
import { checkEmit } from "../declarations/events.ts";
import { checkLocalFunction } from "../declarations/functions.ts";
import { checkRemove } from "../expressions/attachments.ts";
import { expect, infer } from "../expressions/expression.ts";
import { checkNoneLost, leaveScope, reportLostValue, requireMoveOperator } from "../flow/resources.ts";
import type { Context } from "../state/context.ts";
import { Exit } from "../state/flow-state.ts";
import { describeResult, withArticle } from "../wording/phrases.ts";
import { checkAssignment, checkSwap } from "./assignments.ts";
import { checkGuard, checkIf, checkSwitch } from "./branches.ts";
import { checkFor, checkJump, checkWhile } from "./loops.ts";
import { checkVariableDeclaration } from "./variables.ts";

export function checkBlock(context: Context, statements: readonly Syntax.Statement[]): void {
  context.values.enter();
  checkStatements(context, statements);
  leaveScope(context);
}

export function checkStatements(context: Context, statements: readonly Syntax.Statement[]): void {
  const { flow } = context.frame;
  for (const statement of statements) {
    if (flow.has(Exit.exited)) {
      const span = { start: statement.start, end: (statements.at(-1) ?? statement).end };
      context.report("unreachable-statement", span, "this code can never run", {
        hint: "every path before it returns, jumps or panics; remove it",
      });
      return;
    }
    checkStatement(context, statement);
  }
}

function checkStatement(context: Context, statement: Syntax.Statement): void {
  switch (statement.kind) {
    case "ExpressionStatement":
      if (isResource(infer(context, statement.expression))) reportLostValue(context, statement.expression);
      break;
    case "Variable":
      checkVariableDeclaration(context, statement);
      break;
    case "Assignment":
      checkAssignment(context, statement);
      break;
    case "Return":
      checkReturn(context, statement);
      break;
    case "If":
      checkIf(context, statement);
      break;
    case "Guard":
      checkGuard(context, statement);
      break;
    case "Switch":
      checkSwitch(context, statement);
      break;
    case "While":
      checkWhile(context, statement);
      break;
    case "For":
      checkFor(context, statement);
      break;
    case "Break":
    case "Continue":
      checkJump(context, statement);
      break;
    case "Emit":
      checkEmit(context, statement);
      break;
    case "Remove":
      checkRemove(context, statement);
      break;
    case "Swap":
      checkSwap(context, statement);
      break;
    case "Function":
      checkLocalFunction(context, statement);
      break;
    default: {
      const message = `${withArticle(describeDeclaration(statement))} cannot be declared inside a function`;
      context.report("invalid-declaration", statement, message, {
        hint: "move it out of the function",
        details: { kind: describeDeclaration(statement), name: "name" in statement ? statement.name.text : undefined },
      });
    }
  }
}

function checkReturn(context: Context, statement: Syntax.ReturnStatement): void {
  const { returnType, flow, depth } = context.frame;
  const { value } = statement;
  if (value && returnType === voidType) {
    expect(context, value, returnType, "the function declares no return type");
  } else if (value) {
    requireMoveOperator(context, value, expect(context, value, returnType, "that is the function's return type"));
  } else if (returnType !== voidType) {
    context.report("missing-return-value", statement, `this function must return ${describeResult(returnType)}`, {
      hint: "write the value after `return`, on the same line",
      details: { type: returnType },
    });
  }
  checkNoneLost(context, depth + 1, statement);
  flow.exits |= Exit.exited | Exit.returned | Exit.mayHaveReturned;
}
