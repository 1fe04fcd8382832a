import { EMPTY_SLOT, UNUSED_ACCOUNT } from "../base/accounts.ts";
import type { Account, WorkingState } from "../base/engine.ts";
import type { EvmState } from "./state.ts";

/** The changes of one EVM transaction. They reach the journal only when it ends, and those of a dry run never do. */
export class Draft implements WorkingState {
  readonly #base: EvmState;
  /** `null` for an account that has destroyed itself. */
  readonly #accounts = new Map<string, Account | null>();
  readonly #slots = new Map<string, string>();
  readonly #undoings: (() => void)[] = [];

  constructor(base: EvmState) {
    this.#base = base;
  }

  account(address: string): Account {
    return this.#find(address) ?? UNUSED_ACCOUNT;
  }

  exists(address: string): boolean {
    return Boolean(this.#find(address));
  }

  /** Sending nothing to an unused address does not make it an account. */
  update(address: string, fields: Partial<Account>): void {
    const account = { ...this.account(address), ...fields };
    const isEmpty = !account.balance && !account.nonce && !fields.code;
    if (!isEmpty || this.exists(address)) this.#set(this.#accounts, address, account);
  }

  addBalance(address: string, amount: bigint): void {
    this.update(address, { balance: this.account(address).balance + amount });
  }

  /** Only a contract that this transaction has made can destroy itself, so all its slots are in the draft. */
  remove(address: string): void {
    this.#set(this.#accounts, address, null);
    for (const key of this.#slots.keys()) if (key.startsWith(address)) this.#set(this.#slots, key, EMPTY_SLOT);
  }

  slot(address: string, key: string): string {
    return this.#slots.get(address + key) ?? this.originalSlot(address, key);
  }

  originalSlot(address: string, key: string): string {
    return this.#base.slots.get(address + key) ?? EMPTY_SLOT;
  }

  setSlot(address: string, key: string, value: string): void {
    this.#set(this.#slots, address + key, value);
  }

  checkpoint(): () => void {
    const count = this.#undoings.length;
    return () => {
      for (const undo of this.#undoings.splice(count).reverse()) undo();
    };
  }

  commit(): void {
    const { accounts, slots } = this.#base;
    for (const [address, account] of this.#accounts) {
      if (account) accounts.set(address, account);
      else accounts.delete(address);
    }
    for (const [key, value] of this.#slots) {
      if (value === EMPTY_SLOT) slots.delete(key);
      else slots.set(key, value);
    }
  }

  #find(address: string): Account | null | undefined {
    return this.#accounts.has(address) ? this.#accounts.get(address) : this.#base.accounts.get(address);
  }

  #set<Item>(changes: Map<string, Item>, key: string, item: Item): void {
    const before = changes.get(key);
    this.#undoings.push(() => (before === undefined ? changes.delete(key) : changes.set(key, before)));
    changes.set(key, item);
  }
}
