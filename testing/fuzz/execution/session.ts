// A test file that has been set up for a search: what there is to call, with what, and from which state.

import type { CheckedProgram } from "../../../frontend/checker/checked-program.ts";
import { containsReference } from "../../../frontend/types/properties.ts";
import { standardAddress } from "../../../network/genesis.ts";
import type { World } from "../../../runtime-js/world/world.ts";
import type { TestChainOptions } from "../../framework/test-chain.ts";
import type { Source, TestHost } from "../../host.ts";
import type { FileResult } from "../../results.ts";
import type { FileState } from "../../runner/test-file.ts";
import { keepsStateInClosures } from "../../runner/variables.ts";
import type { TracedProgram } from "../feedback/tracer.ts";
import { DeclaredTypes } from "../inputs/declared-types.ts";
import type { Pool } from "../inputs/pool.ts";
import { fits, type Parameter } from "../inputs/shape.ts";
import { Accounts } from "./accounts.ts";
import { type Declarations, declarationsOf, roleOf } from "./declarations.ts";
import { fundingStep } from "./funding.ts";
import { knownValues } from "./known-values.ts";
import { Performer } from "./performer.ts";
import {
  type Callable,
  commitBlocks,
  moveTime,
  SEQUENCES,
  type Step,
  type Target,
  type TransactionFile,
  type Violation,
} from "./step.ts";
import { compileTransactions, type LeftOut, transactionCallable } from "./transactions.ts";
import { type Variable, variablesOf } from "./variables.ts";

export interface FuzzFile {
  readonly source: Source;
  readonly host: TestHost;
  readonly options: TestChainOptions;
  /** Keeps only the property or the invariant of this name. */
  readonly name?: string | undefined;
  /** Asked for only if the file has invariants and no actions. */
  transactions(): readonly TransactionFile[];
}

export function openSession(file: FuzzFile): Session | NonNullable<FileResult["abort"]> {
  const performer = new Performer(file.source, file.host, file.options);
  return performer.file.prepareSearch() ?? new Session(file, performer);
}

const READS_TIME = /\btimestamp\b|FlowTransactionScheduler/;
const READS_HEIGHT = /\.(height|view)\b|RandomBeaconHistory|BlockHeight\(/;

export class Session {
  readonly file: FuzzFile;
  readonly performer: Performer;
  readonly program: CheckedProgram;
  readonly types: DeclaredTypes;
  readonly accounts: Accounts;
  readonly constants: Pool;
  /** As `setup` has left them. */
  readonly variables: readonly Variable[];
  readonly afterSetup: FileState;
  readonly invariants: readonly string[];
  readonly callables = new Map<string, Callable>();
  readonly targets: readonly Target[];
  readonly flaws: Declarations["flaws"];
  readonly leftOut: LeftOut[] = [];
  /** The project's contracts, and the features of what `setup` has run. */
  readonly contracts: readonly TracedProgram[];
  readonly setupFeatures = new Set<number>();
  readonly readsTime: boolean;
  readonly readsHeight: boolean;
  readonly invariantsUseScripts: boolean;

  constructor(file: FuzzFile, performer: Performer) {
    const { chain, programs } = performer.file;
    const [program] = programs;
    if (!program) throw new TypeError("the file is not loaded");
    [this.file, this.performer, this.program] = [file, performer, program];
    performer.tracer.visitFeatures((feature) => this.setupFeatures.add(feature));
    // Each thread must find the same in storage, whatever it has run before.
    chain.world.network.standardContract("FlowToken", undefined);
    this.variables = variablesOf(performer.file);
    this.afterSetup = performer.file.snapshot();

    const roles = [...program.values.values()].flatMap(({ kind, name }) => (kind === "function" && roleOf(name)) || []);
    const transactions = roles.includes("invariant") && !roles.includes("action") ? file.transactions() : [];
    this.leftOut.push(...compileTransactions(chain.world, transactions));
    const sent = performer.sent.map(({ transaction }) => transaction);
    this.invariantsUseScripts = rehearseInvariants(program, performer);
    const traced = performer.tracer.takeCompiled();
    const all = traced.map((each) => each.program);
    this.contracts = traced.filter((each) => isDeployed(each.program, chain.world));
    this.types = new DeclaredTypes([...programs, ...all]);
    this.readsTime = all.some(({ file }) => READS_TIME.test(file.text));
    this.readsHeight = all.some(({ file }) => READS_HEIGHT.test(file.text));

    const declarations = declarationsOf(program, this.types);
    const isChosen = (name: string) => name === (file.name ?? name);
    this.invariants = declarations.invariants.filter(isChosen);
    this.flaws = declarations.flaws.filter(({ name }) => isChosen(name) || roleOf(name) === "action");
    for (const callable of [...declarations.callables, moveTime, commitBlocks])
      this.callables.set(callable.name, callable);
    for (const transaction of transactions) this.#addTransaction(transaction, all);
    const contracts = this.contracts.map((each) => each.program);
    this.accounts = new Accounts(chain, { contracts, programs: all, variables: this.variables, sent });
    const funding = transactions.length > 0 && fundingStep(chain.world, this.accounts.among(chain.accounts), all);
    if (funding) this.callables.set(funding.name, funding);
    this.targets = this.#targets(isChosen);
    this.constants = knownValues(all, contracts, this.variables);
  }

  parametersOf({ name }: Step): readonly Parameter[] {
    return this.callables.get(name)?.parameters ?? [];
  }

  /** Runs them all, since one may keep a record for its next call. */
  checkInvariants(known: ReadonlySet<string>): Violation[] {
    return this.invariants.flatMap((name) => this.performer.check(name, known) ?? []);
  }

  /** Whether steps that were stored for a target can be played. */
  stateOf(target: string, steps: readonly Step[]): "usable" | "not-chosen" | "outdated" {
    const isSequence = target === SEQUENCES;
    const isChosen = this.targets.some(({ name }) => name === target);
    if (!isChosen)
      return this.file.name !== undefined && (isSequence || this.callables.has(target)) ? "not-chosen" : "outdated";
    const isUsable = ({ name, inputs }: Step): boolean => {
      const callable = this.callables.get(name);
      return (
        callable !== undefined &&
        (isSequence ? callable.kind !== "property" : name === target) &&
        fits(callable.parameters, inputs)
      );
    };
    return steps.every(isUsable) ? "usable" : "outdated";
  }

  /** What could keep the search from seeing a fault. */
  get doubts(): string[] {
    const references = this.variables.filter(
      ({ binding: { type } }) => containsReference(type) && type.kind !== "capability" && type.kind !== "function",
    );
    return [
      ...references.map(
        ({ binding }) => `\`${binding.name}\` refers to a copy that no step changes: borrow it anew in each function`,
      ),
      ...(this.performer.file.programs.some(keepsStateInClosures)
        ? ["a variable that a closure has captured is not restored between runs: keep it at the top level"]
        : []),
    ];
  }

  #addTransaction(file: TransactionFile, programs: readonly CheckedProgram[]): void {
    const { source } = file;
    const program = "path" in source && programs.findLast((each) => each.file.path === source.path);
    if (!program || this.leftOut.some(({ name }) => name === file.pathFromRoot)) return;
    const callable = transactionCallable(file, program, this.types);
    if ("reason" in callable) this.leftOut.push(callable);
    else this.callables.set(callable.name, callable);
  }

  #targets(isChosen: (name: string) => boolean): Target[] {
    const callables = [...this.callables.values()];
    const properties = callables.filter(({ kind, name }) => kind === "property" && isChosen(name));
    const steps = callables.filter(({ kind }) => kind === "action" || kind === "transaction");
    const actions = steps.filter(({ kind, name }) => kind === "action" && isChosen(name)).map(({ name }) => name);
    const goals = this.invariants.length > 0 ? this.invariants : actions;
    return [
      ...properties.map((each) => ({ name: each.name, isSequence: false, callables: [each], goals: [each.name] })),
      ...(goals.length > 0 ? [{ name: SEQUENCES, isSequence: true, callables: steps, goals }] : []),
    ];
  }
}

/** Has their scripts compiled, whose constants count too. Gives whether there are any. */
function rehearseInvariants({ values }: CheckedProgram, { file, totals }: Performer): boolean {
  const [state, { runs }] = [file.snapshot(), totals];
  for (const { name, type } of values.values()) {
    if (roleOf(name) === "invariant" && type.kind === "function" && type.parameters.length === 0) file.call(name);
  }
  file.restore(state);
  return totals.runs > runs;
}

/** Without Flow's own, which a file may have updated. */
function isDeployed({ location: { address, name }, file }: CheckedProgram, world: World): boolean {
  if (!address || !name || address === standardAddress("testing", name)) return false;
  const module = world.deployedAt(address, name)?.module;
  return module?.path === file.path && module.source === file.text;
}
