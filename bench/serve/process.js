// Starts the built `cdc serve` on free ports of the loopback.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { CDC, environment } from "../harness/command.js";
import { PRIVATE_KEY } from "./senders.js";

const FREE_PORTS = ["--port", "0", "--rest-port", "0", "--admin-port", "0", "--wallet-port", "0"];

/** So that the senders need not ask for the latest block before each transaction. */
const NO_EXPIRY = ["--transaction-expiry", "0"];

const MEMORY_PROBE = `data:text/javascript,process.on("message", () => { gc(); gc(); process.send(process.memoryUsage()); })`;

/** `ready` gives its addresses once it listens, or nothing if it has ended before. */
export function spawnServe(cwd, flags = [], { probesMemory = false } = {}) {
  const probe = probesMemory ? ["--expose-gc", "--import", MEMORY_PROBE] : [];
  const call = [...probe, CDC, "serve", "--json", "--service-priv-key", PRIVATE_KEY, ...FREE_PORTS, ...NO_EXPIRY];
  const stdio = ["ignore", "pipe", "pipe", ...(probesMemory ? ["ipc"] : [])];
  const child = spawn(process.execPath, [...call, ...flags], { cwd, stdio, env: environment });
  const closed = once(child, "close");
  const firstLine = once(createInterface(child.stdout), "line").then(([line]) => JSON.parse(line));
  const server = {
    /** The end of what it has printed there. */
    stderr: "",
    ready: Promise.race([firstLine, closed.then(() => undefined)]),
    /** Gives the exit code, or the signal that has ended it. */
    async stop(signal = "SIGTERM") {
      child.kill(signal);
      const [code, fatalSignal] = await closed;
      return code ?? fatalSignal;
    },
    async memory() {
      child.send("");
      return (await once(child, "message"))[0];
    },
  };
  child.stderr.on("data", (text) => {
    server.stderr = (server.stderr + text).slice(-2000);
  });
  return server;
}

/** Gives `action` a server that listens, and kills that in the end if `action` has not stopped it. */
export async function withServe(cwd, flags, action, options) {
  const server = spawnServe(cwd, flags, options);
  try {
    const addresses = await server.ready;
    if (!addresses?.rest) throw new Error(`the server has not started: ${JSON.stringify(addresses)}\n${server.stderr}`);
    return await action(Object.assign(server, addresses));
  } finally {
    await server.stop("SIGKILL");
  }
}
