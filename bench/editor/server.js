// `cdc lsp`, as an editor sees it.

import { fork } from "node:child_process";
import { once } from "node:events";
import { pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-languageserver/node";
import { CDC, environment } from "../harness/command.js";

/** Loaded into the server's process, where it answers each message with the size of the heap. */
const HEAP_PROBE = `process.on("message", () => {
  for (let pass = 0; pass < 4; pass++) gc();
  process.send(process.memoryUsage().heapUsed);
})`;

export async function startServer(root) {
  const execArgv = ["--expose-gc", "--import", `data:text/javascript,${encodeURIComponent(HEAP_PROBE)}`];
  const child = fork(CDC, ["lsp", "--stdio"], {
    execArgv,
    env: environment,
    stdio: ["pipe", "pipe", "inherit", "ipc"],
  });
  const connection = createMessageConnection(child.stdout, child.stdin);
  connection.listen();
  await connection.sendRequest("initialize", { processId: null, rootUri: pathToFileURL(root).href, capabilities: {} });
  await connection.sendNotification("initialized", {});
  return {
    connection,
    async heapUsed() {
      child.send("heap");
      const [bytes] = await once(child, "message");
      return bytes;
    },
    async stop() {
      connection.dispose();
      child.stdin.end();
      await once(child, "exit");
    },
  };
}
