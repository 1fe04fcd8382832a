import { fail } from "../core/failure.ts";
import type { CadenceNumber } from "../numbers/index.ts";
import type { Deployment } from "../state/account-state.ts";
import type { World } from "./world.ts";

export const networkNames = ["testing", "emulator", "testnet", "mainnet"] as const;
export type NetworkName = (typeof networkNames)[number];

export const evmForks = ["osaka", "amsterdam"] as const;
export type EvmFork = (typeof evmForks)[number];

/** The answers that the language leaves to the network. Amounts are `UFix64`. */
export interface Network {
  readonly serviceAddress: string;
  /** Loads the contract that the network provides under this name, at this address if one is given. */
  standardContract(name: string, address: string | undefined): Deployment | undefined;
  /** The contracts that an account started with, and that have not been loaded yet. */
  unloadedContractsAt(address: string, onlyCompiled?: boolean): string[];
  /** Comes before a contract is updated or removed. */
  beforeReplacing(address: string, name: string): void;
  /** Called where an import finds nothing. It fails if it knows why. */
  explainMissing(name: string): void;
  /** Gives an account its FLOW vault. Without a payer, that is free and happens only if it has none. */
  setUpAccount(address: string, payer?: string): void;
  balanceOf(address: string): CadenceNumber;
  availableBalanceOf(address: string): CadenceNumber;
  storageCapacityOf(address: string): CadenceNumber;
  mint(address: string, amount: CadenceNumber): void;
  /** Comes first in every run. */
  beginRun(): void;
  /** Runs the network's own transactions at the end of the open block. */
  closeBlock(): void;
}

/** Filled in by importing `cadence-js/standard`, so that a bundle which needs no standard contract holds none. */
export const standard: { createNetwork?: (world: World, name: NetworkName, evmFork: EvmFork) => Network } = {};

/** No contracts and no FLOW. */
export const bareNetwork: Network = {
  serviceAddress: "0x0000000000000001",
  standardContract: () => undefined,
  unloadedContractsAt: () => [],
  beforeReplacing: () => {},
  explainMissing: () => {},
  setUpAccount: () => {},
  balanceOf: () => 0,
  availableBalanceOf: () => 0,
  storageCapacityOf: () => 0,
  mint: () => fail("not-supported", "a bare chain has no FLOW"),
  beginRun: () => {},
  closeBlock: () => {},
};

const ADVICE = 'add `import "cadence-js/standard"` before the chain is created';

function failWithoutFlow(): never {
  fail("no-standard-contracts", `this chain has no FLOW, since the standard contracts are not loaded: ${ADVICE}`);
}

/** Of a chain that is not bare, where nothing has imported the standard contracts. */
export const unloadedNetwork: Network = {
  ...bareNetwork,
  explainMissing: (name) =>
    fail("contract-not-found", `no contract \`${name}\` is deployed: if it is a standard one, ${ADVICE}`),
  balanceOf: failWithoutFlow,
  availableBalanceOf: failWithoutFlow,
  mint: failWithoutFlow,
};
