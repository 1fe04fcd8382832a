import type * as Syntax from "../../syntax/tree.ts";
import { arrayOf } from "../../types/constructors.ts";
import type { Type } from "../../types/model.ts";
import { anyStructType, characterType, invalidType, numberTypes, stringType } from "../../types/primitives.ts";
import { isInvalid, isResource } from "../../types/properties.ts";
import { infer } from "../expressions/expression.ts";
import { elementThrough } from "../expressions/indexing.ts";
import { checkNotTemporaryResource, leaveScope } from "../flow/resources.ts";
import { createBinding, declareValue } from "../names/declare.ts";
import type { Context } from "../state/context.ts";
import { Exit } from "../state/flow-state.ts";
import { show, unwrapHint } from "../wording/phrases.ts";
import { checkTest } from "./branches.ts";
import { checkBlock } from "./statements.ts";

export function checkWhile(context: Context, { test, body }: Syntax.WhileStatement): void {
  checkTest(context, test);
  checkLoopBody(context, body);
}

export function checkFor(context: Context, { index, element, iterable, body }: Syntax.ForStatement): void {
  context.values.enter();
  const isEmptyLiteral = iterable.kind === "ArrayLiteral" && iterable.elements.length === 0;
  const type = infer(context, iterable, isEmptyLiteral ? arrayOf(anyStructType) : undefined);
  checkNotTemporaryResource(context, iterable, type);
  declareValue(context, createBinding(context, element, "let", loopVariableType(context, iterable, type)), "nothing");
  if (index) {
    if (type.kind === "dictionary") {
      context.report("invalid-dictionary-index-binding", index, "a loop over a dictionary has no index", {
        hint: "write `for key in dictionary`, and read the value with `dictionary[key]`",
      });
    }
    declareValue(context, createBinding(context, index, "let", numberTypes.Int), "nothing");
  }
  checkLoopBody(context, body);
  leaveScope(context);
}

function loopVariableType(context: Context, iterable: Syntax.Expression, type: Type): Type {
  if (isInvalid(type)) return invalidType;
  if (isResource(type) && type.kind !== "dictionary") {
    context.report("unsupported-resource-for-loop", iterable, `cannot loop over the resource ${show(type)}`, {
      hint: "loop over a reference to it, or take its elements out with `removeFirst()` in a `while` loop",
    });
    return invalidType;
  }
  const element = iteratedType(type.kind === "reference" ? type.referenced : type);
  if (element) return elementThrough(type, element);
  context.report("type-mismatch-with-description", iterable, `cannot loop over ${show(type)}`, {
    hint: unwrapHint(type) ?? "`for` takes an array, a dictionary, a string or an `InclusiveRange`",
  });
  return invalidType;
}

function iteratedType(type: Type): Type | undefined {
  if (type.kind === "array") return type.element;
  if (type.kind === "range") return type.element ?? invalidType;
  if (type.kind === "dictionary") return type.key;
  return type === stringType ? characterType : undefined;
}

function checkLoopBody(context: Context, body: Syntax.Block): void {
  const { frame } = context;
  const { flow, breakTarget, isInLoop } = frame;
  const fork = flow.fork();
  frame.breakTarget = "loop";
  frame.isInLoop = true;
  checkBlock(context, body.statements);
  frame.breakTarget = breakTarget;
  frame.isInLoop = isInLoop;
  flow.leaveJumpTarget(Exit.mayHaveLeftLoop, fork.exits);
  flow.joinOptional(fork);
}

export function checkJump(context: Context, statement: Syntax.JumpStatement): void {
  const { flow, breakTarget, isInLoop } = context.frame;
  const isBreak = statement.kind === "Break";
  if (isBreak && breakTarget === "switch") {
    flow.lastSwitchJump = statement.start;
    flow.exits |= Exit.exited | Exit.mayHaveLeftSwitch;
  } else if (isInLoop) {
    flow.lastLoopJump = statement.start;
    flow.exits |= Exit.exited | Exit.mayHaveLeftLoop;
  } else {
    const message = isBreak ? "`break` must be inside a loop or a `switch`" : "`continue` must be inside a loop";
    context.report("control-statement", statement, message, {
      hint: "use `return` to leave a function",
      details: { keyword: isBreak ? "break" : "continue" },
    });
  }
}
