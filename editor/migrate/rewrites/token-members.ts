// The members that today's token standards require of a contract, its vault, its tokens and its collection. In a
// contract with one kind of token, which is all that the old standards allowed, each has one obvious body.

import { allConformances } from "../../../frontend/types/conformances.ts";
import type { CompositeType } from "../../../frontend/types/model.ts";
import type { CheckedDraft } from "../project/checked-draft.ts";
import { type Change, insert, notice } from "../project/draft.ts";
import type { DraftProject } from "../project/draft-project.ts";
import { importOf } from "../project/imports.ts";
import { namesakesIn } from "./conformance.ts";

/** Gives a function's signature and its result, for a type of the contract. */
type Template = (contract: CompositeType) => [string, string];

const nftType = ({ name }: CompositeType): string => `Type<@${name}.NFT>()`;

const newCollection: Template = (contract) => [
  "fun createEmptyCollection(): @{NonFungibleToken.Collection}",
  `<-${contract.name}.createEmptyCollection(nftType: ${nftType(contract)})`,
];

const resolver: Record<string, Template> = {
  getViews: () => ["view fun getViews(): [Type]", "[]"],
  resolveView: () => ["fun resolveView(_ view: Type): AnyStruct?", "nil"],
};

/** By the interface that the type conforms to. */
const templates: Record<string, Record<string, Template>> = {
  ViewResolver: {
    getContractViews: ({ members }) => [
      "view fun getContractViews(resourceType: Type?): [Type]",
      members.has("getViews") ? "self.getViews()" : "[]",
    ],
    resolveContractView: ({ members }) => [
      "fun resolveContractView(resourceType: Type?, viewType: Type): AnyStruct?",
      members.has("resolveView") ? "self.resolveView(viewType)" : "nil",
    ],
  },
  "FungibleToken.Vault": {
    ...resolver,
    isAvailableToWithdraw: () => ["view fun isAvailableToWithdraw(amount: UFix64): Bool", "amount <= self.balance"],
    createEmptyVault: ({ name }) => [
      "fun createEmptyVault(): @{FungibleToken.Vault}",
      `<-${name}.createEmptyVault(vaultType: self.getType())`,
    ],
  },
  "NonFungibleToken.NFT": { ...resolver, createEmptyCollection: newCollection },
  "NonFungibleToken.Collection": {
    createEmptyCollection: newCollection,
    getSupportedNFTTypes: (contract) => [
      "view fun getSupportedNFTTypes(): {Type: Bool}",
      `{${nftType(contract)}: true}`,
    ],
  },
  "NonFungibleToken.Receiver": {
    isSupportedNFTType: () => [
      "view fun isSupportedNFTType(type: Type): Bool",
      "self.getSupportedNFTTypes()[type] ?? false",
    ],
  },
  "FungibleToken.Receiver": {
    isSupportedVaultType: () => [
      "view fun isSupportedVaultType(type: Type): Bool",
      "self.getSupportedVaultTypes()[type] ?? false",
    ],
  },
};

export function addTokenMembers(checked: CheckedDraft, project: DraftProject): Change[] {
  return checked.composites.flatMap(({ declaration, type }) => {
    if (type.isInterface) return [];
    const implemented = namesakesIn(type).flatMap((namesakes) =>
      namesakes.flatMap(({ name, container, hasImplementation }) =>
        container === type || hasImplementation ? name : [],
      ),
    );
    const standards = allConformances(type).filter((each) => project.isStandard(each));
    return standards.flatMap(({ qualifiedName, container }) => {
      const missing = Object.entries(templates[qualifiedName] ?? {}).filter(([name]) => !implemented.includes(name));
      if (missing.length === 0) return [];
      const functions = missing.map(([, template]) => {
        const [signature, result] = template(type.container ?? type);
        return `\n\naccess(all) ${signature} {\nreturn ${result}\n}`;
      });
      const message = `\`${type.name}\` got ${missing.map(([name]) => `\`${name}\``).join(", ")}`;
      const edits = [
        insert(declaration.end - 1, `${functions.join("")}\n`),
        ...(container ? importOf(checked, container.name) : []),
      ];
      return checked.change(edits, notice("added-member", declaration.name, message));
    });
  });
}
