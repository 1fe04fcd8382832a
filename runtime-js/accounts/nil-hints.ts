// A look into storage or through a capability gives nil without saying why, and the program then fails at a `!` or a
// `panic`. So the run keeps a way to explain its last such nil, for the failure's hint. A later write or find drops it.

import { permits } from "../../frontend/types/entitlements.ts";
import { describeType } from "../../frontend/types/identifiers.ts";
import type { ReferenceType, Type } from "../../frontend/types/model.ts";
import type { AccountState } from "../state/account-state.ts";
import { typeOf } from "../values/base/value.ts";
import { running } from "../world/execution.ts";
import { Capability, INVALID_ID } from "./capability.ts";

/** Where `capabilities.get` looked for each invalid capability that it gave. */
const searchedPaths = new WeakMap<Capability, string>();

export function hit<Found>(found: Found): Found {
  running().whyLastNil = undefined;
  return found;
}

export function missStored(account: AccountState, path: string): null {
  return miss(() => emptyPath(account, path));
}

export function missPublished(account: AccountState, path: string, wanted: ReferenceType): null {
  return miss(() => whyNotPublished(account, path, wanted));
}

export function missCapability(capability: Capability, wanted: ReferenceType): null {
  return miss(() => whyNotBorrowed(capability, wanted));
}

export function invalidCapability({ address }: AccountState, path: string, wanted: ReferenceType): Capability {
  const capability = new Capability(address, INVALID_ID, wanted);
  searchedPaths.set(capability, path);
  return capability;
}

function miss(explain: () => string): null {
  running().whyLastNil = explain;
  return null;
}

const show = (type: Type): string => `\`${describeType(type)}\``;

function emptyPath({ address }: AccountState, path: string): string {
  return `account ${address} has nothing at ${path}`;
}

function whyNotPublished(account: AccountState, path: string, wanted: ReferenceType): string {
  if (wanted.authorization) return `${show(wanted)} has entitlements, which no public capability gives`;
  const published = account.stored.get(path);
  return published instanceof Capability ? whyNotBorrowed(published, wanted, ` at ${path}`) : emptyPath(account, path);
}

function whyNotBorrowed(capability: Capability, wanted: ReferenceType, place = ""): string {
  const { address, id, $borrowed } = capability;
  const account = running().world.accountAt(address);
  const controller = account.controllers.get(id);
  const subject = `the capability${place} of account ${address}`;
  if (id === INVALID_ID) {
    const path = searchedPaths.get(capability);
    return `\`capabilities.get\` found no ${show($borrowed)}${path ? ` at ${path}` : ""} in account ${address}`;
  }
  if (!controller) return `${subject} has been revoked`;
  if (!permits(wanted.authorization, $borrowed.authorization))
    return `${subject} lacks the entitlements of ${show(wanted)}`;
  if (!capability.$controllerFor(wanted) || controller.$target === undefined) {
    return `${subject} is for ${show(controller.$borrowed)}, not ${show(wanted)}`;
  }
  const value = account.stored.get(controller.$target);
  const content = value === undefined ? "nothing" : `${show(typeOf(value))} and not ${show(wanted.referenced)}`;
  return `${subject} points at ${controller.$target}, which holds ${content}`;
}
