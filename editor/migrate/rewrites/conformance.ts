// A member must now agree with its interfaces in access, labels and `view`, and the token standards have changed all
// three. Access only ever becomes narrower here.

import { allConformances } from "../../../frontend/types/conformances.ts";
import { describeAccess } from "../../../frontend/types/identifiers.ts";
import type { Access, CompositeType, Member } from "../../../frontend/types/model.ts";
import type { CheckedDraft } from "../project/checked-draft.ts";
import { type Change, insert, notice, replace } from "../project/draft.ts";
import type { Declared, DraftProject, MemberDeclaration } from "../project/draft-project.ts";
import { importOf } from "../project/imports.ts";
import { markAsView } from "./views.ts";

export function alignMembers(checked: CheckedDraft, project: DraftProject): Change[] {
  return checked.composites.flatMap(({ type }) =>
    namesakesIn(type).flatMap((namesakes) =>
      namesakes.flatMap((member) => {
        const declared = project.declarationOf(member);
        if (!declared) return [];
        const requirements = namesakes.filter((other) => other !== member && other.container !== type);
        return requirements.flatMap((required) => [
          ...narrowAccess(declared, member, required),
          ...alignFunction(declared, member, required, project),
        ]);
      }),
    ),
  );
}

/** For each name, the type's own member and those of its interfaces. */
export function namesakesIn(type: CompositeType): Member[][] {
  const members = [type, ...allConformances(type)].flatMap((each) => [...each.members.values()]);
  return [...new Set(members.map(({ name }) => name))].map((name) => members.filter((each) => each.name === name));
}

const narrowestFirst: readonly Access["kind"][] = ["self", "contract", "account", "all"];

function narrowAccess(
  { home, declaration }: Declared<MemberDeclaration>,
  member: Member,
  { access }: Member,
): Change[] {
  const isNarrower =
    access.kind === "entitlements"
      ? member.access.kind === "all"
      : access.kind !== "mapping" && narrowestFirst.indexOf(access.kind) < narrowestFirst.indexOf(member.access.kind);
  if (!isNarrower || !declaration.access) return [];
  const entitlements = access.kind === "entitlements" ? access.entitlements : [];
  const imports = entitlements.flatMap(({ container }) => (container ? importOf(home, container.name) : []));
  const message = `\`${member.name}\` now has \`${describeAccess(access)}\`, as an interface requires`;
  const edits = [replace(declaration.access, describeAccess(access)), ...imports];
  return [home.change(edits, notice("changed-access", declaration.name, message))];
}

/** An intersection of two interfaces needs the same type in both, so the project's own follow the standard's too. */
function alignFunction(
  { home, declaration }: Declared<MemberDeclaration>,
  member: Member,
  required: Member,
  project: DraftProject,
): Change[] {
  const { type, labels } = required;
  if (declaration.kind !== "Function" || type.kind !== "function" || member.type.kind !== "function") return [];
  const changes = type.isView ? markAsView({ home, declaration }) : [];
  const { parameters, returnType, name } = declaration;
  if (!project.isStandard(required.container) || labels?.length !== parameters.length) return changes;
  parameters.forEach((parameter, index) => {
    if (member.labels?.[index] === labels[index]) return;
    const label = labels[index] ?? "_";
    changes.push(
      home.change([parameter.label ? replace(parameter.label, label) : insert(parameter.start, `${label} `)]),
    );
  });
  // A result that is not optional would conform, but the standard's post-condition fails on it.
  if (returnType && type.result.kind === "optional" && member.type.result.kind === "reference") {
    changes.push(home.change([insert(returnType.end, "?")], { kind: "optional-result", offset: name.start }));
  }
  return changes;
}
