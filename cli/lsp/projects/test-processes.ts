// A test runs as `cdc test` in a process of its own. So it cannot keep the server from answering, fill its memory, or
// write to the protocol's stream.

import { type ExecFileException, execFile } from "node:child_process";
import { relative } from "node:path";

export interface TestRun {
  readonly passed: boolean;
  /** For a message. */
  readonly summary: string;
  /** All that `cdc test` has printed. */
  readonly output: string;
}

const MOST_MINUTES = 10;
const MOST_OUTPUT_BYTES = 16_000_000;
const LONGEST_LINE = 300;

export class TestProcesses {
  /** By file and name. */
  readonly #running = new Map<string, AbortController>();

  constructor() {
    process.on("exit", () => {
      for (const run of this.#running.values()) run.abort();
    });
  }

  /** Running a test again ends its earlier run. */
  async run(root: string, file: string, name: string, cancellation: AbortSignal): Promise<TestRun> {
    const key = `${name} ${file}`;
    const own = new AbortController();
    this.#running.get(key)?.abort();
    this.#running.set(key, own);
    cancellation.addEventListener("abort", () => own.abort());
    const { error, output } = await callCdc(["test", `--name=${name}`, "--", relative(root, file)], root, own.signal);
    if (this.#running.get(key) === own) this.#running.delete(key);
    return { passed: !error, summary: `${name} ${error ? describeFailure(error, output) : "passed"}`, output };
  }
}

function callCdc(words: readonly string[], cwd: string, signal: AbortSignal) {
  const [, cdc = ""] = process.argv;
  const limits = { timeout: MOST_MINUTES * 60_000, maxBuffer: MOST_OUTPUT_BYTES, killSignal: "SIGKILL" } as const;
  const env = { ...process.env, NO_COLOR: "1", FORCE_COLOR: undefined };
  return new Promise<{ error: ExecFileException | null; output: string }>((resolve) => {
    execFile(process.execPath, [cdc, ...words], { cwd, env, signal, ...limits }, (error, stdout, stderr) =>
      resolve({ error, output: stdout + stderr }),
    );
  });
}

function describeFailure({ name, code, killed, signal, message }: ExecFileException, output: string): string {
  if (name === "AbortError") return "was stopped";
  if (code === "ERR_CHILD_PROCESS_STDIO_MAXBUFFER") return "was stopped, because it printed too much";
  if (killed) return `was stopped after ${MOST_MINUTES} minutes`;
  if (signal) return `failed: its process ended with ${signal}`;
  if (typeof code !== "number") return `could not be started: ${message}`;
  const [, cause = output.trim(), place] = /^\s*error\b[^:\n]*: (.*)(?:[\s\S]*?--> (.*))?/m.exec(output) ?? [];
  const values = output.match(/(?<=^ +)(?:expected|actual): .*/gm) ?? [];
  const lines = [cause, ...values.slice(0, 2)].map((line) => line.slice(0, LONGEST_LINE));
  return `failed: ${lines.join("; ")}${place ? ` (${place})` : ""}`;
}
