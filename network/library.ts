import type { CadenceModule } from "../runtime-js/linking/module.ts";

/** The code of the standard contracts. Where the host can, it reads each part only when asked for it. */
export interface Library {
  /** Only a bundle lacks any. Its chains are without those contracts. */
  lacks?(name: string): boolean;
  contract(name: string): CadenceModule;
  /** The same with counters, which call `meter`. Without this, a chain that meters compiles the contract again. */
  meteredContract?(name: string, meter: object): CadenceModule;
  abi(): AbiCoder;
}

/** Types go by their Solidity names. Integers are `bigint`; addresses and bytes are hexadecimal with `0x`. */
export interface AbiCoder {
  encode(types: readonly string[], values: readonly unknown[]): Uint8Array;
  decode(types: readonly string[], data: Uint8Array): readonly unknown[];
}
