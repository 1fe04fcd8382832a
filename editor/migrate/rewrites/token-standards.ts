// The types and calls of Flow's standard contracts that have changed.

import type * as Syntax from "../../../frontend/syntax/tree.ts";
import { allConformances } from "../../../frontend/types/conformances.ts";
import type { Member } from "../../../frontend/types/model.ts";
import type { CheckedDraft } from "../project/checked-draft.ts";
import { type Change, insert, replace } from "../project/draft.ts";
import type { DraftProject } from "../project/draft-project.ts";
import { importOf } from "../project/imports.ts";

const movedTypes = new Map([
  ["NonFungibleToken.INFT", ["NonFungibleToken", "NFT"]],
  ["MetadataViews.Resolver", ["ViewResolver", "Resolver"]],
  ["MetadataViews.ResolverCollection", ["ViewResolver", "ResolverCollection"]],
]);

export function renameMovedTypes(checked: CheckedDraft, project: DraftProject): Change[] {
  return checked.typeNodes.flatMap((node) => {
    if (node.kind !== "NominalType") return [];
    const [contract, name] = movedTypes.get(checked.draft.textOf(node)) ?? [];
    if (!contract) return [];
    const imported = checked.program.imports.flatMap(({ program }) => program.types.get(node.name.text) ?? []);
    if (!imported.some((type) => project.isStandard(type))) return [];
    return checked.change([replace(node, `${contract}.${name}`), ...importOf(checked, contract)]);
  });
}

/** A token contract is now told which of its types is meant. An old one has only that of the standard's name. */
const factories = new Map([
  ["createEmptyVault", { standard: "FungibleToken", label: "vaultType", type: "Vault" }],
  ["createEmptyCollection", { standard: "NonFungibleToken", label: "nftType", type: "NFT" }],
]);

function factoryOf({ name, container }: Member, project: DraftProject) {
  const factory = factories.get(name);
  if (!factory || container.kind !== "composite") return undefined;
  const standard = allConformances(container).find(({ qualifiedName }) => qualifiedName === factory.standard);
  return standard && project.isStandard(standard) ? { ...factory, contract: container.name } : undefined;
}

export function addFactoryParameters(checked: CheckedDraft, project: DraftProject): Change[] {
  return checked.composites.flatMap(({ type }) =>
    [...type.members.values()].flatMap((member) => {
      const factory = factoryOf(member, project);
      const declaration = factory && project.declarationOf(member)?.declaration;
      if (declaration?.kind !== "Function" || declaration.parameters.length > 0) return [];
      const open = checked.draft.parsed.tokens.find(({ start }) => start >= declaration.name.end);
      return open ? checked.change([insert(open.end, `${factory?.label}: Type`)]) : [];
    }),
  );
}

/** Private paths are gone, and with them these parameters. */
const droppedLabels = ["providerPath", "providerLinkedType"];
const withDroppedLabels = ["MetadataViews.NFTCollectionData", "FungibleTokenMetadataViews.FTVaultData"];
/** They aborted without the token, and now give nil. */
const nowOptional = ["borrowNFT", "borrowViewResolver"];

export function adaptStandardCalls(checked: CheckedDraft, project: DraftProject): Change[] {
  return checked.all("Invocation").flatMap((call) => {
    const member = call.callee.kind === "Member" ? checked.facts.members.get(call.callee)?.member : undefined;
    if (member?.container.kind !== "composite") return [];
    const factory = factoryOf(member, project);
    const isShort = call.arguments.length + 1 === member.labels?.length;
    if (factory && isShort) {
      const argument = `${factory.label}: Type<@${factory.contract}.${factory.type}>()`;
      return checked.change([insert(call.end - 1, argument), ...importOf(checked, factory.contract)]);
    }
    const declared = project.declarationOf(member);
    if (declared?.home.draft.marksIn(declared.declaration.name).some(({ kind }) => kind === "optional-result")) {
      return unwrapResult(checked, call);
    }
    if (!project.isStandard(member.container)) return [];
    const name = `${member.container.qualifiedName}.${member.name}`;
    const last = call.arguments.at(-1);
    if (name === "Crypto.KeyList.verify" && isShort && last) {
      return checked.change([insert(last.end, ', domainSeparationTag: "FLOW-V0.0-user"')]);
    }
    if (withDroppedLabels.includes(name)) return dropArguments(checked, call);
    return nowOptional.includes(member.name) ? unwrapResult(checked, call) : [];
  });
}

function dropArguments(checked: CheckedDraft, { arguments: given }: Syntax.Invocation): Change[] {
  return given.flatMap(({ label, start }, index) => {
    const next = given[index + 1];
    return next && droppedLabels.includes(label?.text ?? "")
      ? checked.change([replace({ start, end: next.start }, "")])
      : [];
  });
}

function unwrapResult(checked: CheckedDraft, call: Syntax.Invocation): Change[] {
  const use = checked.parentOf(call);
  const holder = use?.kind === "Variable" ? checked.parentOf(use) : undefined;
  const isChained = call.callee.kind === "Member" && call.callee.isOptional;
  const takesOptional =
    use?.kind === "Force" ||
    use?.kind === "Binary" ||
    (use?.kind === "Member" && use.isOptional) ||
    holder?.kind === "If" ||
    holder?.kind === "Guard";
  return isChained || takesOptional ? [] : [checked.change([insert(call.end, "!")])];
}
