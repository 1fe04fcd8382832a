import type { Type } from "../../frontend/types/model.ts";
import type { Cryptography } from "../cryptography/cryptography.ts";
import type { Callable } from "../values/operations/function.ts";
import type { Slot } from "./fields.ts";
import type { Unit } from "./unit.ts";

/** All that emitted code may call, by name. */
export type RuntimeInterface = Readonly<Record<string, unknown>>;

/** A compiled program: the default export of a built module. It holds code only, so chains can share it. */
export interface CadenceModule {
  /** The version of the runtime interface that `link` is written against. */
  readonly runtime: number;
  /** `other` is a program that can only be checked, such as a file of two contracts. */
  readonly kind: "contract" | "transaction" | "script" | "library" | "other";
  /** Of a contract or a library. */
  readonly name?: string | undefined;
  readonly path: string;
  /** Without an address, the chain finds the contract by its name. */
  readonly imports: readonly { readonly name: string; readonly address?: string | undefined }[];
  /** A lean module has neither this, nor `anchor`, nor `positions`. */
  readonly source?: string;
  /** Stands for the source in a lean contract. */
  readonly digest?: SourceDigest;
  /** Calls `probe`, whose stack then tells where the host has put this code, and whether it applies source maps. */
  anchor?(probe: () => void): void;
  readonly positions?: Positions;
  /** A module that works out its `positions` on demand answers this sooner. The line counts from that of `anchor`. */
  placeAt?(line: number, column: number): Place | undefined;
  /** A built module that hashes or verifies brings the code for it, so that other bundles go without. */
  readonly cryptography?: Cryptography;
  /** Whether the code counts Flow's computation, which that of `cdc build` never does. */
  readonly isMetered?: boolean;
  /** Runs once per chain. */
  link(runtime: RuntimeInterface, unit: Unit): EntryPoint | undefined;
}

/** What a deployment needs to know of a contract's source. */
export interface SourceDigest {
  /** In bytes of UTF-8. */
  readonly size: number;
  /** SHA3-256, in hexadecimal. */
  readonly hash: string;
}

/** Maps the emitted code to Cadence as a source map does, but each name is that of the enclosing Cadence function. */
export interface Positions {
  readonly names: readonly string[];
  readonly mappings: string;
  /** The line of `anchor`, from 0. */
  readonly anchor: number;
  /** Of the text of `link`. It is another if a bundler has printed the code anew. */
  readonly length: number;
}

/** A place in the source, and the name of the Cadence function around it. Both numbers count from 1. */
export interface Place {
  readonly name: string;
  readonly line: number;
  readonly column: number;
}

export interface EntryPoint {
  /** Gives the top-level variables their values, anew for each run. */
  readonly initialize?: (() => void) | undefined;
  readonly parameters: readonly Slot[];
  /** Of a transaction. Their accounts follow the arguments. */
  readonly signers?: readonly Type[] | undefined;
  /** Of a script. */
  readonly result?: Type | undefined;
  readonly main: Callable;
}
