// Accounts as clients see them.

import { hashAlgorithmType, signatureAlgorithmType } from "../../frontend/types/built-in-types.ts";
import { sharedKey } from "../../network/rules/accounts.ts";
import { FULL_WEIGHT } from "../../runtime-js/chain/actions.ts";
import { change } from "../../runtime-js/core/journal.ts";
import { hashAlgorithms, signatureAlgorithms } from "../../runtime-js/cryptography/algorithms.ts";
import type { KeyState } from "../../runtime-js/state/account-state.ts";
import { enumCase } from "../../runtime-js/values/composites/enum.ts";
import type { World } from "../../runtime-js/world/world.ts";
import type { Account, AccountKey } from "../model/answers.ts";
import { refuse } from "../model/errors.ts";
import type { PublicKey } from "../model/keys.ts";
import type { Address, Transaction } from "../model/records.ts";
import { deployedCode } from "./contract-code.ts";

/** 1.0 as a `UFix64`. */
const ONE = 100_000_000;

/** On a chain that does not enforce Flow's rules, every address is an account. */
export function accountExists({ accountRules }: World, address: Address): boolean {
  return accountRules?.exists(address) ?? true;
}

export function readAccount(world: World, address: Address): Account {
  if (!accountExists(world, address)) refuse("not-found", `could not find account with address ${address.slice(2)}`);
  const done = world.ledger.script(() => {
    const sourceOf = (name: string) => deployedCode(world, world.requireContract(name, address));
    const contracts = new Map(world.contractNamesAt(address).map((name) => [name, sourceOf(name)]));
    return { balance: BigInt(world.network.balanceOf(address)), contracts };
  });
  if ("error" in done) throw done.error;
  return { address, keys: keysOf(world, address).map(describeKey), ...done.result };
}

/** On a chain that does not enforce Flow's rules, accounts start without keys. Such a one has the shared key here. */
export function keysOf(world: World, address: Address): readonly KeyState[] {
  const keys = world.accounts.get(address)?.keys ?? [];
  return keys.length === 0 && !world.accountRules ? [sharedKey()] : keys;
}

export function describeKey(key: KeyState, index: number): AccountKey {
  return {
    index,
    publicKey: Buffer.from(key.publicKey).toString("hex"),
    signatureAlgorithm: nameIn(signatureAlgorithms, Number(key.signatureAlgorithm.rawValue)),
    hashAlgorithm: nameIn(hashAlgorithms, Number(key.hashAlgorithm.rawValue)),
    weight: weightOf(key),
    sequenceNumber: key.sequenceNumber ?? 0,
    isRevoked: key.isRevoked,
  };
}

export function weightOf(key: KeyState): number {
  return Number(key.weight) / ONE;
}

export function fullKey({ publicKey, signatureAlgorithm, hashAlgorithm }: PublicKey): KeyState {
  return {
    publicKey: Uint8Array.from(Buffer.from(publicKey, "hex")),
    signatureAlgorithm: enumCase(signatureAlgorithmType, signatureAlgorithms[signatureAlgorithm]),
    hashAlgorithm: enumCase(hashAlgorithmType, hashAlgorithms[hashAlgorithm]),
    weight: FULL_WEIGHT,
    isRevoked: false,
  };
}

/** It is a run of its own, so that it stays if the transaction then fails. */
export function raiseSequenceNumber(
  world: World,
  { address, keyIndex, sequenceNumber }: Transaction["proposalKey"],
): void {
  const keys = keysOf(world, address);
  const key = keys[keyIndex];
  if (!key) return;
  world.ledger.transaction(() => {
    change(world.accountAt(address)).keys = keys.with(keyIndex, { ...key, sequenceNumber: sequenceNumber + 1 });
  });
}

function nameIn<Name extends string>(algorithms: Readonly<Record<Name, number>>, rawValue: number): Name {
  for (const name in algorithms) if (algorithms[name] === rawValue) return name;
  throw new Error(`no algorithm has the raw value ${rawValue}`);
}
