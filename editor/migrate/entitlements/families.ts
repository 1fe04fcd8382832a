// The built-in entitlements come in families, in which a coarse one such as `Storage` allows what the fine ones do.

import { builtInTypeNamed } from "../../../frontend/types/built-in-types.ts";
import type { EntitlementSet, EntitlementType } from "../../../frontend/types/model.ts";

const families = {
  Storage: ["SaveValue", "LoadValue", "CopyValue", "BorrowValue"],
  Contracts: ["AddContract", "UpdateContract", "RemoveContract"],
  Keys: ["AddKey", "RevokeKey"],
  Inbox: ["PublishInboxCapability", "UnpublishInboxCapability", "ClaimInboxCapability"],
  Capabilities: ["PublishCapability", "UnpublishCapability", "StorageCapabilities", "AccountCapabilities"],
  StorageCapabilities: ["GetStorageCapabilityController", "IssueStorageCapabilityController"],
  AccountCapabilities: ["GetAccountCapabilityController", "IssueAccountCapabilityController"],
  Mutate: ["Insert", "Remove"],
};

/** The coarser ones of its family, the nearest first. */
export function coarserThan({ id }: EntitlementType): EntitlementType[] {
  const [name] = Object.entries(families).find(([, fine]) => fine.includes(id)) ?? [];
  const coarse = name === undefined ? undefined : builtInTypeNamed(name);
  return coarse?.kind === "entitlement" ? [coarse, ...coarserThan(coarse)] : [];
}

/** The least that meets the requirement. */
export function leastFor({ needs, entitlements }: EntitlementSet): readonly EntitlementType[] {
  if (needs === "all") return entitlements;
  return entitlements.toSorted((left, right) => coarserThan(right).length - coarserThan(left).length).slice(0, 1);
}
