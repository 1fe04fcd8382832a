// Transactions that the host makes up itself. Each runs inside `Ledger.transaction`.

import { hashAlgorithmType } from "../../frontend/types/built-in-types.ts";
import { openAccount } from "../accounts/account.ts";
import { addContract, requireAbsent, updateContract } from "../accounts/deployment.ts";
import { AccountKeys } from "../accounts/keys.ts";
import type { PublicKey } from "../library/cryptography.ts";
import { enumCase } from "../values/composites/enum.ts";
import { running } from "../world/execution.ts";
import type { ArgumentSource, Program } from "./entry.ts";

export const SHA3_256 = 3;
export const FULL_WEIGHT = 1000 * 100_000_000;

/** The service account pays. A key is added with SHA3_256 and full weight. Gives the address. */
export function createAccount(key?: PublicKey): string {
  const { world } = running();
  const address = openAccount(world.network.serviceAddress);
  if (key) addFullKey(address, key);
  else world.accountRules?.giveKey(address);
  return address;
}

/** Does nothing to an account that has a key. */
export function addFullKey(address: string, key: PublicKey): void {
  const keys = new AccountKeys(running().world.accountAt(address));
  if (keys.count === 0) keys.add(key, enumCase(hashAlgorithmType, SHA3_256), FULL_WEIGHT);
}

export interface Installation {
  readonly address: string;
  /** Without it, the contract has the name that it declares. */
  readonly name?: string | undefined;
  readonly path?: string | undefined;
  readonly arguments: ArgumentSource;
  /** Whether a contract of that name in the account is updated, where it would otherwise be an error. */
  readonly mayUpdate?: boolean | undefined;
}

export function deploy(contract: Program, installation: Installation): void {
  const { world } = running();
  const { address, path, mayUpdate } = installation;
  const module =
    typeof contract === "string" ? world.compileContract(contract, address, installation.name, path) : contract;
  const name = installation.name ?? module.name ?? "";
  const previous = mayUpdate ? world.contractAt(address, name) : undefined;
  if (previous) {
    updateContract(previous, module);
    return;
  }
  requireAbsent(address, name);
  addContract(address, name, module, installation.arguments);
}
