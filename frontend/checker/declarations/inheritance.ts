// Whether an interface agrees with the interfaces that it inherits, and those with each other.

import { allConformances } from "../../types/conformances.ts";
import type { Member } from "../../types/model.ts";
import type { Context } from "../state/context.ts";
import { show } from "../wording/phrases.ts";
import { requirementsByName } from "./conformance.ts";
import { requirementProblem, siblingProblem } from "./member-compatibility.ts";
import type { Composite } from "./outline.ts";

export function checkInheritance(context: Context, { declaration, type }: Composite): void {
  if (type.conformances.length === 0) return;
  if (allConformances(type).includes(type)) {
    context.report("cyclic-conformance", declaration.name, `${show(type)} inherits from itself`, { details: { type } });
    return;
  }
  const names = new Map(declaration.members.flatMap((node) => ("name" in node ? [[node.name.text, node.name]] : [])));
  for (const [name, members] of requirementsByName(type)) {
    const own = type.members.get(name);
    const accepted: Member[] = [];
    for (const member of members) {
      const rival = accepted.find((sibling) => areInConflict(member, sibling));
      const problem = own && (requirementProblem(own, member) ?? overridingProblem(own, member));
      if (rival) {
        const message = `${show(rival.container)} and ${show(member.container)} disagree about \`${name}\``;
        context.report("interface-member-conflict", declaration.name, message, {
          hint: "they must declare it alike, and at most one may implement it",
          details: { member, rival },
        });
      } else if (own && problem) {
        const message = `\`${name}\` is inherited from ${show(member.container)}, so it ${problem}`;
        context.report("interface-member-conflict", names.get(name) ?? declaration.name, message, {
          details: { member: own, rival: member },
        });
      } else {
        accepted.push(member);
      }
    }
  }
}

function areInConflict(member: Member, sibling: Member): boolean {
  return Boolean(siblingProblem(member, sibling) || (member.hasImplementation && sibling.hasImplementation));
}

function overridingProblem(own: Member, inherited: Member): string | undefined {
  const isAllowed = !inherited.hasImplementation || (own.hasConditions && !own.hasImplementation);
  return isAllowed ? undefined : "already has a default implementation, and can be repeated only to add conditions";
}
