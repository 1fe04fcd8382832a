// From links to capabilities. Only public paths have a counterpart, so what uses a private one mostly stays an error.

import type * as Syntax from "../../../frontend/syntax/tree.ts";
import type { Node } from "../../../frontend/syntax/walk.ts";
import type { Type } from "../../../frontend/types/model.ts";
import { privatePathType, publicPathType, storagePathType } from "../../../frontend/types/primitives.ts";
import { isInvalid } from "../../../frontend/types/properties.ts";
import type { TextEdit } from "../../text/edits.ts";
import type { CheckedDraft } from "../project/checked-draft.ts";
import { type Change, insert, notice, replace } from "../project/draft.ts";

type LinkRewrite = (
  checked: CheckedDraft,
  member: Syntax.MemberExpression,
  call: Syntax.Invocation,
) => Change | undefined;

/**
 *     signer.link<&T>(path, target: stored)
 *     signer.capabilities.publish(signer.capabilities.storage.issue<&T>(stored), at: path)
 */
export const rewriteLink: LinkRewrite = (checked, { name, receiver, isOptional }, call) => {
  const [path, target, surplus] = call.arguments;
  const [type] = call.typeArguments;
  if (!path || !target || surplus || !type || isOptional || !mayBe(checked, target.value, storagePathType))
    return undefined;
  const text = (node: Syntax.Expression | Syntax.TypeAnnotation): string => checked.draft.textOf(node);
  const whole = withUnwrapping(checked, call);
  const use = checked.parentOf(whole);
  const issuing = (prefix: string, suffix: string): TextEdit[] => [
    replace(name, `${prefix}capabilities.storage.issue`),
    replace({ start: path.start, end: call.end }, `${text(target.value)})${suffix}`),
  ];
  // `issue` gives no optional, so a result that was not unwrapped must become one again.
  const asBefore = whole === call ? ` as Capability<${text(type)}>?` : "";
  const withoutUnwrapping = replace({ start: call.end, end: whole.end }, "");

  if (checked.typeOf(path.value) === privatePathType) {
    if (use?.kind === "ExpressionStatement" || (asBefore && use?.kind !== "Variable")) return undefined;
    const message = `the capability is issued anew each time, and is no longer kept at \`${text(path.value)}\``;
    return checked.change([...issuing("", asBefore), withoutUnwrapping], notice("changed-behaviour", name, message));
  }
  if (!mayBe(checked, path.value, publicPathType) || !isRepeatable(receiver)) return undefined;
  const message = "`publish` aborts if the path is taken, where `link` gave nil";
  const marks = whole === call ? [notice("changed-behaviour", name, message)] : [];
  const publish = "capabilities.publish(";
  const at = `, at: ${text(path.value)})`;
  if (use?.kind === "ExpressionStatement") {
    return checked.change([...issuing(`${publish}${text(receiver)}.`, at), withoutUnwrapping], ...marks);
  }
  const holder = use && checked.parentOf(use);
  if (use?.kind !== "Variable" || holder?.kind === "If" || holder?.kind === "Guard") return undefined;
  const publication = insert(use.end, `\n${text(receiver)}.${publish}${use.name.text}${asBefore && "!"}${at}`);
  return checked.change([...issuing("", asBefore), withoutUnwrapping, publication], ...marks);
};

export const rewriteUnlink: LinkRewrite = (checked, { name, isOptional }, { arguments: [path] }) => {
  if (!path || isOptional || !mayBe(checked, path.value, publicPathType)) return undefined;
  const message = "`unpublish` leaves the copies of the capability working: to revoke them, delete its controller";
  return checked.change([replace(name, "capabilities.unpublish")], notice("changed-behaviour", name, message));
};

/**
 *     account.getCapability(path).borrow<&T>()
 *     account.capabilities.borrow<&T>(path)
 */
export const rewriteGetCapability: LinkRewrite = (checked, { name, isOptional }, call) => {
  const [path] = call.arguments;
  if (!path || !mayBe(checked, path.value, publicPathType)) return undefined;
  const { draft } = checked;
  const capabilities = `capabilities${isOptional ? "?." : "."}`;
  const parent = checked.parentOf(call);
  const capability = parent?.kind === "Force" && !isOptional ? parent : call;
  const use = useOf(checked, capability);
  const [own] = call.typeArguments;
  const isBorrowed = use?.name.text === "borrow" && use.call.start === call.start && !isOptional;
  if (isBorrowed && own && use.call.typeArguments.length === 0) {
    return checked.change([
      replace(name, `${capabilities}borrow`),
      replace({ start: call.end, end: use.call.end }, ""),
    ]);
  }
  if (isBorrowed && !own && use.call.typeArguments.length === 1) {
    const open = draft.file.text.lastIndexOf("(", use.call.end);
    return checked.change([
      replace({ start: name.start, end: use.name.start }, capabilities),
      replace({ start: open, end: use.call.end }, `(${draft.textOf(path.value)})`),
    ]);
  }
  if (own) return checked.change([replace(name, `${capabilities}get`)]);
  // `get` needs a type. It is the one that the capability's uses name, and they may then name it no more.
  const uses = usesOf(checked, capability);
  const [type, ...others] = new Set(uses.flatMap(({ call }) => call.typeArguments.map((each) => draft.textOf(each))));
  if (type === undefined || others.length > 0) return undefined;
  const untyped = uses.map((each) => replace({ start: each.name.end, end: each.call.end }, "()"));
  return checked.change([replace(name, `${capabilities}get<${type}>`), ...untyped]);
};

interface Use {
  readonly name: Syntax.Name;
  readonly call: Syntax.Invocation;
}

/** The call of `borrow` or `check` on a capability. */
function useOf(checked: CheckedDraft, capability: Node): Use | undefined {
  const member = checked.parentOf(capability);
  if (member?.kind === "Force") return useOf(checked, member);
  if (member?.kind !== "Member" || !["borrow", "check"].includes(member.name.text)) return undefined;
  const call = checked.callOf(member);
  return call?.arguments.length === 0 ? { name: member.name, call } : undefined;
}

/** Directly, or through the variable that holds it. */
function usesOf(checked: CheckedDraft, capability: Syntax.Expression): Use[] {
  const holder = checked.parentOf(capability);
  if (holder?.kind !== "Variable") return [useOf(checked, capability) ?? []].flat();
  const mentions = checked
    .all("Identifier")
    .filter((each) => checked.facts.bindings.get(each)?.declaration === holder.name);
  return holder.annotation ? [] : mentions.flatMap((mention) => useOf(checked, mention) ?? []);
}

/** The call with a `!` or a `?? panic(…)` after it. */
function withUnwrapping(checked: CheckedDraft, call: Syntax.Invocation): Syntax.Expression {
  const parent = checked.parentOf(call);
  if (parent?.start !== call.start) return call;
  if (parent.kind === "Force") return parent;
  if (parent.kind !== "Binary" || parent.operator !== "??" || parent.right.kind !== "Invocation") return call;
  const { callee } = parent.right;
  return callee.kind === "Identifier" && callee.text === "panic" ? parent : call;
}

/** A path from a contract that was not found has no type. If the guess is wrong, the checker will say so. */
function mayBe(checked: CheckedDraft, path: Syntax.Expression, expected: Type): boolean {
  const type = checked.typeOf(path);
  return type === expected || isInvalid(type);
}

/** Whether evaluating it twice does no harm. */
function isRepeatable(expression: Syntax.Expression): boolean {
  if (expression.kind === "Member") return isRepeatable(expression.receiver);
  return expression.kind === "Force" ? isRepeatable(expression.operand) : expression.kind === "Identifier";
}
