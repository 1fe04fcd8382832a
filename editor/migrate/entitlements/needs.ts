// An old reference could do all that its type showed. Now it needs entitlements, and gets them only where the checker
// misses one. Each that is added may make the checker miss it one step further back, until the source is reached.

import { insertEntitlement, removeEntitlement } from "../../../frontend/types/built-in-types.ts";
import { allConformances } from "../../../frontend/types/conformances.ts";
import { permits } from "../../../frontend/types/entitlements.ts";
import type { EntitlementType, Member } from "../../../frontend/types/model.ts";
import { isSubtype } from "../../../frontend/types/subtyping.ts";
import type { CheckedDraft } from "../project/checked-draft.ts";
import type { DraftProject } from "../project/draft-project.ts";
import { coarserThan, leastFor } from "./families.ts";
import { ReferenceSources, referencesIn, referenceWithin, type WrittenReference } from "./sources.ts";

export interface Need {
  readonly reference: WrittenReference;
  readonly entitlements: readonly EntitlementType[];
}

const needOf = (references: readonly WrittenReference[], entitlements: readonly EntitlementType[]): Need[] =>
  references.map((reference) => ({ reference, entitlements }));

export function needsIn(checked: CheckedDraft, project: DraftProject): Need[] {
  const sources = new ReferenceSources(checked, project);
  return [
    ...needsOfUses(checked, sources),
    ...needsOfTransfers(checked, sources),
    ...needsOfInterfaces(checked, project),
  ];
}

function needsOfUses(checked: CheckedDraft, sources: ReferenceSources): Need[] {
  const ofMembers = checked.findings("invalid-access").flatMap(({ expression, details }) => {
    if (expression?.kind !== "Member" || details?.access.kind !== "entitlements") return [];
    return needOf(sources.of(expression.receiver), leastFor(details.access));
  });
  const ofElements = checked.findings("unauthorized-reference-assignment").flatMap(({ expression }) => {
    return expression?.kind === "Index"
      ? needOf(sources.of(expression.receiver), [insertEntitlement, removeEntitlement])
      : [];
  });
  return [...ofMembers, ...ofElements];
}

/** A reference that is passed, assigned or returned needs what its destination has. */
function needsOfTransfers(checked: CheckedDraft, sources: ReferenceSources): Need[] {
  return checked.findings("type-mismatch").flatMap(({ expression, details }) => {
    const wanted = details?.expected && referenceWithin(details.expected);
    const given = details && referenceWithin(details.actual);
    if (!expression || !wanted?.authorization || !given || !isSubtype(given.referenced, wanted.referenced)) return [];
    if (permits(wanted.authorization, given.authorization)) return [];
    const held = given.authorization?.entitlements ?? [];
    const missing = leastFor(wanted.authorization).filter((each) => !held.includes(each));
    // A contract's `self.account` has `Storage`, which is no `SaveValue` to the checker. Then the destination gives way.
    const coarse = missing.flatMap(coarserThan).filter((each) => held.includes(each));
    return coarse.length > 0 ? needOf(sources.expectedOf(expression), coarse) : needOf(sources.of(expression), missing);
  });
}

/** A member and the requirement that it meets must name the same entitlements. */
function needsOfInterfaces(checked: CheckedDraft, project: DraftProject): Need[] {
  return checked.composites.flatMap(({ type }) =>
    [...type.members.values()].flatMap((own) =>
      allConformances(type).flatMap(({ members }) => {
        const required = members.get(own.name);
        return required
          ? [...needsToMatch(own, required, project, true), ...needsToMatch(required, own, project, false)]
          : [];
      }),
    ),
  );
}

/** An implementation's result may have more entitlements than its interface promises, so those do not spread. */
function needsToMatch(member: Member, other: Member, project: DraftProject, includesResult: boolean): Need[] {
  const { home, declaration } = project.declarationOf(member) ?? {};
  if (!home || !declaration) return [];
  const annotations =
    declaration.kind === "Field"
      ? [declaration.annotation]
      : [
          includesResult ? declaration.returnType : undefined,
          ...declaration.parameters.map(({ annotation }) => annotation),
        ];
  const types = other.type.kind === "function" ? [other.type.result, ...other.type.parameters] : [other.type];
  return types.flatMap((type, index) => {
    const { authorization, referenced } = referenceWithin(type) ?? {};
    return authorization && referenced
      ? needOf(referencesIn(home, annotations[index], referenced), leastFor(authorization))
      : [];
  });
}
