// What the generator must be told in order to count Flow's computation. `network/computation/` knows the prices.

/** The kinds of work that the language's own constructs do, by Flow's names. */
export type Kind =
  | "Statement"
  | "Loop"
  | "FunctionInvocation"
  | "WordSliceOperation"
  | "GraphemesIteration"
  | "GenerateUUID"
  | "CreateCompositeValue"
  | "CreateArrayValue"
  | "AtreeArrayBatchConstruction"
  | "AtreeArrayGet"
  | "AtreeArraySet"
  | "AtreeArrayInsert"
  | "AtreeMapConstruction"
  | "AtreeMapGet"
  | "AtreeMapSet"
  | "AtreeMapRemove"
  | "AtreeMapReadIteration";

/** The costs that depend on a value, and that the language's own constructs need. */
export type Measure =
  | "copied"
  | "inserted"
  | "stored"
  | "removed"
  | "destroyed"
  | "compared"
  | "followed"
  | "called"
  | "indexed"
  | "iterated"
  | "characters"
  | "position";

/** What code with counters calls. Whatever takes a value gives it back. */
export interface Meter<Value, Unit> extends Readonly<Record<Measure, (value: Value) => Value>> {
  /** Opens a statement, or a turn of a loop. The weight is that of all the work which it is sure to do. */
  statement(line: number, weight: number): void;
  /** Its price depends on the kind of run. */
  event(): void;
  /** For an operand that is not always evaluated. */
  evaluated(weight: number, value: Value): Value;
  /** For what is done only if the optional holds a value. */
  ifPresent(weight: number, value: Value): Value;
  /** Marks a use of a contract, which has to be loaded. It goes by its name in the module that is linked as `user`. */
  contract(user: Unit, name: string, value: Value): Value;
  enter(name: string, path: string, line: number): void;
  leave(result: Value): Value;
}

/** Its lists name further measures of the meter. */
export interface BuiltInPrice {
  readonly weight: number;
  /** What is added unless the result is nil. */
  readonly weightIfFound: number;
  readonly receiver?: readonly string[];
  readonly arguments?: readonly (string | undefined)[];
  /** The position of the argument that goes into the receiver. */
  readonly inserts?: number;
  readonly result?: readonly string[];
}

export interface Tariff {
  readonly weights: Readonly<Record<Kind, number>>;
  /** `owner` is a type's name, one of `Array`, `Dictionary`, `Capability` and `Number`, or empty for a global. */
  builtIn(owner: string, name: string): BuiltInPrice | undefined;
}
