// Each failure has two forms: the text that `flow test` gives, which suites match on, and data for a better report.

import type { CadenceError } from "../../runtime-js/errors/error.ts";
import { quote } from "../../runtime-js/text/strings.ts";
import type { Execution } from "../../runtime-js/world/execution.ts";
import { CADENCE_ERROR_CODE, resultTextOf } from "../flow-wording/error-text.ts";
import type { Source } from "../host.ts";
import type { ChainProblem, Problem, TestProblem } from "../results.ts";
import type { Mismatch } from "./mismatch.ts";

/** How the paths of `Test` and `BlockchainHelpers` begin. Stacks leave their frames out. */
export const FRAMEWORK_FOLDER = "cadence-js/testing/";

/** The network's numbers for the failures that are not Cadence's own. */
const errorCodes: Readonly<Record<string, number>> = { unauthorized: 1055, "computation-limit": 1110 };

/** Keeps the failures of the chain, so that a test that fails can name the one behind it. */
export class Problems {
  /** The files that have been read, by path. */
  readonly files = new Map<string, string>();
  /** By their texts, oldest first. */
  readonly #onChain = new Map<string, ChainProblem>();
  readonly #quoted: (text: string) => string;
  #last: ChainProblem | undefined;

  /** `quoted` gives the text from which an error quotes, where the code that runs is not quite what was compiled. */
  constructor(quoted = (text: string) => text) {
    this.#quoted = quoted;
  }

  /** Call it before each test, and before each run on the chain. */
  forgetLast(): void {
    this.#last = undefined;
  }

  forgetAll(): void {
    this.#onChain.clear();
    this.forgetLast();
  }

  /** Gives the text for `Test.Error`. `program` is what was sent, which may have come from no file. */
  onChain(kind: ChainProblem["kind"], error: CadenceError, execution: Execution, program: Source): string {
    const textOf = (path: string) => (path === program.path ? program.text : this.#textOf(path, execution));
    const problem = { ...problemOf(error, textOf), kind, logs: [...error.logs] };
    const code = errorCodes[error.code] ?? CADENCE_ERROR_CODE;
    const quoted = (path: string) => this.#quoted(textOf(path) ?? "");
    return this.#keep(resultTextOf(code, error, quoted, kind === "deployment"), problem);
  }

  /** The same for a call that failed before it reached the chain, or on its way back. */
  offChain(kind: ChainProblem["kind"], code: string, message: string, hint?: string): string {
    return this.#keep(message, { kind, code, message, hint, frames: [], diagnostics: [], sources: [], logs: [] });
  }

  inTest(error: CadenceError, execution: Execution, mismatch: Mismatch | undefined): TestProblem {
    const problem = { ...problemOf(error, (path) => this.#textOf(path, execution)), comparison: mismatch?.comparison };
    const summary = mismatch?.summary ?? error.message;
    for (const [text, cause] of [...this.#onChain].reverse()) {
      const quoted = [text, quote(text).slice(1, -1)].find((form) => error.message.includes(form));
      if (quoted) return { ...problem, summary: summary.replaceAll(quoted, "…"), cause: { ...cause, isQuoted: true } };
    }
    return { ...problem, summary, cause: this.#last && { ...this.#last, isQuoted: false } };
  }

  #keep(text: string, problem: ChainProblem): string {
    const normal = text.normalize();
    this.#onChain.delete(normal);
    this.#onChain.set(normal, problem);
    this.#last = problem;
    return normal;
  }

  #textOf(path: string, { units, world }: Execution): string | undefined {
    const unit = [...units, ...world.linker.units].find(({ module }) => module.path === path);
    return this.files.get(path) ?? unit?.module.source;
  }
}

function problemOf(error: CadenceError, textOf: (path: string) => string | undefined): Problem {
  const { code, message, hint, diagnostics } = error;
  const frames = error.frames.filter(({ path }) => !path.startsWith(FRAMEWORK_FOLDER));
  const paths = new Set([...frames.slice(0, 1), ...diagnostics].map(({ path }) => path));
  const sources = Array.from(paths, (path) => ({ path, text: textOf(path) ?? "" }));
  return { code, message, hint, frames, diagnostics, sources };
}
