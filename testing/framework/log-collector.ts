import type { Execution } from "../../runtime-js/world/execution.ts";

/** What test code and the chain have logged, in order. Resetting the chain removes no line. */
export class LogCollector {
  #lines: string[] = [];
  #reported = 0;

  /** Takes over what these runs have logged so far. */
  collect(...executions: readonly Pick<Execution, "logs">[]): void {
    for (const { logs } of executions) for (const line of logs.splice(0)) this.#lines.push(line);
  }

  /** For `Test.logs`, which keeps of a line only what stands between its outermost quotes. */
  unquoted(): string[] {
    return this.#lines.map((line) => /"(.*)"/.exec(line)?.[1] ?? line);
  }

  snapshot(): readonly string[] {
    return [...this.#lines];
  }

  /** The lines count as given by `takeNew`. */
  restore(lines: readonly string[]): void {
    this.#lines = [...lines];
    this.#reported = lines.length;
  }

  /** The lines that no earlier call has given. */
  takeNew(): string[] {
    const lines = this.#lines.slice(this.#reported);
    this.#reported = this.#lines.length;
    return lines;
  }
}
