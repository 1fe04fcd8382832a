// Writes the entitlements that references need into their types, and lists each.

import type * as Syntax from "../../../frontend/syntax/tree.ts";
import { accountCapabilitiesType } from "../../../frontend/types/built-in-types.ts";
import { allConformances } from "../../../frontend/types/conformances.ts";
import { supportedEntitlements } from "../../../frontend/types/entitlements.ts";
import type { EntitlementType } from "../../../frontend/types/model.ts";
import type { CheckedDraft } from "../project/checked-draft.ts";
import { type Change, notice, replace } from "../project/draft.ts";
import type { DraftProject } from "../project/draft-project.ts";
import { importOf } from "../project/imports.ts";
import { parametersOf } from "../project/written-types.ts";
import { coarserThan } from "./families.ts";
import { needsIn } from "./needs.ts";
import { ReferenceSources, type WrittenReference } from "./sources.ts";

export function grantEntitlements(checked: CheckedDraft, project: DraftProject): Change[] {
  const needs = needsIn(checked, project);
  const references = new Map(needs.map(({ reference }) => [reference.node, reference]));
  return [...references.values()].flatMap((reference) => {
    const wanted = needs.flatMap((need) => (need.reference.node === reference.node ? need.entitlements : []));
    const allowed = wanted.filter((each) => hadAuthority(reference, each));
    return isPublished(reference, project) ? [] : grant(reference, allowed);
  });
}

function grant({ home, node, type }: WrittenReference, wanted: readonly EntitlementType[]): Change[] {
  const held = type.authorization?.entitlements ?? [];
  const all = [...new Set([...held, ...wanted])];
  const kept = all.filter((each) => !coarserThan(each).some((coarse) => all.includes(coarse)));
  if (type.authorization?.needs === "any" || kept.every((each) => held.includes(each))) return [];
  const prefix = `auth(${kept
    .map(({ qualifiedName }) => qualifiedName)
    .sort()
    .join(", ")})`;
  const contracts = new Set(kept.flatMap(({ container }) => container?.name ?? []));
  const edits = [
    replace({ start: node.start, end: node.referenced.start }, `${prefix} &`),
    ...[...contracts].flatMap((contract) => importOf(home, contract)),
  ];
  const message = `${describeHolder(home, node)} gets \`${prefix}\``;
  return [home.change(edits, notice("granted-entitlement", node.referenced, message))];
}

/** Old code that used more than its reference showed was wrong then too, and must not be made to work. */
function hadAuthority({ home, node, type: { referenced } }: WrittenReference, entitlement: EntitlementType): boolean {
  return home.draft.marksIn({ start: node.referenced.start, end: node.referenced.start + 1 }).every((mark) => {
    if (mark.kind !== "restriction" || referenced.kind !== "composite") return mark.kind !== "PublicAccount";
    const shown = allConformances(referenced).filter((each) => isAmong(each.name, mark.interfaces));
    return shown.some((each) => supportedEntitlements(each)?.entitlements.includes(entitlement));
  });
}

export function isAmong(name: string, qualifiedNames: readonly string[]): boolean {
  return qualifiedNames.some((each) => each.split(".").at(-1) === name);
}

function isPublished({ home, node }: WrittenReference, project: DraftProject): boolean {
  return publishedIn(home, project).some((published) => published.node === node);
}

/** The types of the capabilities that a file publishes. */
export function publishedIn(checked: CheckedDraft, project: DraftProject): WrittenReference[] {
  const sources = new ReferenceSources(checked, project);
  return checked.all("Invocation").flatMap(({ callee, arguments: [capability] }) => {
    const member = callee.kind === "Member" ? checked.facts.members.get(callee)?.member : undefined;
    const publishes = member?.container === accountCapabilitiesType && member.name === "publish";
    return publishes && capability ? sources.of(capability.value) : [];
  });
}

function describeHolder(home: CheckedDraft, reference: Syntax.ReferenceTypeNode): string {
  const holds = (span: Syntax.TypeAnnotation | undefined) =>
    span && span.start <= reference.start && reference.end <= span.end;
  for (const node of home.nodes) {
    const parameter = parametersOf(node).find(({ annotation }) => holds(annotation));
    const isSigner = node.kind === "SpecialFunction" && node.name.text === "prepare";
    if (parameter) return `the ${isSigner ? "signer" : "parameter"} \`${parameter.name.text}\``;
    if (node.kind === "Function" && holds(node.returnType)) return `the result of \`${node.name.text}\``;
    if (node.kind === "Field" && holds(node.annotation)) return `the field \`${node.name.text}\``;
  }
  return `the reference to \`${home.draft.textOf(reference.referenced)}\``;
}
