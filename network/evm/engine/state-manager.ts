import type { AccountFields, StateManagerInterface } from "@ethereumjs/common";
import { Account, type Address, KECCAK256_NULL, KECCAK256_RLP, setLengthLeft, unpadBytes } from "@ethereumjs/util";
import { codeOf } from "../base/accounts.ts";
import { fromHex, toHex } from "../base/bytes.ts";
import type { WorkingState } from "../base/engine.ts";

/** Our state as the library wants it. It changes the accounts that it gets, so each is a new object. */
export class StateManager implements StateManagerInterface {
  readonly #state: WorkingState;
  readonly #undoings: (() => void)[] = [];

  readonly originalStorageCache = {
    get: async (address: Address, key: Uint8Array) => unpadded(this.#state.originalSlot(nameOf(address), toHex(key))),
    clear: () => {},
  };

  constructor(state: WorkingState) {
    this.#state = state;
  }

  async getAccount(address: Address): Promise<Account | undefined> {
    const name = nameOf(address);
    if (!this.#state.exists(name)) return undefined;
    const { nonce, balance, code } = this.#state.account(name);
    const size = code.bytes.length;
    return new Account(nonce, balance, KECCAK256_RLP, size > 0 ? code.hash : KECCAK256_NULL, size);
  }

  async putAccount(address: Address, { nonce, balance }: Account = new Account()): Promise<void> {
    this.#state.update(nameOf(address), { nonce, balance });
  }

  async modifyAccountFields(address: Address, fields: AccountFields): Promise<void> {
    const account = this.#state.account(nameOf(address));
    const { nonce = account.nonce, balance = account.balance } = fields;
    this.#state.update(nameOf(address), { nonce, balance });
  }

  async deleteAccount(address: Address): Promise<void> {
    this.#state.remove(nameOf(address));
  }

  async getCode(address: Address): Promise<Uint8Array> {
    return this.#state.account(nameOf(address)).code.bytes;
  }

  async getCodeSize(address: Address): Promise<number> {
    return (await this.getCode(address)).length;
  }

  async putCode(address: Address, code: Uint8Array): Promise<void> {
    this.#state.update(nameOf(address), { code: codeOf(code.slice()) });
  }

  async getStorage(address: Address, key: Uint8Array): Promise<Uint8Array> {
    return unpadded(this.#state.slot(nameOf(address), toHex(key)));
  }

  async putStorage(address: Address, key: Uint8Array, value: Uint8Array): Promise<void> {
    this.#state.setSlot(nameOf(address), toHex(key), toHex(setLengthLeft(value, 32)));
  }

  /** Comes before a deployment. Only code fills slots, so an address that is free has none. */
  async clearStorage(): Promise<void> {}

  async checkpoint(): Promise<void> {
    this.#undoings.push(this.#state.checkpoint());
  }

  async commit(): Promise<void> {
    this.#undoings.pop();
  }

  async revert(): Promise<void> {
    this.#undoings.pop()?.();
  }

  clearCaches(): void {}

  readonly getStateRoot = unused;
  readonly setStateRoot = unused;
  readonly hasStateRoot = unused;
  readonly shallowCopy = unused;
}

function unused(): never {
  throw new Error("Flow's EVM has no state root, and its state is never copied by the engine");
}

function nameOf(address: Address): string {
  return toHex(address.bytes);
}

function unpadded(slot: string): Uint8Array {
  return unpadBytes(fromHex(slot));
}
