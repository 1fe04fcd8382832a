// How a module's `.d.ts` types the calls that take it. `codegen/typings/` writes the other side.

/** The default export of a built module, as far as its users see it. */
export interface Module<Types = unknown> {
  readonly kind: string;
  readonly path: string;
  /** Never present at run time. */
  readonly "~types"?: Types;
}

export type ProgramOf<Kind> = string | Module<{ kind: Kind }>;

/** What a program's declarations say under `Key`. Source, and a module without declarations, get `Loose`. */
export type Declared<Program, Key extends string, Loose> = "~types" extends keyof Program
  ? Program["~types"] extends { [Name in Key]: infer Type } | undefined
    ? unknown extends Type
      ? Loose
      : Type
    : Loose
  : Loose;

export interface ScriptOptions<Args = readonly unknown[]> {
  /** Plain JavaScript values. */
  args?: Args | undefined;
  /** JSON-Cadence, in place of `args`. */
  jsonArgs?: readonly unknown[] | undefined;
  /** Names the source in diagnostics and stack traces. */
  path?: string | undefined;
  /** The computation at which a chain with `metering: "enforce"` stops it. By default the most that mainnet allows. */
  gasLimit?: number | undefined;
}

interface PaidOptions<Args> extends ScriptOptions<Args> {
  /** The account that pays on a chain with `fees`. By default the service account. */
  payer?: string | undefined;
}

export interface TransactionOptions<Args = readonly unknown[], Signers = readonly string[]> extends PaidOptions<Args> {
  signers?: Signers | undefined;
}

export interface DeployOptions<Args = readonly unknown[]> extends PaidOptions<Args> {
  address: string;
}

type ArgsOf<Program> = Declared<Program, "args", readonly unknown[]>;
type SignersOf<Program> = Declared<Program, "signers", readonly string[]>;

/** A list may be left out only where it may be empty. */
type Needs<List, Options> = [] extends List ? unknown : Options;
type NeedsArgs<Program> = Needs<ArgsOf<Program>, { jsonArgs: readonly unknown[] } | { args: ArgsOf<Program> }>;

/** The same holds for the options themselves. */
type AsParameter<Options> = Record<never, never> extends Options ? [options?: Options] : [options: Options];

export type DeployParameters<Program> = [options: DeployOptions<ArgsOf<Program>> & NeedsArgs<Program>];

export type ScriptParameters<Program> = AsParameter<ScriptOptions<ArgsOf<Program>> & NeedsArgs<Program>>;

/** `tsc` names the first part that is missing from the last alternative, so `signers` comes first and `args` last. */
export type TransactionParameters<Program> = AsParameter<
  TransactionOptions<ArgsOf<Program>, SignersOf<Program>> &
    Needs<SignersOf<Program>, { signers: SignersOf<Program> }> &
    NeedsArgs<Program>
>;
