import { type ChildProcessByStdio, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import type { Result, Step } from "./steps.ts";

const OPERATION_LIMIT = "200000";

/** One engine of the reference: a process that answers each line of JSON with another. */
export class Engine {
  readonly #start: () => ChildProcessByStdio<Writable, Readable, null>;
  #running: { readonly input: Writable; readonly answers: AsyncIterator<string> } | undefined;

  constructor(path: string, ...flags: string[]) {
    // Its heap is small, and at the default setting a third of its time goes to collecting it.
    const env = { GOGC: "800", ...process.env };
    this.#start = () => spawn(path, ["-limit", OPERATION_LIMIT, ...flags], { env, stdio: ["pipe", "pipe", "ignore"] });
  }

  /** Gives nothing if a step brought the process down. */
  async run(steps: readonly Step[]): Promise<Result[] | undefined> {
    if (!this.#running) {
      const { stdin, stdout } = this.#start();
      this.#running = { input: stdin, answers: createInterface(stdout)[Symbol.asyncIterator]() };
    }
    this.#running.input.write(`${JSON.stringify({ id: "differential", steps: steps.map(coldIfUpdate) })}\n`);
    const answer = await this.#running.answers.next();
    if (answer.done) {
      this.close();
      return undefined;
    }
    const answered: { steps: { expect: Result }[] } = JSON.parse(answer.value);
    return answered.steps.map((step) => step.expect);
  }

  close(): void {
    this.#running?.input.end();
    this.#running = undefined;
  }
}

/** Whether the reference notices a circle of imports would otherwise depend on what earlier steps have left checked. */
function coldIfUpdate(step: Step): Step & { readonly cold: boolean } {
  return { ...step, cold: "transaction" in step && /\.contracts\.(update|tryUpdate)\(/.test(step.transaction) };
}
