import { fixable, insert, remove } from "../../diagnostics/hints.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { optionalOf } from "../../types/constructors.ts";
import type { FunctionType, Type } from "../../types/model.ts";
import { invalidType, neverType } from "../../types/primitives.ts";
import { isConstructor, isInvalid } from "../../types/properties.ts";
import { enclosingContract } from "../annotations/access.ts";
import { useBeforeValue } from "../declarations/conditions.ts";
import { checkEffectAllowed } from "../flow/purity.ts";
import { checkNotInvalidated, variableNamedBy } from "../flow/resources.ts";
import type { Context } from "../state/context.ts";
import { Exit } from "../state/flow-state.ts";
import { show, unwrapHint } from "../wording/phrases.ts";
import { calleeName, checkArguments } from "./arguments.ts";
import { checkAfterError, infer, recordType } from "./expression.ts";
import { checkMember } from "./members.ts";

/** A call as an expression. Events and attachments are constructed only by `emit` and `attach`. */
export function checkCall(context: Context, node: Syntax.Invocation, isCreated: boolean): Type {
  const saved = context.beforeValues.get(node);
  if (saved) return useBeforeValue(context, node, saved);
  const type = checkInvocation(context, node, isCreated);
  const constructed = type.kind === "optional" ? type.inner : type;
  if (constructed.kind !== "composite" || constructed.isInterface) return type;
  if (constructed.keyword === "event") {
    context.report("invalid-event-usage", node, `the event ${show(constructed)} can only be emitted`, {
      hint: fixable("write `emit` before it, as a statement of its own", insert(node.start, "emit ")),
      details: { type: constructed },
    });
  } else if (constructed.keyword === "attachment") {
    context.report("invalid-attachment-usage", node, `the attachment ${show(constructed)} cannot exist by itself`, {
      hint: `write \`attach ${constructed.qualifiedName}(…) to value\``,
    });
  } else {
    return type;
  }
  return invalidType;
}

export function checkInvocation(context: Context, node: Syntax.Invocation, isCreated: boolean): Type {
  const { callee } = node;
  const isChained = callee.kind === "Member" && callee.isOptional;
  const written =
    callee.kind === "Member"
      ? recordType(context, callee, checkMember(context, callee, "call"))
      : infer(context, callee);
  const type = isChained && written.kind === "optional" ? written.inner : written;
  if (type.kind !== "function") return reportNotCallable(context, node, type);
  const name = callee.kind === "Member" ? callee.name : callee;
  if ("text" in name && context.overloadedNames.has(name.text)) return reportNotCallable(context, node, invalidType);

  if (!type.isView && context.viewDepth !== undefined) reportImpureCall(context, node, type);
  const { flow } = context.frame;
  // Through `?.`, the arguments are not evaluated unless there is a receiver.
  const fork = isChained ? flow.fork() : undefined;
  const result = checkArguments(context, node, type);
  if (fork) flow.joinOptional(fork);

  if (!isCreated && isConstructor(type) && result.kind === "composite" && result.keyword === "resource") {
    context.report("missing-create", node, `${show(result)} is a resource, so it must be created`, {
      hint: fixable("write `create` before it", insert(node.start, "create ")),
    });
  }
  // The arguments must not have moved the receiver, as in `vault.deposit(from: <-vault)`.
  if (callee.kind === "Member" && callee.receiver.kind === "Identifier") {
    checkNotInvalidated(context, variableNamedBy(context, callee.receiver), callee.receiver);
  }
  if (result === neverType) flow.exits |= Exit.exited | Exit.halted;
  return recordType(context, node, isChained ? optionalOf(result) : result);
}

function reportNotCallable(context: Context, node: Syntax.Invocation, type: Type): Type {
  if (!isInvalid(type)) {
    context.report("not-callable", node.callee, `${show(type)} is not a function`, {
      hint:
        unwrapHint(type) ??
        (node.arguments.length === 0
          ? fixable(
              "remove the `()`",
              remove(context.file, { start: context.file.text.lastIndexOf("(", node.end - 1), end: node.end }, false),
            )
          : undefined),
      details: { type },
    });
  }
  return checkAfterError(
    context,
    node.arguments.map(({ value }) => value),
  );
}

function reportImpureCall(context: Context, node: Syntax.Invocation, type: FunctionType): void {
  const { callee } = node;
  const isBuiltIn =
    callee.kind === "Member"
      ? context.facts.members.get(callee)?.member.isBuiltIn
      : variableNamedBy(context, callee)?.binding.kind === "built-in";
  const name = calleeName(node);
  const remedy = isConstructor(type) ? "declare its initializer as `view init`" : `declare ${name} as \`view\``;
  checkEffectAllowed(context, node, `call ${name}, which is not \`view\``, isBuiltIn ? undefined : remedy);
}

export function checkCreate(context: Context, node: Syntax.CreateExpression): Type {
  const type = checkCall(context, node.invocation, true);
  if (isInvalid(type)) return type;
  if (context.beforeValues.has(node.invocation)) {
    context.report("not-callable", node.invocation, "`before` gives an earlier value, and constructs nothing", {
      details: { type },
    });
    return invalidType;
  }
  if (type.kind !== "composite" || type.keyword !== "resource") {
    context.report("invalid-construction", node, `only resources are created, and ${show(type)} is not one`, {
      hint: fixable("remove `create`", remove(context.file, { start: node.start, end: node.start + "create".length })),
    });
    return type;
  }
  const contract = enclosingContract(type);
  if (contract ? !context.containers.has(contract) : type.location !== context.location) {
    const home = contract ? `the contract ${show(contract)}` : "the program that declares it";
    context.report("invalid-resource-creation", node.invocation, `${show(type)} can be created only inside ${home}`, {
      hint: "call a function there that creates and returns one",
      details: { type },
    });
  }
  return type;
}
