import type * as Syntax from "../../syntax/tree.ts";
import type { Type } from "../../types/model.ts";
import { boolType } from "../../types/primitives.ts";
import { isEquatable, isInvalid } from "../../types/properties.ts";
import { expect, infer } from "../expressions/expression.ts";
import { leaveScope } from "../flow/resources.ts";
import type { Context } from "../state/context.ts";
import { type Branch, Exit, type Fork } from "../state/flow-state.ts";
import { show } from "../wording/phrases.ts";
import { checkBlock } from "./statements.ts";
import { checkOptionalBinding, declareOptionalBinding } from "./variables.ts";

export function checkTest(context: Context, test: Syntax.Expression): void {
  expect(context, test, boolType, "this is a condition");
}

export function checkIf(context: Context, { test, whenTrue, whenFalse }: Syntax.IfStatement): void {
  const { flow } = context.frame;
  const bind = checkTestOrBinding(context, test);
  const fork = flow.fork();
  context.values.enter();
  bind?.();
  checkBlock(context, whenTrue.statements);
  leaveScope(context);
  const first = flow.rewind(fork);
  if (whenFalse?.kind === "If") checkIf(context, whenFalse);
  else if (whenFalse) checkBlock(context, whenFalse.statements);
  flow.join(fork, first, flow.rewind(fork));
}

export function checkGuard(context: Context, { test, otherwise }: Syntax.GuardStatement): void {
  const { flow } = context.frame;
  const bind = checkTestOrBinding(context, test);
  const fork = flow.fork();
  checkBlock(context, otherwise.statements);
  if (!(flow.joinOptional(fork).exits & Exit.exited)) {
    context.report("guard-statement-else-block-must-exit", otherwise, "the `else` of a `guard` must not fall through", {
      hint: "end it with `return`, `break`, `continue` or `panic(…)`",
    });
  }
  bind?.();
}

/** For `let name = optional`, returns the step that declares the name where the test has passed. */
function checkTestOrBinding(context: Context, test: Syntax.IfStatement["test"]): (() => void) | undefined {
  if (test.kind !== "Variable") {
    checkTest(context, test);
    return undefined;
  }
  const type = checkOptionalBinding(context, test);
  return () => declareOptionalBinding(context, test, type);
}

export function checkSwitch(context: Context, { subject, cases }: Syntax.SwitchStatement): void {
  const subjectType = infer(context, subject);
  if (!isInvalid(subjectType) && !isEquatable(subjectType)) {
    const message = `cannot switch on ${show(subjectType)}, whose values cannot be compared with \`==\``;
    context.report("not-equatable-type", subject, message, { details: { type: subjectType } });
  }
  const { frame } = context;
  const { flow, breakTarget } = frame;
  const { exits, lastSwitchJump } = flow;
  frame.breakTarget = "switch";
  checkCases(context, cases, subjectType);
  frame.breakTarget = breakTarget;
  flow.lastSwitchJump = lastSwitchJump;
  flow.leaveJumpTarget(Exit.mayHaveLeftSwitch, exits);
}

/** For control flow, the cases are a chain of `else if`. */
function checkCases(context: Context, cases: readonly Syntax.SwitchCase[], subjectType: Type): void {
  const { flow } = context.frame;
  const open: { fork: Fork; branch: Branch }[] = [];
  for (const switchCase of cases) {
    if (!switchCase.value) {
      if (switchCase !== cases.at(-1)) {
        context.report("switch-default-position", switchCase, "`default` must be the last case", {
          hint: "move it to the end of the `switch`",
        });
      }
      checkCaseBody(context, switchCase);
      break;
    }
    expect(context, switchCase.value, subjectType, "that is the type being switched on");
    const fork = flow.fork();
    checkCaseBody(context, switchCase);
    open.push({ fork, branch: flow.rewind(fork) });
  }
  for (const { fork, branch } of open.reverse()) flow.join(fork, branch, flow.rewind(fork));
}

function checkCaseBody(context: Context, switchCase: Syntax.SwitchCase): void {
  if (switchCase.statements.length === 0) {
    context.report("missing-switch-case-statements", switchCase, "this case has no statements", {
      hint: "cases do not fall through; write `break` to do nothing",
    });
  }
  checkBlock(context, switchCase.statements);
}
