// One server at a time has a folder. The system holds the lock, and gives it up when the process ends in whichever way.
// So there is no file of ours that `kill -9` could leave behind, and no process ID that another could have by then.

import { closeSync, constants, openSync, statSync } from "node:fs";
import { createServer } from "node:net";
import { ServerError } from "../model/errors.ts";
import { codeOf, diskError } from "./files.ts";

export type Unlock = () => void | Promise<void>;

/** On macOS and the BSDs, `open` takes a lock with this flag. Node passes it on, but has no name for it. */
const O_EXLOCK = 0x20;

export async function lockFolder(folder: string): Promise<Unlock> {
  try {
    const { dev, ino } = statSync(folder, { bigint: true });
    const name = `cadence-js-${dev}-${ino}`;
    if (process.platform === "linux") return await holdName(`\0${name}`);
    if (process.platform === "win32") return await holdName(`\\\\.\\pipe\\${name}`);
    const file = openSync(folder, constants.O_RDONLY | constants.O_NONBLOCK | O_EXLOCK);
    return () => closeSync(file);
  } catch (error) {
    if (!["EADDRINUSE", "EAGAIN"].includes(codeOf(error))) throw diskError(`lock ${folder}`, error);
    throw new ServerError("unavailable", `another server is using ${folder}: stop it, or choose another \`--dbpath\``);
  }
}

/** Only one socket can listen under a name. Nobody has reason to connect to it. */
function holdName(path: string): Promise<Unlock> {
  const server = createServer((socket) => socket.destroy()).unref();
  const unlock = () => new Promise<void>((closed) => server.close(() => closed()));
  return new Promise((resolve, reject) => {
    server.on("error", reject).listen({ path, exclusive: true }, () => resolve(unlock));
  });
}
