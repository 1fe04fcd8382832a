import type * as Syntax from "../../syntax/tree.ts";
import type { CompositeType, Type } from "../../types/model.ts";
import { invalidType } from "../../types/primitives.ts";
import { isInvalid, isPrimitive, isResource, unwrapOptional } from "../../types/properties.ts";
import { isValidEventParameter } from "../../types/storability.ts";
import { describeKind } from "../declaration-kinds.ts";
import { checkInvocation } from "../expressions/calls.ts";
import { expect } from "../expressions/expression.ts";
import type { Context } from "../state/context.ts";
import { show, withArticle } from "../wording/phrases.ts";
import { declareReceivers } from "./receivers.ts";

/** The event that a resource emits by itself when it is destroyed. */
export const destructionEventName = "ResourceDestroyed";

export function isDestructionEvent(declaration: Syntax.Declaration): boolean {
  return (
    declaration.kind === "Composite" &&
    declaration.keyword === "event" &&
    declaration.name.text === destructionEventName
  );
}

export function checkEmit(context: Context, statement: Syntax.EmitStatement): void {
  const { invocation } = statement;
  const type = checkInvocation(context, invocation, false);
  if (isInvalid(type)) return;
  if (type.kind !== "composite" || type.keyword !== "event") {
    context.report("emit-non-event", invocation, `only events are emitted, but this gives ${show(type)}`, {
      details: { type },
    });
  } else if (type.name === destructionEventName) {
    context.report("emit-default-destroy-event", statement, `\`${destructionEventName}\` cannot be emitted by hand`, {
      hint: "it is emitted when the resource is destroyed",
    });
  } else if (type.location !== context.location) {
    context.report(
      "emit-imported-event",
      invocation,
      `${show(type)} can be emitted only by the program that declares it`,
      { details: { type } },
    );
  }
}

function parameterType(context: Context, { annotation }: Syntax.Parameter): Type {
  return context.facts.writtenTypes.get(annotation.type) ?? invalidType;
}

export function checkEventParameters(context: Context, parameters: readonly Syntax.Parameter[]): void {
  for (const parameter of parameters) {
    const type = parameterType(context, parameter);
    if (isInvalid(type) || isValidEventParameter(type)) continue;
    context.report("invalid-event-parameter-type", parameter, `an event cannot carry ${show(type)}`, {
      hint: "it can carry numbers, text, booleans, addresses, paths and types, and containers and structs of those",
      details: { type },
    });
  }
}

/**
 * Checks `event ResourceDestroyed(id: UInt64 = self.id)`. The arguments may only read fields, so that destruction
 * cannot fail.
 */
export function checkDestructionEvent(
  context: Context,
  container: CompositeType,
  declaration: Syntax.CompositeDeclaration,
  parameters: readonly Syntax.Parameter[],
): void {
  if (!isResource(container) && container.base !== invalidType) {
    const message = `${withArticle(describeKind(container))} that is never destroyed cannot declare \`${destructionEventName}\``;
    context.report("default-destroy-event-in-non-resource", declaration, message, {
      details: { kind: describeKind(container) },
    });
  }
  context.values.enter();
  const authorization = context.ownerAuthorization(container);
  declareReceivers(context, container, authorization, authorization);
  for (const parameter of parameters) {
    const type = parameterType(context, parameter);
    if (!isPrimitive(type) && !isInvalid(type)) {
      context.report(
        "default-destroy-invalid-parameter",
        parameter,
        `\`${destructionEventName}\` cannot carry ${show(type)}`,
        {
          hint: "it can carry numbers, text, booleans, addresses and paths, and optionals of those",
          details: { type },
        },
      );
    }
    if (!parameter.defaultValue) continue;
    expect(context, parameter.defaultValue, type, "that is the type of the event's parameter");
    checkCannotFail(context, parameter.defaultValue, container);
  }
  context.values.leave();
}

function checkCannotFail(context: Context, node: Syntax.Expression, container: CompositeType): void {
  const problem = wayToFail(context, node, container);
  if (problem) {
    context.report(
      "default-destroy-invalid-argument",
      node,
      `an argument of \`${destructionEventName}\` cannot ${problem}`,
      {
        hint: "use a literal, or read fields and dictionary entries of `self`",
      },
    );
  }
  if (node.kind === "Member" || node.kind === "Index") checkCannotFail(context, node.receiver, container);
  if (node.kind === "Index") checkCannotFail(context, node.index, container);
}

function wayToFail(context: Context, node: Syntax.Expression, container: CompositeType): string | undefined {
  const { expressionTypes, attachmentAccesses } = context.facts;
  switch (node.kind) {
    case "StringLiteral":
    case "BooleanLiteral":
    case "NilLiteral":
    case "IntegerLiteral":
    case "FixedPointLiteral":
    case "PathLiteral":
      return undefined;
    case "Identifier": {
      const type = context.types.find(node.text)?.type;
      if (type === invalidType) return undefined;
      const isReceiver = node.text === "self" || (node.text === "base" && container.keyword === "attachment");
      return isReceiver || (type?.kind === "composite" && type.keyword === "attachment")
        ? undefined
        : "read a variable";
    }
    case "Member":
    case "Index": {
      const type = expressionTypes.get(node) ?? invalidType;
      if (type === invalidType || (node.kind === "Index" && attachmentAccesses.has(node))) return undefined;
      if (unwrapOptional(type).kind === "reference") return "go through a reference, which may have become invalid";
      const receiver = expressionTypes.get(node.receiver);
      const indexed = receiver?.kind === "reference" ? receiver.referenced : receiver;
      return node.kind === "Index" && indexed?.kind !== "dictionary" ? "index anything but a dictionary" : undefined;
    }
    default:
      return "compute anything";
  }
}
