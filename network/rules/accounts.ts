// Accounts under `metering: "enforce"`: only those exist that the chain starts with, or that have been created.

import { hashAlgorithmType, signatureAlgorithmType } from "../../frontend/types/built-in-types.ts";
import { FULL_WEIGHT, SHA3_256 } from "../../runtime-js/chain/actions.ts";
import { fail } from "../../runtime-js/core/failure.ts";
import { change } from "../../runtime-js/core/journal.ts";
import { Table } from "../../runtime-js/core/table.ts";
import { decodeHex } from "../../runtime-js/numbers/hex.ts";
import type { KeyState } from "../../runtime-js/state/account-state.ts";
import { enumCase } from "../../runtime-js/values/composites/enum.ts";
import { running } from "../../runtime-js/world/execution.ts";
import type { NetworkName } from "../../runtime-js/world/network.ts";
import type { AccountRules } from "../../runtime-js/world/rules.ts";
import type { World } from "../../runtime-js/world/world.ts";
import { addressOfRole, systemAddresses } from "../genesis.ts";
import { addressAt, SYSTEM_ACCOUNTS } from "./addresses.ts";

/** All accounts that the host makes have it. It is the generator of the curve P-256, so its private key is 1. */
export const SHARED_KEY =
  "6b17d1f2e12c4247f8bce6e563a440f277037d812deb33a0f4a13945d898c296" +
  "4fe342e2fe1a7f9b8ee7eb4a7c0f9e162bce33576b315ececbb6406837bf51f5";
export const ECDSA_P256 = 1;

export class FlowAccounts implements AccountRules {
  readonly #world: World;
  readonly #network: NetworkName;
  readonly #existing = new Table<string, true>();
  #isRemovalRestricted = true;

  /** Takes a world in which nothing has run. Only the network of `flow test` starts with accounts for users. */
  constructor(world: World, network: NetworkName) {
    this.#world = world;
    this.#network = network;
    if (network !== "testing") change(world.counters).accounts = SYSTEM_ACCOUNTS;
    for (const address of network === "testing" ? world.accounts.keys() : systemAddresses(network)) {
      this.#existing.set(address, true);
      if (address !== addressOfRole(network, "executor")) this.giveKey(address);
    }
  }

  nextAddress(): string {
    const counters = change(this.#world.counters);
    for (;;) {
      const address = addressAt(this.#network, ++counters.accounts);
      if (!this.#existing.has(address)) return address;
    }
  }

  exists(address: string): boolean {
    return this.#existing.has(address);
  }

  open(address: string, payer: string | undefined): void {
    this.#existing.set(address, true);
    if (!payer) this.giveKey(address);
  }

  giveKey(address: string): void {
    const account = this.#world.accountAt(address);
    if (account.keys.length === 0) change(account).keys = [sharedKey()];
  }

  /** The host's own runs are free to set up any address. */
  requireAccount(address: string): void {
    if (this.#existing.has(address) || !running().terms) return;
    fail("account-not-found", `[Error Code: 1201] account not found for address ${address.slice(2)}`);
  }

  requireRightToRemove(): void {
    const { serviceAddress } = this.#world.network;
    if (!this.#isRemovalRestricted || running().signers.includes(serviceAddress)) return;
    const phrase = "removing contracts requires authorization from specific accounts";
    const remedy = `the service account ${serviceAddress} must be among the signers`;
    fail("contract-removal", `[Error Code: 1056] (RemoveContract) is not authorized: ${phrase}: ${remedy}`);
  }

  allowAnyRemoval(): void {
    this.#isRemovalRestricted = false;
  }
}

export function sharedKey(): KeyState {
  return {
    publicKey: Uint8Array.from(decodeHex(SHARED_KEY)),
    signatureAlgorithm: enumCase(signatureAlgorithmType, ECDSA_P256),
    hashAlgorithm: enumCase(hashAlgorithmType, SHA3_256),
    weight: FULL_WEIGHT,
    isRevoked: false,
  };
}
