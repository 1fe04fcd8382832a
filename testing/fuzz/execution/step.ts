import { numberTypes } from "../../../frontend/types/primitives.ts";
import type { PendingTransaction } from "../../framework/test-chain.ts";
import type { Source, Unreadable } from "../../host.ts";
import type { TestProblem } from "../../results.ts";
import { type Input, numberInput } from "../inputs/input.ts";
import { YEAR } from "../inputs/numbers.ts";
import type { Parameter } from "../inputs/shape.ts";

/** One call, as plain data. */
export interface Step {
  /** Of its `Callable`. */
  readonly name: string;
  readonly inputs: readonly Input[];
}

export type Callable = FunctionCallable | TransactionCallable | PauseCallable;

interface Named {
  readonly name: string;
  readonly parameters: readonly Parameter[];
}

export interface FunctionCallable extends Named {
  readonly kind: "property" | "action";
}

/** Its name is its path from the project's root. Its signers are its first parameters. */
export interface TransactionCallable extends Named {
  readonly kind: "transaction";
  readonly program: Source;
  /** Absent for one of ours, which has no file. */
  readonly pathFromTest?: string;
  readonly signers: number;
  /** In place of those. */
  readonly fixedSigners?: readonly string[];
}

/** Its one parameter is a number of seconds or of blocks. */
export interface PauseCallable extends Named {
  readonly kind: "time" | "blocks";
  readonly longest: bigint;
}

export interface TransactionFile {
  readonly pathFromRoot: string;
  readonly pathFromTest: string;
  readonly source: Source | Unreadable;
}

const count = { kind: "number", type: numberTypes.Int } as const;

export const moveTime: PauseCallable = {
  kind: "time",
  name: "Test.moveTime",
  parameters: [{ name: "seconds", shape: count }],
  longest: BigInt(10 * YEAR),
};

export const commitBlocks: PauseCallable = {
  kind: "blocks",
  name: "Test.commitBlock",
  parameters: [{ name: "blocks", shape: count }],
  longest: 5000n,
};

export function pause({ name }: PauseCallable, length: bigint): Step {
  return { name, inputs: [numberInput(count.type, length)] };
}

export function signersOf({ signers, fixedSigners }: TransactionCallable, { inputs }: Step): readonly string[] {
  return fixedSigners ?? inputs.slice(0, signers).map((input) => (input.kind === "account" ? input.value : ""));
}

export function lengthOf({ inputs: [length] }: Step): bigint {
  return length?.kind === "number" ? length.value : 0n;
}

/** What a search looks into: one property, or the sequences of one file. */
export interface Target {
  readonly name: string;
  readonly isSequence: boolean;
  /** Without pauses. */
  readonly callables: readonly Callable[];
  /** The search ends once each of these has a finding. */
  readonly goals: readonly string[];
}

/** No function can have this name. */
export const SEQUENCES = "(sequences)";

export interface Violation {
  /** Of the function of the test file, or of the contract's function with the post-condition. */
  readonly name: string;
  /** Violations of the same key are one finding. */
  readonly key: string;
  /** Absent where the function has returned `false`. */
  readonly problem: TestProblem | undefined;
  /** For a post-condition: the transactions of the step, up to the one in which it was false. */
  readonly transactions?: readonly PendingTransaction[];
}

export interface Outcome {
  /** A refused step is undone. An idle one is an action that has run to its end, though its transactions have failed. */
  readonly status: "taken" | "idle" | "refused";
  /** Absent for a success, which is refused too if it has changed nothing. */
  readonly reason?: string | undefined;
  readonly violation?: Violation | undefined;
}
