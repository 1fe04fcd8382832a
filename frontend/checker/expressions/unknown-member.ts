import { fixable, type Hint, replace } from "../../diagnostics/hints.ts";
import type * as Syntax from "../../syntax/tree.ts";
import type { Member, Type } from "../../types/model.ts";
import { neverType } from "../../types/primitives.ts";
import { constructedBy, unwrapOptional } from "../../types/properties.ts";
import { isAccessibleHere } from "../annotations/access.ts";
import { membersOf } from "../names/candidates.ts";
import { findMember, memberNames, withoutReference } from "../names/member-lookup.ts";
import type { Context } from "../state/context.ts";
import { isIncomplete } from "../state/incomplete-types.ts";
import { formerMemberHint } from "../wording/old-forms.ts";
import { listed, show, suggest } from "../wording/phrases.ts";

/** A hint lists a type's members only if it has at most this many. */
const mostListed = 8;
const universalMembers = new Set(["getType", "isInstance", "forEachAttachment", "uuid", "owner", "account"]);

export function reportUnknownMember(context: Context, name: Syntax.Name, receiver: Type): void {
  context.options.onUnknownName?.(name, () => membersOf(receiver).filter(({ member }) => isVisible(context, member)));
  const type = withoutReference(receiver);
  if ((type.kind === "composite" || type.kind === "intersection") && isIncomplete(context, type)) return;
  const constructed = constructedBy(type);
  const owner = constructed ? `the type ${show(constructed)}` : show(receiver);
  const isOfValues = constructed && findMember(constructed, name.text);
  const hint = isOfValues
    ? `\`${name.text}\` belongs to each value of the type, not to the type`
    : hintFor(context, name, receiver);
  context.report("not-declared-member", name, `${owner} has no member \`${name.text}\``, {
    hint,
    details: { name: name.text, type: receiver },
  });
}

/** A member that needs an entitlement is visible, since the program may be about to get it. */
function isVisible(context: Context, { access, container }: Member): boolean {
  return (
    access.kind === "entitlements" || access.kind === "mapping" || isAccessibleHere(context, access.kind, container)
  );
}

function hintFor(context: Context, name: Syntax.Name, receiver: Type): Hint | undefined {
  if (receiver === neverType) return "what stands before it never returns: did a parenthesis close too early?";
  const content = unwrapOptional(receiver);
  if (content !== receiver && findMember(content, name.text)) {
    const dot = { start: name.start - 1, end: name.start };
    const isPlainDot = /^[^?]\.$/.test(context.file.text.slice(dot.start - 1, dot.end));
    const fixes = isPlainDot ? [replace(dot, "?."), replace(dot, "!.")] : [];
    return fixable(
      `the value may be nil: write \`?.${name.text}\`, or unwrap it with \`if let\`, \`??\` or \`!\``,
      ...fixes,
    );
  }
  const names = [...new Set([...memberNames(receiver), ...memberNames(content)])];
  const own = names.filter((each) => !universalMembers.has(each)).map((each) => `\`${each}\``);
  const canList = content === receiver && own.length > 0 && own.length <= mostListed;
  return (
    formerMemberHint(withoutReference(content), name) ??
    suggest(context, name, () => names) ??
    (canList ? `it has ${listed([...new Set(own)], "and")}` : undefined)
  );
}
