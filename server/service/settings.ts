import type { Outcome } from "../execution/producer.ts";
import type { Fault } from "../execution/programs.ts";
import { limits } from "../model/limits.ts";
import type { BlockHeader } from "../model/records.ts";

/** The rules of a running network. Unlike `ChainSettings`, they may differ each time that a stored chain is opened. */
export interface ServiceSettings {
  /** In milliseconds. At 0, each transaction gets a block as it arrives. */
  readonly blockTime: number;
  /** How many blocks old a transaction's reference block may be. At 0 it may have any age, or be absent. */
  readonly transactionExpiry: number;
  readonly checksSignatures: boolean;
  readonly transactionGas: number;
  readonly scriptGas: number;
}

/** The emulator's. */
export const defaultSettings: ServiceSettings = {
  blockTime: 0,
  transactionExpiry: 10,
  checksSignatures: true,
  transactionGas: limits.transactionGas,
  scriptGas: limits.scriptGas,
};

/** Hears of what happens on the network, so as to show it. */
export interface Monitor {
  transaction?(outcome: Outcome, block: BlockHeader): void;
  script?(logs: readonly string[], fault: Fault | undefined): void;
  /** Of a transaction that was refused on arrival. */
  refusal?(message: string): void;
  /** An exception that no request was there to be answered with. */
  problem?(error: unknown): void;
}
