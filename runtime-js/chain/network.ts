import { numberTypes } from "../../frontend/types/primitives.ts";
import type { AccountState, Deployment } from "../accounts/state.ts";
import { fail } from "../failure.ts";
import { type CadenceNumber, represent } from "../numbers/index.ts";

/** The answers that the language leaves to the network. Amounts and times are `UFix64`. */
export interface Network {
  /** The contract that the network provides under this name, at this address if one is given. */
  standardContract(name: string, address: string | undefined): Deployment | undefined;
  setUpAccount(address: string, payer: string): void;
  balanceOf(address: string): CadenceNumber;
  availableBalanceOf(address: string): CadenceNumber;
  storageUsedBy(account: AccountState): CadenceNumber;
  storageCapacityOf(address: string): CadenceNumber;
  currentHeight(): number;
  timestampAt(height: number): CadenceNumber;
}

/** No contracts and no FLOW, and one block that is always open. */
export function bareNetwork(): Network {
  const timestamp = represent(numberTypes.UFix64, BigInt(Math.floor(Date.now() / 1000)) * 100_000_000n);
  return {
    standardContract: () => undefined,
    setUpAccount: () => {},
    balanceOf: () => 0,
    availableBalanceOf: () => 0,
    storageUsedBy: () => fail("not-supported", "`storage.used` is not supported"),
    storageCapacityOf: () => 0,
    currentHeight: () => 1,
    timestampAt: () => timestamp,
  };
}
