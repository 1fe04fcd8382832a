// Whether a member satisfies, or agrees with, an interface's member of the same name.

import { describeAccess, describeAnnotation } from "../../types/identifiers.ts";
import type { FunctionType, Member } from "../../types/model.ts";
import { voidType } from "../../types/primitives.ts";
import { isInvalid } from "../../types/properties.ts";
import { isSameType, isSubtype } from "../../types/subtyping.ts";
import { show } from "../wording/phrases.ts";

/**
 * Why a member does not satisfy a requirement that it inherits, as a phrase such as "must be `view`". Absent if it
 * does.
 */
export function requirementProblem(member: Member, required: Member): string | undefined {
  return difference(member, required, narrowingProblem);
}

/**
 * Why two members that are inherited from different interfaces conflict. One that has a default implementation must
 * satisfy the other.
 */
export function siblingProblem(member: Member, sibling: Member): string | undefined {
  return difference(member, sibling, (own, other) => {
    const forward = member.hasImplementation ? narrowingProblem(own, other) : undefined;
    const backward = sibling.hasImplementation ? narrowingProblem(other, own) : undefined;
    const areRelated = isSubtype(own.result, other.result) || isSubtype(other.result, own.result);
    return forward ?? backward ?? (areRelated ? undefined : `must return ${show(other.result)}`);
  });
}

function difference(
  member: Member,
  other: Member,
  compareResults: (own: FunctionType, other: FunctionType) => string | undefined,
): string | undefined {
  const isFunction = other.kind === "function";
  if (isFunction !== (member.kind === "function")) return `must be a ${isFunction ? "function" : "field"}`;
  if (!other.isKindOpen && (member.kind !== other.kind || member.isKindOpen))
    return `must be declared with \`${other.kind}\``;
  if (!haveSameAccess(member, other)) return `must have \`${describeAccess(other.access)}\``;
  const { type } = member;
  if (isInvalid(type) || isInvalid(other.type)) return undefined;
  if (!isFunction || type.kind !== "function" || other.type.kind !== "function") {
    return isSameType(type, other.type) ? undefined : `must have the type ${show(other.type)}`;
  }
  const { parameters } = other.type;
  const areAlike =
    type.parameters.length === parameters.length &&
    type.parameters.every((each, index) => isSameType(each, parameters[index] ?? each)) &&
    type.parameters.every((_, index) => member.labels?.[index] === other.labels?.[index]);
  return areAlike ? compareResults(type, other.type) : `must take \`(${describeParameters(other)})\``;
}

function haveSameAccess({ access }: Member, other: Member): boolean {
  if (access.kind === "entitlements" || access.kind === "mapping") return access === other.access;
  return access.kind === other.access.kind;
}

function narrowingProblem(own: FunctionType, required: FunctionType): string | undefined {
  if (!isSubtype(own.result, required.result)) return `must return ${show(required.result)}`;
  return required.isView && !own.isView ? "must be `view`" : undefined;
}

function describeParameters({ type, labels }: Member): string {
  const parameters = type.kind === "function" ? type.parameters : [];
  return parameters.map((parameter, index) => `${labels?.[index] ?? "_"}: ${describeAnnotation(parameter)}`).join(", ");
}

/** A member as it would be declared, with labels in place of parameter names. */
export function describeMember(member: Member): string {
  const { name, kind, type } = member;
  const access = describeAccess(member.access);
  if (kind !== "function" || type.kind !== "function") return `${access} ${kind} ${name}: ${describeAnnotation(type)}`;
  const result = type.result === voidType ? "" : `: ${describeAnnotation(type.result)}`;
  return `${access} ${type.isView ? "view " : ""}fun ${name}(${describeParameters(member)})${result}`;
}
