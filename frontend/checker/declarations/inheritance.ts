// Whether an interface agrees with the interfaces that it inherits, and those with each other.

import { allConformances } from "../../types/conformances.ts";
import type { Member } from "../../types/model.ts";
import type { Context } from "../context.ts";
import { show } from "../wording/phrases.ts";
import { requirementsByName } from "./conformance.ts";
import { disagreement, shortfall } from "./member-compatibility.ts";
import type { Composite } from "./outline.ts";

export function checkInheritance(context: Context, { declaration, type }: Composite): void {
  if (type.conformances.length === 0) return;
  if (allConformances(type).includes(type)) {
    context.report("cyclic-conformance", declaration.name, `${show(type)} inherits from itself`);
    return;
  }
  const requirements = requirementsByName(type);
  for (const [name, members] of requirements) {
    for (const [index, member] of members.entries()) {
      const rival = members.slice(0, index).find((sibling) => areInConflict(member, sibling));
      if (!rival) continue;
      const message = `${show(rival.container)} and ${show(member.container)} disagree about \`${name}\``;
      context.report("interface-member-conflict", declaration.name, message, {
        hint: "they must declare it alike, and at most one may implement it",
      });
    }
  }
  for (const node of declaration.members) {
    if (node.kind !== "Field" && node.kind !== "Function") continue;
    const own = type.members.get(node.name.text);
    for (const inherited of requirements.get(node.name.text) ?? []) {
      const problem = own && (shortfall(own, inherited) ?? overridingProblem(own, inherited));
      if (!problem) continue;
      const message = `\`${own.name}\` is inherited from ${show(inherited.container)}, so it ${problem}`;
      context.report("interface-member-conflict", node.name, message);
    }
  }
}

function areInConflict(member: Member, sibling: Member): boolean {
  return Boolean(disagreement(member, sibling) || (member.hasImplementation && sibling.hasImplementation));
}

function overridingProblem(own: Member, inherited: Member): string | undefined {
  const isAllowed = !inherited.hasImplementation || (own.hasConditions && !own.hasImplementation);
  return isAllowed ? undefined : "already has a default implementation, and can be repeated only to add conditions";
}
