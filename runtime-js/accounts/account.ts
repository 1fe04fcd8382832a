import { accountType, fullyEntitledAccountType } from "../../frontend/types/built-in-types.ts";
import { referenceTo } from "../../frontend/types/constructors.ts";
import type { ReferenceType, Type } from "../../frontend/types/model.ts";
import { addressType, numberTypes } from "../../frontend/types/primitives.ts";
import type { CadenceNumber } from "../numbers/index.ts";
import { AccountState } from "../state/account-state.ts";
import { box } from "../values/base/forms.ts";
import type { Field } from "../values/base/value.ts";
import { accountOf, type Holder } from "../values/ownership/container.ts";
import { Reference } from "../values/ownership/reference.ts";
import { running } from "../world/execution.ts";
import { emitFlowEvent } from "../world/flow-events.ts";
import { AccountView, requireAccount } from "./account-view.ts";
import { AccountCapabilities } from "./capabilities.ts";
import { AccountContracts } from "./contracts.ts";
import { AccountInbox } from "./inbox.ts";
import { AccountKeys } from "./keys.ts";
import { AccountStorage } from "./storage.ts";

export class Account extends AccountView {
  get $type(): Type {
    return accountType;
  }

  get address(): string {
    return this.$state.address;
  }

  get balance(): CadenceNumber {
    return running().world.network.balanceOf(this.address);
  }

  get availableBalance(): CadenceNumber {
    requireAccount(this.address);
    return running().world.network.availableBalanceOf(this.address);
  }

  get storage(): AccountStorage {
    return new AccountStorage(this.$state);
  }

  get contracts(): AccountContracts {
    return new AccountContracts(this.$state);
  }

  get keys(): AccountKeys {
    return new AccountKeys(this.$state);
  }

  get inbox(): AccountInbox {
    return new AccountInbox(this.$state);
  }

  get capabilities(): AccountCapabilities {
    return new AccountCapabilities(this.$state);
  }

  override $fields(): Field[] {
    const { balance, availableBalance, storage, contracts, keys, inbox, capabilities } = this;
    return [
      ["address", box(this.address, addressType)],
      ["balance", box(balance, numberTypes.UFix64)],
      ["availableBalance", box(availableBalance, numberTypes.UFix64)],
      ...Object.entries({ storage, contracts, keys, inbox, capabilities }),
    ];
  }
}

export function accountReference(address: string, type: ReferenceType = fullyEntitledAccountType): Reference {
  return new Reference(new Account(running().world.accountAt(address)), type);
}

export function getAccount(address: string): Reference {
  return accountReference(address, referenceTo(accountType));
}

/** `Account(payer:)`. */
export function createAccount(payer: Reference): Reference {
  return accountReference(openAccount(payer.target instanceof Account ? payer.target.address : undefined));
}

/** Gives the address. */
export function openAccount(payer: string | undefined): string {
  const { world } = running();
  const address = world.nextAddress();
  if (payer) world.network.setUpAccount(address, payer);
  emitFlowEvent("AccountCreated", address);
  return address;
}

export function ownerOf(resource: Holder): Reference | null {
  const state = accountOf(resource);
  return state instanceof AccountState ? new Reference(new Account(state), referenceTo(accountType)) : null;
}
