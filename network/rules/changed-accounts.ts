// Finds the accounts that a transaction has changed, without a look at the others. A value does not know its account,
// but the cache behind `storage.used` does: once an account has been measured, any change within it reaches its tables.

import { CachedEntry } from "../../runtime-js/accounts/size-cache.ts";
import { storageUsedBy } from "../../runtime-js/accounts/storage-size.ts";
import type { AccountState } from "../../runtime-js/state/account-state.ts";
import type { World } from "../../runtime-js/world/world.ts";

export interface Usage {
  readonly address: string;
  readonly used: number;
}

export class ChangedAccounts {
  readonly #world: World;
  readonly #watched = new WeakSet<AccountState>();
  readonly #changed = new Set<AccountState>();
  #mayHaveNew = true;

  constructor(world: World) {
    this.#world = world;
    new CachedEntry(this, () => {
      this.#mayHaveNew = true;
    }).dependsOn(world.accounts);
  }

  /** Measures the accounts that have changed since the last call, be it by a rollback. */
  take(): Usage[] {
    const { accounts } = this.#world;
    if (this.#mayHaveNew) {
      for (const account of accounts.values()) if (!this.#watched.has(account)) this.#changed.add(account);
      this.#mayHaveNew = false;
    }
    const usages: Usage[] = [];
    for (const account of this.#changed) {
      const { address } = account;
      if (accounts.get(address) === account) usages.push({ address, used: this.#measure(account) });
      else this.#watched.delete(account);
      this.#changed.delete(account);
    }
    return usages.filter(({ address }) => !isBlank(this.#world.accountAt(address)));
  }

  #measure(account: AccountState): number {
    const used = storageUsedBy(account);
    const { stored, controllers, inbox, contracts } = account;
    const entry = new CachedEntry(this, () => this.#changed.add(account));
    for (const part of [account, stored, controllers, inbox, contracts, ...contracts.values()]) entry.dependsOn(part);
    this.#watched.add(account);
    return used;
  }
}

/** A mere look at an address gives it a state. */
function isBlank({ stored, controllers, inbox, contracts, keys }: AccountState): boolean {
  return stored.size + controllers.size + inbox.size + contracts.size + keys.length === 0;
}
