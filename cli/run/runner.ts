import { describeProgram } from "../../codegen/analysis/description.ts";
import { evaluate } from "../../emulator/compiler/evaluate.ts";
import type { CheckedProgram } from "../../frontend/checker/checked-program.ts";
import type { Diagnostic } from "../../frontend/types/diagnostics/diagnostic.ts";
import type { Chain, Outcome } from "../../runtime-js/chain/chain.ts";
import { CadenceError } from "../../runtime-js/errors/error.ts";
import type { CadenceModule } from "../../runtime-js/linking/module.ts";
import type { CostRecorder } from "../../testing/cost/recorder.ts";
import type { Source } from "../files/sources.ts";
import type { Project } from "../project/project.ts";
import { Workspace } from "../project/workspace.ts";
import type { TextLookup } from "../reporting/diagnostics.ts";
import { UsageError } from "../shell/usage-error.ts";
import type { Warning } from "../shell/warning.ts";
import { AddedContracts } from "./added-contracts.ts";
import type { Arguments } from "./arguments.ts";
import { loadDeployments } from "./deployments.ts";
import { Signers } from "./signers.ts";

export interface Request {
  readonly network: string;
  readonly files: readonly Source[];
  /** For the last file. */
  readonly lastArguments: Arguments | undefined;
  readonly signers: readonly string[];
  readonly gasLimit: number | undefined;
  /** Absent with metering off. */
  readonly costs: CostRecorder | undefined;
  /** Called before a contract is deployed to the address, which an alias may have put anywhere. */
  openAccount(address: string): void;
}

export type Step = { readonly path: string } & (
  | { readonly kind: "deployment"; readonly name: string; readonly address: string }
  | { readonly kind: "transaction"; readonly signers: readonly string[] }
  | { readonly kind: "script" }
);

export interface Listener {
  step(step: Step, outcome: Outcome): void;
  note(text: string): void;
  warn(warning: Warning): void;
  /** The checker's warnings: about code that runs here, but that the network refuses. */
  warnOfCode(warnings: readonly Diagnostic[], textOf: TextLookup): void;
}

/** Failures that mean wrong arguments or signers, and so a wrong call, where they have no Cadence frame. */
const WRONG_CALLS = /^(invalid-entry-point-|invalid-transaction-authorizer-count$|missing-entry-point$)/;

/** Runs files on one chain. A failure throws `CadenceError`, or `UsageError` where the call is at fault. */
export class Runner {
  readonly workspace: Workspace;
  readonly #chain: Chain;
  readonly #request: Request;
  readonly #listener: Listener;
  readonly #signers: Signers;
  readonly #added: AddedContracts;
  readonly #warnedOf = new Set<CheckedProgram>();
  readonly #deployed = new Set<CheckedProgram>();
  /** What `flow.json` gives to initializers. */
  readonly #configuredArguments = new Map<CheckedProgram, Arguments>();

  constructor(chain: Chain, project: Project, request: Request, listener: Listener) {
    const { network, files, signers } = request;
    this.#chain = chain;
    this.#request = request;
    this.#listener = listener;
    this.#added = new AddedContracts(chain);
    this.workspace = new Workspace(project, { network, named: files, deployed: this.#added.resolve });
    const test = files.find((file) => this.workspace.isTest(file));
    if (test) throw new UsageError(`${test.path} is a test`, `run it with \`cdc test ${test.path}\``);
    const programs = files.map((file) => this.workspace.syntaxOf(file));
    this.#signers = new Signers(signers, project, programs);
  }

  /** A file is checked only when its turn comes, since an earlier transaction may add a contract that it imports. */
  run(): void {
    const { files, lastArguments } = this.#request;
    this.#loadDeployments();
    for (const program of this.#configuredArguments.keys()) this.#deploy(program);
    for (const [index, file] of files.entries()) {
      const program = this.workspace.load(file);
      this.#reportDiagnostics();
      if (program.location.address) this.#deploy(program);
      else this.#start(program, index === files.length - 1 ? lastArguments : undefined);
    }
  }

  #loadDeployments(): void {
    for (const [program, jsonArgs] of loadDeployments(this.workspace, (warning) => this.#listener.warn(warning))) {
      this.#configuredArguments.set(program, () => ({ jsonArgs }));
    }
    this.#reportDiagnostics();
  }

  /** Tells of the warnings that are new, and throws at an error. */
  #reportDiagnostics(): void {
    const { programs, textOf } = this.workspace;
    const fresh = programs.filter((program) => !this.#warnedOf.has(program));
    for (const program of fresh) this.#warnedOf.add(program);
    const warnings = fresh.flatMap((program) => program.warnings);
    if (warnings.length > 0) this.#listener.warnOfCode(warnings, textOf);
    const diagnostics = this.workspace.diagnostics.filter(({ severity }) => severity === "error");
    if (diagnostics[0]) throw new CadenceError(diagnostics[0].code, diagnostics[0].message, { diagnostics });
  }

  #deploy(program: CheckedProgram): void {
    const { path } = program.file;
    const { name = "", address } = program.location;
    if (!address) throw new UsageError(`${path} cannot be deployed: it must hold one contract and nothing else`);
    // A contract without a file is a standard one, or one that a transaction added, so the chain has it.
    if (this.#deployed.has(program) || !this.workspace.project.sources.find(path)) return;
    this.#deployed.add(program);
    if (this.workspace.locator.isStandard(name, address)) {
      this.#listener.note(`Left out ${path}: the standard ${name} is at ${address} already`);
      return;
    }
    if (this.workspace.locator.isPredeployed(name, address)) return;
    const { files, lastArguments, gasLimit } = this.#request;
    const given = (path === files.at(-1)?.path ? lastArguments : undefined) ?? this.#configuredArguments.get(program);
    const options = { address, gasLimit, ...given?.(program) };
    const module = this.#prepare(program);
    this.#request.openAccount(address);
    this.#perform({ kind: "deployment", path, name, address }, () => this.#chain.deploy(module, options));
  }

  #start(program: CheckedProgram, given: Arguments | undefined): void {
    const { path } = program.file;
    const options = { gasLimit: this.#request.gasLimit, ...given?.(program) };
    const module = this.#prepare(program);
    if (module.kind === "script") {
      this.#perform({ kind: "script", path }, () => this.#chain.script(module, options));
    } else {
      const signers = this.#signers.of(program.syntax);
      const send = () => this.#chain.transaction(module, { signers, ...options });
      this.#added.note(this.#perform({ kind: "transaction", path, signers }, send).events);
    }
  }

  /** Deploys what the program imports. The module names each by its address, since two may share a name. */
  #prepare(program: CheckedProgram): CadenceModule {
    const imported = program.imports.map((each) => each.program);
    for (const each of imported) this.#deploy(each);
    const imports = imported.map(({ location: { name = "", address } }) => ({ name, address }));
    return evaluate(
      program,
      { ...describeProgram(program), imports },
      { isMetered: this.#request.costs !== undefined },
    );
  }

  #perform(step: Step, action: () => Outcome): Outcome {
    try {
      const { costs } = this.#request;
      const outcome = costs ? costs.record(step, action) : action();
      this.#listener.step(step, outcome);
      return outcome;
    } catch (error) {
      if (!(error instanceof CadenceError) || error.frames.length > 0 || !WRONG_CALLS.test(error.code)) throw error;
      const message = error.message.startsWith(step.path) ? error.message : `${step.path}: ${error.message}`;
      throw new UsageError(
        message,
        error.code.startsWith("invalid-entry-point-") ? this.#whereArgumentsGo(step) : undefined,
      );
    }
  }

  #whereArgumentsGo({ kind, path }: Step): string | undefined {
    const { files, lastArguments } = this.#request;
    const isLast = path === files.at(-1)?.path;
    const isConfigured = [...this.#configuredArguments.keys()].some(({ file }) => file.path === path);
    if (isConfigured && !(isLast && lastArguments))
      return "its arguments are the `args` under `deployments` in flow.json";
    if (isLast) return undefined;
    const rule = "arguments go to the last file only";
    if (kind === "deployment") return `${rule}; give this contract \`args\` under \`deployments\` in flow.json`;
    return `${rule}; an argument that ends in \`.cdc\` needs \`--\` before it`;
  }
}
