import type { Binding, CheckedProgram, Facts } from "../../frontend/checker/checked-program.ts";
import type * as Syntax from "../../frontend/syntax/tree.ts";
import type { CompositeType, Type } from "../../frontend/types/model.ts";
import { voidType } from "../../frontend/types/primitives.ts";
import { Callees } from "../analysis/callees.ts";
import type { Literal } from "../analysis/literals.ts";
import { ReadOnlyArguments } from "../analysis/read-only-arguments.ts";
import { noSharing } from "../analysis/sharing.ts";
import * as js from "../javascript/builders.ts";
import { Names } from "../javascript/names.ts";
import { type PrintOptions, printAhead } from "../javascript/print.ts";
import { declareTemporaries } from "../javascript/temporaries.ts";
import { Prologue } from "../linking/prologue.ts";
import type { Helper, HelperFunction, Helpers } from "../linking/runtime.ts";
import { noProbes, type Probes } from "../probes/probes.ts";

export interface TranslationOptions extends PrintOptions {
  readonly probes?: Probes | undefined;
  /** The code reads each of these from `$literals`, at the index that is given. */
  readonly openLiterals?: ReadonlyMap<Literal, number> | undefined;
}

/** The state of the translation of a whole program. */
export class ModuleContext {
  readonly program: CheckedProgram;
  readonly facts: Facts;
  readonly names = new Names();
  readonly prologue: Prologue;
  readonly callees: Callees;
  readonly readOnlyArguments: ReadOnlyArguments;
  readonly variables = new Map<Binding, string>();
  /** The top-level variables that may be read before their turn. */
  readonly lazyVariables = new Set<Binding>();
  /** Whether nodes get their places in the source, which only a map needs. */
  notesOrigins: boolean;
  readonly probes: Probes;
  readonly openLiterals: TranslationOptions["openLiterals"];
  usesCryptography = false;
  readonly #printing: PrintOptions;

  constructor(program: CheckedProgram, options: TranslationOptions) {
    this.openLiterals = options.openLiterals;
    this.program = program;
    this.facts = program.facts;
    this.notesOrigins = options.marks ?? false;
    this.probes = options.probes ?? noProbes;
    this.#printing = options;
    this.callees = new Callees(program.facts, program.syntax);
    this.readOnlyArguments = new ReadOnlyArguments(program.facts, this.callees);
    this.prologue = new Prologue(program, this.names);
  }

  /**
   * Translates a function or a method, and prints its body at once. `translate` is called again if the function's marks
   * are asked for later, and must then give the same code.
   */
  printedAhead<Node extends js.Node>(translate: () => Node): Node {
    const node = translate();
    printAhead(node, this.#printing, this.#withOrigins(translate));
    return node;
  }

  #withOrigins(translate: () => js.Node): () => js.Node {
    return () => {
      this.notesOrigins = true;
      return translate();
    };
  }
}

/** The composite or interface whose function is being translated. */
export interface Receiver {
  readonly type: CompositeType;
  readonly value: () => js.Expression;
}

/** The least and the greatest value that an integer can have. Both are safe integers. */
export interface Bounds {
  readonly low: number;
  readonly high: number;
}

const none: ReadonlySet<never> = new Set();

/** The state of the translation of one function. */
export class Context {
  readonly module: ModuleContext;
  readonly facts: Facts;
  readonly names: Names;
  readonly probes: Probes;
  readonly receiver: Receiver | undefined;
  /** The function's name in stack traces. */
  frame: string;
  resultType: Type = voidType;
  isInitializer = false;
  /** In an initializer: whether reading a field before it is set fails. */
  hasUnsetFields = false;
  /** In an interface's conditions for `init`: the body has not run yet. */
  isBeforeInitializer = false;
  /** How a `return` statement ends the body. */
  exit: (result: js.Expression | undefined) => js.Statement[] = (result) => [js.returns(result)];
  /** Set while post-conditions are translated. */
  result: js.Expression | undefined;
  /**
   * In an interface's conditions: names the function that gives a narrower implementation's result, if there is one.
   */
  ownResult: (() => js.Expression) | undefined;
  readonly earlierValues = new Map<Syntax.Invocation, string>();
  /** The variables of the body that its post-conditions use. They are named beforehand, and declared with `var`. */
  outlivingBlock: ReadonlySet<Syntax.Name> = none;
  /** In an interface's post-conditions: the resource parameters, which the body may have moved. */
  movedParameters: ReadonlySet<Binding> = none;
  sharing = noSharing;
  /** Of the integers that have been translated: see `values/bounds.ts`. */
  readonly bounds = new Map<js.Expression, Bounds>();
  /** Whether code has run that could have moved `self`, since that was last checked: see `values/moved-self.ts`. */
  mayHaveMoved = false;
  hasCheckedSelf = false;
  /** The statement, or the test of a condition, that is being translated. */
  step: Syntax.Statement | Syntax.Expression | undefined;
  /** The work of the present function body or loop turn, in quarters of a unit of fuel. */
  work = 0;
  /** Those of the statement that is being translated. */
  #temporaries: Set<string> | undefined;
  #usesStartTime = false;

  constructor(module: ModuleContext, frame: string, receiver?: Receiver) {
    this.module = module;
    this.facts = module.facts;
    this.names = module.names;
    this.probes = module.probes;
    this.frame = frame;
    this.receiver = receiver;
  }

  typeOf(expression: Syntax.Expression): Type {
    return known(this.facts.expressionTypes.get(expression), expression);
  }

  bindingOf(name: Syntax.Name): Binding {
    return known(this.facts.bindings.get(name), name);
  }

  declare(name: Syntax.Name): string {
    const chosen = this.names.declare(name.text);
    this.module.variables.set(this.bindingOf(name), chosen);
    return chosen;
  }

  /** In a program with lazy variables nothing is borrowed, since reading one of those may run any code. */
  isBorrowed(expression: Syntax.Expression): boolean {
    return this.sharing.borrowed.has(expression) && this.module.lazyVariables.size === 0;
  }

  /** Names a local variable or function, and gives what declares it with a value. */
  declareLocal(name: Syntax.Name, isConstant: boolean): { name: string; as: (value: js.Expression) => js.Statement } {
    const named = this.outlivingBlock.has(name) ? this.module.variables.get(this.bindingOf(name)) : undefined;
    const chosen = named ?? this.declare(name);
    return { name: chosen, as: (value) => js.declare(named ? "var" : isConstant ? "const" : "let", chosen, value) };
  }

  /** A member of the runtime interface. */
  helper(name: Helper): js.Expression {
    return this.module.prologue.helper(name);
  }

  callHelper(name: HelperFunction, ...values: js.Expression[]): js.Expression {
    return js.call(this.helper(name), values);
  }

  /** A function in one of the runtime's namespaces, such as `Strings`. */
  callIn<Name extends Helper>(
    namespace: Name,
    name: keyof Helpers[Name] & string,
    values: js.Expression[],
  ): js.Expression {
    return js.invoke(this.helper(namespace), name, values);
  }

  /** A type as a run-time value. */
  typeValue(type: Type): js.Expression {
    return this.module.prologue.type(type);
  }

  /**
   * For a value that one expression needs twice: `first` computes it, and `again` must come later. `name` says what
   * the value stands for.
   */
  reuse(value: js.Expression, name: string): { first: js.Expression; again: js.Expression } {
    const temporary = this.names.declare(`$${name}`);
    this.#temporaries ??= new Set();
    this.#temporaries.add(temporary);
    return { first: js.assign(js.name(temporary), value), again: js.name(temporary) };
  }

  /** The same where no code runs between the two, so that a variable serves as it is. */
  reuseAtOnce(value: js.Expression, name: string): ReturnType<Context["reuse"]> {
    return value.type === "Identifier" ? { first: value, again: js.name(value.name) } : this.reuse(value, name);
  }

  /** Gives the statements that `build` makes, with the temporaries of their expressions declared. */
  withTemporaries(build: () => js.Statement[]): js.Statement[] {
    const outer = this.#temporaries;
    this.#temporaries = undefined;
    const statements = build();
    const own = this.#temporaries;
    this.#temporaries = outer;
    return own ? declareTemporaries(statements, own, (name) => this.module.prologue.binds(name)) : statements;
  }

  /** The runtime's count of moves when the function began, by which it can tell what has moved since. */
  startTime(): js.Expression {
    this.#usesStartTime = true;
    return js.name("$start");
  }

  /** The declarations with which the body must open. Call it once the body is translated. */
  preamble(): js.Statement[] {
    if (this.#temporaries) throw new Error("an expression was translated outside `withTemporaries`");
    return this.#usesStartTime ? [js.declare("const", "$start", this.callHelper("moveCount"))] : [];
  }

  /** Ties JavaScript to its place in the source. A node that has a place keeps it, so the innermost one wins. */
  at<Node extends js.Node>({ start }: { readonly start: number }, node: Node): Node {
    if (this.module.notesOrigins) node.origin ??= { offset: start, frame: this.frame };
    return node;
  }

  /** Keeps JavaScript out of stack traces. It belongs to `place`, or else to the code around it. */
  hidden<Node extends js.Node>(node: Node, place?: { readonly start: number }): Node {
    node.origin = { offset: place?.start, frame: undefined };
    return node;
  }
}

export function known<Fact>(fact: Fact | undefined, node: { readonly start: number }): Fact {
  if (fact === undefined) throw new Error(`the checker left out a fact about the code at offset ${node.start}`);
  return fact;
}
