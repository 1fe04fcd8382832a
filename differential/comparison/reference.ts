import { type ChildProcessByStdio, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import type { Program } from "../generator/program.ts";
import { type Result, stepsOf } from "./steps.ts";

const OPERATION_LIMIT = "200000";

/** One engine of the reference: a process that answers each line of JSON with another. */
export class Engine {
  readonly #start: () => ChildProcessByStdio<Writable, Readable, null>;
  #running: { readonly input: Writable; readonly answers: AsyncIterator<string> } | undefined;

  constructor(path: string, ...flags: string[]) {
    this.#start = () => spawn(path, ["-limit", OPERATION_LIMIT, ...flags], { stdio: ["pipe", "pipe", "ignore"] });
  }

  /** Gives nothing if the program brought the process down. */
  async run(program: Program): Promise<Result[] | undefined> {
    if (!this.#running) {
      const { stdin, stdout } = this.#start();
      this.#running = { input: stdin, answers: createInterface(stdout)[Symbol.asyncIterator]() };
    }
    this.#running.input.write(`${JSON.stringify({ id: "differential", steps: stepsOf(program) })}\n`);
    const answer = await this.#running.answers.next();
    if (answer.done) {
      this.close();
      return undefined;
    }
    const { steps }: { steps: { expect: Result }[] } = JSON.parse(answer.value);
    return steps.map((step) => step.expect);
  }

  close(): void {
    this.#running?.input.end();
    this.#running = undefined;
  }
}
