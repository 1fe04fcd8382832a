// A restricted type hid members. The link `&Vault{Receiver}` kept `withdraw` from the public, though that was `pub`.
// Now any reference can be cast to `&Vault`, so only an entitlement keeps it safe, and a person must choose that.

import { allConformances, interfacesOf } from "../../../frontend/types/conformances.ts";
import { componentsOf } from "../../../frontend/types/constructors.ts";
import type { CompositeType, Member, Type } from "../../../frontend/types/model.ts";
import { isResource } from "../../../frontend/types/properties.ts";
import { isAmong, publishedIn } from "../entitlements/grant.ts";
import type { CheckedDraft } from "../project/checked-draft.ts";
import { type Change, notice } from "../project/draft.ts";
import { type DraftProject, membersOf } from "../project/draft-project.ts";
import { effectOf } from "../project/effects.ts";
import { todoAbove } from "../project/todo.ts";

/** Gives the interfaces through which old code showed a value of this type to the public. */
export type PublicInterfaces = (type: CompositeType) => CompositeType[];

export function publicInterfacesIn(old: readonly CheckedDraft[], project: DraftProject): PublicInterfaces {
  const published = old.flatMap((checked) => publishedIn(checked, project));
  return (type) => {
    const own = allConformances(type);
    return published.flatMap(({ home, node, type: { referenced } }) => {
      if (referenced.kind === "intersection") {
        return referenced.interfaces.every((each) => own.includes(each)) ? interfacesOf(referenced) : [];
      }
      const names = home.draft.marksIn(node).flatMap((mark) => (mark.kind === "restriction" ? mark.interfaces : []));
      return referenced === type ? own.filter(({ name }) => isAmong(name, names)) : [];
    });
  };
}

/** A contract may read like a modern one and still rely on an old transaction's link. It gets a notice, but no edit. */
export function flagReachableMembers(
  checked: CheckedDraft,
  project: DraftProject,
  publicInterfaces: PublicInterfaces,
): Change[] {
  const { isOld } = checked.draft;
  return checked.composites.flatMap(({ declaration: composite, type }) => {
    if (type.isInterface || type.keyword === "contract" || type.conformances.length === 0) return [];
    const shown = publicInterfaces(type);
    if (!isOld && shown.length === 0) return [];
    return powersBeyond(shown, type, project).flatMap((member) => {
      // A default implementation may stand in another file, and then the type itself gets the comment.
      const declaration = membersOf(composite).find(({ name }) => name.text === member.name) ?? composite;
      const message = `any reference to \`${type.name}\` can now ${member.kind === "function" ? "call" : "read"} \`${member.name}\``;
      if (isOld) return checked.change(todoAbove(checked.draft, declaration, "reachable-member", message));
      return checked.change([], notice("reachable-member", declaration.name, message));
    });
  });
}

export function listDroppedRestrictions(checked: CheckedDraft, project: DraftProject): Change[] {
  const { draft, facts } = checked;
  return checked.typeNodes.flatMap((node) => {
    if (node.kind !== "ReferenceType") return [];
    const { referenced } = node;
    const restriction = draft.marks.find(({ kind, offset }) => kind === "restriction" && offset === referenced.start);
    if (restriction?.kind !== "restriction") return [];
    const type = facts.writtenTypes.get(referenced);
    const shown =
      type?.kind === "composite"
        ? allConformances(type).filter(({ name }) => isAmong(name, restriction.interfaces))
        : [];
    const powers =
      type?.kind === "composite" ? powersBeyond(shown, type, project).map(({ name }) => `\`${name}\``) : [];
    const message = `\`&${draft.textOf(referenced)}\` was restricted to \`{${restriction.interfaces.join(", ")}}\``;
    const gain = powers.length > 0 ? `, and now also reaches ${powers.join(", ")}` : "";
    return checked.change([], notice("dropped-restriction", referenced, message + gain));
  });
}

/**
 * The open members that change something or hand something out, and that the interfaces do not show. Those that a
 * standard requires are meant for everyone. Mere data is left out, since a script can read any account anyway.
 */
function powersBeyond(shown: readonly CompositeType[], type: CompositeType, project: DraftProject): Member[] {
  const harmless = [...shown, ...allConformances(type).filter((each) => project.isStandard(each))];
  const defaults = allConformances(type).flatMap(({ members }) =>
    [...members.values()].filter(({ name, hasImplementation }) => hasImplementation && !type.members.has(name)),
  );
  return [...type.members.values(), ...defaults].filter((member) => {
    if (member.access.kind !== "all" || harmless.some(({ members }) => members.has(member.name))) return false;
    const { home, declaration } = project.declarationOf(member) ?? {};
    if (!home || !declaration) return false;
    if (handsOut(member.type.kind === "function" ? member.type.result : member.type)) return true;
    return declaration.kind !== "Field" && effectOf(project, { home, declaration }) !== "none";
  });
}

function handsOut(type: Type): boolean {
  return (
    type.kind === "reference" || type.kind === "capability" || isResource(type) || componentsOf(type).some(handsOut)
  );
}
