// The accounts that the wallet signs for: the project's, and its own. Its own have the service account's key, and are
// listed in that account's storage. So the list is part of the chain, and follows it through rollbacks and restarts.

import type { Account } from "../model/answers.ts";
import { quote, refuse, ServerError } from "../model/errors.ts";
import { parseAddress } from "../model/identifiers.ts";
import { type KnownAccount, publicKeyOf } from "../model/keys.ts";
import type { Address } from "../model/records.ts";
import type { Service } from "../service/service.ts";

const STARTING_BALANCE = "1000.0";
const LONGEST_NAME = 60;
const MOST_CREATED = 200;
const ADDRESS = /^(0x)?[\da-f]{16}$/;

const LIST = `access(all) fun main(service: Address): [[String]] {
  return getAuthAccount<auth(CopyValue) &Account>(service).storage.copy<[[String]]>(from: /storage/devWalletAccounts) ?? []
}`;

const IMPORTS = 'import "FlowToken"\nimport "FungibleToken"';

const MINT_TO_ACCOUNT = `let minter <- service.storage.borrow<&FlowToken.Administrator>(from: /storage/flowTokenAdmin)!
      .createNewMinter(allowedAmount: amount)
    let receiver = account.capabilities.borrow<&{FungibleToken.Receiver}>(/public/flowTokenReceiver)
      ?? panic("the account has no receiver for FLOW")
    receiver.deposit(from: <-minter.mintTokens(amount: amount))
    destroy minter`;

const FUND = `${IMPORTS}
transaction(address: Address, amount: UFix64) {
  prepare(service: auth(BorrowValue) &Account) {
    let account = getAccount(address)
    ${MINT_TO_ACCOUNT}
  }
}`;

function creation({ key }: KnownAccount): string {
  const { publicKey, signatureAlgorithm, hashAlgorithm } = publicKeyOf(key);
  return `${IMPORTS}
transaction(name: String, amount: UFix64) {
  prepare(service: auth(Storage) &Account) {
    let account = Account(payer: service)
    account.keys.add(
      publicKey: PublicKey(publicKey: "${publicKey}".decodeHex(), signatureAlgorithm: SignatureAlgorithm.${signatureAlgorithm}),
      hashAlgorithm: HashAlgorithm.${hashAlgorithm},
      weight: 1000.0
    )
    let listed = service.storage.load<[[String]]>(from: /storage/devWalletAccounts) ?? []
    listed.append([name, account.address.toString()])
    service.storage.save(listed, to: /storage/devWalletAccounts)
    ${MINT_TO_ACCOUNT}
  }
}`;
}

export interface WalletAccount extends KnownAccount {
  /** In hundred-millionths of a FLOW. */
  readonly balance: bigint;
}

export class WalletAccounts {
  readonly #service: Service;
  readonly #known: readonly KnownAccount[];
  readonly #serviceAccount: KnownAccount;

  /** The service account is the first of `known`. */
  constructor(service: Service, known: readonly KnownAccount[]) {
    this.#service = service;
    this.#known = known;
    this.#serviceAccount = known[0] ?? refuse("unavailable", "the wallet lacks the service account's key");
  }

  /** Those that exist by now, and whose key we still hold. */
  list(): WalletAccount[] {
    return [...this.#known, ...this.#created()].flatMap((account) => this.#ifUsable(account) ?? []);
  }

  /** By its name, or by its address with or without `0x`. */
  find(wanted: string): WalletAccount {
    const address = ADDRESS.test(wanted) && parseAddress(wanted, "the account");
    const among = (accounts: readonly KnownAccount[]) =>
      accounts
        .filter((account) => account.name === wanted || account.address === address)
        .flatMap((account) => this.#ifUsable(account) ?? [])[0];
    const found = among(this.#known) ?? among(this.#created());
    return found ?? refuse("not-found", `the wallet has no key for the account ${quote(wanted)}: log in again`);
  }

  /** Without a name, it gets a numbered one. */
  async create(wanted: string): Promise<WalletAccount> {
    const created = this.#created();
    if (created.length >= MOST_CREATED) refuse("conflict", `the wallet makes at most ${MOST_CREATED} accounts`);
    const taken = new Set([...this.#known, ...created].map(({ name }) => name));
    let name = wanted.trim().normalize();
    for (let number = 1; name === ""; number++) if (!taken.has(`Account ${number}`)) name = `Account ${number}`;
    if (name.length > LONGEST_NAME || /[\p{Cc}\p{Cs}]/u.test(name) || ADDRESS.test(name)) {
      refuse("invalid", `a name must be one line of at most ${LONGEST_NAME} characters, and no address`);
    }
    if (taken.has(name)) refuse("conflict", `there is already an account named ${quote(name)}`);
    await this.#transact(
      creation(this.#serviceAccount),
      argument("String", name),
      argument("UFix64", STARTING_BALANCE),
    );
    return this.find(name);
  }

  /** `amount` is in FLOW, which is minted for it. */
  async fund({ address }: KnownAccount, amount: string): Promise<WalletAccount> {
    const [, whole, fraction = "0"] = /^(\d{1,9})(?:\.(\d{1,8}))?$/.exec(amount) ?? [];
    if (!whole) refuse("invalid", `an amount must be a number of FLOW below a billion, not ${quote(amount)}`);
    await this.#transact(FUND, argument("Address", address), argument("UFix64", `${whole}.${fraction}`));
    return this.find(address);
  }

  #created(): KnownAccount[] {
    const { address: home, key } = this.#serviceAccount;
    const rows: { value: { value: [{ value: string }, { value: Address }] }[] } = JSON.parse(
      this.#service.executeScript(LIST, [argument("Address", home)]),
    );
    return rows.value.map(({ value: [name, address] }) => ({
      name: name.value,
      address: address.value,
      keyIndex: 0,
      key,
    }));
  }

  #ifUsable(account: KnownAccount): WalletAccount | undefined {
    const state = this.#stateOf(account.address);
    const key = state?.keys[account.keyIndex];
    const isOurs = key && !key.isRevoked && key.publicKey === publicKeyOf(account.key).publicKey;
    return state && isOurs ? { ...account, balance: state.balance } : undefined;
  }

  #stateOf(address: Address): Account | undefined {
    try {
      return this.#service.account(address);
    } catch (error) {
      if (error instanceof ServerError) return undefined;
      throw error;
    }
  }

  async #transact(script: string, ...args: string[]): Promise<void> {
    const { error } = await this.#service.transact(script, args, [this.#serviceAccount.address]);
    if (error) refuse("invalid", error.message);
  }
}

function argument(type: string, value: string): string {
  return JSON.stringify({ type, value });
}
