import { accountInboxType } from "../../frontend/types/built-in-types.ts";
import { capabilityOf } from "../../frontend/types/constructors.ts";
import type { Type } from "../../frontend/types/model.ts";
import type { Value } from "../values/base/value.ts";
import { forceCast } from "../values/operations/casts.ts";
import { requireStorableName } from "../values/operations/storability.ts";
import { running } from "../world/execution.ts";
import { emitFlowEvent } from "../world/flow-events.ts";
import { AccountView, requireAccount } from "./account-view.ts";
import type { Capability } from "./capability.ts";
import { store } from "./store.ts";

export class AccountInbox extends AccountView {
  get $type(): Type {
    return accountInboxType;
  }

  publish(capability: Capability, name: string, recipient: string): void {
    requireAccount(this.$state.address);
    requireStorableName(capability.$borrowed);
    emitFlowEvent("InboxValuePublished", this.$state.address, recipient, name, capability.$type);
    store(this.$state.inbox, name, { recipient, capability });
  }

  unpublish(name: string, borrowed: Type): Value {
    const { inbox, address } = this.$state;
    const published = inbox.get(name);
    if (!published) return null;
    store(inbox, name, undefined);
    emitFlowEvent("InboxValueUnpublished", address, name);
    return forceCast(published.capability, capabilityOf(borrowed));
  }

  claim(name: string, provider: string, borrowed: Type): Value {
    const { inbox } = running().world.accountAt(provider);
    const published = inbox.get(name);
    if (published?.recipient !== this.$state.address) return null;
    store(inbox, name, undefined);
    emitFlowEvent("InboxValueClaimed", provider, published.recipient, name);
    return forceCast(published.capability, capabilityOf(borrowed));
  }
}
