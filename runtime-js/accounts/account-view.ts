import type { Type } from "../../frontend/types/model.ts";
import type { AccountState } from "../state/account-state.ts";
import { CadenceObject } from "../values/base/value.ts";
import { running } from "../world/execution.ts";

/** Comes before whatever Flow refuses for an address that is no account. */
export function requireAccount(address: string): void {
  running().world.accountRules?.requireAccount(address);
}

/** `Account`, or one of its nested types: a view of the account's state that has none of its own. */
export abstract class AccountView extends CadenceObject {
  abstract override get $type(): Type;
  protected readonly $state: AccountState;

  constructor(state: AccountState) {
    super();
    this.$state = state;
  }

  override $logged(): string {
    return this.$state.address;
  }
}
