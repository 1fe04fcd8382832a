import { accountCapabilitiesType } from "../../frontend/types/built-in-types.ts";
import { describeType } from "../../frontend/types/identifiers.ts";
import type { ReferenceType, Type } from "../../frontend/types/model.ts";
import { fail } from "../core/failure.ts";
import { loadable } from "../values/base/unloadable.ts";
import type { Field } from "../values/base/value.ts";
import { requireStorableName } from "../values/operations/storability.ts";
import type { Reference } from "../values/ownership/reference.ts";
import { emitFlowEvent } from "../world/flow-events.ts";
import { AccountView } from "./account-view.ts";
import { Capability } from "./capability.ts";
import { AccountCapabilityIssuer, StorageCapabilityIssuer } from "./issuers.ts";
import { invalidCapability, missPublished } from "./nil-hints.ts";
import { requireFree } from "./storage.ts";
import { store } from "./store.ts";

/** `Account.Capabilities`. As on Flow, a public capability carries no entitlements. */
export class AccountCapabilities extends AccountView {
  get $type(): Type {
    return accountCapabilitiesType;
  }

  get storage(): StorageCapabilityIssuer {
    return new StorageCapabilityIssuer(this.$state);
  }

  get account(): AccountCapabilityIssuer {
    return new AccountCapabilityIssuer(this.$state);
  }

  get(path: string, wanted: ReferenceType): Capability {
    const controller = wanted.authorization ? undefined : this.publishedAt(path)?.$controllerFor(wanted);
    if (!controller) return invalidCapability(this.$state, path, wanted);
    return new Capability(this.$state.address, controller.$id, wanted);
  }

  borrow(path: string, wanted: ReferenceType): Reference | null {
    const reference = wanted.authorization ? null : this.publishedAt(path)?.borrow(wanted);
    return reference ?? missPublished(this.$state, path, wanted);
  }

  exists(path: string): boolean {
    return this.$state.stored.has(path);
  }

  publish(capability: Capability, path: string): void {
    const { address, stored } = this.$state;
    if (capability.address !== address) {
      const accounts = `of account ${capability.address} in account ${address}`;
      fail("capability-address-publishing", `cannot publish capability ${accounts}`);
    }
    if (capability.$borrowed.authorization) {
      const what = `capability of type \`${describeType(capability.$borrowed)}\` to the path ${path}`;
      fail("entitled-capability-publishing", `cannot publish ${what}: a public capability may carry no entitlements`, {
        type: capability.$borrowed,
        path,
      });
    }
    requireFree(this.$state, path);
    requireStorableName(capability.$borrowed);
    store(stored, path, capability);
    emitFlowEvent("CapabilityPublished", address, path, capability);
  }

  unpublish(path: string): Capability | null {
    const capability = this.publishedAt(path);
    if (!capability) return null;
    store(this.$state.stored, path, undefined);
    emitFlowEvent("CapabilityUnpublished", this.$state.address, path);
    return loadable(capability);
  }

  override $fields(): Field[] {
    return Object.entries({ storage: this.storage, account: this.account });
  }

  private publishedAt(path: string): Capability | undefined {
    const value = this.$state.stored.get(path);
    return value instanceof Capability ? value : undefined;
  }
}
