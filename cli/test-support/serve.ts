// Starts the built `cdc serve` on free ports, for as long as a test lasts.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { onTestFinished, vi } from "vitest";
import type { Addresses } from "../../server/ports.ts";

const CDC = fileURLToPath(new URL("../../dist/cdc.cjs", import.meta.url));

export const FREE_PORTS = ["--port", "0", "--rest-port", "0", "--admin-port", "0", "--wallet-port", "0"];

export function spawnServe(cwd: string, flags: readonly string[], env: Readonly<Record<string, string>> = {}) {
  const child = spawn(process.execPath, [CDC, "serve", ...FREE_PORTS, ...flags], {
    cwd,
    env: { ...process.env, NO_COLOR: "1", FORCE_COLOR: "", ...env },
  });
  const printed = { stdout: "", stderr: "" };
  child.stdout.setEncoding("utf8").on("data", (text) => (printed.stdout += text));
  child.stderr.setEncoding("utf8").on("data", (text) => (printed.stderr += text));
  const closed = once(child, "close");
  /** Gives the exit code. */
  const stop = async (signal: NodeJS.Signals = "SIGTERM") => {
    child.kill(signal);
    return (await closed)[0];
  };
  onTestFinished(() => stop("SIGKILL"));
  const waitFor = async (stream: keyof typeof printed, text: string) => {
    await vi.waitUntil(() => printed[stream].includes(text) || child.exitCode !== null, {
      timeout: 60_000,
      interval: 10,
    });
    if (!printed[stream].includes(text)) throw new Error(`the server has ended:\n${printed.stdout}${printed.stderr}`);
  };
  return { printed, stop, waitFor };
}

/** With `--json`, once it listens. */
export async function startServe(cwd: string, flags: readonly string[] = [], env?: Readonly<Record<string, string>>) {
  const running = spawnServe(cwd, ["--json", ...flags], env);
  await running.waitFor("stdout", "\n");
  const addresses: Addresses = JSON.parse(running.printed.stdout);
  return { ...running, addresses };
}
