import { builtInMemberProblem } from "../../built-ins/index.ts";
import { fixable, replace } from "../../diagnostics/hints.ts";
import type * as Syntax from "../../syntax/tree.ts";
import { optionalOf } from "../../types/constructors.ts";
import { mapAuthorization, permits } from "../../types/entitlements.ts";
import { describeAccess, describeAuthorization, describeType } from "../../types/identifiers.ts";
import type { Authorization, Member, ReferenceType, Type } from "../../types/model.ts";
import { invalidType } from "../../types/primitives.ts";
import { isInvalid, isResource, unwrapOptional } from "../../types/properties.ts";
import { isReadAsReference, limitAuthorizations, referenceToPart } from "../../types/references.ts";
import { describeAccessScope, hasUnknownEntitlement, isAccessibleHere } from "../annotations/access.ts";
import type { MemberAccess } from "../checked-program.ts";
import { kindOfMember } from "../declaration-kinds.ts";
import { checkFieldIsSet, checkSelfIsInitialized } from "../flow/initialization.ts";
import { isOwnMember, isSelf, ownMember } from "../flow/places.ts";
import { checkNotInvalidated, checkNotTemporaryResource } from "../flow/resources.ts";
import { findMember, withoutReference } from "../names/member-lookup.ts";
import type { Context } from "../state/context.ts";
import { show } from "../wording/phrases.ts";
import { inferReceiver } from "./expression.ts";
import { reportUnknownMember } from "./unknown-member.ts";

export function checkMember(context: Context, node: Syntax.MemberExpression, use: "read" | "call"): Type {
  const type = accessMember(context, node, use);
  const own = context.frame.fields && ownMember(context, node);
  if (own) checkFieldIsSet(context, own, node.name);
  checkFieldNotCaptured(context, node, type);
  return type;
}

/** A member that is both read and written, as in a swap, is resolved once, for its first use. */
export function accessMember(context: Context, node: Syntax.MemberExpression, use: "read" | "call" | "write"): Type {
  const access = context.facts.members.get(node) ?? resolveMember(context, node, use);
  if (!access) return invalidType;
  const { resultType } = access;
  const isChained = node.isOptional && context.facts.expressionTypes.get(node.receiver)?.kind === "optional";
  return isChained && resultType.kind !== "optional" ? optionalOf(resultType) : resultType;
}

/** A function may not capture a resource in a transaction's field, just as it may not capture one in a variable. */
export function checkFieldNotCaptured(context: Context, node: Syntax.MemberExpression, type: Type): void {
  const member = isResource(type) ? ownMember(context, node) : undefined;
  const field = member && context.transactionFields.get(member);
  const self = field && context.values.find("self");
  if (!self || self.depth > context.frame.depth) return;
  context.report(
    "resource-capturing",
    field.name,
    `a function cannot capture the resource in \`self.${field.name.text}\``,
    {
      hint: "pass it as an argument, or capture a reference to it",
      notes: [{ message: "captured here", span: node }],
      details: { name: field.name.text },
    },
  );
}

function resolveMember(
  context: Context,
  node: Syntax.MemberExpression,
  use: "read" | "call" | "write",
): MemberAccess | undefined {
  const written = inferReceiver(context, node.receiver);
  checkNotTemporaryResource(context, node.receiver, written);
  const receiver = node.isOptional ? chainedType(context, node, written) : written;
  const member = findMember(receiver, node.name.text);
  if (!member) {
    if (!isInvalid(receiver)) reportUnknownMember(context, node.name, receiver);
    return undefined;
  }
  const accessedType = withoutReference(receiver);
  const isOfSelf = isSelf(context, node.receiver);
  const isOwn = isOfSelf && isOwnMember(member, accessedType);
  if (isOfSelf && !(isOwn && (member.isBuiltIn || context.frame.fields?.has(member)))) {
    checkSelfIsInitialized(context, node.receiver);
  }
  if (isOwn) checkNotInvalidated(context, context.movedFields.get(member), node.name);
  const problem = member.isBuiltIn ? builtInMemberProblem(receiver, member.name) : undefined;
  if (problem)
    context.report(problem.code, node.receiver, problem.message, {
      details: { member, type: accessedType.kind === "array" ? accessedType.element : accessedType },
    });
  checkReadable(context, node, member, receiver);
  if (member.kind === "function" && use !== "call" && isResource(receiver)) {
    context.report(
      "resource-method-binding",
      node,
      "a resource's function must be called, and cannot be kept as a value",
      {
        hint: "take it from a reference to the resource instead",
      },
    );
  }

  const reference = unwrapOptional(receiver);
  const isReadThrough = member.kind !== "function" && use !== "write" && !isOwn && reference.kind === "reference";
  const yieldsReference = isReadThrough && isReadAsReference(member.type);
  const resultType = isReadThrough ? fieldThrough(context, node, member, reference) : member.type;
  const access = { member, accessedType, resultType, yieldsReference };
  context.facts.members.set(node, access);
  return access;
}

function chainedType(context: Context, node: Syntax.MemberExpression, type: Type): Type {
  if (type.kind === "optional") return type.inner;
  if (!isInvalid(type)) {
    const span = { start: Math.max(node.receiver.end, node.name.start - "?.".length), end: node.name.start };
    context.report("invalid-optional-chaining", span, `${show(type)} is not an optional`, {
      hint: fixable("write `.` instead of `?.`", replace(span, ".")),
      details: { type },
    });
  }
  return type;
}

function checkReadable(context: Context, node: Syntax.MemberExpression, member: Member, receiver: Type): void {
  const { access, container, name } = member;
  if (access.kind === "all" || access.kind === "mapping") return;
  if (access.kind !== "entitlements") {
    if (isAccessibleHere(context, access.kind, container)) return;
    const message = `\`${name}\` has \`${describeAccess(access)}\`, so it can be used only ${describeAccessScope(access.kind, container)}`;
    context.report("invalid-access", node, message, { details: { name, kind: kindOfMember(member), access } });
    return;
  }
  // Whoever owns a value has every entitlement to it.
  if (receiver.kind !== "reference" || permits(access, receiver.authorization)) return;
  if (hasUnknownEntitlement(context, access)) return;
  const needed = describeAuthorization(access);
  const example = access.needs === "any" ? access.entitlements.slice(0, 1) : access.entitlements;
  context.report(
    "invalid-access",
    node,
    `\`${name}\` needs \`auth(${needed})\`, which ${show(receiver)} does not have`,
    {
      hint: `entitle the reference where it is declared or borrowed, as in \`auth(${example.map(describeType).join(", ")}) &…\``,
      details: { name, kind: kindOfMember(member), access, through: receiver },
    },
  );
}

/** The type of a field that is read through a reference. */
function fieldThrough(context: Context, node: Syntax.MemberExpression, field: Member, reference: ReferenceType): Type {
  const { type, access } = field;
  const yieldsReference = isReadAsReference(type);
  // A field with `access(self)`, `access(contract)` or `access(account)` is not guarded by entitlements, so the
  // reference's entitlements do not limit the type of what is copied from it.
  if (!yieldsReference && ["self", "contract", "account"].includes(access.kind)) return type;
  const granted = grantedAuthorization(context, node, field, reference);
  const limited = limitAuthorizations(type, granted);
  return yieldsReference ? referenceToPart(limited, access.kind === "mapping" ? granted : undefined) : limited;
}

function grantedAuthorization(
  context: Context,
  node: Syntax.MemberExpression,
  { access }: Member,
  { authorization }: ReferenceType,
): Authorization {
  if (access.kind !== "mapping") return authorization;
  const granted = mapAuthorization(access, authorization);
  if (granted !== "unrepresentable") return granted;
  const message = `${show(access)} maps \`${describeAuthorization(authorization)}\` to a mix of "and" and "or", which no type can express`;
  context.report("unrepresentable-entitlement-map-output", node, message, {
    hint: "use a reference whose entitlements are known, without `|`",
    details: { held: authorization, mapping: access },
  });
  return undefined;
}
