import { type ChildProcessByStdio, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";
import type { Result, Step } from "../base/steps.ts";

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
    const sent = steps.flatMap((step, index) => (isUpdate(step) ? [cacheClearing(index), step] : [step]));
    this.#running.input.write(`${JSON.stringify({ id: "differential", steps: sent })}\n`);
    const answer = await this.#running.answers.next();
    if (answer.done) {
      this.close();
      return undefined;
    }
    const answered: { steps: { expect: Result }[] } = JSON.parse(answer.value);
    return answered.steps.filter((_, index) => !isCacheClearing(sent[index])).map((step) => step.expect);
  }

  close(): void {
    this.#running?.input.end();
    this.#running = undefined;
  }
}

function isUpdate(step: Step): boolean {
  return "transaction" in step && /\.contracts\.(update|tryUpdate)\(/.test(step.transaction);
}

/** No generated step uses this account. */
const SPARE_ACCOUNT = "0x0f";

/**
 * The reference notices that an update closes a circle of imports only if no earlier step has left the other contract
 * checked in its cache. Any deployment empties that cache.
 */
function cacheClearing(index: number): Step {
  return { deploy: `access(all) contract Spare${index} {}`, name: `Spare${index}`, signers: [SPARE_ACCOUNT] };
}

function isCacheClearing(step: Step | undefined): boolean {
  return step !== undefined && "deploy" in step && step.signers.includes(SPARE_ACCOUNT);
}
